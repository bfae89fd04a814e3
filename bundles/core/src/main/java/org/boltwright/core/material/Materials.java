package org.boltwright.core.material;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.boltwright.core.material.Material.Family;
import org.boltwright.core.model.Element;
import org.boltwright.core.model.Property;
import org.boltwright.core.settings.Inputs;
import org.boltwright.core.units.Stress;

/** Reads what the elements of one model are made of. It remembers the texts that it has read, and is thread-safe. */
public final class Materials {
    private static final Set<String> FOUNDATIONS = Set.of("IfcFooting", "IfcPile", "IfcCaissonFoundation");
    private static final Set<String> MASSIVE = Set.of("IfcSlab", "IfcWall", "IfcWallStandardCase");

    private final Inputs settings;
    private final Map<Map.Entry<String, Context>, Material> texts = new ConcurrentHashMap<>();
    private final Map<String, Clues.Name> names = new ConcurrentHashMap<>();
    private final Map<Clues, Material> parts = new ConcurrentHashMap<>();
    private final Map<Clues, Optional<FastenerGrade>> fasteners = new ConcurrentHashMap<>();

    /** The settings give the table of other names and the default grades: see {@link GradeSettings}. */
    public Materials(Inputs settings) {
        this.settings = settings;
    }

    /** The material that a text names, such as "STEEL/S355J2+N" or "Fichte"; of an unknown family if it names none. */
    public static Material named(String text) {
        return MaterialNames.read(text, Context.MATERIAL);
    }

    /** The fastener grade that a text names, such as "8.8", "A325N", "10 K", "Flusseisen" or "S235". */
    public static Optional<FastenerGrade> gradeNamed(String text) {
        return BoltNames.read(text).or(() -> asGrade(named(text)));
    }

    /** "spruce", "pine", "oak" and so on, also for a timber whose grade is a strength class. */
    public static Optional<String> species(Material timber) {
        return TimberNames.species(timber.grade().orElse("") + " " + timber.stated());
    }

    /** The material of a part, with the settings' default grade where the model states none. */
    public Material of(Element part) {
        return of(part, part.properties());
    }

    /** As {@link #of(Element)}, for a caller that holds the part's properties already. */
    public Material of(Element part, List<Property> properties) {
        String ifcClass = part.ref().ifcClass();
        Clues clues = Clues.of(part, properties, massive(ifcClass), names);
        Material material = parts.get(clues);
        material = material != null ? material : parts.computeIfAbsent(clues, this::read);
        if (material.family() == Family.UNKNOWN && FOUNDATIONS.contains(ifcClass)) {
            material = MaterialNames.family(Family.CONCRETE, "");
        }
        // A slab or a wall that tells nothing of itself is hardly of the default steel.
        boolean silent = material.family() == Family.UNKNOWN && MASSIVE.contains(ifcClass);
        return silent ? material : GradeSettings.completed(material, settings);
    }

    /** The grade that the model states for a fastener. Defaults depend on its kind, and are left to the checker. */
    public Optional<FastenerGrade> gradeOf(Element fastener) {
        return gradeOf(fastener, fastener.properties());
    }

    /** As {@link #gradeOf(Element)}, for a caller that holds the fastener's properties already. */
    public Optional<FastenerGrade> gradeOf(Element fastener, List<Property> properties) {
        // The whole of which it is a piece speaks for it, but an assembly's grade is that of its main part.
        return fasteners
                .computeIfAbsent(Clues.of(fastener, properties, false, names), this::readGrade)
                .or(() -> fastener.parent()
                        .filter(whole -> !whole.ref().ifcClass().equals("IfcElementAssembly"))
                        .flatMap(whole -> fasteners.computeIfAbsent(
                                Clues.of(whole, whole.properties(), false, names), this::readGrade)));
    }

    private static boolean massive(String ifcClass) {
        return FOUNDATIONS.contains(ifcClass) || MASSIVE.contains(ifcClass);
    }

