package org.hubsmith.runtime.modelling;

import ilog.concert.IloException;
import ilog.concert.IloNumExpr;
import ilog.concert.IloNumVar;
import java.util.Arrays;
import org.hubsmith.runtime.curve.Colebrook;
import org.hubsmith.runtime.curve.Curve;
import org.hubsmith.runtime.curve.LineLoss;
import org.hubsmith.runtime.curve.PhaseAngle;
import org.hubsmith.runtime.curve.PipeChords;
import org.hubsmith.runtime.curve.PositivePart;
import org.hubsmith.runtime.curve.Square;
import org.hubsmith.runtime.curve.WaterHeat;
import org.hubsmith.runtime.curve.Weymouth;
import org.hubsmith.runtime.data.Element;
import org.hubsmith.runtime.horizon.Timeline;
import org.hubsmith.runtime.problem.Column;
import org.hubsmith.runtime.problem.Family;
import org.hubsmith.runtime.problem.Label;
import org.hubsmith.runtime.problem.Law;
import org.hubsmith.runtime.problem.SolverProblem;

/** States the equations that are not linear. They are solved by cutting planes and successive linearisation. */
public final class Laws {
    private final SolverProblem problem;
    private final Family family;
    private final Timeline timeline;

    Laws(SolverProblem problem, Family family, Timeline timeline) {
        this.problem = problem;
        this.family = family;
        this.timeline = timeline;
    }

    /** loss = scale·(active² + reactive²)/squaredVoltage. */
    public void lineLoss(
            Element line,
            int step,
            IloNumExpr loss,
            double scale,
            IloNumVar active,
            IloNumVar reactive,
            IloNumVar squaredVoltage)
            throws IloException {
        add(line, step, new LineLoss(scale), loss, active, reactive, squaredVoltage);
    }

    /** angle = atan2(x·P − r·Q, tap·v − r·P − x·Q)/|z|. */
    public void phaseAngle(
            Element line,
            int step,
            IloNumExpr angle,
            double resistance,
            double reactance,
            double tap,
            IloNumVar active,
            IloNumVar reactive,
            IloNumVar squaredVoltage)
            throws IloException {
        add(line, step, new PhaseAngle(resistance, reactance, tap), angle, active, reactive, squaredVoltage);
    }

    /** value = scale·x². */
    public void square(Element element, int step, IloNumExpr value, double scale, IloNumVar x) throws IloException {
        add(element, step, new Square(scale), value, x);
    }

    /** drop = flow·|flow|/constant². */
    public void weymouth(Element pipe, int step, IloNumExpr drop, IloNumVar flow, double constant) throws IloException {
        add(pipe, step, new Weymouth(constant), drop, flow);
    }

    /** Like {@link #weymouth}, along chords between the multiples of a flow. */
    public void weymouthChords(Element pipe, int step, IloNumExpr drop, IloNumVar flow, double constant, double width)
            throws IloException {
        add(pipe, step, new PipeChords(new Weymouth(constant), width), drop, flow);
    }

    /** Like {@link #weymouth}, with the friction that the flow's Reynolds number, reynolds·|flow|, gives. */
    public void colebrook(
            Element pipe, int step, IloNumExpr drop, IloNumVar flow, double constant, double reynolds, double roughness)
            throws IloException {
        add(pipe, step, new Colebrook(constant, reynolds, roughness), drop, flow);
    }

    /** Like {@link #colebrook}, along chords between the multiples of a flow. */
    public void colebrookChords(
            Element pipe,
            int step,
            IloNumExpr drop,
            IloNumVar flow,
            double constant,
            double reynolds,
            double roughness,
            double width)
            throws IloException {
        add(pipe, step, new PipeChords(new Colebrook(constant, reynolds, roughness), width), drop, flow);
    }

    /** heat = c·flow·(temperature − ground). */
    public void carriedHeat(
            Element element, int step, IloNumExpr heat, double c, IloNumVar flow, IloNumVar temperature, double ground)
            throws IloException {
        lostHeat(element, step, heat, c, flow, temperature, ground, Double.POSITIVE_INFINITY);
    }

    /** heat = c·flow·(temperature − ground)·(1 − exp(−leakage/(c·flow))). */
    public void lostHeat(
            Element element,
            int step,
            IloNumExpr heat,
            double c,
            IloNumVar flow,
            IloNumVar temperature,
            double ground,
            double leakage)
            throws IloException {
        add(element, step, new WaterHeat(c, ground, leakage), heat, flow, temperature);
    }

    /** value = max(0, x). */
    public void positivePart(Element element, int step, IloNumExpr value, IloNumVar x) throws IloException {
        add(element, step, new PositivePart(), value, x);
    }

    private void add(Element element, int step, Curve curve, IloNumExpr value, IloNumVar... arguments)
            throws IloException {
        if (timeline.stepOf(step) == Timeline.EDGE) {
            return;
        }
        Column[] columns = Arrays.stream(arguments).map(problem::columnOf).toArray(Column[]::new);
        problem.laws()
                .add(new Law(new Label(family, element, timeline.stepOf(step)), curve, problem.linear(value), columns));
    }
}
