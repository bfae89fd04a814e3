package org.boltwright.rules.aisc;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.boltwright.core.collect.Each;
import org.boltwright.core.collect.Memo;
import org.boltwright.core.connection.Connection;
import org.boltwright.core.connection.Fastener;
import org.boltwright.core.connection.Plate;
import org.boltwright.core.loads.Action;
import org.boltwright.core.loads.Level;
import org.boltwright.core.loads.LoadCase;
import org.boltwright.core.material.FastenerGrade;
import org.boltwright.core.material.Material;
import org.boltwright.core.mechanics.Loading;
import org.boltwright.core.rules.Resistance;
import org.boltwright.core.rules.Rule;
import org.boltwright.core.rules.RuleSet;
import org.boltwright.core.rules.Sheet;
import org.boltwright.core.settings.Setting;
import org.boltwright.core.settings.SettingType;
import org.boltwright.core.sketch.Kind;
import org.boltwright.core.units.Force;
import org.boltwright.core.units.Moment;
import org.osgi.service.component.annotations.Component;

/** ANSI/AISC 360-16 for bolted, anchored and pinned steel connections, by LRFD or ASD. */
@Component(service = RuleSet.class)
public final class Aisc360 implements RuleSet {
    private static final Pattern ASTM = Pattern.compile("[AF]\\d{2,4}(-.*)?");
    private static final Memo<String, Optional<Claim>> BY_GRADE = new Memo<>(grade ->
            astm(grade) ? Optional.of(new Claim(Fit.GRADE, "the fasteners are ASTM " + grade)) : Optional.empty());
    private static final Set<Connection.Kind> KINDS =
            EnumSet.of(Connection.Kind.BOLTED, Connection.Kind.ANCHORED, Connection.Kind.PINNED);

    @Override
    public String id() {
        return "aisc-360";
    }

    @Override
    public String title() {
        return "ANSI/AISC 360-16, Specification for Structural Steel Buildings";
    }

    @Override
    public Kind kind() {
        return Kind.CURRENT;
    }

    @Override
    public List<Rule> rules() {
        return Rules.ALL;
    }

    @Override
    public List<Setting<?>> settings() {
        return Options.ALL;
    }

    @Override
    public Optional<Claim> claim(Connection connection) {
        if (beyondScope(connection).isPresent()) {
            return Optional.empty();
        }
        List<FastenerGrade> bolts = connection.grades();
        for (FastenerGrade grade : bolts) {
            Optional<Claim> claim = BY_GRADE.of(grade.name());
            if (claim.isPresent()) {
                return claim;
            }
        }
        // Bolts of another code's grade say more than the steel that they join.
        return connection.plates().stream()
                .flatMap(plate -> plate.material().grade().stream())
                .filter(Aisc360::astm)
                .findFirst()
                .map(steel -> new Claim(bolts.isEmpty() ? Fit.GRADE : Fit.UNITS, "the steel is ASTM " + steel))
                .or(() -> connection.imperial()
                                && !BoltSize.of(connection.fasteners().get(0).diameter())
                                        .metric()
                        ? Optional.of(new Claim(Fit.UNITS, "the model and its bolts are in inches"))
                        : Optional.empty());
    }

