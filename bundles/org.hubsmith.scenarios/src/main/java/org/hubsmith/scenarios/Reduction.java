package org.hubsmith.scenarios;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hubsmith.system.study.ScenarioPlan;

/** Keeps a few scenarios. Unless there are too many outage states, probability moves only within each. */
final class Reduction {
    private final ScenarioPlan.Reduced plan;
    private final int steps;

    /** The scenarios in which the same components fail; {@code members} index the source. */
    private record State(List<Integer> members, WeightedPoints weighted, List<Pick> ranking) {}

    Reduction(ScenarioPlan.Reduced plan, int steps) {
        this.plan = plan;
        this.steps = steps;
    }

    List<Draft> reduce(List<Draft> source, List<String> notes) {
        if (source.size() <= plan.keep()) {
            return source;
        }
        double[][] points = Coordinates.of(source, steps);
        Map<Set<String>, List<Integer>> members = IntStream.range(0, source.size())
                .boxed()
                .collect(Collectors.groupingBy(i -> source.get(i).failed(), LinkedHashMap::new, Collectors.toList()));
        Map<Integer, Double> weights = new TreeMap<>();
        if (members.size() > plan.keep()) {
            PooledOutages pooled = new PooledOutages(source, plan.keep());
            weights.putAll(pooled.weights());
            notes.add(pooled.note(members.size()));
            members.keySet().removeIf(failed -> !failed.isEmpty());
        }
        List<State> states = members.values().stream()
                .map(state -> state(state, source, points))
                .toList();
        int[] counts = sharesByGain(states, plan.keep() - weights.size());
        for (int i = 0; i < states.size(); i++) {
            moveToNearest(states.get(i), counts[i], weights);
        }
        notes.add((plan.forward() ? "Forward" : "Backward") + " reduction kept " + weights.size() + " of "
                + source.size() + " scenarios.");
        return weights.entrySet().stream()
                .map(kept -> source.get(kept.getKey()).withWeight(kept.getValue()))
                .toList();
    }

    private State state(List<Integer> members, List<Draft> source, double[][] points) {
        WeightedPoints weighted = new WeightedPoints(
                members.stream().map(i -> points[i]).toArray(double[][]::new),
                members.stream().mapToDouble(i -> source.get(i).weight()).toArray());
        List<Pick> ranking = plan.forward()
                ? ForwardSelection.rank(weighted, plan.keep())
                : BackwardSelection.rank(weighted, plan.keep());
        // A twin of a kept scenario adds nothing but solving time.
        return new State(
                members,
                weighted,
                ranking.stream().takeWhile(pick -> pick.gain() > 0).toList());
    }

    /** One for each state, and each further one where it shortens the distance most. */
    private static int[] sharesByGain(List<State> states, int places) {
        int[] counts = new int[states.size()];
        Arrays.fill(counts, 1);
        for (int kept = states.size(); kept < places; kept++) {
            IntStream.range(0, counts.length)
                    .filter(i -> counts[i] < states.get(i).ranking().size())
                    .boxed()
                    .max(Comparator.comparingDouble(
                            i -> states.get(i).ranking().get(counts[i]).gain()))
                    .ifPresent(i -> counts[i]++);
        }
        return counts;
    }

    private static void moveToNearest(State state, int count, Map<Integer, Double> weights) {
        int[] kept = state.ranking().stream()
                .limit(count)
                .mapToInt(Pick::point)
                .sorted()
                .toArray();
        WeightedPoints weighted = state.weighted();
        for (int point = 0; point < weighted.size(); point++) {
            int from = point;
            int nearest = Arrays.stream(kept)
                    .reduce((a, b) -> weighted.distance(from, b) < weighted.distance(from, a) ? b : a)
                    .orElseThrow();
            weights.merge(state.members().get(nearest), weighted.weight(point), Double::sum);
        }
    }
}
