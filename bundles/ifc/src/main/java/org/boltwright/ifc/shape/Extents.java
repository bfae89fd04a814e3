package org.boltwright.ifc.shape;

import java.util.List;
import java.util.Optional;
import org.boltwright.core.geometry.Box;
import org.boltwright.core.geometry.Solid;
import org.boltwright.core.geometry.Transform;
import org.boltwright.core.geometry.Vec3;
import org.boltwright.ifc.step.Instance;
import org.boltwright.ifc.step.StepException;

/** Boxes around items, found without making their solids where that is cheaper. They may be too large, not too small. */
final class Extents {
    private final Reading reading;

    Extents(Reading reading) {
        this.reading = reading;
    }

    /** In the coordinates that {@code to} leads to. Empty if the representation has no solids. */
    Optional<Box> ofRepresentation(Instance representation, Transform to) {
        Optional<Box> all = Optional.empty();
        for (Instance item : representation.refs(3)) {
            all = joined(all, ofItem(item, to));
        }
        return all;
    }

    static Optional<Box> joined(Optional<Box> a, Optional<Box> b) {
        return a.isPresent() && b.isPresent() ? Optional.of(a.get().join(b.get())) : a.isPresent() ? a : b;
    }

    private Optional<Box> ofItem(Instance item, Transform to) {
        return reading.nested(item, (same, itself) -> {
            if (item.is("IFCMAPPEDITEM")) {
                return reading.mapped(
                        item,
                        reading.memory.mapBounds,
                        (magnified, source) -> ofRepresentation(source, Transform.IDENTITY),
                        (box, mapping) -> box.map(to.after(mapping)::box));
            } else if (item.is("IFCCSGSOLID")) {
                return ofItem(item.ref(0), to);
            } else if (Booleans.is(item)) {
                List<Instance> chain = Booleans.chain(reading, item);
                Optional<Box> all = ofItem(chain.get(0).ref(1), to);
                for (Instance link : chain) {
                    all = link.enumeration(0).equals("UNION") ? joined(all, ofItem(link.ref(2), to)) : all;
                }
                return all;
            }
            try {
                return Items.isDrawing(item.type()) ? Optional.empty() : ofSolid(item, to);
            } catch (StepException e) {
                return Optional.of(to.box(Whereabouts.of(reading, item).orElseThrow(() -> e)));
            }
        });
    }

    private Optional<Box> ofSolid(Instance item, Transform to) {
        if (item.is("IFCEXTRUDEDAREASOLID")) {
            Box start = Box.around(Profiles.read(reading, item, 0).points());
            Transform placed = to.after(Transform.of(Placements.axes(reading, item, 1)));
            Box first = placed.box(start);
            return Optional.of(first.join(Transform.shift(placed.direction(Sweeps.travel(reading, item)))
                    .box(first)));
        } else if (Sweeps.followsCurve(item)) {
            Box profile = Box.around(Profiles.read(reading, item, 0).points());
            Transform placed = to.after(Transform.of(Placements.axes(reading, item, 1)));
            return Sweeps.stations(reading, item, Directrix.read(reading, item, 2, 3)).stream()
                    .map(station -> placed.after(station).box(profile))
                    .reduce(Box::join);
        } else if (item.is("IFCBOUNDINGBOX")) {
            Vec3 corner = reading.point(item, 0);
            return Optional.of(to.box(new Box(corner, corner.plus(Primitives.sizes(reading, item)))));
        } else if (Meshes.isMesh(item.type())) {
            double[] xyz = Meshes.isFaceSet(item.type()) ? item.ref(0).rows(0, 3) : corners(item);
            if (xyz.length > 0) {
                double scale = reading.millimetres;
                return Optional.of(
                        to.after(Transform.scale(scale, scale, scale)).box(Box.around(xyz, xyz.length / 3)));
            }
        }
        return Items.read(reading, item).transformed(to).items().stream()
                .map(Solid::bounds)
                .reduce(Box::join);
    }

    /** Points that span the box of a brep, in the file's unit; none unless all its faces are plain polygons. */
    private double[] corners(Instance item) {
        int[] faces = Meshes.faces(item);
        PolyLoops loops = new PolyLoops(reading);
        // Exporters number a brep's points in a row, so this forgets few; and to read one twice does no harm.
        int[] seen = new int[128];
        double[] box = new double[9];
        boolean first = true;
        for (int face : faces) {
            if (!loops.read(face)) {
                return new double[0];
            }
            int[] points = loops.points();
            for (int i = loops.start(0); i < loops.start(loops.count()); i++) {
                int slot = points[i] & (seen.length - 1);
                if (seen[slot] != points[i] + 1) {
                    seen[slot] = points[i] + 1;
                    reading.point(points[i], box, 6);
                    for (int k = 0; k < 3; k++) {
                        box[k] = first || box[6 + k] < box[k] ? box[6 + k] : box[k];
                        box[3 + k] = first || box[6 + k] > box[3 + k] ? box[6 + k] : box[3 + k];
                    }
                    first = false;
                }
            }
        }
        return first ? new double[0] : box;
    }
}
