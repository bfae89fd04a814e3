package org.boltwright.rules.esselborn;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.boltwright.core.connection.Connection;
import org.boltwright.core.connection.Fastener;
import org.boltwright.core.connection.Part;
import org.boltwright.core.connection.Plate;
import org.boltwright.core.connection.Ply;
import org.boltwright.core.geometry.Frame;
import org.boltwright.core.geometry.Vec2;
import org.boltwright.core.geometry.Vec3;
import org.boltwright.core.ironwork.SquareShank;
import org.boltwright.core.material.Material;
import org.boltwright.core.mechanics.Distances;
import org.boltwright.core.mechanics.HoledPlate;
import org.boltwright.core.mechanics.Loading;
import org.boltwright.core.mechanics.NetSection;
import org.boltwright.core.mechanics.ShearPlane;
import org.boltwright.core.rules.Check;
import org.boltwright.core.rules.Comparison;
import org.boltwright.core.rules.Place;
import org.boltwright.core.rules.Resistance;
import org.boltwright.core.rules.Rule;
import org.boltwright.core.rules.Sheet;
import org.boltwright.core.rules.Verdict;
import org.boltwright.core.units.Area;
import org.boltwright.core.units.Force;
import org.boltwright.core.units.Length;
import org.boltwright.core.units.Ratio;
import org.boltwright.core.units.Stress;
import org.boltwright.core.working.Message;
import org.boltwright.core.working.Working;

/** The text's four ways in which a joint in shear fails, for rivets, bolts and pins alike. */
final class ShearJoint {
    private final Sheet sheet;
    private final Connection connection;
    private final List<HoledPlate> plates;

    /**
     * One mode under one loading.
     *
     * @param origin writes down how the demand follows from the load
     */
    private record Use(Allowance allowance, Force demand, Consumer<Working> origin) {
        double ratio() {
            return demand.newtons() / allowance.force().newtons();
        }
    }

    ShearJoint(Sheet sheet) {
        this.sheet = sheet;
        this.connection = sheet.connection();
        this.plates = IntStream.range(0, connection.plates().size())
                .mapToObj(i -> HoledPlate.of(connection, i, Fastener::diameter))
                .toList();
    }

    /** What the joint carries along the member that ends at it. */
    void resistances(List<Loading> nominal) {
        for (Loading loading : nominal) {
            if (uncovered(loading).isEmpty()) {
                for (Use use : uses(loading)) {
                    sheet.add(use.allowance()
                            .resistance(Resistance.Effect.SHEAR, use.demand().newtons() / Loading.NOMINAL.newtons()));
                }
                new Bending(sheet).resistance(loading);
            }
        }
    }

    void check(Loading loading) {
        if (IntStream.range(0, connection.fasteners().size())
                .allMatch(i -> loading.shear(i).length() == 0)) {
            return;
        }
        sheet.assume("friction between the plies is not counted");
        uncovered(loading)
                .ifPresent(why ->
                        sheet.add(Rules.BEARING.check().under(loading.load()).finding(Verdict.INCOMPLETE, why)));
        List<Use> uses = uses(loading);
        for (Use use : uses) {
            Working origin = new Working();
            use.origin().accept(origin);
            sheet.add(use.allowance().against(use.demand(), loading.load(), origin));
        }
        new Bending(sheet).check(loading);
        if (connection.kind() != Connection.Kind.PINNED
                && loading.torsion().newtonMm() == 0
                && uncovered(loading).isEmpty()) {
            count(loading, uses);
        }
    }

    /** Why the text's bearing rule does not reach a ply, if it does not. */
    private Optional<Message> uncovered(Loading loading) {
        for (int p = 0; p < plates.size(); p++) {
            Plate plate = connection.plates().get(p);
            if (loading.path().share(p) == 0) {
                continue;
            }
            if (plate.role() == Plate.Role.BASE || !Iron.ductile(plate.material())) {
                return Optional.of(Message.of(
                        "the text has no rule for a shank that bears on {}{}",
                        label(p),
                        plate.material().family() == Material.Family.TIMBER ? "; preuss-1921 has" : ""));
            }
            for (HoledPlate.Opening hole : plates.get(p).holes()) {
                if (hole.filled()
                        && Math.abs(hole.slot()
                                        .dot(loading.shear(hole.fastener()).unit()))
                                > 0.2 * hole.slot().length()) {
                    return Optional.of(
                            Message.of("the force runs along a slot in {}, and friction is not counted", label(p)));
                }
            }
        }
        return Optional.empty();
    }

