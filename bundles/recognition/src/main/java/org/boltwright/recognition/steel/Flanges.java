package org.boltwright.recognition.steel;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.boltwright.core.collect.Each;
import org.boltwright.core.connection.Fastener;
import org.boltwright.core.connection.Part;
import org.boltwright.core.connection.Pattern;
import org.boltwright.core.geometry.Span;
import org.boltwright.core.geometry.Vec2;
import org.boltwright.core.geometry.Vec3;
import org.boltwright.core.joint.CrossSection;
import org.boltwright.core.joint.Member;
import org.boltwright.core.joint.TeeFlange;
import org.boltwright.core.units.Length;

/** Finds the web and the ribs that stand behind a ply, and the rows of bolts astride that web. */
final class Flanges {
    /** A wall that a line runs in for longer than this many mm lies along that line. */
    private static final double THICKEST = 130;

    private final Site site;
    private final int plate;
    private final int side;
    private final Vec2 along;
    private final Vec2 across;
    private final List<Part> parts;
    private final double level;

    /** @param parts those that may stand on this side, the ply's own among them */
    Flanges(Site site, int plate, int side, Vec2 along, List<Part> parts) {
        this.site = site;
        this.plate = plate;
        this.side = side;
        this.along = along;
        this.across = along.left();
        this.parts = parts;
        this.level = site.face(plate, side) + side * Site.TOUCH;
    }

