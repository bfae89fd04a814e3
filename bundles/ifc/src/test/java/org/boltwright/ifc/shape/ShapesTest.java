package org.boltwright.ifc.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.boltwright.ifc.shape.Product.PLATE;
import static org.boltwright.ifc.shape.Product.assertVolume;
import static org.boltwright.ifc.shape.Product.body;
import static org.boltwright.ifc.shape.Product.extruded;
import static org.boltwright.ifc.shape.Product.mapped;
import static org.boltwright.ifc.shape.Product.of;

import org.boltwright.core.geometry.Box;
import org.boltwright.core.geometry.Solid;
import org.boltwright.core.geometry.Vec3;
import org.boltwright.core.model.Element;
import org.boltwright.core.model.Shape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which representation is the body, and what becomes of one that cannot be read. */
class ShapesTest {
    private static final String AXIS = "[SHAPEREPRESENTATION $,'Axis','Curve3D',([LINE2 0,0 9000,0])]";
    private static final String BOX = "[SHAPEREPRESENTATION $,'Box','BoundingBox',([BOUNDINGBOX [P 0,0,0],1,2,3])]";
    private static final String STRANGE = "[SECTIONEDSPINE [LINE2 0,0 500,0],(),()]";
    private static final String SAME = "[CARTESIANTRANSFORMATIONOPERATOR3D $,$,[P 0,0,0],$,$]";

    @Test
    void theBodyIsChosenWhereverItStands() {
        assertVolume(new Product(AXIS + "," + BOX + "," + body(PLATE)).solid(), 200_000);
        assertVolume(new Product(AXIS + "," + body(PLATE).replace("'Body'", "$")).solid(), 200_000);
        assertVolume(new Product(body(STRANGE) + "," + body(PLATE).replace("Body", "Body-FallBack")).solid(), 200_000);
    }

    /** A light shape is read for its bounds, a heavy one is not; neither may depend on what has been read before. */
    @ParameterizedTest
    @ValueSource(strings = {"[RECTANGLEPROFILEDEF .AREA.,$,$,200,100]", "[CIRCLEPROFILEDEF .AREA.,$,$,900]"})
    void boundsAreTheSameBeforeAndAfterTheShape(String profile) {
        String turned = "[CARTESIANTRANSFORMATIONOPERATOR3D [D 3,4,0],[D -4,3,0],[P 5,0,0],$,$]";
        Product product = of(mapped(extruded(profile, 10), "[AXIS2PLACEMENT3D [P 0,0,0],$,[D 1,1,0]]", turned));
        Element shapeFirst = product.element();
        Solid solid = ((Shape.Body) shapeFirst.shape()).solid();
        Element boundsFirst = product.element();
        assertThat(boundsFirst.bounds()).isEqualTo(shapeFirst.bounds());
        assertThat(boundsFirst.bounds().orElseThrow().grown(1e-6).contains(solid.bounds()))
                .isTrue();
        assertThat(((Shape.Body) boundsFirst.shape()).solid().bounds()).isEqualTo(solid.bounds());
    }

    @Test
    void aSharedOperatorShiftsByTheScaleOfTheItemThatHoldsIt() {
        String shifted = "[MAPPEDITEM [REPRESENTATIONMAP #11," + body(PLATE) + "],#10]";
        Product product = of(shifted + ","
                        + mapped(shifted, "#11", "[CARTESIANTRANSFORMATIONOPERATOR3D $,$,[P 0,0,0],4,$]"))
                .with("#10=IFCCARTESIANTRANSFORMATIONOPERATOR3D($,$,[P 1000,0,0],$,$);")
                .with("#11=IFCAXIS2PLACEMENT3D([P 0,0,0],$,$);");
        Product.assertBox(product.solid(), 900, -200, 0, 4400, 200, 40);
    }

    @Test
    void curvesAreNoBody() {
        Element weld = new Product(AXIS + "," + body("[GEOMETRICCURVESET ([LINE2 0,0 5,0])]")).element();
        assertThat(weld.shape()).isEqualTo(new Shape.None());
        assertThat(weld.bounds()).isEmpty();
    }

    @Test
    void aBoxAloneTellsOnlyWhere() {
        assertThat(new Product(BOX).unreadable().whereabouts()).contains(new Box(Vec3.ZERO, new Vec3(1, 2, 3)));
    }