    private List<Use> uses(Loading loading) {
        List<Use> uses = new ArrayList<>();
        for (int i = 0; i < connection.fasteners().size(); i++) {
            if (loading.shear(i).length() > 0) {
                uses.add(shear(loading, i));
            }
        }
        for (int p : loading.path().bearingPlates()) {
            if (Iron.ductile(connection.plates().get(p).material())) {
                for (HoledPlate.Opening hole : plates.get(p).holes()) {
                    if (hole.filled()) {
                        uses.addAll(atHole(loading, p, hole));
                    }
                }
                section(loading, p).ifPresent(uses::add);
            }
        }
        return uses;
    }

    private Use shear(Loading loading, int i) {
        ShearPlane plane = loading.path().planes().get(0);
        Allowance allowance =
                Allowance.of(Rules.SHEAR, Place.fastener(i), "shear in the shank", w -> inOnePlane(w, sheet, i));
        return new Use(allowance, loading.shear(i, plane), w -> perPlane(w, loading, i));
    }

    /** What a shank is allowed in one shear plane. */
    static Force inOnePlane(Working w, Sheet sheet, int fastener) {
        Length size = sheet.connection().fasteners().get(fastener).diameter();
        Stress allowed = sheet.get(Options.SHEAR_STRESS);
        return sheet.connection().feature(SquareShank.class).isPresent()
                ? Equations.squareShear(w, size, allowed)
                : Equations.shear(w, size, allowed);
    }

    /** Writes down the force in one shear plane of one fastener, as P. */
    static void perPlane(Working w, Loading loading, int fastener) {
        loading.writeShear(w, "P1", fastener);
        w.given("m", loading.path().planes().size(), "shear planes").force("P", "P1 / m");
    }

    private List<Use> atHole(Loading loading, int p, HoledPlate.Opening hole) {
        int i = hole.fastener();
        Vec2 press = loading.bearing(i, p);
        if (press.length() < 1e-9) {
            return List.of();
        }
        Force demand = new Force(press.length());
        Consumer<Working> origin = w -> {
            Force whole = loading.writeShear(w, "P1", i);
            if (whole.newtons() > 0) {
                w.given("s", demand.newtons() / whole.newtons(), "this ply's share")
                        .force("P", "s * P1");
            } else {
                w.given("P", demand, "from the other members");
            }
        };
        Fastener fastener = connection.fasteners().get(i);
        Length thickness = fastener.ply(p).map(Ply::thickness).orElseThrow();
        Place place = Place.fastener(i).onPlate(p);
        List<Use> uses = new ArrayList<>();
        uses.add(new Use(
                Allowance.of(
                        Rules.BEARING,
                        place,
                        "bearing on " + label(p),
                        w -> Equations.bearing(w, fastener.diameter(), thickness, sheet.get(Options.BEARING_STRESS))),
                demand,
                origin));
        Distances.of(plates.get(p), hole, press.unit())
                .end()
                .ifPresent(reach -> uses.add(new Use(
                        Allowance.of(
                                Rules.TEAR_OUT,
                                place.marked(reach.from(), reach.to()),
                                "tear-out of " + label(p),
                                w -> Equations.tearOut(
                                        w,
                                        reach.distance(),
                                        Length.ofMm(hole.extent(press.unit())),
                                        thickness,
                                        sheet.get(Options.TENSION_STRESS))),
                        demand,
                        origin)));
        return uses;
    }

