package org.boltwright.recognition.fastener;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.boltwright.core.collect.Memo;
import org.boltwright.core.geometry.Likeness;
import org.boltwright.core.geometry.Solid;
import org.boltwright.core.model.Shape;
import org.boltwright.recognition.scene.Item;

/** Splits elements into bodies and finds their axes, once for all bodies that are drawn alike. */
final class Bodies {
    /** A model has a few forms for each size and length of bolt. */
    private final Memo<Likeness, Optional<Turned>> forms =
            new Memo<>(likeness -> Lathe.turn(likeness.mesh().faces()));

    /** None if it has no readable shape. */
    List<Body> of(Item item) {
        if (!(item.shape() instanceof Shape.Body shape)) {
            return List.of();
        }
        List<Body> bodies = new ArrayList<>();
        for (Solid solid : shape.solid().bodies()) {
            Optional<Turned> turned = turn(solid);
            bodies.add(
                    turned.isPresent()
                            ? new Body.Axial(item, bodies.size(), turned.get())
                            : new Body.Lump(item, solid.vertices()));
        }
        return bodies;
    }

    private Optional<Turned> turn(Solid body) {
        // Only a body that nothing is taken off is its own uncut form.
        Optional<Turned> cut = body.uncut().equals(body) ? Optional.empty() : Lathe.turn(body.faces());
        if (cut.isPresent()) {
            return cut;
        }
        var drawn = body.drawn().get(0);
        Likeness likeness = Likeness.of(drawn);
        Optional<Turned> local = forms.of(likeness);
        return local.isEmpty() ? local : Optional.of(local.get().placed(likeness.shift(), drawn.placement()));
    }
}
