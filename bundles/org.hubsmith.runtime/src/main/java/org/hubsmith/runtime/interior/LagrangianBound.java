package org.hubsmith.runtime.interior;

import java.util.List;
import org.hubsmith.runtime.interior.ScenarioMatrix.SparseRow;

/**
 * The least of the Lagrangian over the columns' ranges. That is a bound for any multipliers of the rows, so it also holds
 * far from the optimum, where the dual objective does not. It is −∞ if the multipliers reward a column without limit.
 */
final class LagrangianBound {
    /** A reduced cost this small counts as zero, as it does in a solver. */
    private static final double TOLERANCE = 1e-7;

    private final Barriers shared;
    private final double[] sharedCosts;
    private double sum;

    LagrangianBound(Barriers shared) {
        this.shared = shared;
        sharedCosts = new double[shared.size()];
    }

    /** The costs are those of the scenario's own columns, and then of the shared ones. */
    void addScenario(double constant, double[] costs, List<SparseRow> rows, double[] duals, Barriers own) {
        double[] reducedCosts = costs.clone();
        sum += constant;
        for (int i = 0; i < rows.size(); i++) {
            SparseRow row = rows.get(i);
            double limit = duals[i] > 0 ? row.lower() : row.upper();
            if (Double.isFinite(limit)) {
                sum += duals[i] * (limit - row.offset());
                row.addTo(reducedCosts, -duals[i]);
            }
        }
        sum += own.least(reducedCosts, TOLERANCE);
        for (int i = 0; i < sharedCosts.length; i++) {
            sharedCosts[i] += reducedCosts[own.size() + i];
        }
    }

    double value() {
        double bound = sum + shared.least(sharedCosts, TOLERANCE);
        return Double.isNaN(bound) ? Double.NEGATIVE_INFINITY : bound;
    }
}
