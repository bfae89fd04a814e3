package org.boltwright.recognition.ironwork;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boltwright.core.connection.Connection;
import org.boltwright.core.connection.Part;
import org.boltwright.core.geometry.Frame;
import org.boltwright.core.geometry.Overlay;
import org.boltwright.core.geometry.Span;
import org.boltwright.core.geometry.Vec3;
import org.boltwright.core.ironwork.BarSection;
import org.boltwright.core.ironwork.Cotter;
import org.boltwright.core.model.ElementRef;
import org.boltwright.core.units.Area;
import org.boltwright.core.units.Length;
import org.boltwright.recognition.scene.Surroundings;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** Measures a cotter and the ends that it passes through. */
final class Cotters {
    private final Surroundings surroundings;
    private final Bars bars;

    /** A part on both sides of the cotter, and where it lies along the cotter. */
    private record Slotted(Part part, List<Span> spans) {
        Span whole() {
            return spans.stream().reduce(Span::join).orElseThrow();
        }
    }

    Cotters(Surroundings surroundings) {
        this.surroundings = surroundings;
        this.bars = new Bars(surroundings);
    }

    /** Whether a part that no word speaks for is one flat, tapered bar. */
    static boolean isWedge(Part part) {
        Frame axes = part.axes();
        Vec3 quarter = axes.x().times(part.size().x() / 4);
        List<BarSection> sections = Stream.of(quarter, quarter.negated())
                .flatMap(offset ->
                        Bars.section(Bars.cut(part.solid(), axes.origin().plus(offset), axes.x())).stream())
                .filter(section -> section.form() == BarSection.Form.FLAT)
                .toList();
        return sections.size() == 2
                && Math.abs(sections.get(0)
                                .width()
                                .minus(sections.get(1).width())
                                .mm())
                        > quarter.length() / 100;
    }

    /** Empty unless the part is a flat wedge that passes through the end of a bar. */
    Optional<Found> measure(Part wedge) {
        double thickness = wedge.size().z();
        if (wedge.size().y() < 1.05 * thickness) {
            return Optional.empty();
        }
        List<Slotted> slotted = slotted(wedge);
        if (slotted.isEmpty()) {
            return Optional.empty();
        }
        double middle = slotted.stream()
                .map(Slotted::whole)
                .reduce(Span::join)
                .orElseThrow()
                .middle();
        Slotted rod = slotted.stream()
                .min(Comparator.<Slotted, Boolean>comparing(
                                each -> !each.whole().contains(middle))
                        .thenComparingDouble(each -> each.whole().length())
                        .thenComparing(each -> each.part().element().globalId()))
                .orElseThrow();
        // The wedge's own box may follow its sloping edge, so the rod says which way the pull goes.
        Frame axes = rod.part().axes();
        Vec3 along = Stream.of(axes.x(), axes.y(), axes.z())
                .max(Comparator.comparingDouble(
                        axis -> Math.abs(axis.dot(wedge.axes().y()))))
                .orElseThrow();
        Vec3 centre = wedge.axes().toWorld(new Vec3(rod.whole().middle(), 0, 0));
        Span reach = rod.part().solid().extent(centre, along);
        Vec3 pull = along.times(reach.to() > -reach.from() ? 1 : -1);
        Frame frame = Frame.of(centre, pull, wedge.axes().x());
        Optional<Span> height = height(wedge, frame, 0);
        if (height.isEmpty() || Math.abs(pull.dot(wedge.axes().y())) < 0.95) {
            return Optional.empty();
        }
        return describe(
                wedge,
                frame.at(frame.toWorld(new Vec3(0, 0, height.get().middle()))),
                height.get().length(),
                rod,
                slotted);
    }

