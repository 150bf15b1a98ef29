package org.hubsmith.runtime.data;

import java.util.List;

/**
 * An uncertainty set that operation adapts to, in one scenario. Its value is nominal + deviation·z in each step, with
 * |z| ≤ 1 and Σ|z| ≤ budget.
 *
 * @param rise how the tables change at z = 1; empty if a rise can do no harm
 * @param fall the same at z = −1
 */
public record MovingSet(
        String name,
        String unit,
        double budget,
        double[] nominal,
        double[] deviation,
        List<Slope> rise,
        List<Slope> fall) {

    /** What is added to a column of one row in each step, when the set moves by its whole deviation in that step. */
    public record Slope(String table, int row, String column, double[] change) {}

    public int steps() {
        return nominal.length;
    }

    public List<Slope> slopes(double share) {
        return share > 0 ? rise : fall;
    }

    /** Whether a move in a step and a direction changes anything. */
    public boolean moves(int step, double share) {
        return slopes(share).stream().anyMatch(slope -> slope.change()[step] != 0);
    }

    public double valueAt(int step, double share) {
        return nominal[step] + share * deviation[step];
    }
}
