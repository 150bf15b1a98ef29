package org.hubsmith.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DataCommandTest {
    private static final String METER =
            """
            # All times are in UTC
            Interval end,Site,Use [kWh]
            2024-06-14 00:30,A,1
            2024-06-14 00:30,B,9
            2024-06-14 01:00,A,2
            2024-06-14 01:00,B,9
            2024-06-14 01:30,A,3
            2024-06-14 01:30,B,9
            2024-06-14 02:00,A,5
            2024-06-14 02:00,B,9
            """;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    private Path model;

    @BeforeEach
    void writeModel() throws IOException {
        Files.writeString(folder.resolve("meter.csv"), METER);
        model = Files.writeString(
                folder.resolve("m.hub"),
                """
                horizon 2 steps of 1 h from "2024-06-14 02:00 Europe/Berlin"
                let site = "Site = A"
                electricity market { price = 1 EUR/MWh }
                electricity load L { demand = csv("meter.csv", "Use", where = site, perRow = "kWh") }
                study One { minimize cost }
                study Other { minimize cost, let site = "Site = B" }
                """);
    }

    private int data(Object... arguments) {
        String[] line = Stream.concat(Stream.of("data", model), Arrays.stream(arguments))
                .map(String::valueOf)
                .toArray(String[]::new);
        return Main.execute(line, new PrintWriter(out), new PrintWriter(err), stop -> {});
    }

    @Test
    void showsWhereEverythingCameFrom() {
        assertThat(data("--study", "One")).as(err.toString()).isZero();
        assertThat(out.toString().lines())
                .containsExactly(
                        model + ":4:31: \"Use [kWh]\" of meter.csv",
                        "  Unit          kWh in each row, divided by the row's length; the header says kWh",
                        "  Rows          4 below line 2, where Site = A",
                        "  Time          the column \"Interval end\"; each time is the end of its period, as the header says",
                        "  Zone          UTC, from line 1",
                        "  First period  2024-06-14 02:00 +02:00 to 2024-06-14 02:30 +02:00: \"1\" in line 3",
                        "  Last period   2024-06-14 03:30 +02:00 to 2024-06-14 04:00 +02:00: \"5\" in line 9",
                        "  Values        least 3 kW, mean 5.5 kW, highest 8 kW");
    }

    @Test
    void writesTheSeriesOfEveryStudy() throws IOException {
        Path series = folder.resolve("series.csv");
        assertThat(data("--out", series)).as(err.toString()).isZero();
        assertThat(Files.readAllLines(series))
                .containsExactly(
                        "step,time,Use #1 [kW],Use #2 [kW]",
                        "1,2024-06-14T02:00:00+02:00,3.0,18.0",
                        "2,2024-06-14T03:00:00+02:00,8.0,18.0");
    }

    @Test
    void neverReplacesATableOfTheModel() {
        assertThat(data("--out", folder.resolve("meter.csv"))).isEqualTo(2);
        assertThat(folder.resolve("meter.csv")).hasContent(METER);
    }

    @Test
    void showsATableThatNoStudyUses() throws IOException {
        Files.writeString(
                model,
                """
                horizon 2 steps of 1 h from "2024-06-14 00:00 UTC"
                let use = csv("meter.csv", "Use", where = "Site = B", perRow = "kWh")
                electricity market { price = 1 EUR/MWh }
                study Main { minimize cost }
                """);
        assertThat(data()).as(err.toString()).isZero();
        assertThat(out.toString()).contains("mean 18 kW");
    }
}
