package org.hubsmith.runtime.flow;

import ilog.concert.IloException;
import ilog.concert.IloRange;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.hubsmith.runtime.outcome.Status;
import org.hubsmith.runtime.problem.Attempt;
import org.hubsmith.runtime.problem.Column;
import org.hubsmith.runtime.problem.Label;
import org.hubsmith.runtime.problem.Law;
import org.hubsmith.runtime.problem.Linear;
import org.hubsmith.runtime.problem.Point;
import org.hubsmith.runtime.problem.SolverProblem;
import org.hubsmith.runtime.solve.Optimiser;

/**
 * Solves a simulation by Newton's method. Where the equations leave a choice, as among units that have no setpoint, a
 * linear programme makes it, with each law replaced by its tangent at the last flow.
 */
public final class Simulation {
    public static final String METHOD = "Newton's method";

    private static final int MOST_ROUNDS = 12;

    private final SolverProblem problem;
    private final Linear objective;
    private final Conditions conditions;
    private final Flows flows;
    private final boolean hasChoices;
    private double[] values;
    private Optional<String> failure = Optional.empty();

    /** @param objective what the choices minimise */
    public Simulation(SolverProblem problem, Linear objective) throws IloException {
        this.problem = problem;
        this.objective = objective;
        Set<Column> costly = objective
                .merged()
                .columns()
                .filter(column -> column.lower() < column.upper())
                .collect(Collectors.toSet());
        conditions = new Conditions(problem);
        flows = new Flows(problem, conditions.equations(), costly);
        hasChoices = !costly.isEmpty() || !problem.integers().isEmpty();
        values = flows.flatStart();
    }

    public Attempt solve() throws IloException {
        Point choices = Point.zero();
        for (int round = 0; round < MOST_ROUNDS && !problem.budget().isSpent(); round++) {
            values = flows.flatStart(choices);
            Flows.Result result = flows.solve(values);
            boolean chosen = round > 0 || !hasChoices;
            if (chosen && !result.unsolved().isEmpty()) {
                if (!continueToFullLoad(result.unsolved(), flows.flatStart(choices))) {
                    return Attempt.failed(failure.isPresent() ? Status.INFEASIBLE : Status.STOPPED);
                }
                result = flows.solve(values);
            }
            if (result.unsolved().isEmpty() && (chosen || !result.chose()) && conditions.holdAt(values)) {
                Point point = conditions.pointOf(values);
                return new Attempt(Status.FEASIBLE, point, objective.at(point), Double.NEGATIVE_INFINITY);
            }
            Attempt choice = choose(result.unsolved());
            if (!choice.hasSolution()) {
                return choice;
            }
            choices = choice.point();
        }
        return Attempt.failed(Status.STOPPED);
    }

    /** Says which network has no solution in which step, if that is why the simulation has none. */
    public Optional<String> explain() throws IloException {
        solve();
        return failure;
    }

    /** Replaces the laws by their tangents for good, so that what remains can be explained as a linear problem. */
    public void linearise() throws IloException {
        addTangents(flows.solve(values).unsolved());
        problem.laws().clear();
    }

    private boolean continueToFullLoad(List<Label> unsolved, double[] flat) {
        Set<List<Object>> seen = new HashSet<>();
        for (Label law :
                unsolved.stream().sorted(Comparator.comparingInt(Label::step)).toList()) {
            if (seen.add(List.of(Flows.networkOf(law), law.step()))) {
                problem.columns().stream()
                        .limit(values.length)
                        .filter(column -> column.label().step() == law.step()
                                && Flows.networkOf(column.label()).equals(Flows.networkOf(law)))
                        .forEach(column -> values[column.index()] = flat[column.index()]);
                double share = flows.largestShare(law, values);
                if (share < 1) {
                    failure = Optional.of(describe(law, share))
                            .filter(any -> !problem.budget().isSpent());
                    return false;
                }
            }
        }
        return true;
    }

    private static String describe(Label law, double share) {
        String opening = "Network " + Flows.networkOf(law) + " has no solution in step " + (law.step() + 1);
        if (share == 0) {
            return opening
                    + ", even with almost no load. Check the values that its supplies hold, and whether water would have to run against the direction of a pipe.";
        }
        String percent = BigDecimal.valueOf(100 * share)
                .round(new MathContext(2, RoundingMode.DOWN))
                .toPlainString();
        return opening + ": the load is more than it can carry. It has one with about " + percent
                + " % of that step's loads and setpoints.";
    }

    private Attempt choose(List<Label> unsolved) throws IloException {
        List<Law> laws = List.copyOf(problem.laws());
        IloRange[] tangents = addTangents(unsolved);
        problem.laws().clear();
        Attempt attempt = new Optimiser(problem).minimise(objective);
        problem.laws().addAll(laws);
        problem.remove(tangents);
        return attempt;
    }

    /** A law with no solution has no tangent worth having, and is left out. So is one that only gives a result. */
    private IloRange[] addTangents(List<Label> unsolved) throws IloException {
        Set<Label> leftOut = new HashSet<>(unsolved);
        List<IloRange> tangents = new ArrayList<>();
        for (Equation equation : conditions.equations()) {
            if (equation.isOfNetwork() && !leftOut.contains(equation.label())) {
                tangents.add(problem.addZero(
                        equation.tangent(equation.argumentsAt(values)).linear()));
            }
        }
        return tangents.toArray(IloRange[]::new);
    }
}
