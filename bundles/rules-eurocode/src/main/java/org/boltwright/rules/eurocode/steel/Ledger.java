package org.boltwright.rules.eurocode.steel;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.boltwright.core.loads.LoadCase;
import org.boltwright.core.rules.Check;
import org.boltwright.core.rules.Place;
import org.boltwright.core.rules.Resistance;
import org.boltwright.core.rules.Rule;
import org.boltwright.core.rules.Sheet;
import org.boltwright.core.units.Quantity;
import org.boltwright.core.units.Ratio;
import org.boltwright.core.working.Message;
import org.boltwright.core.working.Working;

/**
 * Takes each demand with its resistance. Under a load case they become findings. Under a unit load they become the
 * joint's resistances, so that both come from the same checks.
 */
abstract sealed class Ledger {

    /** Runs checks under a load case. What they lack makes the sheet INCOMPLETE. */
    static void check(Sheet sheet, LoadCase load, Consumer<Ledger> checks) {
        Ledger ledger = new Findings(sheet, load);
        try {
            checks.accept(ledger);
        } catch (Missing missing) {
            ledger.incomplete(Rules.DATA, Place.WHOLE, "{}", missing.reason());
        }
    }

    /** Runs checks that are linear in a unit load. If they lack a value there is no resistance, lest a part mislead. */
    static void rate(Sheet sheet, Resistance.Effect effect, Quantity unit, Consumer<Ledger> checks) {
        Resistances ledger = new Resistances(sheet, effect, unit);
        try {
            checks.accept(ledger);
            ledger.found.forEach(sheet::add);
        } catch (Missing missing) {
            sheet.notChecked("resistance, because " + missing.reason());
        }
    }

    /** Holds one symbol of the working against another. */
    abstract void put(Rule rule, Place place, String what, Working working, String demand, String resistance);

    /** Holds the working's {@code u} against one. */
    abstract void putRatio(Rule rule, Place place, String what, Working working);

    abstract void incomplete(Rule rule, Place place, String template, Object... arguments);

    private static final class Findings extends Ledger {
        private final Sheet sheet;
        private final LoadCase load;

        Findings(Sheet sheet, LoadCase load) {
            this.sheet = sheet;
            this.load = load;
        }

        @Override
        void put(Rule rule, Place place, String what, Working working, String demand, String resistance) {
            sheet.add(
                    start(rule, place).working(working).atMost(what, working.value(demand), working.value(resistance)));
        }

        @Override
        void putRatio(Rule rule, Place place, String what, Working working) {
            sheet.add(start(rule, place).working(working).atMost(what, working.value("u"), new Ratio(1)));
        }

        @Override
        void incomplete(Rule rule, Place place, String template, Object... arguments) {
            sheet.add(start(rule, place).incomplete(template, arguments));
        }

        private Check start(Rule rule, Place place) {
            return rule.check().at(place).under(load);
        }
    }

    private static final class Resistances extends Ledger {
        /** A unit load that uses no more than this share of a resistance does so by rounding alone. */
        private static final double NOISE = 1e-9;

        private final Sheet sheet;
        private final Resistance.Effect effect;
        private final Quantity unit;
        private final List<Resistance> found = new ArrayList<>();

        Resistances(Sheet sheet, Resistance.Effect effect, Quantity unit) {
            this.sheet = sheet;
            this.effect = effect;
            this.unit = unit;
        }

        @Override
        void put(Rule rule, Place place, String what, Working working, String demand, String resistance) {
            Quantity needed = working.value(demand);
            if (needed.dimension() == unit.dimension() && Math.abs(needed.base() / unit.base() - 1) < 1e-9) {
                found.add(new Resistance(effect, rule, what, working.value(resistance), place, working.steps()));
            } else if (needed.base() > NOISE * working.value(resistance).base()) {
                scale(rule, place, what, working, "E1 * " + resistance + " / " + demand);
            }
        }

        @Override
        void putRatio(Rule rule, Place place, String what, Working working) {
            if (working.value("u").base() > NOISE) {
                scale(rule, place, what, working, "E1 / u");
            }
        }

        @Override
        void incomplete(Rule rule, Place place, String template, Object... arguments) {
            sheet.notChecked(Message.of(template, arguments).toString());
        }

        private void scale(Rule rule, Place place, String what, Working working, String formula) {
            Working whole = working.copy().given("E1", unit, "the unit load on the joint");
            Quantity value = whole.derive("Rd", unit.dimension(), formula);
            found.add(new Resistance(effect, rule, what, value, place, whole.steps()));
        }
    }
}
