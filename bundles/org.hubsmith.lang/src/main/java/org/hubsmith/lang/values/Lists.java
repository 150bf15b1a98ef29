package org.hubsmith.lang.values;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hubsmith.lang.faults.Limits;
import org.hubsmith.lang.faults.Rule;
import org.hubsmith.model.Damaged;
import org.hubsmith.model.Expression;
import org.hubsmith.model.ListLiteral;
import org.hubsmith.model.Run;
import org.hubsmith.system.Profile;

/** Evaluates lists: as a value for each step, or as the points of a sweep. */
public final class Lists {
    private final Evaluator evaluator;

    public Lists(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    Quantity profile(ListLiteral list) {
        List<Value> values = list.getRuns().stream()
                .map(run -> evaluator.value(run.getValue()))
                .toList();
        int[] counts = new int[values.size()];
        Arrays.setAll(counts, i -> count(list.getRuns().get(i)));
        long length = Arrays.stream(counts).asLongStream().sum();
        int steps = evaluator.environment().horizon().steps();
        if (length != steps && length != 1) {
            throw new InvalidValue(
                    Rule.PROFILE_LENGTH,
                    "this list has " + length + " values, but the horizon has " + steps + " steps");
        }
        double[] profile = new double[(int) length];
        Quantity first = Expect.quantity(values.get(0), list.getRuns().get(0).getValue());
        int step = 0;
        for (int i = 0; i < counts.length; i++) {
            Expression item = list.getRuns().get(i).getValue();
            Quantity quantity = Expect.quantity(values.get(i), item);
            evaluator.algebra().requireSame(first, quantity);
            double value = Expect.single(Expect.known(quantity, item, "a list's item"), item, "a list's item");
            Arrays.fill(profile, step, step + counts[i], value);
            step += counts[i];
        }
        return Quantity.of(first.dimension(), Profile.of(profile), first.unit());
    }

    /** One single value for each point. */
    public List<Quantity> points(Expression expression) {
        if (!(expression instanceof ListLiteral list) || list.getRuns().isEmpty()) {
            throw expression instanceof Damaged
                    ? InvalidValue.reported()
                    : new InvalidValue(
                            Rule.WRONG_KIND, expression, "a sweep takes a list of values, as in [1, 2, 5] MW");
        }
        if (list.getRuns().size() > Limits.POINTS) {
            throw new InvalidValue(Rule.TOO_LARGE, list, "a sweep may have " + Limits.POINTS + " points at most");
        }
        List<Quantity> points = new ArrayList<>();
        for (Run run : list.getRuns()) {
            if (run.getCount() != null) {
                throw new InvalidValue(
                        Rule.WRONG_KIND, run.getCount(), "'for' has no meaning in a sweep: each value is solved once");
            }
            Quantity point = Expect.quantity(evaluator.withUnit(list, () -> evaluator.value(run.getValue())), list);
            Expect.single(Expect.known(point, run.getValue(), "a sweep's point"), run.getValue(), "a sweep's point");
            points.add(point);
        }
        return points;
    }

    private int count(Run run) {
        return run.getCount() == null
                ? 1
                : (int) Expect.count(evaluator, run.getCount(), 0, Limits.STEPS, "the count after 'for'");
    }
}
