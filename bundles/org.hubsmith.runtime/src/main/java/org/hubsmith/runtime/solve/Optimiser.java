package org.hubsmith.runtime.solve;

import ilog.concert.IloException;
import ilog.concert.IloRange;
import java.util.Optional;
import java.util.function.Predicate;
import org.hubsmith.runtime.outcome.Status;
import org.hubsmith.runtime.problem.Attempt;
import org.hubsmith.runtime.problem.Budget;
import org.hubsmith.runtime.problem.BudgetedSolver;
import org.hubsmith.runtime.problem.Law;
import org.hubsmith.runtime.problem.Linear;
import org.hubsmith.runtime.problem.Point;
import org.hubsmith.runtime.problem.SolverProblem;

/** Minimises objectives over a finished problem, one after another, keeping what it has learnt. */
public final class Optimiser {
    private static final int MOST_CHOICE_ROUNDS = 3;
    private static final double FEASIBILITY = 1e-8;

    /** Under laws a tie is broken by this much of the second objective, relative to the first. */
    private static final double TIE_WEIGHT = 1e-4;

    private static final double TIE_ROOM = 0.2;
    private static final double EXPORT_ROOM = 1e-4;

    private final SolverProblem problem;
    private final Cuts cuts;
    private final Choices choices;
    private final Relaxation relaxation;
    private final Branching branching;
    private final GapNarrowing gapNarrowing;
    private final Tangents tangents;
    private final InteriorStart interiorStart;
    private final Predicate<SolverProblem> suitsInteriorStart;
    private Start lastStart = Start.PLAIN;

    /** What a minimisation owes to the interior-point method. */
    public enum Start {
        PLAIN,
        RELAXED_IN_INTERIOR,
        SIZES_FROM_INTERIOR,
        INTERIOR_GAVE_UP
    }

    /** One that relaxes the laws by cuts alone. */
    public Optimiser(SolverProblem problem) throws IloException {
        this(problem, any -> false);
    }

    /** {@code suitsInteriorStart} is asked before each search whether to try the interior-point method first. */
    public Optimiser(SolverProblem problem, Predicate<SolverProblem> suitsInteriorStart) throws IloException {
        this.problem = problem;
        this.suitsInteriorStart = suitsInteriorStart;
        cuts = new Cuts(problem);
        choices = new Choices(problem);
        relaxation = new Relaxation(problem, cuts, choices);
        branching = new Branching(problem, relaxation, choices);
        gapNarrowing = new GapNarrowing(problem);
        tangents = new Tangents(problem);
        interiorStart = new InteriorStart(problem, (objective, start, bound, room) -> {
            cuts.cutNear(start);
            return searchLocally(objective, start, bound, room, 0);
        });
        problem.simplifyLaws();
        int integers = problem.integers().size();
        choices.addAuxiliaryBinaries();
        if (problem.integers().size() > integers) {
            // A multiplier's bound is large, and the default tolerance would let it leak past its binary.
            problem.solver().tightenIntegrality(BudgetedSolver.FINEST_TOLERANCE);
        }
        if (!problem.laws().isEmpty()) {
            problem.solver().tightenFeasibility(FEASIBILITY);
        }
    }

    /** Solves the relaxation with the integers relaxed too. */
    public Attempt continuous() throws IloException {
        problem.solver().relaxIntegers(problem.integers());
        return relaxation.cutUntilSettled(false);
    }

    /** Solves the relaxation alone, for the objective that the problem has. */
    public Attempt relaxed() throws IloException {
        return branching.solve();
    }

    public Attempt minimise(Linear objective) throws IloException {
        return minimise(objective, Optional.empty());
    }

    /** With an optimum of the relaxation that is known from elsewhere, the bound is only as good as that. */
    public Attempt minimise(Linear objective, Optional<Point> relaxedOptimum) throws IloException {
        problem.minimise(objective);
        Optional<Attempt> quick = fromInterior(objective, relaxedOptimum);
        lastStart = quick.isPresent() ? Start.RELAXED_IN_INTERIOR : Start.PLAIN;
        if (quick.isPresent()) {
            return quick.get();
        }
        problem.minimise(objective);
        Attempt relaxed = branching.solve();
        if (!relaxed.hasSolution() || problem.laws().isEmpty()) {
            return relaxed.judged(relaxed.bound(), problem.budget());
        }
        Attempt physical = searchLocally(objective, relaxed.point(), relaxed.bound(), 0, MOST_CHOICE_ROUNDS);
        if (relaxedOptimum.isEmpty() || !physical.hasSolution()) {
            physical = gapNarrowing.from(
                    objective,
                    relaxed,
                    physical,
                    branching::solve,
                    (start, bound) -> searchLocally(objective, start, bound, 0, MOST_CHOICE_ROUNDS));
        }
        if (physical.status() == Status.STOPPED && !problem.budget().isSpent()) {
            relaxation.beThorough();
            Attempt tighter = branching.solve();
            if (tighter.status() == Status.INFEASIBLE) {
                return tighter;
            }
            // A loose relaxation may end where the laws have no slope, such as at no flow.
            physical = searchLocally(
                    objective, LocalSearch.flat(problem, relaxed.point()), relaxed.bound(), 1, MOST_CHOICE_ROUNDS);
        }
        return physical.judged(Math.max(physical.bound(), relaxed.bound()), problem.budget());
    }

