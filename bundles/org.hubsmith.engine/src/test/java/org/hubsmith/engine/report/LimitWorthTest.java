package org.hubsmith.engine.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hubsmith.engine.Fixtures;
import org.hubsmith.engine.ModelFile;
import org.hubsmith.report.LimitWorth;
import org.hubsmith.report.StudyResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each limit's worth is set against what the objective really gains when the model is solved with a looser limit. */
class LimitWorthTest {
    private static final double CHANGE = 1e-3;
    private static final String MODEL =
            """
            horizon 4 steps of 30 min repeats 4000
            %s
            let level = 1
            electricity market { price = [20, 90, 41, 130] EUR/MWh * level, emissions = 0.4 t/MWh }
            hub Works {
              electricity connection { import = 2.1 MW + import * 1 MW }
              electricity load Machines { demand = [3.9, 2, 1.3, 2.7] MW, lostLoad = 900 EUR/MWh }
              generator Engine { capacity = 0.73 MW + engine * 1 MW, cost = 70 EUR/MWh }
              renewable Wind { capacity = 0.61 MW + wind * 1 MW, availability = [0.3, 0.9, 0, 0.5] }
              renewable Solar { capacity = size(0 MW .. 0.53 MW + solar * 1 MW, 20 EUR/kW), availability = [0, 0.8, 0.7, 0.1] }
              electricity storage Battery {
                capacity = size(0 MWh .. 0.17 MWh + battery * 1 MWh, 10 EUR/kWh), charge = 1 h, discharge = 1 h, chargeEfficiency = 90 %%
              }
            }
            constraint Fuel { total(Works.Engine.output) <= 3100 MWh + fuel * 1 MWh }
            scenarios Prices {
              scenario Usual { probability = 70 %% }
              scenario High { probability = 30 %%, let level = 1.37 }
            }
            study Main { minimize cost }
            study Uncertain { maximize profit, scenarios = Prices }
            """;
    private static final String GRID =
            """
            horizon 1 steps of 1 h
            %s
            electricity market { price = 10 EUR/MWh }
            electricity network Grid {
              voltage = 20 kV
              limits = (0.95 - voltage / 10) pu .. 1.1 pu
              nodes a, b, c
              supply at a { voltage = 1 pu }
              line Thin a -> b { resistance = 0.1 ohm, reactance = 0.1 ohm, rating = 2 MVA + rating * 1 MVA }
              line Long a -> c { resistance = 8 ohm, reactance = 1 ohm }
              load B at b { demand = 3 MW, reactive = 0.7 Mvar, lostLoad = 500 EUR/MWh }
              load C at c { demand = 3 MW, lostLoad = 400 EUR/MWh }
            }
            study Main { minimize cost, physics = linear }
            """;
    private static final String LETS = Stream.of(
                    "import", "engine", "wind", "solar", "battery", "fuel", "rating", "voltage")
            .map(name -> "let " + name + " = 0\n")
            .collect(Collectors.joining());

    @TempDir
    private Path folder;

    private StudyResult solve(String model, String study, Map<String, String> overrides) {
        Path file = Fixtures.write(folder, model.formatted(LETS));
        return Fixtures.run(ModelFile.load(file, overrides).study(study), Fixtures.highs());
    }

    private void check(String model, String study, String let, String element, String limit, double unitsOfLet) {
        StudyResult base = solve(model, study, Map.of());
        StudyResult looser = solve(model, study, Map.of(let, Double.toString(CHANGE)));
        double gain = Math.abs(looser.answer().objective() - base.answer().objective()) / (CHANGE * unitsOfLet);

        assertThat(gain).isGreaterThan(1);
        assertThat(LimitWorth.of(base))
                .filteredOn(worth ->
                        worth.element().equals(element) && worth.limit().equals(limit))
                .singleElement()
                .satisfies(worth -> assertThat(worth.worth()).isCloseTo(gain, within(1e-3 * gain)));
    }

    @ParameterizedTest
    @CsvSource({
        "import, Works.electricity, import",
        "engine, Works.Engine, capacity",
        "wind, Works.Wind, capacity",
        "solar, Works.Solar.capacity, size",
        "battery, Works.Battery.capacity, size",
        "fuel, Fuel, constraint"
    })
    void ofASite(String let, String element, String limit) {
        check(MODEL, "Main", let, element, limit, 1);
        check(MODEL, "Uncertain", let, element, limit, 1);
    }

    @ParameterizedTest
    @CsvSource({"rating, Grid.Thin, rating, 1", "voltage, Grid.c, limits, 0.1"})
    void ofAGrid(String let, String element, String limit, double unitsOfLet) {
        check(GRID, "Main", let, element, limit, unitsOfLet);
    }

    @Test
    void isNotGivenWhereUnitsSwitchOnAndOff() {
        assertThat(LimitWorth.of(solve(MODEL.replace("cost = 70", "minimum = 0.2 MW, cost = 70"), "Main", Map.of())))
                .isEmpty();
    }
}
