package org.hubsmith.lang.values;

import org.eclipse.emf.ecore.EObject;
import org.hubsmith.lang.faults.Rule;
import org.hubsmith.lang.units.Dimension;
import org.hubsmith.lang.units.Quantities;

/** The rule for replacing a name's value: the new one is of the same kind and dimension. */
public final class Overriding {
    private Overriding() {}

    public static void requireAlike(String name, Value old, Value replacement, EObject place, String currency) {
        if (old instanceof Value.Faulty || replacement instanceof Value.Faulty) {
            return;
        }
        if (old instanceof Value.Unlimited && replacement instanceof Quantity
                || old instanceof Quantity && replacement instanceof Value.Unlimited) {
            return;
        }
        if (old.getClass() != replacement.getClass() || !dimension(old).equals(dimension(replacement))) {
            throw new InvalidValue(
                    Rule.DIMENSION,
                    place,
                    "'" + name + "' is " + describe(old, currency) + ", so it cannot be given "
                            + describe(replacement, currency));
        }
    }

    private static Dimension dimension(Value value) {
        if (value instanceof Value.Span span) {
            return span.low().dimension();
        }
        if (value instanceof Value.Curve curve) {
            return curve.points().get(0).value().dimension();
        }
        return value instanceof Quantity quantity ? quantity.dimension() : Dimension.NONE;
    }

    private static String describe(Value value, String currency) {
        if (value instanceof Value.Text) {
            return "text";
        }
        if (value instanceof Value.Unlimited) {
            return Value.Unlimited.WORD;
        }
        return (value instanceof Value.Span ? "a range of " : value instanceof Value.Curve ? "a curve of " : "")
                + Quantities.describe(dimension(value), currency);
    }
}
