package org.hubsmith.lang.values;

import java.util.List;
import java.util.function.UnaryOperator;
import org.hubsmith.model.CurvePoint;
import org.hubsmith.model.TextLiteral;

/** What an expression stands for. */
public sealed interface Value permits Quantity, Value.Span, Value.Curve, Value.Text, Value.Unlimited, Value.Faulty {
    /** A range. An end that is {@code unlimited} is infinite. */
    record Span(Quantity low, Quantity high) implements Value {}

    /** A part-load curve as it is written: two or more points, whose values have one dimension. */
    record Curve(List<Point> points) implements Value {
        /** Its load is a single power, or a share of the capacity. */
        public record Point(Quantity load, Quantity value, CurvePoint place) {}

        Curve mapValues(UnaryOperator<Quantity> change) {
            return new Curve(points.stream()
                    .map(point -> new Point(point.load(), change.apply(point.value()), point.place()))
                    .toList());
        }
    }

    /** Text, with the literal that gave it: a path is relative to that one's file. */
    record Text(TextLiteral literal) implements Value {}

    /** The word {@code unlimited}, or its negative. It has the dimension that its place needs. */
    record Unlimited(boolean negative) implements Value {
        public static final String WORD = "unlimited";
    }

    /** A value whose fault has been reported. Whatever uses it says nothing more. */
    enum Faulty implements Value {
        VALUE
    }
}
