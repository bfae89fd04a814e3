package org.boltwright.ifc.shape;

import java.util.ArrayList;
import java.util.List;
import org.boltwright.core.collect.Each;
import org.boltwright.core.geometry.Solid;
import org.boltwright.core.geometry.Transform;

/**
 * The solids of a representation.
 *
 * @param profile the name of the first named profile that one of them is swept from, or empty
 */
record Content(List<Solid> items, String profile) {
    static final Content NOTHING = new Content(List.of(), "");

    static Content of(Solid solid, String profile) {
        return new Content(List.of(solid), profile);
    }

    static Content joined(List<Content> parts) {
        if (parts.size() == 1) {
            return parts.get(0);
        }
        List<Solid> items = new ArrayList<>();
        String profile = "";
        for (Content part : parts) {
            items.addAll(part.items);
            profile = profile.isEmpty() ? part.profile : profile;
        }
        return new Content(items, profile);
    }

    Content transformed(Transform transform) {
        return new Content(
                items.size() == 1
                        ? List.of(items.get(0).transformed(transform))
                        : Each.map(items, item -> item.transformed(transform)),
                profile);
    }

    /** How many bodies and cutters a copy makes. */
    long weight() {
        long weight = 0;
        for (Solid item : items) {
            weight += item.weight();
        }
        return weight;
    }
}
