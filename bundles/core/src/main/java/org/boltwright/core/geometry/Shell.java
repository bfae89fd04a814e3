package org.boltwright.core.geometry;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The closed surface of one body, in flat arrays. Face f has the loops from {@code faces[f]} up to {@code faces[f +
 * 1]}, the outer one first; loop l has the vertices named in {@code corners} from {@code loops[l]} up to {@code loops[l
 * + 1]}. It is changed only while it is built.
 */
final class Shell {
    /** Which winding numbers are material. */
    enum Fill {
        /** For surfaces of our own making, whose faces are known to look outwards. */
        POSITIVE,
        /** For faces that agree with their neighbours about which side is out. */
        NOT_ZERO,
        /** For faces that do not. */
        ODD;

        boolean fills(int winding) {
            return this == POSITIVE ? winding > 0 : this == NOT_ZERO ? winding != 0 : (winding & 1) != 0;
        }
    }

    final double[] xyz;
    final int[] corners;
    final int[] loops;
    final int[] faces;
    final Fill fill;
    final Box box;

    /** Kept for a shell that many bodies share. Threads that race for it work out the same immutable value. */
    @Nullable
    Likeness likeness;

    Shell(double[] xyz, int[] corners, int[] loops, int[] faces, Fill fill) {
        this(xyz, corners, loops, faces, fill, Box.around(xyz, xyz.length / 3));
    }

    private Shell(double[] xyz, int[] corners, int[] loops, int[] faces, Fill fill, Box box) {
        this.xyz = xyz;
        this.corners = corners;
        this.loops = loops;
        this.faces = faces;
        this.fill = fill;
        this.box = box;
    }

    /** It shares its arrays with this one. */
    Shell filled(Fill other) {
        return new Shell(xyz, corners, loops, faces, other, box);
    }

    int vertexCount() {
        return xyz.length / 3;
    }

    int faceCount() {
        return faces.length - 1;
    }

    /** False if each face lies wholly beyond one side of the box. */
    boolean mayTouch(Affine view, Box target) {
        Vec3 min = target.min();
        Vec3 max = target.max();
        byte[] beyond = new byte[vertexCount()];
        for (int v = 0; v < beyond.length; v++) {
            int x = side(view.x(xyz, 3 * v), min.x(), max.x());
            int y = side(view.y(xyz, 3 * v), min.y(), max.y());
            beyond[v] = (byte) (x | (y << 2) | (side(view.z(xyz, 3 * v), min.z(), max.z()) << 4));
        }
        for (int face = 0; face < faceCount(); face++) {
            int shared = -1;
            for (int i = loops[faces[face]], end = loops[faces[face] + 1]; i < end; i++) {
                shared &= beyond[corners[i]];
            }
            if (shared == 0) {
                return true;
            }
        }
        return false;
    }

    private static int side(double value, double least, double most) {
        return value < least ? 1 : value > most ? 2 : 0;
    }

    List<Vec3> vertices(Affine to) {
        double[] placed = to.points(xyz);
        List<Vec3> vertices = new ArrayList<>(vertexCount());
        for (int i = 0; i < placed.length; i += 3) {
            vertices.add(new Vec3(placed[i], placed[i + 1], placed[i + 2]));
        }
        return vertices;
    }

    /** Null for a face without area. */
    @Nullable
    Face face(int face, List<Vec3> vertices, boolean reversed) {
        List<Vec3> outer = loop(faces[face], vertices, reversed);
        Vec3 area = Face.areaVector(outer);
        if (area.length() < 1e-8) {
            return null;
        }
        List<List<Vec3>> holes = faces[face + 1] - faces[face] == 1 ? List.of() : new ArrayList<>();
        for (int loop = faces[face] + 1; loop < faces[face + 1]; loop++) {
            holes.add(loop(loop, vertices, reversed));
        }
        return new Face(area.unit(), outer, holes);
    }

    private List<Vec3> loop(int loop, List<Vec3> vertices, boolean reversed) {
        int from = loops[loop];
        int count = loops[loop + 1] - from;
        List<Vec3> points = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            points.add(vertices.get(corners[from + (reversed ? count - 1 - i : i)]));
        }
        return points;
    }

    /** Adds each face's normal, as long as its area, with the vertices at these coordinates. */
    void areas(double[] placed, boolean reversed, List<Vec3> into) {
        for (int face = 0; face < faceCount(); face++) {
            Vec3 outer = areaVector(faces[face], placed, reversed);
            if (outer.length() >= 1e-8) {
                Vec3 normal = outer.unit();
                double area = outer.dot(normal);
                for (int loop = faces[face] + 1; loop < faces[face + 1]; loop++) {
                    area += areaVector(loop, placed, reversed).dot(normal);
                }
                into.add(normal.times(area));
            }
        }
    }

    /** As {@link Face#areaVector}. */
    Vec3 areaVector(int loop, double[] placed, boolean reversed) {
        int step = reversed ? -1 : 1;
        int first = reversed ? loops[loop + 1] - 1 : loops[loop];
        int apex = 3 * corners[first];
        double x = 0;
        double y = 0;
        double z = 0;
        for (int i = 2; i < loops[loop + 1] - loops[loop]; i++) {
            int a = 3 * corners[first + step * (i - 1)];
            int b = 3 * corners[first + step * i];
            double ax = placed[a] - placed[apex];
            double ay = placed[a + 1] - placed[apex + 1];
            double az = placed[a + 2] - placed[apex + 2];
            double bx = placed[b] - placed[apex];
            double by = placed[b + 1] - placed[apex + 1];
            double bz = placed[b + 2] - placed[apex + 2];
            x += ay * bz - az * by;
            y += az * bx - ax * bz;
            z += ax * by - ay * bx;
        }
        return new Vec3(x / 2, y / 2, z / 2);
    }

    /** Negative if the faces look inwards. */
    double volume() {
        double sum = 0;
        for (int loop = 0; loop + 1 < loops.length; loop++) {
            int a = 3 * corners[loops[loop]];
            double ax = xyz[a] - xyz[0];
            double ay = xyz[a + 1] - xyz[1];
            double az = xyz[a + 2] - xyz[2];
            for (int i = loops[loop] + 2; i < loops[loop + 1]; i++) {
                int b = 3 * corners[i - 1];
                int c = 3 * corners[i];
                double bx = xyz[b] - xyz[a];
                double by = xyz[b + 1] - xyz[a + 1];
                double bz = xyz[b + 2] - xyz[a + 2];
                double cx = xyz[c] - xyz[a];
                double cy = xyz[c + 1] - xyz[a + 1];
                double cz = xyz[c + 2] - xyz[a + 2];
                sum += ax * (by * cz - bz * cy) + ay * (bz * cx - bx * cz) + az * (bx * cy - by * cx);
            }
        }
        return sum / 6;
    }

    void turnOver(int face) {
        for (int loop = faces[face]; loop < faces[face + 1]; loop++) {
            reverse(corners, loops[loop], loops[loop + 1]);
        }
    }

    void turnInsideOut() {
        for (int face = 0; face < faceCount(); face++) {
            turnOver(face);
        }
    }

    static void reverse(int[] values, int from, int to) {
        for (int i = from, k = to - 1; i < k; i++, k--) {
            int kept = values[i];
            values[i] = values[k];
            values[k] = kept;
        }
    }
}
