package org.boltwright.core.working;

import java.util.List;
import org.boltwright.core.units.Numbers;
import org.boltwright.core.units.Quantity;
import org.boltwright.core.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/**
 * A sentence whose quantities are printed in the reader's units. Each {@code {}} in the template takes the next
 * argument. Text from a model belongs in the arguments, where nothing interprets it.
 */
public record Message(String template, List<Object> arguments) {
    public Message {
        arguments = List.copyOf(arguments);
    }

    public static Message of(String template, Object... arguments) {
        return new Message(template, List.of(arguments));
    }

    public String format(UnitSystem units) {
        if (arguments.isEmpty()) {
            return template;
        }
        StringBuilder text = new StringBuilder(2 * template.length() + 32);
        int from = 0;
        for (int i = 0, count = arguments.size(); i < count; i++) {
            int gap = template.indexOf("{}", from);
            if (gap < 0) {
                break;
            }
            text.append(template, from, gap).append(format(arguments.get(i), units));
            from = gap + 2;
        }
        return text.append(template, from, template.length()).toString();
    }

    private static String format(Object argument, UnitSystem units) {
        if (argument instanceof String text) {
            return text;
        }
        if (argument instanceof Quantity quantity) {
            return units.format(quantity);
        }
        if (argument instanceof Message message) {
            return message.format(units);
        }
        return argument instanceof Double number ? Numbers.format(number) : argument.toString();
    }

    @Override
    public String toString() {
        return format(UnitSystem.SI);
    }

    /** Sheets compare their assumptions for every connection, and the generated method is slow to start. */
    @Override
    public boolean equals(@Nullable Object object) {
        return this == object
                || (object instanceof Message other
                        && template.equals(other.template)
                        && arguments.equals(other.arguments));
    }

    @Override
    public int hashCode() {
        int hash = template.hashCode();
        for (int i = 0; i < arguments.size(); i++) {
            Object argument = arguments.get(i);
            hash = 31 * hash
                    + (argument instanceof Quantity quantity ? Double.hashCode(quantity.base()) : argument.hashCode());
        }
        return hash;
    }
}
