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
 * Starts a large problem from the optima of its independent pieces, such as hubs, which are solved side by side. The
 * simplex method's work grows much faster than a problem's size, so that is far quicker than starting cold.
 */
public final class WarmStart {
    /** A piece smaller than this is not worth a solver of its own. */
    private static final int PIECE_COLUMNS = 4000;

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
            Linear expression = problem.linear(row.range().getExpr());
            if (expression.size() > 0 && !isLikelySlack(row)) {
                rows.put(row, expression);
                components.tie(expression);
            }
        }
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
