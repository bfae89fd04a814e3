package org.boltwright.core.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Splits a heap of faces into connected bodies, and makes each one closed and outward looking. */
final class Components {
    /** Vertices of open surfaces that are this near are one. */
    private static final double WELD = 0.03;

    /** Pairs of bodies are compared, and faces turned one by one, only up to this many. */
    private static final int MANY = 4000;

    private final Shell heap;
    private final int[] root;
    /** Sums over each component's edges that cancel if every edge has a twin, and one that runs the other way. */
    private final long[] unmatched;

    private final long[] unopposed;

    private Components(Shell heap) {
        this.heap = heap;
        this.root = new int[heap.vertexCount()];
        this.unmatched = new long[root.length];
        this.unopposed = new long[root.length];
    }

    static Optional<Solid> solid(Shell heap, Transform placement) {
        Repair.orderLoops(heap);
        Components components = new Components(heap);
        if (!components.connect()) {
            components.weld();
            components.connect();
        }
        List<Shell> closed = new ArrayList<>();
        List<Shell> open = new ArrayList<>();
        components.split(closed, open);
        if (!Repair.close(open, closed)) {
            return Optional.empty();
        }
        return bodies(closed, placement);
    }

    /** Tells whether all components are closed. */
    private boolean connect() {
        for (int vertex = 0; vertex < root.length; vertex++) {
            root[vertex] = vertex;
        }
        Arrays.fill(unmatched, 0);
        Arrays.fill(unopposed, 0);
        int[] corners = heap.corners;
        for (int face = 0; face < heap.faceCount(); face++) {
            int from = heap.loops[heap.faces[face]];
            int first = find(corners[from]);
            for (int i = from + 1; i < heap.loops[heap.faces[face + 1]]; i++) {
                root[find(corners[i])] = first;
            }
        }
        for (int loop = 0; loop + 1 < heap.loops.length; loop++) {
            int a = corners[heap.loops[loop + 1] - 1];
            int component = find(a);
            for (int i = heap.loops[loop]; i < heap.loops[loop + 1]; i++) {
                int b = corners[i];
                if (a != b) {
                    long hash = Repair.scrambled(Repair.edge(a, b));
                    unmatched[component] ^= hash;
                    unopposed[component] += a < b ? hash : -hash;
                }
                a = b;
            }
        }
        for (long sum : unmatched) {
            if (sum != 0) {
                return false;
            }
        }
        return true;
    }

    private int find(int vertex) {
        int at = vertex;
        while (root[at] != at) {
            root[at] = root[root[at]];
            at = root[at];
        }
        return at;
    }

    /** Sorts the vertices of open components along a skew line, on which those that coincide are neighbours. */
    private void weld() {
        double[] xyz = heap.xyz;
        double step = Math.max(WELD, heap.box.size().length() / (1 << 30));
        long[] order = new long[root.length];
        int count = 0;
        for (int v = 0; v < root.length; v++) {
            if (unmatched[find(v)] != 0) {
                double station = 0.4472 * xyz[3 * v] + 0.5477 * xyz[3 * v + 1] + 0.7071 * xyz[3 * v + 2];
                order[count++] = ((long) Math.floor(station / step) << 32) | v;
            }
        }
        Arrays.sort(order, 0, count);
        int[] same = new int[root.length];
        Arrays.setAll(same, vertex -> vertex);
        int kept = 0;
        for (int i = 0; i < count; i++) {
            int v = (int) order[i];
            int oldest = Math.max(0, kept - MANY);
            for (int k = kept - 1; k >= oldest && same[v] == v && (order[i] >> 32) - (order[k] >> 32) <= 1; k--) {
                int w = (int) order[k];
                double x = xyz[3 * v] - xyz[3 * w];
                double y = xyz[3 * v + 1] - xyz[3 * w + 1];
                double z = xyz[3 * v + 2] - xyz[3 * w + 2];
                same[v] = x * x + y * y + z * z <= WELD * WELD ? w : v;
            }
            if (same[v] == v) {
                order[kept++] = order[i];
            }
        }
        for (int i = 0; i < heap.corners.length; i++) {
            heap.corners[i] = same[heap.corners[i]];
        }
    }

