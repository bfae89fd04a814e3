package org.boltwright.ifc.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.boltwright.core.geometry.MeshBuilder;
import org.boltwright.core.geometry.Solid;
import org.boltwright.core.geometry.Vec3;
import org.boltwright.ifc.step.Instance;
import org.boltwright.ifc.step.Values;

/** Reads the faces of breps, surface models and face sets into one mesh. */
final class Meshes {
    /** What a face counts for in the size of a shape. */
    private static final long FACE = 6;

    private final Reading reading;
    private final PolyLoops loops;
    private final MeshBuilder mesh;
    private final HandleMap vertices;
    private final Map<Integer, List<Vec3>> edges = new HashMap<>();
    private final double[] xyz = new double[3];

    private Meshes(Reading reading, int expectedFaces) {
        this.mesh = new MeshBuilder(expectedFaces);
        this.vertices = new HandleMap(2 * expectedFaces);
        this.reading = reading;
        this.loops = new PolyLoops(reading);
    }

    static boolean isFaceSet(String type) {
        return type.equals("IFCTRIANGULATEDFACESET")
                || type.equals("IFCPOLYGONALFACESET")
                || type.equals("IFCTRIANGULATEDIRREGULARNETWORK");
    }

    static boolean isMesh(String type) {
        return switch (type) {
            case "IFCFACETEDBREP",
                    "IFCFACETEDBREPWITHVOIDS",
                    "IFCADVANCEDBREP",
                    "IFCADVANCEDBREPWITHVOIDS",
                    "IFCSHELLBASEDSURFACEMODEL",
                    "IFCFACEBASEDSURFACEMODEL",
                    "IFCCLOSEDSHELL",
                    "IFCOPENSHELL",
                    "IFCCONNECTEDFACESET",
                    "IFCFACE",
                    "IFCFACESURFACE",
                    "IFCADVANCEDFACE" -> true;
            default -> isFaceSet(type);
        };
    }

