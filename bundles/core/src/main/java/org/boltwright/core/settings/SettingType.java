package org.boltwright.core.settings;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.boltwright.core.collect.Memo;
import org.boltwright.core.model.Value;
import org.boltwright.core.units.Angle;
import org.boltwright.core.units.Area;
import org.boltwright.core.units.Force;
import org.boltwright.core.units.Length;
import org.boltwright.core.units.Moment;
import org.boltwright.core.units.Numbers;
import org.boltwright.core.units.Quantity;
import org.boltwright.core.units.Ratio;
import org.boltwright.core.units.Stress;
import org.boltwright.core.units.Unit;

/**
 * The values that a setting takes.
 *
 * @param expected what they are, in words that follow "expected"
 * @param reader gives nothing for a value that is not one of them
 * @param choices the words that it takes, if it is a choice
 */
public record SettingType<T>(String expected, Function<Value, Optional<T>> reader, List<String> choices) {
    private static final Memo<String, String> WORDS =
            new Memo<>(name -> name.toLowerCase(Locale.ROOT).replace('_', '-'));
    private static final Pattern AMOUNT =
            Pattern.compile("\\s*([-+]?\\d+(?:[.,]\\d+)?(?:[eE][-+]?\\d+)?)\\s*(.*?)\\s*");
    // "1,250" is one and a quarter to some and over a thousand to others.
    private static final Pattern AMBIGUOUS = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");

    public static final SettingType<String> TEXT =
            of("a text", value -> Optional.of(value.text().strip()));
    public static final SettingType<Boolean> FLAG = of("true or false", SettingType::flag);
    public static final SettingType<Length> LENGTH = amount(Length.class, Unit.MM);
    public static final SettingType<Area> AREA = amount(Area.class, Unit.MM2);
    public static final SettingType<Force> FORCE = amount(Force.class, Unit.KN);
    public static final SettingType<Moment> MOMENT = amount(Moment.class, Unit.KNM);
    public static final SettingType<Angle> ANGLE = amount(Angle.class, Unit.DEGREE);
    public static final SettingType<Stress> STRESS = amount(Stress.class, Unit.MPA);

    public static <T> SettingType<T> of(String expected, Function<Value, Optional<T>> reader) {
        return new SettingType<>(expected, reader, List.of());
    }

    /** A pure number or a percentage within limits, which keep a slip of the pen from becoming a safety factor. */
    public static SettingType<Double> number(double least, double most) {
        return of(
                "a number from " + Numbers.format(least) + " to " + Numbers.format(most),
                value -> quantity(value, Unit.ONE).map(Quantity::base).filter(n -> n >= least && n <= most));
    }

    /** A quantity that is not negative; a number without a unit is in {@code bare}. */
    public static <Q extends Quantity> SettingType<Q> amount(Class<Q> type, Unit bare) {
        return of(
                "a " + bare.dimension().label() + " such as \"10 " + bare.symbol() + "\"",
                value -> quantity(value, bare).filter(q -> q.base() >= 0).map(type::cast));
    }

    /** A quantity within limits; a number without a unit is in {@code bare}, as the limits are. */
    public static <Q extends Quantity> SettingType<Q> amount(Class<Q> type, Unit bare, double least, double most) {
        return of(
                "a " + bare.dimension().label() + " from " + Numbers.format(least) + " to " + Numbers.format(most) + " "
                        + bare.symbol(),
                value -> quantity(value, bare)
                        .filter(q -> q.in(bare) >= least * (1 - 1e-9) && q.in(bare) <= most * (1 + 1e-9))
                        .map(type::cast));
    }

    /** One of an enum's constants, written in lower case with hyphens. */
    public static <E extends Enum<E>> SettingType<E> choice(Class<E> type) {
        List<E> constants = List.of(type.getEnumConstants());
        List<String> words = constants.stream().map(SettingType::word).toList();
        return new SettingType<>(
                "one of " + String.join(", ", words),
                value -> constants.stream()
                        .filter(c -> Inputs.sameName(c.name(), value.text()))
                        .findFirst(),
                words);
    }

    /** An enum constant as users read and write it. */
    public static String word(Enum<?> constant) {
        return WORDS.of(constant.name());
    }

    public Optional<T> read(Value value) {
        return reader.apply(value);
    }

    private static Optional<Boolean> flag(Value value) {
        return switch (value.text().strip().toLowerCase(Locale.ROOT)) {
            case "true", "yes", "1" -> Optional.of(true);
            case "false", "no", "0" -> Optional.of(false);
            default -> Optional.empty();
        };
    }

    private static Optional<Quantity> quantity(Value value, Unit bare) {
        Optional<Quantity> quantity;
        if (value instanceof Value.Amount amount) {
            quantity = Optional.of(
                    amount.quantity() instanceof Ratio number ? bare.of(number.value()) : amount.quantity());
        } else {
            Matcher parts = AMOUNT.matcher(value.text());
            if (!parts.matches() || AMBIGUOUS.matcher(parts.group(1)).matches()) {
                return Optional.empty();
            }
            double number = Double.parseDouble(parts.group(1).replace(',', '.'));
            quantity = Unit.parse(parts.group(2)).map(unit -> (unit == Unit.ONE ? bare : unit).of(number));
        }
        return quantity.filter(q -> q.dimension() == bare.dimension() && Double.isFinite(q.base()));
    }
}