    private void split(List<Shell> closed, List<Shell> open) {
        List<Ints> members = new ArrayList<>();
        int[] number = new int[root.length];
        for (int face = 0; face < heap.faceCount(); face++) {
            int component = componentOf(face);
            if (number[component] == 0) {
                members.add(new Ints(members.isEmpty() ? heap.faceCount() : 16));
                number[component] = members.size();
            }
            members.get(number[component] - 1).add(face);
        }
        int[] renumbered = new int[root.length];
        for (Ints faces : members) {
            int component = componentOf(faces.values[0]);
            Ints single = Repair.singleSided(heap, faces);
            boolean whole = single.size == faces.size;
            Shell.Fill fill = whole && unopposed[component] == 0 ? Shell.Fill.NOT_ZERO : Shell.Fill.ODD;
            (whole && unmatched[component] == 0 ? closed : open).add(extract(single, renumbered, fill));
        }
    }

    private int componentOf(int face) {
        return find(heap.corners[heap.loops[heap.faces[face]]]);
    }

    /** Whether the heap is numbered as a shell that is taken from it would be. */
    private boolean numberedByFirstUse() {
        int next = 0;
        for (int vertex : heap.corners) {
            if (vertex > next) {
                return false;
            }
            next += vertex == next ? 1 : 0;
        }
        return next == root.length;
    }

    private Shell extract(Ints members, int[] renumbered, Shell.Fill fill) {
        if (members.size == heap.faceCount() && numberedByFirstUse()) {
            return heap.filled(fill);
        }
        int loopCount = 0;
        int cornerCount = 0;
        for (int i = 0; i < members.size; i++) {
            int face = members.values[i];
            loopCount += heap.faces[face + 1] - heap.faces[face];
            cornerCount += heap.loops[heap.faces[face + 1]] - heap.loops[heap.faces[face]];
        }
        int[] faces = new int[members.size + 1];
        int[] loops = new int[loopCount + 1];
        int[] corners = new int[cornerCount];
        Ints vertices = new Ints();
        int loopAt = 0;
        int cornerAt = 0;
        for (int i = 0; i < members.size; i++) {
            for (int loop = heap.faces[members.values[i]]; loop < heap.faces[members.values[i] + 1]; loop++) {
                for (int k = heap.loops[loop]; k < heap.loops[loop + 1]; k++) {
                    int vertex = heap.corners[k];
                    if (renumbered[vertex] == 0) {
                        vertices.add(vertex);
                        renumbered[vertex] = vertices.size;
                    }
                    corners[cornerAt++] = renumbered[vertex] - 1;
                }
                loops[++loopAt] = cornerAt;
            }
            faces[i + 1] = loopAt;
        }
        double[] xyz = new double[3 * vertices.size];
        for (int i = 0; i < vertices.size; i++) {
            System.arraycopy(heap.xyz, 3 * vertices.values[i], xyz, 3 * i, 3);
        }
        return new Shell(xyz, corners, loops, faces, fill);
    }

    private static Optional<Solid> bodies(List<Shell> shells, Transform placement) {
        List<Solid> outward = new ArrayList<>();
        List<Solid> inward = new ArrayList<>();
        List<Solid> all = new ArrayList<>();
        for (Shell shell : shells) {
            if (shell.fill == Shell.Fill.ODD && shell.faceCount() <= MANY) {
                Repair.orient(shell);
            }
            double volume = shell.volume();
            Vec3 size = shell.box.size();
            if (Math.abs(volume) > 1e-9 * size.dot(size) && shell.faceCount() > 3) {
                if (volume < 0) {
                    shell.turnInsideOut();
                }
                Solid body = new Placed(shell).transformed(placement);
                (volume < 0 ? inward : outward).add(body);
                all.add(body);
            }
        }
        if (!inward.isEmpty() && all.size() <= MANY) {
            // A surface that looks inwards and lies within one that looks outwards is a cavity.
            for (Solid body : outward) {
                List<Solid> cavities =
                        inward.stream().filter(inner -> encloses(body, inner)).toList();
                all.set(all.indexOf(body), body.minus(cavities));
                all.removeAll(cavities);
            }
        }
        return all.isEmpty() ? Optional.empty() : Optional.of(Solid.union(all));
    }

    private static boolean encloses(Solid outer, Solid inner) {
        return outer.bounds().contains(inner.bounds().grown(Solid.TOLERANCE))
                && inner.vertices().stream().limit(16).allMatch(outer::contains);
    }
}
