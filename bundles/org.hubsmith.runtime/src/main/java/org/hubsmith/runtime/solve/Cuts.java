package org.hubsmith.runtime.solve;

import ilog.concert.IloException;
import ilog.concert.IloRange;
import java.util.ArrayList;
import java.util.List;
import org.hubsmith.runtime.curve.Curve;
import org.hubsmith.runtime.problem.Linear;
import org.hubsmith.runtime.problem.Point;
import org.hubsmith.runtime.problem.Separator;
import org.hubsmith.runtime.problem.SolverProblem;

/** The planes around the ratings and the laws that a problem has been given, because a solution crossed them. */
final class Cuts {
    private final SolverProblem problem;
    private final Separator separator;
    private final List<IloRange> lawCuts = new ArrayList<>();
    private int added;
    private boolean enclosed;

    Cuts(SolverProblem problem) {
        this.problem = problem;
        separator = new Separator(problem);
    }

    /** How many cuts have ever been added. */
    int added() {
        return added;
    }

    /** Cuts the point off every rating that it breaks, and tells whether there was one. */
    boolean cutRatings(Point point) throws IloException {
        return !add(separator.ratingCuts(point, problem.circles())).isEmpty();
    }

    /** Cuts the point off every law whose hull it is outside, and tells whether there was one. */
    boolean cutLaws(Point point) throws IloException {
        return lawCuts.addAll(add(separator.lawCuts(point, problem.laws())));
    }

    boolean wouldCutHeat(Point point) {
        return !separator
                .lawCuts(
                        point,
                        problem.laws().stream()
                                .filter(law -> law.curve().physics() == Curve.Physics.HEAT)
                                .toList())
                .isEmpty();
    }

    /** Adds the sides of the ratings that a point is on, or nearly. */
    void cutNear(Point point) throws IloException {
        add(separator.nearSides(point));
    }

    /** Encloses every rating and law, for a problem that is unbounded without; false if that was done before. */
    boolean encloseAll() throws IloException {
        if (enclosed) {
            return false;
        }
        enclosed = true;
        boolean anyLaw = lawCuts.addAll(add(separator.enclosure(problem.laws())));
        return !add(separator.ratingBoxes()).isEmpty() || anyLaw;
    }

    private List<IloRange> add(List<Linear> cuts) throws IloException {
        List<IloRange> rows = new ArrayList<>();
        for (Linear cut : cuts) {
            rows.add(problem.addCut(cut));
        }
        added += rows.size();
        return rows;
    }

    /** A law's cuts would pin its linearisation to the point where it was taken. */
    void suspendLaws() throws IloException {
        problem.cplex().remove(lawCuts.toArray(IloRange[]::new));
    }

    void resumeLaws() throws IloException {
        problem.cplex().add(lawCuts.toArray(IloRange[]::new));
    }
}
