package org.boltwright.rules.esselborn;

import com.google.common.base.Splitter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boltwright.core.connection.Connection;
import org.boltwright.core.connection.Fastener;
import org.boltwright.core.connection.Plate;
import org.boltwright.core.geometry.Overlay;
import org.boltwright.core.ironwork.Anchorage;
import org.boltwright.core.ironwork.SpecialBolt;
import org.boltwright.core.loads.Action;
import org.boltwright.core.loads.LoadCase;
import org.boltwright.core.material.Material;
import org.boltwright.core.rules.Check;
import org.boltwright.core.rules.Place;
import org.boltwright.core.rules.Resistance;
import org.boltwright.core.rules.Scope;
import org.boltwright.core.rules.Sheet;
import org.boltwright.core.settings.SettingType;
import org.boltwright.core.units.Area;
import org.boltwright.core.units.Force;
import org.boltwright.core.units.Length;
import org.boltwright.core.units.Stress;
import org.boltwright.core.working.Working;
import org.locationtech.jts.geom.Geometry;

/** Anchor rods with their plates and the masonry that holds them, and stone bolts. */
final class Anchors {
    private final Sheet sheet;
    private final Connection connection;
    private final Anchorage anchorage;
    private final Optional<Plate> fixture;
    private final List<Integer> everyAnchor;
    private final List<Pull> pulls;

    Anchors(Sheet sheet, Anchorage anchorage) {
        this.sheet = sheet;
        this.connection = sheet.connection();
        this.anchorage = anchorage;
        this.fixture =
                anchorage.fixture().stream().mapToObj(connection.plates()::get).findFirst();
        this.everyAnchor =
                IntStream.range(0, connection.fasteners().size()).boxed().toList();
        this.pulls = Pull.all(
                sheet, anchorage.outwards(), fixture.map(plate -> plate.part().element()));
    }

    void check() {
        AxialForce.resistance(sheet);
        pulls.forEach(pull -> pull.checkShanks(sheet, "the masonry"));
        new Bolts(sheet).check();
        fixture.ifPresent(this::seat);
        anchorage.plates().forEach(this::plate);
        List<Integer> bare = everyAnchor.stream()
                .filter(i -> anchorage.plates().stream()
                        .noneMatch(plate -> plate.fasteners().contains(i)))
                .toList();
        Optional<Area> stated = bare.isEmpty() ? Optional.empty() : sheet.find(Options.PLATE_AREA);
        bare.forEach(i -> stated.ifPresentOrElse(area -> statedPlate(i, area), () -> withoutPlate(i)));
        if (bare.size() < everyAnchor.size() || stated.isPresent()) {
            new Counterweight(sheet, anchorage, pulls).check(stated.isEmpty());
        }
        sheet.notChecked(
                "the masonry beyond its pressure and weight, and the bending of the plate that the anchors hold down");
    }

    private void plate(Anchorage.AnchorPlate plate) {
        Place place = RodPull.placeOf(sheet, plate.element()).withFasteners(plate.fasteners());
        Material masonry = plate.masonry().stream()
                .map(Anchorage.Engaged::material)
                .findFirst()
                .orElseGet(this::base);
        Optional<Allowance> allowance =
                pressure(place, "pressure of " + plate.element().label() + " on the masonry", plate.area(), masonry);
        allowance.ifPresent(allowed -> hold(allowed, plate.fasteners()));
        allowance.ifPresent(allowed -> asStrongAsRods(place, allowed, plate.fasteners()));
        Working w = rods(plate.fasteners());
        thickness(place, w, plate.round(), plate.thickness(), plate.fasteners());
        Length rim = w.length("δr", "max(0.5 * dz, 20[mm])");
        sheet.add(Limits.customary(
                Rules.PLATE_RIM.check().at(place).working(w), "thickness at the rim", plate.rim(), rim));
    }

    private void statedPlate(int anchor, Area area) {
        Place place = Place.fastener(anchor);
        pressure(place, "pressure of the anchor plate on the masonry", area, base())
                .ifPresent(allowed -> hold(allowed, List.of(anchor)));
        sheet.find(Options.PLATE_THICKNESS)
                .ifPresentOrElse(
                        thickness -> thickness(place, rods(List.of(anchor)), false, thickness, List.of(anchor)),
                        () -> sheet.lacks(
                                Rules.PLATE_THICKNESS,
                                place,
                                "the anchor plate is not drawn; set {}",
                                Options.PLATE_THICKNESS.key()));
    }