    /** The faces of all these items together; empty if they enclose nothing. */
    static Optional<Solid> read(Reading reading, List<Instance> items) {
        int[] first = isFaceSet(items.get(0).type()) ? new int[0] : faces(items.get(0));
        reading.weigh(FACE * first.length);
        Meshes meshes = new Meshes(reading, first.length);
        List<Solid> voids = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            Instance item = items.get(i);
            if (isFaceSet(item.type())) {
                meshes.faceSet(item);
            } else {
                for (int face : i == 0 ? first : faces(item)) {
                    meshes.face(face);
                }
            }
            if (item.type().endsWith("WITHVOIDS")) {
                for (Instance cavity : item.refs(1)) {
                    Meshes inner = new Meshes(reading, 0);
                    cavity.refs(0).forEach(inner::face);
                    inner.mesh.build().ifPresent(voids::add);
                }
            }
        }
        Optional<Solid> solid = meshes.mesh.build();
        return voids.isEmpty() ? solid : solid.map(whole -> whole.minus(voids));
    }

    /** The handles of the faces of anything but a face set. */
    static int[] faces(Instance item) {
        String type = item.type();
        if (type.contains("BREP")) {
            return item.ref(0).handles(0);
        } else if (type.endsWith("MODEL")) {
            return item.refs(0).stream()
                    .flatMapToInt(shell -> Arrays.stream(shell.handles(0)))
                    .toArray();
        }
        return type.endsWith("SHELL") || type.endsWith("SET") ? item.handles(0) : new int[] {item.handle()};
    }

    private void face(int face) {
        if (!loops.read(face)) {
            face(reading.file.instance(face));
            return;
        }
        for (int i = 0; i < loops.count(); i++) {
            add(vertices(Arrays.copyOfRange(loops.points(), loops.start(i), loops.start(i + 1))), i == 0);
        }
    }

    private void add(int[] loop, boolean first) {
        if (first) {
            mesh.face(loop);
        } else {
            mesh.loop(loop);
        }
    }

    private void face(Instance face) {
        if (!face.is("IFCFACE") && !face.is("IFCFACESURFACE") && !face.is("IFCADVANCEDFACE")) {
            throw Reading.unsupported(face, "a face");
        }
        boolean flat = face.is("IFCFACE") || Surfaces.flat(reading, face.ref(1));
        List<List<Vec3>> curved = new ArrayList<>();
        Values bounds = face.list(0);
        for (int i = 0; i < bounds.size(); i++) {
            Instance bound = bounds.ref(i);
            Instance loop = bound.ref(0);
            boolean polygon = loop.is("IFCPOLYLOOP");
            if (!flat && !polygon) {
                curved.add(edgeLoop(loop));
                continue;
            }
            int[] corners = polygon
                    ? vertices(loop.handles(0))
                    : edgeLoop(loop).stream().mapToInt(mesh::vertex).toArray();
            if (!bound.flag(1, true)) {
                PolyLoops.reverse(corners, 0, corners.length);
            }
            add(corners, i == 0);
        }
        if (!curved.isEmpty()) {
            Strips.cover(reading, face, curved, mesh);
        }
    }

    /** Replaces the handles of points by the indices of their vertices. */
    private int[] vertices(int[] corners) {
        for (int i = 0; i < corners.length; i++) {
            int vertex = vertices.get(corners[i]);
            if (vertex < 0) {
                reading.point(corners[i], xyz, 0);
                vertex = vertex(xyz, 0);
                vertices.put(corners[i], vertex);
            }
            corners[i] = vertex;
        }
        return corners;
    }

    private int vertex(double[] coordinates, int at) {
        double scale = reading.millimetres;
        return mesh.vertex(coordinates[at] * scale, coordinates[at + 1] * scale, coordinates[at + 2] * scale);
    }

    private List<Vec3> edgeLoop(Instance loop) {
        if (!loop.is("IFCEDGELOOP")) {
            throw Reading.unsupported(loop, "a loop");
        }
        List<Vec3> points = new ArrayList<>();
        for (Instance oriented : loop.refs(0)) {
            List<Vec3> edge = new ArrayList<>(
                    edges.computeIfAbsent(oriented.handle(2), handle -> edge(reading.file.instance(handle))));
            if (!oriented.flag(3, true)) {
                Collections.reverse(edge);
            }
            reading.spend(oriented, edge.size());
            points.addAll(edge.subList(1, edge.size()));
        }
        return points;
    }

    private List<Vec3> edge(Instance edge) {
        Vec3 from = reading.point(edge.ref(0), 0);
        Vec3 to = reading.point(edge.ref(1), 0);
        return edge.is("IFCEDGECURVE")
                ? Curves.stretch(reading, edge.ref(2), from, to, edge.flag(3, true))
                : List.of(from, to);
    }

    private void faceSet(Instance set) {
        double[] coordinates = set.ref(0).rows(0, 3);
        reading.weigh(coordinates.length);
        boolean polygons = set.is("IFCPOLYGONALFACESET");
        int lookUp = polygons ? 3 : 4;
        // The first release of IFC4 had indices of normals where later ones have this list.
        int[] renamed = set.list(lookUp).kind(0) == Values.Kind.NUMBER ? set.integers(lookUp) : new int[0];
        int[] added = new int[coordinates.length / 3];
        Arrays.fill(added, -1);
        UnaryOperator<int[]> resolve = loop -> {
            for (int i = 0; i < loop.length; i++) {
                int named = loop[i];
                int point = renamed.length == 0 ? named : named < 1 || named > renamed.length ? 0 : renamed[named - 1];
                if (point < 1 || point > added.length) {
                    throw set.fault("names point " + named + ", which it does not have");
                }
                if (added[point - 1] < 0) {
                    added[point - 1] = vertex(coordinates, 3 * (point - 1));
                }
                loop[i] = added[point - 1];
            }
            return loop;
        };
        if (!polygons) {
            double[] triangles = set.rows(3, 3);
            for (int i = 0; i < triangles.length; i += 3) {
                mesh.face(
                        resolve.apply(new int[] {(int) triangles[i], (int) triangles[i + 1], (int) triangles[i + 2]}));
            }
            return;
        }
        for (int handle : set.handles(2)) {
            Instance face = reading.file.instance(handle);
            mesh.face(resolve.apply(face.integers(0)));
            Values holes = face.list(1);
            for (int i = 0; i < holes.size(); i++) {
                mesh.loop(resolve.apply(holes.integers(i)));
            }
        }
    }
}
