package org.hubsmith.lang;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A model with one fault, and the same without it. In the files under {@code rules}, a line that begins with "-" is
 * only in the faulty model, and one with "+" only in the sound one. The fault is on the line that says "// here", or
 * else on the first "-". A horizon, two markets and a study are added unless the example has its own.
 */
record RuleExample(String code, String phrase, List<String> lines) {
    private static final List<String> TOPICS =
            List.of("reading", "names", "values", "systems", "devices", "algebra", "studies");
    private static final Map<String, String> PARTS = Map.of(
            "@grid",
            "electricity network Grid { voltage = 20 kV, nodes b1, b2, supply at b1 { voltage = 1 pu },"
                    + " line b1 -> b2 { resistance = 1 ohm, reactance = 1 ohm } }",
            "@tariff",
            "decision bonus in 0 USD/MWh .. 5 USD/MWh per step,"
                    + " hub Works { electricity connection { price = bonus }, generator Coal { capacity = 1 MW } }");

    static List<RuleExample> all() {
        return TOPICS.stream()
                .flatMap(topic -> Arrays.stream(
                                Models.resource("rules/" + topic + ".txt").split("(?m)^## "))
                        .skip(1))
                .map(RuleExample::parse)
                .toList();
    }

    private static RuleExample parse(String text) {
        List<String> lines = text.strip().lines().toList();
        String[] title = lines.get(0).split(" \\| ");
        return new RuleExample(title[0], title[1], lines.subList(1, lines.size()));
    }

    String faulty() {
        return model("+");
    }

    String sound() {
        return model("-");
    }

    int faultyLine() {
        List<String> kept = lines.stream().filter(line -> !line.startsWith("+")).toList();
        boolean marked = kept.stream().anyMatch(line -> line.contains("// here"));
        return 1
                + IntStream.range(0, kept.size())
                        .filter(i -> marked
                                ? kept.get(i).contains("// here")
                                : kept.get(i).startsWith("-"))
                        .findFirst()
                        .orElseThrow();
    }

    private String model(String omitted) {
        String body = lines.stream()
                .filter(line -> !line.startsWith(omitted))
                .map(line -> PARTS.getOrDefault(line, line.replaceFirst("^[+-] ", "")))
                .collect(Collectors.joining("\n"));
        return "electricity market { price = 30 USD/MWh }, gas market { price = 18 USD/MWh }, "
                + (body.contains("horizon")
                        ? ""
                        : "horizon 3 steps of 1 h"
                                + (body.contains("size(") || body.contains("siteCost") ? " repeats 2920, " : ", "))
                + body
                + (body.contains("study") ? "" : "\nstudy Run { minimize cost }");
    }

    @Override
    public String toString() {
        return code + ": " + phrase;
    }
}
