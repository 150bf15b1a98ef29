package org.hubsmith.runtime.flow;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hubsmith.runtime.curve.Box;
import org.hubsmith.runtime.curve.Curve;
import org.hubsmith.runtime.curve.Plane;
import org.hubsmith.runtime.problem.Budget;
import org.hubsmith.runtime.problem.Column;
import org.hubsmith.runtime.problem.Law;
import org.hubsmith.runtime.problem.Linear;
import org.hubsmith.sparse.SparseLu;
import org.hubsmith.sparse.SparseMatrix;

/**
 * Newton's method on a square system. A step is halved until the residuals are no larger than the largest of the last
 * few, which is the nonmonotone line search of Grippo, Lampariello and Lucidi (SIAM Journal on Numerical Analysis 23(4),
 * 1986).
 */
final class DampedNewton {
    private static final int MOST_ITERATIONS = 80;
    private static final int MOST_HALVINGS = 10;
    private static final int MEMORY = 4;

    /** A step takes no law's argument further than this share of the way to its lower bound. */
    private static final double FRACTION_TO_BOUNDARY = 0.9;

    /** A gas pipe has no slope at zero flow, so it gets at least that of this drop, in bar². The first step takes more. */
    private static final double LEAST_DROP = 1e-18;

    private static final double FIRST_LEAST_DROP = 1;
    private static final double ROUNDING = 1e-14;
    private static final double ACCEPTABLE = 1e-11;
    private static final double SETTLED_STEP = 1e-9;

    /** A residual counts against the magnitude of its equation plus this much, so that the two tolerances have a floor. */
    private static final double LEAST_MAGNITUDE = 100;

    enum Shortening {
        /** Keeps the linear equations, but one argument near its bound can hold up all the others. */
        OF_THE_WHOLE_STEP,
        OF_EACH_ARGUMENT
    }

    private final List<Equation> equations;
    private final List<Column> unknowns;
    private final double[] values;
    private final Map<Column, Integer> positions = new HashMap<>();
    private final Set<Column> arguments;
    private final SparseLu lu = new SparseLu();
    private final double[] rowScales;

    DampedNewton(SquareSystem system, double[] values) {
        this.equations = system.equations();
        this.unknowns = system.unknowns();
        this.values = values;
        unknowns.forEach(column -> positions.put(column, positions.size()));
        arguments = equations.stream()
                .filter(Equation::isOfNetwork)
                .flatMap(Equation::arguments)
                .collect(Collectors.toSet());
        rowScales = new double[equations.size()];
    }

    /**
     * Moves the values of the unknowns, and returns whether they solve the system.
     *
     * @param shortening how a step is kept within the bounds of the laws' arguments
     */
    boolean solve(Budget budget, Shortening shortening) {
        Deque<Double> recent = new ArrayDeque<>();
        for (int iteration = 0; iteration < MOST_ITERATIONS && !budget.isSpent(); iteration++) {
            if (holdsWithin(ROUNDING)) {
                return true;
            }
            if (!lu.factorise(jacobian(iteration == 0 ? FIRST_LEAST_DROP : LEAST_DROP))) {
                break;
            }
            double[] residuals = scaledResiduals();
            // A flat start has small residuals because nothing flows, so it is no measure for later points.
            if (iteration > 0) {
                recent.addFirst(norm(residuals));
            }
            double[] step = lu.solve(residuals);
            if (isSettled(step) && holdsWithin(ACCEPTABLE)) {
                return true;
            }
            if (!move(
                    step,
                    shortening,
                    recent.stream().limit(MEMORY).max(Double::compare).orElse(Double.MAX_VALUE))) {
                break;
            }
        }
        return holdsWithin(ACCEPTABLE);
    }

    private boolean move(double[] step, Shortening shortening, double largestNorm) {
        double[] start =
                unknowns.stream().mapToDouble(column -> values[column.index()]).toArray();
        double longest = shortening == Shortening.OF_THE_WHOLE_STEP ? longestLength(step) : 1;
        for (int halvings = 0; halvings <= MOST_HALVINGS; halvings++) {
            for (int i = 0; i < start.length; i++) {
                Column column = unknowns.get(i);
                double fall = Math.scalb(longest, -halvings) * step[i];
                values[column.index()] = start[i]
                        - (arguments.contains(column)
                                ? Math.min(fall, FRACTION_TO_BOUNDARY * (start[i] - column.lower()))
                                : fall);
            }
            if (norm(scaledResiduals()) < largestNorm) {
                return true;
            }
        }
        IntStream.range(0, start.length).forEach(i -> values[unknowns.get(i).index()] = start[i]);
        return false;
    }

    private double longestLength(double[] step) {
        double length = 1;
        for (Column argument : arguments) {
            Integer position = positions.get(argument);
            double room = values[argument.index()] - argument.lower();
            if (position != null && step[position] > 0 && room > 0) {
                length = Math.min(length, FRACTION_TO_BOUNDARY * room / step[position]);
            }
        }
        return length;
    }

    /** Each row is divided by its largest entry, since pivoting compares rows of different units. */
    private SparseMatrix jacobian(double leastDrop) {
        SparseMatrix matrix = new SparseMatrix(equations.size());
        for (int row = 0; row < equations.size(); row++) {
            Linear slopes = slopes(equations.get(row), leastDrop);
            double largest = Double.MIN_NORMAL;
            for (int term = 0; term < slopes.size(); term++) {
                largest = positions.containsKey(slopes.column(term))
                        ? Math.max(largest, Math.abs(slopes.coefficient(term)))
                        : largest;
            }
            rowScales[row] = 1 / largest;
            for (int term = 0; term < slopes.size(); term++) {
                Integer position = positions.get(slopes.column(term));
                if (position != null) {
                    matrix.add(row, position, slopes.coefficient(term) / largest);
                }
            }
            // The order of elimination is found once, so an entry that is 0 for now needs its place too.
            for (Column argument : equations
                    .get(row)
                    .arguments()
                    .filter(positions::containsKey)
                    .toList()) {
                matrix.add(row, positions.get(argument), 0);
            }
        }
        return matrix;
    }

    private Linear slopes(Equation equation, double leastDrop) {
        if (equation.law().isEmpty()) {
            return equation.linear();
        }
        Law law = equation.law().get();
        double[] x = equation.argumentsAt(values);
        if (law.curve().physics() == Curve.Physics.GAS) {
            Box anyFlow = new Box(new double[] {Double.NEGATIVE_INFINITY}, new double[] {Double.POSITIVE_INFINITY});
            x[0] = Math.max(
                    Math.abs(x[0]),
                    law.curve().narrow(anyFlow, leastDrop, leastDrop).lower()[0]);
        }
        return law.above(new Plane(0, law.curve().gradient(x)));
    }

    private double[] scaledResiduals() {
        return IntStream.range(0, equations.size())
                .mapToDouble(row -> rowScales[row] * equations.get(row).residual(values))
                .toArray();
    }

    private boolean holdsWithin(double tolerance) {
        return equations.stream()
                .allMatch(equation -> Math.abs(equation.residual(values))
                        <= tolerance * (LEAST_MAGNITUDE + equation.magnitude(values)));
    }

    private boolean isSettled(double[] step) {
        return IntStream.range(0, step.length)
                .allMatch(i -> Math.abs(step[i])
                        <= SETTLED_STEP * (1 + Math.abs(values[unknowns.get(i).index()])));
    }

    private static double norm(double[] residuals) {
        return Math.sqrt(
                Arrays.stream(residuals).map(residual -> residual * residual).sum());
    }
}
