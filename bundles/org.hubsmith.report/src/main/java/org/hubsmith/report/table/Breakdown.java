package org.hubsmith.report.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hubsmith.report.Numbers;
import org.hubsmith.report.StudyResult;
import org.hubsmith.runtime.outcome.Values;
import org.hubsmith.system.ResultName;
import org.hubsmith.system.study.Study;

/** The parts of the cost or the profit, rounded so that the printed parts sum to the printed total. */
public final class Breakdown {
    private static final Map<String, String> LABELS = Map.of(
            "demand", "demand charges",
            "running", "running costs",
            "starts", "starts and stops",
            "shifting", "load shifting",
            "lostLoad", "lost load",
            "flexibility", "lost flexibility",
            "reactive", "reactive power");

    private Breakdown() {}

    /** "profit" if that is the study's first goal in money, else "cost". */
    public static String totalOf(Study study) {
        return study.goals().stream()
                .flatMap(goal -> goal.expression().results().stream())
                .map(name -> name.endsWith(".profit") ? "profit" : name)
                .filter(name -> name.equals("cost") || name.equals("profit"))
                .findFirst()
                .orElse("cost");
    }

    /** Hubs that follow have their profit shown too. */
    public static List<String> totalsOf(Study study) {
        return Stream.concat(
                        Stream.of(totalOf(study)), study.follower().stream().map(follower -> "profit"))
                .distinct()
                .toList();
    }

    /** The names of a total's parts that are not zero. */
    public static List<String> usedParts(StudyResult result, Values values, String total) {
        return result.namesIn(values).stream()
                .filter(part -> part.element().isEmpty() && part.name().startsWith(total + "."))
                .map(ResultName::name)
                .filter(part -> Math.abs(values.scalars().get(part)) > 1e-9)
                .toList();
    }

    public static String label(String part) {
        String key = part.substring(part.indexOf('.') + 1);
        return LABELS.getOrDefault(key, key.replace("energy.", "energy: "));
    }

    static Table of(StudyResult result, String name) {
        Map<String, Double> parts = new LinkedHashMap<>();
        usedParts(result, result.answer().values(), name).forEach(part -> parts.put(label(part), result.value(part)));
        String title = name.equals("cost") ? "Cost" : "Profit";
        String caption = result.system().horizon().repeats() == 1
                ? ""
                : "The horizon counts "
                        + Numbers.significant(result.system().horizon().repeats(), 9) + " times, and investment once.";
        return new Table(title, List.of("", result.system().currency()), rows(parts, result.value(name)), caption);
    }

    static List<List<String>> rows(Map<String, Double> given, double total) {
        Map<String, Double> parts = new LinkedHashMap<>(given);
        double missing =
                total - parts.values().stream().mapToDouble(Double::doubleValue).sum();
        if (!Double.isFinite(missing)) {
            return List.of(List.of("total", Numbers.fixed(total, 2)));
        }
        if (Math.abs(missing) >= 0.005) {
            parts.put("not accounted for", missing);
        }
        Map<String, Long> cents = new LinkedHashMap<>();
        parts.forEach((label, value) -> cents.put(label, Math.round(value * 100)));
        long totalCents = Math.round(total * 100);
        long excess = cents.values().stream().mapToLong(Long::longValue).sum() - totalCents;
        int sign = Long.signum(excess);
        // The parts that rounding moved farthest each give a cent back.
        parts.keySet().stream()
                .sorted(Comparator.comparingDouble(label -> sign * (parts.get(label) * 100 - cents.get(label))))
                .limit(Math.abs(excess))
                .toList()
                .forEach(label -> cents.merge(label, (long) -sign, Long::sum));
        cents.put("total", totalCents);
        List<List<String>> rows = new ArrayList<>();
        cents.forEach((label, amount) ->
                rows.add(List.of(label, BigDecimal.valueOf(amount, 2).toPlainString())));
        return rows;
    }
}
