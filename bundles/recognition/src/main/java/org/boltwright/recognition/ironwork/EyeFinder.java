package org.boltwright.recognition.ironwork;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boltwright.core.collect.Each;
import org.boltwright.core.connection.Connection;
import org.boltwright.core.connection.Fastener;
import org.boltwright.core.connection.Hardware;
import org.boltwright.core.connection.Outline;
import org.boltwright.core.connection.Part;
import org.boltwright.core.connection.Plate;
import org.boltwright.core.geometry.Frame;
import org.boltwright.core.geometry.Span;
import org.boltwright.core.geometry.Vec2;
import org.boltwright.core.geometry.Vec3;
import org.boltwright.core.ironwork.BarSection;
import org.boltwright.core.ironwork.Eyes;
import org.boltwright.core.material.Material;
import org.boltwright.core.units.Length;
import org.boltwright.recognition.scene.Surroundings;
import org.boltwright.recognition.scene.Term;

/** Finds the plies of a pin that are the widened ends of bars. */
final class EyeFinder {
    private final Surroundings surroundings;
    private final Bars bars;

    EyeFinder(Surroundings surroundings) {
        this.surroundings = surroundings;
        this.bars = new Bars(surroundings);
    }

    Optional<Eyes> find(Connection connection) {
        if (connection.fasteners().size() != 1) {
            return Optional.empty();
        }
        List<Eyes.Eye> eyes = connection.parts().stream()
                .flatMap(part -> eye(connection, part).stream())
                .toList();
        return eyes.isEmpty() ? Optional.empty() : Optional.of(new Eyes(eyes));
    }

    /**
     * What was taken for a lone bolt, as the pin that it is if it passes through an eye and either has nothing for a
     * spanner and no word for it, or joins ironwork, whose pins are bolts with nuts.
     */
    Optional<Connection> asPin(Connection connection) {
        if (connection.kind() != Connection.Kind.BOLTED
                || connection.fasteners().size() != 1
                || connection.parts().size() < 2
                || !Each.all(connection.parts(), Ironwork::metal)) {
            return Optional.empty();
        }
        Fastener bolt = connection.fasteners().get(0);
        boolean plain = Each.all(
                        bolt.hardware(),
                        piece -> piece.role() != Hardware.Role.NUT && piece.form() == Hardware.Form.ROUND)
                && !Term.namesFastener(Term.in(bolt.stated().words() + " "
                        + surroundings.element(bolt.element()).predefinedType()));
        boolean iron = connection.parts().stream()
                .map(part -> part.material().family())
                .anyMatch(family -> family == Material.Family.MILD_IRON || family == Material.Family.WROUGHT_IRON);
        return (plain || iron ? find(connection) : Optional.<Eyes>empty())
                .map(eyes -> pinned(connection, bolt).withFeatures(List.of(eyes)));
    }

    private static Connection pinned(Connection was, Fastener bolt) {
        Fastener pin = new Fastener(
                bolt.element(),
                bolt.pieces(),
                Fastener.Kind.PIN,
                bolt.point(),
                bolt.axis(),
                bolt.position(),
                bolt.diameter(),
                bolt.shank(),
                bolt.hardware(),
                bolt.plies(),
                bolt.grade(),
                bolt.stated());
        return new Connection(
                was.id(),
                was.name(),
                Connection.Kind.PINNED,
                was.frame(),
                List.of(pin),
                was.plates(),
                was.otherHoles(),
                was.neighbours(),
                was.features(),
                was.doubts(),
                was.inputs(),
                was.imperial());
    }

    private Optional<Eyes.Eye> eye(Connection connection, Part part) {
        List<Integer> plates = IntStream.range(0, connection.plates().size())
                .filter(i -> connection.plates().get(i).role() == Plate.Role.PLY
                        && connection.plates().get(i).part().element().equals(part.element()))
                .boxed()
                .toList();
        if (plates.isEmpty()) {
            return Optional.empty();
        }
        Frame frame = connection.frame();
        Vec2 pin = connection.fasteners().get(0).position();
        Span across = plates.stream()
                .map(i -> connection.plates().get(i).span())
                .reduce(Span::join)
                .orElseThrow();
        Vec3 centre = frame.toWorld(new Vec3(pin.x(), pin.y(), across.middle()));
        Outline outline = connection.plates().get(plates.get(0)).outline();
        double radius =
                outline.nearestFreeEdge(pin).map(reach -> reach.distance().mm()).orElse(0.0);
        Optional<Bars.Leaving> bar = own(part, centre, radius)
                .or(() -> part.size().y() > 3 * radius
                        ? Optional.empty()
                        : bars.attachedTo(
                                part,
                                centre,
                                connection.parts().stream().map(Part::element).collect(Collectors.toSet())))
                .filter(leaving -> Math.abs(leaving.direction().dot(frame.z())) < 0.1);
        Vec2 towards = bar.map(
                        leaving -> frame.directionToPlane(leaving.direction()).unit())
                .orElse(Vec2.ZERO);
        double diameter = bar.isPresent() ? outerDiameter(outline, pin, towards) : 2 * radius;
        Words words = Words.of(part.element().name());
        boolean widened = bar.map(Bars.Leaving::section)
                .map(section -> section.form() != BarSection.Form.OTHER
                        && (plates.size() > 1
                                || section.form() == BarSection.Form.ROUND
                                || part.size().y() > 1.05 * section.width().mm()))
                .orElseGet(() -> words.endIn("eye") || words.endIn("auge"));
        if (!widened || radius == 0) {
            return Optional.empty();
        }
        Length thickness =
                plates.stream().map(i -> connection.plates().get(i).thickness()).reduce(Length.ZERO, Length::plus);
        return Optional.of(new Eyes.Eye(
                part.element(),
                plates,
                Length.ofMm(diameter),
                thickness,
                bar.map(Bars.Leaving::section),
                frame.directionToWorld(towards)));
    }

    /** The bar, where it is forged in one with its eye. */
    private static Optional<Bars.Leaving> own(Part part, Vec3 centre, double radius) {
        Span reach = part.solid().extent(centre, part.axes().x());
        Vec3 direction = part.axes().x().times(reach.to() > -reach.from() ? 1 : -1);
        double near = Math.min(reach.to(), -reach.from());
        if (Math.max(reach.to(), -reach.from()) < 2.5 * near || near > 2 * radius) {
            return Optional.empty();
        }
        return Bars.least(part, centre, direction, near).map(section -> new Bars.Leaving(section, direction));
    }

    /** Twice the least distance to the rim beside and behind the pin, measured to a faceted circle's corners. */
    private static double outerDiameter(Outline outline, Vec2 pin, Vec2 towardsBar) {
        double least = Stream.of(towardsBar.left(), towardsBar.left().negated(), towardsBar.negated())
                .mapToDouble(way -> outline.edgeAlong(pin, way)
                        .map(reach -> reach.distance().mm())
                        .orElse(0.0))
                .min()
                .orElseThrow();
        DoubleSummaryStatistics corners = outline.edges().stream()
                .map(edge -> edge.from().minus(pin))
                .filter(corner -> corner.dot(towardsBar) < 0)
                .mapToDouble(Vec2::length)
                .summaryStatistics();
        boolean circle = corners.getCount() >= 4 && corners.getMax() < 1.05 * least;
        return 2 * (circle ? Math.max(least, corners.getMin()) : least);
    }
}
