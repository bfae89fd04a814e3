package org.boltwright.core.geometry;

/** An origin with three right-handed unit axes. Its x-y plane is where sections are cut and drawn. */
public record Frame(Vec3 origin, Vec3 x, Vec3 y, Vec3 z) {
    public static final Frame WORLD = new Frame(Vec3.ZERO, Vec3.X, Vec3.Y, Vec3.Z);

    /** The frame with this z axis, and its x axis as near to {@code towardsX} as is square to z. */
    public static Frame of(Vec3 origin, Vec3 z, Vec3 towardsX) {
        Vec3 unitZ = z.unit();
        Vec3 y = unitZ.cross(towardsX.unit());
        if (y.length() < 1e-9) {
            y = unitZ.cross(Math.abs(unitZ.x()) < 0.9 ? Vec3.X : Vec3.Y);
        }
        y = y.unit();
        return new Frame(origin, y.cross(unitZ), y, unitZ);
    }

    public Frame at(Vec3 newOrigin) {
        return new Frame(newOrigin, x, y, z);
    }

    public Vec3 toLocal(Vec3 point) {
        return new Vec3(point.station(origin, x), point.station(origin, y), point.station(origin, z));
    }

    public Vec3 directionToLocal(Vec3 direction) {
        return new Vec3(direction.dot(x), direction.dot(y), direction.dot(z));
    }

    /** Where a point lies when seen along z. */
    public Vec2 toPlane(Vec3 point) {
        return new Vec2(point.station(origin, x), point.station(origin, y));
    }

    public Vec2 directionToPlane(Vec3 direction) {
        return new Vec2(direction.dot(x), direction.dot(y));
    }

    public Vec3 toWorld(Vec3 local) {
        return new Vec3(
                origin.x() + (x.x() * local.x() + y.x() * local.y() + z.x() * local.z()),
                origin.y() + (x.y() * local.x() + y.y() * local.y() + z.y() * local.z()),
                origin.z() + (x.z() * local.x() + y.z() * local.y() + z.z() * local.z()));
    }

    public Vec3 toWorld(Vec2 local) {
        return new Vec3(
                origin.x() + (x.x() * local.x() + y.x() * local.y()),
                origin.y() + (x.y() * local.x() + y.y() * local.y()),
                origin.z() + (x.z() * local.x() + y.z() * local.y()));
    }

    public Vec3 directionToWorld(Vec3 local) {
        return new Vec3(
                x.x() * local.x() + y.x() * local.y() + z.x() * local.z(),
                x.y() * local.x() + y.y() * local.y() + z.y() * local.z(),
                x.z() * local.x() + y.z() * local.y() + z.z() * local.z());
    }

    public Vec3 directionToWorld(Vec2 local) {
        return new Vec3(
                x.x() * local.x() + y.x() * local.y(),
                x.y() * local.x() + y.y() * local.y(),
                x.z() * local.x() + y.z() * local.y());
    }

    /** The least box along these axes that holds a box of this size, centred in another frame. */
    public Box around(Frame other, Vec3 size) {
        double halfX = reach(x, other, size);
        double halfY = reach(y, other, size);
        double halfZ = reach(z, other, size);
        double midX = other.origin.station(origin, x);
        double midY = other.origin.station(origin, y);
        double midZ = other.origin.station(origin, z);
        return new Box(
                new Vec3(midX - halfX, midY - halfY, midZ - halfZ), new Vec3(midX + halfX, midY + halfY, midZ + halfZ));
    }

    private static double reach(Vec3 direction, Frame axes, Vec3 size) {
        return Math.abs(axes.x.dot(direction)) * (size.x() / 2)
                + Math.abs(axes.y.dot(direction)) * (size.y() / 2)
                + Math.abs(axes.z.dot(direction)) * (size.z() / 2);
    }
}
