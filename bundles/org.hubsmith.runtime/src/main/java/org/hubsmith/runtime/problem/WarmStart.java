package org.hubsmith.runtime.problem;

import ilog.concert.IloException;
import ilog.concert.IloNumVar;
import ilog.concert.IloRange;
import ilog.cplex.IloCplex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hubsmith.runtime.outcome.Status;

/**
 * Starts a large problem from the optima of its independent pieces, such as hubs, which are solved side by side. A long
 * horizon is also cut into stretches, without the few rows that join them. The
 * simplex method's work grows much faster than a problem's size, so that is far quicker than starting cold.
 */
public final class WarmStart {
    /** A piece smaller than this is not worth a solver of its own. */
    private static final int PIECE_COLUMNS = 4000;

    /** In steps: long enough that only a small share of the operation depends on what lies beyond a cut. */
    private static final int STRETCH = 336;

    /** If more than this share of the rows joins stretches, as where a size enters every step, time is not cut. */
    private static final double MOST_JOINING_ROWS = 0.02;

    private final SolverProblem problem;
    private final List<Piece> pieces = new ArrayList<>();

    private static final class Piece {
        private final List<Column> columns = new ArrayList<>();
        private final Map<Row, Linear> rows = new LinkedHashMap<>();
        private final Linear.Builder objective = new Linear.Builder();
    }

    private record Basis(IloCplex.BasisStatus[] columns, IloCplex.BasisStatus[] rows) {}

    private WarmStart(SolverProblem problem) {
        this.problem = problem;
    }

    /** Gives the solver a basis, if the problem falls apart and the run may use its structure. */
    public static void apply(SolverProblem problem, Linear objective) throws IloException {
        if (problem.columns().size() >= 2 * PIECE_COLUMNS
                && !problem.budget().control().overrides().extensive()) {
            WarmStart start = new WarmStart(problem);
            start.split(objective);
            if (start.pieces.stream()
                    .allMatch(piece ->
                            3 * piece.columns.size() < 2 * problem.columns().size())) {
                start.solve();
            }
        }
    }

    private void split(Linear objective) throws IloException {
        Components components = new Components(problem.columns().size());
        Map<Row, Linear> rows = new LinkedHashMap<>();
        for (Row row : problem.rows()) {
            Linear expression = withoutFixed(problem.linear(row.range().getExpr()));
            if (expression.size() > 0 && !isLikelySlack(row)) {
                rows.put(row, expression);
            }
        }
        if (rows.values().stream().filter(WarmStart::joinsStretches).count() <= MOST_JOINING_ROWS * rows.size()) {
            rows.values().removeIf(WarmStart::joinsStretches);
        }
        rows.values().forEach(components::tie);
        int[] sizes = new int[problem.columns().size()];
        problem.columns().forEach(column -> sizes[components.of(column)]++);
        Piece[] pieceOf = new Piece[sizes.length];
        int filled = PIECE_COLUMNS;
        for (int component = 0; component < sizes.length; component++) {
            if (sizes[component] > 0) {
                if (filled >= PIECE_COLUMNS) {
                    pieces.add(new Piece());
                    filled = 0;
                }
                pieceOf[component] = pieces.get(pieces.size() - 1);
                filled += sizes[component];
            }
        }
        problem.columns().forEach(column -> pieceOf[components.of(column)].columns.add(column));
        rows.forEach((row, expression) -> pieceOf[components.of(expression.column(0))].rows.put(row, expression));
        for (int term = 0; term < objective.size(); term++) {
            pieceOf[components.of(objective.column(term))].objective.add(
                    objective.coefficient(term), objective.column(term));
        }
        pieces.sort(Comparator.comparingInt(piece -> -piece.columns.size()));
    }

    /** A fixed column, such as a size of a given plan, ties nothing together. */
    private static Linear withoutFixed(Linear row) {
        if (row.columns().allMatch(column -> column.lower() < column.upper())) {
            return row;
        }
        Linear.Builder free = new Linear.Builder().add(row.constant());
        for (int term = 0; term < row.size(); term++) {
            Column column = row.column(term);
            if (column.lower() < column.upper()) {
                free.add(row.coefficient(term), column);
            } else {
                free.add(row.coefficient(term) * column.lower());
            }
        }
        return free.build();
    }

    private static boolean joinsStretches(Linear row) {
        int stretch = row.column(0).label().step() / STRETCH;
        return row.columns().anyMatch(column -> column.label().step() / STRETCH != stretch);
    }

    /** Requirements and the model's own limits tie hubs together; the dual simplex method brings them in later. */
    private static boolean isLikelySlack(Row row) throws IloException {
        return row.lower() < row.upper()
                && row.label()
                        .family()
                        .limit()
                        .filter(limit -> limit.tier() == Tier.SYSTEM)
                        .isPresent();
    }

    private void solve() throws IloException {
        List<Basis> bases = Parallel.map(pieces.size(), problem.budget().threads(), this::basisOf);
        if (bases.contains(null)) {
            return;
        }
        problem.cplex()
                .setBasisStatuses(
                        pieces.stream()
                                .flatMap(piece -> piece.columns.stream())
                                .map(Column::variable)
                                .toArray(IloNumVar[]::new),
                        bases.stream()
                                .flatMap(basis -> Arrays.stream(basis.columns()))
                                .toArray(IloCplex.BasisStatus[]::new),
                        pieces.stream()
                                .flatMap(piece -> piece.rows.keySet().stream())
                                .map(Row::range)
                                .toArray(IloRange[]::new),
                        bases.stream()
                                .flatMap(basis -> Arrays.stream(basis.rows()))
                                .toArray(IloCplex.BasisStatus[]::new));
    }

    private Basis basisOf(int index) throws IloException {
        Piece piece = pieces.get(index);
        problem.budget().report("solving piece %d of %d", index + 1, pieces.size());
        try (SolverProblem alone = new SolverProblem(problem.budget().withThreads(1))) {
            Copier copier = new Copier(alone);
            IloNumVar[] variables = new IloNumVar[piece.columns.size()];
            for (int i = 0; i < variables.length; i++) {
                variables[i] = copier.of(piece.columns.get(i)).variable();
            }
            for (Map.Entry<Row, Linear> row : piece.rows.entrySet()) {
                copier.add(row.getKey(), row.getValue());
            }
            alone.minimise(copier.of(piece.objective.build()));
            if (alone.solve().status() != Status.OPTIMAL) {
                return null;
            }
            IloRange[] ranges = alone.rows().stream().map(Row::range).toArray(IloRange[]::new);
            return new Basis(
                    alone.cplex().getBasisStatuses(variables), alone.cplex().getBasisStatuses(ranges));
        }
    }
}
