package org.boltwright.reports.html;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.boltwright.core.units.Quantity;
import org.boltwright.core.units.Ratio;
import org.boltwright.core.units.UnitSystem;
import org.boltwright.core.working.Formula;
import org.boltwright.core.working.Message;
import org.boltwright.core.working.Step;
import org.boltwright.reports.scene.Digest;

/**
 * Words messages and workings for the page. Printing numbers is dear and like joints have like figures, so each is
 * first looked up by a digest of its symbols and values.
 */
final class Wording {
    /** Values that differ only in so many low bits differ by the noise of where a joint stands. */
    private static final int NOISE_BITS = 24;

    private final Store store;
    private final UnitSystem units;
    private final Map<Formula, Integer> formulas = new IdentityHashMap<>();
    private final Map<Long, Integer> workings = new HashMap<>();
    private final Map<Long, Integer> steps = new HashMap<>();
    private final Map<Long, Integer> messages = new HashMap<>();
    /** Templates and arguments, which the page does not need by themselves. */
    private final Map<String, Integer> words = new HashMap<>();

    Wording(Store store, UnitSystem units) {
        this.store = store;
        this.units = units;
    }

    /** The index of its text. */
    int message(Message message) {
        return messages.computeIfAbsent(digest(message), absent -> store.text(message.format(units)));
    }

    /** The index of a list of steps. */
    int working(List<Step> working) {
        long digest = 0;
        for (Step step : working) {
            digest = Digest.mix(digest, digest(step));
        }
        Integer index = workings.get(digest);
        if (index == null) {
            index = store.list(working, step -> steps.computeIfAbsent(digest(step), absent -> step(step)));
            workings.put(digest, index);
        }
        return index;
    }

    private int step(Step step) {
        if (step instanceof Step.Given given) {
            return step(given.symbol(), "", "", units.format(given.value()), given.meaning());
        }
        if (step instanceof Step.Derived derived) {
            String numbers = derived.formula().with(derived.inputs(), units);
            String result = units.format(derived.value());
            return step(
                    derived.symbol(), derived.formula().toString(), numbers.equals(result) ? "" : numbers, result, "");
        }
        return step("", "", "", "", step.format(units));
    }

    private int step(String symbol, String formula, String numbers, String result, String remark) {
        return store.row(
                store.text(symbol), store.text(formula), store.text(numbers), store.text(result), store.text(remark));
    }

    private long digest(Step step) {
        if (step instanceof Step.Given given) {
            return mix(Digest.mix(Digest.mix(1, number(given.symbol())), number(given.meaning())), given.value());
        }
        if (step instanceof Step.Derived derived) {
            int formula = formulas.computeIfAbsent(derived.formula(), absent -> formulas.size());
            long digest = mix(Digest.mix(Digest.mix(2, number(derived.symbol())), formula), derived.value());
            for (int i = 0; i < derived.inputs().size(); i++) {
                digest = mix(digest, derived.inputs().get(i));
            }
            return digest;
        }
        return Digest.mix(3, digest(((Step.Note) step).message()));
    }

    private long digest(Message message) {
        long digest = Digest.mix(4, number(message.template()));
        for (Object argument : message.arguments()) {
            if (argument instanceof Quantity quantity) {
                digest = mix(digest, quantity);
            } else if (argument instanceof Double value) {
                digest = mix(digest, new Ratio(value));
            } else if (argument instanceof Message inner) {
                digest = Digest.mix(digest, digest(inner));
            } else {
                digest = Digest.mix(Digest.mix(digest, -1), number(argument.toString()));
            }
        }
        return digest;
    }

    private int number(String word) {
        Integer number = words.get(word);
        if (number == null) {
            number = words.size();
            words.put(word, number);
        }
        return number;
    }

    private static long mix(long digest, Quantity quantity) {
        long rounded = (Double.doubleToLongBits(quantity.base()) + (1L << (NOISE_BITS - 1))) >>> NOISE_BITS;
        return Digest.mix(digest, (rounded << 8) + quantity.dimension().ordinal());
    }
}
