package org.boltwright.core.geometry;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** One connected body: a shell, which many may share, and where it stands. */
final class Placed extends Solid {
    final Shell shell;
    private final @Nullable Placed original;
    private final Affine placement;
    // Threads that race for these work out the same immutable values.
    private @Nullable Box bounds;
    private @Nullable OrientedBox orientedBox;

    Placed(Shell shell) {
        this(shell, null, Affine.IDENTITY);
    }

    private Placed(Shell shell, @Nullable Placed original, Affine placement) {
        this.shell = shell;
        this.original = original;
        this.placement = placement;
    }

    @Override
    public Box bounds() {
        Box known = bounds;
        if (known == null) {
            known = original == null ? shell.box : Box.around(placement.points(shell.xyz), shell.vertexCount());
            bounds = known;
        }
        return known;
    }

    @Override
    List<Span> along(Frame line) {
        boolean missed = placement.clears(shell.box, line.origin(), line.x(), 0)
                || placement.clears(shell.box, line.origin(), line.y(), 0);
        return missed ? List.of() : Piercing.spans(shell, placement.seenFrom(line));
    }

    @Override
    Geometry slice(Slice slice) {
        boolean missed = placement.clears(shell.box, slice.frame.origin(), slice.frame.z(), TOLERANCE);
        return missed ? Regions.empty() : Slicer.cut(shell, placement.seenFrom(slice.frame), slice);
    }

    @Override
    public boolean mayTouch(Frame frame, Box box) {
        Affine view = placement.seenFrom(frame);
        return view.meets(shell.box, box) && shell.mayTouch(view, box);
    }

    /** Worked out once for all copies that are only moved, turned or mirrored. */
    @Override
    public OrientedBox orientedBox() {
        Transform map = placement.transform();
        if (original != null && map.rigid()) {
            OrientedBox own = original.orientedBox();
            Frame axes = own.axes();
            return new OrientedBox(
                    Frame.of(map.point(axes.origin()), map.direction(axes.z()), map.direction(axes.x())), own.size());
        }
        OrientedBox known = orientedBox;
        if (known == null) {
            double[] corners = placement.points(shell.xyz);
            List<Vec3> areas = new ArrayList<>(shell.faceCount());
            shell.areas(corners, placement.determinant() < 0, areas);
            known = OrientedBox.around(corners, areas);
            orientedBox = known;
        }
        return known;
    }

    @Override
    public List<Solid> bodies() {
        return List.of(this);
    }

    @Override
    public List<Solid> cutters() {
        return List.of();
    }

    @Override
    public Solid uncut() {
        return this;
    }

    @Override
    public List<Vec3> vertices() {
        return shell.vertices(placement);
    }

    @Override
    public List<Face> faces() {
        List<Face> faces = new ArrayList<>(shell.faceCount());
        List<Vec3> vertices = vertices();
        boolean mirrored = placement.determinant() < 0;
        for (int f = 0; f < shell.faceCount(); f++) {
            Face face = shell.face(f, vertices, mirrored);
            if (face != null) {
                faces.add(face);
            }
        }
        return faces;
    }

    @Override
    public List<Drawn> drawn() {
        return List.of(new Drawn(original == null ? this : original, placement.transform()));
    }

    @Override
    public double volume() {
        return Math.abs(shell.volume() * placement.determinant());
    }

    @Override
    Solid transformed(Transform transform, Affine same) {
        return new Placed(shell, original == null ? this : original, same.after(placement));
    }

    @Override
    public int weight() {
        return 1;
    }

    @Override
    public Box roughBounds() {
        return placement.transform().box(shell.box);
    }
}
