package org.hubsmith.engine.formulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hubsmith.engine.formulation.Solved.assertScalar;
import static org.hubsmith.engine.formulation.Solved.assertSeries;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import org.hubsmith.api.Model;
import org.hubsmith.api.Result;
import org.hubsmith.api.RunOptions;
import org.hubsmith.api.Status;
import org.hubsmith.engine.Fixtures;
import org.hubsmith.engine.Session;
import org.hubsmith.report.StudyResult;
import org.hubsmith.runtime.outcome.RunControl;
import org.hubsmith.system.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Rolling horizons, against schedules worked out by hand and against the optimum of the whole horizon. */
class RollingHorizonTest {
    /** Everything that lasts from one step into another. A new month begins in step 5. */
    private static final String STATEFUL =
            """
            horizon 9 steps of 1 h from "2024-01-31 20:00 Europe/Berlin"
            let price = %s EUR/MWh
            let need = %s MW
            let level = 1
            electricity market {
              price = forecast(price, price), sellPrice = price - 15 EUR/MWh, demandCharge = 40 EUR/MW, billing = month
            }
            hub Site {
              electricity load Machines { demand = level * need, shiftable = 20 %%, shiftCost = 3 EUR/MWh }
              generator Engine {
                capacity = 2 MW, minimum = 0.5 MW, cost = 60 EUR/MWh, fixedCost = 4 EUR/h, startCost = 9 EUR
                minUp = 3 h, minDown = 2 h, rampUp = 0.7 MW/h, rampDown = 0.9 MW/h, initially = on for 1 h
              }
              electricity storage Battery {
                capacity = size(1 MWh .. 4 MWh, 9 EUR/MWh), initial = 40 %%, charge = 1 MW, discharge = 1 MW
                chargeEfficiency = 90 %%, standingLoss = 2 %%
              }
              constraint Gentle { Battery.charge - previous(previous(Battery.charge, 0 MW), 0 MW) <= 0.4 MW }
              cost Wear = 11 EUR/MW * peak(Battery.discharge) + total(5 EUR/MWh * abs(Engine.output - previous(Engine.output, 1 MW)))
              cost Tier = 20 EUR/MWh * max(total(Engine.output) - 5 MWh, 0 MWh)
            }
            scenarios Two {
              scenario Low { probability = 70 %%, let level = 0.8 }
              scenario High { probability = 30 %%, let level = 1.5 }
            }
            study Whole { minimize cost, gap = 0.0000001 %s }
            study Main extends Whole { rolling = window(9 h, keep = %d h) }
            study Short extends Whole { rolling = window(4 h, keep = 2 h) }
            """;

    private static final String BATTERY =
            """
            horizon 6 steps of 1 h from "2024-03-31 00:00 Europe/Berlin"
            electricity market { price = 50 EUR/MWh }
            hub Site {
              electricity connection { import = 1 MW, export = 0 MW }
              electricity load Machines { demand = [1, 1, 1, 1, %s, 0] MW }
              electricity storage Battery { capacity = 2 MWh, initial = 2 MWh, final = 0 MWh, charge = 1 MW, discharge = 1 MW, standingLoss = 1 %% }
            }
            study Main { minimize cost, rolling = window(2 h, keep = 2 h) }
            """;

    @TempDir
    Path folder;

    /** What is left of an optimum is optimal, so windows that all see the end must find it, if no state is lost. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "1; 1; ''",
                "2; 2; ''",
                "3; 4; ''",
                "4; 9; ''",
                "5; 2; , scenarios = Two",
                "6; 3; , scenarios = Two, commitment = perScenario",
                "7; 2; , scenarios = Two, risk = cvar(0.8, weight = 0.5)"
            })
    void windowsThatSeeTheEndReachTheOptimum(long seed, int keep, String settings) {
        Random random = new Random(seed);
        Model model = Solved.load(
                folder, STATEFUL.formatted(series(random, 10, 130), series(random, 0.5, 3), settings, keep));
        double optimum = model.run("Whole", RunOptions.defaults()).solution().objective();

        Result rolled = Solved.of(model, RunOptions.defaults());
        Result shortSighted = model.run("Short", RunOptions.defaults());

        assertThat(rolled.status()).isEqualTo(Status.FEASIBLE);
        assertThat(rolled.solution().objective()).isCloseTo(optimum, within(1e-3));
        assertThat(shortSighted.isAuditClean()).as(shortSighted.summary()).isTrue();
        assertThat(shortSighted.solution().objective()).isGreaterThan(optimum - 1e-3);
    }

    static String series(Random random, double least, double most) {
        return random.doubles(9, least, most)
                .mapToObj(value -> String.valueOf(Math.round(100 * value) / 100.0))
                .collect(Collectors.joining(", ", "[", "]"));
    }

    /** Once 3 MW have been drawn, the later 2 MW cost no demand charge, so the dear generator stays off. */
    @Test
    void thePeakSoFarIsAlreadyPaidFor() {
        Result result = Solved.of(
                folder,
                """
                horizon 3 steps of 1 h
                electricity market { price = 10 EUR/MWh, demandCharge = 100 EUR/MW }
                hub Site {
                  electricity load Machines { demand = [4, 2, 3.5] MW }
                  generator Diesel { capacity = 1 MW, cost = 30 EUR/MWh }
                }
                study Main { minimize cost, rolling = window(1 h, keep = 1 h) }
                """);
        assertSeries(result, "Site.Diesel.output", 1, 0, 0.5);
        assertScalar(result, "cost", 10 * 8 + 30 * 1.5 + 300);
    }

