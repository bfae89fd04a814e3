package org.boltwright.acceptance.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.boltwright.acceptance.support.Cli;
import org.boltwright.checker.Options;
import org.boltwright.core.geometry.Vec3;
import org.boltwright.core.result.Entry;
import org.boltwright.core.rules.Verdict;
import org.boltwright.core.sketch.Piece;
import org.boltwright.core.sketch.Sketch;
import org.boltwright.core.units.Angle;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever is out of place in the example frame, every rule set comes to an end and says something that can be read. */
class MisplacedPartsTest {
    private static final Sketch FRAME = new ExampleFrame().sketch();
    private static final Options OPTIONS = Options.builder()
            .rules("en1993-1-8", "aisc-360", "iabse-1960", "esselborn-1908")
            .set("loads.shear", "60 kN")
            .set("loads.tension", "40 kN")
            .set("loads.level", "design")
            .set("loads.design_factor", "1.4")
            .fixes(false)
            .build();

    static IntStream seeds() {
        // An angle with less section than its holes take, a notch short of the hinge, and two bolts on one axis.
        IntStream rare = IntStream.of(371, 1523, 1893);
        return IntStream.concat(rare, IntStream.range(0, Integer.getInteger("fuzz.frames", 25)));
    }

    private static Sketch shaken(Random random) {
        double reach = List.of(2, 15, 50).get(random.nextInt(3));
        return new Sketch(
                "shaken",
                FRAME.pieces().stream()
                        .map(piece -> random.nextDouble() < 0.25 ? misplaced(piece, reach, random) : piece)
                        .toList());
    }

    private static Piece misplaced(Piece piece, double reach, Random random) {
        Vec3 axis = List.of(Vec3.X, Vec3.Y, Vec3.Z).get(random.nextInt(3));
        double by = random.nextDouble(-reach, reach);
        // The frame is some metres from the origin, so the turn too moves a piece by about so many millimetres.
        return random.nextInt(5) == 0
                ? piece.turned(axis, new Angle(by / 3000))
                : piece.moved(by * axis.x(), by * axis.y(), by * axis.z());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyRuleSetFinishes(int seed) {
        List<Entry> entries =
                Cli.CHECKER.check(shaken(new Random(7919L * seed)), OPTIONS).entries();

        assertThat(entries).isNotEmpty().allSatisfy(entry -> {
            assertThat(entry.findings())
                    .extracting(finding -> finding.message().toString())
                    .noneMatch(message -> message.contains("could not finish") || message.contains("undefined"));
            assertThat(entry.findings())
                    .filteredOn(finding -> finding.status() == Verdict.INCOMPLETE)
                    .extracting(
                            finding -> finding.rule() + " " + finding.place().plate() + " " + finding.message())
                    .doesNotHaveDuplicates();
            assertThat(entry.resistances())
                    .allSatisfy(
                            resistance -> assertThat(resistance.value().base()).isBetween(0.0, 1e15));
        });
    }
}
