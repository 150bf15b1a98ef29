package org.hubsmith.runtime.study;

import ilog.concert.IloException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import org.hubsmith.runtime.data.Element;
import org.hubsmith.runtime.explain.Elasticity;
import org.hubsmith.runtime.explain.UnboundedQuantities;
import org.hubsmith.runtime.flow.Simulation;
import org.hubsmith.runtime.outcome.Answer;
import org.hubsmith.runtime.outcome.Growth;
import org.hubsmith.runtime.outcome.Shortfall;
import org.hubsmith.runtime.outcome.Status;
import org.hubsmith.runtime.problem.Budget;
import org.hubsmith.runtime.problem.Linear;
import org.hubsmith.runtime.problem.Tier;
import org.hubsmith.runtime.solve.Optimiser;

/** The answer to a task that has no solution. */
final class Explanations {
    /** The amounts need not be the very least. */
    private static final double GAP = 1e-3;

    /** In variables. */
    private static final long LARGE_STUDY = 5000;

    private Explanations() {}

    static Solution added(Solution solution, Task task, Budget budget) throws IloException {
        return solution.exists()
                ? solution
                : Solution.failed(of(solution.status(), task, budget)).by(solution.method());
    }

    static Answer of(Status status, Task task, Budget budget) throws IloException {
        return of(status, task, task.firstGoal(), budget);
    }

    static Answer of(Status status, Task task, String goal, Budget budget) throws IloException {
        return of(status, task, goal, OptionalInt.empty(), budget);
    }

    /** For a task of which one scenario is known to have no solution under any plan. */
    static Answer ofHopeless(int scenario, Task task, Budget budget) throws IloException {
        return of(Status.INFEASIBLE, task, task.firstGoal(), OptionalInt.of(scenario), budget);
    }

    private static Answer of(Status status, Task task, String goal, OptionalInt hopeless, Budget budget)
            throws IloException {
        if (budget.isSpent() || budget.wasCutShort()) {
            String note = status == Status.STOPPED
                    ? "The run ended before it found a solution."
                    : "The run ended before the cause was found.";
            return Answer.without(status, List.of(), List.of(), List.of(note));
        }
        Budget explaining = budget.during("looking for the cause").withGap(GAP);
        Optional<String> noFlow = task.settings().isSimulation()
                ? Assembly.use(
                        task, explaining, assembly -> simulationOf(assembly).explain())
                : Optional.empty();
        if (noFlow.isPresent()) {
            return Answer.without(status, List.of(), List.of(), List.of(noFlow.get()));
        }
        if (status == Status.UNBOUNDED) {
            return unbounded(task, goal, explaining);
        }
        boolean unknown = status == Status.INFEASIBLE && hopeless.isEmpty();
        return shortOf(status, task, unknown ? hopelessScenario(task, explaining) : hopeless, explaining);
    }

    private static Simulation simulationOf(Assembly assembly) throws IloException {
        return new Simulation(assembly.problem(), assembly.objectiveOfAim());
    }

    private static Answer unbounded(Task task, String goal, Budget budget) throws IloException {
        List<Growth> growth = growth(task, budget, assembly -> assembly.objective(goal));
        if (growth.isEmpty() && task.settings().follower() != null) {
            growth = growth(task, budget, Assembly::followerCost);
        }
        return Answer.without(Status.UNBOUNDED, List.of(), growth, List.of());
    }

    /** The value at risk and its like belong to no element, and only follow what does. */
    private static List<Growth> growth(Task task, Budget budget, Function<Assembly, Linear> objective)
            throws IloException {
        return Assembly.use(task, budget, assembly -> {
            assembly.ignoreFollower();
            return UnboundedQuantities.find(assembly.problem(), objective.apply(assembly)).stream()
                    .filter(growth -> !Element.SYSTEM.name().equals(growth.element()))
                    .toList();
        });
    }

    private static Answer shortOf(Status status, Task task, OptionalInt hopeless, Budget budget) throws IloException {
        List<String> notes = new ArrayList<>();
        List<Shortfall> shortfalls = List.of();
        if (hopeless.isPresent()) {
            shortfalls = search(Separately.alone(task, hopeless.getAsInt()), budget, false);
            notes.add("Scenario " + task.futures().get(hopeless.getAsInt()).name()
                    + " has no solution under any plan; others may have none either.");
        } else if (task.settings().follower() != null) {
            shortfalls = search(task, budget, true);
            if (!shortfalls.isEmpty()) {
                notes.add("The networks cannot carry any of the follower's optima.");
            }
        }
        if (shortfalls.isEmpty()) {
            shortfalls = search(task, budget, false);
        }
        if (shortfalls.isEmpty() && budget.wasCutShort()) {
            notes.add("The run ended before the cause was found.");
        } else if (status == Status.STOPPED) {
            notes.add(
                    "No solution of the nonlinear equations was found. The search began at the relaxation's solution and at"
                            + " a flat start, with an interior-point method where the equations are smooth, and with successive linearisation."
                            + " It is local, so there may still be a solution. The relaxation, on narrowed ranges, could not rule one out.");
        } else if (shortfalls.isEmpty() && task.settings().isSimulation()) {
            notes.add("The networks' equations have no solution at this load.");
        } else if (shortfalls.isEmpty() && task.settings().follower() != null) {
            notes.add(
                    "The hubs have no optimum at any decision that the leader may take: check that their profit is bounded.");
        }
        if (!task.settings().exactPhysics()
                && shortfalls.stream().anyMatch(found -> Set.of("degC", "kg/s").contains(found.unit()))) {
            notes.add(
                    "Linear physics fixes the flows of a heat network under flow control at an estimate. If there is one, try physics = exact.");
        }
        return Answer.without(status, shortfalls, List.of(), notes);
    }

    /** In a large study, the first scenario that is infeasible by itself: far quicker to explain than all together. */
    private static OptionalInt hopelessScenario(Task task, Budget budget) throws IloException {
        if (task.futures().size() == 1 || task.settings().variables() < LARGE_STUDY) {
            return OptionalInt.empty();
        }
        for (int i = 0; i < task.futures().size() && !budget.isSpent(); i++) {
            budget.report("scenario %d of %d", i + 1, task.futures().size());
            Task alone = Separately.alone(task, i);
            if (Assembly.use(alone, budget.quiet(), assembly -> {
                        assembly.ignoreFollower();
                        return new Optimiser(assembly.problem()).continuous().status();
                    })
                    == Status.INFEASIBLE) {
                return OptionalInt.of(i);
            }
        }
        return OptionalInt.empty();
    }

    /** Suspects more and more limits, until some of them giving way is enough. */
    private static List<Shortfall> search(Task task, Budget budget, boolean hubsFollow) throws IloException {
        for (Tier tier : Tier.values()) {
            Optional<List<Shortfall>> found = Assembly.use(task, budget, assembly -> {
                if (task.settings().isSimulation()) {
                    simulationOf(assembly).linearise();
                } else if (!hubsFollow) {
                    assembly.ignoreFollower();
                } else if (assembly.imposeFollower() != Status.OPTIMAL) {
                    return Optional.of(List.of());
                }
                Elasticity elasticity = new Elasticity(
                        assembly.problem(),
                        family -> !(hubsFollow && family.isFollower())
                                && family.limit()
                                        .filter(limit -> limit.tier().compareTo(tier) <= 0)
                                        .isPresent());
                return elasticity.cure(new Optimiser(assembly.problem(), Methods::startsInInterior));
            });
            if (found.isPresent()) {
                return found.get();
            }
        }
        return List.of();
    }
}
