package org.hubsmith.engine.formulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.hubsmith.api.Model;
import org.hubsmith.api.Result;
import org.hubsmith.api.RunOptions;
import org.hubsmith.api.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The user's own variables, costs and objectives, on models whose optimum is worked out by hand. */
class OwnAlgebraTest {
    /** Cheap alone would serve the 7 MWh for 70 EUR, and each MWh from Dear adds 20 EUR. */
    private static final String WORKS =
            """
            horizon 3 steps of 1 h
            let need = [1, 4, 2] MW
            hub Works {
              electricity load Machines { demand = need }
              generator Cheap { capacity = 4 MW, cost = 10 EUR/MWh, emissions = 1 t/MWh }
              generator Dear { capacity = 4 MW, cost = 30 EUR/MWh }
              %s
            }
            """;

    private static final String DAYS =
            """
            scenarios Days {
              scenario Quiet { probability = 75 %, let need = 1 MW }
              scenario Busy { probability = 25 %, let need = 3 MW }
            }
            """;

    @TempDir
    private Path folder;

    private Result solve(String inHub, String rest) {
        return Solved.of(folder, WORKS.formatted(inHub) + rest);
    }

    private static void assertObjective(Result result, double expected) {
        assertThat(result.solution().objective()).isCloseTo(expected, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            cost P = 25 EUR/MW * peak(Cheap.output)                                              | 160
            constraint C { peak(Cheap.output) <= 1.5 MW }                                        | 130
            constraint C { Cheap.output - previous(Cheap.output, 0 MW) <= 0.5 MW }               | 150
            constraint C { Cheap.output - previous(Cheap.output) <= 0.5 MW }                     | 120
            constraint C { Cheap.output <= previous(previous(Cheap.output, 1 MW), 0.5 MW) }      | 170
            constraint C { Cheap.output <= previous(need) }                                      | 130
            constraint C { min(Dear.output, 2 * Cheap.output) >= 0.5 MW }                        | 100
            constraint C { Dear.output >= 0.25 * peak(Machines.demand) }                         | 130
            integer variable n in 0 .. 9 per step, constraint C { Cheap.output == n * 1.5 MW }   | 120
            cost P = total(40 EUR/MWh * max(abs(Cheap.output - 2 MW) - 0.5 MW, 0 MW))            | 120
            cost P = -15 EUR/MWh * min(2 * total(Dear.output), 3 MWh)                            | 55
            cost P = 25 EUR/MW * peak(abs(Cheap.output - previous(Cheap.output)))                | 135
            variable x in 0 MW .. unlimited, constraint C { x >= need }, cost P = total(x * 1 EUR/MWh) | 82
            """)
    void theHubsOwnAlgebraHoldsWhetherOrNotItFollows(String members, double cost) {
        Solved.assertScalar(solve(members, "study Main { minimize cost }"), "Works.profit", -cost);
        if (!members.contains("integer")) {
            // The leader would like Dear to run, and the hub does not oblige.
            for (String how : List.of("", "reformulation = kkt")) {
                Solved.assertScalar(
                        solve(members, "study Main { minimize emissions, follower maximize profit\n" + how + " }"),
                        "cost",
                        cost);
            }
        }
    }

    @Test
    void aCostHasItsTrueValueWhereNothingMinimisesIt() {
        Result result = solve(
                "cost Wear = 7 EUR/MWh * max(total(Dear.output) - 5 MWh, 0 MWh)", "study Main { minimize emissions }");

        Solved.assertScalar(result, "cost.Works.Wear", 14);
        Solved.assertScalar(result, "profit.Works.Wear", -14);
        Solved.assertScalar(result, "cost", 224);
    }

    @Test
    void anExpressionIsMaximised() {
        assertObjective(
                solve("", "study Main { maximize min(total(Works.Cheap.output), total(Works.Dear.output)) }"), 3.5);
    }

    @Test
    void aFrontTradesOffExpressions() {
        Result result = solve(
                "", "study Main { minimize cost, minimize peak(Works.Cheap.output), front = epsilon(points = 5) }");

        assertThat(result.points().stream()
                        .mapToDouble(point -> point.values().scalar("cost"))
                        .toArray())
                .containsExactly(new double[] {70, 90, 110, 150, 210}, within(1e-3));
        assertThat(result.points().stream()
                        .mapToDouble(point -> point.values().scalar("goal2"))
                        .toArray())
                .containsExactly(new double[] {4, 3, 2, 1, 0}, within(1e-3));
    }

    @Test
    void anObjectiveTakesEachScenariosOwnNumbers() {
        Result result = solve(
                "",
                """
                let tax = 0 EUR/t
                scenarios Taxes { scenario Low { probability = 50 % }, scenario High { probability = 50 %, let tax = 50 EUR/t } }
                study Main { minimize cost + tax * emissions, scenarios = Taxes }
                """);

        assertObjective(result, (70 + 210) / 2.0);
    }

    @Test
    void aSingleVariableIsSharedAndOnePerStepAdapts() {
        Result result = solve(
                """
                integer variable crews in 0 .. 4
                variable busy in 0 .. 4 per step
                constraint Staffing { Cheap.output == busy * 1 MW, busy <= crews }
                cost Wages = 20 EUR * crews
                """,
                DAYS + "study Main { minimize cost, scenarios = Days }");

        // A second crew would save 60 EUR on a quarter of the days.
        Solved.assertScalar(result, "Works.crews", 1);
        Solved.assertScalar(result, "cost", 20 + 30 + 0.25 * 180);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            constraint C { mean(emissions) <= 4 t }                                | 55
            constraint C { mean(Works.Cheap.output) <= 1 MW }                      | 75
            constraint C { Works.Cheap.output <= mean(need) }                      | 67.5
            constraint C { mean(max(emissions - 5 t, 0 t)) <= 0.5 t }              | 55
            cost P = 100 EUR/t * abs(emissions - mean(emissions))                  | 75
            """)
    void aMeanIsTakenOverTheScenarios(String declaration, double cost) {
        // The mean demand is 4.5 MWh, for 45 EUR.
        Solved.assertScalar(
                solve("", declaration + "\n" + DAYS + "study Main { minimize cost, scenarios = Days }"), "cost", cost);
    }

    @Test
    void aCostCountsInTheTail() {
        Result result = solve(
                "cost P = 5 EUR/MW * peak(Cheap.output)",
                DAYS + "study Main { minimize cost + 1 EUR, scenarios = Days, risk = cvar(75 %) }");

        assertObjective(result, 90 + 15 + 1);
        Solved.assertScalar(result, "cost.Works.P", 7.5);
    }

    @Test
    void onlyATotalIsRepeatedAndACostMayFollowTheInvestment() {
        Result result = Solved.of(
                folder,
                """
                horizon 2 steps of 12 h repeats 365
                electricity load Town { demand = [1, 2] MW }
                generator Plant { capacity = size(0 MW .. 9 MW, 1000 EUR/MW) }
                cost Upkeep = 10 % * investment
                cost Peak = 50 EUR/MW * peak(Plant.output)
                cost Fuel = total(1 EUR/MWh * Plant.output)
                study Main { minimize cost }
                """);

        Solved.assertScalar(result, "cost", 2000 + 200 + 100 + 36 * 365);
    }

    @Test
    void aHubTakesItsTemplatesAlgebraWithItsOwnValues() {
        Result result = Solved.of(
                folder,
                """
                horizon 1 steps of 1 h
                template Site {
                  let least = 1 kWh/K
                  variable mass in least .. 9 kWh/K
                  constraint Heavy { mass >= 2 * least }
                  cost Bricks = mass * 1 EUR/kWh * 1 K
                }
                hub A extends Site
                hub B extends Site { let least = 3 kWh/K }
                hub C extends Site { without Heavy }
                hub D extends Site { let mass = 7 kWh/K }
                hub E extends Site
                constraint Together { A.mass + C.mass + E.mass >= 3 kWh/K }
                study Main { minimize cost, without E }
                """);

        Solved.assertScalar(result, "cost.B.Bricks", 6);
        Solved.assertScalar(result, "cost", 2 + 6 + 1 + 7);
    }

    @Test
    void aFixedDecisionOrVariableMeetsItsOwnConstraint() {
        Result result = solve(
                "",
                """
                decision cap in 0 MW .. 9 MW
                integer variable crews in 0 .. 4
                constraint Fair { cap >= 1 MW, crews <= 3 }
                constraint Use { Works.Cheap.output <= cap }
                cost Wages = 5 EUR * crews
                study Main { minimize cost, let cap = 2 MW, sweep crews = [1, 2] }
                """);

        assertThat(result.points().stream()
                        .mapToDouble(point -> point.objective())
                        .toArray())
                .containsExactly(new double[] {115, 120}, within(1e-4));
    }

    @Test
    void aLeaderSteersAHubThroughItsOwnConstraint() {
        Result result = solve(
                "constraint Permit { Cheap.output <= cap }",
                """
                decision cap in 0 MW .. 9 MW
                study Main { minimize cost + 1 EUR/MW * cap + 15 EUR/t * emissions + 10 EUR/MW * peak(Works.Cheap.output), follower maximize profit }
                """);

        // Each MW of the cap costs 11 EUR, and saves 5 EUR in each step that uses it.
        Solved.assertScalar(result, "cap", 1);
        assertObjective(result, 210 - 15 + 11);
    }

    @Test
    void anObjectiveHoldsTheCostAtTheWorstPrices() {
        Result result = Solved.of(
                folder,
                """
                horizon 2 steps of 1 h
                uncertain tariff = within(50 EUR/MWh, 20 %, budget = 1)
                electricity market { price = tariff, emissions = 1 t/MWh }
                hub Works { electricity load Machines { demand = [1, 2] MW } }
                study Main { minimize 2 * cost + 1 EUR/t * emissions }
                """);

        assertObjective(result, 2 * (150 + 20) + 3);
        Solved.assertScalar(result, "goal", 2 * 150 + 3);
    }

    @Test
    void aSimulationWorksOutItsCosts() {
        Result result = Solved.of(
                folder,
                """
                horizon 2 steps of 1 h
                electricity network Grid {
                  voltage = 20 kV, nodes a, b
                  line a -> b { resistance = 1 ohm, reactance = 1 ohm }
                  supply at a { voltage = 1 pu, price = 1 EUR/MWh }
                  load Town at b { demand = [1, 2] MW }
                }
                cost Peak = 10 EUR/MW * peak(Grid.Town.demand) + 1 EUR/MWh * min(mean(total(Grid.Town.demand)), 5 MWh) * -1
                study Main { simulate }
                """);

        Solved.assertScalar(result, "cost.Peak", 17);
    }

    @Test
    void anInfeasibleStudyNamesTheRangeOrTheConstraint() {
        Model model = Solved.load(
                folder,
                WORKS.formatted("variable x in 0 MW .. 3 MW\nconstraint Cover { x >= Machines.demand }")
                        + "study Main { minimize cost }");

        Result result = model.run("Main", RunOptions.defaults());

        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.problems().toString())
                .containsPattern(
                        "constraint Works.Cover is missed by 1 MW|Works.x would have to go 1 MW above its 'range'");
    }

