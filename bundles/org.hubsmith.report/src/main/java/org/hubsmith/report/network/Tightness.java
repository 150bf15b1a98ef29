package org.hubsmith.report.network;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hubsmith.report.SolvedScenario;
import org.hubsmith.system.network.Network;

/** How near a network comes to its limits. Each scenario is looked at alone, since a mean hides the worst of them. */
public final class Tightness {
    /** Linear physics keeps a flow within a polygon, whose sides lie a little inside the rating's circle. */
    private static final double AT_LIMIT = 0.997;

    private static final double BEYOND_LIMIT = 1.001;

    private final int index;
    private final Map<List<String>, Reach> reaches = new LinkedHashMap<>();
    private SolvedScenario tightest;
    private double[] scores;

    /**
     * A limit in the step and scenario in which it is used most.
     *
     * @param use 1 at the limit
     * @param shareOfTime in which it is reached, as a mean of the scenarios
     */
    public record Reach(
            String element,
            String limit,
            String unit,
            double allowed,
            double value,
            double use,
            int step,
            String scenario,
            double shareOfTime) {
        public boolean isBroken() {
            return use > BEYOND_LIMIT;
        }

        private Reach with(Reach other) {
            Reach worse = other.use > use + 1e-6 ? other : this;
            return new Reach(
                    element,
                    limit,
                    unit,
                    worse.allowed,
                    worse.value,
                    worse.use,
                    worse.step,
                    worse.scenario,
                    shareOfTime + other.shareOfTime);
        }
    }

    private Tightness(int index) {
        this.index = index;
    }

    /** Of the network that has this index in every scenario. */
    public static Tightness of(List<SolvedScenario> scenarios, int index) {
        Tightness tightness = new Tightness(index);
        // Where scenarios are equally tight, the more likely one is shown.
        List<SolvedScenario> likelyFirst = scenarios.stream()
                .sorted(Comparator.comparingDouble(scenario -> -scenario.weight()))
                .toList();
        boolean probabilities = scenarios.stream().allMatch(scenario -> scenario.weight() > 0);
        likelyFirst.forEach(
                scenario -> tightness.add(scenario, probabilities ? scenario.weight() : 1.0 / scenarios.size()));
        return tightness;
    }

    public Network networkIn(SolvedScenario scenario) {
        return scenario.system().networks().get(index);
    }

    /** The scenario that has the tightest step. */
    public SolvedScenario scenario() {
        return tightest;
    }

    /** At most so many of that scenario's steps, in the order of time. */
    public int[] tightestSteps(int most) {
        return IntStream.range(0, scores.length)
                .boxed()
                .sorted(Comparator.comparingDouble(step -> -scores[step]))
                .limit(most)
                .mapToInt(Integer::intValue)
                .sorted()
                .toArray();
    }

    /** The limits that are reached: broken ones first, and then those that bind for longest. */
    public List<Reach> reached() {
        return reaches.values().stream()
                .filter(reach -> reach.use >= AT_LIMIT)
                .sorted(Comparator.comparing(Reach::isBroken)
                        .thenComparingDouble(Reach::shareOfTime)
                        .reversed())
                .toList();
    }

    public Optional<Reach> nearest() {
        return reaches.values().stream().filter(reach -> reach.use > 0).max(Comparator.comparingDouble(Reach::use));
    }

    /** A step's score is the number of limits that it reaches, plus the highest use of any. */
    private void add(SolvedScenario scenario, double weight) {
        int steps = scenario.system().horizon().steps();
        double[] highest = new double[steps];
        int[] reached = new int[steps];
        for (Gauge gauge : Gauge.of(scenario, networkIn(scenario))) {
            int worst = -1;
            int binding = 0;
            for (int step = 0; step < steps; step++) {
                double use = gauge.use(step);
                if (!Double.isNaN(use)) {
                    worst = worst < 0 || use > gauge.use(worst) + 1e-6 ? step : worst;
                    highest[step] = Math.max(highest[step], use);
                    binding += use >= AT_LIMIT ? 1 : 0;
                    reached[step] += use >= AT_LIMIT ? 1 : 0;
                }
            }
            if (worst >= 0) {
                Reach reach = new Reach(
                        gauge.element(),
                        gauge.limit(),
                        gauge.unit(),
                        gauge.allowed().applyAsDouble(worst),
                        gauge.values()[worst],
                        gauge.use(worst),
                        worst,
                        scenario.name(),
                        weight * binding / steps);
                reaches.merge(List.of(gauge.element(), gauge.limit()), reach, Reach::with);
            }
        }
        Arrays.setAll(highest, step -> highest[step] + reached[step]);
        if (tightest == null || max(highest) > max(scores) + 1e-6) {
            tightest = scenario;
            scores = highest;
        }
    }

    private static double max(double[] values) {
        return Arrays.stream(values).max().orElseThrow();
    }
}
