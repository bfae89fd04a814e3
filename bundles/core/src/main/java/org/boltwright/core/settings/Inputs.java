package org.boltwright.core.settings;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.boltwright.core.model.Element;
import org.boltwright.core.model.InputException;
import org.boltwright.core.model.Property;
import org.boltwright.core.model.Value;
import org.boltwright.core.units.Ratio;

/**
 * Values that users have set, the strongest first.
 *
 * <p>An entry's key is a setting's whole key or, as in a property set, only its last part. Case, spaces, hyphens and
 * underscores do not count.
 */
public record Inputs(List<Entry> entries) {
    /** The property set in which a model carries them. */
    public static final String PROPERTY_SET = "Boltwright_Input";

    public static final Inputs NONE = new Inputs(List.of());

    private static final Pattern WITH_UNIT = Pattern.compile("([^\\[]+)\\[([^\\]]+)\\]\\s*");

    public Inputs {
        entries = List.copyOf(entries);
    }

    /** The {@value #PROPERTY_SET} of an element. */
    public static Inputs of(Element element) {
        List<Entry> entries = new ArrayList<>();
        for (Property property : element.properties(PROPERTY_SET)) {
            entries.add(entry(property, PROPERTY_SET + " of " + element.ref().label()));
        }
        return entries.isEmpty() ? NONE : new Inputs(entries);
    }

    /** A property may be named like a column of loads, with the unit of its bare number in brackets. */
    private static Entry entry(Property property, String origin) {
        Matcher named = WITH_UNIT.matcher(property.name());
        if (named.matches()
                && property.value() instanceof Value.Amount amount
                && amount.quantity() instanceof Ratio number
                && Double.isFinite(number.base())) {
            String text = BigDecimal.valueOf(number.base()).stripTrailingZeros().toPlainString();
            return new Entry(named.group(1).strip(), new Value.Text(text + " " + named.group(2)), origin);
        }
        return new Entry(named.matches() ? named.group(1).strip() : property.name(), property.value(), origin);
    }

    /** These, and for whatever they leave open the weaker ones. */
    public Inputs over(Inputs weaker) {
        if (entries.isEmpty() || weaker.entries.isEmpty()) {
            return entries.isEmpty() ? weaker : this;
        }
        return new Inputs(Stream.concat(entries.stream(), weaker.entries.stream())
                .distinct()
                .toList());
    }

    /** The entry that sets a setting. */
    public Optional<Entry> entry(Setting<?> setting) {
        for (int i = 0, count = entries.size(); i < count; i++) {
            Entry entry = entries.get(i);
            if (entry.sets(setting)) {
                return Optional.of(entry);
            }
        }
        return Optional.empty();
    }

    /**
     * The value that was set, or else the setting's default.
     *
     * @throws InputException if the value is not one that the setting takes
     */
    public <T> Optional<T> find(Setting<T> setting) {
        Optional<Entry> entry = entry(setting);
        return entry.isPresent() ? Optional.of(entry.get().read(setting)) : setting.fallback();
    }

    /** As {@link #find}, for a setting that has a default. */
    public <T> T get(Setting<T> setting) {
        Optional<T> value = find(setting);
        if (value.isEmpty()) {
            throw new IllegalArgumentException(setting.key() + " has no default");
        }
        return value.get();
    }

    /** Whether two names differ in nothing but case, spaces, hyphens and underscores. */
    public static boolean sameName(String one, String other) {
        int i = skip(one, 0);
        int j = skip(other, 0);
        while (i < one.length() && j < other.length() && one.regionMatches(true, i, other, j, 1)) {
            i = skip(one, i + 1);
            j = skip(other, j + 1);
        }
        return i == one.length() && j == other.length();
    }

    private static int skip(String name, int from) {
        int at = from;
        while (at < name.length() && "_- ".indexOf(name.charAt(at)) >= 0) {
            at++;
        }
        return at;
    }

    /** One value, with the place that it came from in words, such as "office.toml line 4". */
    public record Entry(String key, Value value, String origin) {
        public boolean sets(Setting<?> setting) {
            String whole = setting.key();
            return sameName(key, key.indexOf('.') < 0 ? whole.substring(whole.lastIndexOf('.') + 1) : whole);
        }

        /** @throws InputException if the value is not one that the setting takes */
        public <T> T read(Setting<T> setting) {
            return setting.type()
                    .read(value)
                    .orElseThrow(() -> new InputException(origin + ": " + key + " is \"" + value.text()
                            + "\"; expected " + setting.type().expected()));
        }
    }
}
