package org.boltwright.core.result;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import org.boltwright.core.rules.Verdict;

/** The checks of an entry, with their worst status at hand: every report asks for it, some several times. */
final class Checks extends AbstractList<Outcome> implements RandomAccess {
    private final Outcome[] all;
    private final Verdict worst;

    private Checks(List<Outcome> checks) {
        all = checks.toArray(new Outcome[0]);
        Verdict verdict = Verdict.PASS;
        for (Outcome check : all) {
            verdict = verdict.worse(check.status());
        }
        worst = verdict;
    }

    static Checks of(List<Outcome> checks) {
        return checks instanceof Checks known ? known : new Checks(checks);
    }

    /** PASS if there are none. */
    Verdict worst() {
        return worst;
    }

    @Override
    public Outcome get(int index) {
        return all[index];
    }

    @Override
    public int size() {
        return all.length;
    }
}
