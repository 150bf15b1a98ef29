package org.hubsmith.lang.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.hubsmith.lang.values.Evaluator;
import org.hubsmith.lang.values.Expect;
import org.hubsmith.lang.values.Quantity;
import org.hubsmith.lang.values.Value;
import org.hubsmith.model.Expression;
import org.hubsmith.system.Profile;

/**
 * An efficiency or a cost of a unit: one value at any load, or a curve.
 *
 * @param values at each point, or just one
 * @param points none if it is no curve
 */
record Rate(List<Profile> values, List<Value.Curve.Point> points) {
    static final Rate FAULTY = of(Attributes.FAULTY);

    static Rate of(Profile value) {
        return new Rate(List.of(value), List.of());
    }

    /** {@code conversion} checks each value, and brings it into its unit. */
    static Rate read(Evaluator evaluator, Expression place, BiFunction<Quantity, Expression, Profile> conversion) {
        Value value = evaluator.value(place);
        if (!(value instanceof Value.Curve curve)) {
            return of(conversion.apply(Expect.quantity(value, place), place));
        }
        List<Profile> values = new ArrayList<>();
        for (Value.Curve.Point point : curve.points()) {
            // Nothing is taken for no output, whatever the efficiency, so 0 % -> 0 % is as good a point as any.
            boolean origin = point.load().nominal().isZero()
                    && point.value().isKnown()
                    && point.value().nominal().isZero();
            values.add(
                    origin
                            ? Profile.ZERO
                            : conversion.apply(point.value(), point.place().getValue()));
        }
        return new Rate(values, curve.points());
    }

    boolean isCurve() {
        return !points.isEmpty();
    }

    Profile atFullLoad() {
        return values.get(values.size() - 1);
    }
}
