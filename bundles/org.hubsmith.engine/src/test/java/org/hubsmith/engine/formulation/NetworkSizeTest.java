package org.hubsmith.engine.formulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hubsmith.engine.formulation.Solved.assertScalar;

import java.nio.file.Path;
import org.hubsmith.api.Result;
import org.hubsmith.api.RunOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Sizes of branches, supplies and connections. Each MW that is carried saves 90 EUR in each of the two steps that need it,
 * so at 100 EUR/MW it pays to carry the 1 MW of both steps, and not the 3 MW of the first.
 */
class NetworkSizeTest {
    private static final String SIZE = "size(0 MW .. unlimited, 100 EUR/MW)";
    private static final String GAS = "gas network N { limits = 1 bar .. 9 bar, ";
    private static final String DEMAND = "demand = [3, 1] MW, lostLoad = 100 EUR/MWh";

    @TempDir
    Path folder;

    private static String network(String head, String supply, String branch, String study) {
        return """
                horizon 2 steps of 1 h
                %s
                  nodes a, b
                  supply S at a { price = 10 EUR/MWh, %s }
                  %s
                  load L at b { %s }
                }
                study Main { minimize cost, %s }
                """
                .formatted(head, supply, branch, DEMAND, study)
                .replace("@", SIZE);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            textBlock =
                    """
            N.B.rating; outage = 0; pipe B a -> b { weymouth = 9 MW/bar, rating = @ }
            N.B.rating; outage = 0; pipe B b -> a { weymouth = 9 MW/bar, rating = @ }
            N.B.rating; outage = 0; compressor B a -> b { ratio = 1 .. 2, rating = @ }
            N.S.import; import = @; pipe B a -> b { weymouth = 9 MW/bar }
            N.S.rating; rating = @; pipe B a -> b { weymouth = 9 MW/bar }
            """)
    void inAGasNetwork(String size, String supply, String branch) {
        assertCarriesOneMegawatt(size, network(GAS, supply, branch, "physics = exact"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"conductance = 1 MW/K", "flow = 2 kg/s .. 30 kg/s"})
    void inAHeatNetwork(String pipe) {
        String head = "heat network N { limits = 60 degC .. 90 degC, "
                + (pipe.contains("flow") ? "returnLimits = 30 degC .. 50 degC, " : "");
        assertCarriesOneMegawatt(
                "N.B.rating",
                network(head, "outage = 0", "pipe B a -> b { " + pipe + ", rating = @ }", "gap = 0.0001 %"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"exact", "linear"})
    void onALine(String physics) {
        assertCarriesOneMegawatt(
                "N.B.rating",
                network(
                        "electricity network N { voltage = 20 kV, ",
                        "voltage = 1 pu",
                        "line B a -> b { resistance = 0 ohm, reactance = 0.01 ohm, rating = size(0 MVA .. 9 MVA, 100 EUR/MVA) }",
                        "physics = " + physics));
    }

    private void assertCarriesOneMegawatt(String size, String model) {
        Result result = Solved.of(folder, model);
        assertScalar(result, size, 1);
        assertScalar(result, "cost", 100 + 20 + 200);
    }

    @Test
    void inWholeUnitsOnTopOfWhatIsThere() {
        Result result = Solved.of(
                folder,
                network(
                        GAS,
                        "import = 0.5 MW + size(0 MW .. unlimited, 50 EUR/MW, step = 2 MW, fixed = 7 EUR)",
                        "pipe a -> b { weymouth = 9 MW/bar }",
                        "physics = exact"));
        assertScalar(result, "N.S.import", 2);
        assertScalar(result, "cost", 107 + 35 + 50);
    }

    @Test
    void aSizeThatIsTooSmallIsNamed() {
        String model = network(
                GAS,
                "outage = 0",
                "pipe B a -> b { weymouth = 9 MW/bar, rating = size(0 MW .. 2 MW, 1 EUR/MW) }",
                "physics = exact");
        Result result = Solved.load(folder, model.replace(", lostLoad = 100 EUR/MWh", ""))
                .run("Main", RunOptions.defaults());
        assertThat(result.problems().toString()).contains("N.B would have to go 1 MW above its 'rating'");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "minimize cost",
                "maximize profit",
                "minimize cost, follower maximize profit, reformulation = kkt"
            })
    void aHubPaysForItsConnection(String aim) {
        Result result = Solved.of(
                folder,
                """
                horizon 3 steps of 1 h
                electricity market { price = 10 EUR/MWh }
                hub H {
                  electricity connection { import = %s, export = size(0 MW .. 5 MW, 4 EUR/MW) }
                  electricity load L { demand = [3, 1, 0] MW, lostLoad = 100 EUR/MWh }
                  renewable Sun { capacity = 2 MW, availability = [0, 0, 1] }
                }
                study Main { %s }
                """
                        .formatted(SIZE, aim));
        assertScalar(result, "H.electricity.import", 1);
        assertScalar(result, "H.electricity.export", 2);
        assertScalar(result, "H.profit", -320 - 8 + 20);
        assertScalar(result, "cost", 320 + 8 - 20);
    }

    @Test
    void aLeaderSizesItsNetworkForWhatTheHubsTakeInEveryScenario() {
        Result result = Solved.of(
                folder,
                """
                horizon 1 steps of 1 h
                let need = 1 MW
                gas market { price = 10 EUR/MWh }
                %s nodes a, b, supply at a, pipe B a -> b { weymouth = 9 MW/bar, rating = %s } }
                hub H at N.b { gas load L { demand = need, lostLoad = 11 EUR/MWh } }
                scenarios Years { scenario Mild { probability = 90 %% }, scenario Hard { probability = 10 %%, let need = 3 MW } }
                study Main { minimize cost, follower maximize profit, scenarios = Years }
                """
                        .formatted(GAS, SIZE));
        assertScalar(result, "N.B.rating", 3);
        assertScalar(result, "cost", 300 + 12);
    }
}