    /** The first window expects a peak that does not come. Only what was kept is billed. */
    @Test
    void aPeakThatWasOnlyExpectedIsForgotten() {
        Result result = Solved.of(
                folder,
                """
                horizon 3 steps of 1 h
                electricity market { price = 10 EUR/MWh, demandCharge = 100 EUR/MW }
                hub Site { electricity load Machines { demand = forecast([1, 2, 1] MW, 9 MW) } }
                study Main { minimize cost, rolling = window(2 h, keep = 1 h) }
                """);
        assertScalar(result, "cost", 10 * 4 + 200);
    }

    /** It starts for one good hour, at a window's end, and must then run through two bad ones. */
    @Test
    void whatIsLeftOfAMinimumTimeBindsLaterWindows() {
        Result result = Solved.of(
                folder,
                """
                horizon 5 steps of 1 h
                electricity market { price = [0, 60, 0, 0, 0] EUR/MWh }
                hub Site { generator Unit { capacity = 1 MW, minimum = 1 MW, cost = 50 EUR/MWh, minUp = 3 h } }
                study Main { maximize profit, rolling = window(1 h, keep = 1 h) }
                """);
        assertSeries(result, "Site.Unit.on", 0, 1, 1, 1, 0);
        assertScalar(result, "profit", 10 - 100);
    }

    /** Only the expected values have a cost of discharging. It is enough to keep the battery from waiting. */
    @Test
    void theExpectedValuesMayNeedTermsThatTheActualOnesDoNot() {
        Result result = Solved.of(
                folder,
                """
                horizon 2 steps of 1 h
                electricity market { price = [50, 60] EUR/MWh }
                hub Site {
                  electricity storage Battery {
                    capacity = 1 MWh, initial = 1 MWh, final = 0 MWh, charge = 1 MW, discharge = 1 MW, cost = forecast(0 EUR/MWh, 20 EUR/MWh)
                  }
                }
                study Main { maximize profit, rolling = window(2 h, keep = 1 h) }
                """);
        assertScalar(result, "profit", 50);
    }

    /** The link and the connection are sized first. The battery then sends B the 1 MW that it needs in step 3. */
    @Test
    void linksAndSizedConnectionsRoll() {
        Result result = Solved.of(
                folder,
                """
                horizon 3 steps of 1 h
                electricity market { price = 10 EUR/MWh }
                hub A {
                  electricity connection { import = size(0 MW .. 5 MW, 300 EUR/MW) }
                  electricity storage Battery { capacity = 1 MWh, initial = 0 MWh, charge = 1 MW, discharge = 1 MW }
                  variable spare in 0 MW .. 1 MW
                  constraint Spare { spare >= 0.25 MW }
                  cost Standby = 8 EUR/MW * spare
                }
                hub B {
                  electricity connection { import = 0 MW, export = 0 MW }
                  electricity load Machines { demand = forecast([0, 0, 1] MW, [0, 0, 1] MW) }
                }
                electricity link Cable A -> B { capacity = size(0 MW .. 5 MW, 20 EUR/MW) }
                study Main { minimize cost, rolling = window(3 h, keep = 1 h) }
                """);
        assertScalar(result, "cost", 300.0 / 3 + 20 + 10 + 2);
    }

