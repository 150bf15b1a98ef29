package org.hubsmith.runtime.problem;

import ilog.concert.IloException;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hubsmith.runtime.data.Settings;

/** The blend of mean and conditional value at risk, in Rockafellar and Uryasev's linear form. */
public final class TailRisk {
    private TailRisk() {}

    public static Linear measure(SolverProblem problem, Settings.Risk risk, List<Linear> losses, double[] weights)
            throws IloException {
        if (risk == null) {
            Linear.Builder mean = new Linear.Builder();
            IntStream.range(0, weights.length).forEach(i -> mean.add(weights[i], losses.get(i)));
            return mean.build();
        }
        Column threshold = problem.addFree();
        Linear.Builder measure = new Linear.Builder().add(risk.weight(), threshold);
        for (int i = 0; i < weights.length; i++) {
            Column excess = problem.addNonNegative();
            problem.addAtMost(losses.get(i).plus(-1, threshold).plus(-1, excess), 0);
            measure.add((1 - risk.weight()) * weights[i], losses.get(i))
                    .add(risk.weight() * weights[i] / (1 - risk.alpha()), excess);
        }
        return measure.build();
    }

    /** The measure of known losses; their mean if {@code risk} is null. */
    public static double value(Settings.Risk risk, double[] losses, double[] weights) {
        double mean = IntStream.range(0, losses.length)
                .mapToDouble(i -> weights[i] * losses[i])
                .sum();
        if (risk == null) {
            return mean;
        }
        double left = 1 - risk.alpha();
        double tail = 0;
        for (int i : IntStream.range(0, losses.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -losses[i]))
                .toList()) {
            double share = Math.min(left, weights[i]);
            tail += share * losses[i];
            left -= share;
        }
        return (1 - risk.weight()) * mean + risk.weight() * tail / (1 - risk.alpha());
    }
}