    /** The text's thickness makes the plate as strong as the rod, so a rod that is not fully used needs less. */
    private void thickness(Place place, Working rods, boolean round, Length actual, List<Integer> anchors) {
        Working w = rods.copy();
        Length full = w.length("δ", round ? "1.4 * dz" : "1.5 * dz");
        Check check = Rules.PLATE_THICKNESS.check().at(place);
        Optional<Pull> worst = pulls.stream().max(Comparator.comparing(pull -> pull.total(anchors)));
        if (worst.isEmpty()) {
            sheet.add(check.working(w).atLeast("thickness at the centre", actual, full));
            return;
        }
        w.given("P", worst.get().total(anchors), "case " + worst.get().load().name());
        w.note("eq. 32: the rod that this force needs")
                .given("kz", Stress.ofKgfPerCm2(1000), "as in the text's proportions");
        w.length("dz,P", "1.13 * sqrt(P / kz)");
        Length needed = w.length("δ,min", round ? "1.4 * min(dz, dz,P)" : "1.5 * min(dz, dz,P)");
        sheet.add(Limits.atLeast(
                check.working(w).under(worst.get().load()), "thickness at the centre", actual, needed, full));
    }

    /** The core of the one rod that is as strong as these together, as dz. */
    private Working rods(List<Integer> anchors) {
        Fastener largest = anchors.stream()
                .map(connection.fasteners()::get)
                .max(Comparator.comparing(Fastener::diameter))
                .orElseThrow();
        Working w = new Working();
        Threads.core(w, sheet, largest, largest.diameter());
        w.length("dz", "d1");
        if (anchors.size() > 1) {
            sheet.notChecked("the bending of an anchor plate between its several anchors");
        }
        return w;
    }

    /** Eq. 33, which stands in for eq. 31 while the force is unknown. */
    private void asStrongAsRods(Place place, Allowance plate, List<Integer> anchors) {
        if (sheet.scope() == Scope.DETAILING) {
            Force rods =
                    anchors.stream().map(i -> AxialForce.core(sheet, i).force()).reduce(Force.ZERO, Force::plus);
            sheet.add(Rules.PLATE_SIZE
                    .check()
                    .at(place)
                    .working(plate.working())
                    .orWarn("the plate is weaker than its rod")
                    .atLeast("force allowed on the masonry", plate.force(), rods));
        }
    }

    private void withoutPlate(int anchor) {
        Place place = Place.fastener(anchor);
        if (Bolts.form(connection).equals(Optional.of(SpecialBolt.Form.STONE))) {
            bedding(place, connection.fasteners().get(anchor));
        }
        Optional<Force> hold = sheet.find(Options.HOLD);
        if (hold.isPresent()) {
            hold(
                    new Allowance(
                            Rules.HOLD,
                            place,
                            "hold in the masonry",
                            new Working().given("Pa", hold.get(), "as given"),
                            hold.get()),
                    List.of(anchor));
        } else if (pulls.isEmpty() || pulls.stream().anyMatch(Pull::pulls)) {
            sheet.lacks(
                    Rules.HOLD,
                    place,
                    "no anchor plate is drawn, and the text has no figure for a hold without one; set {}, or {} for a plate",
                    Options.HOLD.key(),
                    Options.PLATE_AREA.key());
        }
    }

    private void bedding(Place place, Fastener bolt) {
        Check check = Rules.BEDDING.check().at(place);
        Optional<Options.Bedding> bedding = sheet.find(Options.BEDDING).or(() -> named(bolt));
        if (bedding.isEmpty()) {
            sheet.lacks(
                    Rules.BEDDING, place, "what the stone bolt is set in is not known; set {}", Options.BEDDING.key());
        } else if (bedding.get() == Options.Bedding.SULPHUR) {
            sheet.add(check.fail("the bolt is set in sulphur, which attacks iron; use cement, gypsum or lead"));
        } else {
            sheet.add(check.pass("the bolt is set in {}", SettingType.word(bedding.get())));
        }
    }

