package org.hubsmith.formulation.algebra;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Selects rows or steps. */
public sealed interface Condition {
    /** The rows in which a flag has a value. */
    record Flag(Parameter flag, boolean value) implements Condition {
        public boolean holds(Table.Entry entry, Situation situation) {
            return flag.read(entry, situation).equals(Optional.of(true)) == value;
        }
    }

    /** Some of the steps. */
    enum Step implements Condition {
        FIRST,
        LATER,
        LAST
    }

    /** The rows and steps in which a sum of known terms is finite, which a missing limit is not. */
    record Finite(List<Term> terms) implements Condition {}

    /** The rows and steps in which a series is above zero. */
    record During(Parameter series) implements Condition {}

    /** The columns that deciding some conditions needs. */
    static Stream<Parameter> columnsOf(List<Condition> conditions) {
        return conditions.stream().flatMap(condition -> {
            if (condition instanceof Finite finite) {
                return finite.terms().stream().flatMap(Term::parameters);
            }
            if (condition instanceof During during) {
                return Stream.of(during.series());
            }
            return condition instanceof Flag flag ? Stream.of(flag.flag()) : Stream.empty();
        });
    }

    static List<Condition> both(List<Condition> some, List<Condition> more) {
        return Stream.concat(some.stream(), more.stream()).distinct().toList();
    }
}
