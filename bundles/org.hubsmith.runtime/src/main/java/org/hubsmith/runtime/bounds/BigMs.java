package org.hubsmith.runtime.bounds;

import ilog.concert.IloException;
import ilog.concert.IloRange;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hubsmith.runtime.outcome.Status;
import org.hubsmith.runtime.problem.Attempt;
import org.hubsmith.runtime.problem.Column;
import org.hubsmith.runtime.problem.Label;
import org.hubsmith.runtime.problem.Linear;
import org.hubsmith.runtime.problem.Pair;
import org.hubsmith.runtime.problem.Point;
import org.hubsmith.runtime.problem.Row;
import org.hubsmith.runtime.problem.SolverProblem;

/**
 * Keeps the rows that a binary switches in proportion to the problem. In output ≤ M·on a solver takes on = 10⁻⁶ for 0,
 * so a large M lets a unit run while it is off, and it misleads the solver's own reasoning too. Each large M is
 * therefore replaced by the most that the rest of the problem allows.
 */
public final class BigMs {
    /** What a model writes for an M if it knows none, since solvers take no infinite coefficient. */
    public static final double UNLIMITED = 1e9;

    /** In the problem's magnitudes: an M up to this is safe. */
    private static final double SAFE = 2e3;

    /** In the problem's magnitudes: with an M beyond this, a row would do a search more harm than good. */
    private static final double HUGE = 1e6;

    private static final int PASSES = 2;

    private final SolverProblem problem;
    private final double magnitude;
    private final double safe;
    private final List<BigMRow> rows = new ArrayList<>();
    private int rowsSeen;

    /** Derives, for good, what the model's own rows imply. That includes bounds for its exclusive pairs. */
    public BigMs(SolverProblem problem, double magnitude) throws IloException {
        this.problem = problem;
        this.magnitude = magnitude;
        safe = Math.min(SAFE * magnitude, UNLIMITED / 10);
        if (anyLarge() || largePairs().findAny().isPresent()) {
            Propagation propagation = propagationOver(problem.rows());
            derive(propagation);
            rows.forEach(BigMRow::keep);
            for (Pair pair : largePairs().toList()) {
                for (Column column : List.of(pair.first(), pair.second())) {
                    double derived = 2 * Math.max(0, propagation.upper(column)) + magnitude;
                    column.setBounds(column.lower(), Math.min(column.upper(), derived));
                }
            }
        }
    }

    private void findRows() throws IloException {
        if (problem.integers().isEmpty()) {
            return;
        }
        States states = null;
        while (rowsSeen < problem.rows().size()) {
            Row row = problem.rows().get(rowsSeen++);
            if (Double.isFinite(row.lower()) != Double.isFinite(row.upper()) && hasLargeCoefficient(row)) {
                states = states == null ? new States(problem) : states;
                BigMRow.of(problem, row, states).ifPresent(rows::add);
            }
        }
    }

    private boolean hasLargeCoefficient(Row row) throws IloException {
        Linear expression = problem.linear(row.range().getExpr());
        return IntStream.range(0, expression.size())
                .anyMatch(term ->
                        Math.abs(expression.coefficient(term)) > safe && States.isShare(expression.column(term)));
    }

    /** Whether some M is too large to be trusted, also in the rows that have been added lately. */
    public boolean anyLarge() throws IloException {
        findRows();
        return large().findAny().isPresent();
    }

    public boolean anyHuge() {
        return huge().findAny().isPresent();
    }

    private Stream<BigMRow> huge() {
        return rows.stream().filter(row -> row.span() > Math.min(HUGE * magnitude, UNLIMITED / 2));
    }

    private Stream<BigMRow> large() {
        return rows.stream().filter(row -> row.span() > safe * (1 + 1e-9));
    }

    private Stream<Pair> largePairs() {
        return problem.pairs().stream()
                .filter(pair -> pair.label() != Label.AUXILIARY
                        && Math.max(pair.first().upper(), pair.second().upper()) > safe);
    }

    /** Lowers every large M to a safe one until {@link #restore}. The solutions that remain are true ones. */
    public void restrict() throws IloException {
        for (BigMRow row : large().toList()) {
            row.restrict(safe);
        }
    }

