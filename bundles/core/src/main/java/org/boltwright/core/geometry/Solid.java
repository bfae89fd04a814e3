package org.boltwright.core.geometry;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Geometry;

/**
 * A body with its cuts and openings taken off. It is immutable and safe to share. {@link Solids} and {@link
 * MeshBuilder} make them.
 *
 * <p>Cuts and unions are kept as they were given and worked out for each question: by intervals along a line, by
 * overlay in a section. Gaps and slivers thinner than {@link #TOLERANCE} do not count.
 */
public abstract sealed class Solid permits Placed, Union, Difference {
    /** In millimetres. */
    public static final double TOLERANCE = 0.005;

    /** A line is moved aside by this much, so that it never lies in a face or meets an edge exactly. */
    private static final Vec2 ASIDE = new Vec2(1.7548776e-5, 1.0698403e-5);

    Solid() {}

    /** All of at least one solid. They may overlap, and stay apart as {@link #bodies}. */
    public static Solid union(List<Solid> parts) {
        if (parts.isEmpty()) {
            throw new IllegalArgumentException("a union needs a solid");
        }
        return parts.size() == 1 ? parts.get(0) : new Union(parts);
    }

    /** A box that holds it; cuts may leave it smaller than this. */
    public abstract Box bounds();

    /**
     * Where the line through {@code point} along the unit vector {@code direction} runs in material, in order. A line
     * that lies in the surface counts as just inside or just outside.
     */
    public final List<Span> along(Vec3 point, Vec3 direction) {
        Frame line = Frame.of(point, direction, Vec3.X);
        return along(line.at(line.toWorld(ASIDE)));
    }

    public final boolean contains(Vec3 point) {
        if (bounds().contains(point)) {
            for (Span span : along(point, Vec3.Z)) {
                if (span.contains(0)) {
                    return true;
                }
            }
        }
        return false;
    }

    /**
     * The cut by the x-y plane of {@code frame}, in that plane's coordinates: valid polygons without needless
     * vertices, or empty. A face that lies in the plane belongs to the cut.
     */
    public final Geometry section(Frame frame) {
        Slice above = new Slice(frame, Slice.Side.ABOVE);
        Geometry cut = slice(above);
        return above.grazed() ? Regions.union(List.of(cut, slice(new Slice(frame, Slice.Side.BELOW)))) : cut;
    }

    /**
     * Whether its surface may enter a box that is given in the coordinates of a frame. False is certain and true is
     * not; it costs far less than a section.
     */
    public abstract boolean mayTouch(Frame frame, Box box);

    /** Its connected bodies as they were drawn, each with the cuts that reach it. A cut never adds a body. */
    public abstract List<Solid> bodies();

    /** The meshes of its {@link #bodies}, in the same order. */
    public abstract List<Drawn> drawn();

    /** The solids taken off it: openings, voids and the second operands of differences, but not clipping planes. */
    public abstract List<Solid> cutters();

    /** It without its {@link #cutters}. Clipping planes still apply. */
    public abstract Solid uncut();

    /**
     * The corners of its bodies, which span its convex hull. Those of a curve lie on the true curve. A cutter that
     * takes off no corner, such as a bolt hole, adds none.
     */
    public abstract List<Vec3> vertices();

    /** Its surface, with cuts and overlaps worked out. That is cheap for one uncut body and dear for the rest. */
    public abstract List<Face> faces();

    /** The same bodies elsewhere. They share their meshes with these. */
    public Solid transformed(Transform transform) {
        return transformed(transform, Affine.of(transform));
    }

    abstract Solid transformed(Transform transform, Affine same);

    /** How many bodies and cutters it has. */
    public abstract int weight();

    /** A box around the boxes of its meshes. It is no smaller than {@link #bounds}, and visits no vertex. */
    public abstract Box roughBounds();

    public final Solid minus(List<Solid> cutters) {
        return Difference.of(this, List.of(), cutters);
    }

    /** What lies behind a plane: the side that {@code normal} points to is taken off. */
    public final Solid clipped(Vec3 point, Vec3 normal) {
        return Difference.of(this, List.of(new Plane(point, normal.unit())), List.of());
    }

    /** What it shares with another. */
    public final Solid within(Solid other) {
        return minus(List.of(Solids.box(bounds().grown(1)).minus(List.of(other))));
    }

    /** How far it reaches from {@code point} along a unit vector, cuts applied; zero if they leave nothing. */
    public final Span extent(Vec3 point, Vec3 direction) {
        return OrientedBox.extent(vertices(), point, direction);
    }

    /** The tight box that follows its main faces. */
    public OrientedBox orientedBox() {
        List<Vec3> areas = new ArrayList<>();
        for (Drawn body : drawn()) {
            Shell shell = ((Placed) body.mesh()).shell;
            Affine placement = Affine.of(body.placement());
            shell.areas(placement.points(shell.xyz), placement.determinant() < 0, areas);
        }
        List<Vec3> corners = vertices();
        return OrientedBox.around(flat(corners.isEmpty() ? List.of(bounds().centre()) : corners), areas);
    }

    /** In cubic millimetres, overlaps counted once. It costs as much as {@link #faces}. */
    public double volume() {
        Vec3 centre = bounds().centre();
        double sum = 0;
        for (Face face : faces()) {
            sum += face.area() * face.outer().get(0).minus(centre).dot(face.normal());
        }
        return sum / 3;
    }

    /** For display: x, y and z of three corners for each triangle, anticlockwise from outside. Bodies may overlap. */
    public final double[] triangles() {
        List<Vec3> corners = new ArrayList<>();
        for (Solid body : bodies()) {
            for (Face face : body.faces()) {
                corners.addAll(face.triangles());
            }
        }
        return flat(corners);
    }

    /** The x, y and z of each point. */
    static double[] flat(List<Vec3> corners) {
        double[] xyz = new double[3 * corners.size()];
        for (int i = 0; i < corners.size(); i++) {
            xyz[3 * i] = corners.get(i).x();
            xyz[3 * i + 1] = corners.get(i).y();
            xyz[3 * i + 2] = corners.get(i).z();
        }
        return xyz;
    }

    /** Along the z axis of a frame. */
    abstract List<Span> along(Frame line);

    abstract Geometry slice(Slice slice);
}
