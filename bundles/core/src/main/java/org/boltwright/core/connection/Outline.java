package org.boltwright.core.connection;

import java.util.List;
import java.util.Optional;
import org.boltwright.core.geometry.Vec2;
import org.boltwright.core.units.Length;
import org.locationtech.jts.geom.Polygon;

/**
 * A plate cut at mid-thickness, in the plane of its connection's frame.
 *
 * @param shape without bolt holes; other openings stay
 * @param edges the whole boundary of the shape, each with the material on its left
 */
public record Outline(Polygon shape, List<Edge> edges) {
    public Outline {
        edges = List.copyOf(edges);
    }

    /** A straight stretch of the boundary. It is free unless the part turns there into a web, flange or corner. */
    public record Edge(Vec2 from, Vec2 to, boolean free) {
        public Vec2 nearest(Vec2 point) {
            double runX = to.x() - from.x();
            double runY = to.y() - from.y();
            double square = runX * runX + runY * runY;
            if (square == 0) {
                return from;
            }
            double share =
                    Math.max(0, Math.min(1, ((point.x() - from.x()) * runX + (point.y() - from.y()) * runY) / square));
            return new Vec2(from.x() + runX * share, from.y() + runY * share);
        }
    }

    /** The way from a point to where it meets an edge. */
    public record Reach(Vec2 from, Vec2 to, Edge edge) {
        public Length distance() {
            return Length.ofMm(from.distance(to));
        }
    }

    /** The shortest way to a free edge, if there is one. */
    public Optional<Reach> nearestFreeEdge(Vec2 point) {
        Reach nearest = null;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0, count = edges.size(); i < count; i++) {
            Edge edge = edges.get(i);
            Vec2 to = edge.free() ? edge.nearest(point) : null;
            if (to != null && (nearest == null || point.distance(to) < least)) {
                least = point.distance(to);
                nearest = new Reach(point, to, edge);
            }
        }
        return Optional.ofNullable(nearest);
    }

    /** The first edge, free or not, by which a line from a point along a direction leaves the material. */
    public Optional<Reach> edgeAlong(Vec2 point, Vec2 direction) {
        Edge first = null;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0, count = edges.size(); i < count; i++) {
            Edge edge = edges.get(i);
            double runX = edge.to().x() - edge.from().x();
            double runY = edge.to().y() - edge.from().y();
            double outwards = direction.x() * runY - direction.y() * runX;
            if (outwards <= 1e-12) {
                continue;
            }
            double x = edge.from().x() - point.x();
            double y = edge.from().y() - point.y();
            double far = (x * runY - y * runX) / outwards;
            double share = (x * direction.y() - y * direction.x()) / outwards;
            if (far >= 0 && far < least && share >= -1e-9 && share <= 1 + 1e-9) {
                least = far;
                first = edge;
            }
        }
        return first == null
                ? Optional.empty()
                : Optional.of(new Reach(point, point.plus(direction.times(least)), first));
    }
}