    @Test
    void manyScenariosAreSplitAndGiveTheSameOptimum() {
        Model model = Solved.load(
                folder,
                """
                horizon 24 steps of 1 h
                uncertain chill = normal(0 K, 2 K) per step
                electricity market { price = [100 for 8, 300 for 12, 150 for 4] EUR/MWh }
                hub Hall {
                  heatPump Pump { capacity = 1 MW, cop = 3 }
                  heat load Rooms { demand = 0 MW .. 1 MW }
                  variable inside in 15 degC .. 25 degC per step
                  variable contract in 0 MW .. unlimited
                  constraint Inertia {
                    0.5 MWh/K * (inside - previous(inside)) == (Rooms.demand - 0.03 MW/K * (inside - 3 degC + chill)) * 1 h
                  }
                  cost Discomfort = total(3 EUR/K/h * abs(inside - 21 degC))
                  cost Grid = 500 EUR/MW * contract + 2000 EUR/MW * max(peak(Pump.input) - contract, 0 MW)
                }
                study Main { minimize cost + 100 EUR/MW * peak(Hall.Pump.input), scenarios = sample(50) }
                """);

        Result split = Solved.of(model, RunOptions.defaults().withThreads(1));
        Result whole = Solved.of(model, RunOptions.defaults().withThreads(1).withExtensiveForm());

        assertThat(split.summary()).contains("many scenarios share only a continuous plan");
        assertThat(split.solution().objective())
                .isCloseTo(
                        whole.solution().objective(),
                        within(1e-4 * whole.solution().objective()));
    }

