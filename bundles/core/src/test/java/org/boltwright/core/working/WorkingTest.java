package org.boltwright.core.working;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.boltwright.core.units.Area;
import org.boltwright.core.units.Length;
import org.boltwright.core.units.Numbers;
import org.boltwright.core.units.Stress;
import org.boltwright.core.units.UnitSystem;
import org.junit.jupiter.api.Test;

class WorkingTest {
    private static String last(Working working, UnitSystem units) {
        return working.steps().get(working.steps().size() - 1).format(units);
    }

    @Test
    void aLineShowsFormulaNumbersAndResult() {
        Working w = new Working()
                .given("fub", Stress.ofMpa(800))
                .given("As", Area.ofMm2(245))
                .given("γM2", 1.25);
        w.force("Fv,Rd", "0.6 * fub * As / γM2");
        assertThat(last(w, UnitSystem.SI))
                .isEqualTo("Fv,Rd = 0.6 · fub · As / γM2 = 0.6 · 800 MPa · 245 mm² / 1.25 = 94.08 kN");
    }

    @Test
    void theSameLineCanBeReadInOtherUnits() {
        Working w = new Working().given("d", Length.ofCm(1.8)).given("ks", Stress.ofKgfPerCm2(1000));
        w.force("P", "π * d^2 / 4 * ks");
        assertThat(last(w, UnitSystem.KGF_CM)).endsWith("π · (1.8 cm)^2 / 4 · 1000 kgf/cm² = 2545 kgf");
    }

    @Test
    void operatorsBindAsInArithmetic() {
        Working w = new Working().given("a,1", 2).given("b", 3);
        assertThat(w.ratio("x", "-a,1^2 + 12 / b / 2 - min(a,1, b, 1) + 2^b^2")).isEqualTo(-4 + 2 - 1 + 512);
        assertThat(w.length("D", "5[mm] + 1[cm] * b").mm()).isEqualTo(35);
    }

    @Test
    void aResultThatIsNoNumberStopsTheCheck() {
        assertThatThrownBy(() -> new Working().given("a", -1).ratio("x", "sqrt(a)"))
                .isInstanceOf(ArithmeticException.class);
    }

    @Test
    void bracesInAModelsTextStayText() {
        assertThat(Message.of("{} on {}", "plate {}", Length.ofInches(1)).format(UnitSystem.KIP_INCH))
                .isEqualTo("plate {} on 1 in");
    }

    @Test
    void workingsOfOneFormKeepTheirOwnNumbers() {
        List<Step> first = doubled(3, "given").steps();
        List<Step> second = doubled(4, "given").steps();
        List<Step> reworded = doubled(4, "assumed").steps();
        assertThat(lines(first)).containsExactly("a = 3  (given)", "b = 2 · a = 2 · 3 = 6");
        assertThat(lines(second)).containsExactly("a = 4  (given)", "b = 2 · a = 2 · 4 = 8");
        assertThat(lines(reworded)).startsWith("a = 4  (assumed)");
        assertThat(second)
                .isEqualTo(doubled(4, "given").steps())
                .isEqualTo(List.copyOf(second))
                .isNotEqualTo(first);
    }

    @Test
    void aLineKeepsTheValuesThatItsSymbolsHadThen() {
        Working w = doubled(3, "");
        List<Step> before = w.steps();
        w.note("then {}", "more")
                .include(doubled(5, ""))
                .include(before)
                .include(List.copyOf(doubled(7, "").steps()));
        w.ratio("c", "a + b");
        assertThat(lines(before)).hasSize(2);
        assertThat(lines(w.steps()))
                .containsExactly(
                        "a = 3",
                        "b = 2 · a = 2 · 3 = 6",
                        "then more",
                        "a = 5",
                        "b = 2 · a = 2 · 5 = 10",
                        "a = 3",
                        "b = 2 · a = 2 · 3 = 6",
                        "a = 7",
                        "b = 2 · a = 2 · 7 = 14",
                        "c = a + b = 7 + 14 = 21");
    }

    @Test
    void numbersHaveFourFiguresAndNoExponent() {
        assertThat(Stream.of(0.0, -0.0000004, 0.00125, -0.5, 7.9375, 999.96, -123456.5, 2_310_000_000.0)
                        .map(Numbers::format))
                .containsExactly("0", "0", "0.00125", "-0.5", "7.938", "1000", "-123457", "2310000000");
    }

    private static Working doubled(double a, String meaning) {
        Working w = new Working().given("a", a, meaning);
        w.ratio("b", "2 * a");
        return w;
    }

    private static List<String> lines(List<Step> steps) {
        return steps.stream().map(step -> step.format(UnitSystem.SI)).toList();
    }

    @Test
    void holesLeaveNoLessThanNothingOfASection() {
        Working w = new Working().given("A", Area.ofMm2(136)).given("ΔA", Area.ofMm2(146));

        assertThat(w.netArea("An", "A - ΔA").mm2()).isZero();
        assertThat(w.steps().get(2).format(UnitSystem.SI))
                .isEqualTo("An = max(0, A − ΔA) = max(0, 136 mm² − 146 mm²) = 0 mm²");
        assertThat(w.netArea("An", "A - ΔA / 2").mm2()).isEqualTo(63);
    }
}