    /** Like {@link #minimise}, for a long linear problem with a few sizes. */
    public Attempt minimiseFromSizes(Linear objective) throws IloException {
        problem.minimise(objective);
        SizeStart sizes = new SizeStart(problem, relaxation);
        Attempt found = sizes.solve(objective, () -> minimiseByRounding(objective));
        lastStart = sizes.gaveUp() ? Start.INTERIOR_GAVE_UP : Start.SIZES_FROM_INTERIOR;
        return found;
    }

    /** Like {@link #minimise}, for a long linear problem with on/off states or exclusive pairs. */
    public Attempt minimiseByRounding(Linear objective) throws IloException {
        Rounding rounding = new Rounding(problem, relaxation, choices);
        if (!rounding.applies()) {
            return minimise(objective);
        }
        problem.minimise(objective);
        Attempt found = rounding.solve();
        return found.judged(found.bound(), problem.budget());
    }

    private Optional<Attempt> fromInterior(Linear objective, Optional<Point> relaxedOptimum) throws IloException {
        if (!suitsInteriorStart.test(problem)) {
            return Optional.empty();
        }
        if (relaxedOptimum.isPresent()) {
            return interiorStart.from(objective, relaxedOptimum.get(), objective.at(relaxedOptimum.get()));
        }
        Attempt relaxed = interiorStart.relax(objective);
        Optional<Attempt> found = interiorStart.from(objective, relaxed);
        return found.isEmpty()
                ? found
                : Optional.of(gapNarrowing.from(
                        objective,
                        relaxed,
                        found.get(),
                        () -> interiorStart.relax(objective),
                        (start, bound) ->
                                interiorStart.from(objective, start, bound).orElse(found.get())));
    }

    /** How the last minimisation started. */
    public Start lastStart() {
        return lastStart;
    }

    /**
     * Among the solutions that are as good as a found one, one that does best in a second objective; the found one if
     * that fails.
     */
    public Attempt breakTie(Linear first, Attempt found, Linear second, boolean keepIntegers) throws IloException {
        Attempt other = problem.laws().isEmpty()
                ? breakLinearTie(first, found, second, keepIntegers)
                : breakCurvedTie(first, found, second);
        if (!other.hasSolution() || second.at(other.point()) >= second.at(found.point())) {
            return found;
        }
        double value = first.at(other.point());
        Attempt judged = new Attempt(found.status(), other.point().withDualsOf(found.point()), value, found.bound())
                .judged(found.bound(), problem.budget());
        boolean asGood = value - found.objective() <= 10 * problem.budget().precision(value);
        return asGood && (judged.status() == Status.OPTIMAL || found.status() != Status.OPTIMAL) ? judged : found;
    }

    private Attempt breakLinearTie(Linear first, Attempt found, Linear second, boolean keepIntegers)
            throws IloException {
        IloRange asGood = problem.addAtMost(first.merged(), found.objective() + 1e-9 * Math.abs(found.objective()));
        problem.minimise(second);
        Attempt other;
        if (keepIntegers) {
            other = relaxation.settle(found.point());
        } else {
            other = branching.solve();
        }
        problem.remove(asGood);
        return other;
    }

    /** A row that keeps a curved objective at its optimum leaves no room to linearise in, so the two are blended. */
    private Attempt breakCurvedTie(Linear first, Attempt found, Linear second) throws IloException {
        double weight = TIE_WEIGHT
                * Math.max(Math.abs(found.objective()), 1e-2)
                / Math.max(Math.abs(second.at(found.point())), 1);
        Linear blend = first.times(1 / weight).plus(1, second);
        Budget budget = problem.budget();
        problem.solver().setBudget(budget.withGap(Math.min(budget.gap(), 1e-4) / 10));
        try {
            problem.minimise(blend);
            if (found.status() != Status.OPTIMAL) {
                return searchLocally(blend, found.point(), Double.NEGATIVE_INFINITY, TIE_ROOM, 0);
            }
            Optional<Attempt> quick = problem.integers().isEmpty() && suitsInteriorStart.test(problem)
                    ? interiorStart.from(blend, interiorStart.relax(blend))
                    : Optional.empty();
            if (quick.isPresent()) {
                return quick.get();
            }
            Attempt relaxed = relaxation.settle(found.point());
            return relaxed.hasSolution() ? searchLocally(blend, relaxed.point(), relaxed.objective(), 0, 0) : relaxed;
        } finally {
            problem.solver().setBudget(budget);
        }
    }

    private Attempt searchLocally(Linear objective, Point start, double bound, double room, int choiceRounds)
            throws IloException {
        return new LocalSearch(problem, cuts, choices, tangents, objective, bound)
                .from(start, room, choiceRounds)
                .judged(bound, problem.budget());
    }

    /** Replaces the laws by their tangents at a solution, close around it; without a solution the relaxation stays. */
    public void lineariseForExport(Attempt found) throws IloException {
        if (!found.hasSolution()) {
            return;
        }
        choices.fixBranches(found.point());
        cuts.suspendLaws();
        for (Law law : problem.laws()) {
            double[] x = law.argumentsAt(found.point());
            problem.addZero(law.above(law.curve().tangent(x)));
            for (int i = 0; i < x.length; i++) {
                double room = EXPORT_ROOM * (1 + Math.abs(x[i]));
                law.arguments()[i].hold(x[i] - room, x[i] + room);
            }
        }
    }
}
