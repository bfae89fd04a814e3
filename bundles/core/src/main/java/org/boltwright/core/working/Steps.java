package org.boltwright.core.working;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.Objects;
import org.boltwright.core.collect.Each;
import org.boltwright.core.collect.Recent;

/**
 * A finished calculation. A result holds one for each check and prints few, so it keeps only its numbers and shares
 * its symbols and formulas with others of the same form.
 */
final class Steps extends AbstractList<Step> {
    private static final Recent<Lines> FORMS = new Recent<>(10);

    private final Lines form;
    private final double[] values;

    Steps(Lines lines) {
        Lines known = FORMS.get(lines.form());
        this.form = known != null && known.sameForm(lines) ? known : FORMS.put(lines.form(), lines);
        this.values = lines.values();
    }

    Lines after(Lines before) {
        return before.then(form, values);
    }

    @Override
    public int size() {
        return values.length;
    }

    @Override
    public Step get(int index) {
        return form.upTo(Objects.checkIndex(index, size())).last(values);
    }

    @Override
    public Iterator<Step> iterator() {
        return listIterator(0);
    }

    @Override
    public ListIterator<Step> listIterator(int index) {
        List<Step> all = Each.map(Arrays.asList(form.inOrder()), line -> line.last(values));
        return Collections.unmodifiableList(all).listIterator(index);
    }
}
