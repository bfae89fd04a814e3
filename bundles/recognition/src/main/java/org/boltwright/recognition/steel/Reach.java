package org.boltwright.recognition.steel;

import org.boltwright.core.connection.Fastener;
import org.boltwright.core.connection.Part;
import org.boltwright.core.geometry.Vec2;
import org.boltwright.core.geometry.Vec3;
import org.boltwright.core.joint.Member;

/**
 * How far a member runs from the fasteners' centroid, along its axis.
 *
 * @param near to its nearer end
 * @param group to the fastener that is nearest to that end
 */
record Reach(Member member, double near, double far, double group) {

    /** The longest end distance that is still an end, on a narrow member. */
    private static final double LONG_END = 200;

    static Reach of(Site site, Member member) {
        Part part = member.part();
        Vec3 axis = part.axes().directionToLocal(member.axis());
        double half = (Math.abs(axis.x()) * part.size().x()
                        + Math.abs(axis.y()) * part.size().y()
                        + Math.abs(axis.z()) * part.size().z())
                / 2;
        double middle = part.axes().origin().minus(site.frame().origin()).dot(member.axis());
        Vec2 along = site.frame().directionToPlane(member.axis());
        double group = Double.NEGATIVE_INFINITY;
        for (Fastener fastener : site.connection().fasteners()) {
            group = Math.max(group, -fastener.position().dot(along));
        }
        return new Reach(member, half - middle, half + middle, group);
    }

    double length() {
        return near + far;
    }

    boolean ends() {
        return far > 1.4 * near
                && near - group < Math.max(LONG_END, member.section().depth().mm());
    }
}
