package org.boltwright.rules.esselborn;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.boltwright.core.ironwork.Anchorage;
import org.boltwright.core.material.Material;
import org.boltwright.core.rules.Check;
import org.boltwright.core.rules.Comparison;
import org.boltwright.core.rules.Place;
import org.boltwright.core.rules.Resistance;
import org.boltwright.core.rules.Sheet;
import org.boltwright.core.units.Force;
import org.boltwright.core.units.Quantity;
import org.boltwright.core.units.Unit;
import org.boltwright.core.working.Working;

/** The weight of masonry that holds anchors down. */
final class Counterweight {
    /** An anchor within 15° of the vertical lifts its masonry. */
    private static final double UPRIGHT = Math.cos(Math.toRadians(15));

    private final Sheet sheet;
    private final Anchorage anchorage;
    private final List<Pull> pulls;
    private final List<Integer> everyAnchor;

    Counterweight(Sheet sheet, Anchorage anchorage, List<Pull> pulls) {
        this.sheet = sheet;
        this.anchorage = anchorage;
        this.pulls = pulls;
        this.everyAnchor = IntStream.range(0, sheet.connection().fasteners().size())
                .boxed()
                .toList();
    }

    /** @param drawn whether every anchor plate is in the model */
    void check(boolean drawn) {
        Optional<Force> given = sheet.find(Options.WEIGHT);
        if (given.isPresent()) {
            weight(Place.WHOLE, new Working().given("G", given.get(), "as given"), everyAnchor);
        } else if (!drawn
                || anchorage.plates().stream().anyMatch(plate -> plate.masonry().isEmpty())) {
            sheet.lacks(
                    Rules.WEIGHT,
                    Place.WHOLE,
                    "the masonry that the anchor plate engages is not drawn; set {}",
                    Options.WEIGHT.key());
        } else if (anchorage.outwards().z() < UPRIGHT) {
            sheet.lacks(
                    Rules.WEIGHT,
                    Place.WHOLE,
                    "the anchor does not pull upwards, so no weight holds it; set {} to the force that the masonry resists",
                    Options.WEIGHT.key());
        } else {
            sheet.assume(
                    "an anchor plate engages the modelled masonry within 45° above it, shared with its neighbours; no load on that masonry is counted");
            for (Anchorage.AnchorPlate plate : anchorage.plates()) {
                Working w = new Working();
                List<String> terms = new ArrayList<>();
                for (Anchorage.Engaged engaged : plate.masonry()) {
                    int k = terms.size() + 1;
                    w.given("V" + k, engaged.volume(), "of " + engaged.element().label())
                            .given("γ" + k, unitWeight(engaged.material()));
                    terms.add("V" + k + " * γ" + k);
                }
                w.force("G", String.join(" + ", terms));
                weight(RodPull.placeOf(sheet, plate.element()).withFasteners(plate.fasteners()), w, plate.fasteners());
            }
        }
    }

    private void weight(Place place, Working w, List<Integer> anchors) {
        Force weight = (Force) w.value("G");
        Allowance allowance =
                Allowance.of(Rules.WEIGHT, place, "weight of the masonry engaged", lines -> lines.include(w)
                        .force("Pa", "G"));
        sheet.add(allowance.resistance(Resistance.Effect.TENSION, anchors.size() / (double) everyAnchor.size()));
        for (Pull pull : pulls) {
            Force force = pull.total(anchors);
            Working lines = w.copy().given("P", force, "case " + pull.load().name());
            Force advised = lines.force("G,advised", "1.5 * P");
            Check check = Rules.WEIGHT
                    .check()
                    .at(place)
                    .under(pull.load())
                    .working(lines)
                    .comparing(new Comparison(force, Comparison.Bound.AT_MOST, weight));
            if (!Comparison.atMost(force, weight)) {
                sheet.add(check.fail("the masonry engaged weighs {}, less than the pull of {}", weight, force));
            } else if (!Comparison.atLeast(weight, advised)) {
                sheet.add(check.warn(
                        "the masonry engaged weighs {}; the pull is {}, and 1.5 times that is advised", weight, force));
            } else {
                sheet.add(
                        check.pass("the masonry engaged weighs {}, at least 1.5 times the pull of {}", weight, force));
            }
        }
    }

    private Quantity unitWeight(Material masonry) {
        return sheet.find(Options.UNIT_WEIGHT).orElseGet(() -> {
            boolean concrete = masonry.family() == Material.Family.CONCRETE;
            Quantity weight = Unit.KGF_PER_M3.of(Anchors.ashlar(masonry) ? 2400 : concrete ? 2200 : 1600);
            sheet.assume(
                    "{} weighs {}; the text gives no figure ({})",
                    Anchors.ashlar(masonry) ? "ashlar" : concrete ? "concrete" : "brickwork",
                    weight,
                    Options.UNIT_WEIGHT.key());
            return weight;
        });
    }
}