    @Override
    public void check(Sheet sheet) {
        Connection connection = sheet.connection();
        Optional<String> beyond = beyondScope(connection);
        if (beyond.isPresent()) {
            sheet.add(Rules.SCOPE.check().incomplete("{}", beyond.get()));
            return;
        }
        Subject subject = new Subject(sheet);
        boolean pinned = connection.kind() == Connection.Kind.PINNED;
        Detailing detailing = new Detailing(subject);
        if (pinned) {
            sheet.add(Rules.SCOPE.check().pass("a pin, to which the spacing and edge rules for bolts do not apply"));
        } else {
            detailing.check();
        }
        listNotChecked(sheet);
        List<Loading> loadings = Loading.all(sheet, subject.method().level());
        if (!subject.graded()) {
            return;
        }
        List<Loading> nominals = Loading.nominal(connection);
        if (Each.any(nominals, nominal -> subject.missedPly(nominal.path()).isPresent())) {
            sheet.notChecked("resistance, because not every bolt passes through every ply");
        } else {
            nominals.forEach(nominal -> resistances(subject, nominal));
        }
        for (Loading loading : loadings) {
            Optional<String> missed = subject.missedPly(loading.path());
            if (missed.isPresent()) {
                sheet.add(Loading.LOAD_PATH
                        .check()
                        .under(loading.load())
                        .incomplete(
                                "not every bolt passes through {}, so the group cannot share the load", missed.get()));
                continue;
            }

            inPlane(subject, loading).forEach(state -> sheet.add(state.finding(loading.load())));
            if (!pinned) {
                Loading onBolts = Eccentricity.onBolts(subject, loading);
                detailing.slots(loading);
                // One bolt is a hinge: the lever arm is then the ply's to carry.
                new BoltTension(
                                subject,
                                subject.count() > 1 ? onBolts : loading,
                                new BoltGroup(subject, onBolts).perBolt())
                        .check();
            } else if (loading.axial().newtons() != 0
                    || loading.bending().length() > 0
                    || loading.unresisted().newtonMm() > 0) {
                sheet.add(Loading.LOAD_PATH
                        .check()
                        .under(loading.load())
                        .incomplete("a pin takes no moment and no force along its axis"));
            }
        }
    }

    private static List<LimitState> inPlane(Subject subject, Loading loading) {
        List<LimitState> states = new ArrayList<>(
                subject.connection().kind() == Connection.Kind.PINNED
                        ? Pin.states(subject, loading)
                        : new BoltGroup(subject, Eccentricity.onBolts(subject, loading)).states());
        states.addAll(Plies.states(subject, Eccentricity.onPlies(subject, loading)));
        return states;
    }

    private static void resistances(Subject subject, Loading nominal) {
        Sheet sheet = subject.sheet();
        for (LimitState state : inPlane(subject, nominal)) {
            sheet.add(state.resistance(Resistance.Effect.SHEAR, Loading.NOMINAL));
        }
        if (!subject.bendsTeesOnly(nominal.path())) {
            return;
        }
        Action pull = new Action.Undirected(Force.ZERO, Loading.NOMINAL, Moment.ZERO);
        for (Loading loading :
                Loading.of(nominal.path(), new LoadCase("nominal", Level.DESIGN, Optional.empty(), pull, ""))) {
            for (LimitState state : new BoltTension(subject, loading, Force.ZERO).states()) {
                sheet.add(state.resistance(Resistance.Effect.TENSION, Loading.NOMINAL));
            }
        }
    }

    private static void listNotChecked(Sheet sheet) {
        List.of("welds", "the members themselves", "fatigue", "fire").forEach(sheet::notChecked);
        if (sheet.connection().kind() == Connection.Kind.ANCHORED) {
            sheet.notChecked("anchorage in the concrete (ACI 318)");
        }
    }

    private static Optional<String> beyondScope(Connection connection) {
        if (!KINDS.contains(connection.kind())) {
            return Optional.of(
                    "AISC 360 chapter J has no rules for a " + SettingType.word(connection.kind()) + " joint");
        }
        if (Each.any(connection.fasteners(), fastener -> fastener.kind() == Fastener.Kind.SCREW)) {
            return Optional.of("AISC 360 has no rules for screws");
        }
        return Each.first(
                        connection.plates(),
                        plate -> plate.role() == Plate.Role.PLY
                                && plate.material().family() != Material.Family.STEEL
                                && plate.material().family() != Material.Family.UNKNOWN)
                .map(plate -> plate.part().element().label() + " is not of steel");
    }

    private static boolean astm(String grade) {
        return ASTM.matcher(grade).matches();
    }
}
