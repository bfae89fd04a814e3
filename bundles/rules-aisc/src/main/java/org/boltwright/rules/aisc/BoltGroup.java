package org.boltwright.rules.aisc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.boltwright.core.collect.Each;
import org.boltwright.core.collect.Memo;
import org.boltwright.core.connection.Fastener;
import org.boltwright.core.geometry.Vec2;
import org.boltwright.core.mechanics.Distances;
import org.boltwright.core.mechanics.HoledPlate;
import org.boltwright.core.mechanics.Loading;
import org.boltwright.core.mechanics.ShearPlane;
import org.boltwright.core.rules.Place;
import org.boltwright.core.rules.Rule;
import org.boltwright.core.units.Force;
import org.boltwright.core.units.Length;
import org.boltwright.core.units.Moment;
import org.boltwright.core.working.Working;
import org.boltwright.rules.aisc.Method.Factors;
import org.boltwright.rules.aisc.Strengths.Deformation;

/**
 * The bolts under a load in the plane of the plies. A concentric group has the sum of its bolts' strengths; an
 * eccentric one has C / n of that sum, with C by the instantaneous centre.
 */
final class BoltGroup {
    /** The symbols for the k-th set of bolts of one strength, and the formula for the sum up to it. */
    private static final Memo<Integer, String> COUNT = new Memo<>(k -> "n" + k);

    private static final Memo<Integer, String> STRENGTH = new Memo<>(k -> "r" + k);
    private static final Memo<Integer, String> SUM = new Memo<>(sets ->
            IntStream.rangeClosed(1, sets).mapToObj(k -> "n" + k + " * r" + k).collect(Collectors.joining(" + ")));

    private final Subject subject;
    private final Loading loading;
    private final Optional<InstantaneousCentre> centre;

    /** One bolt's strength with its working. */
    private record Strength(int bolt, Working working, Force value) {
        Strength of(int other) {
            return new Strength(other, working, value);
        }

        long rounded() {
            return Math.round(value.newtons());
        }
    }

    BoltGroup(Subject subject, Loading loading) {
        this.subject = subject;
        this.loading = loading;
        // Less than half a millimetre of lever arm is rounding.
        boolean eccentric = subject.count() > 1
                && Math.abs(loading.torsion().newtonMm())
                        > 0.5 * loading.shear().length();
        this.centre = eccentric ? Optional.of(solve()) : Optional.empty();
    }

    /** The shear that each bolt must be good for, over all its planes. */
    Force perBolt() {
        return new Force(
                centre.map(InstantaneousCentre::perBolt).orElse(loading.shear().length() / subject.count()));
    }

    List<LimitState> states() {
        List<LimitState> states = new ArrayList<>();
        if (perBolt().newtons() == 0) {
            return states;
        }
        List<Strength> shears = shears();
        states.add(state(Rules.SHEAR, "bolt shear", Place.WHOLE, shears, 1));
        double[] least = new double[shears.size()];
        Arrays.setAll(least, bolt -> shears.get(bolt).value().newtons());
        for (int plate : loading.path().bearingPlates()) {
            List<Strength> bearings = bearings(plate);
            double shear = loading.shear().length();
            double share = Math.max(
                    loading.path().share(plate),
                    shear == 0 ? 0 : loading.bearing(plate).length() / shear);
            states.add(state(Rules.BEARING, "bearing on " + subject.name(plate), Place.plate(plate), bearings, share));
            for (Strength each : bearings) {
                least[each.bolt()] = Math.min(least[each.bolt()], each.value().newtons() / share);
            }
        }
        // The sum says something new only if different bolts fail in different ways.
        double utilisation = perBolt().newtons() * least.length / sum(least);
        if (Each.all(states, state -> state.utilisation() < utilisation * (1 - 1e-4))) {
            List<Strength> bolts =
                    each((w, bolt) -> (Force) w.given("Rc", new Force(least[bolt]), "least of shear and bearing")
                            .value("Rc"));
            states.add(state(Rules.GROUP, "bolt group", Place.WHOLE, bolts, 1));
        }
        if (subject.slipCritical()) {
            slip().ifPresent(states::add);
        }
        return states;
    }

    /** A bolt like the one before it has the same strength. */
    private List<Strength> shears() {
        List<Strength> all = new ArrayList<>();
        for (int bolt = 0; bolt < subject.count(); bolt++) {
            if (bolt > 0 && subject.alike(bolt - 1, bolt)) {
                all.add(all.get(bolt - 1).of(bolt));
            } else {
                Working w = new Working();
                all.add(new Strength(bolt, w, BoltShear.strength(w, subject, loading, bolt)));
            }
        }
        return all;
    }

    private InstantaneousCentre solve() {
        List<Vec2> bolts = Each.map(subject.connection().fasteners(), Fastener::position);
        return InstantaneousCentre.of(bolts, loading.shear(), loading.torsion().newtonMm())
                .orElseGet(() -> {
                    subject.sheet()
                            .assume("the instantaneous centre was not found, so the safer elastic method is used");
                    List<Vec2> forces = IntStream.range(0, bolts.size())
                            .mapToObj(loading::shear)
                            .toList();
                    return new InstantaneousCentre(
                            forces.stream().mapToDouble(Vec2::length).max().orElseThrow(),
                            Each.map(forces, Vec2::unit));
                });
    }

