package org.hubsmith.engine.formulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hubsmith.engine.formulation.Solved.assertScalar;
import static org.hubsmith.engine.formulation.Solved.assertSeries;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hubsmith.api.Result;
import org.hubsmith.api.RunOptions;
import org.hubsmith.api.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Links between hubs, against answers worked out by hand. */
class LinkTest {
    private static final String NEIGHBOURS =
            """
            horizon 2 steps of 1 h
            electricity market { price = 100 EUR/MWh, sellPrice = 20 EUR/MWh }
            hub A { electricity load L { demand = [-5, 2] MW } }
            hub B { electricity load L { demand = [4, -5] MW } }
            electricity link Wire A -> B { %s }
            study Main { %s }
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            textBlock =
                    """
            efficiency = 80 %; 5; 0; 100; 1
            efficiency = 80 %, reversible = true; 5; -2.5; -50; 1.5
            efficiency = 80 %, reversible = true, capacity = 2 MW; 2; -2; 160; 0.8
            reversible = true, cost = 10 EUR/MWh; 4; -2; -20; 0
            reversible = true, capacity = size(0 MW .. unlimited, 100 EUR/MW); 2; -2; 280; 0
            reversible = true, capacity = size(0 MW .. 9 MW, 10 EUR/MW, step = 3 MW, fixed = 5 EUR); 4; -2; -15; 0
            """)
    void itRunsBehindBothMeters(String link, double first, double second, double cost, double loss) {
        Result result = Solved.of(folder, NEIGHBOURS.formatted(link, "minimize cost"));
        assertScalar(result, "cost", cost);
        assertScalar(result, "loss", loss);
        // Beyond the receiver's demand, a free link without loss only moves the export to the other meter.
        if (!link.contains("step")) {
            assertSeries(result, "Wire.flow", first, second);
        }
    }

    @Test
    void itsCostsAreNoHubsAndItsEnergyIsListed() throws IOException {
        Result result = Solved.of(folder, NEIGHBOURS.formatted("efficiency = 80 %, cost = 2 EUR/MWh", "minimize cost"));
        assertScalar(result, "cost", 110);
        assertScalar(result, "profit", -100);
        result.writeTo(folder.resolve("out"));
        assertThat(Files.readAllLines(folder.resolve("out/energy.csv"))).contains("Wire,electricity,4.0,5.0");
    }

    @ParameterizedTest
    @CsvSource({"Wire, 400", "link, 400", "B, 100"})
    void aStudyMayLeaveItOrOneOfItsHubsOut(String name, double cost) {
        assertScalar(Solved.of(folder, NEIGHBOURS.formatted("", "minimize cost, without " + name)), "cost", cost);
    }

    @Test
    void itCannotBurnASurplusByRunningBothWays() {
        Result result = Solved.of(
                folder,
                """
                horizon 1 steps of 1 h
                hub A { heat generator Waste { capacity = 9 MW, cost = -10 EUR/MWh } }
                hub B { heat load Rooms { demand = 1 MW } }
                heat link Main A -> B { efficiency = 50 %, reversible = true }
                study Main { minimize cost }
                """);
        assertSeries(result, "A.Waste.output", 2);
    }

    private static String fedThroughALink(String capacity, String aim) {
        return """
                horizon 2 steps of 1 h
                heat network District {
                  limits = 60 degC .. 90 degC, returnLimits = 30 degC .. 50 degC, outlet = 40 degC
                  nodes a, b
                  pipe a -> b { flow = 1 kg/s .. 40 kg/s }
                  supply Plant at a { temperature = 80 degC, price = 10 EUR/MWh }
                }
                hub A at District.b
                hub B { heat load Rooms { demand = [1, 2] MW } }
                heat link Spur A -> B { efficiency = 80 %%, capacity = %s }
                study Main { %s }
                """
                .formatted(capacity, aim);
    }

    @ParameterizedTest
    @CsvSource({"minimize cost", "minimize loss", "simulate"})
    void itMayBeAllThatAHubTakesFromANetwork(String aim) {
        Result result = Solved.of(folder, fedThroughALink("3 MW", aim));
        assertSeries(result, "District.Plant.flow", 1.25, 2.5);
    }

    @Test
    void anInfeasibleStudyNamesItsCapacity() {
        Result result =
                Solved.load(folder, fedThroughALink("2 MW", "minimize cost")).run("Main", RunOptions.defaults());
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.problems().toString()).contains("Spur would have to go 0.5 MW above its 'capacity'");
    }

    @Test
    void aCarrierMayStillBeNamedLink() {
        Result result = Solved.of(
                folder,
                """
                horizon 1 steps of 1 h
                carrier link
                link market { price = 3 EUR/MWh }
                hub A { link load Pipe { demand = 2 MW } }
                study Main { minimize cost }
                """);
        assertScalar(result, "cost", 6);
    }
}
