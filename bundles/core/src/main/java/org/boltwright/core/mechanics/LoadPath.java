package org.boltwright.core.mechanics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.boltwright.core.collect.Each;
import org.boltwright.core.connection.Connection;
import org.boltwright.core.connection.Fastener;
import org.boltwright.core.connection.Feature;
import org.boltwright.core.connection.Outline;
import org.boltwright.core.connection.Plate;
import org.boltwright.core.geometry.Frame;
import org.boltwright.core.geometry.Vec2;
import org.boltwright.core.geometry.Vec3;
import org.boltwright.core.model.ElementRef;
import org.boltwright.core.units.Length;

/**
 * The way of a force through a connection: from the loaded plies, over the shear planes, into the plies that react.
 * The planes share it equally, and plies that lie together and pull together share by thickness. Plates are named by
 * their index in the connection.
 */
public final class LoadPath {
    /** Plies farther apart than this, like the walls of a tube, do not help each other in bearing. */
    private static final double CONTACT = 3;

    private final Connection connection;
    private final Overhang[] overhangs;
    private final BitSet loaded;
    private final boolean guessed;
    private final boolean standsOnFace;
    private final Vec2 shear;
    private final List<ShearPlane> planes;
    private final double[] shares;
    private final List<Integer> bearingPlates;
    private final ArrayList<Optional<Vec2>> held = new ArrayList<>();

    private LoadPath(Connection connection, Overhang[] overhangs, BitSet loaded, boolean guessed) {
        this.shear = Vec2.ZERO;
        this.connection = connection;
        this.overhangs = overhangs;
        this.loaded = loaded;
        this.guessed = guessed;
        this.shares = new double[overhangs.length];
        boolean stands = false;
        int[] stack = new int[shares.length];
        int depth = 0;
        int faces = 0;
        for (int i = 0; i < shares.length; i++) {
            stands = stands || (isLoaded(i) && standsOnFace(i));
            if (plate(i).role() != Plate.Role.FILLER) {
                faces += depth > 0 && isLoaded(stack[depth - 1]) != isLoaded(i) ? 1 : 0;
                stack[depth++] = i;
            }
        }
        this.standsOnFace = stands;
        stack = Arrays.copyOf(stack, depth);
        List<ShearPlane> found = new ArrayList<>(faces);
        for (int face = 1; face < depth; face++) {
            if (isLoaded(stack[face - 1]) != isLoaded(stack[face])) {
                found.add(plane(stack[face - 1], stack[face], 1.0 / faces));
                spread(stack, face - 1, -1, 1.0 / faces);
                spread(stack, face, 1, 1.0 / faces);
            }
        }
        this.planes = List.copyOf(found);
        List<Integer> bearing = new ArrayList<>(depth);
        for (int i : stack) {
            if (shares[i] > 0 && plate(i).role() == Plate.Role.PLY) {
                bearing.add(i);
            }
        }
        this.bearingPlates = List.copyOf(bearing);
        findHeld();
    }

    private LoadPath(LoadPath path, Vec2 shear) {
        this.shear = shear;
        this.connection = path.connection;
        this.overhangs = path.overhangs;
        this.loaded = path.loaded;
        this.guessed = path.guessed;
        this.standsOnFace = path.standsOnFace;
        this.planes = path.planes;
        this.shares = path.shares;
        this.bearingPlates = path.bearingPlates;
        findHeld();
    }

    /**
     * The paths for a load on a part, or on the part that ends at the joint. There are several where that part cannot
     * be told, and each must be checked; there is none if no force can pass, as with a single ply.
     */
    public static List<LoadPath> of(Connection connection, Optional<ElementRef> part) {
        Overhang[] overhangs = new Overhang[connection.plates().size()];
        for (int i = 0; i < overhangs.length; i++) {
            overhangs[i] = Overhang.of(connection, connection.plates().get(i));
        }
        LoadedSide side = new LoadedSide(connection, overhangs);
        List<BitSet> choices = part.isPresent() ? List.of(side.of(part.get())) : side.byDefault();
        List<LoadPath> paths = new ArrayList<>(choices.size());
        for (BitSet loaded : choices) {
            LoadPath path = new LoadPath(connection, overhangs, loaded, choices.size() > 1);
            if (!path.planes.isEmpty()) {
                paths.add(path);
            }
        }
        return List.copyOf(paths);
    }

