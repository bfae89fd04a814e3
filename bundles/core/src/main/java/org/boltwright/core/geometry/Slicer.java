package org.boltwright.core.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Cuts a shell by the x-y plane: each face gives segments, which are chained into rings. */
final class Slicer {
    /** Where an edge passes the plane, and the other end of its segment. */
    private static final class End {
        final Coordinate point;
        final boolean start;
        End other = this;

        @Nullable
        End sameSlot;

        boolean used;

        End(Coordinate point, boolean start) {
            this.point = point;
            this.start = start;
        }
    }

    private final ArrayList<End> ends = new ArrayList<>();
    private final ArrayList<End> ofFace = new ArrayList<>();

    /** A hash table of the ends by their points, the latest first. */
    private final @Nullable End[] slots;

    private final boolean directed;

    private Slicer(Shell shell) {
        this.directed = shell.fill != Shell.Fill.ODD;
        this.slots = new End[2 * Integer.highestOneBit(shell.faceCount() | 1)];
    }

    /** {@code view} takes the shell into the coordinates of the slice. */
    static Geometry cut(Shell shell, Affine view, Slice slice) {
        double[] xyz = view.points(shell.xyz);
        for (int i = 2; i < xyz.length; i += 3) {
            xyz[i] = Math.abs(xyz[i]) <= Solid.TOLERANCE ? 0 : xyz[i];
        }
        // Vertices in the plane count as below a slice that runs above it.
        double level = slice.side == Slice.Side.ABOVE ? Double.MIN_NORMAL : -Double.MIN_NORMAL;
        boolean mirrored = view.determinant() < 0;
        Slicer slicer = new Slicer(shell);
        int[] corners = shell.corners;
        for (int face = 0; face < shell.faceCount(); face++) {
            boolean inPlane = true;
            for (int loop = shell.faces[face]; loop < shell.faces[face + 1]; loop++) {
                int end = shell.loops[loop + 1];
                int a = 3 * corners[end - 1];
                for (int i = shell.loops[loop]; i < end; i++) {
                    int b = 3 * corners[i];
                    boolean up = xyz[b + 2] > level;
                    inPlane &= xyz[b + 2] == 0;
                    if (up != (xyz[a + 2] > level)) {
                        slicer.ofFace.add(new End(up ? crossing(xyz, a, b) : crossing(xyz, b, a), up == mirrored));
                    }
                    a = b;
                }
            }
            if (inPlane) {
                slice.graze();
            }
            if (!slicer.ofFace.isEmpty()) {
                slicer.pair();
            }
        }
        return Rings.filled(slicer.rings(), shell.fill);
    }

    private static Coordinate crossing(double[] xyz, int low, int high) {
        if (xyz[high + 2] == 0) {
            return new Coordinate(xyz[high] + 0.0, xyz[high + 1] + 0.0);
        }
        double share = xyz[low + 2] / (xyz[low + 2] - xyz[high + 2]);
        // Adding zero turns a negative zero into the plain one, which it must equal as a key.
        return new Coordinate(
                xyz[low] + (xyz[high] - xyz[low]) * share + 0.0,
                xyz[low + 1] + (xyz[high + 1] - xyz[low + 1]) * share + 0.0);
    }

    /** The crossings of one face lie on a line, along which the n-th start belongs to the n-th finish. */
    private void pair() {
        if (ofFace.size() > 2) {
            Vec2 first = Vec2.of(ofFace.get(0).point);
            Vec2 line = Vec2.ZERO;
            for (End end : ofFace) {
                Vec2 way = Vec2.of(end.point).minus(first);
                line = way.length() > line.length() ? way : line;
            }
            Vec2 along = line;
            ofFace.sort(Comparator.comparingDouble(end -> end.point.x * along.x() + end.point.y * along.y()));
        }
        int finish = 0;
        for (int i = 0; i < ofFace.size(); i++) {
            if (ofFace.get(i).start) {
                while (ofFace.get(finish).start) {
                    finish++;
                }
                link(ofFace.get(i), ofFace.get(finish++));
            }
        }
        ofFace.clear();
    }

    private void link(End start, End finish) {
        if (!start.point.equals2D(finish.point)) {
            start.other = finish;
            finish.other = start;
            offer(start);
            if (!directed) {
                offer(finish);
            }
        }
    }

    private void offer(End end) {
        ends.add(end);
        int slot = slot(end.point);
        end.sameSlot = slots[slot];
        slots[slot] = end;
    }

    private int slot(Coordinate point) {
        long bits = 31 * Double.doubleToRawLongBits(point.x) + Double.doubleToRawLongBits(point.y);
        return (int) Repair.scrambled(bits) & (slots.length - 1);
    }

    private List<Coordinate[]> rings() {
        List<Coordinate[]> rings = new ArrayList<>(2);
        for (int i = 0; i < ends.size(); i++) {
            End first = ends.get(i);
            if (first.used) {
                continue;
            }
            List<Coordinate> ring = new ArrayList<>();
            for (End end = first; end != null; end = next(end.other.point, first.point, ring)) {
                end.used = true;
                end.other.used = true;
                ring.add(end.point);
            }
            Rings.add(ring, rings);
        }
        return rings;
    }

    /** The segment that goes on from a point; null once the ring is closed. */
    private @Nullable End next(Coordinate point, Coordinate home, List<Coordinate> ring) {
        if (point.equals2D(home)) {
            return null;
        }
        for (End end = slots[slot(point)]; end != null; end = end.sameSlot) {
            if (!end.used && end.point.equals2D(point)) {
                return end;
            }
        }
        // One face's edge runs along several of its neighbours', so the crossings differ in their last digits.
        ring.add(point);
        Vec2 from = Vec2.of(point);
        End nearest = null;
        double least = from.distance(Vec2.of(home));
        for (End end : ends) {
            if (!end.used && Vec2.of(end.point).distance(from) < least) {
                least = Vec2.of(end.point).distance(from);
                nearest = end;
            }
        }
        return nearest;
    }
}
