package org.hubsmith.runtime.modelling;

import ilog.concert.IloException;
import ilog.concert.IloNumExpr;
import java.util.Optional;
import org.hubsmith.runtime.data.Element;
import org.hubsmith.runtime.horizon.Timeline;
import org.hubsmith.runtime.problem.Circle;
import org.hubsmith.runtime.problem.Family;
import org.hubsmith.runtime.problem.Label;
import org.hubsmith.runtime.problem.Polygon;
import org.hubsmith.runtime.problem.SolverProblem;

/** A family of apparent-power ratings. Their sides are added only where a solution crosses them. */
public final class Ratings {
    private final SolverProblem problem;
    private final Family family;
    private final Timeline timeline;
    private final Optional<Polygon> polygon;

    Ratings(SolverProblem problem, Family family, Timeline timeline, Optional<Polygon> polygon) {
        this.problem = problem;
        this.family = family;
        this.timeline = timeline;
        this.polygon = polygon;
    }

    /** active² + reactive² ≤ rating². */
    public void circle(Element element, int step, IloNumExpr active, IloNumExpr reactive, IloNumExpr rating)
            throws IloException {
        if (timeline.stepOf(step) == Timeline.EDGE) {
            return;
        }
        Label label = new Label(family, element, timeline.stepOf(step));
        Circle circle =
                new Circle(label, problem.linear(active), problem.linear(reactive), problem.linear(rating), polygon);
        problem.circles().add(circle);
    }
}
