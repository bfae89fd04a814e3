package org.boltwright.recognition.joint;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.boltwright.core.connection.Doubt;
import org.boltwright.core.connection.Plate;
import org.boltwright.core.model.ElementRef;
import org.boltwright.core.model.Shape;
import org.boltwright.core.working.Message;
import org.boltwright.recognition.scene.Item;
import org.boltwright.recognition.scene.Scene;
import org.jspecify.annotations.Nullable;

/** Words what was not understood of a group, once for each cause. */
final class Doubts {
    private Doubts() {}

    static List<Doubt> of(List<Seated> group, List<Layer> layers, List<Plate.Role> roles, List<Item> unreadableNear) {
        Set<Item> unreadable = new TreeSet<>(Scene.BY_IDENTITY);
        unreadable.addAll(unreadableNear);
        Set<ElementRef> affected = new TreeSet<>(Item.BY_IDENTITY);
        Message why = null;
        int count = 0;
        for (Seated seated : group) {
            unreadable.addAll(seated.unreadable());
            Message own = seated.unexplained().orElse(missed(seated, layers, roles));
            if (own != null) {
                why = why == null ? own : why;
                affected.add(seated.drawn().element());
                count++;
            }
        }
        List<Doubt> doubts = new ArrayList<>();
        for (Item item : unreadable) {
            Shape.Unreadable fault = item.fault().orElseThrow();
            doubts.add(new Doubt(
                    Doubt.Cause.UNREADABLE_SHAPE,
                    Message.of(
                            "the shape of {} ({}) could not be read and may belong here: {}: {}",
                            item.ref().label(),
                            item.ref().globalId(),
                            fault.entityType(),
                            fault.reason()),
                    List.of(item.ref())));
        }
        if (why != null && unreadable.isEmpty()) {
            String which = group.size() == 1
                    ? "the fastener"
                    : count == group.size() ? "each fastener" : count + " of " + group.size() + " fasteners";
            doubts.add(new Doubt(
                    Doubt.Cause.UNEXPLAINED_GRIP,
                    Message.of("a ply seems to be missing: at {}, {}", which, why),
                    List.copyOf(affected)));
        }
        for (Layer layer : layers) {
            if (layer.cut().isEmpty()) {
                doubts.add(new Doubt(
                        Doubt.Cause.UNMEASURED,
                        Message.of(
                                "{} gives no outline; its surface may not be closed",
                                layer.part().element().label()),
                        List.of(layer.part().element())));
            }
        }
        return doubts;
    }

    private static @Nullable Message missed(Seated seated, List<Layer> layers, List<Plate.Role> roles) {
        for (int i = 0; i < layers.size() && seated.plies().size() < layers.size(); i++) {
            // One part may give two plates, and a fastener may miss either.
            Layer layer = layers.get(i);
            if (roles.get(i) != Plate.Role.FILLER && !layer.holds(seated)) {
                return Message.of(
                        "the axis misses {}, which the others pass through",
                        layer.part().element().label());
            }
        }
        return null;
    }
}
