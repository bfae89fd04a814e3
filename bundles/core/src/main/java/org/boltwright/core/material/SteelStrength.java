package org.boltwright.core.material;

import com.google.common.collect.ImmutableMap;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.boltwright.core.units.Stress;

/** The least strengths that a steel's own standard promises for ordinary thicknesses. */
public record SteelStrength(Stress yield, Stress tensile) {
    private static final Pattern EUROPEAN = Pattern.compile("S(\\d{3})\\D*");

    /** Tensile strengths of EN 10025 by nominal yield strength, for the weakest delivery condition. */
    private static final ImmutableMap<String, Integer> EUROPEAN_TENSILE =
            ImmutableMap.of("235", 360, "275", 410, "355", 470, "420", 520, "450", 550, "460", 540);

    /** The figures that the model or the settings give, or else those of the grade. */
    public static Optional<SteelStrength> of(Material material) {
        return of(material.grade().flatMap(SteelStrength::named), material.yieldStrength(), material.tensileStrength());
    }

    /** As for a part, for a pin or a rod. */
    public static Optional<SteelStrength> of(FastenerGrade grade) {
        return of(named(grade.name()), grade.yieldStrength(), grade.tensileStrength());
    }

    private static Optional<SteelStrength> of(Optional<SteelStrength> table, Optional<Stress> fy, Optional<Stress> fu) {
        if (fy.isEmpty() && fu.isEmpty()) {
            return table;
        }
        return fy.or(() -> table.map(SteelStrength::yield))
                .flatMap(least ->
                        fu.or(() -> table.map(SteelStrength::tensile)).map(most -> new SteelStrength(least, most)));
    }

    private static Optional<SteelStrength> named(String grade) {
        return switch (grade) {
            case "A36", "A709-36", "F1554-36" -> ksi(36, 58);
            case "A53" -> ksi(35, 60);
            // A500 by its round sections, which are the weaker; without a grade, by B.
            case "A500", "A500-B" -> ksi(42, 58);
            case "A500-C" -> ksi(46, 62);
            case "A572-42" -> ksi(42, 60);
            case "A992", "A572-50", "A709-50", "A913-50", "A1085", "A529-50" -> ksi(50, 65);
            case "A588", "A847" -> ksi(50, 70);
            case "A572-55" -> ksi(55, 70);
            case "F1554-55" -> ksi(55, 75);
            case "A572-60", "A913-60" -> ksi(60, 75);
            case "A572-65", "A913-65" -> ksi(65, 80);
            case "A913-70" -> ksi(70, 90);
            case "A449" -> ksi(81, 105);
            case "F1554-105", "A193-B7" -> ksi(105, 125);
            case "A354-BD" -> ksi(130, 150);
            case "St 37" -> named("S235");
            case "St 44" -> named("S275");
            case "St 52" -> named("S355");
            default -> european(grade);
        };
    }

    private static Optional<SteelStrength> european(String grade) {
        Matcher name = EUROPEAN.matcher(grade);
        return !name.matches()
                ? Optional.empty()
                : Optional.ofNullable(EUROPEAN_TENSILE.get(name.group(1)))
                        .map(fu -> new SteelStrength(Stress.ofMpa(Integer.parseInt(name.group(1))), Stress.ofMpa(fu)));
    }

    private static Optional<SteelStrength> ksi(double fy, double fu) {
        return Optional.of(new SteelStrength(Stress.ofKsi(fy), Stress.ofKsi(fu)));
    }
}
