package org.boltwright.recognition;

import static org.boltwright.core.sketch.Sketch.mm;
import static org.boltwright.recognition.Joints.circle;
import static org.boltwright.recognition.Joints.connection;
import static org.boltwright.recognition.Joints.drawn;
import static org.boltwright.recognition.Joints.hexagon;
import static org.boltwright.recognition.Joints.holes;
import static org.boltwright.recognition.Joints.lap;
import static org.boltwright.recognition.Joints.number;
import static org.boltwright.recognition.Joints.plies;
import static org.boltwright.recognition.Joints.prism;
import static org.boltwright.recognition.Joints.recognise;
import static org.boltwright.recognition.Joints.revolved;
import static org.boltwright.recognition.Joints.round;
import static org.boltwright.recognition.Joints.shifted;
import static org.boltwright.recognition.Joints.skipped;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boltwright.core.connection.Connection;
import org.boltwright.core.connection.Fastener;
import org.boltwright.core.geometry.Frame;
import org.boltwright.core.geometry.Vec2;
import org.boltwright.core.geometry.Vec3;
import org.boltwright.core.sketch.Contour;
import org.boltwright.core.sketch.Form;
import org.boltwright.core.sketch.Kind;
import org.boltwright.core.sketch.Piece;
import org.boltwright.core.sketch.Sketch;
import org.boltwright.ifc.author.IfcAuthor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** One M20 bolt through the same two plates, drawn as each kind of exporter draws it. */
class DialectsTest {
    private static final Form HEAD = hexagon(30, 12, 24.5);
    private static final Form SHANK = round(20, -38, 12);
    private static final Form WASHER = round(37, -13, -10);
    private static final Form NUT = hexagon(30, -29, -13);
    private static final String SET = "bolt 20 x 50: hexagon head 30, round washer 37, hexagon nut 30";

    private static Piece fastener(Form... forms) {
        return Piece.of("F1", Kind.FASTENER, forms);
    }

    private static Fastener only(Sketch sketch, IfcAuthor.Shapes shapes) {
        Connection connection =
                connection(recognise(IfcAuthor.IFC4.shapes(shapes).text(sketch)));
        assertEquals(1, connection.fasteners().size());
        assertEquals("upper 12, lower 10", plies(connection));
        assertEquals(List.of(), connection.doubts());
        return connection.fasteners().get(0);
    }

    @ParameterizedTest
    @EnumSource
    void holeSolidsWithinTheFastenerGiveTheHoles(IfcAuthor.Shapes shapes) {
        Form slot = prism(Contour.slot(new Vec2(-10, 0), new Vec2(10, 0), mm(22)), -10, 0.1);
        Fastener bolt = only(lap(fastener(round(22, -0.1, 11.9), slot, HEAD, SHANK, WASHER, NUT)), shapes);
        assertEquals(SET, drawn(bolt));
        assertEquals("solid 22, solid 22+20", holes(bolt));
    }

    @Test
    void anOversizeHoleSolidIsNoWasher() {
        Fastener bolt = only(
                lap(fastener(SHANK, round(22, 0, 12), round(50, -10, 0), HEAD, WASHER, NUT)), IfcAuthor.Shapes.SWEPT);
        assertEquals(SET, drawn(bolt));
        assertEquals("solid 22, solid 50", holes(bolt));
    }

    /** Tekla 2026: no size in the attributes, a thick washer, and a head that is wider than the nut. */
    @Test
    void theNameMayBeAllThatStatesTheSize() {
        Piece bolt = fastener(
                        round(16, -43, 12),
                        round(18, 0, 12),
                        round(18, -10, 0),
                        hexagon(25.6, 12, 24.8),
                        round(30, -18, -10),
                        hexagon(24, -31, -18))
                .label("BOLT16*55-7990");
        Piece bare = Piece.of("hole", Kind.FASTENER, shifted(round(32, 0, 12), 200, 0))
                .label("");
        Recognition found = recognise(lap(bolt, bare));
        Fastener fastener = connection(found).fasteners().get(0);
        assertEquals("bolt 16 x 55: hexagon head 25.6, round washer 30, hexagon nut 24", drawn(fastener));
        assertEquals(Optional.of(mm(55)), fastener.stated().length());
        assertEquals(List.of(": holes-only"), skipped(found));
        assertEquals(mm(32), connection(found).otherHoles().get(0).hole().diameter());
    }

