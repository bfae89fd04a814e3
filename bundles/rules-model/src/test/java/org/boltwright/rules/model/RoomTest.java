package org.boltwright.rules.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.boltwright.core.sketch.Sketch.mm;
import static org.boltwright.rules.model.Laps.BOLTS;
import static org.boltwright.rules.model.Laps.UPPER;
import static org.boltwright.rules.model.Laps.faults;
import static org.boltwright.rules.model.Laps.lap;
import static org.boltwright.rules.model.Laps.only;

import org.boltwright.core.catalogue.Section;
import org.boltwright.core.geometry.Vec3;
import org.boltwright.core.sketch.Fasteners;
import org.boltwright.core.sketch.Form;
import org.boltwright.core.sketch.Piece;
import org.boltwright.core.sketch.Sketch;
import org.boltwright.core.units.Angle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoomTest {
    /** A stiffener along the bolts, its face so far from their axes. */
    private static Piece rib(double y, double from, double to) {
        return Piece.plate("rib", -40, y, from, 110, y + 8, to).material("S235");
    }

    private static Piece lid(double from) {
        return Piece.plate("lid", -40, -50, from, 110, 50, from + 8).material("S235");
    }

    /** The nut reaches 15 from the axis, its washer 18.5, and a socket 22.5. */
    @ParameterizedTest
    @CsvSource({"11,clash FAIL", "13,clash WARN", "17,clash WARN", "20,spanner-room WARN", "22,''"})
    void aRibBesideTheNuts(double distance, String fault) {
        assertThat(String.join(",", faults(lap(BOLTS, rib(distance, -100, 0))))).isEqualTo(fault);
    }

    @Test
    void aHeadNeedsOnlyToBeClear() {
        assertThat(only(lap(BOLTS, rib(11, 20, 120)), "clash FAIL")).isEqualTo("the head clashes with rib by 4 mm");
        assertThat(faults(lap(BOLTS, rib(16, 20, 120)))).isEmpty();
    }

    @Test
    void aHeadOnARootFilletClashes() {
        // The web's face is 5.5 from the middle and the fillet, of radius 27, ends at 32.5.
        Piece beam = Piece.member(
                        "upper", Section.named("HEB300"), new Vec3(-40, 0, 160), new Vec3(900, 0, 160), Vec3.Z)
                .material("S235");
        Piece plate = Piece.plate("lower", -200, -150, 0, 110, 150, 10).material("S235");
        Fasteners bolts = BOLTS.length(mm(60));
        assertThat(only(Sketch.of(plate, beam, bolts.at(0, 27, 10)), "clash FAIL"))
                .startsWith("the head");
        assertThat(faults(Sketch.of(plate, beam, bolts.at(0, 45, 10)))).isEmpty();
    }

    @Test
    void aTipMustNotRunIntoAPart() {
        // The tip is at z = -30.
        assertThat(only(lap(BOLTS, lid(-33)), "clash FAIL")).isEqualTo("the tip clashes with lid by 5 mm");
        assertThat(faults(lap(BOLTS, lid(-39)))).isEmpty();
    }

    @Test
    void aBoltNeedsItsOwnLengthToGoIn() {
        // Shank and head are 62.5 long.
        assertThat(only(lap(BOLTS, lid(70)), "insertion-room WARN")).contains("50 mm from the ply", "other side");
        assertThat(faults(lap(BOLTS, lid(83)))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"-1000,spanner-room WARN", "-100,''"})
    void aNutFarInsideATubeCannotBeReached(double end, String fault) {
        Piece tube = Piece.plate("lower", end, -75, -140, 1000, 75, 10)
                .cut(Form.box(-2000, -65, -130, 2000, 65, 0))
                .material("S235");
        assertThat(String.join(",", faults(Sketch.of(tube, UPPER, BOLTS.grip(20, 0)))))
                .isEqualTo(fault);
    }

    @Test
    void aTubeWithAnInnerWallIsClosedToo() {
        Piece tube = Piece.plate("lower", -1000, -75, -290, 1000, 75, 10)
                .cut(Form.box(-2000, -65, -130, 2000, 65, 0))
                .cut(Form.box(-2000, -65, -280, 2000, 65, -140))
                .material("S235");
        only(Sketch.of(tube, UPPER, BOLTS.grip(20, 0)), "spanner-room WARN");
    }

    @Test
    void nutsOfOneGroupMustNotMeet() {
        only(lap(BOLTS.row(2, mm(25))), "clash FAIL");
        assertThat(faults(lap(BOLTS.row(2, mm(36))))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"25,true", "70,false"})
    void theBoltsInTwoLegsOfACleatMustNotMeet(double height, boolean meet) {
        Sketch upright = lap(BOLTS).turned(Vec3.X, new Angle(Math.PI / 2)).moved(0, -15, -height);
        Sketch both = Sketch.of(
                        Piece.plate("lower", -200, -14, 0, 110, 50, 10).material("S235"),
                        Piece.plate("upper", -40, -14, 10, 300, 50, 20).material("S235"),
                        BOLTS.at(0, 12, 0))
                .with("other", upright);
        assertThat(Laps.findings(both).stream().filter(finding -> finding.rule().equals(Rules.CLASH)))
                .hasSize(meet ? 2 : 0)
                .allMatch(finding -> finding.message().toString().contains("of another bolt"));
    }
}
