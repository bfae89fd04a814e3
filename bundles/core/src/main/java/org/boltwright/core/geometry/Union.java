package org.boltwright.core.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Several solids taken as one. */
final class Union extends Solid {
    private final Solid[] parts;
    private @Nullable Box bounds;

    Union(List<Solid> solids) {
        List<Solid> all = new ArrayList<>(solids.size());
        for (Solid solid : solids) {
            if (solid instanceof Union union) {
                Collections.addAll(all, union.parts);
            } else {
                all.add(solid);
            }
        }
        parts = all.toArray(new Solid[0]);
    }

    @Override
    public Box bounds() {
        Box known = bounds;
        if (known == null) {
            known = parts[0].bounds();
            for (Solid part : parts) {
                known = known.join(part.bounds());
            }
            bounds = known;
        }
        return known;
    }

    @Override
    List<Span> along(Frame line) {
        List<Span> all = List.of();
        boolean several = false;
        for (Solid part : parts) {
            List<Span> own = part.along(line);
            if (all.isEmpty()) {
                all = own;
            } else if (!own.isEmpty()) {
                all = several ? all : new ArrayList<>(all);
                all.addAll(own);
                several = true;
            }
        }
        return several ? Spans.merged(all) : all;
    }

    @Override
    Geometry slice(Slice slice) {
        List<Geometry> cuts = new ArrayList<>(parts.length);
        for (Solid part : parts) {
            cuts.add(part.slice(slice));
        }
        return Regions.union(cuts);
    }

    @Override
    public boolean mayTouch(Frame frame, Box box) {
        for (Solid part : parts) {
            if (part.mayTouch(frame, box)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public List<Solid> bodies() {
        return gathered(Solid::bodies);
    }

    @Override
    public List<Solid> cutters() {
        return gathered(Solid::cutters);
    }

    @Override
    public Solid uncut() {
        return new Union(gathered(part -> List.of(part.uncut())));
    }

    @Override
    public List<Vec3> vertices() {
        return gathered(Solid::vertices);
    }

    @Override
    public List<Face> faces() {
        List<Face> faces = new ArrayList<>();
        for (int i = 0; i < parts.length; i++) {
            Box reach = parts[i].bounds().grown(TOLERANCE);
            List<Solid> others = new ArrayList<>();
            int earlier = 0;
            for (int k = 0; k < parts.length; k++) {
                if (k != i && reach.intersects(parts[k].bounds())) {
                    others.add(parts[k]);
                    earlier += k < i ? 1 : 0;
                }
            }
            for (Face face : parts[i].faces()) {
                // Of two faces that coincide, the earlier body's is kept.
                new Patch(face)
                        .outside(others, Slice.Side.ABOVE)
                        .outside(others.subList(0, earlier), Slice.Side.BELOW)
                        .addTo(faces);
            }
        }
        return faces;
    }

    @Override
    public List<Drawn> drawn() {
        return gathered(Solid::drawn);
    }

    @Override
    Solid transformed(Transform transform, Affine same) {
        List<Solid> moved = new ArrayList<>(parts.length);
        for (Solid part : parts) {
            moved.add(part.transformed(transform, same));
        }
        return new Union(moved);
    }

    @Override
    public int weight() {
        int weight = 0;
        for (Solid part : parts) {
            weight += part.weight();
        }
        return weight;
    }

    @Override
    public Box roughBounds() {
        Box all = parts[0].roughBounds();
        for (int i = 1; i < parts.length; i++) {
            all = all.join(parts[i].roughBounds());
        }
        return all;
    }

    private <T> List<T> gathered(Function<Solid, List<T>> ofPart) {
        List<T> all = new ArrayList<>(parts.length);
        for (Solid part : parts) {
            all.addAll(ofPart.apply(part));
        }
        return all;
    }
}
