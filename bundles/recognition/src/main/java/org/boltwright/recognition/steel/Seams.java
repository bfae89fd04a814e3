package org.boltwright.recognition.steel;

import java.util.ArrayList;
import java.util.List;
import org.boltwright.core.collect.Each;
import org.boltwright.core.connection.Outline;
import org.boltwright.core.connection.Part;
import org.boltwright.core.geometry.Span;
import org.boltwright.core.geometry.Vec2;
import org.boltwright.core.geometry.Vec3;
import org.boltwright.core.joint.Seam;
import org.boltwright.core.units.Length;

/** Finds the edges by which a fin plate or a gusset is held. */
final class Seams {
    private static final double SHORTEST = 30;

    private Seams() {}

    static List<Seam> of(Site site, int plate) {
        double middle = site.plate(plate).span().middle();
        List<Part> neighbours = site.neighbours();
        List<Seam> seams = new ArrayList<>();
        for (Outline.Edge edge : site.plate(plate).outline().edges()) {
            double length = edge.from().distance(edge.to());
            if (length < SHORTEST) {
                continue;
            }
            Vec2 along = edge.to().minus(edge.from()).unit();
            Vec2 beyond = edge.from().minus(along.left().times(Site.TOUCH));
            Vec3 probe = site.frame().toWorld(Site.at(beyond.plus(along.times(length / 2)), middle));
            List<Part> near =
                    Each.where(neighbours, part -> part.solid().bounds().contains(probe));
            for (Site.Hit hit : site.hits(near, Site.at(beyond, middle), Site.at(along, 0))) {
                if (hit.span().overlap(new Span(0, length)) >= SHORTEST) {
                    Vec2 from =
                            edge.from().plus(along.times(Math.max(0, hit.span().from())));
                    Vec2 to = edge.from()
                            .plus(along.times(Math.min(length, hit.span().to())));
                    List<Length> legs = new ArrayList<>(2);
                    for (int side : new int[] {-1, 1}) {
                        site.weldLeg(plate, side, from.plus(to).times(0.5), along.left())
                                .ifPresent(legs::add);
                    }
                    seams.add(new Seam(plate, hit.part(), from, to, Each.least(legs, Length::mm), legs.size()));
                }
            }
        }
        return seams;
    }
}
