package org.hubsmith.engine.properties;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.hubsmith.api.Result;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** energy.csv of random models, read as a script would read it. */
class EnergyFileTest {
    @ParameterizedTest
    @EnumSource(Family.class)
    void balancesForEachCarrierAndAgreesWithTheSchedule(Family family, @TempDir Path folder) throws IOException {
        int solved = 0;
        for (long seed : Seeds.few()) {
            String text = family.model(seed);
            Result result = new Models(folder, text).run("Main");
            if (result.status().hasSolution()) {
                solved++;
                Path out = result.writeTo(folder.resolve("seed" + seed));
                check(rows(out.resolve("energy.csv")), scheduledEnergies(out), text);
            }
        }
        assertThat(solved).as("solved models").isPositive();
    }

    private static void check(List<String[]> energy, Map<String, Double> scheduled, String text) {
        assertThat(energy.get(0)).containsExactly("name", "carrier", "given", "taken");
        List<String[]> rows = energy.subList(1, energy.size());
        double turnover = rows.stream()
                .mapToDouble(row -> Math.abs(Double.parseDouble(row[2])))
                .sum();
        Map<String, Double> surplus = new HashMap<>();
        Set<String> listed = new HashSet<>();
        for (String[] row : rows) {
            double net = Double.parseDouble(row[2]) - Double.parseDouble(row[3]);
            surplus.merge(row[1], net, Double::sum);
            listed.add(row[0]);
            expectedNet(row[0], row[1], scheduled).ifPresent(expected -> assertThat(net)
                    .as("%s of %s in%n%s", row[1], row[0], text)
                    .isCloseTo(expected, within(1e-9 + 1e-7 * turnover)));
        }
        surplus.forEach((carrier, net) ->
                assertThat(net).as("%s in%n%s", carrier, text).isCloseTo(0, within(1e-7 + 1e-5 * turnover)));
        assertThat(listed)
                .containsAll(scheduled.keySet().stream()
                        .filter(name -> name.matches("(?!(cost|profit)\\.).*\\.(demand|output|level)"))
                        .map(name -> name.substring(0, name.lastIndexOf('.')))
                        .toList());
    }

    /** By the manual's table of names. The schedule has no column for a market, a shunt or a charger's own use. */
    private static Optional<Double> expectedNet(String name, String carrier, Map<String, Double> scheduled) {
        Function<String, Optional<Double>> of = quantity -> Optional.ofNullable(scheduled.get(name + "." + quantity));
        if (of.apply("level").isPresent()) {
            boolean chargers = scheduled.getOrDefault(name + ".reactive.magnitude", 0.0) > 0;
            return chargers
                    ? Optional.empty()
                    : Optional.of(scheduled.get(name + ".discharge") - scheduled.get(name + ".charge"));
        }
        if (name.endsWith(".loss")) {
            return Optional.of(-scheduled.get(name));
        }
        return of.apply(carrier)
                .or(() -> of.apply("input").or(() -> of.apply("demand")).map(taken -> -taken))
                .or(() -> of.apply("output"))
                .or(() -> of.apply("flow"));
    }

    /** Each column of schedule.csv summed over the counted hours, and the single values of totals.csv. */
    private static Map<String, Double> scheduledEnergies(Path out) throws IOException {
        JsonObject horizon = JsonParser.parseString(Files.readString(out.resolve("result.json")))
                .getAsJsonObject()
                .getAsJsonObject("horizon");
        double hours =
                horizon.get("stepHours").getAsDouble() * horizon.get("repeats").getAsDouble();
        Map<String, Double> sums = new HashMap<>();
        List<String[]> schedule = rows(out.resolve("schedule.csv"));
        for (String[] row : schedule.subList(1, schedule.size())) {
            for (int column = 0; column < row.length; column++) {
                String[] heading = schedule.get(0)[column].split(" \\[");
                if (heading.length > 1 && !row[column].isEmpty()) {
                    double value = Double.parseDouble(row[column]);
                    sums.merge(heading[0], hours * value, Double::sum);
                    sums.merge(heading[0] + ".magnitude", Math.abs(value), Double::sum);
                }
            }
        }
        rows(out.resolve("totals.csv")).stream().skip(1).forEach(row -> sums.put(row[0], Double.parseDouble(row[2])));
        return sums;
    }

    private static List<String[]> rows(Path file) throws IOException {
        return Files.readAllLines(file).stream()
                .map(line -> line.split(",", -1))
                .toList();
    }
}
