package org.boltwright.rules.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.boltwright.core.sketch.Sketch.mm;
import static org.boltwright.rules.model.Laps.BOLTS;
import static org.boltwright.rules.model.Laps.LOWER;
import static org.boltwright.rules.model.Laps.UPPER;
import static org.boltwright.rules.model.Laps.faults;
import static org.boltwright.rules.model.Laps.lap;

import java.util.List;
import org.boltwright.core.connection.Hardware;
import org.boltwright.core.sketch.Bore;
import org.boltwright.core.sketch.Fasteners;
import org.boltwright.core.sketch.Piece;
import org.boltwright.core.sketch.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A warning silences what follows from it, but never a fault that has another cause. */
class TwoFindingsTest {
    private static final Piece SUNK = UPPER.moved(0, 0, -1.5);

    private static Piece cover(double from) {
        return Piece.plate("cover", -40, -50, from, 300, 50, from + 10).material("S235");
    }

    /** The upper plate ends at 18.5, and 1.5 of any gap above it comes from its having sunk. */
    @ParameterizedTest
    @CsvSource({"21.5,''", "23.5,grip-gap WARN", "30,grip-gap INCOMPLETE"})
    void aSlightOverlapExplainsOnlyAsMuchOfAGap(double from, String gap) {
        Fasteners bolts = BOLTS.through("lower", "upper", "cover").length(mm(from + 40));
        assertThat(faults(Sketch.of(LOWER, SUNK, cover(from), bolts)))
                .filteredOn(fault -> !fault.equals("ply-overlap WARN"))
                .isEqualTo(gap.isEmpty() ? List.of() : List.of(gap));
    }

    /** The nut sits 21.5 from the head of a bolt 50 long, so it needs a thread of 28.5, or 27 without the overlap. */
    @Test
    void aSlightOverlapExplainsOnlyAsMuchOfANutOnTheShank() {
        assertThat(faults(Sketch.of(LOWER, SUNK, BOLTS.threadLength(mm(27.5))))).containsExactly("ply-overlap WARN");
        assertThat(faults(Sketch.of(LOWER, SUNK, BOLTS.threadLength(mm(20)))))
                .containsExactly("bolt-length FAIL", "ply-overlap WARN");
    }

    /** Grip 20 and the lowest nut, 16, leave less than a pitch of the one length and more than 30 of the other. */
    @ParameterizedTest
    @ValueSource(doubles = {37, 75})
    void aRemarkOnItsLengthDoesNotExcuseABoltItsNut(double length) {
        Fasteners bare = BOLTS.named("second")
                .row(1, mm(0))
                .at(70, 0, 0)
                .length(mm(length))
                .without(Hardware.Role.NUT)
                .without(Hardware.Role.WASHER);
        assertThat(faults(lap(BOLTS.row(1, mm(0)), bare))).containsExactly("missing-nut FAIL", "bolt-length WARN");
    }

    /** The tip ends 0.3 within the nut, which reaches 15 from the axis. */
    @Test
    void aTipThatIsNearlyFlushDoesNotExcuseItsNutAClash() {
        Piece rib = Piece.plate("rib", -40, 11, -100, 110, 19, 0).material("S235");
        assertThat(faults(lap(BOLTS.length(mm(40.7)), rib))).containsExactly("clash FAIL", "bolt-length WARN");
    }

    /** Holes of 22 let an M20 pass 2 out of line. The outer ones are within that of the others, which are 3.2 apart. */
    @ParameterizedTest
    @CsvSource({"cover,upper,lower", "lower,upper,cover"})
    void aHoleThatOnlyNeedsTheBoltMovedDoesNotHideTwoThatBlockIt(String first, String second, String third) {
        Bore normal = Bore.round(mm(22));
        Fasteners bolts = BOLTS.through("lower", "upper", "cover")
                .length(mm(60))
                .holes(first, normal.shifted(1.3, 0))
                .holes(second, normal.shifted(0, 1.6))
                .holes(third, normal.shifted(0, -1.6));
        assertThat(faults(lap(cover(20), bolts))).contains("hole-alignment FAIL");
    }
}
