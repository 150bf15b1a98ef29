package org.hubsmith.runtime.solve;

import ilog.concert.IloException;
import ilog.concert.IloNumVar;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.hubsmith.runtime.outcome.Status;
import org.hubsmith.runtime.problem.Attempt;
import org.hubsmith.runtime.problem.Column;
import org.hubsmith.runtime.problem.Label;
import org.hubsmith.runtime.problem.Pair;
import org.hubsmith.runtime.problem.Point;
import org.hubsmith.runtime.problem.SolverProblem;

/**
 * Solves a long linear horizon with on/off states or exclusive pairs from its relaxation. Choices that are far apart in
 * time hardly affect each other, so each round makes many at once, and the simplex method mends the rest from its last
 * basis. The solver searches only if that solution is not within the gap of the relaxation's bound.
 */
final class Rounding {
    private static final int MOST_CUT_ROUNDS = 5;
    private static final int MOST_ROUNDS = 60;
    private static final double WHOLE = 1e-6;

    /** An element's choices in one round are at least this many steps apart; further after a round that fails. */
    private static final int FIRST_SPACING = 6;

    private static final int WIDEST_SPACING = 400;

    private final SolverProblem problem;
    private final Relaxation relaxation;
    private final Choices choices;
    private final List<Choice> made = new ArrayList<>();

    /**
     * A column to hold at a value.
     *
     * @param doubt from 0, where the relaxation has as good as chosen it, to 0.5
     * @param pair the one that it is a side of
     */
    private record Choice(Label label, Column column, double value, double doubt, Optional<Pair> pair) {}

    Rounding(SolverProblem problem, Relaxation relaxation, Choices choices) {
        this.problem = problem;
        this.relaxation = relaxation;
        this.choices = choices;
    }

    /** Whether the problem is wholly linear, with no bound that has yet to be derived. */
    boolean applies() throws IloException {
        return problem.laws().isEmpty()
                && problem.circles().isEmpty()
                && problem.pairs().stream().allMatch(pair -> pair.isBounded() && pair.label() != Label.AUXILIARY)
                && !choices.bigMs().anyLarge();
    }

    Attempt solve() throws IloException {
        problem.solver().relaxIntegers(problem.integers());
        Attempt relaxed = problem.solve();
        if (relaxed.status() != Status.OPTIMAL) {
            problem.solver().restoreIntegers();
            return relaxed.status() == Status.INFEASIBLE ? relaxed : relaxation.solve();
        }
        if (problem.integers().isEmpty() && openChoices(relaxed.point()).isEmpty()) {
            return relaxed;
        }
        PairHulls hulls = new PairHulls(problem);
        for (int round = 0; round < MOST_CUT_ROUNDS && hulls.cutOff(relaxed.point()); round++) {
            Attempt tighter = problem.solve();
            relaxed = tighter.status() == Status.OPTIMAL ? tighter : relaxed;
        }
        Attempt rounded = round(relaxed, hulls.pairsCut());
        if (rounded.status() == Status.OPTIMAL) {
            return rounded;
        }
        if (rounded.hasSolution()) {
            problem.cplex()
                    .addMIPStart(
                            problem.columns().stream().map(Column::variable).toArray(IloNumVar[]::new),
                            problem.columns().stream()
                                    .mapToDouble(rounded.point()::value)
                                    .toArray());
        }
        return relaxation.searchIntegers(rounded, relaxed.bound());
    }

    /** Sizes stay where the relaxation has them, which makes each solve quicker, unless that misses the gap. */
    private Attempt round(Attempt relaxed, Set<Pair> cut) throws IloException {
        List<Column> sizes = problem.integers().isEmpty()
                ? problem.shared().values().stream()
                        .filter(column -> column.label().step() == Label.HORIZON)
                        .toList()
                : List.of();
        for (Column size : sizes) {
            size.hold(relaxed.point().value(size), relaxed.point().value(size));
        }
        Point point = dive(relaxed.point());
        problem.solver().restoreIntegers();
        Set<Pair> misbehaving = new LinkedHashSet<>(cut);
        made.forEach(choice -> choice.pair().ifPresent(misbehaving::add));
        choices.addBinaries(misbehaving, point);
        Attempt rounded = settled(Attempt.failed(Status.STOPPED), point, relaxed.bound());
        for (Column size : sizes) {
            size.release();
        }
        if (rounded.status() != Status.OPTIMAL && !sizes.isEmpty()) {
            rounded = settled(rounded, point, relaxed.bound());
        }
        release(made);
        return rounded;
    }

    private Attempt settled(Attempt best, Point point, double bound) throws IloException {
        return best.orBetter(relaxation.settle(point)).judged(bound, problem.budget());
    }

    /** The last point that was reached, which leaves no choice open unless the dive has failed. */
    private Point dive(Point relaxed) throws IloException {
        Point point = relaxed;
        int spacing = FIRST_SPACING;
        for (int round = 1;
                round <= MOST_ROUNDS
                        && spacing <= WIDEST_SPACING
                        && !problem.budget().isSpent();
                round++) {
            List<Choice> chosen = spaced(openChoices(point), spacing);
            if (chosen.isEmpty()) {
                break;
            }
            problem.budget().report("rounding the relaxation, round %d", round);
            for (Choice choice : chosen) {
                choice.column().hold(choice.value(), choice.value());
            }
            Attempt attempt = problem.solve();
            if (attempt.hasSolution()) {
                point = attempt.point();
                made.addAll(chosen);
            } else {
                release(chosen);
                spacing *= 4;
            }
        }
        return point;
    }

    /** The plainest come first. */
    private List<Choice> openChoices(Point point) {
        List<Choice> open = new ArrayList<>();
        for (Column integer : problem.integers()) {
            double nearest = Math.rint(point.value(integer));
            double doubt = Math.abs(point.value(integer) - nearest);
            if (doubt > WHOLE) {
                open.add(new Choice(integer.label(), integer, nearest, doubt, Optional.empty()));
            }
        }
        for (Pair pair : problem.pairs()) {
            if (pair.overlap(point) > Choices.OVERLAP) {
                double doubt = pair.overlap(point) / (point.value(pair.first()) + point.value(pair.second()));
                open.add(new Choice(pair.label(), pair.smaller(point), 0, doubt, Optional.of(pair)));
            }
        }
        open.sort(Comparator.comparingDouble(Choice::doubt));
        return open;
    }

    private static List<Choice> spaced(List<Choice> open, int spacing) {
        Map<String, NavigableSet<Integer>> stepsByElement = new HashMap<>();
        List<Choice> chosen = new ArrayList<>();
        for (Choice choice : open) {
            int step = choice.label().step();
            NavigableSet<Integer> steps =
                    stepsByElement.computeIfAbsent(choice.label().element().name(), any -> new TreeSet<>());
            if (steps.subSet(step - spacing, false, step + spacing, false).isEmpty()) {
                steps.add(step);
                chosen.add(choice);
            }
        }
        return chosen;
    }

    private static void release(List<Choice> held) throws IloException {
        for (Choice choice : held) {
            choice.column().release();
        }
    }
}
