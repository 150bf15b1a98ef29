package org.hubsmith.runtime.study;

import ilog.concert.IloException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hubsmith.runtime.data.Move;
import org.hubsmith.runtime.outcome.Status;
import org.hubsmith.runtime.problem.Attempt;
import org.hubsmith.runtime.problem.Budget;
import org.hubsmith.runtime.problem.SolverCall;
import org.hubsmith.runtime.robust.Corners;
import org.hubsmith.runtime.robust.OperationDual;
import org.hubsmith.runtime.robust.WorstCaseSearch;

/** A scenario of a two-stage robust study, with the corners of its sets that the master holds. */
final class RobustScenario {

    private final Task task;
    private final Future future;
    private final MovingScenario<?> code;
    private final List<List<Move>> cases = new ArrayList<>(List.of(List.of()));
    private Optional<OperationDual> dual = Optional.empty();

    RobustScenario(Task task, Future future, MovingScenario<?> code) {
        this.task = task;
        this.future = future;
        this.code = code;
    }

    String name() {
        return future.name();
    }

    double weight() {
        return future.weight();
    }

    Corners corners() {
        return code.corners();
    }

    /** The forecast comes first. */
    List<List<Move>> cases() {
        return cases;
    }

    /** Tells whether it is new. */
    boolean addCase(List<Move> corner) {
        return !cases.contains(corner) && cases.add(corner);
    }

    Future at(List<Move> corner) {
        return new Future(name(), weight(), code.at(corner));
    }

    /** The scenario at a corner with weight 1, and with a name that says what happens there. */
    Future described(List<Move> corner) {
        return new Future(name() + ", when " + corners().describe(corner), 1, code.at(corner));
    }

    WorstCaseSearch.Result worstCase(Map<String, Double> plan, double enough, SolverCall solver, Budget budget)
            throws IloException {
        if (dual.isEmpty()) {
            dual = OperationDual.read(corners(), code::writeDual, task.settings(), budget);
        }
        return dual.isEmpty()
                ? new WorstCaseSearch.Result(List.of(), Double.NEGATIVE_INFINITY, false)
                : new WorstCaseSearch(dual.get(), plan, corner -> costAt(corner, plan, budget), solver, budget)
                        .from(cases, enough);
    }

    /** The least objective under a plan: infinite if there is no operation, and NaN if that was not found out. */
    double costAt(List<Move> corner, Map<String, Double> plan, Budget budget) throws IloException {
        Task alone = task.with(List.of(at(corner).withWeight(1)), plan);
        Attempt attempt = operate(alone, budget);
        if (attempt.status() == Status.INFEASIBLE && !plan.isEmpty()) {
            attempt = operate(alone.withTolerance(Extensive.PLAN_TOLERANCE), budget);
        }
        boolean known = attempt.status() == Status.OPTIMAL || attempt.status() == Status.INFEASIBLE;
        return known ? attempt.objective() : Double.NaN;
    }

    /** Uses a task's problem with linear operation, in which a store may charge and discharge at once. */
    static <R> R linear(Task task, Budget budget, Assembly.Use<R> use) throws IloException {
        return Assembly.use(task, budget, assembly -> {
            assembly.problem().pairs().clear();
            return use.apply(assembly);
        });
    }

    private static Attempt operate(Task alone, Budget budget) throws IloException {
        return linear(alone, budget.quiet(), assembly -> {
            assembly.problem().solver().relaxIntegers(assembly.problem().integers());
            assembly.problem().minimise(assembly.objectiveOfAim());
            return assembly.problem().solve();
        });
    }
}