    /** @param station along the web, where it is sure to be */
    Optional<TeeFlange> measure(double station) {
        List<Fastener> fasteners = site.connection().fasteners();
        List<List<Integer>> lines = Pattern.of(site.connection(), along).columns();
        if (Each.any(lines, line -> line.size() != 2)
                || Each.any(fasteners, bolt -> bolt.ply(plate).isEmpty())) {
            return Optional.empty();
        }
        List<Span> gauges = Each.map(
                lines,
                line -> new Span(
                        fasteners.get(line.get(0)).position().dot(across),
                        fasteners.get(line.get(1)).position().dot(across)));
        Span narrowest = new Span(
                gauges.stream().mapToDouble(Span::from).max().orElseThrow(),
                gauges.stream().mapToDouble(Span::to).min().orElseThrow());
        Span length = extent(along);
        Span width = extent(across);
        if (!Each.all(
                fasteners,
                bolt -> length.contains(bolt.position().dot(along))
                        && width.contains(bolt.position().dot(across)))) {
            // A ply that lies askew is cut short by the plane of the joint.
            return Optional.empty();
        }
        Optional<TeeFlange.Stem> found = web(station, narrowest, length);
        if (found.isEmpty()) {
            return Optional.empty();
        }
        TeeFlange.Stem web = found.get();
        List<Site.Hit> inPlane = hits(0, web.faces().middle(), along);
        List<Double> stations =
                Each.map(lines, line -> fasteners.get(line.get(0)).position().dot(along));
        boolean anyBeside =
                Each.any(stations, at -> Each.any(inPlane, hit -> hit.span().contains(at)));
        List<TeeFlange.Stem> ribs = List.of();
        // A rib must reach well towards the bolts to stiffen the plate beside them.
        for (double reach : anyBeside ? List.of(1.0, 0.7) : List.of(1.0, 0.7, 0.4)) {
            List<TeeFlange.Stem> more = ribs(web, narrowest, reach, length, width);
            ribs = more.size() > ribs.size() ? more : ribs;
        }
        List<TeeFlange.Row> rows = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            double at = stations.get(i);
            boolean inside = ribs.size() > 1
                    && ribs.get(0)
                            .faces()
                            .join(ribs.get(ribs.size() - 1).faces())
                            .contains(at);
            boolean beside =
                    Each.any(inPlane, hit -> hit.span().contains(at) && (inside || Site.same(hit.part(), web.part())));
            rows.add(new TeeFlange.Row(at, gauges.get(i), lines.get(i), beside));
        }
        return Optional.of(new TeeFlange(plate, along, length, width, web, ribs, rows));
    }

    private Optional<TeeFlange.Stem> web(double station, Span gauge, Span length) {
        List<Site.Hit> between =
                Each.where(hits(station, 0, across), hit -> hit.span().overlap(gauge) > 0);
        if (between.size() != 1) {
            return Optional.empty();
        }
        Part part = between.get(0).part();
        Span faces = between.get(0).span();
        Length root = Length.ZERO;
        if (Site.same(part, site.plate(plate).part())) {
            // So near the flange the line runs in the root fillets.
            Optional<CrossSection> section = site.member(plate).map(Member::section);
            if (section.isEmpty()) {
                return Optional.empty();
            }
            double half = section.get().web().mm() / 2;
            faces = new Span(faces.middle() - half, faces.middle() + half);
            root = section.get().root();
        }
        if (faces.from() <= gauge.from() || faces.to() >= gauge.to() || faces.length() > 0.6 * gauge.length()) {
            return Optional.empty();
        }
        double breadth = hits(0, faces.middle(), along).stream()
                .filter(hit -> Site.same(hit.part(), part))
                .mapToDouble(hit -> Math.max(0, hit.span().overlap(length)))
                .sum();
        Vec2 foot = along.times(station);
        return Optional.of(new TeeFlange.Stem(
                part,
                faces,
                Length.ofMm(breadth),
                height(part, station, faces.middle()),
                root,
                leg(foot, across, faces.from(), -1),
                leg(foot, across, faces.to(), 1)));
    }

    private List<TeeFlange.Stem> ribs(TeeFlange.Stem web, Span gauge, double reach, Span length, Span width) {
        double left = web.faces().to() + reach * (gauge.to() - web.faces().to());
        double right = web.faces().from() + reach * (gauge.from() - web.faces().from());
        List<Site.Hit> opposite = hits(0, right, along);
        List<TeeFlange.Stem> ribs = new ArrayList<>();
        for (Site.Hit hit : hits(0, left, along)) {
            Span faces = hit.span();
            Length height = height(hit.part(), faces.middle(), left);
            if (faces.length() < THICKEST
                    && length.overlap(faces) > 0.4 * faces.length()
                    && Each.any(opposite, other -> other.span().overlap(faces) > 0)) {
                double breadth = hits(faces.middle(), 0, across).stream()
                        .map(Site.Hit::span)
                        .filter(span -> span.overlap(width) > 0)
                        .reduce(Span::join)
                        .map(span -> span.overlap(width))
                        .orElse(0.0);
                ribs.add(new TeeFlange.Stem(
                        hit.part(),
                        faces,
                        Length.ofMm(breadth),
                        height,
                        Length.ZERO,
                        leg(across.times(left), along, faces.from(), -1),
                        leg(across.times(left), along, faces.to(), 1)));
            }
        }
        return ribs;
    }

    private Optional<Length> leg(Vec2 line, Vec2 direction, double face, int sense) {
        return site.weldLeg(plate, side, line.plus(direction.times(face)), direction.times(sense));
    }

    private Length height(Part part, double station, double offset) {
        return Length.ofMm(site.hits(List.of(part), point(station, offset), Vec3.Z.times(side)).stream()
                .filter(hit -> hit.span().contains(0))
                .mapToDouble(hit -> hit.span().to() + Site.TOUCH)
                .findFirst()
                .orElse(0));
    }

    private List<Site.Hit> hits(double station, double offset, Vec2 direction) {
        return site.hits(parts, point(station, offset), Site.at(direction, 0));
    }

    private Vec3 point(double station, double offset) {
        return Site.at(along.times(station).plus(across.times(offset)), level);
    }

    private Span extent(Vec2 direction) {
        DoubleSummaryStatistics stations = site.plate(plate).outline().edges().stream()
                .mapToDouble(edge -> edge.from().dot(direction))
                .summaryStatistics();
        return new Span(stations.getMin(), stations.getMax());
    }
}
