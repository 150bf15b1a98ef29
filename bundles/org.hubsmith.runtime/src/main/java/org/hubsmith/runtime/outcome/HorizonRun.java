package org.hubsmith.runtime.outcome;

import java.util.Map;

/**
 * How a study with typical periods or a rolling horizon came to its answer.
 *
 * @param estimate the objective that the plan was chosen by; NaN if nothing was planned first
 * @param groups for each real period its typical one, counted from 0; empty without typical periods
 * @param failedWindow the window that has no solution, as a user knows it; else empty
 * @param solvedSoFar where the windows did not reach the horizon's end, the mean series of the steps that were kept
 */
public record HorizonRun(double estimate, int[] groups, String failedWindow, Map<String, double[]> solvedSoFar) {
    public static final HorizonRun NONE = new HorizonRun(Double.NaN, new int[0], "", Map.of());

    public HorizonRun withPlan(double newEstimate, int[] newGroups) {
        return new HorizonRun(newEstimate, newGroups, failedWindow, solvedSoFar);
    }
}
