package org.hubsmith.runtime.horizon;

import ilog.concert.IloException;
import ilog.concert.IloNumVar;
import ilog.concert.IloRange;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.hubsmith.runtime.data.LongHorizon;
import org.hubsmith.runtime.data.StepSource;
import org.hubsmith.runtime.problem.Column;
import org.hubsmith.runtime.problem.Label;
import org.hubsmith.runtime.problem.Linear;
import org.hubsmith.runtime.problem.Point;
import org.hubsmith.runtime.problem.Row;
import org.hubsmith.runtime.problem.SolverProblem;

/**
 * The whole horizon's problem with the past fixed and the far future left out. Three rules carry all state:
 *
 * <ul>
 *   <li>A variable of an earlier step has the value that was kept.
 *   <li>A sum over the horizon starts from what the kept steps gave it.
 *   <li>A kept row still limits the variables in it that have no step.
 * </ul>
 *
 * So the single values of the last window are those of the joined schedule.
 */
public final class Window implements Timeline {
    private static final double FIXED = 1e-9;

    private final SolverProblem problem;
    private final Span span;
    private final Past past;
    private final Map<String, LevelTarget> targets;
    private final Consumer<Past> next;

    private final Map<VariableKey, Column[]> stepwise = new LinkedHashMap<>();
    private final Map<VariableKey, Column> singles = new HashMap<>();
    private final Map<Column, VariableKey> openSingles = new HashMap<>();
    private final Map<Column, Double> settled = new HashMap<>();
    private final List<Linear> keptSums = new ArrayList<>();
    private final List<Row> keptRows = new ArrayList<>();
    private final List<Row> openingRows = new ArrayList<>();
    private final List<Limit> keptLimits = new ArrayList<>();
    private final List<IloRange> edgeRows = new ArrayList<>();
    private final Map<Column, Double> heldLevels = new HashMap<>();

    /** The steps from {@code start} up to before {@code end} are solved, and those before {@code keptEnd} kept. */
    public record Span(LongHorizon horizon, int start, int keptEnd, int end) {
        /** The number of edge steps before the window. */
        public int lead() {
            return Math.min(start, horizon.lookBack());
        }

        /** An edge step follows the window, unless the horizon ends with it. */
        public int steps() {
            return lead() + Math.min(end + 1, horizon.steps()) - start;
        }

        int real(int step) {
            return start - lead() + step;
        }
    }

    /** The levels that a plan gives a store before the horizon and at the window's end; NaN leaves one free. */
    public record LevelTarget(double initial, double atEnd) {}

    private record Limit(Linear expression, double lower, double upper) {}

    /** {@code next} gets what a solution leaves to the next window. */
    public Window(SolverProblem problem, Span span, Past past, Map<String, LevelTarget> targets, Consumer<Past> next) {
        this.problem = problem;
        this.span = span;
        this.past = past;
        this.targets = targets;
        this.next = next;
    }

    @Override
    public Optional<List<StepSource>> sources() {
        return Optional.of(IntStream.range(0, span.steps())
                .map(span::real)
                .mapToObj(step -> StepSource.of(step, step >= span.keptEnd()))
                .toList());
    }

    @Override
    public int stepOf(int step) {
        if (step == Label.HORIZON) {
            return step;
        }
        int real = span.real(step);
        return real < span.start() || real >= span.end() ? EDGE : real;
    }

    @Override
    public void addColumn(Label label, int step, Column column) {
        if (step == Label.HORIZON) {
            singles.put(VariableKey.of(label), column);
        } else {
            stepwise.computeIfAbsent(VariableKey.of(label), key -> new Column[span.steps()])[step] = column;
        }
    }

    @Override
    public IloNumVar addEdgeColumn(Label label, int step) throws IloException {
        double value = step < span.lead() ? past.value(VariableKey.of(label), span.lead() - step) : 0;
        Column column = problem.addColumn(value, value);
        addColumn(label, step, column);
        return column.variable();
    }

    @Override
    public void addRow(Row row, int step) {
        if (step != Label.HORIZON && span.real(step) < span.keptEnd()) {
            keptRows.add(row);
        }
        if (step == span.lead()) {
            openingRows.add(row);
        }
    }

    @Override
    public void addEdgeRow(Row row, int step) {
        edgeRows.add(row.range());
    }

    @Override
    public void addLevel(String store, int step, Column level, Column initial, double retention) {
        LevelTarget target = targets.get(store);
        if (target != null && span.real(step) == span.end() - 1) {
            heldLevels.put(initial, target.initial());
            heldLevels.put(level, target.atEnd());
        }
    }

    @Override
    public Linear overHorizon(Linear[] inStep) {
        Linear.Builder kept =
                new Linear.Builder().add(span.start() == 0 ? 0 : past.sums().get(keptSums.size()));
        Linear.Builder rest = new Linear.Builder();
        for (int step = span.lead(); span.real(step) < span.end(); step++) {
            (span.real(step) < span.keptEnd() ? kept : rest).add(1, inStep[step]);
        }
        Linear soFar = kept.build();
        keptSums.add(soFar);
        return rest.add(1, soFar).build();
    }

