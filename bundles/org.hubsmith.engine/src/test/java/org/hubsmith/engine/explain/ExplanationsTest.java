package org.hubsmith.engine.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hubsmith.engine.Fixtures;
import org.hubsmith.runtime.outcome.Answer;
import org.hubsmith.runtime.outcome.Growth;
import org.hubsmith.runtime.outcome.Outcome;
import org.hubsmith.runtime.outcome.Status;
import org.hubsmith.system.Origin;
import org.hubsmith.system.Position;
import org.hubsmith.system.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExplanationsTest {
    @TempDir
    private Path folder;

    private List<String> explained(String model) {
        return Fixtures.run(Fixtures.study(Fixtures.write(folder, model), "Main"), Fixtures.highs())
                .explanations()
                .stream()
                .map(diagnostic ->
                        diagnostic.position().line() + " " + diagnostic.severity() + " " + diagnostic.message())
                .toList();
    }

    @Test
    void namesTheLimitInTheUsersUnitAndMergesSteps() {
        assertThat(
                        explained(
                                """
                horizon 6 steps of 1 h
                electricity market { price = 30 USD/MWh }
                hub Works {
                  electricity connection { import = 500 kW }
                  electricity load Motors { demand = [400, 600, 750, 600, 400, 550] kW }
                }
                study Main { minimize cost }
                """))
                .singleElement()
                .asString()
                .startsWith("4 ERROR study Main is infeasible: Works.electricity")
                .contains("up to 250 kW above its 'import'", "step 2 to step 4, step 6 (most in step 3)");
    }

    @Test
    void aUnitThatMustBeOffIsNotBlamedOnItsCapacity() {
        assertThat(
                        explained(
                                """
                horizon 3 steps of 1 h
                heat load Rooms { demand = [1, 0, 1] MW }
                heat generator Stove { capacity = 2 MW, minimum = 1.5 MW, minDown = 2 h, initially = off for 0 h }
                study Main { minimize cost }
                """))
                .satisfiesExactly(
                        first -> assertThat(first).contains("Stove would need a shorter 'minDown' in step 1"),
                        second -> assertThat(second).endsWith("0.5 MW below its 'minimum' in step 1, step 3"),
                        third -> assertThat(third).endsWith("NOTE these 2 limits must change together"));
    }

    @Test
    void aCapacityIsNotBlamedForTheNight() {
        assertThat(
                        explained(
                                """
                horizon 2 steps of 1 h
                electricity load Lights { demand = [1, 0.4] MW }
                renewable Solar { capacity = 2 MW, availability = [0.5, 0] }
                study Main { minimize cost }
                """))
                .singleElement()
                .asString()
                .endsWith("lacks 0.4 MW in step 2; lower the 'demand' of Lights");
    }

    @Test
    void whatFollowsACapacityIsNamedWithIt() {
        assertThat(
                        explained(
                                """
                horizon 2 steps of 1 h
                heat load Rooms { demand = [1.5, 0.6] MW }
                heat generator Stove { capacity = 1 MW, minimum = 50 %, rampUp = 1 MW/h, mustRun = true }
                study Main { minimize cost }
                """))
                .singleElement()
                .asString()
                .contains("0.5 MW above its 'capacity' in step 1; state 'minimum' as an amount");
    }

    @Test
    void aSupplyThatIsOutIsNotBlamedOnItsImport() {
        assertThat(
                        explained(
                                """
                horizon 1 steps of 1 h
                electricity market { price = 30 USD/MWh }
                electricity network Grid {
                  voltage = 10 kV
                  nodes a, b
                  line a -> b { resistance = 0.1 ohm, reactance = 0.1 ohm }
                  supply at a { voltage = 1 pu, import = 5 MW, outage = 1 % }
                  load Town at b { demand = 1 MW }
                  generator Diesel at b { capacity = 0.6 MW, cost = 90 USD/MWh }
                }
                study Main { minimize cost, physics = linear, scenarios = outages() }
                """))
                .singleElement()
                .asString()
                .contains("Diesel would have to go 0.4 MW above its 'capacity'");
    }

    @Test
    void namesTheScenario() {
        assertThat(
                        explained(
                                """
                horizon 1 steps of 1 h
                let need = 1 MW
                electricity load Town { demand = need }
                generator Diesel { capacity = 1500 kW, cost = 1 USD/MWh }
                scenarios Weather {
                  scenario Mild { probability = 90 % }
                  scenario Frost { probability = 10 %, let need = 2 MW }
                }
                study Main { minimize cost, scenarios = Weather }
                """))
                .singleElement()
                .asString()
                .containsPattern("500 kW|0.5 MW")
                .endsWith("in step 1 in scenario Frost");
    }

    @Test
    void aSweepGoesOnPastAnInfeasiblePoint() {
        assertThat(
                        explained(
                                """
                horizon 1 steps of 1 h
                let need = 1 MW
                electricity load Town { demand = need }
                generator Diesel { capacity = 1.5 MW, cost = 1 USD/MWh }
                study Main { minimize cost, sweep need = [2, 1] MW }
                """))
                .singleElement()
                .asString()
                .contains("WARNING study Main is infeasible at need = 2 MW", "0.5 MW");
    }

    @Test
    void aConstraintIsMissedByAnAmountWithItsUnit() {
        assertThat(
                        explained(
                                """
        horizon 2 steps of 1 h
        electricity load Town { demand = 1 MW }
        generator Diesel { capacity = 2 MW, cost = 1 USD/MWh }
        constraint Permit { total(Diesel.output) <= 1.5 MWh }
        study Main { minimize cost }
        """))
                .containsExactly("4 ERROR study Main is infeasible: constraint Permit is missed by 0.5 MWh");
    }

    @Test
    void aLongListIsCutShort() {
        String hubs = IntStream.range(0, 12)
                .mapToObj(hub -> "hub H" + hub + " extends Short\n")
                .collect(Collectors.joining());

        assertThat(explained(
                        """
                horizon 1 steps of 1 h
                template Short {
                  heat load Rooms { demand = 2 MW }
                  heat generator Stove { capacity = 1 MW, cost = 1 USD/MWh }
                }
                study Main { minimize cost }
                """
                                + hubs))
                .hasSize(9)
                .last()
                .asString()
                .endsWith("4 smaller reasons not shown");
    }

    @Test
    void anUnboundedStudyNamesWhatGrows() {
        Study study = Fixtures.study(Fixtures.CASES.resolve("core/cogeneration.hub"), "Base");
        List<Growth> growth = List.of(
                new Growth("Works.gas", "import", 1, "forecast"), new Growth("Works.gas", "import", 2, "forecast"));
        Outcome outcome = new Outcome(
                "",
                "",
                Answer.without(Status.UNBOUNDED, List.of(), growth, List.of()),
                List.of(),
                List.of(),
                -1,
                false);

        assertThat(Explanations.of(study, outcome))
                .singleElement()
                .asString()
                .contains(":19:", "the import of Works.gas grows without limit in step 1 to step 2", "[unbounded]");
    }

    @ParameterizedTest
    @CsvSource({
        "MW, kW, 0.001, 250 kW",
        "MVA, kVA, 0.001, 250 kVA",
        "bar, kPa, 0.01, 25 kPa",
        "MW, h, 1, 0.25 MW",
        "MWh, %, 0.01, 0.25 MWh",
        "MW, kW/min, 0.06, 0.25 MW"
    })
    void aWrittenUnitIsUsedOnlyForWhatItMeasures(String base, String unit, double factor, String expected) {
        assertThat(WrittenUnits.format(
                        0.25, base, Optional.of(new Origin.Written(new Position("a.hub", 1, 1), unit, factor))))
                .isEqualTo(expected);
    }
}
