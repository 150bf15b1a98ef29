package org.hubsmith.runtime.study;

import ilog.concert.IloException;
import java.util.ArrayList;
import java.util.List;
import org.hubsmith.runtime.data.Settings;
import org.hubsmith.runtime.problem.Attempt;
import org.hubsmith.runtime.problem.Linear;
import org.hubsmith.runtime.problem.Point;
import org.hubsmith.runtime.solve.Margins;
import org.hubsmith.runtime.solve.Optimiser;

/**
 * Chooses among equally good solutions. Otherwise the solver would return any of them: a study of least loss might shed
 * load for no reason.
 */
final class TieBreaks {
    /** How much each secondary objective counts beside the one before it. */
    private static final double NEXT_WEIGHT = 1e-3;

    private TieBreaks() {}

    static Attempt apply(Assembly assembly, Optimiser optimiser, Linear objective, Attempt found) throws IloException {
        Task task = assembly.task();
        if (task.settings().isSimulation() || assembly.problem().budget().isSpent()) {
            return found;
        }
        List<Linear> secondary = secondaryObjectives(assembly, found.point());
        if (secondary.isEmpty()) {
            return found;
        }
        Linear.Builder blend = new Linear.Builder();
        double weight = sizeAt(secondary.get(0), found.point());
        for (Linear next : secondary) {
            blend.add(weight / sizeAt(next, found.point()), next);
            weight *= NEXT_WEIGHT;
        }
        boolean isMoney =
                List.of(Settings.COST, Settings.PROFIT, Settings.LEADER_PROFIT).contains(task.firstGoal());
        return optimiser.breakTie(objective, found, blend.build(), isMoney);
    }

    /** In the order in which they count. */
    private static List<Linear> secondaryObjectives(Assembly assembly, Point point) throws IloException {
        Task task = assembly.task();
        Settings settings = task.settings();
        List<Linear> secondary = new ArrayList<>();
        boolean forecastHasNoWeight =
                settings.weighting() == Settings.Weighting.PROBABILITIES && assembly.weight(0) == 0;
        if (forecastHasNoWeight) {
            secondary.add(assembly.objectiveIn(assembly.blocks().get(0), task.firstGoal())
                    .outcome());
        }
        boolean onlyTailCounts = task.futures().size() > 1
                && settings.risk() != null
                && settings.risk().weight() == 1;
        if (onlyTailCounts) {
            secondary.add(assembly.mean(task.firstGoal()));
        }
        if (!task.aim().containsKey(Settings.COST)) {
            Linear cost = assembly.meanCost();
            if (cost.plus(-1, assembly.meanOfAim()).merged().largestCoefficient() > 1e-12) {
                secondary.add(cost);
            }
        }
        Linear nearLimits = settings.exactPhysics() ? Linear.ZERO : Margins.intrusion(assembly.problem(), point);
        if (nearLimits.size() > 0) {
            secondary.add(nearLimits);
        }
        return secondary;
    }

    private static double sizeAt(Linear expression, Point point) {
        return Math.max(1, Math.abs(expression.at(point)));
    }
}