    /** The bedding that the bolt's own words name, or the name or material of something that it sits in. */
    private Optional<Options.Bedding> named(Fastener bolt) {
        Set<String> words = Stream.concat(
                        Stream.of(bolt.stated().words()),
                        bolt.plies().stream()
                                .map(ply -> connection.plate(ply).part())
                                .map(part -> part.element().name() + " "
                                        + part.material().stated()))
                .flatMap(text -> Splitter.onPattern("\\P{L}+").splitToStream(text.toLowerCase(Locale.ROOT)))
                .collect(Collectors.toSet());
        BiFunction<Options.Bedding, List<String>, Stream<Options.Bedding>> said = (bedding, names) ->
                words.stream().anyMatch(word -> names.stream().anyMatch(word::startsWith))
                        ? Stream.of(bedding)
                        : Stream.empty();
        return Stream.of(
                        said.apply(Options.Bedding.SULPHUR, List.of("sulphur", "sulfur", "schwefel")),
                        said.apply(Options.Bedding.LEAD, List.of("lead", "blei")),
                        said.apply(Options.Bedding.GYPSUM, List.of("gypsum", "gips")),
                        said.apply(Options.Bedding.CEMENT, List.of("cement", "zement")))
                .flatMap(Function.identity())
                .findFirst();
    }

    /** Eq. 31 for the plate that is held down, where a load presses it on its seat. */
    private void seat(Plate plate) {
        List<Pull> pressing =
                pulls.stream().filter(pull -> pull.pressure().newtons() > 0).toList();
        Place place = RodPull.placeOf(sheet, plate.part().element());
        for (Pull pull : pressing) {
            if (pull.tension().stream().anyMatch(force -> force.newtons() > 0) || hasMoment(pull.load())) {
                sheet.add(Rules.MASONRY
                        .check()
                        .at(place)
                        .under(pull.load())
                        .incomplete(
                                "the text has no rule for the uneven pressure under {} in case {}",
                                plate.part().element().label(),
                                pull.load().name()));
                continue;
            }
            Geometry seated = connection.plates().stream()
                    .filter(other -> other.role() == Plate.Role.BASE)
                    .findFirst()
                    .map(other -> Overlay.intersection(
                            other.outline().shape(), plate.outline().shape()))
                    .orElse(plate.outline().shape());
            sheet.assume(
                    "{} is stiff enough to press evenly on the masonry",
                    plate.part().element().label());
            pressure(
                            place,
                            "pressure of " + plate.part().element().label() + " on the masonry",
                            Area.ofMm2(seated.getArea()),
                            base())
                    .ifPresent(allowed -> sheet.add(allowed.against(pull.pressure(), pull.load())));
        }
    }

    private static boolean hasMoment(LoadCase load) {
        return load.action() instanceof Action.Directed directed
                ? directed.moment().length() > 0
                : ((Action.Undirected) load.action()).moment().newtonMm() != 0;
    }

    private void hold(Allowance allowance, List<Integer> anchors) {
        sheet.add(allowance.resistance(Resistance.Effect.TENSION, anchors.size() / (double) everyAnchor.size()));
        pulls.stream()
                .filter(Pull::pulls)
                .forEach(pull -> sheet.add(allowance.against(pull.asIfEven(anchors), pull.load())));
    }

    private Optional<Allowance> pressure(Place place, String mode, Area area, Material masonry) {
        Optional<Stress> allowed = sheet.find(Options.MASONRY_STRESS);
        if (allowed.isEmpty() && masonry.family() == Material.Family.MASONRY) {
            allowed = Optional.of(Stress.ofKgfPerCm2(ashlar(masonry) ? 20 : 7));
            sheet.assume(
                    "the masonry is {} and allowed {}, the safe end of the text's range ({})",
                    ashlar(masonry) ? "ashlar" : "brick",
                    allowed.get(),
                    Options.MASONRY_STRESS.key());
        } else if (allowed.isEmpty() && masonry.family() == Material.Family.CONCRETE) {
            allowed = Optional.of(Stress.ofKgfPerCm2(7));
            sheet.assume(
                    "the text names no pressure for concrete, which is allowed the {} of its weakest brickwork ({})",
                    allowed.get(),
                    Options.MASONRY_STRESS.key());
        } else if (allowed.isEmpty()) {
            sheet.lacks(
                    Rules.MASONRY,
                    place,
                    "the text has pressures for brick and ashlar, and the base is not known to be either; set {}",
                    Options.MASONRY_STRESS.key());
        }
        return allowed.map(k -> Allowance.of(Rules.MASONRY, place, mode, w -> Equations.pressure(w, area, k)));
    }

    private Material base() {
        return connection.plates().stream()
                .filter(plate -> plate.role() == Plate.Role.BASE)
                .map(Plate::material)
                .findFirst()
                .orElse(Material.UNKNOWN);
    }

    static boolean ashlar(Material masonry) {
        return masonry.grade().equals(Optional.of("ashlar"));
    }
}
