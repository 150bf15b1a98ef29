package org.hubsmith.runtime.solve;

import ilog.concert.IloException;
import ilog.concert.IloRange;
import java.util.ArrayList;
import java.util.List;
import org.hubsmith.runtime.curve.Plane;
import org.hubsmith.runtime.problem.Column;
import org.hubsmith.runtime.problem.Law;
import org.hubsmith.runtime.problem.Linear;
import org.hubsmith.runtime.problem.Point;
import org.hubsmith.runtime.problem.SolverProblem;

/** Each law as the equation of its tangent, which a penalised slack may break while the point is still far off. */
final class Tangents {
    private final SolverProblem problem;
    private final List<Column> slacks = new ArrayList<>();
    private IloRange[] rows = new IloRange[0];

    Tangents(SolverProblem problem) {
        this.problem = problem;
    }

    /** Linearises at a point; a {@code first} point is a relaxation's, which a law may know better than. */
    void place(Point point, boolean first) throws IloException {
        List<Law> laws = problem.laws();
        while (slacks.size() < 2 * laws.size()) {
            slacks.add(problem.addNonNegative());
        }
        boolean fresh = rows.length == 0;
        if (fresh) {
            rows = new IloRange[laws.size()];
        }
        for (int i = 0; i < rows.length; i++) {
            Law law = laws.get(i);
            double[] x = law.argumentsAt(point);
            Plane tangent = law.curve()
                    .tangent(first ? law.curve().firstGuess(x, law.value().at(point)) : x);
            Linear row = new Linear.Builder()
                    .add(1, law.above(tangent))
                    .add(1, slacks.get(2 * i))
                    .add(-1, slacks.get(2 * i + 1))
                    .build();
            if (fresh) {
                rows[i] = problem.addZero(row);
            } else {
                rows[i].setExpr(problem.termsOf(row));
                rows[i].setBounds(-row.constant(), -row.constant());
            }
        }
    }

    void penalise(double penalty) throws IloException {
        for (Column slack : slacks) {
            problem.solver().setCost(slack, penalty);
        }
    }

    double largestSlack(Point point) {
        return slacks.stream().mapToDouble(point::value).max().orElse(0);
    }

    void remove() throws IloException {
        problem.remove(rows);
        rows = new IloRange[0];
    }
}
