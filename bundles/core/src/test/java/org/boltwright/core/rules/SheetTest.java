package org.boltwright.core.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.boltwright.core.loads.Action;
import org.boltwright.core.loads.Level;
import org.boltwright.core.loads.LoadCase;
import org.boltwright.core.model.Value;
import org.boltwright.core.settings.Inputs;
import org.boltwright.core.units.Force;
import org.boltwright.core.units.Length;
import org.boltwright.core.units.Moment;
import org.junit.jupiter.api.Test;

class SheetTest {
    private static LoadCase load(String name, Level level, double kn) {
        return new LoadCase(
                name, level, Optional.empty(), new Action.Undirected(Force.ofKn(kn), Force.ZERO, Moment.ZERO), "");
    }

    private static List<Verdict> statuses(Level needed, LoadCase... loads) {
        Sheet sheet = new Sheet(null, List.of(loads), Scope.STRENGTH, Inputs.NONE);
        assertThat(sheet.loads(needed)).allMatch(load -> load.level() == needed);
        return sheet.findings().stream().map(Finding::status).toList();
    }

    @Test
    void aCaseOfTheOtherLevelIsLeftOutOnlyIfACheckedOneCoversIt() {
        LoadCase ultimate = load("ULS", Level.DESIGN, 150);
        assertThat(statuses(Level.DESIGN, ultimate, load("SLS", Level.SERVICE, 100)))
                .isEmpty();
        assertThat(statuses(Level.SERVICE, ultimate, load("SLS", Level.SERVICE, 100)))
                .isEmpty();
        assertThat(statuses(Level.DESIGN, ultimate, load("SLS", Level.SERVICE, 900)))
                .containsExactly(Verdict.INCOMPLETE);
        assertThat(statuses(Level.DESIGN, ultimate, load("ULS", Level.SERVICE, 900)))
                .containsExactly(Verdict.INCOMPLETE);
        assertThat(statuses(Level.SERVICE, ultimate, load("SLS", Level.SERVICE, 10)))
                .containsExactly(Verdict.INCOMPLETE);
        assertThat(statuses(Level.SERVICE, ultimate)).containsExactly(Verdict.INCOMPLETE);
    }

    @Test
    void whatCannotBeCheckedAndReadsAlikeIsSaidOnce() {
        Sheet sheet = new Sheet(null, List.of(), Scope.DETAILING, Inputs.NONE);
        for (int bolt = 0; bolt < 2; bolt++) {
            sheet.add(Sheet.LOADS
                    .check()
                    .at(Place.fastener(bolt))
                    .incomplete("a gap of {}", Length.ofMm(38.92 + bolt * 1e-4)));
        }
        assertThat(sheet.findings())
                .singleElement()
                .satisfies(finding -> assertThat(finding.place().fasteners()).containsExactlyInAnyOrder(0, 1));
    }

    @Test
    void theFactorOfTheSettingsConvertsACase() {
        Inputs factor = new Inputs(List.of(new Inputs.Entry("loads.design_factor", new Value.Text("1.5"), "settings")));
        Sheet sheet = new Sheet(null, List.of(load("1", Level.SERVICE, 100)), Scope.STRENGTH, factor);
        assertThat(sheet.loads(Level.DESIGN)).containsExactly(load("1", Level.DESIGN, 150));
    }
}
