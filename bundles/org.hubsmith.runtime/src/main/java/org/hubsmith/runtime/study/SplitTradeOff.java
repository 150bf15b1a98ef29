package org.hubsmith.runtime.study;

import ilog.concert.IloException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.hubsmith.runtime.curve.Plane;
import org.hubsmith.runtime.problem.Budget;

/**
 * Weighted sums under decomposition. A cap on a goal would tie the scenarios together, so ties are broken by giving the
 * later goals a weight that is too small to cost more than the gap.
 */
final class SplitTradeOff implements TradeOff {
    /** With its goals' sizes misjudged by more than this factor, a blend breaks ties too weakly or too strongly. */
    private static final double MOST_MISJUDGED = 3;

    private final Task task;
    private final Budget budget;

    /** A guess at how large each goal is: first from the scenario that weighs most, then from the last solution. */
    private double[] sizes;

    SplitTradeOff(Task task, Budget budget) {
        this.task = task;
        this.budget = budget;
    }

    @Override
    public Solution minimise(String name, FrontGrid.Aim aim) throws IloException {
        double[] guessed = blend(aim);
        Solution solution = solve(name, guessed);
        if (!solution.exists() || budget.isSpent()) {
            return solution;
        }
        sizes = sizesIn(solution);
        double[] known = blend(aim);
        boolean misjudged = IntStream.range(0, known.length)
                .anyMatch(goal ->
                        known[goal] > MOST_MISJUDGED * guessed[goal] || guessed[goal] > MOST_MISJUDGED * known[goal]);
        Solution again = misjudged ? solve(name, known) : solution;
        return again.exists() ? again : solution;
    }

    private double[] blend(FrontGrid.Aim aim) throws IloException {
        double[] first = aim.weightsInTurn().get(0);
        double[] blend = first.clone();
        for (double[] later : aim.weightsInTurn().subList(1, aim.weightsInTurn().size())) {
            double share = budget.gap() / 2 * sizeOf(first) / sizeOf(later);
            Arrays.setAll(blend, goal -> blend[goal] + share * later[goal]);
        }
        return blend;
    }

    private Solution solve(String name, double[] blend) throws IloException {
        Map<String, Double> weights = new LinkedHashMap<>();
        IntStream.range(0, blend.length)
                .filter(goal -> blend[goal] > 0)
                .forEach(goal -> weights.put(task.goals().get(goal), blend[goal]));
        Task blended = task.withAim(weights);

        // The bound is on the blend, and so on the first sum among solutions that are no worse in the later ones.
        return Decomposed.solveUnexplained(blended, budget.during(name));
    }

    private double sizeOf(double[] weights) throws IloException {
        if (sizes == null) {
            int likeliest = IntStream.range(0, task.futures().size())
                    .boxed()
                    .max(Comparator.comparingDouble(i -> task.futures().get(i).weight()))
                    .orElseThrow();
            sizes = sizesIn(Extensive.solveUnexplained(Separately.alone(task, likeliest), budget.quiet()));
        }
        return new Plane(0, sizes).at(weights);
    }

    private double[] sizesIn(Solution solution) {
        return IntStream.range(0, task.goals().size())
                .mapToDouble(goal -> solution.exists() ? Math.max(1, Math.abs(solution.minimised(goal))) : 1)
                .toArray();
    }

    @Override
    public void close() {
        sizes = null;
    }
}
