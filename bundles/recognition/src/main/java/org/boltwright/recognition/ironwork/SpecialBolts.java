package org.boltwright.recognition.ironwork;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boltwright.core.collect.Each;
import org.boltwright.core.connection.Connection;
import org.boltwright.core.connection.Fastener;
import org.boltwright.core.connection.Feature;
import org.boltwright.core.connection.Hardware;
import org.boltwright.core.connection.Part;
import org.boltwright.core.connection.Spacers;
import org.boltwright.core.geometry.Span;
import org.boltwright.core.ironwork.ConicalShank;
import org.boltwright.core.ironwork.SpecialBolt;
import org.boltwright.recognition.scene.Surroundings;
import org.locationtech.jts.geom.Coordinate;

/** Tells stud, hook, stay, stone and conical bolts from common ones. */
final class SpecialBolts {
    private SpecialBolts() {}

    static List<Feature> features(Connection connection, Surroundings surroundings) {
        Fastener bolt = connection.fasteners().get(0);
        Words words = Words.of(bolt.stated().words()).and(Words.kind(connection.inputs()));
        List<Feature> features = new ArrayList<>();
        form(connection, bolt, words).ifPresent(form -> features.add(new SpecialBolt(form)));
        if (connection.kind() == Connection.Kind.BOLTED && words.contain("conical", "konisch", "fitted", "tapered")) {
            cone(bolt, surroundings).ifPresent(features::add);
        }
        return features;
    }

    private static Optional<SpecialBolt.Form> form(Connection connection, Fastener bolt, Words words) {
        if (connection.kind() == Connection.Kind.ANCHORED) {
            return words.contain(
                            "stone bolt",
                            "stonebolt",
                            "stone-bolt",
                            "stone_bolt",
                            "steinschraube",
                            "rag bolt",
                            "ragbolt",
                            "lewis")
                    ? Optional.of(SpecialBolt.Form.STONE)
                    : Optional.empty();
        }
        if (words.contain("hook", "haken") || Each.any(bolt.hardware(), piece -> piece.form() == Hardware.Form.HOOK)) {
            return Optional.of(SpecialBolt.Form.HOOK);
        }
        if (words.contain("stay bolt", "staybolt", "stay-bolt", "stay_bolt", "stehbolzen")
                || connection.feature(Spacers.class).isPresent()) {
            return Optional.of(SpecialBolt.Form.STAY);
        }
        boolean named =
                words.endIn("stud") || words.endIn("studs") || words.contain("studbolt", "stiftschraube", "tap bolt");
        return (named && hasBareEnd(bolt)) || endsInPly(bolt) ? Optional.of(SpecialBolt.Form.STUD) : Optional.empty();
    }

    /** Whether it has a nut and no head, and its other end lies within a thick ply. */
    private static boolean endsInPly(Fastener bolt) {
        return bolt.head().isEmpty()
                && !bolt.hardware(Hardware.Role.NUT).isEmpty()
                && hasBareEnd(bolt)
                && Each.any(
                        bolt.carryingPlies(),
                        ply -> ply.span().from() < bolt.shank().from() - 1
                                && ply.span().length() > bolt.diameter().mm());
    }

    /** A rod with a nut at each end is often called a stud too, and is a common bolt. */
    private static boolean hasBareEnd(Fastener bolt) {
        return bolt.hardware().stream()
                        .filter(piece -> piece.role() != Hardware.Role.WASHER)
                        .map(piece -> piece.span().middle() < bolt.shank().middle())
                        .distinct()
                        .count()
                < 2;
    }

    private static Optional<ConicalShank> cone(Fastener bolt, Surroundings surroundings) {
        Optional<Span> grip = bolt.grip();
        Optional<Part> body = surroundings.part(surroundings.element(bolt.element()));
        if (grip.isEmpty() || body.isEmpty()) {
            return Optional.empty();
        }
        double run = 0.6 * grip.get().length();
        List<Double> diameters = Stream.of(
                        grip.get().middle() - run / 2, grip.get().middle() + run / 2)
                .map(station -> Bars.cut(
                        body.get().solid(), bolt.point().plus(bolt.axis().times(station)), bolt.axis()))
                .flatMap(cut -> IntStream.range(0, cut.getNumGeometries()).mapToObj(cut::getGeometryN))
                .filter(piece -> piece.intersects(piece.getFactory().createPoint(new Coordinate(0, 0))))
                .flatMap(piece -> Bars.section(piece).stream())
                .map(section -> section.width().mm())
                .toList();
        double taper = diameters.size() == 2 ? Math.abs(diameters.get(0) - diameters.get(1)) / run : 0;
        return taper > 1e-3 ? Optional.of(new ConicalShank(taper)) : Optional.empty();
    }
}
