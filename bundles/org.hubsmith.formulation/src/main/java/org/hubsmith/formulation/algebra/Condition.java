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

    static List<Condition> both(List<Condition> some, List<Condition> more) {
        return Stream.concat(some.stream(), more.stream()).distinct().toList();
    }
}
