package org.hubsmith.runtime.horizon;

import ilog.concert.IloException;
import ilog.concert.IloNumVar;
import ilog.concert.IloRange;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.hubsmith.runtime.data.StepSource;
import org.hubsmith.runtime.problem.Column;
import org.hubsmith.runtime.problem.Label;
import org.hubsmith.runtime.problem.Linear;
import org.hubsmith.runtime.problem.Point;
import org.hubsmith.runtime.problem.Row;
import org.hubsmith.runtime.problem.SolverProblem;

/**
 * The whole horizon's problem, with each period run as its group's typical one. A typical period follows itself, except
 * for the levels of stores, and counts in each sum over the horizon as often as it occurs.
 */
public final class TypicalPeriods implements Timeline {
    /** A store's own balance holds at any height of its level, but for rounding. */
    private static final double ROUNDING = 1e-12;

    private final SolverProblem problem;
    private final PeriodLayout layout;
    private final Consumer<Map<String, double[]>> levels;

    private final Map<VariableKey, Column[]> stepwise = new LinkedHashMap<>();
    private final Set<Column> singles = new HashSet<>();
    private final Map<String, StoreChain> stores = new LinkedHashMap<>();
    private final List<Row> rows = new ArrayList<>();
    private final List<Row> outerRows = new ArrayList<>();
    private final List<IloRange> dropped = new ArrayList<>();

    /** {@code levels} gets a solution's level of each store before each real period, and after the last. */
    public TypicalPeriods(SolverProblem problem, PeriodLayout layout, Consumer<Map<String, double[]>> levels) {
        this.problem = problem;
        this.layout = layout;
        this.levels = levels;
    }

    @Override
    public Optional<List<StepSource>> sources() {
        return Optional.of(layout.sources());
    }

    @Override
    public int stepOf(int step) {
        return step != Label.HORIZON && layout.weightOf(step) == 0 ? EDGE : step;
    }

    @Override
    public void addColumn(Label label, int step, Column column) {
        if (step == Label.HORIZON) {
            singles.add(column);
        } else {
            stepwise.computeIfAbsent(VariableKey.of(label), key -> new Column[layout.steps()])[step] = column;
        }
    }

    @Override
    public IloNumVar addEdgeColumn(Label label, int step) throws IloException {
        Column column = problem.addFree();
        addColumn(label, step, column);
        return column.variable();
    }

    @Override
    public void addRow(Row row, int step) {
        if (step != Label.HORIZON) {
            rows.add(row);
        }
    }

    @Override
    public void addEdgeRow(Row row, int step) {
        if (step == 0 || step == layout.steps() - 1) {
            outerRows.add(row);
        } else {
            dropped.add(row.range());
        }
    }

    @Override
    public void addLevel(String store, int step, Column level, Column initial, double retention) {
        stores.computeIfAbsent(store, name -> new StoreChain(problem, layout, initial))
                .add(step, level, retention);
    }

    @Override
    public Linear overHorizon(Linear[] inStep) {
        Linear.Builder sum = new Linear.Builder();
        IntStream.range(0, inStep.length)
                .filter(step -> layout.weightOf(step) > 0)
                .forEach(step -> sum.add(layout.weightOf(step), inStep[step]));
        return sum.build();
    }

    @Override
    public void finish() throws IloException {
        Map<Column, StoreChain.Rise> rises = new HashMap<>();
        for (StoreChain store : stores.values()) {
            store.link(rises);
        }
        keepEndConditions();
        repeatInEdges(rises.keySet());
        for (Row row : stores.isEmpty() ? List.<Row>of() : rows) {
            holdAtHighestLevels(row, rises);
        }
    }

    /** The rows of the horizon's first and last step that say where stores begin and end. */
    private void keepEndConditions() throws IloException {
        Set<Column> known = new HashSet<>(singles);
        stores.values().forEach(store -> known.add(store.last()));
        for (Row row : outerRows) {
            Linear terms = problem.linear(row.range().getExpr());
            if (terms.size() > 0
                    && IntStream.range(0, terms.size()).mapToObj(terms::column).allMatch(known::contains)) {
                problem.rows().add(new Row(row.range(), Label.AUXILIARY));
            } else {
                dropped.add(row.range());
            }
        }
        problem.cplex().remove(dropped.toArray(IloRange[]::new));
    }

    private void repeatInEdges(Set<Column> chained) throws IloException {
        for (Column[] columns : stepwise.values()) {
            for (int step = 0; step < columns.length; step++) {
                Column original = columns[layout.originalOf(step)];
                if (columns[step] == null || columns[step] == original || chained.contains(columns[step])) {
                    continue;
                }
                if (original == null) {
                    columns[step].setBounds(0, 0);
                } else {
                    add(problem.addZero(Linear.of(columns[step]).plus(-1, Linear.of(original))));
                }
            }
        }
    }

    /** A row on levels holds for the lowest of them already. This adds it where higher ones would break it. */
    private void holdAtHighestLevels(Row row, Map<Column, StoreChain.Rise> rises) throws IloException {
        Linear terms = problem.linear(row.range().getExpr());
        Map<Column, Double> slopes = new LinkedHashMap<>();
        for (int term = 0; term < terms.size(); term++) {
            StoreChain.Rise rise = rises.get(terms.column(term));
            if (rise != null) {
                slopes.merge(rise.spread(), terms.coefficient(term) * rise.factor(), Double::sum);
            }
        }
        for (int sign : new int[] {1, -1}) {
            double bound = sign > 0 ? row.upper() : -row.lower();
            Linear.Builder worst = new Linear.Builder();
            slopes.forEach((spread, slope) -> {
                if (sign * slope > ROUNDING) {
                    worst.add(sign * slope, spread);
                }
            });
            Linear rise = worst.build();
            if (Double.isFinite(bound) && rise.size() > 0) {
                add(problem.addAtMost(rise.plus(sign, terms), bound));
            }
        }
    }

    private void add(IloRange range) {
        problem.rows().add(new Row(range, Label.AUXILIARY));
    }

    @Override
    public void read(Point point) {
        Map<String, double[]> found = new LinkedHashMap<>();
        stores.forEach((name, store) -> found.put(name, store.at(point)));
        levels.accept(found);
    }
}
