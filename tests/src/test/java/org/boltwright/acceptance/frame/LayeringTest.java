package org.boltwright.acceptance.frame;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;

/** Which bundle may use which. */
class LayeringTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(location -> !location.contains("/org/boltwright/acceptance/"))
            .importPackages("org.boltwright");

    @Test
    void bundlesUseOnlyTheLayersBelowThem() {
        var layers = layeredArchitecture().consideringOnlyDependenciesInAnyPackage("org.boltwright..");
        for (String name : "core ifc ifcopenshell recognition rules reports checker design cli".split(" ")) {
            layers = layers.layer(name).definedBy("org.boltwright." + name + "..");
        }
        for (String name : "ifc ifcopenshell recognition rules reports".split(" ")) {
            layers = layers.whereLayer(name).mayOnlyAccessLayers("core");
        }
        layers.whereLayer("core")
                .mayNotAccessAnyLayer()
                .whereLayer("checker")
                .mayOnlyAccessLayers("core", "ifc", "recognition")
                .whereLayer("design")
                .mayOnlyAccessLayers("core", "ifc", "checker")
                .whereLayer("cli")
                .mayOnlyAccessLayers("core", "checker", "design")
                .check(PRODUCT);
    }

    @Test
    void ruleSetsDoNotKnowEachOther() {
        slices().matching("org.boltwright.rules.(*)..")
                .should()
                .notDependOnEachOther()
                .check(PRODUCT);
    }

    @Test
    void onlyItsOwnBundleUsesTheAgplBindings() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.boltwright.ifcopenshell..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.ifcopenshell..", "org.bimserver..")
                .check(PRODUCT);
    }

    @Test
    void shapesAreOverlaidOnlyInWaysThatCannotThrow() {
        noClasses()
                .should()
                .callMethodWhere(target(owner(assignableTo(Geometry.class)))
                        .and(target(nameMatching("intersection|difference|symDifference|union"))))
                .check(PRODUCT);
    }

    @Test
    void nothingButMainEndsTheHostsProcess() {
        noClasses()
                .that()
                .doNotHaveFullyQualifiedName("org.boltwright.cli.Main")
                .should()
                .callMethod(System.class, "exit", int.class)
                .orShould()
                .callMethod(Runtime.class, "halt", int.class)
                .check(PRODUCT);
    }
}
