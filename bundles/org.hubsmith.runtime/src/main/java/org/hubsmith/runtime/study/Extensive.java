package org.hubsmith.runtime.study;

import ilog.concert.IloException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hubsmith.runtime.flow.Simulation;
import org.hubsmith.runtime.outcome.LimitValue;
import org.hubsmith.runtime.outcome.Status;
import org.hubsmith.runtime.problem.Attempt;
import org.hubsmith.runtime.problem.Budget;
import org.hubsmith.runtime.problem.Export;
import org.hubsmith.runtime.problem.Linear;
import org.hubsmith.runtime.problem.WarmStart;
import org.hubsmith.runtime.solve.Optimiser;

/** Solves all of a task's scenarios as one problem, which is called the extensive form. */
final class Extensive implements Method {
    static final String NAME = "one problem";

    /** A little more than the solver's tolerance of feasibility. */
    static final double PLAN_TOLERANCE = 3e-7;

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Solution solve(Task task, Budget budget) throws IloException {
        return Explanations.added(solveUnexplained(task, budget), task, budget);
    }

    /**
     * A plan from another solve keeps its constraints only within the solver's tolerance. So if there is no solution
     * with the plan fixed exactly, the task is solved again with the plan free to move by that much.
     */
    static Solution solveUnexplained(Task task, Budget budget) throws IloException {
        Solution solution = solveOnce(task, budget);
        boolean planMayBeTooTight = !solution.exists()
                && solution.status() != Status.UNBOUNDED
                && !task.fixed().isEmpty()
                && !budget.isSpent();
        return planMayBeTooTight ? solveOnce(task.withTolerance(PLAN_TOLERANCE), budget) : solution;
    }

    /** Names the way in which an optimiser found its last solution. */
    static String nameOf(Optimiser optimiser) {
        return NAME
                + switch (optimiser.lastStart()) {
                    case PLAIN -> "";
                    case RELAXED_IN_INTERIOR -> ", relaxed by an interior-point method";
                    case SIZES_FROM_INTERIOR -> ", started from the sizes of an interior-point method";
                    case INTERIOR_GAVE_UP -> ", by the solver alone after the interior-point method gave up";
                };
    }

    private static Solution solveOnce(Task task, Budget budget) throws IloException {
        return Assembly.use(task, budget, assembly -> {
            Status follower = assembly.imposeFollower();
            if (follower != Status.OPTIMAL) {
                return Solution.failed(follower).by(NAME);
            }
            Linear objective = assembly.objectiveOfAim();
            if (task.settings().isSimulation()) {
                return simulate(assembly, objective, budget);
            }
            Optimiser optimiser = new Optimiser(assembly.problem(), Methods::startsInInterior);
            boolean fromSizes =
                    task.fixed().isEmpty() && task.futures().size() == 1 && Methods.startsFromSizes(assembly.problem());
            if (!fromSizes && Methods.startsFromPieces(assembly.problem())) {
                WarmStart.apply(assembly.problem(), objective);
            }
            assembly.problem().solver().readAllDuals(LimitValues.suit(task));
            Attempt attempt = fromSizes
                    ? optimiser.minimiseFromSizes(objective)
                    : Methods.startsByRounding(assembly.problem())
                            ? optimiser.minimiseByRounding(objective)
                            : optimiser.minimise(
                                    objective, task.futures().get(0).hint());
            assembly.problem().solver().readAllDuals(false);
            Map<String, List<LimitValue>> limits = LimitValues.of(assembly.problem(), attempt, task.futures());
            String method = nameOf(optimiser);
            Solution solution = attempt.hasSolution()
                    ? assembly.read(TieBreaks.apply(assembly, optimiser, objective, attempt), objective, method)
                    : Solution.failed(attempt.status()).by(method);
            solution.parts().stream()
                    .map(Solution.Part::scenario)
                    .forEach(one -> one.values().limits().addAll(limits.getOrDefault(one.name(), List.of())));
            export(assembly, optimiser, objective, attempt, budget);
            return solution;
        });
    }

    private static Solution simulate(Assembly assembly, Linear objective, Budget budget) throws IloException {
        Attempt attempt = new Simulation(assembly.problem(), objective).solve();
        Solution solution = attempt.hasSolution()
                ? assembly.read(attempt, objective, Simulation.METHOD)
                : Solution.failed(attempt.status()).by(Simulation.METHOD);
        if (budget.control().overrides().export().isPresent()) {
            export(assembly, new Optimiser(assembly.problem()), objective, attempt, budget);
        }
        return solution;
    }

    private static void export(Assembly assembly, Optimiser optimiser, Linear objective, Attempt attempt, Budget budget)
            throws IloException {
        Optional<Path> file = budget.control().overrides().export();
        if (file.isPresent()) {
            optimiser.lineariseForExport(attempt);
            Export.write(assembly.problem(), objective, assembly.signs()[0], file.get());
        }
    }
}
