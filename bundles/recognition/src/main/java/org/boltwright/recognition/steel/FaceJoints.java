package org.boltwright.recognition.steel;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.boltwright.core.collect.Each;
import org.boltwright.core.connection.Part;
import org.boltwright.core.connection.Plate;
import org.boltwright.core.geometry.Span;
import org.boltwright.core.geometry.Vec2;
import org.boltwright.core.geometry.Vec3;
import org.boltwright.core.joint.BasePlate;
import org.boltwright.core.joint.CrossSection;
import org.boltwright.core.joint.EndPlate;
import org.boltwright.core.joint.Member;
import org.boltwright.core.joint.SteelJoint;
import org.boltwright.core.joint.TeeFlange;
import org.boltwright.core.material.Material;
import org.boltwright.core.units.Length;

/** Joints in which a member stands on a plate along the fasteners: end plates and base plates. */
final class FaceJoints {
    /** Steel that runs on for more than this many mm is more than a plate. */
    private static final double SHORTEST_BEAM = 70;

    private final Site site;

    FaceJoints(Site site) {
        this.site = site;
    }

    Optional<SteelJoint> basePlate() {
        for (int plate : site.plies()) {
            for (int side : new int[] {-1, 1}) {
                Optional<Standing> column = Standing.on(site, plate, side)
                        .filter(found -> !found.parts().isEmpty());
                if (column.isPresent()) {
                    Standing found = column.get();
                    return Optional.of(new BasePlate(
                            found.member(),
                            site.plate(plate).part(),
                            plate,
                            found.footprint(),
                            side,
                            flange(found),
                            footing(plate, side)));
                }
            }
        }
        return Optional.empty();
    }

    Optional<SteelJoint> endPlate() {
        List<Integer> plies = site.plies();
        List<Standing> ends = new ArrayList<>(2);
        addEnd(plies.get(0), -1, ends);
        addEnd(plies.get(plies.size() - 1), 1, ends);
        if (ends.isEmpty()) {
            return Optional.empty();
        }
        ends.sort(Comparator.comparing(Standing::stem)
                .thenComparingDouble(
                        end -> Math.rint(end.member().section().area().mm2() / 10))
                .thenComparingDouble(
                        end -> Math.rint(10 * site.plate(end.plate()).span().length())));
        Standing own = ends.get(0);
        Optional<TeeFlange> flange = flange(own);
        int next = plies.get(own.side() < 0 ? 1 : plies.size() - 2);
        EndPlate.Support support = ends.size() == 2 && (plies.size() == 2 || Members.isFlat(site.plate(next)))
                ? second(ends.get(1), flange)
                : support(own, next, flange, ends.size() == 2);
        return Optional.of(new EndPlate(
                type(own, flange), own.member(), site.plate(own.plate()).part(), own.plate(), flange, support));
    }

    private void addEnd(int plate, int side, List<Standing> ends) {
        Standing end = Standing.on(site, plate, side).orElse(null);
        if (end != null && (!end.stem() || flange(end).isPresent())) {
            ends.add(end);
        }
    }

    private static EndPlate.Type type(Standing end, Optional<TeeFlange> flange) {
        if (flange.isEmpty()) {
            return EndPlate.Type.OTHER;
        }
        if (end.stem()) {
            return EndPlate.Type.T_STUB;
        }
        if (Each.any(flange.get().rows(), row -> !row.besideWeb())) {
            return EndPlate.Type.EXTENDED;
        }
        return flange.get().ribs().size() > 1 ? EndPlate.Type.FLUSH : EndPlate.Type.PARTIAL_DEPTH;
    }

    private Optional<TeeFlange> flange(Standing end) {
        CrossSection.Form form = end.member().section().form();
        if (form != CrossSection.Form.I && form != CrossSection.Form.TEE && form != CrossSection.Form.FLAT) {
            return Optional.empty();
        }
        return flange(
                end, site.frame().directionToPlane(end.member().depthwise()).unit());
    }

    private Optional<TeeFlange> flange(Standing end, Vec2 along) {
        List<Part> parts =
                end.parts().isEmpty() ? List.of(site.plate(end.plate()).part()) : end.parts();
        // Where the member's axis meets the plate.
        Vec3 centroid = site.frame().toLocal(end.member().centroid());
        Vec3 axis = site.frame().directionToLocal(end.member().axis());
        Vec3 foot = centroid.plus(axis.times((site.face(end.plate(), end.side()) - centroid.z()) / axis.z()));
        return new Flanges(site, end.plate(), end.side(), along, parts)
                .measure(new Vec2(foot.x(), foot.y()).dot(along));
    }

    private EndPlate.Support second(Standing other, Optional<TeeFlange> own) {
        Optional<TeeFlange> flange = own.filter(tee -> parallel(other.member().depthwise(), tee.along()))
                .flatMap(tee -> flange(other, tee.along()));
        return new EndPlate.Support(
                EndPlate.Support.Kind.END_PLATE,
                site.plate(other.plate()).part(),
                other.plate(),
                Optional.of(other.member()),
                flange,
                false);
    }

