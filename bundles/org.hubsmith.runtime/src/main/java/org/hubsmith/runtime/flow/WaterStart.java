package org.hubsmith.runtime.flow;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.hubsmith.runtime.curve.WaterHeat;
import org.hubsmith.runtime.problem.Column;

/**
 * Where Newton's method starts on the variable flows of a heat network. A load's heat is a convex function of its flow,
 * with a false branch at small flows, so the true flows are approached from above.
 */
final class WaterStart {
    private static final double GROWTH = 3;
    private static final double SHARE_OF_MEAN = 0.3;

    private final List<Equation> laws;
    private final Set<Column> unknowns;
    private final Set<Column> flows;

    WaterStart(SquareSystem system) {
        unknowns = Set.copyOf(system.unknowns());
        laws = system.equations().stream()
                .filter(equation -> equation.law()
                        .filter(law -> law.curve() instanceof WaterHeat)
                        .isPresent())
                .toList();
        flows = laws.stream()
                .map(law -> law.law().orElseThrow().arguments()[0])
                .filter(unknowns::contains)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    boolean hasFlows() {
        return !flows.isEmpty();
    }

    /** Gives each stream the heat that it has at its flow and temperature, so that a shortened step keeps the two in line. */
    void fillStreams(double[] values) {
        for (Equation law : laws) {
            if (law.linear().size() == 1 && unknowns.contains(law.linear().column(0))) {
                values[law.linear().column(0).index()] -=
                        law.residual(values) / law.linear().coefficient(0);
            }
        }
    }

    /**
     * After a failed search, starts again above the flows that it reached. Those are in better proportion than the equal
     * flows of a flat start.
     */
    void restart(double[] values, double[] first) {
        double[] reached =
                flows.stream().mapToDouble(flow -> values[flow.index()]).toArray();
        double mean = Arrays.stream(reached).average().orElseThrow();
        unknowns.forEach(column -> values[column.index()] = first[column.index()]);
        int i = 0;
        for (Column flow : flows) {
            values[flow.index()] = GROWTH * reached[i++] + SHARE_OF_MEAN * mean;
        }
    }
}