    @Test
    void oneUnknownItemSpoilsTheBodyAndSaysWhere() {
        Shape.Unreadable fault = of(PLATE + "," + STRANGE).unreadable();
        assertThat(fault.entityType()).isEqualTo("IfcSectionedSpine");
        assertThat(fault.whereabouts()).contains(new Box(new Vec3(-100, -50, 0), new Vec3(500, 50, 10)));
    }

    @Test
    void anUnknownProfileLiesAroundItsAxis() {
        Shape.Unreadable fault = of(extruded("[CRANERAILFSHAPEPROFILEDEF .AREA.,$,$,80,60]", 5000))
                .unreadable();
        assertThat(fault.whereabouts()).contains(new Box(new Vec3(-80, -80, -80), new Vec3(80, 80, 5080)));
    }

    @Test
    void anOpeningThatCannotBeReadSpoilsItsPart() {
        assertThat(of(PLATE).opened(body(STRANGE)).unreadable().whereabouts()).isPresent();
    }

    @Test
    void itemsStayApartAndUncut() {
        Shape.Body body = (Shape.Body) of(mapped(PLATE + ",[BLOCK [AT 0,0,10],5,5,5]", "[AT 0,0,0]", SAME))
                .opened(body("[BLOCK [AT 0,0,0],10,10,10]"))
                .element()
                .shape();
        assertThat(body.items()).extracting(Solid::volume).containsExactly(200_000.0, 125.0);
        assertThat(body.solid().volume()).isCloseTo(199_125, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "#10=IFCEXTRUDEDAREASOLID(#999,$,[D 0,0,1],10);",
                "#10=IFCEXTRUDEDAREASOLID([CIRCLEPROFILEDEF .AREA.,$,$,0],$,[D 0,0,1],10);",
                "#10=IFCEXTRUDEDAREASOLID([CIRCLEPROFILEDEF .AREA.,$,$,5],$,[D 0,0,0],10);",
                "#10=IFCEXTRUDEDAREASOLID([CIRCLEPROFILEDEF .AREA.,$,$,5],$,[D 0,0,1],1.E300);",
                "#10=IFCEXTRUDEDAREASOLID(#11,$,[D 0,0,1],10);#11=IFCCOMPOSITEPROFILEDEF(.AREA.,$,(#11,#11),$);",
                "#10=IFCSWEPTDISKSOLID(#11,5,$,$,$);#11=IFCCOMPOSITECURVE(([COMPOSITECURVESEGMENT $,.T.,#11]),.F.);",
                "#10=IFCBOOLEANRESULT(.DIFFERENCE.,#10,#10);",
                "#10=IFCBOOLEANRESULT(.UNION.,[SPHERE $,1],#10);",
                "#10=IFCMAPPEDITEM([REPRESENTATIONMAP $,[SHAPEREPRESENTATION $,$,$,(#10,#10)]],$);",
                "#10=IFCTRIANGULATEDFACESET([CARTESIANPOINTLIST3D ((0,0,0))],$,$,((1,2,3)),$);",
                "#10=IFCFACETEDBREP([CLOSEDSHELL ([FACE ([FACEBOUND [POLYLOOP (#997,#998,#999)],.T.])])]);",
                "#10=IFCFACETEDBREP([CLOSEDSHELL ([P 0,0,0])]);"
            })
    void brokenRecordsMakeItUnreadable(String records) {
        assertThat(of("#10").with(records).unreadable().reason()).startsWith("#");
    }

    @Test
    void aCircleOfPlacementsIsUnreadable() {
        Product product = of(PLATE).placed("#10").with("#10=IFCLOCALPLACEMENT([LOCALPLACEMENT #10,$],[AT 0,0,0]);");
        assertThat(product.unreadable().entityType()).isEqualTo("IfcLocalPlacement");
    }

    @Test
    void mapsThatDoubleAtEveryLevelEndAtTheLimit() {
        Product product = of("#50").with("#10=IFCBLOCK($,1,1,1);");
        for (int i = 11; i <= 50; i++) {
            product.with(
                    "#" + i + "=IFCMAPPEDITEM([REPRESENTATIONMAP $," + body("#" + (i - 1) + ",#" + (i - 1)) + "],$);");
        }
        assertThat(product.unreadable().reason()).contains("limit");
    }
}
