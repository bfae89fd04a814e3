package org.boltwright.recognition.steel;

import java.util.List;
import java.util.Optional;
import org.boltwright.core.geometry.Frame;
import org.boltwright.core.geometry.Span;
import org.boltwright.core.geometry.Vec3;
import org.boltwright.core.joint.Member;
import org.boltwright.core.joint.WebJoint;
import org.boltwright.core.units.Length;
import org.locationtech.jts.geom.Polygon;

/** Finds where a beam's flanges are cut away at its end. */
final class Notches {
    /** A flange that starts less than this many mm behind the web is only cut askew. */
    private static final double SHORTEST = 15;

    private Notches() {}

    /** @param lever from the fasteners' centroid back to the hinge */
    static Optional<WebJoint.Notch> of(Site site, int web, Member beam, double lever) {
        Vec3 origin = site.frame().toWorld(Vec3.Z.times(site.plate(web).span().middle()));
        Vec3 centre = origin.plus(
                beam.depthwise().times(beam.part().axes().origin().minus(origin).dot(beam.depthwise())));
        double toFlange = (beam.section().depth().mm() - beam.section().flange().mm()) / 2;
        double end = start(beam, origin);
        double top = start(beam, centre.plus(beam.depthwise().times(toFlange)));
        double bottom = start(beam, centre.minus(beam.depthwise().times(toFlange)));
        double cut = Math.max(top, bottom);
        // A skew cut takes from one flange what it gives to the other.
        if (cut < end + SHORTEST || Math.min(top, bottom) < end - SHORTEST / 3) {
            return Optional.empty();
        }
        for (double station : List.of(end + 5, cut - 20, (end + cut) / 2)) {
            Frame plane = Frame.of(
                    origin.plus(beam.axis().times(station)),
                    beam.axis(),
                    beam.depthwise().cross(beam.axis()));
            Optional<Polygon> remaining = Members.whole(beam.part().solid().section(plane));
            if (remaining.isPresent()) {
                // On a beam that overshoots its support, the notch may end short of the hinge.
                return Optional.of(
                        new WebJoint.Notch(Length.ofMm(Math.abs(cut + lever)), Profiles.upright(remaining.get())));
            }
        }
        return Optional.empty();
    }

    private static double start(Member beam, Vec3 point) {
        List<Span> spans = beam.part().solid().along(point, beam.axis());
        return spans.isEmpty() ? 0 : spans.get(0).from();
    }
}
