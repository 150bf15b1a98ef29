package org.hubsmith.runtime.study;

import ilog.concert.IloException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hubsmith.runtime.curve.LineLoss;
import org.hubsmith.runtime.data.Settings;
import org.hubsmith.runtime.interior.InteriorPoint;
import org.hubsmith.runtime.level.Follower;
import org.hubsmith.runtime.level.FollowerProgram;
import org.hubsmith.runtime.outcome.Status;
import org.hubsmith.runtime.problem.Budget;
import org.hubsmith.runtime.problem.Law;
import org.hubsmith.runtime.problem.Linear;
import org.hubsmith.runtime.problem.Parallel;
import org.hubsmith.runtime.problem.Point;
import org.hubsmith.runtime.problem.SolverProblem;
import org.hubsmith.runtime.solve.Optimiser;
import org.hubsmith.runtime.tightening.BoundTightening;

/** A task's relaxation, with each scenario in a problem of its own. */
final class SplitRelaxation implements AutoCloseable {

    /** In MW. */
    private static final double INVENTED_LOSS = 1e-3;

    /** In typical costs, one for each time that the plan is chosen again. */
    private static final double[] INVENTED_LOSS_PRICES = {30, 1000};

    /** In typical costs: enough to keep the losses of a scenario without weight true, too little to steer the plan. */
    private static final double TOKEN_PRICE = 0.03;

    /** Thin hulls make the method's last digits slow, and beside a wide gap those do not matter. */
    private static final double TIGHTER_GAP = 1e-2;

    /** For all scenarios together: about half a minute. */
    private static final long TIGHTENING_WORK = 3_000_000_000L;

    private final Task task;
    private final Budget budget;
    private final List<Assembly> opened = new CopyOnWriteArrayList<>();
    private final List<SolverProblem> problems = new ArrayList<>();
    private final List<Linear> objectives = new ArrayList<>();
    private List<Assembly> assemblies = List.of();

    SplitRelaxation(Task task, Budget budget) {
        this.task = task;
        this.budget = budget;
    }