    @ParameterizedTest
    @EnumSource
    void aShankMayBeSplitAtItsNut(IfcAuthor.Shapes shapes) {
        Form washer = prism(circle(37), -13, -10, circle(21));
        assertEquals(
                SET, drawn(only(lap(fastener(HEAD, round(20, -10, 12), washer, NUT, round(20, -38, -29))), shapes)));
    }

    @Test
    void aPatternMayBeOrderedByKindOfPiece() {
        Form[] forms = Stream.of(HEAD, SHANK, WASHER, NUT)
                .flatMap(form -> Stream.of(form, shifted(form, 70, 0)))
                .toArray(Form[]::new);
        assertEquals(
                List.of(SET, SET),
                connection(lap(fastener(forms))).fasteners().stream()
                        .map(Joints::drawn)
                        .toList());
    }

    @ParameterizedTest
    @EnumSource(names = {"PROXY", "ACCESSORY", "BEAM", "FASTENER"})
    void piecesMayBeElementsOfTheirOwnWithOneName(Kind kind) {
        Sketch sketch = lap(
                Piece.of("a", kind, HEAD, SHANK).label("BOLT () 0x0"),
                Piece.of("b", kind, WASHER).label("BOLT () 0x0"),
                Piece.of("c", kind, NUT).label("BOLT () 0x0"));
        Fastener bolt = only(sketch, IfcAuthor.Shapes.BREP);
        assertEquals(SET, drawn(bolt));
        assertEquals(sketch.globalId("a"), bolt.element().globalId());
        assertEquals(2, bolt.pieces().size());
    }

    @ParameterizedTest
    @EnumSource(names = {"PROXY", "ACCESSORY", "MEMBER"})
    void aBoltNeedsNoNameIfItHasTheShape(Kind kind) {
        assertEquals(
                SET, drawn(only(lap(Piece.of("X7", kind, HEAD, SHANK, WASHER, NUT)), IfcAuthor.Shapes.TRIANGULATED)));
    }

    @Test
    void headAndShankMayBeTwoElements() {
        Sketch sketch =
                lap(fastener(SHANK), Piece.of("F2", Kind.FASTENER, HEAD), Piece.of("F3", Kind.FASTENER, NUT, WASHER));
        assertEquals(SET, drawn(only(sketch, IfcAuthor.Shapes.SWEPT)));
    }

    @ParameterizedTest
    @EnumSource
    void aBoltMayBeOneRevolvedBody(IfcAuthor.Shapes shapes) {
        Form whole = revolved(
                0, 24.5, 15, 24.5, 15, 12, 10, 12, 10, -10, 18.5, -10, 18.5, -13, 15, -13, 15, -29, 10, -29, 10, -36, 8,
                -38, 0, -38);
        assertEquals(
                "bolt 20 x 50: round head 30, round washer 37, round nut 30",
                drawn(only(lap(fastener(whole)), shapes)));
    }

    @Test
    void aRoundNutAndANarrowWasherAreNoHoles() {
        assertEquals(
                "bolt 20 x 50: hexagon head 30, round nut 30",
                drawn(only(lap(fastener(HEAD, SHANK, round(30, -26, -10))), IfcAuthor.Shapes.SWEPT)));
        assertEquals(
                "bolt 20 x 50: hexagon head 30, round washer 30, hexagon nut 30",
                drawn(only(lap(fastener(HEAD, SHANK, round(30, -13, -10), NUT)), IfcAuthor.Shapes.SWEPT)));
    }

    @Test
    void aBoltMayLackNutAndWasher() {
        assertEquals("bolt 20 x 50: hexagon head 30", drawn(only(lap(fastener(SHANK, HEAD)), IfcAuthor.Shapes.SWEPT)));
    }

