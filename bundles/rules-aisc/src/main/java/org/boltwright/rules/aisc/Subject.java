package org.boltwright.rules.aisc;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.boltwright.core.collect.Each;
import org.boltwright.core.connection.Connection;
import org.boltwright.core.connection.Fastener;
import org.boltwright.core.connection.Plate;
import org.boltwright.core.geometry.Span;
import org.boltwright.core.joint.BasePlate;
import org.boltwright.core.joint.EndPlate;
import org.boltwright.core.joint.TeeFlange;
import org.boltwright.core.material.FastenerGrade;
import org.boltwright.core.material.SteelStrength;
import org.boltwright.core.mechanics.HoledPlate;
import org.boltwright.core.mechanics.LoadPath;
import org.boltwright.core.rules.Place;
import org.boltwright.core.rules.Sheet;
import org.boltwright.core.units.Length;
import org.boltwright.core.working.Message;

/** One connection under this rule set: its sheet, and what every check looks up about its bolts and plies. */
final class Subject {
    /** Lengths this near, in millimetres, differ by floating point alone. */
    static final double SAME = 1e-7;

    private final Sheet sheet;
    private final Strengths strengths;
    private final List<BoltSize> sizes = new ArrayList<>();
    private final List<Optional<BoltSteel>> bolts = new ArrayList<>();
    private final List<Optional<SteelStrength>> steels = new ArrayList<>();
    private final List<HoledPlate> plates = new ArrayList<>();
    private final List<TeeFlange> tees = new ArrayList<>();
    private final boolean slipCritical;

    /** The last bolt whose hole was assumed, in millimetres, and that hole. */
    private double assumedFor;

    private Length assumed = Length.ZERO;

    Subject(Sheet sheet) {
        this.sheet = sheet;
        this.strengths = new Strengths(sheet.get(Options.METHOD));
        this.slipCritical = Options.slipCritical(sheet);
        Connection connection = sheet.connection();
        Fastener before = null;
        for (Fastener bolt : connection.fasteners()) {
            boolean same = before != null
                    && before.diameter().mm() == bolt.diameter().mm()
                    && before.grade().equals(bolt.grade());
            BoltSize size = same ? sizes.get(sizes.size() - 1) : BoltSize.of(bolt.diameter());
            bolts.add(same ? bolts.get(bolts.size() - 1) : bolt.grade().flatMap(grade -> BoltSteel.of(grade, size)));
            sizes.add(size);
            before = bolt;
        }
        Function<Fastener, Length> normalHole = this::assumedHole;
        for (int i = 0; i < connection.plates().size(); i++) {
            steels.add(SteelStrength.of(connection.plates().get(i).material()));
            plates.add(HoledPlate.of(connection, i, normalHole));
        }
        connection.feature(EndPlate.class).ifPresent(joint -> {
            joint.flange().ifPresent(tees::add);
            joint.support().flange().ifPresent(tees::add);
        });
        connection.feature(BasePlate.class).flatMap(BasePlate::flange).ifPresent(tees::add);
    }

    Sheet sheet() {
        return sheet;
    }

    Connection connection() {
        return sheet.connection();
    }

    Strengths strengths() {
        return strengths;
    }

    Method method() {
        return strengths.method();
    }

    boolean slipCritical() {
        return slipCritical;
    }

    int count() {
        return sizes.size();
    }

    Fastener fastener(int bolt) {
        return connection().fasteners().get(bolt);
    }

    /** Whether two bolts are of one size and grade, in one grip. */
    boolean alike(int one, int other) {
        return fastener(one).diameter().mm() == fastener(other).diameter().mm()
                && fastener(one).grade().equals(fastener(other).grade())
                && Math.abs(grip(one) - grip(other)) < 0.01;
    }

    private double grip(int bolt) {
        Optional<Span> grip = fastener(bolt).grip();
        return grip.isPresent() ? grip.get().length() : 0;
    }

    BoltSize size(int bolt) {
        return sizes.get(bolt);
    }

    BoltSteel bolt(int bolt) {
        return bolts.get(bolt).orElseThrow();
    }

    SteelStrength steel(int plate) {
        return steels.get(plate).orElseThrow();
    }

    HoledPlate plate(int plate) {
        return plates.get(plate);
    }

    String name(int plate) {
        return connection().plates().get(plate).part().element().label();
    }

    /** Whether table J3.1 has a pretension for every bolt. */
    boolean pretensioned() {
        return Each.all(bolts, steel -> steel.orElseThrow().pretension().isPresent());
    }

    List<TeeFlange> tees() {
        return tees;
    }

    /** Whether every ply that the bolts bend is a tee, so that their tension can be judged. */
    boolean bendsTeesOnly(LoadPath path) {
        return Each.all(path.bearingPlates(), plate -> Each.any(tees, tee -> tee.plate() == plate));
    }

    /** The name of a ply that would bear on the bolts, and that one of them misses. */
    Optional<String> missedPly(LoadPath path) {
        return Each.first(
                        path.bearingPlates(),
                        plate -> Each.any(connection().fasteners(), bolt -> bolt.ply(plate)
                                .isEmpty()))
                .map(this::name);
    }

    /** The plates that carry force. */
    List<HoledPlate> plies() {
        return Each.where(plates, plate -> plate.plate().role() == Plate.Role.PLY);
    }

    /** Whether every strength is known; what is not is reported. */
    boolean graded() {
        boolean graded = true;
        for (int i = 0; i < count(); i++) {
            Optional<FastenerGrade> grade = fastener(i).grade();
            if (connection().kind() == Connection.Kind.PINNED
                    ? grade.flatMap(SteelStrength::of).isEmpty()
                    : bolts.get(i).isEmpty()) {
                sheet.lacks(
                        Rules.GRADE,
                        Place.fastener(i),
                        "the fasteners {}",
                        lack(grade.map(FastenerGrade::name), "have"));
                graded = false;
            }
        }
        for (HoledPlate ply : plies()) {
            if (steels.get(ply.index()).isEmpty()) {
                sheet.lacks(
                        Rules.GRADE,
                        Place.plate(ply.index()),
                        "{} {}",
                        name(ply.index()),
                        lack(ply.plate().material().grade(), "has"));
                graded = false;
            }
        }
        return graded;
    }

    private static Message lack(Optional<String> grade, String verb) {
        return grade.map(name -> Message.of(
                        "{} the grade {}, whose strengths are not known; give them in the settings", verb, name))
                .orElseGet(() ->
                        Message.of("{} no grade; state one in the model or give a default in the settings", verb));
    }

    private Length assumedHole(Fastener fastener) {
        if (fastener.kind() == Fastener.Kind.PIN) {
            sheet.assume("pin holes are not modelled and are taken as 1/32 in wider than the pin");
            return fastener.diameter().plus(HoleType.TOLERANCE);
        }
        if (fastener.diameter().mm() != assumedFor) {
            assumedFor = fastener.diameter().mm();
            assumed = BoltSize.of(fastener.diameter()).standardHole();
            sheet.assume("holes are not modelled and are taken as standard holes of {}", assumed);
        }
        return assumed;
    }
}