    /** Optimal if it is ready to be solved, and else the follower's own status. */
    Status build() throws IloException {
        int count = task.futures().size();
        assemblies = Parallel.map(count, budget.threads(), this::open);
        List<Linear> followerCosts = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double weight = writesWeights() ? 1 : task.futures().get(i).weight();
            problems.add(assemblies.get(i).problem());
            objectives.add(assemblies.get(i).objectiveOfAim().times(weight).merged());
            followerCosts.add(assemblies.get(i).followerCost().times(weight));
        }
        return task.settings().follower() == null
                ? Status.OPTIMAL
                : task.solves()
                        .makeOptimal(new Follower(
                                FollowerProgram.across(problems, followerCosts),
                                assemblies.stream().map(Assembly::conditions).toList(),
                                budget));
    }

    /** The shares of stationarity add up over the scenarios only if each is written with its own weight. */
    private boolean writesWeights() {
        return task.settings().follower() == Settings.Follower.KKT;
    }

    private Assembly open(int scenario) throws IloException {
        budget.report("building scenario %d of %d", scenario + 1, task.futures().size());
        Assembly assembly = Assembly.open(
                writesWeights()
                        ? task.with(List.of(task.futures().get(scenario)), task.fixed())
                        : Separately.alone(task, scenario),
                budget.quiet());
        opened.add(assembly);
        assembly.problem().simplifyLaws();
        return assembly;
    }

    /** If the time runs out, this is where the method has got to. Empty if it does not converge. */
    Optional<InteriorPoint.Optimum> solve() throws IloException {
        InteriorPoint method = new InteriorPoint(problems, objectives, budget);
        return method.solve().or(() -> budget.isSpent() ? Optional.of(method.soFar()) : Optional.empty());
    }

    /**
     * Frees the scenarios of CVaR's threshold. Each then minimises its own loss, which also minimises any measure of risk
     * under that plan.
     */
    InteriorPoint.Optimum withoutThresholds(InteriorPoint.Optimum optimum) {
        Set<String> thresholds = assemblies.get(0).blocks().get(0).model().thresholds();
        if (thresholds.isEmpty()) {
            return optimum;
        }
        Map<String, Double> shared = new LinkedHashMap<>(optimum.shared());
        Map<String, Double> rounded = new LinkedHashMap<>(optimum.rounded());
        shared.keySet().removeAll(thresholds);
        rounded.keySet().removeAll(thresholds);
        for (int i = 0; i < assemblies.size(); i++) {
            assemblies.get(i).blocks().get(0).model().normalise(optimum.points().get(i));
        }
        return new InteriorPoint.Optimum(shared, rounded, optimum.points(), optimum.bound());
    }

    /** Whether one problem could prove what this relaxation leaves open: only binaries are relaxed, and no physics. */
    boolean isLinear() {
        return problems.stream().allMatch(problem -> problem.laws().isEmpty());
    }

    /**
     * Chooses the plan again while a scenario is rid of energy through losses that no line would have. The result gives no
     * bound.
     */
    InteriorPoint.Optimum withoutInventedLosses(InteriorPoint.Optimum first) throws IloException {
        InteriorPoint.Optimum optimum = first;
        IntPredicate paysForLosses = this::hasWeight;
        for (double price : INVENTED_LOSS_PRICES) {
            if (inventingScenarios(optimum, paysForLosses).length == 0 || budget.isSpent()) {
                break;
            }
            Optional<InteriorPoint.Optimum> priced = solveWithPriceOnLosses(optimum, paysForLosses, price);
            if (priced.isPresent()) {
                optimum = priced.get();
                paysForLosses = scenario -> true;
            }
        }
        return optimum;
    }

    private boolean hasWeight(int scenario) {
        return task.futures().get(scenario).weight() > 0;
    }

    /** Where losses cost nothing they are arbitrary, so only a scenario that pays for them is known to need them. */
    private int[] inventingScenarios(InteriorPoint.Optimum optimum, IntPredicate paysForLosses) {
        return IntStream.range(0, problems.size())
                .filter(paysForLosses)
                .filter(i -> problems.get(i).laws().stream()
                        .anyMatch(law -> law.curve() instanceof LineLoss
                                && law.mismatch(optimum.points().get(i)) > INVENTED_LOSS))
                .toArray();
    }

    /** The bound once the scenarios that invent losses have narrower ranges. The problems keep those. */
    double tighterBound(InteriorPoint.Optimum optimum) throws IloException {
        int[] inventing = inventingScenarios(optimum, this::hasWeight);
        if (inventing.length == 0) {
            return optimum.bound();
        }
        budget.report("narrowing the ranges of flows in %d scenarios", inventing.length);
        Parallel.map(inventing.length, budget.threads(), i -> {
            BoundTightening tightening =
                    new BoundTightening(problems.get(inventing[i]), TIGHTENING_WORK / inventing.length);
            tightening.narrowWhereBroken(optimum.points().get(inventing[i]));
            tightening.impose();
            return tightening;
        });
        InteriorPoint method = new InteriorPoint(
                problems, objectives, budget.during("on narrower ranges").withGap(Math.max(budget.gap(), TIGHTER_GAP)));
        return Math.max(optimum.bound(), method.solve().orElseGet(method::soFar).bound());
    }

    /**
     * Puts a price on each loss above its tangent at an optimum. That also prices true losses, most of all where the
     * tangent is at no flow, so only the losses that a scenario has paid to invent get the high price.
     */
    private Optional<InteriorPoint.Optimum> solveWithPriceOnLosses(
            InteriorPoint.Optimum optimum, IntPredicate paysForLosses, double price) throws IloException {
        double typical = objectives.stream()
                .mapToDouble(Linear::typicalCoefficient)
                .max()
                .orElse(1);
        List<Linear> penalised = new ArrayList<>();
        for (int i = 0; i < problems.size(); i++) {
            Linear.Builder objective = new Linear.Builder().add(1, objectives.get(i));
            Point point = optimum.points().get(i);
            double lowPrice = hasWeight(i) ? 1 : TOKEN_PRICE;
            for (Law law : problems.get(i).laws()) {
                if (law.curve() instanceof LineLoss) {
                    double[] x = law.curve()
                            .firstGuess(law.argumentsAt(point), law.value().at(point));
                    boolean invented = paysForLosses.test(i) && law.mismatch(point) > INVENTED_LOSS / 10;
                    objective.add(
                            typical * (invented ? price : lowPrice),
                            law.above(law.curve().tangent(x)));
                }
            }
            penalised.add(objective.build().merged());
        }
        return new InteriorPoint(problems, penalised, budget.during("without invented losses")).solve();
    }

    /** The first scenario that has no solution under any plan of its own, which settles the matter. */
    OptionalInt hopelessScenario() throws IloException {
        for (int i = 0; i < problems.size() && !budget.isSpent(); i++) {
            problems.get(i).minimise(Linear.ZERO);
            if (new Optimiser(problems.get(i)).continuous().status() == Status.INFEASIBLE) {
                return OptionalInt.of(i);
            }
        }
        return OptionalInt.empty();
    }

    @Override
    public void close() {
        opened.forEach(Assembly::close);
    }
}
