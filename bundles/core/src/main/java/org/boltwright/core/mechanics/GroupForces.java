package org.boltwright.core.mechanics;

import java.util.ArrayList;
import java.util.List;
import org.boltwright.core.geometry.Vec2;
import org.boltwright.core.geometry.Vec3;

/**
 * Shares a force and a moment elastically among fasteners, each by its shank's area. Vectors are in the connection's
 * frame, in newtons and millimetres, with the force at the origin.
 *
 * @param shear across each fastener
 * @param axial along z on each; what is negative is carried by contact
 * @param unresisted the moment that fasteners in one point or on one line cannot take
 */
public record GroupForces(List<Vec2> shear, List<Double> axial, Vec3 unresisted) {
    /** A group narrower than this many mm is a line or a point. */
    private static final double THIN = 1;

    public static GroupForces of(List<Vec2> positions, List<Double> areas, Vec3 force, Vec3 moment) {
        int count = positions.size();
        double total = 0;
        for (int i = 0; i < count; i++) {
            total += areas.get(i);
        }
        Vec2 centre = Vec2.ZERO;
        for (int i = 0; i < count; i++) {
            centre = centre.plus(positions.get(i).times(areas.get(i) / total));
        }
        double xx = 0;
        double yy = 0;
        double xy = 0;
        for (int i = 0; i < count; i++) {
            Vec2 r = positions.get(i).minus(centre);
            double weight = areas.get(i) / total;
            xx += weight * r.x() * r.x();
            yy += weight * r.y() * r.y();
            xy += weight * r.x() * r.y();
        }
        Vec3 aboutCentre = moment.minus(new Vec3(centre.x(), centre.y(), 0).cross(force));
        double majorSquare = (xx + yy) / 2 + new Vec2((xx - yy) / 2, xy).length();
        double minorSquare = xx + yy - majorSquare;
        // The first moment that the axial forces must have: Σ N·r.
        Vec2 tilt = new Vec2(-aboutCentre.y(), aboutCentre.x());
        Vec2 gradient = Vec2.ZERO;
        Vec2 left = tilt;
        if (majorSquare > THIN * THIN && tilt.length() > 0) {
            Vec2 major = Vec2.at(Math.atan2(2 * xy, xx - yy) / 2);
            gradient = major.times(tilt.dot(major) / majorSquare);
            left = left.minus(major.times(tilt.dot(major)));
        }
        if (minorSquare > THIN * THIN) {
            gradient = gradient.plus(left.times(1 / minorSquare));
            left = Vec2.ZERO;
        }
        boolean point = xx + yy <= THIN * THIN;
        double twist = point ? 0 : aboutCentre.z() / (xx + yy);
        List<Vec2> shear = new ArrayList<>(count);
        List<Double> axial = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            Vec2 r = positions.get(i).minus(centre);
            double weight = areas.get(i) / total;
            shear.add(new Vec2(force.x(), force.y()).plus(r.left().times(twist)).times(weight));
            axial.add(weight * (force.z() + gradient.dot(r)));
        }
        return new GroupForces(shear, axial, new Vec3(left.y(), -left.x(), point ? aboutCentre.z() : 0));
    }
}
