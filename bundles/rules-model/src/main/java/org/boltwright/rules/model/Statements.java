package org.boltwright.rules.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boltwright.core.collect.Each;
import org.boltwright.core.connection.Connection;
import org.boltwright.core.connection.Fastener;
import org.boltwright.core.connection.Habits;
import org.boltwright.core.connection.Hardware;
import org.boltwright.core.connection.Plate;
import org.boltwright.core.geometry.Span;
import org.boltwright.core.material.FastenerGrade;
import org.boltwright.core.material.Material;
import org.boltwright.core.rules.Comparison;
import org.boltwright.core.rules.Sheet;
import org.boltwright.core.rules.Verdict;
import org.boltwright.core.units.Length;

/** What the model says of its fasteners and parts: sizes and grades. */
final class Statements {
    private Statements() {}

    static void check(Sheet sheet, List<Bolt> bolts) {
        boolean modern = false;
        for (Bolt bolt : bolts) {
            size(sheet, bolt);
            if (bolt.thread.isPresent() && !bolt.fastener.plies().isEmpty()) {
                modern = true;
                mixed(sheet, bolt);
            }
        }
        // What other fasteners need to be told is for their rule sets to say.
        if (modern) {
            grades(sheet);
        }
    }

    private static void size(Sheet sheet, Bolt bolt) {
        Fastener fastener = bolt.fastener;
        Length drawn = fastener.diameter();
        Length diameter = fastener.stated().diameter().orElse(drawn);
        // A rivet is named before it is driven and drawn after, when it fills its hole.
        double swelling = fastener.kind() == Fastener.Kind.RIVET ? 2 : 0;
        double excess = drawn.mm() - diameter.mm();
        if (fastener.kind() != Fastener.Kind.COTTER && (excess < -0.1 || excess > 0.1 + swelling)) {
            String sentence = "the {} states a diameter of {}, but is drawn and checked with {}";
            if (excess > 0) {
                // The thinner one would be ordered, so no strength can be vouched for.
                sheet.lacks(Rules.STATED, bolt.place(), sentence, bolt.kind(), diameter, drawn);
            } else {
                sheet.add(Rules.STATED.check().at(bolt.place()).warn(sentence, bolt.kind(), diameter, drawn));
            }
        } else if (bolt.takesNut()
                && bolt.length == Verdict.PASS
                && fastener.stated().length().isPresent()
                && fastener.head().isPresent()) {
            length(sheet, bolt, fastener.stated().length().get());
        }
    }

    /** A countersunk bolt is measured over its head, and some programs measure all so. */
    private static void length(Sheet sheet, Bolt bolt, Length stated) {
        Span shank = bolt.fastener.shank();
        Hardware head = bolt.fastener.head().orElseThrow();
        double off = Math.min(
                Math.abs(stated.mm() - shank.length()),
                Math.abs(stated.mm() - shank.join(head.span()).length()));
        if (head.form() != Hardware.Form.HOOK
                && !Comparison.atMost(Length.ofMm(off), sheet.inputs().get(Tolerances.STATED_LENGTH))) {
            sheet.add(Rules.STATED
                    .check()
                    .at(bolt.place())
                    .warn(
                            "the bolt states a length of {}, but is drawn and checked with {}",
                            stated,
                            bolt.fastener.length()));
        }
    }

    /** Only the bolts of the rarer grade are named. */
    private static void mixed(Sheet sheet, Bolt bolt) {
        FastenerGrade grade = bolt.fastener.grade().orElse(null);
        if (grade == null || grade.assumed()) {
            return;
        }
        Optional<Habits> model = bolt.connection.feature(Habits.class);
        Habits habits = model.isPresent() ? model.get() : Habits.of(List.of(bolt.connection));
        Map<String, Integer> counts = habits.grades(bolt.fastener.diameter());
        String usual = grade.name();
        int most = 0;
        for (Map.Entry<String, Integer> count : counts.entrySet()) {
            if (count.getValue() >= most) {
                usual = count.getKey();
                most = count.getValue();
            }
        }
        if (!usual.equals(grade.name())) {
            sheet.add(Rules.MIXED
                    .check()
                    .at(bolt.place())
                    .warn(
                            "bolts of {} are {} here and {} elsewhere ({} of them); one diameter in two grades is easily mixed up on site",
                            bolt.fastener.diameter(),
                            grade.name(),
                            usual,
                            most));
        }
    }

    private static void grades(Sheet sheet) {
        Connection connection = sheet.connection();
        List<String> silent = new ArrayList<>();
        if (Each.any(connection.fasteners(), fastener -> fastener.grade().isEmpty())) {
            silent.add("the bolts");
        }
        for (Plate plate : connection.plates()) {
            Material material = plate.material();
            String label = plate.part().element().label();
            if (plate.role() == Plate.Role.PLY
                    && material.grade().isEmpty()
                    && material.yieldStrength().isEmpty()
                    && !silent.contains(label)) {
                silent.add(label);
            }
        }
        if (!silent.isEmpty()) {
            sheet.add(Rules.GRADE.check().warn("no grade or material is known for {}", String.join(", ", silent)));
        }
    }
}