    private EndPlate.Support support(Standing end, int plate, Optional<TeeFlange> own, boolean opposed) {
        Optional<Member> member = site.member(plate);
        boolean flanged = member.filter(found -> found.section().flanged()).isPresent();
        if (flanged && Math.abs(member.get().depthwise().dot(site.frame().z())) < 0.3) {
            return new EndPlate.Support(
                    EndPlate.Support.Kind.WEB, site.plate(plate).part(), plate, member, Optional.empty(), opposed);
        }
        if (!flanged || member.get().section().form() != CrossSection.Form.I) {
            return new EndPlate.Support(
                    EndPlate.Support.Kind.OTHER, site.plate(plate).part(), plate, member, Optional.empty(), opposed);
        }
        Member column = member.get();
        Optional<TeeFlange> flange = Optional.empty();
        boolean twoSided = false;
        // Bolted to the inside of a flange, the plate has no web behind it.
        double behind = -end.side() * (site.frame().toLocal(column.centroid()).z() - site.face(plate, end.side()));
        if (own.isPresent() && behind > 0 && parallel(column.axis(), own.get().along())) {
            TeeFlange tee = own.get();
            // Stiffeners are looked for between the lines of bolts, to a little beyond the end plate.
            double inside = site.face(plate, -end.side()) - end.side() * Site.TOUCH;
            Vec2 aside = tee.along().left().times(tee.rows().get(0).gauge().to());
            Vec2 other = tee.along().left().times(tee.rows().get(0).gauge().from());
            Vec2 first = tee.along().times(tee.length().from() - 100);
            Vec2 last = tee.along().times(tee.length().to() + 100);
            List<Part> around = site
                    .near(Stream.of(first.plus(aside), first.plus(other), last.plus(aside), last.plus(other))
                            .map(corner -> Site.at(corner, inside))
                            .toArray(Vec3[]::new))
                    .stream()
                    // A backing plate is no wall, and it is safe to leave it out.
                    .filter(part ->
                            column.is(part) || !Each.any(site.connection().parts(), ply -> Site.same(ply, part)))
                    .toList();
            flange = new Flanges(site, plate, -end.side(), tee.along(), around)
                    .measure(tee.rows().get(0).at());
            double far = site.face(plate, end.side())
                    - end.side() * column.section().depth().mm();
            twoSided = tee.ribs().size() > 1
                    && Stream.of(tee.ribs().get(0), tee.ribs().get(tee.ribs().size() - 1))
                            .allMatch(rib -> goesOn(tee, rib, far, -end.side()));
        }
        return new EndPlate.Support(
                EndPlate.Support.Kind.COLUMN_FLANGE, site.plate(plate).part(), plate, member, flange, twoSided);
    }

    /** Whether a flange leaves the far side of the column in line with this one. */
    private boolean goesOn(TeeFlange tee, TeeFlange.Stem rib, double far, int sense) {
        Vec2 point = tee.along()
                .times(rib.faces().middle())
                .plus(tee.along()
                        .left()
                        .times(tee.web().faces().middle() + rib.breadth().mm() / 4));
        List<Part> around = site.near(Site.at(point, far), Site.at(point, far + sense * SHORTEST_BEAM));
        double reached = 0;
        for (Site.Hit hit : site.hits(around, Site.at(point, far), Vec3.Z.times(sense))) {
            reached = hit.span().from() < reached + Site.TOUCH
                    ? Math.max(reached, hit.span().to())
                    : reached;
        }
        return reached > SHORTEST_BEAM;
    }

    private boolean parallel(Vec3 direction, Vec2 along) {
        return Math.abs(site.frame().directionToPlane(direction).unit().dot(along)) > 0.999;
    }

    private Optional<BasePlate.Footing> footing(int plate, int side) {
        List<Part> below = Stream.concat(
                        site.connection().plates().stream()
                                .filter(ply -> ply.role() == Plate.Role.BASE)
                                .map(Plate::part),
                        site.connection().neighbours().stream()
                                .filter(part -> part.material().family() == Material.Family.CONCRETE))
                .filter(part -> part.material().family() != Material.Family.GROUT)
                .toList();
        Vec2 middle = Vec2.of(
                site.plate(plate).outline().shape().getEnvelopeInternal().centre());
        double face = site.face(plate, -side);
        return Each.greatest(
                        Each.where(
                                site.hits(below, Site.at(middle, face), Vec3.Z.times(-side)),
                                hit -> hit.span().to() > 0 && hit.span().from() < 150),
                        hit -> hit.span().to())
                .map(hit -> {
                    double top = Math.max(0, hit.span().from());
                    Vec3 inside = Site.at(middle, face - side * (top + 1));
                    return new BasePlate.Footing(
                            hit.part(),
                            centred(hit.part(), inside, Vec3.X),
                            centred(hit.part(), inside, Vec3.Y),
                            Length.ofMm(hit.span().to() - top),
                            Length.ofMm(top));
                });
    }

    /** Between the outermost faces, so that an anchor's hole on the way does not end it. */
    private Length centred(Part part, Vec3 point, Vec3 direction) {
        Span whole = new Span(0, 0);
        List<Site.Hit> hits = site.hits(List.of(part), point, direction);
        for (Site.Hit hit :
                Stream.concat(hits.stream(), Lists.reverse(hits).stream()).toList()) {
            whole = whole.overlap(hit.span()) > -100 ? whole.join(hit.span()) : whole;
        }
        return Length.ofMm(2 * Math.min(-whole.from(), whole.to()));
    }
}
