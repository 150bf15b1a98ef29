package org.hubsmith.runtime.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.hubsmith.runtime.data.Settings;
import org.hubsmith.runtime.outcome.Answer;
import org.hubsmith.runtime.outcome.ScenarioValues;
import org.hubsmith.runtime.outcome.Status;

/**
 * A solved task, or the reason why it has no solution.
 *
 * @param distance from the minimised objective down to its bound
 * @param signs for each goal, the factor that turns what is minimised into the goal's own sense
 * @param shared the values of the shared variables, by their keys
 * @param regret what the follower could earn beyond this; NaN without a follower
 * @param method the one that came to this result, in a few words
 * @param failure the answer if there is no solution, else null
 */
record Solution(
        Status status,
        double distance,
        List<Part> parts,
        double[] signs,
        Map<String, Double> shared,
        double regret,
        String method,
        Answer failure) {
    /**
     * One scenario.
     *
     * @param shares what it added to each of the minimised goals, in the problem that it was solved in
     * @param factor on those: its weight if it was solved alone, and else 1
     */
    record Part(ScenarioValues scenario, double[] shares, double factor) {
        Part withWeight(double weight) {
            return new Part(new ScenarioValues(scenario.name(), weight, scenario.values()), shares, weight);
        }
    }

    static Solution failed(Answer why) {
        return new Solution(why.status(), Double.NaN, List.of(), new double[0], Map.of(), Double.NaN, "", why);
    }

    /** No solution, and no reason for that yet. */
    static Solution failed(Status status) {
        return failed(Answer.without(status, List.of(), List.of(), List.of()));
    }

    /** Joins scenarios that were each solved alone, with weight 1. */
    static Solution joined(List<Future> futures, List<Solution> solutions, Map<String, Double> shared) {
        List<Part> parts = new ArrayList<>();
        double distance = 0;
        double regret = 0;
        for (int i = 0; i < futures.size(); i++) {
            double weight = futures.get(i).weight();
            parts.add(solutions.get(i).parts().get(0).withWeight(weight));
            distance += weight == 0 ? 0 : Math.abs(weight) * solutions.get(i).distance();
            regret += Math.abs(weight) * solutions.get(i).regret();
        }
        boolean proved = solutions.stream().allMatch(solution -> solution.status() == Status.OPTIMAL);
        return new Solution(
                proved ? Status.OPTIMAL : Status.FEASIBLE,
                distance,
                parts,
                solutions.get(0).signs(),
                shared,
                regret,
                "",
                null);
    }

    /** Turns the shares of scenarios that each minimised their own loss into their shares of the blend with CVaR. */
    Solution withRisk(Settings.Risk risk) {
        double tail = 1 - risk.alpha();
        double threshold = Double.NaN;
        double counted = 0;
        for (Part part : parts.stream()
                .sorted(Comparator.comparingDouble(one -> -one.shares()[0]))
                .toList()) {
            if (counted <= tail && part.factor() > 0) {
                threshold = part.shares()[0];
                counted += part.factor();
            }
        }
        List<Part> blended = new ArrayList<>();
        for (Part part : parts) {
            double loss = part.shares()[0];
            double share =
                    (1 - risk.weight()) * loss + risk.weight() * (threshold + Math.max(0, loss - threshold) / tail);
            blended.add(new Part(part.scenario(), new double[] {share}, part.factor()));
        }
        return new Solution(status, distance, blended, signs, shared, regret, method, failure);
    }

    boolean exists() {
        return failure == null;
    }

    Solution judged(Status newStatus, double newDistance) {
        return new Solution(newStatus, newDistance, parts, signs, shared, regret, method, failure);
    }

    Solution withParts(List<Part> newParts) {
        return new Solution(status, distance, newParts, signs, shared, regret, method, failure);
    }

    Solution by(String newMethod) {
        return new Solution(status, distance, parts, signs, shared, regret, newMethod, failure);
    }

    /** What a task minimises. */
    double minimised(Task task) {
        return task.aim().entrySet().stream()
                .mapToDouble(goal -> goal.getValue() * minimised(task.goals().indexOf(goal.getKey())))
                .sum();
    }

    /** A goal's objective, as something minimised. */
    double minimised(int goal) {
        return parts.stream()
                .mapToDouble(part -> part.factor() * part.shares()[goal])
                .sum();
    }
}