    /**
     * Lowers every large M, until {@link #restore}, to what a solution needs whose objective is at most a cutoff. So
     * a size is bounded by what it would cost.
     */
    public void deriveBelow(double cutoff) throws IloException {
        Propagation propagation = propagationOver(problem.allRows());
        derive(propagation);
        if (anyLarge()) {
            boundByOptimising(
                    problem.columns().stream()
                            .filter(column -> column.label() != Label.AUXILIARY
                                    && column.label().step() == Label.HORIZON),
                    propagation,
                    cutoff);
        }
        if (anyLarge()) {
            boundByOptimising(large().flatMap(row -> row.amount().columns()), propagation, cutoff);
        }
    }

    public void restore() throws IloException {
        for (BigMRow row : rows) {
            row.restore();
        }
    }

    /** Leaves out the rows with a huge M until {@link #release}, which relaxes the problem. */
    public void suspendHuge() throws IloException {
        for (BigMRow row : huge().toList()) {
            row.suspend();
        }
    }

    /** Like {@link #suspendHuge}, for the rows alone whose M stands for no limit; tells whether any others are huge. */
    public boolean suspendUnlimited() throws IloException {
        boolean others = false;
        for (BigMRow row : huge().toList()) {
            if (row.span() > UNLIMITED / 2) {
                row.suspend();
            } else {
                others = true;
            }
        }
        return others;
    }

    /** Takes the large Ms out of their rows, for a point's binaries, until {@link #release}. */
    public void fixAt(Point point) throws IloException {
        findRows();
        for (BigMRow row : large().toList()) {
            row.fixAt(point);
        }
    }

    public void release() throws IloException {
        for (BigMRow row : large().toList()) {
            row.resume();
        }
    }

    private Propagation propagationOver(List<Row> given) throws IloException {
        Propagation propagation = new Propagation(problem.columns());
        for (Row row : given) {
            propagation.add(row.lower(), problem.linear(row.range().getExpr()), row.upper());
        }
        return propagation;
    }

    private void derive(Propagation propagation) throws IloException {
        for (int pass = 0; pass < PASSES; pass++) {
            for (Pair pair : largePairs().toList()) {
                for (Column column : List.of(pair.first(), pair.second())) {
                    double alone = propagation.mostIf(Map.of(pair.other(column), 0.0), Linear.of(column));
                    propagation.limit(column, Math.max(0, alone));
                }
            }
            for (BigMRow row : large().toList()) {
                row.derive(propagation, safe, magnitude);
            }
        }
        propagation.propagate();
    }

    /** One linear programme bounds a quantity in all its steps: none is further above its least than all together. */
    private void boundByOptimising(Stream<Column> candidates, Propagation propagation, double cutoff)
            throws IloException {
        Collection<List<Column>> quantities = candidates
                .filter(column -> propagation.upper(column) > safe / 10 && propagation.lower(column) > -safe)
                .distinct()
                .collect(Collectors.groupingBy(
                        column -> List.of(
                                column.label().family(),
                                column.label().element().name()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values();
        if (quantities.isEmpty()) {
            return;
        }
        Linear objective = problem.solver().objective();
        IloRange belowCutoff =
                problem.addAtMost(problem.solver().underestimate(), cutoff + 1e-7 * Math.abs(cutoff) + 1e-6);
        for (BigMRow row : large().toList()) {
            row.suspend();
        }
        problem.solver().relaxIntegers(problem.integers());
        for (List<Column> quantity : quantities) {
            problem.budget()
                    .report(
                            "deriving a bound for %s",
                            quantity.get(0).label().element().name());
            Linear.Builder excess = new Linear.Builder();
            quantity.forEach(column -> excess.add(1, column).add(-propagation.lower(column)));
            problem.minimise(excess.build().times(-1));
            Attempt farthest = problem.solve();
            if (farthest.status() == Status.OPTIMAL) {
                double most = Math.max(0, -farthest.objective()) + magnitude;
                quantity.forEach(column -> propagation.limit(column, propagation.lower(column) + most));
            }
        }
        problem.solver().restoreIntegers();
        problem.remove(belowCutoff);
        problem.minimise(objective);
        release();
        derive(propagation);
    }
}
