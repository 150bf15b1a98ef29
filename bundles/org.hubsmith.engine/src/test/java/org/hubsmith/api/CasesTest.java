package org.hubsmith.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hubsmith.engine.Fixtures;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the models under cases/, whose comments state answers that were computed without Hubsmith. */
class CasesTest {
    private static final Pattern VALUE = Pattern.compile("// expect (\\w+): (\\S+) = (\\S+)(?: within (\\S+))?");
    private static final Pattern INFEASIBLE = Pattern.compile("// expect (\\w+): infeasible, naming (.+)");
    private static final Pattern STATUS = Pattern.compile("// expect (\\w+): status (\\w+)");
    private static final Pattern ERROR = Pattern.compile("// expect (error|warning): (.+)");
    private static final Pattern POINT = Pattern.compile("points\\[(\\d+)]\\.(.+)");
    private static final Pattern STEP = Pattern.compile("(.+)\\[(\\d+)]");

    static List<Path> cases() throws IOException {
        try (Stream<Path> files = Files.walk(Fixtures.CASES)) {
            return files.filter(file -> file.toString().endsWith(".hub"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void givesTheExpectedAnswers(Path file) throws IOException {
        check(file, RunOptions.defaults());
    }

    @ParameterizedTest
    @MethodSource("cases")
    void givesThemAsOneProblemToo(Path file) throws IOException {
        check(file, RunOptions.defaults().withExtensiveForm());
    }

    private static void check(Path file, RunOptions options) throws IOException {
        Model model = Model.load(file);
        Map<String, Result> results = new HashMap<>();
        List<String> lines = Files.readAllLines(file);
        int checked = 0;
        for (int index = 0; index < lines.size(); index++) {
            Matcher value = VALUE.matcher(lines.get(index));
            Matcher infeasible = INFEASIBLE.matcher(lines.get(index));
            Matcher status = STATUS.matcher(lines.get(index));
            Matcher error = ERROR.matcher(lines.get(index));
            if (value.find()) {
                checkValue(results.computeIfAbsent(value.group(1), study -> model.run(study, options)), value);
            } else if (status.find()) {
                Result result = results.computeIfAbsent(status.group(1), study -> model.run(study, options));
                assertThat(result.status().name()).isEqualToIgnoringCase(status.group(2));
            } else if (infeasible.find()) {
                Result result = model.run(infeasible.group(1), options);
                assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
                assertThat(result.problems().toString())
                        .contains(infeasible.group(2).split(", "));
            } else if (error.find()) {
                String wanted = "(?i).*:" + (index + 1) + ":\\d+: " + error.group(1) + ": .*" + error.group(2) + ".*";
                assertThat(model.problems()).as(wanted).anyMatch(problem -> problem.toString()
                        .matches(wanted));
            } else {
                continue;
            }
            checked++;
        }
        assertThat(checked)
                .isPositive()
                .isEqualTo(lines.stream()
                        .filter(line -> line.contains("// expect "))
                        .count());
    }

    private static void checkValue(Result result, Matcher expectation) {
        assertThat(result.status().hasSolution())
                .as("%s: %s", result.study(), result.problems())
                .isTrue();
        double expected = Double.parseDouble(expectation.group(3));
        double tolerance = expectation.group(4) == null ? 2e-4 : Double.parseDouble(expectation.group(4));
        double found = lookUp(JsonParser.parseString(result.toJson()).getAsJsonObject(), expectation.group(2))
                .getAsDouble();
        assertThat(found)
                .as(expectation.group())
                .isCloseTo(expected, within(tolerance * Math.max(Math.abs(expected), 0.01)));
    }

    private static JsonElement lookUp(JsonObject json, String key) {
        Matcher point = POINT.matcher(key);
        if (point.matches()) {
            return lookUp(
                    json.getAsJsonArray("points")
                            .get(Integer.parseInt(point.group(1)) - 1)
                            .getAsJsonObject(),
                    point.group(2));
        }
        Matcher step = STEP.matcher(key);
        if (step.matches()) {
            return lookUp(json, step.group(1)).getAsJsonArray().get(Integer.parseInt(step.group(2)) - 1);
        }
        if (key.startsWith("deviation.")) {
            return json.getAsJsonObject("deviation").get(key.substring("deviation.".length()));
        }
        return key.equals("objective") || key.equals("estimate")
                ? json.get(key)
                : json.getAsJsonObject("values").get(key);
    }
}