    @ParameterizedTest
    @CsvSource({"-38, 12", "-10, 12", "-30, 20"})
    void aBoltMayBeABareCylinder(double from, double to) {
        Connection connection = connection(lap(fastener(round(20, from, to))));
        assertEquals(
                "bolt 20 x " + number(to - from) + ":",
                drawn(connection.fasteners().get(0)));
        assertEquals(2, connection.plates().size());
    }

    @Test
    void aShankMayRunThroughItsHead() {
        assertEquals(SET, drawn(only(lap(fastener(round(20, -38, 24.5), HEAD, WASHER, NUT)), IfcAuthor.Shapes.SWEPT)));
    }

    @Test
    void aThreadMayBeDrawnAtItsCore() {
        Form body = revolved(0, 12, 10, 12, 10, -12, 8.47, -12, 8.47, -38, 0, -38);
        assertEquals(SET, drawn(only(lap(fastener(body, HEAD, WASHER, NUT)), IfcAuthor.Shapes.SWEPT)));
    }

    @Test
    void aThreadMayBeDrawnGrooveByGroove() {
        List<Vec2> corners = new ArrayList<>(List.of(new Vec2(0, 12), new Vec2(10, 12)));
        for (int i = 0; i <= 80; i++) {
            corners.add(new Vec2(i % 2 == 0 ? 10 : 8.5, 2 - 0.5 * i));
        }
        corners.add(new Vec2(0, -38));
        Form body = new Form.Revolution(Frame.WORLD, Contour.polygon(corners));
        assertEquals(SET, drawn(only(lap(fastener(body, HEAD, WASHER, NUT)), IfcAuthor.Shapes.SWEPT)));
    }

    @ParameterizedTest
    @CsvSource({"6", "8", "12"})
    void aCoarseShankHasTheDiameterOfItsCorners(int sides) {
        Form shank = prism(Contour.regular(sides, mm(20 * Math.cos(Math.PI / sides))), -38, 12);
        assertEquals(SET, drawn(only(lap(fastener(shank, HEAD, WASHER, NUT)), IfcAuthor.Shapes.BREP)));
    }

    @Test
    void unevenCornersStillGiveTheAxis() {
        List<Vec2> corners = IntStream.of(0, 20, 45, 85, 120, 160, 200, 215, 230, 270, 310, 340)
                .mapToObj(degrees -> Vec2.at(Math.toRadians(degrees)).times(10))
                .toList();
        Fastener bolt = only(lap(fastener(prism(Contour.polygon(corners), -38, 12), HEAD)), IfcAuthor.Shapes.BREP);
        assertEquals(mm(20), bolt.diameter());
        assertEquals(40, bolt.plies().get(0).edgeDistance().mm(), 0.002);
    }

    @Test
    void aCountersunkHeadCountsTowardsTheLength() {
        Form body = revolved(0, 12, 18, 12, 10, 4, 10, -38, 0, -38);
        assertEquals(
                "bolt 20 x 50: countersunk head 36, round washer 37, hexagon nut 30",
                drawn(only(lap(fastener(body, WASHER, NUT)), IfcAuthor.Shapes.SWEPT)));
    }

    @Test
    void propertiesGiveTheHoleWhereNothingIsDrawn() {
        Piece bolt = fastener(HEAD, SHANK, WASHER, NUT)
                .property("Tekla Bolt", "Bolt hole diameter", mm(24))
                .property("Tekla Bolt", "Slotted hole x", mm(10));
        assertEquals("stated 24+10, stated 24", holes(only(lap(bolt), IfcAuthor.Shapes.SWEPT)));
    }

    @Test
    void aHolesOnlyTwinGivesItsHolesToTheBolt() {
        Piece twin = Piece.of("holes", Kind.FASTENER, round(26, 0.1, 12), round(26, -10, -0.1));
        Recognition found = recognise(lap(fastener(HEAD, SHANK, WASHER, NUT), twin));
        assertEquals("solid 26, solid 26", holes(connection(found).fasteners().get(0)));
        assertEquals(List.of("holes: holes-only"), skipped(found));
    }

