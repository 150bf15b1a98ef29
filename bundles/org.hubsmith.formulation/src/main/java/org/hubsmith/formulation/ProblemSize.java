package org.hubsmith.formulation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hubsmith.formulation.algebra.Condition;
import org.hubsmith.formulation.algebra.Domain;
import org.hubsmith.formulation.algebra.Parameter;
import org.hubsmith.formulation.algebra.Situation;
import org.hubsmith.formulation.algebra.Table;
import org.hubsmith.system.Profile;

/** How many rows of each table, in the given scenarios together, meet any set of conditions. */
final class ProblemSize {
    private final List<Situation> situations;
    private final Map<Table, Counts> counts = new HashMap<>();

    /** The number of rows that have each set of flags, when the table had this many columns. */
    private record Counts(int columns, Map<Set<Parameter>, Long> rowsByFlags) {}

    ProblemSize(List<Situation> situations) {
        this.situations = situations;
    }

    long count(Domain<?> domain) {
        return count(domain.table(), domain.conditions());
    }

    long count(Table table, List<Condition> conditions) {
        if (conditions.contains(Condition.Step.FIRST) && conditions.contains(Condition.Step.LATER)) {
            return 0;
        }
        long count = 0;
        for (Map.Entry<Set<Parameter>, Long> rows : rowsByFlags(table).entrySet()) {
            if (conditions.stream()
                    .allMatch(condition -> !(condition instanceof Condition.Flag flag)
                            || rows.getKey().contains(flag.flag()) == flag.value())) {
                count += rows.getValue();
            }
        }
        return count;
    }

    /** The steps in which a series is above zero, summed over the rows that have it. */
    long stepsDuring(Parameter series) {
        long steps = 0;
        for (Situation situation : situations) {
            for (Table.Entry entry : series.table().entries(situation)) {
                Profile values =
                        series.read(entry, situation).map(Profile.class::cast).orElse(Profile.ZERO);
                steps += IntStream.range(0, situation.horizon().steps())
                        .filter(step -> values.at(step) > 0)
                        .count();
            }
        }
        return steps;
    }

    /** Every number of a column, in all its rows, steps and scenarios. */
    DoubleStream numbersOf(Parameter column) {
        return situations.stream()
                .<Object>flatMap(situation -> column.table().entries(situation).stream()
                        .flatMap(entry -> column.read(entry, situation).stream()))
                .flatMapToDouble(value -> value instanceof Profile profile
                        ? DoubleStream.of(profile.toArray())
                        : DoubleStream.of(((Number) value).doubleValue()));
    }

    private Map<Set<Parameter>, Long> rowsByFlags(Table table) {
        Counts known = counts.get(table);
        if (known == null || known.columns() != table.columns().size()) {
            known = new Counts(table.columns().size(), countRows(table));
            counts.put(table, known);
        }
        return known.rowsByFlags();
    }

    private Map<Set<Parameter>, Long> countRows(Table table) {
        List<Parameter> flags = table.columns().stream()
                .filter(column -> column.kind() == Parameter.Kind.FLAG)
                .toList();
        Map<Set<Parameter>, Long> rows = new HashMap<>();
        for (Situation situation : situations) {
            for (Table.Entry entry : table.entries(situation)) {
                rows.merge(
                        flags.stream()
                                .filter(flag -> flag.read(entry, situation).equals(Optional.of(true)))
                                .collect(Collectors.toSet()),
                        1L,
                        Long::sum);
            }
        }
        return rows;
    }
}
