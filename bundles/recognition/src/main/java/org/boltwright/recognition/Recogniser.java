package org.boltwright.recognition;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.boltwright.core.connection.Connection;
import org.boltwright.core.connection.Feature;
import org.boltwright.core.connection.Habits;
import org.boltwright.core.model.InputException;
import org.boltwright.core.settings.Setting;
import org.boltwright.recognition.fastener.Finder;
import org.boltwright.recognition.ironwork.Ironwork;
import org.boltwright.recognition.joint.Joinery;
import org.boltwright.recognition.scene.Scene;
import org.boltwright.recognition.scene.Workers;
import org.boltwright.recognition.steel.SteelJoints;

/** Finds the connections of a model. It holds no state, and may be called from several threads. */
public final class Recogniser {
    private Recogniser() {}

    /** Every setting that recognition reads. */
    public static List<Setting<?>> settings() {
        return Stream.of(List.<Setting<?>>of(Scene.KIND), SteelJoints.SETTINGS, Ironwork.SETTINGS)
                .flatMap(List::stream)
                .toList();
    }

    /**
     * Finds the connections.
     *
     * @throws InputException if an input has a wrong value, or a group has more fasteners than the limit
     * @throws java.util.concurrent.CancellationException if the request is cancelled or the thread interrupted
     */
    public static Recognition recognise(Request request) {
        Workers workers = new Workers(request.threads(), request.progress(), request.cancelled());
        Scene scene = new Scene(request.model(), request.others(), request.settings(), workers);
        Joinery joinery = new Joinery(scene, workers);
        Ironwork ironwork = new Ironwork(scene, joinery);
        Ironwork.Claims claims = ironwork.claim();
        Finder.Found found = new Finder(scene).find(workers, claims.elements());
        Joinery.Joined joined = joinery.joinAll(found, claims.connections());
        List<Connection> sorted = new ArrayList<>(joined.connections());
        sorted.sort(Comparator.comparing(Connection::id));
        List<Connection> plain =
                ironwork.relate(workers.mapInFileOrder(sorted, Joinery::firstNumber, 0.95, ironwork::refine));
        SteelJoints steel = new SteelJoints(scene, plain);
        List<Connection> connections = workers.mapInFileOrder(plain, Joinery::firstNumber, 1, connection -> {
            List<Feature> features = steel.features(connection);
            return features.isEmpty() ? connection : connection.withFeatures(features);
        });
        connections = Habits.noted(connections);
        Ledger ledger = new Ledger(scene, connections);
        return new Recognition(
                connections, ledger.skipped(joined.causes()), ledger.unreadable(), joined.twins(), ledger.sharedIds());
    }
}
