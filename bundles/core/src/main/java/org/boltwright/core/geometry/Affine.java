package org.boltwright.core.geometry;

/**
 * A {@link Transform} in one object. Every body holds one and every question to it makes another, where five objects
 * would cost more than the arithmetic. {@code xy} is the y coordinate of the image of the x axis.
 */
record Affine(
        double xx,
        double xy,
        double xz,
        double yx,
        double yy,
        double yz,
        double zx,
        double zy,
        double zz,
        double ox,
        double oy,
        double oz) {
    static final Affine IDENTITY = of(Transform.IDENTITY);

    static Affine of(Transform map) {
        Vec3 x = map.x();
        Vec3 y = map.y();
        Vec3 z = map.z();
        Vec3 origin = map.origin();
        return new Affine(
                x.x(), x.y(), x.z(), y.x(), y.y(), y.z(), z.x(), z.y(), z.z(), origin.x(), origin.y(), origin.z());
    }

    Transform transform() {
        return new Transform(new Vec3(xx, xy, xz), new Vec3(yx, yy, yz), new Vec3(zx, zy, zz), new Vec3(ox, oy, oz));
    }

    /** This map, and then a shift. */
    Affine shifted(double x, double y, double z) {
        return new Affine(xx, xy, xz, yx, yy, yz, zx, zy, zz, ox + x, oy + y, oz + z);
    }

    /** As {@link Transform#after}. */
    Affine after(Affine in) {
        return new Affine(
                xx * in.xx + yx * in.xy + zx * in.xz,
                xy * in.xx + yy * in.xy + zy * in.xz,
                xz * in.xx + yz * in.xy + zz * in.xz,
                xx * in.yx + yx * in.yy + zx * in.yz,
                xy * in.yx + yy * in.yy + zy * in.yz,
                xz * in.yx + yz * in.yy + zz * in.yz,
                xx * in.zx + yx * in.zy + zx * in.zz,
                xy * in.zx + yy * in.zy + zy * in.zz,
                xz * in.zx + yz * in.zy + zz * in.zz,
                xx * in.ox + yx * in.oy + zx * in.oz + ox,
                xy * in.ox + yy * in.oy + zy * in.oz + oy,
                xz * in.ox + yz * in.oy + zz * in.oz + oz);
    }

    /** This map, ending in the coordinates of a frame. Origins are subtracted first, which keeps far models exact. */
    Affine seenFrom(Frame frame) {
        Vec3 x = frame.x();
        Vec3 y = frame.y();
        Vec3 z = frame.z();
        double a = ox - frame.origin().x();
        double b = oy - frame.origin().y();
        double c = oz - frame.origin().z();
        return new Affine(
                x.dot(xx, xy, xz),
                y.dot(xx, xy, xz),
                z.dot(xx, xy, xz),
                x.dot(yx, yy, yz),
                y.dot(yx, yy, yz),
                z.dot(yx, yy, yz),
                x.dot(zx, zy, zz),
                y.dot(zx, zy, zz),
                z.dot(zx, zy, zz),
                x.dot(a, b, c),
                y.dot(a, b, c),
                z.dot(a, b, c));
    }

    /** Negative if it mirrors. */
    double determinant() {
        return (xy * yz - xz * yy) * zx + (xz * yx - xx * yz) * zy + (xx * yy - xy * yx) * zz;
    }

    /** The x coordinate of the image of the point that starts at this index. */
    double x(double[] xyz, int at) {
        return xx * xyz[at] + yx * xyz[at + 1] + zx * xyz[at + 2] + ox;
    }

    double y(double[] xyz, int at) {
        return xy * xyz[at] + yy * xyz[at + 1] + zy * xyz[at + 2] + oy;
    }

    double z(double[] xyz, int at) {
        return xz * xyz[at] + yz * xyz[at + 1] + zz * xyz[at + 2] + oz;
    }

    /** The images of a flat list of points. */
    double[] points(double[] xyz) {
        double[] mapped = new double[xyz.length];
        for (int i = 0; i < xyz.length; i += 3) {
            double a = xyz[i];
            double b = xyz[i + 1];
            double c = xyz[i + 2];
            mapped[i] = xx * a + yx * b + zx * c + ox;
            mapped[i + 1] = xy * a + yy * b + zy * c + oy;
            mapped[i + 2] = xz * a + yz * b + zz * c + oz;
        }
        return mapped;
    }

    /** Whether the image of a box lies wholly to one side of a plane, by more than a margin. */
    boolean clears(Box box, Vec3 point, Vec3 normal, double margin) {
        Vec3 min = box.min();
        Vec3 max = box.max();
        double a = normal.dot(xx, xy, xz);
        double b = normal.dot(yx, yy, yz);
        double c = normal.dot(zx, zy, zz);
        double middle = a * (min.x() + max.x()) + b * (min.y() + max.y()) + c * (min.z() + max.z());
        double width = Math.abs(a) * (max.x() - min.x())
                + Math.abs(b) * (max.y() - min.y())
                + Math.abs(c) * (max.z() - min.z());
        return Math.abs(normal.dot(ox - point.x(), oy - point.y(), oz - point.z()) + middle / 2) > width / 2 + margin;
    }

    /** Whether the box around the image of one box meets another. */
    boolean meets(Box box, Box other) {
        return meets(box, xx, yx, zx, ox, other.min().x(), other.max().x())
                && meets(box, xy, yy, zy, oy, other.min().y(), other.max().y())
                && meets(box, xz, yz, zz, oz, other.min().z(), other.max().z());
    }

    private static boolean meets(Box box, double a, double b, double c, double shift, double least, double most) {
        Vec3 min = box.min();
        Vec3 max = box.max();
        double middle = shift + (max.dot(a, b, c) + min.dot(a, b, c)) / 2;
        double half = (Math.abs(a) * (max.x() - min.x())
                        + Math.abs(b) * (max.y() - min.y())
                        + Math.abs(c) * (max.z() - min.z()))
                / 2;
        return middle - half <= most && least <= middle + half;
    }
}
