package org.boltwright.core.geometry;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Mends what exporters get wrong in meshes: the order and sense of loops, doubled faces, missing faces. */
final class Repair {
    /** A rim this near to a plane is capped whatever its size. */
    private static final double FLAT = 0.1;

    /** Other rims are capped if they span at most this share of the surface. */
    private static final double SMALL = 0.1;

    private Repair() {}

    static long edge(int a, int b) {
        return ((long) Math.min(a, b) << 32) | Math.max(a, b);
    }

    static long scrambled(long value) {
        long mixed = (value + 1) * 0x9E3779B97F4A7C15L;
        mixed = (mixed ^ (mixed >>> 32)) * 0xBF58476D1CE4E5B9L;
        return mixed ^ (mixed >>> 29);
    }

    /** Puts the largest loop of each face first, and makes the others run against it. */
    static void orderLoops(Shell shell) {
        record Loop(int[] corners, Vec3 area) {}
        for (int face = 0; face < shell.faceCount(); face++) {
            int first = shell.faces[face];
            if (shell.faces[face + 1] - first == 1) {
                continue;
            }
            List<Loop> loops = new ArrayList<>();
            for (int loop = first; loop < shell.faces[face + 1]; loop++) {
                int[] corners = Arrays.copyOfRange(shell.corners, shell.loops[loop], shell.loops[loop + 1]);
                loops.add(new Loop(corners, shell.areaVector(loop, shell.xyz, false)));
            }
            loops.sort(Comparator.comparingDouble(loop -> -loop.area().length()));
            for (int i = 0; i < loops.size(); i++) {
                int[] corners = loops.get(i).corners();
                if (i > 0 && loops.get(i).area().dot(loops.get(0).area()) > 0) {
                    Shell.reverse(corners, 0, corners.length);
                }
                System.arraycopy(corners, 0, shell.corners, shell.loops[first + i], corners.length);
                shell.loops[first + i + 1] = shell.loops[first + i] + corners.length;
            }
        }
    }

    private static List<Vec3> points(Shell shell, int[] corners) {
        List<Vec3> points = new ArrayList<>(corners.length);
        for (int v : corners) {
            points.add(new Vec3(shell.xyz[3 * v], shell.xyz[3 * v + 1], shell.xyz[3 * v + 2]));
        }
        return points;
    }

    /** One of each pair if every face is there twice, as in a surface meant to be seen from both sides. */
    static Ints singleSided(Shell shell, Ints faces) {
        long unpaired = 0;
        for (int i = 0; i < faces.size; i++) {
            unpaired ^= fingerprint(shell, faces.values[i]);
        }
        if (unpaired != 0) {
            return faces;
        }
        Set<Long> seen = new HashSet<>();
        Ints single = new Ints();
        for (int i = 0; i < faces.size; i++) {
            if (seen.add(fingerprint(shell, faces.values[i]))) {
                single.add(faces.values[i]);
            }
        }
        return single;
    }

    private static long fingerprint(Shell shell, int face) {
        long sum = 0;
        for (int i = shell.loops[shell.faces[face]]; i < shell.loops[shell.faces[face + 1]]; i++) {
            sum += scrambled(shell.corners[i]);
        }
        return scrambled(sum);
    }

    /** Adds open surfaces to {@code closed} with caps on. False if one of them is a bent sheet. */
    static boolean close(List<Shell> open, List<Shell> closed) {
        if (open.isEmpty()) {
            return true;
        }
        List<Shell> capped = new ArrayList<>();
        for (Shell shell : open) {
            List<int[]> rims = rims(shell);
            double surface = 0;
            for (int face = 0; face < shell.faceCount(); face++) {
                surface += shell.areaVector(shell.faces[face], shell.xyz, false).length();
            }
            for (int[] rim : rims) {
                List<Vec3> points = points(shell, rim);
                Vec3 area = Face.areaVector(points);
                if (spanned(points) > SMALL * surface
                        && OrientedBox.extent(points, points.get(0), area.unit())
                                        .length()
                                > FLAT) {
                    return false;
                }
            }
            (rims.isEmpty() ? closed : capped)
                    .add(withFaces(shell, shell.xyz, rims.stream().map(List::of).toList()));
        }
        // The inner wall of a tube without end faces is a surface of its own, and must hollow the outer.
        capped.sort(Comparator.comparingDouble(shell -> -shell.box.size().length()));
        int first = closed.size();
        for (Shell shell : capped) {
            int outer = first;
            int last = Math.min(closed.size(), first + 64);
            while (outer < last && !closed.get(outer).box.grown(FLAT).contains(shell.box)) {
                outer++;
            }
            if (outer < last && shell.faceCount() > 3) {
                closed.set(outer, joined(closed.get(outer), shell));
            } else {
                closed.add(shell);
            }
        }
        return true;
    }

