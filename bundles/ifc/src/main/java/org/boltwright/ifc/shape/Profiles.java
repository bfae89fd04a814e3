package org.boltwright.ifc.shape;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.boltwright.core.geometry.Face;
import org.boltwright.core.geometry.Solid;
import org.boltwright.core.geometry.Transform;
import org.boltwright.core.geometry.Vec2;
import org.boltwright.core.geometry.Vec3;
import org.boltwright.ifc.step.Instance;
import org.boltwright.ifc.step.Values;

/** Reads profile definitions. */
final class Profiles {
    private Profiles() {}

    static Profile read(Reading reading, Instance owner, int attribute) {
        int handle = owner.handle(attribute);
        Profile profile = reading.uniformArcs
                ? read(reading, reading.file.instance(handle))
                : reading.memory.profiles.get(reading, handle, Profiles::read);
        reading.spend(owner, profile.pointCount());
        return profile;
    }

    private static Profile read(Reading reading, Instance profile) {
        return reading.nested(profile, Profiles::byType);
    }

    private static Profile byType(Reading reading, Instance profile) {
        String name = profile.kind(1) == Values.Kind.TEXT ? profile.text(1) : "";
        return switch (profile.type()) {
            case "IFCARBITRARYCLOSEDPROFILEDEF", "IFCARBITRARYPROFILEDEFWITHVOIDS" -> {
                List<List<Vec2>> rings = new ArrayList<>();
                rings.add(Curves.ring(reading, profile.ref(2)));
                for (Instance inner : profile.refs(3)) {
                    rings.add(Curves.ring(reading, inner));
                }
                yield new Profile(name, List.of(rings));
            }
            case "IFCCENTERLINEPROFILEDEF" -> new Profile(name, List.of(thickened(reading, profile)));
            case "IFCCOMPOSITEPROFILEDEF" -> composite(reading, profile, name);
            case "IFCDERIVEDPROFILEDEF", "IFCMIRROREDPROFILEDEF" -> {
                Profile parent = read(reading, profile, 2);
                yield new Profile(name.isEmpty() ? parent.name() : name, parent.pieces())
                        .transformed(
                                profile.is("IFCMIRROREDPROFILEDEF")
                                        ? Transform.scale(-1, 1, 1)
                                        : Placements.operator(reading, profile.ref(3)));
            }
            default ->
                new Profile(name, List.of(RolledProfiles.rings(reading, profile)))
                        .transformed(Transform.of(Placements.axes(reading, profile, 2)));
        };
    }

    private static Profile composite(Reading reading, Instance profile, String name) {
        List<List<List<Vec2>>> pieces = new ArrayList<>();
        for (Instance member : profile.refs(2)) {
            Profile part = read(reading, member);
            reading.spend(member, part.pointCount());
            pieces.addAll(part.pieces());
        }
        if (pieces.isEmpty()) {
            throw profile.fault("has no profiles");
        }
        return new Profile(name, pieces);
    }

    private static List<List<Vec2>> thickened(Reading reading, Instance profile) {
        List<Vec3> path = Curves.read(reading, profile.ref(2));
        double half = reading.size(profile, 3) / 2;
        // To the right of an anticlockwise loop is its outside.
        double outwards = Face.areaVector(path).z() > 0 ? -half : half;
        List<Vec2> outer = Curves.offset(Curves.flat(path), outwards);
        List<Vec2> inner = Curves.offset(Curves.flat(path), -outwards);
        if (path.size() > 3 && path.get(0).distance(Curves.last(path)) <= Solid.TOLERANCE) {
            return List.of(outer.subList(1, outer.size()), inner.subList(1, inner.size()));
        }
        Collections.reverse(inner);
        outer.addAll(inner);
        return List.of(outer);
    }
}
