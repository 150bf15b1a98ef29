package org.hubsmith.runtime.solve;

import ilog.concert.IloException;
import java.util.List;
import java.util.Optional;
import org.hubsmith.runtime.interior.InteriorPoint;
import org.hubsmith.runtime.outcome.Status;
import org.hubsmith.runtime.problem.Attempt;
import org.hubsmith.runtime.problem.Budget;
import org.hubsmith.runtime.problem.Column;
import org.hubsmith.runtime.problem.Linear;
import org.hubsmith.runtime.problem.Point;
import org.hubsmith.runtime.problem.SolverProblem;

/**
 * Solves a large problem with laws from an interior-point optimum of its relaxation: it rounds the binaries and then
 * makes the laws hold. It gives a physical solution with a true bound, or gives up and leaves the problem to the full
 * search.
 */
final class InteriorStart {

    /** The trust region around an interior point, which is only near its vertex. */
    private static final double INTERIOR_ROOM = 1e-3;

    private static final double WHOLE = 1e-4;

    /** An integer whose fraction in the relaxation is above this is tried rounded up. */
    private static final double[] THRESHOLDS = {0.5, 0.05};

    /** Where the physics alone leaves a gap, rounding may add this share of it, up to this share of the objective. */
    private static final double ROUNDING_SHARE = 0.5;

    private static final double MOST_ROUNDING_LOSS = 1e-3;

    private final SolverProblem problem;
    private final Physical physical;

    /** Makes a point of the relaxation satisfy the laws, with its integers fixed. */
    interface Physical {
        Attempt from(Linear objective, Point start, double bound, double room) throws IloException;
    }

    InteriorStart(SolverProblem problem, Physical physical) {
        this.problem = problem;
        this.physical = physical;
    }

    Optional<Attempt> from(Linear objective, Attempt relaxed) throws IloException {
        return relaxed.hasSolution() ? from(objective, relaxed.point(), relaxed.bound()) : Optional.empty();
    }

    /** The relaxation's optimum, with the integers relaxed too; stopped if the method does not converge. */
    Attempt relax(Linear objective) throws IloException {
        return new InteriorPoint(List.of(problem), List.of(objective.merged()), problem.budget())
                .solve()
                .map(optimum -> new Attempt(
                        Status.OPTIMAL,
                        optimum.points().get(0),
                        objective.at(optimum.points().get(0)),
                        optimum.bound()))
                .orElse(Attempt.failed(Status.STOPPED));
    }

    /** Goes on from an optimum of the relaxation. */
    Optional<Attempt> from(Linear objective, Point relaxed, double bound) throws IloException {
        Budget budget = problem.budget();
        double allowance = budget.allowance(bound);
        Optional<Point> whole =
                rounded(objective, relaxed, bound + Math.max(allowance, MOST_ROUNDING_LOSS * Math.abs(bound)));
        if (whole.isEmpty()) {
            return Optional.empty();
        }
        int binaries = problem.integers().size();
        double rounded = objective.at(whole.get());
        Attempt found =
                physical.from(objective, whole.get(), rounded, INTERIOR_ROOM).judged(bound, budget);
        double physicsGap = found.objective() - rounded;
        // Binaries that came up on the way were not chosen well, unless the bound says so.
        boolean asGoodAsItGets = problem.integers().size() == binaries
                && physicsGap > allowance / 2
                && rounded - bound <= ROUNDING_SHARE * physicsGap;
        return Optional.of(found)
                .filter(attempt -> attempt.status() == Status.OPTIMAL
                        || attempt.hasSolution() && (asGoodAsItGets || budget.isSpent()));
    }

    /** A point with whole integers whose objective is at most a ceiling. */
    private Optional<Point> rounded(Linear objective, Point relaxed, double ceiling) throws IloException {
        List<Column> free = problem.integers().stream()
                .filter(column -> column.lower() < column.upper())
                .toList();
        if (free.stream()
                .allMatch(column -> Math.abs(relaxed.value(column) - Math.rint(relaxed.value(column))) <= WHOLE)) {
            return Optional.of(relaxed);
        }
        double[] lower = free.stream().mapToDouble(Column::lower).toArray();
        double[] upper = free.stream().mapToDouble(Column::upper).toArray();
        for (double threshold : THRESHOLDS) {
            for (Column integer : free) {
                double value = integer.clamp(Math.ceil(relaxed.value(integer) - threshold) + 0.0);
                integer.setBounds(value, value);
            }
            Optional<Point> point = Optional.ofNullable(relax(objective).point());
            for (int i = 0; i < free.size(); i++) {
                free.get(i).setBounds(lower[i], upper[i]);
            }
            if (point.isPresent() && objective.at(point.get()) <= ceiling) {
                return point;
            }
        }
        return Optional.empty();
    }
}