    @Test
    void aFeederRollsUnderExactPhysics() {
        Model model = Solved.load(
                folder,
                """
                horizon 5 steps of 1 h
                let price = [30, 90, 20, 120, 60] EUR/MWh
                electricity market { price = forecast(price, price) }
                electricity network Grid {
                  voltage = 10 kV, nodes a, b
                  supply at a { voltage = 10 kV, rampUp = 1.5 MW/h }
                  line a -> b { resistance = 2 ohm, reactance = 1 ohm, rating = 4 MVA }
                }
                hub Site at Grid.b {
                  electricity load Machines { demand = [1, 2, 1, 2, 1] MW }
                  electricity storage Battery { capacity = 2 MWh, initial = 50 %, charge = 1 MW, discharge = 1 MW }
                }
                study Whole { minimize cost }
                study Main extends Whole { rolling = window(5 h, keep = 2 h) }
                """);
        Result whole = model.run("Whole", RunOptions.defaults());
        Result rolled = Solved.of(model, RunOptions.defaults());

        assertThat(rolled.solution().objective()).isCloseTo(whole.solution().objective(), within(0.1));
        assertThat(rolled.values().series("Grid.b.price"))
                .containsExactly(whole.values().series("Grid.b.price"), within(1.0));
    }

    /** The clocks go forward after step 2, so step 5 begins at five o'clock. */
    @Test
    void anInfeasibleWindowIsExplainedWithItsDatesAndItsState() throws IOException {
        Result result = Solved.load(folder, BATTERY.formatted("1.5")).run("Main", RunOptions.defaults());
        result.writeTo(folder.resolve("results"));

        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.problems().toString())
                .contains("2024-03-31 05:00 +02:00 to 2024-03-31 07:00 +02:00", "'import'", "step 5");
        assertThat(result.summary()).contains("began with Site.Battery.level = 0");
        assertThat(Files.readAllLines(folder.resolve("results/partial-schedule.csv")))
                .hasSize(1 + 4);
    }

    @Test
    void aStoppedRunKeepsTheWindowsThatAreSolved() {
        AtomicReference<Session> session = new AtomicReference<>();
        session.set(new Session(Fixtures.highs(), RunControl.Overrides.NONE, new Session.Listener() {
            @Override
            public void sized(Study study, String size) {}

            @Override
            public void progress(String line) {
                if (line.startsWith("2024-03-31 03:00")) {
                    session.get().cancel();
                }
            }
        }));

        StudyResult result = session.get().run(Fixtures.study(Fixtures.write(folder, BATTERY.formatted("1")), "Main"));

        assertThat(result.cancelled()).isTrue();
        assertThat(result.hasValues()).isFalse();
        assertThat(result.answer().horizon().solvedSoFar().get("Site.Machines.demand"))
                .containsExactly(1, 1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "constraint Cap { total(Site.Unit.output) <= 2 MWh } | limits a sum",
                "constraint Cap { emissions <= 2 t } | limits a sum",
                "constraint Cap { Site.profit >= 0 EUR } | limits a sum",
                "constraint Cap { cost <= 9 EUR } | limits a sum",
                "uncertain need = within(1 MW, 0.5 MW, budget = 1)\nelectricity load Town { demand = need } | within(…) set",
                "constraint Slow { Site.Unit.output - previous(Site.Unit.output) <= 1 MW } | previous(x, 0 MW)",
                "electricity storage Tank { capacity = 1 MWh, charge = 1 MW, discharge = 1 MW } | no 'initial'",
                "study Other extends Main { follower maximize profit } | a follower",
                "study Other extends Main { simulate } | 'simulate'",
                "study Other extends Main { rolling = window(90 min, keep = 1 h) } | whole number of steps",
                "study Other extends Main { rolling = window(1 h, keep = 2 h) } | longer than the window",
                "study Other { minimize cost, minimize emissions, front = epsilon(3), periods = typical(1, 2 h) } | a front"
            })
    void refusesWhatAWindowCannotKnow(String example) {
        String[] parts = example.split(" \\| ");
        Model model = Model.load(Fixtures.write(
                folder,
                """
                horizon 4 steps of 1 h
                electricity market { price = 50 EUR/MWh }
                hub Site { generator Unit { capacity = 1 MW, cost = 20 EUR/MWh, emissions = 1 t/MWh } }
                study Main { minimize cost, rolling = window(2 h, keep = 1 h) }
                """
                        + parts[0]));

        assertThat(model.hasErrors()).isTrue();
        assertThat(model.problems().toString()).contains(parts[1]);
    }
}
