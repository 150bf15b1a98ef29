package org.hubsmith.engine.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hubsmith.api.Model;
import org.hubsmith.engine.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What reports say about small models, whose figures are worked out by hand. */
class ReportTest {
    @TempDir
    private Path folder;

    /** The report's text, with a bar after each cell of a table. */
    private String report(String model) throws IOException {
        Model.load(Fixtures.write(folder, model)).run("Main").writeTo(folder.resolve("out"));
        return Files.readString(folder.resolve("out/report.html"))
                .replaceAll("(?s)<(script|style|pre).*?</\\1>", "")
                .replaceAll("</t[dh]>", " | ")
                .replaceAll("<[^>]*>", " ")
                .replaceAll("[\\s\u00a0\u202f]+", " ");
    }

    private List<String> energy() throws IOException {
        return Files.readAllLines(folder.resolve("out/energy.csv"));
    }

    @Test
    void aHouseIsToldInKilowattsWithTheFiguresOfItsDevices() throws IOException {
        // In the first half hour the sun gives 8 kW: 2 are used, 2 are stored, 1 is sold and 3 are curtailed.
        String report = report(
                """
                horizon 2 steps of 30 min repeats 10
                electricity market { price = 300 EUR/MWh }
                hub House {
                  electricity connection { export = 1 kW }
                  electricity load Lamps { demand = [2, 6] kW }
                  renewable Roof { capacity = 10 kW, availability = [0.8, 0] }
                  electricity storage Battery { capacity = 1 kWh, charge = 2 kW, discharge = 2 kW }
                }
                study Main { minimize cost }
                """);

        assertThat(report)
                .contains("The lowest cost over 10 hours is 4.5 EUR.")
                .contains(
                        "imports [kWh] | exports [kWh] | peak import [kW] | self-sufficiency [%] | House | electricity | 20 | 5 | 4 | 50 |")
                .contains("energy in [kWh] | energy out [kWh] | full-load hours | cycles | curtailed [kWh] |")
                .contains("House.Roof | | 25 | 2.500 | | 15 |", "House.Battery | 10 | 10 | | 10 | |");
    }

    @ParameterizedTest
    @CsvSource({"'', 2", "repeats 3, 3"})
    void aUnitThatRunsOnIntoTheNextRepeatDoesNotStartAgain(String repeats, String starts) throws IOException {
        String report = report(
                """
                horizon 3 steps of 1 h %s
                electricity load Town { demand = [1, 0, 1] MW }
                generator Diesel { capacity = 2 MW, minimum = 50 %%, startCost = 10 EUR }
                study Main { minimize cost }
                """
                        .formatted(repeats));

        assertThat(report).containsPattern("starts \\| Diesel \\| \\| \\d \\| \\d \\| " + starts + " \\|");
    }

    @Test
    void anImportInOneScenarioDoesNotCancelAnExportInAnother() throws IOException {
        report(
                """
                horizon 1 steps of 2 h
                let wind = 0.5
                electricity market { price = 10 EUR/MWh }
                hub Farm {
                  electricity load Barn { demand = 1 MW }
                  renewable Mill { capacity = 2 MW, availability = wind }
                }
                scenarios Weather {
                  scenario Calm { probability = 25 %, let wind = 0 }
                  scenario Storm { probability = 75 %, let wind = 1 }
                }
                study Main { minimize cost, scenarios = Weather }
                """);

        assertThat(energy())
                .containsExactly(
                        "name,carrier,given,taken",
                        "Farm.Barn,electricity,0.0,2.0",
                        "Farm.Mill,electricity,3.0,0.0",
                        "electricity market,electricity,0.5,1.5");
    }

    @Test
    void aSweepGivesItsSavingsAndThePayback() throws IOException {
        // 1 MW of sun saves 876 MWh at 100 EUR. Its 43,592 EUR a year are the annuity of 500,000 EUR.
        String report = report(
                """
                horizon 1 steps of 1 h repeats 8760
                let roof = 0 MW
                electricity market { price = 100 EUR/MWh, emissions = 0.5 t/MWh }
                electricity load Town { demand = 1 MW }
                renewable Solar { capacity = size(0 MW .. roof, 43592 EUR/MW), availability = 10 % }
                study Main { minimize cost, sweep roof = [0, 1] MW }
                """);

        assertThat(report)
                .contains("Against roof = 0 MW, roof = 1 MW costs 44 008 EUR (5.02 %) less and emits 438 t less.")
                .contains("roof = 1 MW against roof = 0 MW | 43 592 | 87 600 | 2.010 | 5.7 years |")
                .contains("Solar.capacity [MW] | 0 | 1 (+1) |");
    }

    @Test
    void thePaybackOfAPriceWithAnAnnuityAssumesNothing() throws IOException {
        // 350,400 EUR over a saving of 87,600 EUR a year.
        String report = report(
                """
                horizon 1 steps of 1 h repeats 8760
                let roof = 1 MW
                let yearly = annuity(10, 9 %)
                electricity market { price = 100 EUR/MWh }
                electricity load Town { demand = 1 MW }
                renewable Solar { capacity = size(0 MW .. roof, yearly * 350400 EUR/MW), availability = 10 % }
                study Main { minimize cost, sweep roof = [1, 0] MW }
                """);

        assertThat(report)
                .contains("| 87 600 | 1.604 | 4.0 years |", "the model's own annuity")
                .doesNotContain("assumed");
    }

    @Test
    void theOutageThatMattersComesFirstAndTheTightLineIsNamed() throws IOException {
        // The far line's outage sheds 1 MWh with 4 %, and the near line's 3 MWh with 2 %.
        String report = report(
                """
                horizon 1 steps of 1 h
                electricity market { price = 10 EUR/MWh }
                electricity network Grid {
                  voltage = 20 kV
                  nodes a, b, c
                  supply at a { voltage = 1 pu }
                  line Far b -> c { resistance = 0.01 ohm, reactance = 0.01 ohm, outage = 4 % }
                  line Near a -> b { resistance = 0.01 ohm, reactance = 0.01 ohm, outage = 2 %, rating = 4 MVA }
                  load B at b { demand = 2 MW, lostLoad = 1000 EUR/MWh }
                  load C at c { demand = 1 MW, lostLoad = 1000 EUR/MWh }
                }
                study Main { minimize cost, physics = linear, scenarios = outages() }
                """);

        assertThat(report)
                .contains("Not all demand is met: 100 kWh go unserved on average.")
                .containsPattern(
                        "Of the unserved energy, 60 % comes from “[^”]*Near[^”]*”, which has a probability of 2 %")
                .contains("With a probability of 95 % it is no worse than 1 020 EUR, and its median is 30 EUR.")
                .contains("No limit is reached. The nearest is the rating of Grid.Near, with 3 MVA against 4 MVA");
    }

    @Test
    void aStudyWithoutASolutionSaysWhyAndShowsNoFigures() throws IOException {
        String report = report(
                """
                horizon 1 steps of 1 h
                electricity load Town { demand = 2 MW }
                generator Diesel { capacity = 1 MW }
                study Main { minimize cost }
                """);

        assertThat(report)
                .contains("There is no solution", "Why there is no solution", "Diesel")
                .doesNotContain("Where does the energy go?");
    }
}
