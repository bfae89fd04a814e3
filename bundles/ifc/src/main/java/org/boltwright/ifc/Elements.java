package org.boltwright.ifc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.boltwright.core.collect.Recent;
import org.boltwright.core.model.Element;
import org.boltwright.core.model.ElementRef;
import org.boltwright.ifc.step.EntityNames;
import org.boltwright.ifc.step.Instance;
import org.boltwright.ifc.step.StepFile;
import org.boltwright.ifc.step.Walk;
import org.jspecify.annotations.Nullable;

/** The physical elements of a file, and the readers that they share. */
final class Elements {
    final StepFile file;
    final Relations relations;
    final Properties properties;
    final Materials materials;
    final OwnSets ownSets;
    final Types types;
    final Bodies bodies;
    private final int[] handles;
    private final IfcElement[] inFileOrder;
    private final List<Element> all;

    /** Several questions about one product come in a row. */
    private final Recent<Instance> recent = new Recent<>(5);

    Elements(String model, StepFile file, Relations relations, Properties properties, Bodies bodies) {
        this.file = file;
        this.relations = relations;
        this.properties = properties;
        this.materials = new Materials(file, properties);
        this.ownSets = new OwnSets(file);
        this.types = new Types(file, properties);
        this.bodies = bodies;
        int[] candidates = file.handles(type -> EntityNames.isPhysical(type) || !EntityNames.isKnown(type));
        List<IfcElement> found = new ArrayList<>();
        Map<String, String> texts = new HashMap<>();
        int count = 0;
        Walk walk = file.walk(candidates.clone());
        for (int i = 0; i < walk.size(); i++) {
            int handle = walk.handle(i);
            String type = file.type(handle);
            Instance product = EntityNames.isPhysical(type) ? walk.instance(i) : unknownElement(file, handle);
            if (product != null) {
                ElementRef ref = new ElementRef(
                        model,
                        product.number(),
                        Lenient.text(product, 0),
                        EntityNames.spelt(type),
                        shared(product, 2, texts));
                found.add(new IfcElement(this, handle, ref, shared(product, 3, texts), shared(product, 4, texts)));
                candidates[count++] = handle;
            }
        }
        handles = Arrays.copyOf(candidates, count);
        inFileOrder = found.toArray(new IfcElement[0]);
        found.sort(Comparator.comparingLong(element -> element.ref().number()));
        all = Collections.unmodifiableList(found);
    }

    /** Texts repeat, and each is kept once. */
    private static String shared(Instance product, int attribute, Map<String, String> texts) {
        String text = Lenient.text(product, attribute);
        String known = texts.putIfAbsent(text, text);
        return known == null ? text : known;
    }

    /** A class from a later or extended schema counts if it has a shape and its name does not speak against it. */
    private static @Nullable Instance unknownElement(StepFile file, int handle) {
        String type = file.type(handle);
        for (String word : List.of(
                "OPENING",
                "VOID",
                "FEATURE",
                "SPACE",
                "SPATIAL",
                "ZONE",
                "GRID",
                "ANNOTATION",
                "ALIGNMENT",
                "STRUCTURAL",
                "VIRTUAL")) {
            if (type.contains(word)) {
                return null;
            }
        }
        Instance product = Lenient.instance(file, handle);
        int[] shape = product == null || product.size() < 8 ? new int[0] : Lenient.handles(product, 6);
        return shape.length == 1 && file.type(shape[0]).equals("IFCPRODUCTDEFINITIONSHAPE") ? product : null;
    }

    List<Element> all() {
        return all;
    }

    Instance product(int handle) {
        Instance product = recent.get(handle);
        return product != null ? product : recent.put(handle, file.instance(handle));
    }

    /** In file order. */
    int[] handles() {
        return handles;
    }

    /** Null if the record is no physical element. */
    @Nullable
    IfcElement at(int handle) {
        int at = Arrays.binarySearch(handles, handle);
        return at < 0 ? null : inFileOrder[at];
    }
}
