package org.hubsmith.lang.resolve;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.hubsmith.lang.faults.Limits;
import org.hubsmith.lang.faults.Phrases;
import org.hubsmith.lang.faults.Rule;
import org.hubsmith.lang.source.Bounds;
import org.hubsmith.lang.values.Arguments;
import org.hubsmith.lang.values.Evaluator;
import org.hubsmith.lang.values.Expect;
import org.hubsmith.lang.values.InvalidValue;
import org.hubsmith.model.Expression;
import org.hubsmith.system.study.Futures;
import org.hubsmith.system.study.Timing;

/** Reads a study's {@code periods} and {@code rolling}. A faulty one is reported, and reads as left out. */
record Timings(StudySettings settings, Evaluator evaluator) {
    private static final double ROUNDING = 1e-9;

    /** {@code expected} is asked only in a study that rolls. */
    Timing resolve(Supplier<Optional<Futures>> expected) {
        return new Timing(
                settings.owner("periods")
                        .read("periods", Optional.<Timing.Periods>empty(), (spec, value) -> Optional.of(periods(value)))
                        .flatMap(periods -> periods),
                settings.owner("rolling")
                        .read(
                                "rolling",
                                Optional.<Timing.Rolling>empty(),
                                (spec, value) -> Optional.of(rolling(value, expected)))
                        .flatMap(rolling -> rolling));
    }

    private Timing.Periods periods(Expression value) {
        StudySettings.choice(value, "periods", List.of("typical"));
        Arguments arguments = Arguments.of(StudySettings.call(value));
        long count = Expect.count(evaluator, arguments.get("count"), 1, Limits.STEPS, "'count'");
        return new Timing.Periods((int) count, withinHorizon(steps(arguments, "length")));
    }

    private Timing.Rolling rolling(Expression value, Supplier<Optional<Futures>> expected) {
        StudySettings.choice(value, "rolling", List.of("window"));
        Arguments arguments = Arguments.of(StudySettings.call(value));
        double length = steps(arguments, "length");
        double keep = steps(arguments, "keep");
        if (keep > length) {
            throw new InvalidValue(Rule.OUT_OF_RANGE, arguments.get("keep"), "'keep' cannot be longer than the window");
        }
        return new Timing.Rolling(withinHorizon(length), withinHorizon(keep), expected.get());
    }

    private double steps(Arguments arguments, String name) {
        double step = evaluator.environment().horizon().stepHours();
        double hours = Expect.number(evaluator, arguments.get(name), "h", Bounds.POSITIVE, "'" + name + "'");
        double steps = Math.max(1, Math.rint(hours / step));
        if (Math.abs(hours / step - steps) > ROUNDING * steps) {
            throw new InvalidValue(
                    Rule.OUT_OF_RANGE,
                    arguments.get(name),
                    "'" + name + "' must be a whole number of steps of " + Phrases.amount(step, "h") + ", such as "
                            + Phrases.amount(steps * step, "h"));
        }
        return steps;
    }

    private int withinHorizon(double steps) {
        return (int) Math.min(steps, evaluator.environment().horizon().steps());
    }
}
