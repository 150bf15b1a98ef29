package org.hubsmith.runtime.nonlinear;

import static org.hubsmith.runtime.nonlinear.ElasticProgramme.SIGNS;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hubsmith.runtime.interior.IndefiniteSystem;

/** Newton's equations for the optimality conditions. A constraint's added variables are folded into its diagonal. */
final class KktSystem {
    private static final double LEAST_SHIFT = 1e-9;
    private static final double FIRST_SHIFT = 1e-4;
    private static final double LARGEST_SHIFT = 1e20;

    private final ElasticProgramme programme;
    private final IndefiniteSystem system;
    private final double[][] jacobian;
    private final double[] entries;
    private double[] curvatures;

    /** What is added to the Hessian's diagonal, and the last such amount that the inertia called for. */
    private double shift;

    private double neededShift;

    KktSystem(ElasticProgramme programme) {
        this.programme = programme;
        IntStream.Builder rows = IntStream.builder();
        IntStream.Builder columns = IntStream.builder();
        for (int row = 0; row < programme.rows(); row++) {
            int[] places = programme.constraint(row).places();
            for (int place : places) {
                rows.add(programme.own() + row);
                columns.add(place);
            }
            for (int i = 0; i < programme.constraint(row).curved(); i++) {
                for (int j = 0; j <= i; j++) {
                    rows.add(places[i]);
                    columns.add(places[j]);
                }
            }
        }
        int[] rowOfEntry = rows.build().toArray();
        system = new IndefiniteSystem(
                programme.own() + programme.rows(),
                programme.own(),
                rowOfEntry,
                columns.build().toArray());
        jacobian = new double[programme.rows()][];
        entries = new double[rowOfEntry.length];
    }

    /** Takes the Jacobian and the Lagrangian's Hessian at an iterate. */
    void linearise(Iterate iterate) {
        int next = 0;
        for (int row = 0; row < jacobian.length; row++) {
            jacobian[row] = programme.constraint(row).gradient(iterate.x());
            System.arraycopy(jacobian[row], 0, entries, next, jacobian[row].length);
            next = programme
                    .constraint(row)
                    .writeHessian(iterate.x(), iterate.multipliers()[row], entries, next + jacobian[row].length);
        }
        curvatures = iterate.curvatures();
    }

    /** Jᵀ·multipliers. */
    double[] forces(double[] multipliers) {
        double[] forces = new double[programme.size()];
        for (int row = 0; row < jacobian.length; row++) {
            int[] places = programme.constraint(row).places();
            for (int i = 0; i < places.length; i++) {
                forces[places[i]] += jacobian[row][i] * multipliers[row];
            }
            for (int i = 0; i < SIGNS.length; i++) {
                forces[programme.activity(row) + i] = SIGNS[i] * multipliers[row];
            }
        }
        return forces;
    }

    /** Shifts the Hessian until the step leads towards a minimum, not a saddle; false if no shift does. */
    boolean factor() {
        if (factorWith(LEAST_SHIFT)) {
            return true;
        }
        double growth = neededShift == 0 ? 100 : 8;
        double first = neededShift == 0 ? FIRST_SHIFT : Math.max(100 * LEAST_SHIFT, neededShift / 3);
        for (double tried = first; tried < LARGEST_SHIFT; tried *= growth) {
            if (factorWith(tried)) {
                neededShift = tried;
                return true;
            }
        }
        return false;
    }

    private boolean factorWith(double newShift) {
        shift = newShift;
        double[] diagonal = new double[programme.own() + programme.rows()];
        for (int variable = 0; variable < programme.own(); variable++) {
            diagonal[variable] = curvatures[variable] + shift;
        }
        for (int row = 0; row < programme.rows(); row++) {
            for (int i = 0; i < SIGNS.length; i++) {
                diagonal[programme.own() + row] -= inverseCurvature(programme.activity(row) + i);
            }
        }
        return system.factor(entries, diagonal);
    }

    private double inverseCurvature(int added) {
        return programme.isFixed(added) ? 0 : 1 / (curvatures[added] + shift);
    }

    /** The step that takes the Lagrangian's gradient and the equations' residuals to zero. */
    Step solve(double[] gradient, double[] residuals) {
        int own = programme.own();
        double[] side = new double[own + residuals.length];
        for (int variable = 0; variable < own; variable++) {
            side[variable] = -gradient[variable];
        }
        for (int row = 0; row < residuals.length; row++) {
            side[own + row] = -residuals[row];
            for (int i = 0; i < SIGNS.length; i++) {
                int added = programme.activity(row) + i;
                side[own + row] += SIGNS[i] * gradient[added] * inverseCurvature(added);
            }
        }
        double[] solution = system.solve(side);
        double[] x = Arrays.copyOf(solution, programme.size());
        for (int row = 0; row < residuals.length; row++) {
            for (int i = 0; i < SIGNS.length; i++) {
                int added = programme.activity(row) + i;
                x[added] = -(gradient[added] + SIGNS[i] * solution[own + row]) * inverseCurvature(added);
            }
        }
        return new Step(x, Arrays.copyOfRange(solution, own, solution.length));
    }
}