    /** The first text that tells a family settles it; the first that tells a grade of that family settles the grade. */
    private Material read(Clues clues) {
        Material found = Material.UNKNOWN;
        for (String text : clues.all()) {
            Context context = !clues.materials().contains(text)
                    ? clues.labels().stream().anyMatch(SteelNames::isSection) ? Context.STEEL_LABEL : Context.LABEL
                    : clues.massive() || found.family() == Family.CONCRETE ? Context.CONCRETE : Context.MATERIAL;
            Material next = GradeSettings.mapped(text, settings)
                    .map(name -> mappedMaterial(name, text))
                    .orElseGet(() ->
                            texts.computeIfAbsent(Map.entry(text, context), key -> MaterialNames.read(text, context)));
            found = merged(found, next);
            if (found.grade().isPresent() && found.family() != Family.TIMBER) {
                break;
            }
        }
        if (found.family() == Family.UNKNOWN && !clues.materials().isEmpty()) {
            found = MaterialNames.family(Family.UNKNOWN, clues.materials().get(0));
        }
        boolean figures = clues.yield().isPresent() || clues.tensile().isPresent();
        if (!figures || !(metal(found.family()) || found.family() == Family.UNKNOWN)) {
            return found;
        }
        return new Material(
                found.family() == Family.UNKNOWN ? Family.STEEL : found.family(),
                found.grade(),
                found.stated(),
                false,
                clues.yield().or(found::yieldStrength),
                clues.tensile().or(found::tensileStrength));
    }

    private static Material mappedMaterial(String name, String text) {
        Material material = named(name);
        return new Material(
                material.family(),
                material.grade().or(() -> material.tensileStrength().map(figure -> text)),
                text,
                false,
                material.yieldStrength(),
                material.tensileStrength());
    }

    private static Material merged(Material found, Material next) {
        if (found.family() == Family.UNKNOWN) {
            return next;
        }
        if (found.family() == Family.TIMBER && next.family() == Family.TIMBER) {
            // Species and strength class often stand in two places, and different rule sets want each.
            boolean better = found.grade().isEmpty()
                    || (!TimberNames.isClass(found.grade().get())
                            && next.grade().filter(TimberNames::isClass).isPresent());
            return new Material(
                    Family.TIMBER,
                    better ? next.grade() : found.grade(),
                    next.grade().isEmpty() ? found.stated() : found.stated() + ", " + next.stated(),
                    false,
                    Optional.empty(),
                    Optional.empty());
        }
        boolean alike = found.family() == next.family() || (found.family() == Family.STEEL && metal(next.family()));
        if (!alike
                || found.grade().isPresent()
                || !(next.grade().isPresent() || next.tensileStrength().isPresent())) {
            return found;
        }
        return new Material(
                next.family(),
                next.grade(),
                next.stated(),
                false,
                found.yieldStrength().or(next::yieldStrength),
                found.tensileStrength().or(next::tensileStrength));
    }

    /** A bolt class anywhere outweighs a steel grade, which exporters give to every element alike. */
    private Optional<FastenerGrade> readGrade(Clues clues) {
        Optional<FastenerGrade> grade = clues.given().flatMap(Materials::gradeNamed);
        for (String text : clues.allOfFastener()) {
            grade = grade.or(() -> GradeSettings.mapped(text, settings).flatMap(Materials::gradeNamed))
                    .or(() -> BoltNames.read(text));
        }
        if (grade.isEmpty()) {
            return asGrade(read(clues));
        }
        FastenerGrade named = grade.get();
        // The strengths of a material describe the bolt only if it is that material which names the grade.
        boolean own = clues.figuresGiven()
                || clues.materials().stream()
                        .anyMatch(text -> BoltNames.read(text).isPresent());
        Optional<Stress> yield = own ? clues.yield() : Optional.empty();
        Optional<Stress> tensile = own ? clues.tensile() : Optional.empty();
        return Optional.of(new FastenerGrade(
                named.name(),
                named.suffix() == FastenerGrade.Suffix.NONE ? suffix(clues, named.name()) : named.suffix(),
                false,
                yield.or(named::yieldStrength),
                tensile.or(named::tensileStrength)));
    }

    /** The material may say "A325" where the name says "A325X". */
    private static FastenerGrade.Suffix suffix(Clues clues, String name) {
        return clues.allOfFastener().stream()
                .flatMap(text -> BoltNames.read(text).stream())
                .filter(grade -> grade.name().equals(name) && grade.suffix() != FastenerGrade.Suffix.NONE)
                .map(FastenerGrade::suffix)
                .findFirst()
                .orElse(FastenerGrade.Suffix.NONE);
    }

    private static Optional<FastenerGrade> asGrade(Material material) {
        return material.grade()
                .or(() -> material.tensileStrength().map(figure -> "steel"))
                .filter(grade -> metal(material.family()))
                .map(grade -> new FastenerGrade(
                        grade, FastenerGrade.Suffix.NONE, false, material.yieldStrength(), material.tensileStrength()));
    }

    static boolean metal(Family family) {
        return family == Family.STEEL
                || family == Family.MILD_IRON
                || family == Family.WROUGHT_IRON
                || family == Family.CAST_IRON;
    }
}