    /** @param frame on the rod's axis at the cotter's mid-height, with x along the cotter and z along the rod */
    private Optional<Found> describe(Part wedge, Frame frame, double height, Slotted rod, List<Slotted> slotted) {
        double shift = rod.whole().middle();
        List<Slotted> holders =
                slotted.stream().filter(each -> !each.equals(rod)).toList();
        Set<ElementRef> joint = Stream.concat(Stream.of(wedge), slotted.stream().map(Slotted::part))
                .map(Part::element)
                .collect(Collectors.toSet());
        Geometry bore = rod.part().solid().section(frame).convexHull();
        Map<Slotted, List<Span>> walls = new LinkedHashMap<>();
        walls.put(rod, rod.spans());
        holders.forEach(holder -> walls.put(holder, outside(holder.spans(), rod.whole())));
        double held = holders.stream()
                .flatMap(holder -> walls.getOrDefault(holder, List.of()).stream())
                .mapToDouble(Span::length)
                .sum();
        List<Cotter.SlottedEnd> ends = new ArrayList<>();
        for (Map.Entry<Slotted, List<Span>> wall : walls.entrySet()) {
            boolean isRod = wall.getKey().equals(rod);
            List<Double> probes = wall.getValue().stream()
                    .map(span -> inWall(wall.getKey().part(), frame, span.middle() - shift, beside(wedge)))
                    .toList();
            double share = isRod
                    ? 1
                    : wall.getValue().stream().mapToDouble(Span::length).sum() / held;
            Optional<Cotter.SlottedEnd> end = end(
                    wedge,
                    frame,
                    wall.getKey().part(),
                    isRod ? Optional.empty() : Optional.of(bore),
                    probes,
                    share,
                    joint);
            if (end.isEmpty()) {
                return Optional.empty();
            }
            ends.add(end.get());
        }
        long sides = holders.stream()
                .flatMap(holder -> walls.getOrDefault(holder, List.of()).stream())
                .map(span -> span.middle() > shift)
                .distinct()
                .count();
        Span length = wedge.solid().extent(frame.origin(), frame.x());
        double taper = taper(wedge, frame, length);
        // A line just clear of the cotter's edge, on the side to which the rod pulls it.
        Frame edge = frame.at(frame.toWorld(new Vec3(0, 0, (height + taper * length.length()) / 2 + 1)));
        Span hole = new Span(rod.whole().from() - shift, rod.whole().to() - shift);
        Optional<Part> plate = Ironwork.metalNear(surroundings, wedge).stream()
                .filter(part ->
                        holders.isEmpty() && !joint.contains(part.element()) && seated(part, edge, length, hole) > 0)
                .findFirst();
        Cotter cotter = new Cotter(
                Length.ofMm(wedge.size().z()),
                Length.ofMm(height),
                taper,
                frame.z(),
                sides == 1 ? 1 : 2,
                ends,
                plate.map(part -> new Cotter.Seat(
                        part.element(), part.material(), Length.ofMm(seated(part, edge, length, hole)))));
        return Optional.of(new Found(
                wedge,
                Connection.Kind.COTTERED,
                frame.origin(),
                frame.x(),
                wedge.size().z(),
                length,
                slotted.stream().map(Slotted::part).toList(),
                cotter));
    }

    /** Twice the length over which the worse of the cotter's two ends lies on a part. */
    private static double seated(Part part, Frame edge, Span length, Span rod) {
        List<Span> under = outside(within(part.solid().along(edge.origin(), edge.x()), length), rod);
        return 2
                * Stream.of(true, false)
                        .mapToDouble(side -> under.stream()
                                .filter(span -> side == span.middle() > rod.middle())
                                .mapToDouble(Span::length)
                                .sum())
                        .min()
                        .orElseThrow();
    }

    /**
     * One slotted part.
     *
     * @param bore the rod's end, which a holder may be drawn without a hole for; empty for the rod itself
     * @param probes where along the cotter its walls are
     */
    private Optional<Cotter.SlottedEnd> end(
            Part wedge,
            Frame frame,
            Part part,
            Optional<Geometry> bore,
            List<Double> probes,
            double share,
            Set<ElementRef> joint) {
        Vec3 leaves = frame.z().times(bore.isEmpty() ? 1 : -1);
        double behind = Double.POSITIVE_INFINITY;
        double bearsAt = 0;
        double slot = Double.POSITIVE_INFINITY;
        double width = wedge.size().z();
        for (double x : probes) {
            Vec3 point = frame.toWorld(new Vec3(x, 0, 0));
            double edge = wedge.solid().along(point, leaves.negated()).stream()
                    .mapToDouble(Span::to)
                    .max()
                    .orElse(0);
            List<Span> spans = part.solid().along(point, leaves.negated());
            Optional<Span> solid =
                    spans.stream().filter(span -> span.to() > edge).findFirst();
            if (solid.isEmpty()) {
                return Optional.empty();
            }
            double face = Math.max(edge, solid.get().from());
            behind = Math.min(behind, solid.get().to() - face);
            bearsAt = Math.max(bearsAt, face);
            slot = Math.min(slot, opening(spans).orElse(Double.POSITIVE_INFINITY));
            width = Math.max(
                    width, opening(part.solid().along(point, frame.y())).orElse(0.0));
        }
        if (probes.isEmpty()) {
            return Optional.empty();
        }
        Geometry whole = without(
                part.solid().section(frame.at(frame.origin().minus(leaves.times(bearsAt + Math.min(1, behind / 4))))),
                bore);
        Optional<BarSection> section = Bars.section(whole);
        if (section.isEmpty()) {
            return Optional.empty();
        }
        GeometryFactory factory = whole.getFactory();
        double far = wedge.size().x() + part.size().x();
        Geometry band = factory.toGeometry(new Envelope(-far, far, -width / 2, width / 2));
        double facets = section.get().area().mm2() / whole.getArea();
        boolean solidRound = section.get().form() == BarSection.Form.ROUND
                && whole.getArea() > 0.999 * whole.convexHull().getArea();
        double bearing = solidRound
                ? section.get().width().mm()
                : Overlay.intersection(whole, factory.createLineString(new Coordinate[] {
                            new Coordinate(-far, 0), new Coordinate(far, 0)
                        }))
                        .getLength();
        double beside = Overlay.difference(without(part.solid().section(frame), bore), band)
                        .getArea()
                * facets;
        double net = Math.max(0, Math.min(section.get().area().mm2() - width * bearing, beside));
        return Optional.of(new Cotter.SlottedEnd(
                part.element(),
                part.material(),
                share,
                section.get(),
                Area.ofMm2(net),
                Length.ofMm(bearing),
                Length.ofMm(behind),
                Double.isFinite(slot) ? Optional.of(Length.ofMm(slot)) : Optional.empty(),
                bar(part, frame.origin(), leaves, wedge.size().y(), section.get(), joint)));
    }

