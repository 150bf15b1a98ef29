package org.hubsmith.highs;

import com.sun.jna.Pointer;
import ilog.concert.IloException;
import java.util.List;
import java.util.Map;
import org.hubsmith.highs.Outcome.End;
import org.hubsmith.highs.Settings.Route;
import org.hubsmith.highs.model.Column;
import org.hubsmith.highs.model.Model;

/** One HiGHS instance that lives as long as its model, so that each solve starts from the last basis. */
public final class HighsInstance implements AutoCloseable {
    private final Model model;
    private final Pointer highs;
    private final Mirror mirror;
    private final Settings settings = new Settings();
    private final Monitor monitor = new Monitor();
    private double negligible = TinyCoefficients.USUAL_LIMIT;
    private Map<Column, Double> start = Map.of();
    private boolean modelHasBasis;
    private boolean highsHasBasis;
    private boolean lowersPenalties = true;
    private int iterations;

    public HighsInstance(Model model) throws IloException {
        HighsApi.load();
        this.model = model;
        highs = HighsApi.create();
        monitor.detach(highs);
        mirror = new Mirror(highs, model);
    }

    public String version() {
        return "HiGHS " + HighsApi.version();
    }

    public Settings settings() {
        return settings;
    }

    public Monitor monitor() {
        return monitor;
    }

    /** Offers a point, which may be partial or infeasible, to the next integer solve. */
    public void startFrom(Map<Column, Double> point) {
        start = point;
    }

    public boolean hasBasis() {
        return modelHasBasis;
    }

    /** Starts the next linear solve from the positions now stored in the model's columns and rows. */
    public void adoptBasis() {
        modelHasBasis = true;
        highsHasBasis = false;
    }

    /** The simplex iterations of the last solve. */
    public int iterations() {
        return iterations;
    }

    public Outcome solve() throws IloException {
        monitor.startClock(settings.get(Settings.Key.TIME_LIMIT));
        iterations = 0;
        if (model.columns().isEmpty()) {
            return Outcome.withoutColumns(model);
        }
        boolean integer = model.hasIntegers();
        boolean warm = integer ? !start.isEmpty() : modelHasBasis;
        Outcome outcome = attempt(integer, Route.USUAL);
        // A solve from a basis has no presolve.
        boolean deniedWithoutPresolve =
                outcome.deniesAnOptimum() && (warm && !integer || settings.get(Settings.Key.PRESOLVE) == 0);
        if (negligible > TinyCoefficients.FINEST_LIMIT && TinyCoefficients.mayMatter(model, outcome)) {
            negligible = TinyCoefficients.FINEST_LIMIT;
            outcome = attemptCold(integer, Route.USUAL);
        } else if (warm && (outcome.failed() || !integer && outcome.deniesAnOptimum())) {
            // A stale basis can mislead the simplex method into a wrong verdict, so a verdict is found afresh.
            outcome = attemptCold(integer, Route.USUAL);
        }
        if (outcome.deniesAnOptimum() && outcome.end() != End.UNBOUNDED && !deniedWithoutPresolve) {
            // Presolve calls some feasible problems infeasible: see HiGHS's issue 2585.
            Outcome confirmed = attemptCold(integer, Route.WITHOUT_PRESOLVE);
            return confirmed.failed() ? outcome : confirmed;
        }
        if (outcome.failed()) {
            Outcome last = attemptCold(integer, Route.OTHER_METHOD);
            return last.failed() && outcome.isFeasible() ? outcome : last;
        }
        return outcome;
    }

    private Outcome attemptCold(boolean integer, Route route) throws IloException {
        mirror.clear();
        modelHasBasis = false;
        return attempt(integer, route);
    }

    private Outcome attempt(boolean integer, Route route) throws IloException {
        if (monitor.aborted()) {
            return Outcome.withoutPoint(End.ABORTED, model);
        }
        Scaling scaling = new Scaling(model, lowersPenalties);
        settings.apply(highs, integer, modelHasBasis, route);
        Settings.set(highs, "mip_abs_gap", settings.get(Settings.Key.ABSOLUTE_GAP) / scaling.objectiveDivisor());
        Settings.set(highs, "simplex_iteration_limit", integer ? Integer.MAX_VALUE : iterationLimit());
        Settings.set(highs, "small_matrix_value", negligible);
        boolean basisIntact = mirror.update(negligible, scaling) && highsHasBasis && modelHasBasis;
        if (integer) {
            // Otherwise HiGHS spends time trying to complete whatever the last solve left behind.
            HighsApi.clearSolver(highs);
            sendStart(scaling);
        } else if (!basisIntact) {
            HighsApi.clearSolver(highs);
            if (modelHasBasis) {
                Basis.send(highs, model);
            }
        }
        run();
        Outcome outcome = scaling.undo(Outcome.read(highs, model, integer, monitor.aborted()));
        iterations += Math.max(0, Outcome.info(highs, "simplex_iteration_count"));
        highsHasBasis = !integer && Outcome.info(highs, "basis_validity") == 1;
        if (highsHasBasis) {
            Basis.fetch(highs, model);
            modelHasBasis = true;
        }
        if (scaling.mayHaveMisled(outcome)) {
            lowersPenalties = false;
            return attempt(integer, route);
        }
        return outcome;
    }

    /** The simplex method can cycle for ever. Far more iterations than a solve needs count as a failure of its route. */
    private int iterationLimit() {
        long size = (long) model.rows().size() + model.columns().size();
        return (int) Math.min(Integer.MAX_VALUE, 1000 + 20 * size);
    }

    private void run() throws IloException {
        HighsApi.zeroAllClocks(highs);
        Settings.set(highs, "time_limit", monitor.secondsLeft());
        monitor.attach(highs);
        StrayOutput.hide();
        try {
            HighsApi.run(highs);
        } finally {
            StrayOutput.restore();
            monitor.detach(highs);
        }
    }

    private void sendStart(Scaling scaling) {
        List<Column> columns = start.keySet().stream().filter(model::contains).toList();
        if (!columns.isEmpty()) {
            int[] indices = columns.stream().mapToInt(Column::index).toArray();
            double[] values = columns.stream()
                    .mapToDouble(column -> Math.max(column.lower(), Math.min(column.upper(), start.get(column)))
                            / scaling.unitOf(column))
                    .toArray();
            // A start is only a hint, so one that HiGHS turns down is no failure.
            HighsApi.setSparseSolution(highs, indices.length, indices, values);
        }
        start = Map.of();
    }

    @Override
    public void close() {
        HighsApi.destroy(highs);
    }
}
