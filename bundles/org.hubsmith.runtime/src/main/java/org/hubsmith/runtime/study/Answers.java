package org.hubsmith.runtime.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hubsmith.runtime.data.Settings;
import org.hubsmith.runtime.outcome.Answer;
import org.hubsmith.runtime.outcome.ScenarioValues;
import org.hubsmith.runtime.outcome.Status;
import org.hubsmith.runtime.outcome.Values;
import org.hubsmith.runtime.problem.Budget;

/** Sums a solution up over its scenarios. */
final class Answers {
    /** A variance this small, relative to the squares that it came from, is rounding. */
    private static final double ROUNDING = 1e-13;

    private static final double OUTSIDE = 1e-4;

    private Answers() {}

    static Answer of(Solution solution, Task task, Budget budget) {
        if (!solution.exists()) {
            return solution.failure();
        }
        Settings settings = task.settings();
        List<ScenarioValues> scenarios =
                solution.parts().stream().map(Solution.Part::scenario).toList();
        List<ScenarioValues> counted =
                scenarios.stream().filter(scenario -> scenario.weight() != 0).toList();
        Values mean = combine(counted, Answers::mean);
        Values deviation = settings.weighting() == Settings.Weighting.CERTAIN
                ? Values.empty()
                : combine(counted, Answers::deviation);
        List<String> notes = new ArrayList<>();
        List<String> unknown = deviation.scalars().keySet().stream()
                .filter(name -> deviation.scalars().get(name).isNaN())
                .toList();
        if (!unknown.isEmpty()) {
            notes.add("The point estimates give a negative variance for " + String.join(", ", unknown)
                    + ", so no deviation is stated; sample instead.");
        }
        if (settings.weighting() == Settings.Weighting.POINT_ESTIMATES) {
            extrapolated(mean, counted).ifPresent(notes::add);
        }
        if (settings.isSimulation()) {
            return new Answer(
                    Status.FEASIBLE,
                    Double.NaN,
                    Double.NaN,
                    mean,
                    deviation,
                    scenarios,
                    List.of(),
                    List.of(),
                    Double.NaN,
                    notes);
        }
        double sign = solution.signs()[0];
        double minimised = solution.minimised(0);
        double bound = minimised - solution.distance();
        Status status = Double.isNaN(bound) ? solution.status() : budget.verdict(minimised, bound);
        if (status == Status.FEASIBLE && !budget.wasCutShort()) {
            notes.add(
                    "The solution satisfies every equation, but the bound is too far from it to prove that none is better.");
        }
        return new Answer(
                status,
                sign * minimised + 0.0,
                Double.isFinite(bound) ? sign * bound + 0.0 : Double.NaN,
                mean,
                deviation,
                scenarios,
                List.of(),
                List.of(),
                solution.regret(),
                notes);
    }

    /** With a negative weight, the mean of something that jumps between the points can be a value that cannot occur. */
    private static Optional<String> extrapolated(Values mean, List<ScenarioValues> points) {
        List<String> names = mean.series().keySet().stream()
                .filter(name -> isOutside(name, mean.series().get(name), points))
                .toList();
        return names.stream()
                .findFirst()
                .map(
                        first -> "The point estimates put the mean of " + first
                                + (names.size() > 1 ? " and of " + (names.size() - 1) + " more series" : "")
                                + " outside its values at all points, and so perhaps outside its limits. For a schedule that can be run, take one point's from scenario-schedules.csv.");
    }

    private static boolean isOutside(String name, double[] means, List<ScenarioValues> points) {
        DoubleSummaryStatistics seen = points.stream()
                .flatMapToDouble(point -> Arrays.stream(point.values().series().get(name)))
                .summaryStatistics();
        double room = OUTSIDE * (1 + seen.getMax() - seen.getMin());
        return Arrays.stream(means).anyMatch(value -> value < seen.getMin() - room || value > seen.getMax() + room);
    }

    private interface Statistic {
        double of(double[] values, double[] weights);
    }

    private static Values combine(List<ScenarioValues> scenarios, Statistic statistic) {
        double[] weights =
                scenarios.stream().mapToDouble(ScenarioValues::weight).toArray();
        List<Values> all = scenarios.stream().map(ScenarioValues::values).toList();
        Values combined = Values.empty();
        for (String name : all.get(0).scalars().keySet()) {
            combined.scalars()
                    .put(
                            name,
                            statistic.of(
                                    all.stream()
                                            .mapToDouble(
                                                    values -> values.scalars().get(name))
                                            .toArray(),
                                    weights));
        }
        double[] inStep = new double[all.size()];
        all.get(0).series().forEach((name, first) -> {
            List<double[]> series =
                    all.stream().map(values -> values.series().get(name)).toList();
            if (series.stream().allMatch(Objects::nonNull)) {
                double[] numbers = new double[first.length];
                for (int step = 0; step < numbers.length; step++) {
                    for (int i = 0; i < inStep.length; i++) {
                        inStep[i] = series.get(i)[step];
                    }
                    numbers[step] = whereDefined(statistic, inStep, weights);
                }
                combined.series().put(name, numbers);
            }
        });
        return combined;
    }

    /** A result that a scenario does not have, such as the voltage of a dead island, leaves the others to share its weight. */
    private static double whereDefined(Statistic statistic, double[] values, double[] weights) {
        if (Arrays.stream(values).noneMatch(Double::isNaN)) {
            return statistic.of(values, weights);
        }
        int[] defined = IntStream.range(0, values.length)
                .filter(i -> !Double.isNaN(values[i]))
                .toArray();
        double together = Arrays.stream(defined).mapToDouble(i -> weights[i]).sum();
        return defined.length == 0
                ? Double.NaN
                : statistic.of(
                        Arrays.stream(defined).mapToDouble(i -> values[i]).toArray(),
                        Arrays.stream(defined)
                                .mapToDouble(i -> weights[i] / together)
                                .toArray());
    }

    /** Summed as distances from the first value, so that what all scenarios share comes out exactly. */
    private static double mean(double[] values, double[] weights) {
        double shift = 0;
        for (int i = 0; i < values.length; i++) {
            shift += weights[i] * (values[i] - values[0]);
        }
        return values[0] + shift;
    }

    private static double deviation(double[] values, double[] weights) {
        double mean = mean(values, weights);
        double variance = 0;
        for (int i = 0; i < values.length; i++) {
            variance += weights[i] * (values[i] - mean) * (values[i] - mean);
        }
        return variance < -ROUNDING * (1 + mean * mean) ? Double.NaN : Math.sqrt(Math.max(0, variance));
    }
}
