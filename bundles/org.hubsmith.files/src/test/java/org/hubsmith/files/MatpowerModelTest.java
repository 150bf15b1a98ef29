package org.hubsmith.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.hubsmith.system.Diagnostic.Severity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MatpowerModelTest extends CaseFixture {
    @Test
    void writesTheModelThatWasWorkedOutByHand() throws Exception {
        assertThat(with("")).isEqualTo(new Imported(resource("village.hub"), List.of()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            textBlock =
                    """
            mpc.branch(3, BR_X) = 0                        @ matpower-impedance   @ 18
            mpc.branch(3, BR_STATUS) = 0                   @ matpower-isolated    @ 9
            mpc.branch(2, T_BUS) = 4                       @ matpower-data        @ 17
            mpc.bus(3, PD) = NaN                           @ matpower-data        @ 8
            mpc.bus(3, BUS_TYPE) = 5                       @ matpower-data        @ 8
            mpc.bus(3, VMIN) = 1.2                         @ matpower-data        @ 8
            mpc.bus = [mpc.bus; 3 1 ones(1, 11)]           @ matpower-data        @ 26
            mpc.gen(2, PMIN) = 30                          @ matpower-data        @ 13
            mpc.baseMVA = 0                                @ matpower-data        @ 4
            mpc.branch(2, [ANGMIN ANGMAX]) = [20 10]       @ matpower-data        @ 17
            mpc.dcline = [1 3 1 10 9]                      @ matpower-data        @ 26
            mpc.gen(:, GEN_STATUS) = 0                     @ matpower-slack       @ 6
            """)
    void whatWouldMakeTheFlowWrongIsAnError(String statement, String code, int line) throws Exception {
        assertOnly(with(statement), Severity.ERROR, code, line);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            textBlock =
                    """
            mpc.bus(4, BUS_TYPE) = NONE                    @ matpower-isolated    @ 9  @ nodes b2, b3¶
            mpc.bus(3, VMIN) = 0                           @ matpower-limit       @ 8  @ b3 { limits = 0.1 pu .. 1.1 pu
            mpc.gen(2, QMAX) = Inf                         @ matpower-limit       @ 13 @ -10 Mvar .. 100000 Mvar
            mpc.gen(1, GEN_STATUS) = 0                     @ matpower-slack       @ 7  @ supply Slack2 at b2
            mpc.gen(2, GEN_BUS) = 1                        @ matpower-voltage     @ 12 @ Slack1 at b1 { voltage = 1.01 pu
            mpc.reserves.req = 10                          @ matpower-ignored     @ 26 @ study Flow
            mpc.owner = 10                                 @ matpower-ignored     @ 26 @ study Dispatch
            """)
    void theRestIsAWarning(String statement, String code, int line, String text) throws Exception {
        Imported imported = with(statement);
        assertOnly(imported, Severity.WARNING, code, line);
        assertThat(imported.hubText()).contains(text.replace('¶', '\n'));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 0 0 3 0 0 10 200 10 800",
                "2 0 0 4 1 0.2 18 50 0 0",
                "2 0 0 3 -1 18 50 0 0 0",
                "2 0 0 9 0 0 0 0 0 0"
            })
    void aCostThatCannotBeExpressedDropsTheDispatch(String row) throws Exception {
        Imported imported = with("mpc.gencost(2, :) = [" + row + "];");
        assertOnly(imported, Severity.WARNING, "matpower-cost", 23);
        assertThat(imported.hubText()).contains("study Flow").doesNotContain("USD", "Dispatch", "without");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            textBlock =
                    """
            mpc.branch(3, SHIFT) = 330                     @ shift = -30 deg
            mpc.branch(2, ANGMAX) = 30                     @ angleLimits = -360 deg .. 30 deg
            mpc.branch(2, BR_R) = -0.01                    @ resistance = -0.04 ohm
            mpc.bus(2, [BUS_TYPE VA]) = [3 10]             @ node b2 { angle = 10 deg }
            mpc.gen = [mpc.gen [zeros(1, 6); 5 25 -10 20 -10 10]]  @ Grid.Gen2.reactive <= 22.5 Mvar - 0.5 Mvar/MW * Grid.Gen2.output
            mpc.gen(2, [PG QMAX PMAX PMIN]) = [-5 0 0 -20] @ Grid.Gen2.reactive == -10 Mvar + 0.5 Mvar/MW * Grid.Gen2.output
            mpc.dcline = [1 3 1 10 9 0 0 1 1.03 0 20 -5 5 -6 6 1 0.02] @ setpoint = 10 MW, efficiency = 0.98, fixedLoss = 1 MW
            mpc.dcline = [1 3 1 10 9 0 0 1 1.03 0 20 -5 5 -6 6 1 0.02] @ Regulator3 at b3 { capacity = 0 MW, voltage = 1.03 pu
            if 0, mpc.bus(3, PD) = 1; elseif 2 > 1, mpc.bus(3, PD) = 2; else, mpc.bus(3, PD) = 3; end @ demand = 2 MW
            if 0, for i = 1:3, mpc.bus(3, PD) = i; end, else, mpc.bus(3, PD) = 4; end @ demand = 4 MW
            """)
    void whatACaseStatesIsKept(String statement, String text) throws Exception {
        Imported imported = with(statement);

        assertThat(imported.diagnostics()).isEmpty();
        assertThat(imported.hubText()).contains(text, "study Dispatch");
    }

    @Test
    void aConstraintThatIsNotImportedDropsTheDispatch() throws Exception {
        assertThat(with("mpc.A = [1 0 0];").hubText()).contains("study Flow").doesNotContain("Dispatch");
    }

    @Test
    void aPiecewiseCostIsACurveOfMeanCostsUpToTheCapacity() throws Exception {
        // 100 + 20·P up to 10 MW, and 40 for each further MW: at the 25 MW of PMAX, 100 + 800 = 100 + 32·25.
        assertThat(with("mpc.gencost(2, :) = [1 0 0 3 0 100 10 300 20 700];").hubText())
                .contains("fixedCost = 100 USD/h", "cost = curve(0 MW -> 20, 10 MW -> 20, 25 MW -> 32) USD/MWh");
    }

    @Test
    void pointsOnAStraightLineAreALinearCost() throws Exception {
        assertThat(with("mpc.gencost(2, :) = [1 0 0 3 5 140 10 240 25 540];").hubText())
                .contains("fixedCost = 40 USD/h", "cost = 20 USD/MWh");
    }

    @Test
    void aDispatchableLoadWithTwoReactiveLimitsHasNoFixedPowerFactor() throws Exception {
        String load = "mpc.gen(2, PMIN) = -20; mpc.gen(2, PMAX) = 0; mpc.gen(2, PG) = -5; mpc.gen(2, QMIN) = -4;";
        assertThat(with(load + "mpc.gen(2, QMAX) = 0;").hubText()).contains("Gen2Reactive");

        Imported imported = with(load + "mpc.gen(2, QMAX) = 4;");

        assertThat(imported.diagnostics()).singleElement().asString().contains("no fixed power factor");
        assertThat(imported.hubText()).contains("study Dispatch").doesNotContain("Gen2Reactive");
    }

    @Test
    void whatIsOutOfServiceIsNotJudged() throws Exception {
        Imported imported = with("mpc.branch(4, SHIFT) = 30; mpc.gen(2, GEN_STATUS) = 0; mpc.gencost(2, MODEL) = 1;");
        assertThat(imported.diagnostics()).isEmpty();
        assertThat(imported.hubText())
                .contains("// out of service: Gen2 at b2", "study Dispatch")
                .doesNotContain("Regulator");
    }

    @Test
    void aGeneratorAtALoadBusGivesItsStatedReactivePower() throws Exception {
        assertThat(with("mpc.bus(2, BUS_TYPE) = PQ;").hubText())
                .containsSubsequence(
                        "let leastReactive2 = 3 Mvar", "let mostReactive2 = 3 Mvar",
                        "reactive = leastReactive2 .. mostReactive2", "study Dispatch",
                        "let leastReactive2 = -10 Mvar", "let mostReactive2 = 20 Mvar")
                .doesNotContain("Regulator");
    }

    @Test
    void aNegativeOutputIsCountedFromItsLeastValue() throws Exception {
        // 0.2·(x − 2)² + 18·(x − 2) + 50 = 0.2·x² + 17.2·x + 14.8
        assertThat(with("mpc.gen(2, PMIN) = -2;").hubText())
                .contains("load Gen2Intake at b2 { demand = 2 MW }", "capacity = 27 MW", "setpoint = 17 MW")
                .contains("cost = 17.2 USD/MWh", "fixedCost = 14.8 USD/h");
    }

    @Test
    void aNegativeFixedCostIsKept() throws Exception {
        // 0.2·10² − 18·10 + 50
        assertThat(with("mpc.gen(2, PMIN) = -10;").hubText()).contains("mustRun = true", "fixedCost = -110 USD/h");
    }

    @Test
    void aCaseWithoutVoltagesIsGivenOne() throws Exception {
        assertThat(with("mpc.bus(:, BASE_KV) = 0;").hubText()).contains("100 kV // assumed", "resistance = 2 ohm");
    }

    @Test
    void namesStayComments() throws Exception {
        String text = with("mpc.bus_name = {'O''Hare 50%'; '*/ }'; 'a\u2028study X'; 'b\u0085\u202Ec'};")
                .hubText();
        assertThat(text)
                .contains("} // O'Hare 50%\n", "node b2 // */ }\n", "node b3 // a study X\n", "node b7 // b  c\n");
    }

    @Test
    void aRepeatedMessageIsCounted() throws Exception {
        Imported imported = with("mpc.branch = mpc.branch([1 3 2 * ones(1, 25)], :); mpc.branch(:, TAP) = -1;");
        assertThat(imported.diagnostics()).hasSize(11).anyMatch(each -> each.message()
                .startsWith("17 more"));
    }
}