    /** This path under a shear on its loaded plates, which matters only if none of them shows where it is held. */
    LoadPath under(Vec2 force) {
        return standsOnFace || lead() >= 0 ? this : new LoadPath(this, force);
    }

    public Connection connection() {
        return connection;
    }

    /** The first of the loaded plates. */
    public Plate loadedPlate() {
        return plate(loaded.nextSetBit(0));
    }

    /** Whether this is one of several paths, because no part was named and more than one ends at the joint. */
    public boolean guessed() {
        return guessed;
    }

    /** A ply that leaves the joint beside a loaded one, as the second flat of a pair does, and yet is not loaded. */
    Optional<Plate> idleTwin() {
        return IntStream.range(0, shares.length)
                .filter(i -> !isLoaded(i) && plate(i).role() == Plate.Role.PLY && share(i) == 0)
                .filter(i -> loaded.stream().anyMatch(own -> overhangs[own].leavesWith(overhangs[i])))
                .mapToObj(this::plate)
                .findFirst();
    }

    public boolean isLoaded(int plate) {
        return plate >= 0 && loaded.get(plate);
    }

    public List<ShearPlane> planes() {
        return planes;
    }

    /** The part of each fastener's force that a plate bears; zero for a filler or an idle ply. */
    public double share(int plate) {
        return shares[plate];
    }

    /** The plies that bear on the fasteners, a base left out. */
    public List<Integer> bearingPlates() {
        return bearingPlates;
    }

    /**
     * The direction in which a plate leaves the joint to hand its force on. It is empty for a member that runs through,
     * and for an end plate, which is held by its face.
     */
    public Optional<Vec2> heldTowards(int plate) {
        return held.get(plate);
    }

    private void findHeld() {
        int lead = lead();
        for (int plate = 0; plate < shares.length; plate++) {
            Overhang own = overhangs[plate];
            if (own.slender()) {
                held.add(Optional.of(own.away()));
            } else if (standsOnFace || (own.through() && own.far() > 3 * own.width())) {
                held.add(Optional.empty());
            } else {
                // A gusset or a fin plate has no length to go by, and is held opposite the member that it takes.
                held.add(
                        lead < 0
                                ? pulled(plate)
                                : Optional.of(
                                        overhangs[lead].away().times(isLoaded(lead) == isLoaded(plate) ? 1 : -1)));
            }
        }
    }

    /** The bearing plate that most plainly ends at the joint, or -1. */
    private int lead() {
        int lead = -1;
        double most = -1;
        for (int i = 0; i < shares.length; i++) {
            double slenderness = Math.rint(100 * overhangs[i].reach() / overhangs[i].width());
            if (shares[i] > 0 && overhangs[i].ends() && slenderness > most && plate(i).role() == Plate.Role.PLY) {
                lead = i;
                most = slenderness;
            }
        }
        return lead;
    }

    /** A loose plate that is centred on its fasteners may be held at either end, so it is taken to be pulled. */
    private Optional<Vec2> pulled(int plate) {
        if (shear.length() == 0 || !Each.all(plate(plate).outline().edges(), Outline.Edge::free)) {
            return Optional.empty();
        }
        Vec2 force = shear.unit().times(isLoaded(plate) ? 1 : -1);
        Overhang own = overhangs[plate];
        return Optional.of(own.oblong() ? own.away().times(own.away().dot(force) < 0 ? -1 : 1) : force);
    }

    /** The directions of the shear that the joint is built for: one, or all that may govern if it shows none. */
    public List<Vec2> usualDirections() {
        Optional<Vec3> usual = fromJoint(Joint::usualShear);
        Vec2 inPlane = usual.isPresent() ? connection.frame().directionToPlane(usual.get()) : Vec2.ZERO;
        if (inPlane.length() > 0.1) {
            return List.of(inPlane.unit());
        }
        int first = loaded.nextSetBit(0);
        if (heldTowards(first).isPresent()) {
            return List.of(heldTowards(first).get());
        }
        return overhangs[first].oblong() && !standsOnFace ? List.of(overhangs[first].away()) : allDirections();
    }

