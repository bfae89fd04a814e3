package org.boltwright.rules.aisc;

import java.util.Optional;
import org.boltwright.core.collect.Each;
import org.boltwright.core.connection.Connection;
import org.boltwright.core.geometry.Vec2;
import org.boltwright.core.joint.CleatLeg;
import org.boltwright.core.joint.WebJoint;
import org.boltwright.core.mechanics.Loading;
import org.boltwright.core.rules.Comparison;
import org.boltwright.core.units.Length;

/** Where the shear of a simple connection acts, by the Manual's part 10. */
final class Eccentricity {
    private static final Length CONVENTIONAL_PLATE = Length.ofInches(3.5);
    private static final Length SHORT_CLEAT = Length.ofInches(3);
    private static final int MOST_BOLTS = 5;

    private Eccentricity() {}

    /** The loading with the lever arm for which the bolts are designed. */
    static Loading onBolts(Subject subject, Loading loading) {
        Connection connection = subject.connection();
        Optional<CleatLeg> single = connection.feature(CleatLeg.class).filter(leg -> leg.share() == 1);
        if (single.isPresent()) {
            CleatLeg leg = single.get();
            return connection
                    .plates()
                    .get(leg.plate())
                    .outline()
                    .edgeAlong(Vec2.ZERO, leg.heel())
                    .map(heel -> loading.through(heel.to()))
                    .orElse(loading);
        }
        return connection
                .feature(WebJoint.class)
                .map(joint -> loading.through(joint.shearPoint().times(part(subject, joint, loading))))
                .orElse(loading);
    }

    /** The loading with the whole lever arm, for which the plies are designed. */
    static Loading onPlies(Subject subject, Loading loading) {
        return subject.connection()
                .feature(WebJoint.class)
                .map(joint -> loading.through(joint.shearPoint()))
                .orElse(loading);
    }

    private static double part(Subject subject, WebJoint joint, Loading loading) {
        boolean oneLine = Each.all(
                subject.connection().fasteners(),
                bolt -> Math.abs(bolt.position().dot(joint.outwards())) < 1);
        if (oneLine && joint.type() == WebJoint.Type.ANGLE_CLEATS && Comparison.atMost(joint.leverArm(), SHORT_CLEAT)) {
            subject.sheet()
                    .assume(
                            "the lever arm of one line of bolts within 3 in of the support is neglected (Manual, part 10)");
            return 0;
        }
        Length ductile = subject.size(0).diameter().times(0.5).plus(Length.ofInches(1.0 / 16));
        if (oneLine
                && joint.type() == WebJoint.Type.FIN_PLATE
                && subject.count() <= MOST_BOLTS
                && Comparison.atMost(joint.leverArm(), CONVENTIONAL_PLATE)
                && Each.any(
                        loading.path().bearingPlates(),
                        i -> Comparison.atMost(subject.plate(i).plate().thickness(), ductile))) {
            subject.sheet()
                    .assume("a conventional single plate: its bolts take half the lever arm (Manual, table 10-9)");
            return 0.5;
        }
        return 1;
    }
}
