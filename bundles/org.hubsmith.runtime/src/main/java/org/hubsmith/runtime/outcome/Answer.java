package org.hubsmith.runtime.outcome;

import java.util.List;
import java.util.stream.Stream;

/**
 * The answer to one optimisation. A number that is not known is NaN.
 *
 * @param objective in the sense of the study's first goal: the worst case, or the risk measure, if there is one
 * @param values the expectation over the scenarios; empty without a solution
 * @param deviation standard deviations, empty without scenarios; NaN where point estimates give a negative variance
 * @param scenarios the solution in each scenario; just "forecast" in a study without scenarios
 * @param shortfalls why it is infeasible, largest first
 * @param growth why it is unbounded
 * @param followerGap how much more the hubs earn when solved again with the leader fixed
 * @param notes sentences for the user
 */
public record Answer(
        Status status,
        double objective,
        double bound,
        Values values,
        Values deviation,
        List<ScenarioValues> scenarios,
        List<Shortfall> shortfalls,
        List<Growth> growth,
        double followerGap,
        List<String> notes,
        HorizonRun horizon) {
    /** Of a study that solves its horizon at once. */
    public Answer(
            Status status,
            double objective,
            double bound,
            Values values,
            Values deviation,
            List<ScenarioValues> scenarios,
            List<Shortfall> shortfalls,
            List<Growth> growth,
            double followerGap,
            List<String> notes) {
        this(
                status,
                objective,
                bound,
                values,
                deviation,
                scenarios,
                shortfalls,
                growth,
                followerGap,
                notes,
                HorizonRun.NONE);
    }

    /** An answer that has no solution. */
    public static Answer without(Status status, List<Shortfall> shortfalls, List<Growth> growth, List<String> notes) {
        return new Answer(
                status,
                Double.NaN,
                Double.NaN,
                Values.empty(),
                Values.empty(),
                List.of(),
                shortfalls,
                growth,
                Double.NaN,
                notes);
    }

    public Answer withNotes(List<String> more) {
        return new Answer(
                status,
                objective,
                bound,
                values,
                deviation,
                scenarios,
                shortfalls,
                growth,
                followerGap,
                Stream.concat(notes.stream(), more.stream()).toList(),
                horizon);
    }

    /** The same solution, without the claim that it is optimal. */
    public Answer unproved() {
        return new Answer(
                Status.FEASIBLE,
                objective,
                bound,
                values,
                deviation,
                scenarios,
                shortfalls,
                growth,
                followerGap,
                notes,
                horizon);
    }

    public Answer with(HorizonRun run) {
        return new Answer(
                status, objective, bound, values, deviation, scenarios, shortfalls, growth, followerGap, notes, run);
    }
}
