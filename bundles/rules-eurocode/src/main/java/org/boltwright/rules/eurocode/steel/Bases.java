package org.boltwright.rules.eurocode.steel;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.boltwright.core.connection.Fastener;
import org.boltwright.core.geometry.Frame;
import org.boltwright.core.geometry.Vec2;
import org.boltwright.core.geometry.Vec3;
import org.boltwright.core.joint.BasePlate;
import org.boltwright.core.joint.TeeFlange;
import org.boltwright.core.loads.Action;
import org.boltwright.core.loads.LoadCase;
import org.boltwright.core.mechanics.GroupForces;
import org.boltwright.core.mechanics.Loading;
import org.boltwright.core.rules.Place;
import org.boltwright.core.rules.Resistance;
import org.boltwright.core.rules.Sheet;
import org.boltwright.core.units.Area;
import org.boltwright.core.units.Force;
import org.boltwright.core.units.Length;
import org.boltwright.core.units.Moment;
import org.boltwright.core.working.Working;

/** A column base under axial force, moment and shear: 6.2.8. It needs no second ply, as footings are seldom modelled. */
final class Bases {
    private final Job job;
    private final BasePlate base;
    private final Sheet sheet;

    Bases(Job job, BasePlate base) {
        this.job = job;
        this.base = base;
        this.sheet = job.sheet();
    }

    static GroupForces share(Job job, Vec3 force, Vec3 moment) {
        List<Fastener> anchors = job.connection().fasteners();
        return GroupForces.of(
                anchors.stream().map(Fastener::position).toList(),
                anchors.stream()
                        .map(anchor -> Area.ofCircle(anchor.diameter()).mm2())
                        .toList(),
                force,
                moment);
    }

    void rate() {
        double unit = Loading.NOMINAL.newtons();
        Ledger.rate(
                sheet,
                Resistance.Effect.COMPRESSION,
                Loading.NOMINAL,
                ledger -> check(ledger, -unit, Vec2.ZERO, Vec2.ZERO, 0));
        if (base.flange().isPresent()) {
            Ledger.rate(
                    sheet,
                    Resistance.Effect.TENSION,
                    Loading.NOMINAL,
                    ledger -> check(ledger, unit, Vec2.ZERO, Vec2.ZERO, 0));
        }
        base.flange().filter(flange -> flange.ribs().size() > 1).ifPresent(flange -> {
            Vec2 tilt = flange.along().times(EndPlates.UNIT_MOMENT.base());
            Ledger.rate(sheet, Resistance.Effect.MOMENT, EndPlates.UNIT_MOMENT, ledger -> {
                check(ledger, 0, tilt, Vec2.ZERO, 0);
                check(ledger, 0, tilt.negated(), Vec2.ZERO, 0);
            });
        });
        Ledger.rate(sheet, Resistance.Effect.SHEAR, Loading.NOMINAL, ledger -> {
            directions().forEach(way -> check(ledger, 0, Vec2.ZERO, way.times(unit), 0));
            job.figure(
                    "fastener-tension",
                    "Tension resistance of one anchor's steel",
                    Rules.TENSION.source(),
                    Place.WHOLE,
                    BoltTension.resistance(job, 0),
                    "Ft,Rd");
        });
    }

    void check(LoadCase load) {
        Ledger.check(sheet, load, ledger -> {
            if (load.action() instanceof Action.Directed directed) {
                Frame frame = job.connection().frame();
                boolean below = load.part().isPresent()
                        && load.part().equals(base.footing().map(footing -> footing.part()
                                .element()));
                Vec3 force = clean(frame.directionToLocal(directed.force()).times(below ? -1 : 1));
                Vec3 moment = clean(frame.directionToLocal(directed.moment()).times(below ? -1 : 1));
                Vec2 tilt = new Vec2(-moment.y(), moment.x()).times(base.up());
                check(ledger, force.z() * base.up(), tilt, new Vec2(force.x(), force.y()), moment.z());
            } else if (load.action() instanceof Action.Undirected sizes) {
                Vec2 tilt = base.flange()
                        .map(TeeFlange::along)
                        .orElse(Vec2.X)
                        .times(sizes.moment().newtonMm());
                for (Vec2 way : directions()) {
                    check(
                            ledger,
                            sizes.tension().newtons(),
                            tilt,
                            way.times(sizes.shear().newtons()),
                            0);
                    check(
                            ledger,
                            sizes.tension().newtons(),
                            tilt.negated(),
                            way.times(sizes.shear().newtons()),
                            0);
                }
            }
        });
    }

