package org.boltwright.recognition.steel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.boltwright.core.connection.Outline;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

class FootprintsTest {
    private static final String SQUARE = "(0 0, 10 0, 10 10, 0 10, 0 0)|";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                SQUARE + "(1 1, 9 1, 9 9, 1 9, 1 1), (2 2, 2 8, 8 8, 8 2, 2 2)|28",
                SQUARE + "(8 1, 14 1, 14 9, 8 9, 8 8, 12 8, 12 2, 8 2, 8 1)|4",
                SQUARE + "(20 0, 30 0, 30 10, 20 0)|0",
                SQUARE + "(9 14, 14 9, 14 14, 9 14)|0",
                "(0 0, 10 0, 10 5, 5 5, 5 10, 0 10, 0 0)|(2 2, 8 2, 8 8, 2 8, 2 2)|27",
                "(10 5, 5 5, 5 10, 0 10, 0 0, 10 0, 10 5)|(2 2, 8 2, 8 8, 2 8, 2 2)|27",
                "(0 0, 10 0, 10 10, 0 10, 0 0), (4 4, 4 6, 6 6, 6 4, 4 4)|(5 2, 12 2, 12 8, 5 8, 5 2)|28"
            })
    void measuresWhatLiesOnThePlate(String plate, String print, double area) throws ParseException {
        assertEquals(area, Footprints.areaOn(polygon(print), new Outline(polygon(plate), List.of())), 1e-9);
    }

    private static Polygon polygon(String rings) throws ParseException {
        return (Polygon) new WKTReader().read("POLYGON (" + rings + ")");
    }
}
