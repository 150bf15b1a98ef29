package org.hubsmith.formulation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.hubsmith.formulation.algebra.Algebra;
import org.hubsmith.formulation.algebra.Condition;
import org.hubsmith.formulation.algebra.Domain;
import org.hubsmith.formulation.algebra.Parameter;
import org.hubsmith.formulation.algebra.Situation;
import org.hubsmith.formulation.algebra.Table;

/** How many rows of each table, in the given scenarios together, meet any set of conditions. */
final class ProblemSize {
    private final Map<Table, Map<Set<Parameter>, Long>> rowsByFlags = new HashMap<>();

    ProblemSize(Algebra algebra, List<Situation> situations) {
        for (Table table : algebra.tables()) {
            List<Parameter> flags = table.columns().stream()
                    .filter(column -> column.kind() == Parameter.Kind.FLAG)
                    .toList();
            Map<Set<Parameter>, Long> counts = new HashMap<>();
            for (Situation situation : situations) {
                for (Table.Entry entry : table.entries(situation)) {
                    counts.merge(
                            flags.stream()
                                    .filter(flag -> flag.read(entry, situation).equals(Optional.of(true)))
                                    .collect(Collectors.toSet()),
                            1L,
                            Long::sum);
                }
            }
            rowsByFlags.put(table, counts);
        }
    }

    long count(Domain<?> domain) {
        return count(domain.table(), domain.conditions());
    }

    long count(Table table, List<Condition> conditions) {
        if (conditions.contains(Condition.Step.FIRST) && conditions.contains(Condition.Step.LATER)) {
            return 0;
        }
        long count = 0;
        for (Map.Entry<Set<Parameter>, Long> rows : rowsByFlags.get(table).entrySet()) {
            if (conditions.stream()
                    .allMatch(condition -> !(condition instanceof Condition.Flag flag)
                            || rows.getKey().contains(flag.flag()) == flag.value())) {
                count += rows.getValue();
            }
        }
        return count;
    }
}
