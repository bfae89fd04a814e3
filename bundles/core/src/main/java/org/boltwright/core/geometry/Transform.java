package org.boltwright.core.geometry;

/** An affine map, given by where it takes the three axes and the origin. It may scale, shear and mirror. */
public record Transform(Vec3 x, Vec3 y, Vec3 z, Vec3 origin) {
    public static final Transform IDENTITY = new Transform(Vec3.X, Vec3.Y, Vec3.Z, Vec3.ZERO);

    /** From the coordinates of a frame to the world's. */
    public static Transform of(Frame frame) {
        return new Transform(frame.x(), frame.y(), frame.z(), frame.origin());
    }

    public static Transform shift(Vec3 by) {
        return new Transform(Vec3.X, Vec3.Y, Vec3.Z, by);
    }

    public static Transform scale(double x, double y, double z) {
        return new Transform(new Vec3(x, 0, 0), new Vec3(0, y, 0), new Vec3(0, 0, z), Vec3.ZERO);
    }

    public Vec3 point(Vec3 point) {
        return point(point.x(), point.y(), point.z());
    }

    public Vec3 point(double a, double b, double c) {
        return new Vec3(
                x.x() * a + y.x() * b + z.x() * c + origin.x(),
                x.y() * a + y.y() * b + z.y() * c + origin.y(),
                x.z() * a + y.z() * b + z.z() * c + origin.z());
    }

    /** Puts the image of a point of the x-y plane into a flat list of coordinates. */
    void put(Vec2 point, double[] xyz, int at) {
        xyz[at] = x.x() * point.x() + y.x() * point.y() + origin.x();
        xyz[at + 1] = x.y() * point.x() + y.y() * point.y() + origin.y();
        xyz[at + 2] = x.z() * point.x() + y.z() * point.y() + origin.z();
    }

    public Vec3 direction(Vec3 v) {
        return new Vec3(
                x.x() * v.x() + y.x() * v.y() + z.x() * v.z(),
                x.y() * v.x() + y.y() * v.y() + z.y() * v.z(),
                x.z() * v.x() + y.z() * v.y() + z.z() * v.z());
    }

    /** The unit normal of a plane after the map, to the same side of it as before. */
    public Vec3 normal(Vec3 normal) {
        Vec3 image = y.cross(z)
                .times(normal.x())
                .plus(z.cross(x).times(normal.y()))
                .plus(x.cross(y).times(normal.z()));
        return image.times(Math.signum(determinant())).unit();
    }

    /** The map that applies {@code inner} first and then this. */
    public Transform after(Transform inner) {
        return new Transform(direction(inner.x), direction(inner.y), direction(inner.z), point(inner.origin));
    }

    /** What it multiplies volumes by; negative if it mirrors. */
    public double determinant() {
        return (x.y() * y.z() - x.z() * y.y()) * z.x()
                + (x.z() * y.x() - x.x() * y.z()) * z.y()
                + (x.x() * y.y() - x.y() * y.x()) * z.z();
    }

    /** Whether it keeps all lengths. */
    boolean rigid() {
        double stretch = Math.abs(x.dot(x) - 1) + Math.abs(y.dot(y) - 1) + Math.abs(z.dot(z) - 1);
        return stretch + Math.abs(x.dot(y)) + Math.abs(y.dot(z)) + Math.abs(z.dot(x)) < 1e-9;
    }

    /** The box around the image of a box. */
    public Box box(Box box) {
        Vec3 min = box.min();
        Vec3 max = box.max();
        double a = (max.x() - min.x()) / 2;
        double b = (max.y() - min.y()) / 2;
        double c = (max.z() - min.z()) / 2;
        double u = min.x() + a;
        double v = min.y() + b;
        double w = min.z() + c;
        double midX = x.x() * u + y.x() * v + z.x() * w + origin.x();
        double midY = x.y() * u + y.y() * v + z.y() * w + origin.y();
        double midZ = x.z() * u + y.z() * v + z.z() * w + origin.z();
        double halfX = Math.abs(x.x()) * a + Math.abs(y.x()) * b + Math.abs(z.x()) * c;
        double halfY = Math.abs(x.y()) * a + Math.abs(y.y()) * b + Math.abs(z.y()) * c;
        double halfZ = Math.abs(x.z()) * a + Math.abs(y.z()) * b + Math.abs(z.z()) * c;
        return new Box(
                new Vec3(midX - halfX, midY - halfY, midZ - halfZ), new Vec3(midX + halfX, midY + halfY, midZ + halfZ));
    }
}
