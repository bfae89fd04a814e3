package org.boltwright.reports.json;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.boltwright.core.collect.Each;
import org.boltwright.core.connection.Connection;
import org.boltwright.core.connection.Fastener;
import org.boltwright.core.connection.Feature;
import org.boltwright.core.connection.Gap;
import org.boltwright.core.connection.Hardware;
import org.boltwright.core.connection.Hole;
import org.boltwright.core.connection.Pattern;
import org.boltwright.core.connection.Plate;
import org.boltwright.core.connection.Ply;
import org.boltwright.core.geometry.Span;
import org.boltwright.core.material.FastenerGrade;
import org.boltwright.core.model.ElementRef;

/** Writes what was measured of a connection. */
final class ConnectionJson {
    private final Json json;
    private final Connection connection;
    private final Json.Fields<Ply> plies = this::ply;
    private final Json.Fields<Hardware> pieces = this::piece;

    ConnectionJson(Json json, Connection connection) {
        this.json = json;
        this.connection = connection;
    }

    void write() throws IOException {
        json.texts("features", Each.where(connection.features(), Feature::namesJoint), Feature::label);
        json.point("centroid", connection.frame().origin());
        json.object("pattern", Pattern.of(connection), pattern -> {
            json.direction("direction", connection.frame().directionToWorld(pattern.direction()));
            json.count("rows", pattern.rows().size());
            json.count("columns", pattern.columns().size());
            json.quantity("pitch", pattern.pitch());
            json.quantity("gauge", pattern.gauge());
            json.quantity("stagger", pattern.stagger());
        });

        json.objects("plates", connection.plates(), this::plate);
        json.objects(
                "fasteners",
                IntStream.range(0, connection.fasteners().size()).boxed().toList(),
                this::fastener);
    }

    private void plate(Plate plate) throws IOException {
        json.text("element", plate.part().element().globalId());
        json.text("name", plate.part().element().name());
        json.text("profile", Optional.of(plate.part().profile()).filter(profile -> !profile.isEmpty()));
        json.word("role", plate.role());
        json.quantity("thickness", plate.thickness());
        json.word("material", plate.material().family());
        json.text("grade", plate.material().grade());
    }

    private void fastener(int index) throws IOException {
        Fastener fastener = connection.fasteners().get(index);
        json.text("element", fastener.element().globalId());
        json.word("kind", fastener.kind());
        json.point("point", fastener.point());
        json.direction("axis", fastener.axis());
        json.quantity("diameter", fastener.diameter());
        json.quantity("length", fastener.length());
        json.text("grade", fastener.grade().map(FastenerGrade::name));
        json.number("grip", fastener.grip().map(Span::length).orElse(0.0));
        json.count("shearPlanes", connection.shearPlanes(fastener).size());
        json.objects("plies", fastener.plies(), plies);
        json.objects("hardware", fastener.hardware(), pieces);
        List<Gap> gaps = Gap.of(connection, index);
        if (!gaps.isEmpty()) {
            json.objects("gaps", gaps, gap -> {
                json.number("from", gap.span().from());
                json.quantity("width", gap.width());
                json.word("cause", gap.cause());
            });
        }
        if (!fastener.pieces().isEmpty()) {
            json.texts("pieces", fastener.pieces(), ElementRef::globalId);
        }
    }

    private void piece(Hardware piece) throws IOException {
        json.word("role", piece.role());
        json.word("form", piece.form());
        json.number("from", piece.span().from());
        json.quantity("height", piece.height());
        json.quantity("width", piece.width());
    }

    private void ply(Ply ply) throws IOException {
        json.text("element", connection.plate(ply).part().element().globalId());
        json.quantity("thickness", ply.thickness());
        json.quantity("edgeDistance", ply.edgeDistance());
        json.word("role", ply.role());
        json.count("plate", ply.plate());
        json.number("from", ply.span().from());
        if (ply.hole().isPresent()) {
            json.object("hole", ply.hole().get(), this::hole);
        }
    }

    private void hole(Hole hole) throws IOException {
        json.quantity("diameter", hole.diameter());
        if (hole.slotted()) {
            json.quantity("length", hole.length());
            json.direction(
                    "direction", connection.frame().directionToWorld(hole.slot().unit()));
        }
        json.word("origin", hole.origin());
    }
}
