package org.boltwright.rules.eurocode.timber;

import java.util.List;
import java.util.Map;
import org.boltwright.core.connection.Connection;
import org.boltwright.core.geometry.Overlay;
import org.boltwright.core.loads.LoadCase;
import org.boltwright.core.mechanics.Loading;
import org.boltwright.core.mechanics.ShearPlane;
import org.boltwright.core.rules.Place;
import org.boltwright.core.rules.Sheet;
import org.boltwright.core.units.Area;
import org.boltwright.core.working.Working;
import org.locationtech.jts.geom.Geometry;

/** What forces along the fasteners do to a timber joint. */
final class Axial {
    private final Sheet sheet;
    private final Connection connection;
    private final Map<Integer, Timber> timbers;
    private final Stack stack;

    Axial(Sheet sheet, Map<Integer, Timber> timbers, Stack stack) {
        this.sheet = sheet;
        this.connection = sheet.connection();
        this.timbers = timbers;
        this.stack = stack;
    }

    void check(Loading loading) {
        LoadCase load = loading.load();
        if (loading.unresisted().newtonMm() > 0) {
            sheet.add(Loading.LOAD_PATH
                    .check()
                    .under(load)
                    .incomplete(
                            "fasteners in one point or on one line cannot take the moment of case {}", load.name()));
        }
        if (loading.axial().newtons() < 0) {
            contact(loading);
        }
        for (int i = 0; i < connection.fasteners().size(); i++) {
            if (loading.tension(i).newtons() <= 0) {
                continue;
            }
            Working w = new Working().given("d", connection.fasteners().get(i).diameter());
            if (stack.bearingAtEnds(w, i).isEmpty()) {
                sheet.add(Rules.AXIAL
                        .check()
                        .under(load)
                        .incomplete(
                                Stack.dowel(connection.fasteners().get(i))
                                        ? "case {} pulls along the dowels, which hold nothing that way"
                                        : "case {} pulls along the bolts, and no washer is drawn on the timber",
                                load.name()));
                continue;
            }
            sheet.add(new Use(
                            Rules.AXIAL,
                            Place.fastener(i),
                            "pressure under the washer",
                            w,
                            Options.design(sheet, w, "Fax,Rd", "Fw"),
                            loading.tension(i))
                    .finding(load));
            if (timbers.size() < connection.plates().size()) {
                sheet.add(Loading.LOAD_PATH
                        .check()
                        .under(load)
                        .incomplete(
                                "case {} pulls along the bolts and may bend a steel plate, and no model of its prying applies",
                                load.name()));
            }
        }
    }

    private void contact(Loading loading) {
        ShearPlane plane = loading.path().planes().get(0);
        Geometry face = Overlay.intersection(
                connection.plates().get(plane.first()).outline().shape(),
                connection.plates().get(plane.second()).outline().shape());
        sheet.assume(
                "case {} presses the plies together evenly, and not through the fasteners",
                loading.load().name());
        for (int p : List.of(plane.first(), plane.second())) {
            Timber timber = timbers.get(p);
            if (timber != null) {
                Working w = new Working()
                        .given("A", Area.ofMm2(face.getArea()), "in contact")
                        .given("fc,90,k", timber.compression());
                w.force("Fc,Rk", "A * fc,90,k");
                sheet.add(new Use(
                                Rules.CONTACT,
                                Place.plate(p),
                                "pressure across the grain",
                                w,
                                Options.design(sheet, w, "Fc,Rd", "Fc,Rk"),
                                loading.axial().times(-1))
                        .finding(loading.load()));
            }
        }
    }
}
