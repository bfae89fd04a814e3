package org.boltwright.ifc;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.boltwright.core.geometry.Box;
import org.boltwright.core.model.GeometryEngine;
import org.boltwright.core.model.InputException;
import org.boltwright.core.model.Shape;
import org.boltwright.core.units.Length;
import org.boltwright.ifc.shape.Shapes;
import org.boltwright.ifc.step.EntityNames;
import org.boltwright.ifc.step.Instance;
import org.boltwright.ifc.step.StepException;
import org.boltwright.ifc.step.StepFile;
import org.jspecify.annotations.Nullable;

/** Gets each product's body from the built-in reader or from an engine. */
final class Bodies {
    /** What engines made, and a clause for the reason if one of them failed. */
    private record Meshed(Map<Long, Shape> shapes, String failure) {}

    private final StepFile file;
    private final @Nullable Path path;
    private final Length lengthUnit;
    private final Relations relations;
    private final Engines engines;
    private final Shapes shapes;
    private final @Nullable Map<Long, Shape> chosen;
    private @Nullable Meshed fallback;

    Bodies(StepFile file, @Nullable Path path, Units units, Relations relations, Engines engines) {
        this.file = file;
        this.path = path;
        this.lengthUnit = new Length(units.millimetres());
        this.relations = relations;
        this.engines = engines;
        this.shapes = new Shapes(file, units.millimetres(), units.radians());
        this.chosen = engines.chosen().isPresent() ? runChosen(engines.chosen().get()) : null;
    }

    Shapes shapes() {
        return shapes;
    }

    Shape shape(Instance product) {
        try {
            List<Instance> cuts = openings(product);
            Shape made = chosen == null ? null : chosen.get(product.number());
            if (made != null) {
                requireIntact(product, cuts);
                return made;
            }
            Shape own = shapes.shape(product, cuts);
            if (chosen != null && own instanceof Shape.Body) {
                String reason =
                        "the geometry engine " + engines.chosen().orElseThrow().id() + " gave it no body";
                return new Shape.Unreadable(EntityNames.spelt(product.type()), reason, shapes.bounds(product));
            }
            return chosen == null && own instanceof Shape.Unreadable fault ? rescue(product, cuts, fault) : own;
        } catch (StepException e) {
            return new Shape.Unreadable(EntityNames.spelt(e.entityType()), e.getMessage(), shapes.bounds(product));
        }
    }

    /** See {@link Shapes#light}. */
    Optional<Shape.Body> light(Instance product) {
        return chosen == null && product.isSet(6) && relations.openingsOf(product.handle()).length == 0
                ? shapes.light(product)
                : Optional.empty();
    }

    Optional<Box> bounds(Instance product) {
        if (chosen != null && chosen.get(product.number()) instanceof Shape.Body body) {
            return Optional.of(body.solid().bounds());
        }
        Optional<Box> own = shapes.bounds(product);
        if (own.isEmpty() && product.isSet(6) && shape(product) instanceof Shape.Body rescued) {
            return Optional.of(rescued.solid().bounds());
        }
        return own;
    }

    private List<Instance> openings(Instance product) {
        List<Instance> found = new ArrayList<>();
        for (int handle : relations.openingsOf(product.handle())) {
            Instance opening = file.instance(handle);
            // The relation stands in for an opening that dangles, and then says so.
            found.add(opening.is("IFCRELVOIDSELEMENT") ? opening.ref(5) : opening);
        }
        return found;
    }

    private Shape rescue(Instance product, List<Instance> cuts, Shape.Unreadable fault) {
        try {
            requireIntact(product, cuts);
        } catch (StepException e) {
            return fault;
        }
        Meshed meshed = fallback();
        if (meshed.shapes.get(product.number()) instanceof Shape.Body body) {
            return body;
        }
        return new Shape.Unreadable(fault.entityType(), fault.reason() + meshed.failure, fault.whereabouts());
    }

    /** An engine skips what is broken and meshes the rest, which would look like a sound part. */
    private static void requireIntact(Instance product, List<Instance> cuts) {
        References.requireIntact(product, 5, 6);
        for (Instance cut : cuts) {
            References.requireIntact(cut, 5, 6);
        }
    }

    private synchronized Meshed fallback() {
        if (fallback == null) {
            Map<Long, Shape> made = new HashMap<>();
            StringBuilder failures = new StringBuilder();
            for (GeometryEngine engine : engines.fallbacks().get()) {
                try {
                    if (engine.reads(file.schema().name())) {
                        run(engine).forEach(made::putIfAbsent);
                    }
                } catch (IOException e) {
                    failures.append("; ").append(failure(engine, e));
                }
            }
            fallback = new Meshed(made, failures.toString());
        }
        return fallback;
    }

    private Map<Long, Shape> runChosen(GeometryEngine engine) {
        if (!engine.reads(file.schema().name())) {
            throw new InputException(file.name() + ": the geometry engine " + engine.id() + " cannot read "
                    + file.schema() + (engine.reads("IFC2X3") ? ", but it can read IFC2X3" : "")
                    + "; the built-in engine reads IFC2X3, IFC4 and IFC4X3");
        }
        try {
            return run(engine);
        } catch (IOException e) {
            throw new InputException(file.name() + ": " + failure(engine, e), e);
        }
    }

    private String failure(GeometryEngine engine, IOException cause) {
        if (engines.cancelled().getAsBoolean()) {
            throw new CancellationException();
        }
        return "the geometry engine " + engine.id() + " failed: " + cause.getMessage();
    }

    private Map<Long, Shape> run(GeometryEngine engine) throws IOException {
        if (path != null
                && file.isPlain()
                && path.getFileSystem().equals(FileSystems.getDefault())
                && Files.isRegularFile(path)) {
            return engine.shapes(path, lengthUnit, engines.cancelled());
        }
        Path copy = Files.createTempFile("boltwright", ".ifc");
        try {
            try (OutputStream out = Files.newOutputStream(copy)) {
                file.copy(file.text(), out);
            }
            return engine.shapes(copy, lengthUnit, engines.cancelled());
        } finally {
            Files.deleteIfExists(copy);
        }
    }
}
