package org.boltwright.rules.aisc;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.boltwright.core.collect.Each;
import org.boltwright.core.geometry.Vec2;
import org.boltwright.core.geometry.Vec3;
import org.boltwright.core.mechanics.GroupForces;

/**
 * An eccentrically loaded bolt group at its ultimate strength, by the Manual's part 7: it turns about a centre, the
 * farthest bolt deforms by 0.34 in, and each bolt's force follows R = Rult · (1 − e^(−10Δ))^0.55.
 *
 * @param perBolt the strength Rult in newtons that each bolt needs for the group to carry the load
 * @param directions in which the load pushes each bolt; zero for a bolt at the centre
 */
record InstantaneousCentre(double perBolt, List<Vec2> directions) {
    private static final int MOST_STEPS = 500;
    private static final double SETTLED = 1e-6;

    /**
     * Solves for at least two bolts about their centroid. Empty if the iteration does not settle.
     *
     * <p>The unknown is the motion (two shifts and a turn) rather than the centre, which runs to infinity as the
     * eccentricity vanishes. Each step solves the elastic problem with the bolts' secant stiffnesses.
     */
    static Optional<InstantaneousCentre> of(List<Vec2> bolts, Vec2 force, double moment) {
        int count = bolts.size();
        List<Double> stiffness = new ArrayList<>(Collections.nCopies(count, 1.0));
        Vec3 load = new Vec3(force.x(), force.y(), 0);
        double[] sizes = new double[count];
        double[] shares = new double[count];
        for (int step = 0; step < MOST_STEPS; step++) {
            List<Vec2> forces =
                    GroupForces.of(bolts, stiffness, load, Vec3.Z.times(moment)).shear();
            double farthest = 0;
            for (int i = 0; i < count; i++) {
                sizes[i] = forces.get(i).length();
                farthest = Math.max(farthest, sizes[i] / stiffness.get(i));
            }
            double needed = 0;
            double available = 0;
            for (int i = 0; i < count; i++) {
                double slip = Math.max(1e-12, sizes[i] / stiffness.get(i) / farthest);
                shares[i] = Math.pow(1 - Math.exp(-10 * 0.34 * slip), 0.55);
                stiffness.set(i, shares[i] / slip);
                needed += sizes[i];
                available += shares[i];
            }
            double perBolt = needed / available;
            boolean settled = true;
            for (int i = 0; i < count; i++) {
                settled &= Math.abs(sizes[i] / perBolt - shares[i]) < SETTLED;
            }
            if (settled) {
                return Optional.of(new InstantaneousCentre(
                        perBolt, Each.map(forces, each -> each.length() < 1e-3 * perBolt ? Vec2.ZERO : each.unit())));
            }
        }
        return Optional.empty();
    }
}
