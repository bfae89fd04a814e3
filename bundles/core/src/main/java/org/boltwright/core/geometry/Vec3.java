package org.boltwright.core.geometry;

/** A point or a direction in space. */
public record Vec3(double x, double y, double z) {
    public static final Vec3 ZERO = new Vec3(0, 0, 0);
    public static final Vec3 X = new Vec3(1, 0, 0);
    public static final Vec3 Y = new Vec3(0, 1, 0);
    public static final Vec3 Z = new Vec3(0, 0, 1);

    public Vec3 plus(Vec3 other) {
        return new Vec3(x + other.x, y + other.y, z + other.z);
    }

    /** The point that lies so many times a direction from this one. */
    public Vec3 plus(Vec3 direction, double times) {
        return new Vec3(x + direction.x * times, y + direction.y * times, z + direction.z * times);
    }

    public Vec3 minus(Vec3 other) {
        return new Vec3(x - other.x, y - other.y, z - other.z);
    }

    public Vec3 times(double factor) {
        return new Vec3(x * factor, y * factor, z * factor);
    }

    public Vec3 negated() {
        return times(-1);
    }

    public double dot(Vec3 other) {
        return x * other.x + y * other.y + z * other.z;
    }

    double dot(double a, double b, double c) {
        return a * x + b * y + c * z;
    }

    /** How far this point lies from an origin, along a unit vector. */
    public double station(Vec3 origin, Vec3 direction) {
        return (x - origin.x) * direction.x + (y - origin.y) * direction.y + (z - origin.z) * direction.z;
    }

    public Vec3 cross(Vec3 other) {
        return new Vec3(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double length() {
        return Math.sqrt(x * x + y * y + z * z);
    }

    public double distance(Vec3 other) {
        double dx = x - other.x;
        double dy = y - other.y;
        double dz = z - other.z;
        return Math.sqrt(dx * dx + dy * dy + dz * dz);
    }

    /** This direction at length one; the zero vector stays zero. */
    public Vec3 unit() {
        double length = length();
        return length == 0 ? ZERO : length == 1 ? this : times(1 / length);
    }
}