    private Optional<Use> section(Loading loading, int p) {
        Vec2 press = loading.bearing(p);
        Optional<Vec2> held = loading.path().heldTowards(p);
        // A ply that shows no side on which it is held may be held on the one that puts it in tension.
        Vec2 towards = held.orElse(press.unit().negated());
        double pull = -press.dot(towards);
        if (Math.abs(pull) <= 1e-3 * press.length()) {
            return Optional.empty();
        }
        NetSection section = NetSection.weakest(plates.get(p), towards);
        if (held.isEmpty() && !section.betweenFreeEdges()) {
            return Optional.empty();
        }
        Optional<Area> whole = section.betweenFreeEdges() ? Optional.empty() : wholeSection(p, towards, section);
        Allowance allowance = Allowance.of(
                Rules.NET_SECTION,
                Place.plate(p).marked(section.path()),
                (pull > 0 ? "net section of " : "section of ") + label(p),
                w -> {
                    if (pull < 0) {
                        w.given("f", whole.orElse(section.gross()), "in compression, with the holes filled");
                    } else if (whole.isPresent()) {
                        w.given("F", whole.get(), "whole section")
                                .given("ΔF", section.lost(), "holes")
                                .netArea("f", "F - ΔF");
                    } else {
                        section.write(w, "f");
                    }
                    return Equations.section(w, sheet.get(Options.TENSION_STRESS));
                });
        Force demand = new Force(Math.abs(pull) * (pull > 0 ? section.share() : 1));
        return Optional.of(new Use(
                allowance,
                demand,
                w -> w.given(
                        "P", demand, "in this section, case " + loading.load().name())));
    }

    /** The section of a rolled bar whose flat turns into other legs, shared among the plies that it gives. */
    private Optional<Area> wholeSection(int p, Vec2 towards, NetSection section) {
        Part part = connection.plates().get(p).part();
        Vec3 along = connection.frame().directionToWorld(towards);
        if (Math.abs(along.dot(part.axes().x())) < 0.99) {
            return Optional.empty();
        }
        long plies = connection.plates().stream()
                .filter(plate -> plate.part().element().equals(part.element()))
                .count();
        double area = part.solid()
                        .section(Frame.of(
                                part.axes().origin(),
                                part.axes().x(),
                                part.axes().y()))
                        .getArea()
                / plies;
        if (area <= section.gross().mm2()) {
            return Optional.empty();
        }
        sheet.assume("the whole section of {} carries the force of this connection, and no other", label(p));
        return Optional.of(Area.ofMm2(area));
    }

    private void count(Loading loading, List<Use> uses) {
        int present = connection.fasteners().size();
        Working w = new Working()
                .given("ns", present * worst(uses, Rules.SHEAR), "needed in shear")
                .given("nL", present * worst(uses, Rules.BEARING), "needed in bearing");
        double needed = w.ratio("n", "ceil(max(ns, nL))");
        double wanted = needed + sheet.inputs().get(Options.SPARE);
        Check check = Rules.COUNT
                .check()
                .under(loading.load())
                .working(w)
                .comparing(new Comparison(new Ratio(present), Comparison.Bound.AT_LEAST, new Ratio(needed)));
        String kind = connection.kind() == Connection.Kind.RIVETED ? "rivets" : "bolts";
        if (present < needed) {
            sheet.add(check.fail("{} {} are needed and there are {}", needed, kind, present));
        } else if (present < wanted) {
            sheet.add(check.warn(
                    "{} {} are needed, {} are wanted with the spare ones, and there are {}",
                    needed,
                    kind,
                    wanted,
                    present));
        } else {
            sheet.add(check.pass(
                    "{}: {} needed, {} present{}",
                    kind,
                    needed,
                    present,
                    present == needed ? "; one or two more are customary" : ""));
        }
    }

    private static double worst(List<Use> uses, Rule rule) {
        return uses.stream()
                .filter(use -> use.allowance().rule().equals(rule))
                .mapToDouble(Use::ratio)
                .max()
                .orElse(0);
    }

    private String label(int plate) {
        return connection.plates().get(plate).part().element().label();
    }
}
