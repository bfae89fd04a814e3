package org.boltwright.core.connection;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.boltwright.core.geometry.Span;
import org.boltwright.core.geometry.Vec2;
import org.boltwright.core.geometry.Vec3;
import org.boltwright.core.material.FastenerGrade;
import org.boltwright.core.model.ElementRef;
import org.boltwright.core.units.Length;

/**
 * One bolt, rivet, pin, dowel, anchor, stud or cotter. Spans are measured along its axis from its point.
 *
 * @param element the entity that holds its shank; one entity may hold a whole group
 * @param pieces other entities that hold its nuts, washers or parts of its shank
 * @param point on the axis, within the grip
 * @param axis a unit vector from head to tip
 * @param position in the plane of the connection's frame
 * @param shank from under the head to the tip
 * @param hardware in order from the head
 * @param plies in order from the head
 */
public record Fastener(
        ElementRef element,
        List<ElementRef> pieces,
        Kind kind,
        Vec3 point,
        Vec3 axis,
        Vec2 position,
        Length diameter,
        Span shank,
        List<Hardware> hardware,
        List<Ply> plies,
        Optional<FastenerGrade> grade,
        Stated stated) {
    public Fastener {
        pieces = List.copyOf(pieces);
        hardware = List.copyOf(hardware);
        plies = List.copyOf(plies);
    }

    public enum Kind {
        BOLT,
        RIVET,
        PIN,
        DOWEL,
        ANCHOR,
        SCREW,
        /** A threaded rod, as in a turnbuckle or a stud bolt. */
        ROD,
        COTTER
    }

    public Length length() {
        return Length.ofMm(shank.length());
    }

    public List<Hardware> hardware(Hardware.Role role) {
        List<Hardware> found = List.of();
        for (int i = 0, count = hardware.size(); i < count; i++) {
            Hardware piece = hardware.get(i);
            if (piece.role() == role) {
                found = found.isEmpty() ? List.of(piece) : with(found, piece);
            }
        }
        return found;
    }

    private static <T> List<T> with(List<T> list, T last) {
        List<T> longer = new ArrayList<>(list.size() + 1);
        longer.addAll(list);
        longer.add(last);
        return Collections.unmodifiableList(longer);
    }

    /** What its grade adds about threads and slip; none if it has no grade. */
    public FastenerGrade.Suffix suffix() {
        return grade.isPresent() ? grade.get().suffix() : FastenerGrade.Suffix.NONE;
    }

    public Optional<Hardware> head() {
        List<Hardware> heads = hardware(Hardware.Role.HEAD);
        return heads.isEmpty() ? Optional.empty() : Optional.of(heads.get(0));
    }

    /** The plies that carry force: neither fillers nor a base. */
    public List<Ply> carryingPlies() {
        for (int i = 0, count = plies.size(); i < count; i++) {
            if (plies.get(i).role() != Plate.Role.PLY) {
                List<Ply> carrying = new ArrayList<>(plies);
                carrying.removeIf(ply -> ply.role() != Plate.Role.PLY);
                return Collections.unmodifiableList(carrying);
            }
        }
        return plies;
    }

    /** Its passage through a plate of its connection. */
    public Optional<Ply> ply(int plate) {
        for (int i = 0, count = plies.size(); i < count; i++) {
            Ply ply = plies.get(i);
            if (ply.plate() == plate) {
                return Optional.of(ply);
            }
        }
        return Optional.empty();
    }

    /** From the first face to the last of what it clamps, a base left out. */
    public Optional<Span> grip() {
        Span grip = null;
        for (int i = 0, count = plies.size(); i < count; i++) {
            Ply ply = plies.get(i);
            if (ply.role() != Plate.Role.BASE) {
                grip = grip == null ? ply.span() : grip.join(ply.span());
            }
        }
        return Optional.ofNullable(grip);
    }
}
