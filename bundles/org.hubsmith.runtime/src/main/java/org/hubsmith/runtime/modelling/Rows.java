package org.hubsmith.runtime.modelling;

import ilog.concert.IloRange;
import org.hubsmith.runtime.data.Element;
import org.hubsmith.runtime.horizon.Timeline;
import org.hubsmith.runtime.outcome.LimitKind;
import org.hubsmith.runtime.problem.Family;
import org.hubsmith.runtime.problem.Label;
import org.hubsmith.runtime.problem.LimitScope;
import org.hubsmith.runtime.problem.Row;
import org.hubsmith.runtime.problem.SolverProblem;
import org.hubsmith.runtime.problem.Tier;

/** A family of constraints in one scenario. */
public final class Rows {
    private final ModelBuilder model;
    private final SolverProblem problem;
    private final Family family;
    private final Timeline timeline;
    private final Results results;
    private double pricedHours;
    private boolean summed;

    Rows(ModelBuilder model, Family family, Results results, Timeline timeline) {
        this.model = model;
        this.problem = model.problem();
        this.family = family;
        this.timeline = timeline;
        this.results = results;
    }

    /** Names the attributes that they enforce from below and from above, for explaining an infeasible model. */
    public Rows limits(Tier tier, LimitKind kind, String lower, String upper, String unit) {
        family.setLimit(new Family.Limit(tier, kind, lower, upper, unit));
        return this;
    }

    /** They enforce those attributes only at one value of a variable, such as a unit's "start". */
    public Rows scope(LimitScope when, String variable) {
        family.setScope(new Family.Scope(when, variable));
        return this;
    }

    /** Their duals, divided by the hours that a step stands for, are their elements' marginal prices. */
    public Rows priced(double hours) {
        pricedHours = hours;
        return this;
    }

    /** Each holds once for all scenarios together, with both its sides summed over them. */
    public Rows summedOverScenarios() {
        summed = true;
        return this;
    }

    /** A row for the whole system and the whole horizon. */
    public void add(IloRange range) {
        add(Element.SYSTEM, Label.HORIZON, range);
    }

    public void add(Element element, int step, IloRange range) {
        HeapGuard.check();
        Row row = new Row(range, new Label(family, element, timeline.stepOf(step)));
        if (row.label().step() == Timeline.EDGE) {
            timeline.addEdgeRow(row, step);
            return;
        }
        if (summed) {
            model.summedRows().add(row);
            return;
        }
        problem.rows().add(row);
        timeline.addRow(row, step);
        if (pricedHours > 0) {
            results.addPrice(element.name() + ".price", problem.pricedRows().size(), pricedHours);
            problem.pricedRows().add(range);
        }
    }
}
