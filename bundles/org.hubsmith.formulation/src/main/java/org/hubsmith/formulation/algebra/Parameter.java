package org.hubsmith.formulation.algebra;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** A column of a table. In a row outside its domain it counts as zero. */
public sealed class Parameter implements Expr permits Link, Bound {
    private final String name;
    private final Kind kind;
    private final Table table;
    private final List<Condition> conditions;
    private final BiFunction<Object, Situation, Optional<?>> reader;

    /** What a column holds. */
    public enum Kind {
        NUMBER,
        SERIES,
        COUNT,
        FLAG,
        TEXT,
        LINK,
        /** The weight of the scenario, which the runtime knows and the data file does not. */
        WEIGHT
    }

    Parameter(String name, Kind kind, Domain<?> domain, BiFunction<Object, Situation, Optional<?>> reader) {
        this.name = name;
        this.kind = kind;
        this.table = domain.table();
        this.conditions = domain.conditions();
        this.reader = reader;
    }

    public String name() {
        return name;
    }

    public Kind kind() {
        return kind;
    }

    public Table table() {
        return table;
    }

    List<Condition> conditions() {
        return conditions;
    }

    /** The value in a row, if the row is in the column's domain. */
    public Optional<?> read(Table.Entry entry, Situation situation) {
        return reader.apply(entry.value(), situation);
    }

    @Override
    public List<Term> terms() {
        return List.of(new Term(1, List.of(this), List.of(), Optional.empty(), conditions, Term.Span.NOW));
    }
}
