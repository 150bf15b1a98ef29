package org.hubsmith.audit;

import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.hubsmith.system.ResultName;

/** Every result is there, with a finite number for each step. Nothing else can be checked until it is so. */
final class Completeness {
    private Completeness() {}

    static boolean check(Dispatch dispatch) {
        return check(dispatch, DeadNodes.of(dispatch.system()));
    }

    /** The results of dead nodes need not be numbers. */
    static boolean check(Dispatch dispatch, Set<String> deadNodes) {
        boolean complete = true;
        for (ResultName name : dispatch.names()) {
            complete &= check(dispatch, name, deadNodes.contains(name.element()));
        }
        if (!complete) {
            dispatch.findings().addLoss(Double.NaN, Double.NaN);
        }
        return complete;
    }

    private static boolean check(Dispatch dispatch, ResultName name, boolean dead) {
        Double scalar = dispatch.result().scalars().get(name.name());
        double[] series = dispatch.result().series().get(name.name());
        if (name.perStep() ? series == null : scalar == null) {
            return fail(dispatch, name, Probe.HORIZON, "is missing");
        }
        if (!name.perStep()) {
            if (series != null) {
                return fail(dispatch, name, Probe.HORIZON, "should be a single number");
            }
            return Double.isFinite(scalar) || fail(dispatch, name, Probe.HORIZON, "is " + scalar);
        }
        if (series.length != dispatch.steps()) {
            return fail(
                    dispatch,
                    name,
                    Probe.HORIZON,
                    "has " + series.length + " values for " + dispatch.steps() + " steps");
        }
        OptionalInt step = IntStream.range(0, series.length)
                .filter(t -> !Double.isFinite(series[t]))
                .findFirst();
        return step.isEmpty() || dead || fail(dispatch, name, step.getAsInt(), "is " + series[step.getAsInt()]);
    }

    private static boolean fail(Dispatch dispatch, ResultName name, int step, String fault) {
        dispatch.probe(name.element().isEmpty() ? name.name() : name.element(), step)
                .lacks("value", "the result " + name.name() + " " + fault, true);
        return false;
    }
}
