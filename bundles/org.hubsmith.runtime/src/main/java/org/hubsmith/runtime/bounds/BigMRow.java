package org.hubsmith.runtime.bounds;

import ilog.concert.IloException;
import ilog.concert.IloRange;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hubsmith.runtime.problem.Column;
import org.hubsmith.runtime.problem.Linear;
import org.hubsmith.runtime.problem.Point;
import org.hubsmith.runtime.problem.Row;
import org.hubsmith.runtime.problem.SolverProblem;

/**
 * A row amount ≤ limit, whose limit depends on a few columns that are 0 or 1. It is seen as a table with a limit for
 * each combination of their values, so that a large limit can be lowered while the others stay.
 */
final class BigMRow {
    private static final int MOST_STATES = 3;

    /** A derived limit keeps this much clear of the solutions, so that it never has a dual. */
    private static final double CLEARANCE = 1.1;

    private final SolverProblem problem;
    private final IloRange range;

    /** The solver's row is the amount times this, which is negative if it is bounded from below. */
    private final double factor;

    private final States known;
    private final Linear amount;
    private final List<Column> states;
    private final List<Map<Column, Double>> combinations;
    private final double least;

    /** The limits that hold whatever is minimised. */
    private double[] lasting;

    private double[] limits;

    private BigMRow(
            SolverProblem problem,
            Row row,
            double factor,
            States known,
            Linear amount,
            List<Map<Column, Double>> combinations,
            double[] limits) {
        this.problem = problem;
        this.range = row.range();
        this.factor = factor;
        this.known = known;
        this.amount = amount;
        this.states = List.copyOf(combinations.get(0).keySet());
        this.combinations = combinations;
        this.least = Arrays.stream(limits).min().orElseThrow();
        this.lasting = limits;
        this.limits = limits;
    }

    /** Empty unless the row has this form. */
    static Optional<BigMRow> of(SolverProblem problem, Row row, States known) throws IloException {
        Linear written = problem.linear(row.range().getExpr()).merged();
        List<Column> states = written.columns().filter(known::contains).toList();
        // In a row of money a start's cost is large, but no larger than the other costs: it is no big M.
        double unit = IntStream.range(0, written.size())
                .filter(term -> !states.contains(written.column(term)))
                .mapToDouble(term -> Math.scalb(1.0, Math.getExponent(written.coefficient(term))))
                .reduce(1, Math::max);
        double factor = Double.isFinite(row.upper()) ? unit : -unit;
        double bound = (factor > 0 ? row.upper() : row.lower()) / factor;
        Linear expression = written.times(1 / factor);
        if (states.isEmpty() || states.size() > MOST_STATES || states.size() == expression.size()) {
            return Optional.empty();
        }
        List<Map<Column, Double>> combinations = known.combinations(states);
        if (combinations.isEmpty()) {
            return Optional.empty();
        }
        Linear.Builder amount = new Linear.Builder().add(expression.constant());
        double[] limits = new double[combinations.size()];
        Arrays.fill(limits, bound);
        for (int term = 0; term < expression.size(); term++) {
            Column column = expression.column(term);
            if (!states.contains(column)) {
                amount.add(expression.coefficient(term), column);
            }
            for (int i = 0; i < limits.length; i++) {
                limits[i] -= expression.coefficient(term) * combinations.get(i).getOrDefault(column, 0.0);
            }
        }
        return Optional.of(new BigMRow(problem, row, factor, known, amount.build(), combinations, limits));
    }

    Linear amount() {
        return amount;
    }

    /** How far the states can move the limit: the "big M". */
    double span() {
        return Arrays.stream(limits).max().orElseThrow() - least;
    }

    /** Lowers each limit that is further than {@code large} above the least to what the amount can be anyway. */
    void derive(Propagation propagation, double large, double clearance) throws IloException {
        double[] derived = limits.clone();
        for (int i = 0; i < derived.length; i++) {
            if (derived[i] - least > large) {
                double most = Math.max(0, propagation.mostIf(combinations.get(i), amount) - least);
                derived[i] = Math.min(derived[i], least + CLEARANCE * most + clearance);
            }
        }
        write(derived);
        if (amount.size() == 1 && amount.coefficient(0) > 0) {
            propagation.limit(amount.column(0), (least + span() - amount.constant()) / amount.coefficient(0));
        }
    }

    /** Lowers the limits without proof, which may cut solutions off. */
    void restrict(double mostSpan) throws IloException {
        write(Arrays.stream(limits)
                .map(limit -> Math.min(limit, least + mostSpan))
                .toArray());
    }

    void keep() {
        lasting = limits;
    }

    void restore() throws IloException {
        write(lasting);
    }

    /** Leaves the row out until {@link #resume}. */
    void suspend() throws IloException {
        setLimit(Double.POSITIVE_INFINITY);
    }

    void resume() throws IloException {
        write(limits);
    }

    /** Writes the limit that holds for a point's binaries as a number, until {@link #resume}. */
    void fixAt(Point point) throws IloException {
        Map<Column, Double> values = new HashMap<>();
        states.forEach(state -> values.put(state, known.valueAt(state, point)));
        int combination = combinations.indexOf(values);
        if (combination >= 0) {
            setLimit(limits[combination]);
            for (Column state : states) {
                problem.cplex().setLinearCoef(range, 0, state.variable());
            }
        }
    }

    private void write(double[] wanted) throws IloException {
        Optional<double[]> plane = planeThrough(wanted);
        if (plane.isPresent()) {
            limits = wanted;
            setLimit(plane.get()[0]);
            for (int i = 0; i < states.size(); i++) {
                problem.cplex()
                        .setLinearCoef(
                                range,
                                -factor * plane.get()[i + 1],
                                states.get(i).variable());
            }
        }
    }

    private void setLimit(double limit) throws IloException {
        if (factor > 0) {
            range.setUB(factor * limit);
        } else {
            range.setLB(factor * limit);
        }
    }

    /** A constant and a slope for each state that give these limits, by Gauss–Jordan elimination; there may be none. */
    private Optional<double[]> planeThrough(double[] wanted) {
        int unknowns = states.size() + 1;
        double[][] equations = new double[wanted.length][unknowns + 1];
        for (int i = 0; i < wanted.length; i++) {
            equations[i][0] = 1;
            for (int state = 0; state < states.size(); state++) {
                equations[i][state + 1] = combinations.get(i).get(states.get(state));
            }
            equations[i][unknowns] = wanted[i];
        }
        int[] pivots = new int[wanted.length];
        for (int i = 0; i < wanted.length; i++) {
            double[] equation = equations[i];
            pivots[i] = IntStream.range(0, unknowns)
                    .filter(unknown -> equation[unknown] != 0)
                    .findFirst()
                    .orElse(-1);
            if (pivots[i] < 0 && Math.abs(equation[unknowns]) > 1e-12 * (1 + Math.abs(wanted[i]))) {
                return Optional.empty();
            }
            for (int other = 0; other < wanted.length && pivots[i] >= 0; other++) {
                double factor = other == i ? 0 : equations[other][pivots[i]] / equation[pivots[i]];
                for (int entry = 0; entry <= unknowns; entry++) {
                    equations[other][entry] -= factor * equation[entry];
                }
            }
        }
        double[] plane = new double[unknowns];
        for (int i = 0; i < wanted.length; i++) {
            if (pivots[i] >= 0) {
                plane[pivots[i]] = equations[i][unknowns] / equations[i][pivots[i]];
            }
        }
        return Optional.of(plane);
    }
}
