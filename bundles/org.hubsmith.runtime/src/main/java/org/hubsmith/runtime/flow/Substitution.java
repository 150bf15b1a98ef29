package org.hubsmith.runtime.flow;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hubsmith.runtime.curve.Box;
import org.hubsmith.runtime.problem.Column;
import org.hubsmith.runtime.problem.Law;
import org.hubsmith.runtime.problem.Linear;
import org.hubsmith.sparse.Ints;

/**
 * Solves each equation that has one unknown left, until none has. That settles most devices and every radial gas network.
 * It also takes out the temperatures of water that does not flow, which no equation determines.
 */
final class Substitution {
    /** Terms that cancel but for rounding leave nothing. */
    private static final double ROUNDING = 1e-12;

    private final List<Equation> equations;
    private final double[] values;
    private final BitSet known;
    private final BitSet solved = new BitSet();
    private final Map<Column, Ints> occurrences = new HashMap<>();
    private final Deque<Integer> waiting = new ArrayDeque<>();

    private Substitution(List<Equation> equations, double[] values, BitSet known) {
        this.equations = new ArrayList<>(equations);
        this.values = values;
        this.known = known;
    }

    /** Adds to the known values, and returns the equations that still have unknowns. */
    static List<Equation> apply(List<Equation> equations, double[] values, BitSet known) {
        return new Substitution(equations, values, known).apply();
    }

    private List<Equation> apply() {
        for (int i = 0; i < equations.size(); i++) {
            for (Column column : equations.get(i).columns()) {
                occurrences.computeIfAbsent(column, key -> new Ints()).add(i);
            }
            waiting.add(i);
        }
        while (!waiting.isEmpty()) {
            int next = waiting.remove();
            if (!solved.get(next)) {
                equations.set(next, linearIfPossible(equations.get(next)));
                solved.set(next, trySolving(equations.get(next)));
            }
        }
        return IntStream.range(0, equations.size())
                .filter(i -> !solved.get(i))
                .mapToObj(equations::get)
                .toList();
    }

    private Equation linearIfPossible(Equation equation) {
        if (equation.law().isEmpty()) {
            return equation;
        }
        Law law = equation.law().get();
        Box box = law.box();
        double[] x = equation.argumentsAt(values);
        boolean allKnown = true;
        for (int i = 0; i < x.length; i++) {
            if (known.get(law.arguments()[i].index())) {
                box.lower()[i] = x[i];
                box.upper()[i] = x[i];
            } else {
                allKnown = false;
            }
        }
        if (allKnown) {
            return new Equation(
                    equation.label(), equation.linear().plus(-law.curve().value(x)), Optional.empty());
        }
        return law.curve().isLinearOn(box) ? equation.tangent(box.centre()) : equation;
    }

    private boolean trySolving(Equation equation) {
        if (equation.law().isPresent()) {
            return false;
        }
        Linear linear = equation.linear();
        int unknown = -1;
        for (int term = 0; term < linear.size(); term++) {
            if (!known.get(linear.column(term).index())) {
                if (unknown >= 0) {
                    return false;
                }
                unknown = term;
            }
        }
        if (unknown >= 0) {
            Column column = linear.column(unknown);
            values[column.index()] = 0;
            double rest = equation.residual(values);
            values[column.index()] =
                    Math.abs(rest) <= ROUNDING * equation.magnitude(values) ? 0 : -rest / linear.coefficient(unknown);
            known.set(column.index());
            Ints affected = occurrences.get(column);
            IntStream.range(0, affected.size()).map(affected::get).forEach(waiting::add);
        }
        return true;
    }
}
