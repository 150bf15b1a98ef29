package org.hubsmith.runtime.modelling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.hubsmith.runtime.problem.Column;
import org.hubsmith.runtime.problem.Linear;
import org.hubsmith.runtime.problem.Point;

/** Gives the variables that stand for a maximum or a mean their true values. They may be nested in any way. */
final class DerivedValues {
    private final Map<Column, List<Linear>> maxima = new LinkedHashMap<>();
    private final Map<Column, Map<Block, Linear>> means = new LinkedHashMap<>();

    /** The variable is the highest of its lower bound and of all its candidates. */
    void addCandidate(Column highest, Linear value) {
        maxima.computeIfAbsent(highest, any -> new ArrayList<>()).add(value);
    }

    /** The variable is the sum of one share from each scenario, however often a scenario states it. */
    void addShare(Column mean, Block scenario, Linear share) {
        means.computeIfAbsent(mean, any -> new LinkedHashMap<>()).put(scenario, share);
    }

    void apply(Point point) {
        Set<Column> settled = new HashSet<>();
        Stream.concat(maxima.keySet().stream(), means.keySet().stream())
                .forEach(column -> settle(column, point, settled));
    }

    private void settle(Column column, Point point, Set<Column> settled) {
        boolean isMean = means.containsKey(column);
        if (!isMean && !maxima.containsKey(column) || !settled.add(column)) {
            return;
        }
        Collection<Linear> parts = isMean ? means.get(column).values() : maxima.get(column);
        parts.stream().flatMap(Linear::columns).forEach(inner -> settle(inner, point, settled));
        double[] values = parts.stream().mapToDouble(part -> part.at(point)).toArray();
        point.set(
                column,
                isMean ? Arrays.stream(values).sum() : Arrays.stream(values).reduce(column.lower(), Math::max));
    }
}