    private Optional<BarSection> bar(
            Part part, Vec3 centre, Vec3 leaves, double clear, BarSection end, Set<ElementRef> joint) {
        Optional<BarSection> own = Bars.least(part, centre, leaves, clear);
        boolean isLong =
                part.solid().extent(centre, leaves).to() > 4 * end.width().mm();
        if (own.isPresent()
                && (isLong || own.get().area().mm2() < 0.95 * end.area().mm2())) {
            return own;
        }
        return bars.attachedTo(part, centre, joint)
                .filter(bar -> bar.direction().dot(leaves) > 0.99)
                .map(Bars.Leaving::section);
    }

    private List<Slotted> slotted(Part wedge) {
        Frame axes = wedge.axes();
        Span length = new Span(-wedge.size().x() / 2, wedge.size().x() / 2);
        double beside = beside(wedge);
        List<Slotted> slotted = new ArrayList<>();
        for (Part part : Ironwork.metalNear(surroundings, wedge)) {
            List<Span> left = within(part.solid().along(axes.toWorld(new Vec3(0, 0, beside)), axes.x()), length);
            List<Span> right = within(part.solid().along(axes.toWorld(new Vec3(0, 0, -beside)), axes.x()), length);
            if (!left.isEmpty() && !right.isEmpty()) {
                slotted.add(new Slotted(part, left));
            }
        }
        return slotted;
    }

    /** Walls were found beside the cotter, and that of a thin round socket lies farther out in the cotter's plane. */
    private static double inWall(Part part, Frame frame, double x, double most) {
        return DoubleStream.iterate(0, out -> out < most, out -> out + 0.5)
                .map(out -> x + Math.signum(x) * out)
                .filter(at -> part.solid().along(frame.toWorld(new Vec3(at, 0, 0)), frame.z()).stream()
                        .reduce(Span::join)
                        .filter(wall -> wall.contains(0))
                        .isPresent())
                .findFirst()
                .orElse(x);
    }

    /** From the cotter's mid-plane to where the cheeks of its slots are solid. */
    private static double beside(Part wedge) {
        return wedge.size().z() / 2 + Math.max(2, 0.2 * wedge.size().z());
    }

    private static double taper(Part wedge, Frame frame, Span length) {
        double run = length.length() / 2;
        Optional<Span> one = height(wedge, frame, length.middle() - run / 2);
        Optional<Span> other = height(wedge, frame, length.middle() + run / 2);
        return one.isPresent() && other.isPresent()
                ? Math.abs(one.get().length() - other.get().length()) / run
                : 0;
    }

    private static Optional<Span> height(Part wedge, Frame frame, double x) {
        return wedge.solid().along(frame.toWorld(new Vec3(x, 0, 0)), frame.z()).stream()
                .reduce(Span::join);
    }

    /** The length of the gap that holds the line's origin, if material lies on both sides of it. */
    private static Optional<Double> opening(List<Span> spans) {
        return IntStream.range(1, spans.size())
                .filter(i -> spans.get(i - 1).to() < 0 && spans.get(i).from() > 0)
                .mapToObj(i -> spans.get(i).from() - spans.get(i - 1).to())
                .findFirst();
    }

    private static List<Span> within(List<Span> spans, Span limits) {
        return spans.stream()
                .filter(span -> span.overlap(limits) > 0.5)
                .map(span -> new Span(Math.max(span.from(), limits.from()), Math.min(span.to(), limits.to())))
                .toList();
    }

    private static List<Span> outside(List<Span> spans, Span hole) {
        return Stream.concat(
                        within(spans, new Span(-Double.MAX_VALUE / 4, hole.from())).stream(),
                        within(spans, new Span(hole.to(), Double.MAX_VALUE / 4)).stream())
                .toList();
    }

    private static Geometry without(Geometry section, Optional<Geometry> bore) {
        return bore.filter(hole -> !section.isEmpty()).map(section::difference).orElse(section);
    }
}
