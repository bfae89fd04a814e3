package org.boltwright.core.connection;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.boltwright.core.geometry.Frame;
import org.boltwright.core.geometry.Span;
import org.boltwright.core.material.FastenerGrade;
import org.boltwright.core.settings.Inputs;

/**
 * Parallel fasteners near each other that pass through the same parts. A cover-plate splice is two connections, one
 * for each member.
 *
 * @param id the same in every run
 * @param name what a person recognises it by: fasteners, parts and storey
 * @param frame at the centroid of the fasteners, with z along the first one's axis and x along the rows
 * @param plates in order along z
 * @param otherHoles holes in the plates that none of these fasteners fills, such as those of the next group
 * @param neighbours other parts that touch the plates or come near the fasteners
 * @param inputs the {@code Boltwright_Input} of its fasteners, then of its parts
 * @param imperial whether its model is drawn in inches or feet
 */
public record Connection(
        String id,
        String name,
        Kind kind,
        Frame frame,
        List<Fastener> fasteners,
        List<Plate> plates,
        List<OtherHole> otherHoles,
        List<Part> neighbours,
        List<Feature> features,
        List<Doubt> doubts,
        Inputs inputs,
        boolean imperial) {
    public Connection {
        fasteners = List.copyOf(fasteners);
        plates = List.copyOf(plates);
        otherHoles = List.copyOf(otherHoles);
        neighbours = List.copyOf(neighbours);
        features = List.copyOf(features);
        doubts = List.copyOf(doubts);
    }

    public enum Kind {
        BOLTED,
        RIVETED,
        PINNED,
        ANCHORED,
        COTTERED,
        TURNBUCKLE
    }

    /** A hole in the plate of that index. */
    public record OtherHole(int plate, Hole hole) {}

    public Plate plate(Ply ply) {
        return plates.get(ply.plate());
    }

    /** The indices of the plates that carry: neither fillers nor a base. */
    public List<Integer> plies() {
        List<Integer> plies = new ArrayList<>();
        for (int i = 0; i < plates.size(); i++) {
            if (plates.get(i).role() == Plate.Role.PLY) {
                plies.add(i);
            }
        }
        return List.copyOf(plies);
    }

    /** The grades that its fasteners have, in their order. One that the fastener before has is not repeated. */
    public List<FastenerGrade> grades() {
        ArrayList<FastenerGrade> grades = new ArrayList<>(1);
        for (int i = 0, count = fasteners.size(); i < count; i++) {
            FastenerGrade grade = fasteners.get(i).grade().orElse(null);
            if (grade != null && (grades.isEmpty() || !Objects.equals(grade, grades.get(grades.size() - 1)))) {
                grades.add(grade);
            }
        }
        return grades;
    }

    /** The parts that it joins, each once. */
    public List<Part> parts() {
        List<Part> parts = new ArrayList<>(plates.size());
        for (int i = 0; i < plates.size(); i++) {
            Part part = plates.get(i).part();
            int known = 0;
            while (known < parts.size() && !parts.get(known).element().equals(part.element())) {
                known++;
            }
            if (known == parts.size()) {
                parts.add(part);
            }
        }
        return Collections.unmodifiableList(parts);
    }

    /** Where a fastener passes from one part into the next, fillers left out: a span from face to face for each. */
    public List<Span> shearPlanes(Fastener fastener) {
        List<Span> planes = new ArrayList<>();
        Ply last = null;
        for (Ply ply : fastener.plies()) {
            if (ply.role() == Plate.Role.FILLER) {
                continue;
            }
            if (last != null
                    && !plate(last).part().element().equals(plate(ply).part().element())) {
                double from = last.span().to();
                planes.add(new Span(from, Math.max(from, ply.span().from())));
            }
            last = ply;
        }
        return planes;
    }

    public <F extends Feature> Optional<F> feature(Class<F> type) {
        for (int i = 0, count = features.size(); i < count; i++) {
            Feature feature = features.get(i);
            if (type.isInstance(feature)) {
                return Optional.of(type.cast(feature));
            }
        }
        return Optional.empty();
    }

    public Connection withFeatures(List<? extends Feature> more) {
        List<Feature> all = new ArrayList<>(features);
        all.addAll(more);
        return new Connection(
                id, name, kind, frame, fasteners, plates, otherHoles, neighbours, all, doubts, inputs, imperial);
    }

    public Connection withDoubts(List<Doubt> others) {
        return new Connection(
                id, name, kind, frame, fasteners, plates, otherHoles, neighbours, features, others, inputs, imperial);
    }

    public Connection withName(String newId, String newName) {
        return new Connection(
                newId,
                newName,
                kind,
                frame,
                fasteners,
                plates,
                otherHoles,
                neighbours,
                features,
                doubts,
                inputs,
                imperial);
    }
}
