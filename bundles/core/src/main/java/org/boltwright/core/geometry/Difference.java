package org.boltwright.core.geometry;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.boltwright.core.collect.Each;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** A solid less what lies beyond some planes and inside some cutters. A chain of cuts is one flat difference. */
final class Difference extends Solid {
    /** Wall facets of a hole narrower than this are trimmed along their two long edges, without an overlay. */
    private static final double NARROW = 4;

    private final Solid base;
    private final List<Plane> planes;
    private final List<Solid> cutters;
    private volatile @Nullable List<Vec3> vertices;

    private Difference(Solid base, List<Plane> planes, List<Solid> cutters) {
        this.base = base;
        this.planes = planes;
        this.cutters = cutters;
    }

    static Solid of(Solid base, List<Plane> planes, List<Solid> cutters) {
        if (planes.isEmpty() && cutters.isEmpty()) {
            return base;
        }
        if (base instanceof Difference inner) {
            return new Difference(inner.base, joined(inner.planes, planes), joined(inner.cutters, cutters));
        }
        return new Difference(base, List.copyOf(planes), List.copyOf(cutters));
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        if (second.isEmpty()) {
            return first;
        }
        List<T> all = new ArrayList<>(first);
        all.addAll(second);
        return all;
    }

    @Override
    public Box bounds() {
        return base.bounds();
    }

    @Override
    List<Span> along(Frame line) {
        List<Span> spans = base.along(line);
        for (Plane plane : planes) {
            spans = Spans.behind(
                    spans, plane.height(line.origin()), plane.normal().dot(line.z()));
        }
        for (int i = 0; i < cutters.size() && !spans.isEmpty(); i++) {
            spans = Spans.minus(spans, cutters.get(i).along(line));
        }
        return spans;
    }

    @Override
    Geometry slice(Slice slice) {
        Geometry region = base.slice(slice);
        for (Plane plane : planes) {
            region = Regions.behind(region, plane, slice);
        }
        if (region.isEmpty()) {
            return region;
        }
        List<Geometry> cuts = new ArrayList<>();
        for (Solid cutter : cutters) {
            cuts.add(cutter.slice(slice));
        }
        return Regions.minus(region, cuts);
    }

    /** The face of a cut lies within the base, and so may the whole box. */
    @Override
    public boolean mayTouch(Frame frame, Box box) {
        return base.mayTouch(frame, box) || base.contains(frame.toWorld(box.centre()));
    }

    @Override
    public List<Solid> bodies() {
        List<Solid> whole = base.bodies();
        if (whole.size() == 1) {
            return List.of(this);
        }
        return whole.stream()
                .map(body -> of(body, planes, reaching(body.bounds(), cutters)))
                .toList();
    }

    private static List<Solid> reaching(Box box, List<Solid> solids) {
        Box reach = box.grown(TOLERANCE);
        return solids.stream().filter(solid -> reach.intersects(solid.bounds())).toList();
    }

    @Override
    public List<Solid> cutters() {
        return List.copyOf(joined(base.cutters(), cutters));
    }

    @Override
    public Solid uncut() {
        return of(base.uncut(), planes, List.of());
    }

    @Override
    public List<Vec3> vertices() {
        List<Vec3> known = vertices;
        if (known == null) {
            known = List.copyOf(corners());
            vertices = known;
        }
        return known;
    }

    /** Only cutters that reach a corner can change the hull, and the corners that they make may bring in more. */
    private List<Vec3> corners() {
        List<Vec3> corners = planes.isEmpty() ? base.vertices() : cornersWith(List.of());
        List<Solid> biting = new ArrayList<>();
        List<Solid> rest = new ArrayList<>(cutters);
        for (int round = 0; round < 3; round++) {
            List<Vec3> before = corners;
            List<Solid> more =
                    rest.stream().filter(cutter -> reachesAny(cutter, before)).toList();
            if (more.isEmpty()) {
                break;
            }
            biting.addAll(more);
            rest.removeAll(more);
            corners = cornersWith(biting);
        }
        return corners;
    }

    private static boolean reachesAny(Solid cutter, List<Vec3> points) {
        Box reach = cutter.bounds().grown(TOLERANCE);
        return points.stream().anyMatch(reach::contains);
    }

