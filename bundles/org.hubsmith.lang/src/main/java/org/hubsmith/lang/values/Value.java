package org.hubsmith.lang.values;

import org.hubsmith.model.TextLiteral;

/** What an expression stands for. */
public sealed interface Value permits Quantity, Value.Span, Value.Text, Value.Unlimited, Value.Faulty {
    /** A range. An end that is {@code unlimited} is infinite. */
    record Span(Quantity low, Quantity high) implements Value {}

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