    @Test
    void aDeadNodeCostsNoDeviation() {
        Result result = Solved.of(
                folder,
                """
                horizon 1 steps of 1 h
                electricity network Grid {
                  voltage = 10 kV, nodes a, b
                  line a -> b { resistance = 1 ohm, reactance = 0 ohm, outage = 50 % }
                  supply at a { voltage = 1 pu, price = 1 EUR/MWh }
                  load Town at b { demand = 0.99 MW, lostLoad = 100 EUR/MWh }
                }
                cost Quality = total(1000 EUR/h * abs(Grid.b.voltage - 1 pu))
                study Main { minimize cost, scenarios = outages() }
                """);

        // 100 A through 1 ohm leave 9.9 kV.
        assertThat(result.values().scalar("cost.Quality")).isCloseTo(0.5 * 10, within(0.05));
    }

    @Test
    void theNewKeywordsMayStillNameCarriersAndValues() {
        Result result = Solved.of(
                folder,
                """
                horizon 1 steps of 1 h
                carrier cost, carrier variable, carrier integer
                let peak = 2 MW, let mean = 1 EUR/MWh, let previous = 1, let abs = 1, let goal = 1
                cost market { price = mean * previous * abs * goal }
                hub Works {
                  variable load Dump { demand = peak }
                  integer load in { demand = peak }
                  converter Plant from cost { capacity = peak, yields variable = 50 %, yields integer = 50 % }
                }
                study Main { minimize cost }
                """);

        Solved.assertScalar(result, "cost", 4);
    }
}
