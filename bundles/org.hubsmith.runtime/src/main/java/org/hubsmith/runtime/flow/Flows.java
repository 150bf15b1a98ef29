package org.hubsmith.runtime.flow;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hubsmith.runtime.problem.Budget;
import org.hubsmith.runtime.problem.Column;
import org.hubsmith.runtime.problem.Label;
import org.hubsmith.runtime.problem.Point;
import org.hubsmith.runtime.problem.SolverProblem;
import org.hubsmith.runtime.problem.Tier;

/** Calculates all values from those that are given or chosen. */
final class Flows {
    /** The share of the load that can be served is found to within this share of itself. */
    private static final double SHARE_PRECISION = 0.005;

    private static final double LEAST_SHARE = 1e-6;
    private static final int MOST_RESTARTS = 4;

    private final List<Column> columns;
    private final List<Equation> equations;
    private final Set<Column> costly;
    private final Set<Column> ofLaws = new HashSet<>();
    private final Budget budget;

    /**
     * @param unsolved the laws of networks for which no solution was found
     * @param chose whether a costly column moved where others could have
     */
    record Result(List<Label> unsolved, boolean chose) {}

    /** @param costly the columns that move only where the equations leave no other way */
    Flows(SolverProblem problem, List<Equation> equations, Set<Column> costly) {
        this.columns = List.copyOf(problem.columns());
        this.equations = equations;
        this.costly = costly;
        this.budget = problem.budget();
        for (Equation equation : equations) {
            if (equation.isOfNetwork()) {
                ofLaws.addAll(equation.columns());
            } else if (equation.law().isPresent()) {
                equation.linear().columns().forEach(ofLaws::add);
            }
        }
    }

    /** Nothing flows, voltages are nominal, and all else is as near to 0 as it may be. */
    double[] flatStart() {
        return flatStart(Point.zero());
    }

    /** The same, with the values outside the networks' laws taken from a point. */
    double[] flatStart(Point choices) {
        double[] values = columns.stream()
                .mapToDouble(column -> column.clamp(ofLaws.contains(column) ? 0 : choices.value(column)))
                .toArray();
        equations.stream()
                .filter(Equation::isOfNetwork)
                .map(equation -> equation.law().orElseThrow())
                .forEach(law -> {
                    double[] start = law.curve().flatStart(law.box());
                    IntStream.range(0, start.length).forEach(i -> values[law.arguments()[i].index()] = start[i]);
                });

        return values;
    }

    Result solve(double[] values) {
        return solve(equations, values, known(column -> false));
    }

    /**
     * Raises the loads and the given outputs of one step together, from next to nothing, each time from the last solution.
     * Returns the largest share of them for which a network's equations were solved, and leaves that solution in the values.
     */
    double largestShare(Label law, double[] values) {
        List<Equation> ofStep = equations.stream()
                .filter(equation -> equation.label().step() == law.step())
                .toList();
        BitSet known = known(column -> column.label().step() != law.step());
        double share = 0;
        double rise = 0.5;
        while (share < 1 && rise > Math.max(LEAST_SHARE, SHARE_PRECISION * share) && !budget.isSpent()) {
            double tried = Math.min(1, share + rise);
            double[] trial = values.clone();
            columns.stream()
                    .filter(column -> column.lower() == column.upper()
                            && column.label().step() == law.step()
                            && isLoad(column.label()))
                    .forEach(column -> trial[column.index()] = tried * column.lower());
            List<Equation> scaled =
                    ofStep.stream().map(equation -> scaled(equation, tried)).toList();
            if (solve(scaled, trial, (BitSet) known.clone()).unsolved().stream()
                    .map(Flows::networkOf)
                    .anyMatch(networkOf(law)::equals)) {
                rise /= 2;
            } else {
                share = tried;
                System.arraycopy(trial, 0, values, 0, values.length);
            }
        }
        return share;
    }

    /** The parts of a network are named {@code Network.part}. */
    static String networkOf(Label law) {
        return law.element().name().split("\\.", 2)[0];
    }

    private BitSet known(Predicate<Column> also) {
        BitSet known = new BitSet();
        columns.stream()
                .filter(column -> column.lower() == column.upper() || column.isInteger() || also.test(column))
                .forEach(column -> known.set(column.index()));
        return known;
    }

    private Result solve(List<Equation> some, double[] values, BitSet known) {
        double[] start = values.clone();
        List<Equation> remaining = Substitution.apply(some, values, known);
        List<Label> unsolved = new ArrayList<>();
        boolean chose = false;
        for (SquareSystem system : SquareSystem.of(
                remaining, known, columns.size(), Comparator.comparingInt(column -> reluctance(column, start)))) {
            if (!solve(system, values, start)) {
                system.unknowns().forEach(column -> values[column.index()] = start[column.index()]);
                system.equations().stream()
                        .filter(Equation::isOfNetwork)
                        .map(Equation::label)
                        .forEach(unsolved::add);
            }
            chose |= system.leavesFreedom() && system.unknowns().stream().anyMatch(costly::contains);
        }
        some.stream()
                .filter(equation -> !equation.isPhysical(values))
                .map(Equation::label)
                .forEach(unsolved::add);
        return new Result(unsolved, chose);
    }

    private boolean solve(SquareSystem system, double[] values, double[] start) {
        DampedNewton newton = new DampedNewton(system, values);
        WaterStart water = new WaterStart(system);
        for (int restarts = 0; ; restarts++) {
            water.fillStreams(values);
            boolean solved = newton.solve(
                    budget,
                    restarts % 2 == 0
                            ? DampedNewton.Shortening.OF_THE_WHOLE_STEP
                            : DampedNewton.Shortening.OF_EACH_ARGUMENT);
            if (solved) {
                WideAngles.narrow(
                        system, values, () -> newton.solve(budget, DampedNewton.Shortening.OF_THE_WHOLE_STEP));
            }
            if (solved || !water.hasFlows() || restarts == MOST_RESTARTS) {
                return solved;
            }
            water.restart(values, start);
        }
    }

    /** Where the equations leave freedom, the columns with the highest reluctance keep their values. */
    private int reluctance(Column column, double[] values) {
        if (ofLaws.contains(column) || Double.isInfinite(column.lower()) && Double.isInfinite(column.upper())) {
            return ofLaws.contains(column) ? 0 : 1;
        }
        boolean atBound = values[column.index()] == column.lower() || values[column.index()] == column.upper();
        return 2 + (atBound ? 2 : 0) + (costly.contains(column) ? 1 : 0);
    }

    private static Equation scaled(Equation equation, double share) {
        return isLoad(equation.label())
                ? new Equation(
                        equation.label(),
                        equation.linear().plus((share - 1) * equation.linear().constant()),
                        equation.law())
                : equation;
    }

    /** The numbers in balances are loads, and those in the limits of devices are given outputs. */
    private static boolean isLoad(Label label) {
        return label.family()
                .limit()
                .filter(limit -> limit.tier() != Tier.SYSTEM)
                .isPresent();
    }
}