    /** The area of a tent from a loop to its middle. */
    private static double spanned(List<Vec3> loop) {
        Vec3 middle = Box.around(loop).centre();
        double area = 0;
        for (int i = 0; i < loop.size(); i++) {
            area += Face.areaVector(List.of(middle, loop.get(i), loop.get((i + 1) % loop.size())))
                    .length();
        }
        return area;
    }

    /** The loops of edges that have no twin, less the cracks where one edge runs along several. */
    private static List<int[]> rims(Shell shell) {
        long[] edges = new long[shell.corners.length];
        for (int loop = 0; loop + 1 < shell.loops.length; loop++) {
            int a = shell.corners[shell.loops[loop + 1] - 1];
            for (int i = shell.loops[loop]; i < shell.loops[loop + 1]; i++) {
                edges[i] = edge(a, shell.corners[i]);
                a = shell.corners[i];
            }
        }
        Map<Integer, Deque<Integer>> neighbours = new TreeMap<>();
        Arrays.sort(edges);
        for (int i = 0; i < edges.length; i++) {
            int a = (int) (edges[i] >> 32);
            int b = (int) edges[i];
            if (i + 1 < edges.length && edges[i + 1] == edges[i]) {
                i++;
            } else if (a != b) {
                neighbours.computeIfAbsent(a, key -> new ArrayDeque<>()).add(b);
                neighbours.computeIfAbsent(b, key -> new ArrayDeque<>()).add(a);
            }
        }
        List<int[]> rims = new ArrayList<>();
        neighbours.forEach((start, onward) -> {
            while (!onward.isEmpty()) {
                Ints rim = new Ints();
                int at = start;
                do {
                    rim.add(at);
                    int next = neighbours.getOrDefault(at, onward).remove();
                    neighbours.getOrDefault(next, onward).remove(at);
                    at = next;
                } while (at != start);
                List<Vec3> points = points(shell, rim.toArray());
                if (Face.areaVector(points).length()
                        > 0.02 * Box.around(points).size().length()) {
                    rims.add(rim.toArray());
                }
            }
        });
        return rims;
    }

    private static Shell joined(Shell shell, Shell other) {
        double[] xyz = Arrays.copyOf(shell.xyz, shell.xyz.length + other.xyz.length);
        System.arraycopy(other.xyz, 0, xyz, shell.xyz.length, other.xyz.length);
        List<List<int[]>> faces = new ArrayList<>();
        for (int face = 0; face < other.faceCount(); face++) {
            List<int[]> loops = new ArrayList<>();
            for (int loop = other.faces[face]; loop < other.faces[face + 1]; loop++) {
                loops.add(Arrays.stream(other.corners, other.loops[loop], other.loops[loop + 1])
                        .map(vertex -> vertex + shell.vertexCount())
                        .toArray());
            }
            faces.add(loops);
        }
        return withFaces(shell, xyz, faces);
    }

    private static Shell withFaces(Shell shell, double[] xyz, List<List<int[]>> more) {
        Ints corners = new Ints();
        Ints loops = new Ints();
        Ints faces = new Ints();
        Arrays.stream(shell.corners).forEach(corners::add);
        Arrays.stream(shell.loops).forEach(loops::add);
        Arrays.stream(shell.faces).forEach(faces::add);
        for (List<int[]> face : more) {
            for (int[] loop : face) {
                Arrays.stream(loop).forEach(corners::add);
                loops.add(corners.size);
            }
            faces.add(loops.size - 1);
        }
        return new Shell(xyz, corners.toArray(), loops.toArray(), faces.toArray(), Shell.Fill.ODD);
    }

    /** Turns over each face that has material in front of it and none behind. */
    static void orient(Shell shell) {
        Solid body = new Placed(shell);
        List<Vec3> vertices = shell.vertices(Affine.IDENTITY);
        for (int f = 0; f < shell.faceCount(); f++) {
            Face face = shell.face(f, vertices, false);
            List<Vec3> corners = face == null ? List.of() : face.triangles();
            if (face != null && !corners.isEmpty()) {
                Vec3 within =
                        corners.get(0).plus(corners.get(1)).plus(corners.get(2)).times(1.0 / 3);
                List<Span> spans = body.along(within, face.normal());
                boolean behind = spans.stream().anyMatch(span -> span.contains(-FLAT));
                boolean inFront = spans.stream().anyMatch(span -> span.contains(FLAT));
                if (inFront && !behind) {
                    shell.turnOver(f);
                }
            }
        }
    }
}