    private static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }

    /** A bolt with as much steel ahead of it as the one before has the same strength. */
    private List<Strength> bearings(int plate) {
        HoledPlate ply = subject.plate(plate);
        List<Strength> all = new ArrayList<>();
        double clearBefore = Double.NaN;
        Deformation deformationBefore = null;
        for (int bolt = 0; bolt < subject.count(); bolt++) {
            HoledPlate.Opening hole = ply.hole(bolt).orElseThrow();
            Vec2 push = centre.isPresent()
                    ? centre.get().directions().get(bolt).times(loading.path().isLoaded(plate) ? -1 : 1)
                    : loading.bearing(bolt, plate).unit();
            Optional<Length> clear = push.length() == 0 ? Optional.empty() : Distances.clear(ply, hole, push);
            Deformation deformation = deformation(hole, bolt, push);
            Length diameter = subject.size(bolt).diameter();
            double ahead = clear.isPresent() ? clear.get().mm() : -1;
            if (Math.abs(ahead - clearBefore) < Subject.SAME
                    && deformation == deformationBefore
                    && diameter.mm() == subject.size(bolt - 1).diameter().mm()) {
                all.add(all.get(bolt - 1).of(bolt));
            } else {
                Working w = new Working();
                all.add(new Strength(
                        bolt,
                        w,
                        subject.strengths()
                                .bearing(
                                        w,
                                        diameter,
                                        ply.plate().thickness(),
                                        subject.steel(plate).tensile(),
                                        clear,
                                        deformation)));
                clearBefore = ahead;
                deformationBefore = deformation;
            }
        }
        return all;
    }

    private Deformation deformation(HoledPlate.Opening hole, int bolt, Vec2 push) {
        if (HoleType.of(hole, subject.size(bolt)) == HoleType.LONG_SLOT && HoleType.across(hole, push)) {
            return Deformation.LONG_SLOT_ACROSS;
        }
        return subject.sheet().get(Options.HOLES_MAY_DEFORM) ? Deformation.ACCEPTED : Deformation.LIMITED;
    }

    private Optional<LimitState> slip() {
        if (!subject.pretensioned()) {
            subject.sheet()
                    .lacks(
                            Rules.SLIP,
                            Place.WHOLE,
                            "the joint is slip-critical, but table J3.1 gives no pretension for its bolts");
            return Optional.empty();
        }
        double mu = subject.sheet().get(Options.SURFACE) == Options.Surface.B ? 0.50 : 0.30;
        List<ShearPlane> planes = loading.path().planes();
        double fillers = Each.any(planes, plane -> plane.fillers().size() > 1) ? 0.85 : 1;
        Force tension = loading.axial().times(1.0 / subject.count());
        List<Strength> slips = each((w, bolt) -> subject.strengths()
                .slip(
                        w,
                        mu,
                        fillers,
                        subject.bolt(bolt).pretension().orElseThrow(),
                        planes.size(),
                        tension,
                        slipFactors(bolt)));
        return Optional.of(state(Rules.SLIP, "slip", Place.WHOLE, slips, 1));
    }

    private Factors slipFactors(int bolt) {
        List<Factors> all = new ArrayList<>();
        for (int plate : loading.path().bearingPlates()) {
            subject.plate(plate).hole(bolt).ifPresent(hole -> all.add(slipFactors(hole, bolt)));
        }
        return Each.least(all, Factors::phi).orElseThrow();
    }

    private Factors slipFactors(HoledPlate.Opening hole, int bolt) {
        return switch (HoleType.of(hole, subject.size(bolt))) {
            case STANDARD -> new Factors(1.00, 1.50);
            case SHORT_SLOT ->
                centre.isEmpty() && HoleType.across(hole, loading.shear())
                        ? new Factors(1.00, 1.50)
                        : new Factors(0.85, 1.76);
            case OVERSIZE -> new Factors(0.85, 1.76);
            case LONG_SLOT, TOO_LARGE -> new Factors(0.70, 2.14);
        };
    }

    private List<Strength> each(BiFunction<Working, Integer, Force> strength) {
        List<Strength> all = new ArrayList<>();
        for (int bolt = 0; bolt < subject.count(); bolt++) {
            Working w = new Working();
            all.add(new Strength(bolt, w, strength.apply(w, bolt)));
        }
        return all;
    }

    /** From each bolt's strength to the group's; {@code share} is the part of the load that they have to carry. */
    private LimitState state(Rule rule, String mode, Place place, List<Strength> bolts, double share) {
        Working w = new Working();
        List<Strength> ordered = new ArrayList<>(bolts);
        ordered.sort((one, other) -> Long.compare(one.rounded(), other.rounded()));
        int sets = 0;
        for (int from = 0, to = 1; to <= ordered.size(); to++) {
            Strength first = ordered.get(from);
            if (to == ordered.size() || ordered.get(to).rounded() != first.rounded()) {
                sets++;
                w.include(first.working())
                        .given(STRENGTH.of(sets), first.value())
                        .given(COUNT.of(sets), to - from, "bolts");
                from = to;
            }
        }
        Force sum = w.force("Rc", SUM.of(sets));
        Force shear = new Force(loading.shear().length());
        if (centre.isEmpty()) {
            return new LimitState(rule, mode, place, w, shear.times(share), sum);
        }
        w.given("n", subject.count()).given("V", shear).given("M", loading.torsion(), "about the centroid");
        if (shear.newtons() == 0) {
            Moment moment = new Moment(Math.abs(loading.torsion().newtonMm()));
            w.given("C′", Length.ofMm(moment.newtonMm() / perBolt().newtons()), "instantaneous centre");
            return new LimitState(rule, mode, place, w, moment.times(share), w.moment("Mc", "C′ / n * Rc"));
        }
        w.given("C", shear.newtons() / perBolt().newtons(), "instantaneous centre");
        return new LimitState(rule, mode, place, w, shear.times(share), w.force("Rc", "C / n * Rc"));
    }
}
