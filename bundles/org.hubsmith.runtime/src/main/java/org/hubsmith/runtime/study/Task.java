package org.hubsmith.runtime.study;

import java.util.List;
import java.util.Map;
import org.hubsmith.runtime.data.Settings;
import org.hubsmith.runtime.modelling.Solves;

/**
 * Scenarios to be solved together.
 *
 * @param aim the weight of each goal in what is minimised
 * @param fixed values for shared variables, by their keys
 * @param tolerance how far a continuous variable may be from its fixed value
 */
public record Task(
        Settings settings,
        Solves solves,
        List<Future> futures,
        Map<String, Double> aim,
        Map<String, Double> fixed,
        double tolerance) {
    /** The name of the objective that makes a simulation's equations have one solution. */
    private static final String SIMULATION = "simulation";

    /** Aims at the study's first goal, with nothing fixed. */
    public static Task of(Settings settings, Solves solves, List<Future> futures) {
        return new Task(settings, solves, futures, Map.of(goalsOf(settings).get(0), 1.0), Map.of(), 0);
    }

    Task with(List<Future> others, Map<String, Double> newFixed) {
        return new Task(settings, solves, others, aim, newFixed, tolerance);
    }

    Task withAim(Map<String, Double> newAim) {
        return new Task(settings, solves, futures, newAim, fixed, tolerance);
    }

    Task withTolerance(double newTolerance) {
        return new Task(settings, solves, futures, aim, fixed, newTolerance);
    }

    List<String> goals() {
        return goalsOf(settings);
    }

    /** The goal that an answer's objective is the value of. */
    String firstGoal() {
        return goals().get(0);
    }

    private static List<String> goalsOf(Settings settings) {
        return settings.isSimulation() ? List.of(SIMULATION) : settings.goals();
    }
}
