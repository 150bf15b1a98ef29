package org.hubsmith.runtime.modelling;

import ilog.concert.IloRange;
import org.hubsmith.runtime.data.Element;
import org.hubsmith.runtime.problem.Family;
import org.hubsmith.runtime.problem.Label;
import org.hubsmith.runtime.problem.Row;
import org.hubsmith.runtime.problem.SolverProblem;
import org.hubsmith.runtime.problem.Tier;

/** A family of constraints in one scenario. */
public final class Rows {
    private final SolverProblem problem;
    private final Family family;
    private final Results results;
    private double pricedHours;

    Rows(SolverProblem problem, Family family, Results results) {
        this.problem = problem;
        this.family = family;
        this.results = results;
    }

    /** Names the attribute that they enforce, for explaining an infeasible model. */
    public Rows limit(Tier tier, String attribute, String unit) {
        family.setLimit(new Family.Limit(tier, attribute, attribute, unit, false));
        return this;
    }

    /** Their duals, divided by the hours that a step stands for, are their elements' marginal prices. */
    public Rows priced(double hours) {
        pricedHours = hours;
        return this;
    }

    public void add(Element element, int step, IloRange range) {
        HeapGuard.check();
        problem.rows().add(new Row(range, new Label(family, element, step)));
        if (pricedHours > 0) {
            results.addPrice(element.name() + ".price", problem.pricedRows().size(), pricedHours);
            problem.pricedRows().add(range);
        }
    }
}
