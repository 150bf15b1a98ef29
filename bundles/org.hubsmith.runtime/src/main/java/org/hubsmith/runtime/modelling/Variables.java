package org.hubsmith.runtime.modelling;

import ilog.concert.IloException;
import ilog.concert.IloNumVar;
import org.hubsmith.runtime.data.Element;
import org.hubsmith.runtime.horizon.Timeline;
import org.hubsmith.runtime.outcome.LimitKind;
import org.hubsmith.runtime.problem.Column;
import org.hubsmith.runtime.problem.Family;
import org.hubsmith.runtime.problem.Label;
import org.hubsmith.runtime.problem.SolverProblem;
import org.hubsmith.runtime.problem.Tier;

/** A family of variables in one scenario. */
public final class Variables {
    private final ModelBuilder model;
    private final SolverProblem problem;
    private final Family family;
    private final Timeline timeline;
    private boolean shared;

    Variables(ModelBuilder model, Family family, Timeline timeline) {
        this.model = model;
        this.problem = model.problem();
        this.family = family;
        this.timeline = timeline;
    }

    /** Names the attributes behind the bounds, for explaining an infeasible model; null is a law of physics. */
    public Variables limits(Tier tier, LimitKind kind, String lower, String upper, String unit) {
        family.setLimit(new Family.Limit(tier, kind, lower, upper, unit));
        return this;
    }

    /** They are decided in advance, and so are the same in every scenario. */
    public Variables shared() {
        shared = true;
        return this;
    }

    /** Puts a variable into the model and returns it, or returns the shared one that stands for it. */
    public IloNumVar add(Element element, int step, IloNumVar variable) throws IloException {
        HeapGuard.check();
        Label label = new Label(family, element, timeline.stepOf(step));
        if (label.step() == Timeline.EDGE) {
            return timeline.addEdgeColumn(label, step);
        }
        Column column = shared ? addShared(label, variable) : problem.add(variable, label);
        timeline.addColumn(label, step, column);
        return column.variable();
    }

    private Column addShared(Label label, IloNumVar variable) throws IloException {

        Element element = label.element();
        String key = element.name() + (element.label().isEmpty() ? "" : " " + element.label()) + " " + family.name()
                + " " + label.step();
        Column known = problem.shared().get(key);
        if (known == null) {
            known = problem.add(variable, label);
            problem.shared().put(key, known);
        } else {
            known.setBounds(Math.max(known.lower(), variable.getLB()), Math.min(known.upper(), variable.getUB()));
        }
        model.applyPlan(key, known);
        return known;
    }
}