    private List<Vec3> cornersWith(List<Solid> some) {
        Set<Vec3> seen = new LinkedHashSet<>();
        List<Vec3> corners = new ArrayList<>();
        for (Solid body : base.bodies()) {
            for (Face face : of(body, planes, some).faces()) {
                for (Vec3 corner : face.outer()) {
                    if (seen.add(new Vec3(rounded(corner.x()), rounded(corner.y()), rounded(corner.z())))) {
                        corners.add(corner);
                    }
                }
            }
        }
        return corners;
    }

    private static double rounded(double coordinate) {
        return Math.rint(coordinate / TOLERANCE) + 0.0;
    }

    /** Each face keeps the part that has material below it. Of faces that coincide, the earliest is kept. */
    @Override
    public List<Face> faces() {
        List<Face> faces = new ArrayList<>();
        for (Face face : base.faces()) {
            new Patch(face)
                    .behind(planes, Slice.Side.BELOW)
                    .outside(cutters, Slice.Side.BELOW)
                    .addTo(faces);
        }
        for (int i = 0; i < planes.size(); i++) {
            Patch.across(base, planes.get(i))
                    .behind(planes, Slice.Side.BELOW)
                    .behind(planes.subList(0, i), Slice.Side.ABOVE)
                    .outside(cutters, Slice.Side.BELOW)
                    .addTo(faces);
        }
        for (int i = 0; i < cutters.size(); i++) {
            Solid cutter = cutters.get(i);
            List<Solid> earlier = reaching(cutter.bounds(), cutters.subList(0, i));
            List<Solid> others = joined(earlier, reaching(cutter.bounds(), cutters.subList(i + 1, cutters.size())));
            Solid around = of(base, planes, List.of());
            for (Face face : cutter.faces()) {
                Face wall = face.reversed();
                if (!others.isEmpty() || !trimStrip(wall, around, faces)) {
                    new Patch(wall)
                            .behind(planes, Slice.Side.BELOW)
                            .behind(planes, Slice.Side.ABOVE)
                            .inside(base)
                            .outside(others, Slice.Side.BELOW)
                            .outside(earlier, Slice.Side.ABOVE)
                            .addTo(faces);
                }
            }
        }
        return faces;
    }

    /** Adds what lies in material of a narrow four-sided face, if its two long edges tell. */
    private static boolean trimStrip(Face wall, Solid around, List<Face> into) {
        List<Vec3> corners = wall.outer();
        if (corners.size() != 4 || !wall.holes().isEmpty()) {
            return false;
        }
        int first = corners.get(0).distance(corners.get(1)) > corners.get(1).distance(corners.get(2)) ? 0 : 1;
        Vec3 a = corners.get(first);
        Vec3 b = corners.get(first + 1);
        Vec3 c = corners.get(first + 2);
        Vec3 d = corners.get((first + 3) % 4);
        if (b.distance(c) > NARROW || a.distance(d) > NARROW) {
            return false;
        }
        Vec3 clear = wall.normal().times(TOLERANCE);
        List<Vec3> left = stretches(around, a, b, clear);
        List<Vec3> right = stretches(around, d, c, clear);
        if (left.size() != right.size()) {
            return false;
        }
        for (int i = 0; i < left.size(); i += 2) {
            into.add(new Face(
                    wall.normal(), List.of(left.get(i), left.get(i + 1), right.get(i + 1), right.get(i)), List.of()));
        }
        return true;
    }

    /** The two ends of each stretch of an edge that lies in material. */
    private static List<Vec3> stretches(Solid solid, Vec3 from, Vec3 to, Vec3 clear) {
        Vec3 direction = to.minus(from).unit();
        Span edge = new Span(0, from.distance(to));
        List<Vec3> ends = new ArrayList<>();
        for (Span span : solid.along(from.plus(clear), direction)) {
            if (span.overlap(edge) > TOLERANCE) {
                ends.add(from.plus(direction.times(Math.max(span.from(), 0))));
                ends.add(from.plus(direction.times(Math.min(span.to(), edge.to()))));
            }
        }
        return ends;
    }

    @Override
    public List<Drawn> drawn() {
        return base.drawn();
    }

    @Override
    Solid transformed(Transform transform, Affine same) {
        return new Difference(
                base.transformed(transform, same),
                Each.map(planes, plane -> plane.transformed(transform)),
                Each.map(cutters, cutter -> cutter.transformed(transform, same)));
    }

    @Override
    public int weight() {
        return base.weight() + cutters.size();
    }

    @Override
    public Box roughBounds() {
        return base.roughBounds();
    }
}
