package org.boltwright.core.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.boltwright.core.geometry.Blocks.block;
import static org.boltwright.core.geometry.Blocks.level;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** The short cuts that spare a section its overlay, held against JTS's overlay. */
class SectionsTest {
    @Test
    void aMemberDrawnInPiecesHasOneOutline() {
        Solid beam = Solid.union(
                List.of(block(0, 0, 0, 100, 10, 50), block(47, 10, 0, 53, 190, 50), block(0, 190, 0, 100, 200, 50)));
        Geometry cut = beam.section(level(25));
        assertThat(cut).isInstanceOf(Polygon.class);
        assertThat(cut.getNumPoints()).isEqualTo(13);
        assertThat(cut.getArea()).isCloseTo(2 * 1000 + 6 * 180, within(1e-9));
    }

    @Test
    void piecesThatMeetInACornerOnlyStayTwo() {
        Geometry cut = Solid.union(List.of(block(0, 0, 0, 10, 10, 5), block(10, 10, 0, 20, 20, 5)))
                .section(level(1));
        assertThat(cut.getNumGeometries()).isEqualTo(2);
        assertThat(cut.isValid()).isTrue();
    }

    @Test
    void blocksThatTouchOverlapOrStandApartGiveTheirUnion() {
        Random random = new Random(1908);
        for (int round = 0; round < 2000; round++) {
            Frame plane = Frame.of(
                    new Vec3(0, 0, 1),
                    random.nextBoolean() ? Vec3.Z : Vec3.Z.negated(),
                    new Vec3(1, random.nextInt(3), 0));
            List<Solid> pieces = new ArrayList<>();
            for (int i = 2 + random.nextInt(3); i > 0; i--) {
                int x = 10 * random.nextInt(4);
                int y = 10 * random.nextInt(4);
                pieces.add(block(x, y, 0, x + 10 + 10 * random.nextInt(3), y + 10 + 10 * random.nextInt(3), 5));
            }
            Geometry expected = OverlayNGRobust.union(
                    pieces.stream().map(piece -> piece.section(level(1))).toList());
            Geometry cut = Solid.union(pieces).section(plane);
            assertThat(cut.isValid()).as("round %d", round).isTrue();
            assertThat(cut.getArea()).as("round %d", round).isCloseTo(expected.getArea(), within(1e-6));
            assertThat(cut.getLength()).as("round %d", round).isCloseTo(expected.getLength(), within(1e-6));
        }
    }

    @Test
    void openingsThatCrossEachOtherOrTheOutlineGiveAValidSection() {
        List<Vec2> outline = square(0, 0, 100);
        assertSection(List.of(outline, square(10, 10, 20), square(60, 60, 20)), 10_000 - 800);
        assertSection(List.of(outline, square(10, 10, 20), square(20, 20, 20)), 10_000 - 700);
        assertSection(List.of(outline, square(10, 10, 20), square(30, 10, 20)), 10_000 - 800);
        assertSection(List.of(outline, square(90, 40, 20)), 10_000 - 200);
    }

    @Test
    void aFrameHoldsATurnedBox() {
        Frame turned = Frame.of(new Vec3(10, 20, 30), Vec3.Z, new Vec3(3, 4, 0));
        Box box = Frame.WORLD.around(turned, new Vec3(100, 10, 2));
        // Half of 0.6 · 100 + 0.8 · 10, and of 0.8 · 100 + 0.6 · 10.
        assertThat(box.min().distance(new Vec3(10 - 34, 20 - 43, 29))).isLessThan(1e-9);
        assertThat(box.max().distance(new Vec3(10 + 34, 20 + 43, 31))).isLessThan(1e-9);
    }

    private static void assertSection(List<List<Vec2>> profile, double area) {
        Geometry cut = Solids.extrusion(Frame.WORLD, profile, 10).section(level(5));
        assertThat(cut.isValid()).isTrue();
        assertThat(cut.getArea()).isCloseTo(area, within(1e-6));
    }

    private static List<Vec2> square(double x, double y, double side) {
        return List.of(new Vec2(x, y), new Vec2(x + side, y), new Vec2(x + side, y + side), new Vec2(x, y + side));
    }
}