    /** The directions in which a shear may govern: along and across rows and members, and towards the nearest edges. */
    public List<Vec2> allDirections() {
        List<Vec2> axes = new ArrayList<>(List.of(Vec2.X, Vec2.Y));
        for (int plate : bearingPlates()) {
            heldTowards(plate).ifPresent(axes::add);
            List<Outline.Reach> edges = new ArrayList<>();
            for (Fastener fastener : connection.fasteners()) {
                plate(plate).outline().nearestFreeEdge(fastener.position()).ifPresent(edges::add);
            }
            Each.least(edges, reach -> Math.rint(reach.distance().mm() * 100))
                    .ifPresent(reach -> axes.add(reach.to().minus(reach.from()).unit()));
        }
        List<Vec2> directions = new ArrayList<>();
        for (Vec2 axis : axes) {
            if (axis.length() > 0 && !Each.any(directions, known -> known.dot(axis) > 0.9999)) {
                directions.addAll(List.of(axis, axis.negated()));
            }
        }
        return directions;
    }

    /** The axes, in the connection's frame, about which a moment without a direction is taken. */
    List<Vec3> bendingAxes() {
        return fromJoint(Joint::bendingAxis)
                .map(axis -> List.of(connection.frame().directionToLocal(axis).unit()))
                .orElseGet(() -> standsOnFace ? List.of(Vec3.X, Vec3.Y) : List.of(Vec3.Z));
    }

    /** +1 or -1 if a force along z or against it lifts the loaded plies off the others; 0 if it is held both ways. */
    int opening() {
        return planes.size() > 1 ? 0 : isLoaded(planes.get(0).second()) ? 1 : -1;
    }

    /** Whether a member stands on a plate along the fasteners, as on an end plate or a base plate. */
    private boolean standsOnFace(int index) {
        Plate plate = plate(index);
        Frame frame = connection.frame();
        if (overhangs[index].slender()) {
            return false;
        }
        return Each.any(connection.neighbours(), part -> {
            Vec3 axis = frame.directionToLocal(part.axes().x());
            if (Math.abs(axis.z()) < 0.7) {
                return false;
            }
            Vec3 middle = frame.toLocal(part.axes().origin());
            double run = (plate.span().middle() - middle.z()) / axis.z();
            Vec3 foot = middle.plus(axis.times(run));
            double clear = Math.abs(run) - part.size().x() / 2;
            return Math.abs(clear)
                            < plate.span().length()
                                    + part.size().y() / 2 * Math.sqrt(1 - Math.min(1, axis.z() * axis.z()))
                                    + CONTACT
                    && plate.outline().shape().getEnvelopeInternal().contains(foot.x(), foot.y());
        });
    }

    private Optional<Vec3> fromJoint(Function<Joint, Optional<Vec3>> question) {
        for (Feature feature : connection.features()) {
            Optional<Vec3> answer = feature instanceof Joint joint ? question.apply(joint) : Optional.empty();
            if (answer.isPresent()) {
                return answer;
            }
        }
        return Optional.empty();
    }

    private ShearPlane plane(int first, int second, double share) {
        List<Length> fillers = new ArrayList<>(second - first - 1);
        double packing = 0;
        for (int i = first + 1; i < second; i++) {
            fillers.add(plate(i).thickness());
            packing += plate(i).span().length();
        }
        double open = plate(second).span().from() - plate(first).span().to() - packing;
        return new ShearPlane(first, second, share, fillers, Length.ofMm(Math.max(0, open)));
    }

    /** Shares a plane's force among the plies that start at it and go on in one direction through the stack. */
    private void spread(int[] stack, int start, int step, double share) {
        int end = start;
        double total = 0;
        do {
            total += plate(stack[end]).span().length();
            end += step;
        } while (end >= 0 && end < stack.length && pullTogether(stack[end - step], stack[end]));
        for (int k = start; k != end; k += step) {
            shares[stack[k]] += share * plate(stack[k]).span().length() / total;
        }
    }

    private boolean pullTogether(int one, int other) {
        return isLoaded(one) == isLoaded(other)
                && plate(one).span().overlap(plate(other).span()) > -CONTACT
                && overhangs[one].leavesWith(overhangs[other]);
    }

    private Plate plate(int index) {
        return connection.plates().get(index);
    }
}