    @Override
    public void finish() throws IloException {
        if (span.start() > 0 && keptSums.size() != past.sums().size()) {
            throw new IllegalStateException("The code builds other sums over the horizon than in the window before");
        }
        problem.cplex().remove(edgeRows.toArray(IloRange[]::new));
        for (Map.Entry<Column, Double> held : heldLevels.entrySet()) {
            if (!held.getValue().isNaN()) {
                narrow(held.getKey(), new Past.Range(held.getValue(), held.getValue()));
            }
        }
        for (Map.Entry<Map<VariableKey, Double>, Past.Range> limit :
                past.limits().entrySet()) {
            impose(limit.getKey(), limit.getValue());
        }
        singles.forEach((key, column) -> {
            settled.put(column, Double.isFinite(column.lower()) ? column.lower() : 0);
            if (column.upper() - column.lower() > FIXED || heldLevels.containsKey(column)) {
                openSingles.put(column, key);
            }
        });
        // The rows are read before a solution method rewrites any.
        for (Row row : openSingles.isEmpty() ? List.<Row>of() : keptRows) {
            Linear expression = problem.linear(row.range().getExpr()).merged();
            if (IntStream.range(0, expression.size())
                    .mapToObj(expression::column)
                    .anyMatch(openSingles::containsKey)) {
                keptLimits.add(new Limit(expression, row.lower(), row.upper()));
            }
        }
    }

    private void impose(Map<VariableKey, Double> terms, Past.Range range) throws IloException {
        if (terms.size() == 1) {
            narrow(singles.get(terms.keySet().iterator().next()), range);
            return;
        }
        Linear.Builder sum = new Linear.Builder();
        terms.forEach((key, coefficient) -> sum.add(coefficient, singles.get(key)));
        problem.rows().add(new Row(problem.addRange(range.lower(), sum.build(), range.upper()), Label.AUXILIARY));
    }

    private static void narrow(Column column, Past.Range range) throws IloException {
        double lower = column.clamp(range.lower());
        column.setBounds(lower, Math.max(lower, column.clamp(range.upper())));
    }

    @Override
    public double settledPart(Linear objective) {
        double part = objective.constant();
        for (int term = 0; term < objective.size(); term++) {
            part += objective.coefficient(term) * settled.getOrDefault(objective.column(term), 0.0);
        }
        return part;
    }

    @Override
    public void read(Point point) {
        int kept = span.lead() + span.keptEnd() - span.start();
        int first = Math.max(0, kept - span.horizon().lookBack());
        Map<VariableKey, double[]> recent = new HashMap<>();
        stepwise.forEach((key, columns) -> recent.put(
                key,
                IntStream.range(first, kept)
                        .mapToDouble(step -> valueOf(columns[step], point))
                        .toArray()));
        Map<Map<VariableKey, Double>, Past.Range> limits = new LinkedHashMap<>(past.limits());
        keptLimits.forEach(limit -> project(limit, point, limits));
        next.accept(new Past(recent, keptSums.stream().map(sum -> sum.at(point)).toList(), limits));
    }

    private static double valueOf(Column column, Point point) {
        if (column == null) {
            return 0;
        }
        return column.isInteger() ? Math.rint(point.value(column)) : point.value(column);
    }

    /** Fixes all but the row's single variables. It is scaled so that rows on the same variables merge into one. */
    private void project(Limit limit, Point point, Map<Map<VariableKey, Double>, Past.Range> limits) {
        Linear row = limit.expression();
        Map<VariableKey, Double> terms = new LinkedHashMap<>();
        double scale = 0;
        double open = 0;
        for (int term = 0; term < row.size(); term++) {
            VariableKey key = openSingles.get(row.column(term));
            if (key != null && row.coefficient(term) != 0) {
                scale = scale == 0 ? row.coefficient(term) : scale;
                terms.put(key, row.coefficient(term) / scale);
                open += row.coefficient(term) * point.value(row.column(term));
            }
        }
        if (!terms.isEmpty()) {
            double rest = row.at(point) - open;
            // The solution keeps the row only within a tolerance, and must stay allowed.
            double one = Math.min(limit.lower() - rest, open) / scale;
            double other = Math.max(limit.upper() - rest, open) / scale;
            limits.merge(terms, new Past.Range(Math.min(one, other), Math.max(one, other)), Past.Range::within);
        }
    }

    /** The variables of the step before the window that its equations read, like {@code Works.Battery.level}. */
    public Set<String> inherited() throws IloException {
        Map<Column, VariableKey> last = new HashMap<>();
        if (span.lead() > 0) {
            stepwise.forEach((key, columns) -> last.put(columns[span.lead() - 1], key));
        }
        Set<String> names = new LinkedHashSet<>();
        for (Row row : openingRows) {
            Linear expression = problem.linear(row.range().getExpr());
            IntStream.range(0, expression.size())
                    .mapToObj(term -> last.get(expression.column(term)))
                    .filter(key -> key != null)
                    .forEach(key -> names.add(key.element() + "." + key.family()));
        }
        return names;
    }
}