    /** @param tilt the moment, pointing to the side that it lifts */
    private void check(Ledger ledger, double uplift, Vec2 tilt, Vec2 shear, double torsion) {
        double[] anchors = new double[job.count()];
        double level = 0;
        if (uplift < 0) {
            Working w = BaseBearing.whole(job, base).given("N,Ed", new Force(-uplift));
            ledger.put(Rules.BASE, Place.plate(base.plate()), "bearing on the concrete", w, "N,Ed", "Nc,Rd");
            level = -uplift / w.value("Nc,Rd").base();
        }
        if (base.flange().isEmpty()) {
            sheet.notChecked("the welds of " + job.name(base.plate()));
            if (uplift > 0 || tilt.length() > 0) {
                unmodelled(ledger, uplift, tilt, anchors);
            }
        } else {
            TeeFlange given = base.flange().get();
            double moment = tilt.dot(given.along());
            TeeFlange flange = moment < 0 ? given.reversed() : given;
            BentPly ply = new BentPly(job, flange, List.of(flange), Optional.empty());
            double[] rows = new double[flange.rows().size()];
            if (uplift > 0) {
                RowForces forces = new RowForces(List.of(ply), 0);
                forces.sum("Nj,Rd");
                Working w = forces.working().given("N,Ed", new Force(uplift));
                ledger.put(Rules.T_STUB, Place.WHOLE, forces.mode(), w, "N,Ed", "Nj,Rd");
                load(flange, forces, uplift / w.value("Nj,Rd").base(), rows, anchors);
            }
            if (Math.abs(tilt.cross(given.along())) > 0.01 * Math.abs(moment)
                    || (moment != 0 && flange.ribs().size() < 2)) {
                ledger.incomplete(
                        Rules.BASE_MOMENT, Place.WHOLE, "6.2.8.3 takes a moment about the strong axis of an I only");
            }
            if (Math.abs(moment) > 0.01 * tilt.length() && flange.ribs().size() > 1) {
                moment(ledger, ply, uplift, Math.abs(moment), level, rows, anchors);
            }
            PlateWelds.check(job, ledger, ply, new Force(shear.length()), row -> rows[row]);
        }
        BaseShear.check(job, ledger, base, shear, torsion, new Force(Math.max(0, -uplift)), anchors);
    }

    /** Table 6.7, as the forces on the two sides. */
    private void moment(
            Ledger ledger, BentPly ply, double uplift, double moment, double level, double[] rows, double[] anchors) {
        TeeFlange flange = ply.flange();
        List<TeeFlange.Stem> ribs = flange.ribs();
        double pushed = ribs.get(0).faces().middle();
        double axis = (pushed + ribs.get(ribs.size() - 1).faces().middle()) / 2;
        int lowest = IntStream.range(0, rows.length)
                .filter(i -> flange.rows().get(i).at() > axis - 1)
                .findFirst()
                .orElse(rows.length - 1);
        RowForces forces = new RowForces(List.of(ply), lowest);
        double resistance = forces.sum("FT,Rd").newtons();
        if (resistance == 0) {
            throw new Missing("no row of anchors stands next to a web or flange");
        }
        double pulled = forces.rows().stream()
                        .mapToDouble(i -> forces.force(i) * flange.rows().get(i).at())
                        .sum()
                / resistance;
        Limit compression = Limit.least(
                List.of(BaseBearing.flange(job, base, flange), Assembly.flange(job, base.member(), ribs.get(0))));
        Working w = forces.working().include(compression.working());
        w.force("FC,Rd", compression.symbol());
        w.given("M,Ed", new Moment(moment))
                .given("N,Ed", new Force(uplift), "tension positive, on the column's axis")
                .given("zT", Length.ofMm(pulled - axis))
                .given("zC", Length.ofMm(axis - pushed));
        double tension = w.force("FT,Ed", "(M,Ed + N,Ed * zC) / (zT + zC)").newtons();
        double pressure = w.force("FC,Ed", "(M,Ed - N,Ed * zT) / (zT + zC)").newtons();
        if (tension <= 0) {
            w.note("both sides are in compression").given("uN", level, "N,Ed / Nc,Rd of the whole section");
            w.ratio("u", "min(FC,Ed / FC,Rd, uN + M,Ed / (2 * zC * FC,Rd))");
            ledger.putRatio(Rules.BASE_MOMENT, Place.WHOLE, "moment (" + compression.mode() + ")", w);
            return;
        }
        if (pressure < 0) {
            tension = w.note("both sides are in tension")
                    .force("FT,Ed", "N,Ed / 2 + M,Ed / (2 * zT)")
                    .newtons();
        }
        boolean pulls = tension / resistance >= pressure / compression.newtons();
        w.ratio("u", "max(FT,Ed / FT,Rd, FC,Ed / FC,Rd)");
        ledger.putRatio(
                Rules.BASE_MOMENT, Place.WHOLE, "moment (" + (pulls ? forces.mode() : compression.mode()) + ")", w);
        load(flange, forces, tension / resistance, rows, anchors);
    }

    private static void load(TeeFlange flange, RowForces forces, double level, double[] rows, double[] anchors) {
        for (int row : forces.rows()) {
            rows[row] = Math.max(rows[row], level * forces.force(row));
            for (int anchor : flange.rows().get(row).fasteners()) {
                anchors[anchor] = Math.max(anchors[anchor], level * forces.boltForce(row));
            }
        }
    }

    /** The anchors' steel can still be found wanting, but nothing can pass. */
    private void unmodelled(Ledger ledger, double uplift, Vec2 tilt, double[] anchors) {
        if (uplift > 0) {
            List<Double> shares = share(job, Vec3.Z.times(uplift), Vec3.ZERO).axial();
            Arrays.setAll(anchors, shares::get);
            BoltTension.check(job, ledger, i -> new Force(anchors[i]));
        }
        ledger.incomplete(
                tilt.length() > 0 ? Rules.BASE_MOMENT : Rules.PRYING,
                Place.plate(base.plate()),
                "{} bends under uplift or moment, and no T-stub fits its column and anchors",
                job.name(base.plate()));
    }

    private static List<Vec2> directions() {
        return List.of(Vec2.X, Vec2.Y, Vec2.X.negated(), Vec2.Y.negated());
    }

    /** Drops what turning a vector into the connection's frame leaves of a component that was zero. */
    private static Vec3 clean(Vec3 vector) {
        DoubleUnaryOperator keep = part -> Math.abs(part) > 1e-4 * vector.length() ? part : 0;
        return new Vec3(keep.applyAsDouble(vector.x()), keep.applyAsDouble(vector.y()), keep.applyAsDouble(vector.z()));
    }
}
