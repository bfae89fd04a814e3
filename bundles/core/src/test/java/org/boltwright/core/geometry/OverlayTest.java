package org.boltwright.core.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

class OverlayTest {
    @Test
    void aRingThatCrossesItselfStandsForBothItsHalves() throws ParseException {
        Geometry bowTie = new WKTReader().read("POLYGON ((0 0, 10 10, 10 0, 0 10, 0 0))");
        Geometry lowerHalf = new WKTReader().read("POLYGON ((-1 -1, 11 -1, 11 4, -1 4, -1 -1))");

        // Each triangle has an area of 25, of which a corner of 4 by 4 lies below y = 4.
        assertThat(Overlay.intersection(bowTie, lowerHalf).getArea()).isCloseTo(16, within(1e-9));
        assertThat(Overlay.difference(bowTie, lowerHalf).getArea()).isCloseTo(34, within(1e-9));
    }
}
