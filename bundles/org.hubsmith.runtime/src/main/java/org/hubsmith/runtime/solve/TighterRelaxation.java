package org.hubsmith.runtime.solve;

import ilog.concert.IloException;
import java.util.List;
import java.util.Optional;
import org.hubsmith.runtime.problem.Attempt;
import org.hubsmith.runtime.problem.Column;
import org.hubsmith.runtime.problem.Law;
import org.hubsmith.runtime.problem.Point;
import org.hubsmith.runtime.problem.Ranges;
import org.hubsmith.runtime.problem.SolverProblem;
import org.hubsmith.runtime.tightening.BoundTightening;
import org.hubsmith.runtime.tightening.Hull;

/** The relaxation on narrower ranges. The problem keeps its own bounds, since one that binds would take part of a price. */
final class TighterRelaxation {
    /** About ten seconds. */
    private static final long WORK = 1_000_000_000;

    private final SolverProblem problem;
    private final Cuts cuts;
    private final Branching branching;
    private BoundTightening tightening;

    TighterRelaxation(SolverProblem problem, Cuts cuts, Branching branching) {
        this.problem = problem;
        this.cuts = cuts;
        this.branching = branching;
    }

    /** Solves with the hulls tightened that an earlier solution made use of; empty if that was done before. */
    Optional<Attempt> after(Point relaxed) throws IloException {
        if (tightening == null) {
            tightening = new BoundTightening(problem, WORK);
        }
        List<Law> laws = tightening.narrowWhereBroken(relaxed);
        if (laws.isEmpty()) {
            return Optional.empty();
        }
        for (Law law : laws) {
            cuts.addForLaws(Hull.dependingOnBounds(law, tightening.ranges().boxOf(law)));
        }
        Ranges own = new Ranges(problem.columns());
        setBounds(tightening.ranges());
        try {
            return Optional.of(branching.solve());
        } finally {
            setBounds(own);
        }
    }

    private void setBounds(Ranges ranges) throws IloException {
        for (Law law : problem.laws()) {
            for (Column column : law.arguments()) {
                column.setBounds(ranges.of(column).lower(), ranges.of(column).upper());
            }
        }
    }
}