    @ParameterizedTest
    @CsvSource({"20, 20", "20.2, 20", "16, 16", "19.05, 19.05"})
    void theDrawnDiameterGivesWayToTheStatedOneOnlyIfTheyAgree(double drawn, double taken) {
        Piece bolt = fastener(HEAD, round(drawn, -38, 12)).property("", "NominalDiameter", mm(20));
        assertEquals(mm(taken), only(lap(bolt), IfcAuthor.Shapes.SWEPT).diameter());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Tapbout M20x50|20|50",
                "Болт М20×50|20|50",
                "M20x1.5x50|20|50",
                "BOLTM20*50|20|50",
                "BOLT (A) 20x44.4|20|44.4",
                "D=3/4 L=1 3/4 Site A325N|19.05|44.45",
                "Bolt 3/4x2\"|19.05|50.8"
            })
    void namesGiveSizes(String name, double diameter, double length) {
        Fastener bolt = only(lap(fastener(HEAD, round(diameter, -38, 12)).label(name)), IfcAuthor.Shapes.SWEPT);
        assertEquals(diameter, bolt.stated().diameter().orElseThrow().mm(), 1e-3);
        assertEquals(length, bolt.stated().length().orElseThrow().mm(), 1e-3);
    }

    @Test
    void whatIsNoFastenerIsSkippedWithItsReason() {
        Form[] stud = {shifted(round(19, 12, 102), 200, 0), shifted(round(32, 102, 112), 200, 0)};
        Recognition found = recognise(lap(
                Piece.of("by shape", Kind.FASTENER, stud),
                Piece.of("Shear stud", Kind.FASTENER, hexagon(30, 100, 112), round(19, 12, 100)),
                Piece.of("cube", Kind.FASTENER, Form.box(500, 0, 0, 626, 126, 126)),
                Piece.of("stray", Kind.FASTENER, shifted(NUT, 0, 900)),
                Piece.of(
                        "odd",
                        Kind.FASTENER,
                        shifted(prism(Contour.polygon(0, 0, 90, 0, 90, 9, 9, 9, 0, 70), 0, 40), 0, 500)),
                Piece.of("unwanted", Kind.FASTENER, shifted(SHANK, 70, 0)).input("Kind", "ignore"),
                Piece.weld("seam", mm(4), new Vec3(115, -50, 0), new Vec3(115, 50, 0), Vec3.X, Vec3.Z.negated())));
        assertEquals(List.of(), found.connections());
        assertEquals(
                List.of(
                        "Shear stud: shear stud",
                        "by shape: shear stud",
                        "cube: marker box",
                        "odd: no shank in its shape",
                        "seam: weld",
                        "stray: nut or washer on no fastener",
                        "unwanted: ignored by its input"),
                skipped(found));
    }

    @Test
    void aRoundBarIsNoFastenerForCrossingPlates() {
        Recognition found = recognise(lap(Piece.of("rail", Kind.MEMBER, round(20, -300, 300))));
        assertEquals(List.of(), found.connections());
        assertEquals(List.of(), found.skipped());
    }

    @Test
    void boltsOfOneNameKeepTheirOwnGradesAndInputs() {
        List<UnaryOperator<Piece>> differences = List.of(
                bolt -> bolt.material("8.8"),
                bolt -> bolt.material("10.9"),
                bolt -> bolt.property("Bolt", "Grade", "4.6"),
                bolt -> bolt.property("Bolt", "Grade", "5.6"),
                bolt -> bolt.input("Grade", "6.8"),
                bolt -> bolt.input("Grade", "6.8"));
        Sketch sketch = lap();
        for (int i = 0; i < differences.size(); i++) {
            sketch = sketch.with(differences
                    .get(i)
                    .apply(Piece.of("F" + i, Kind.FASTENER, HEAD, SHANK, WASHER, NUT)
                            .label("Bolt")
                            .moved(i % 3 * 40 - 40, i / 3 * 40 - 20, 0)));
        }
        Connection connection = connection(sketch);
        assertEquals(
                List.of("10.9", "4.6", "5.6", "6.8", "6.8", "8.8"),
                connection.fasteners().stream()
                        .map(bolt -> bolt.grade().orElseThrow().name())
                        .sorted()
                        .toList());
    }
}
