package org.hubsmith.runtime.modelling;

import ilog.concert.IloException;
import ilog.concert.IloNumExpr;
import ilog.concert.IloNumVar;
import ilog.cplex.IloCplex;
import java.util.Optional;
import org.hubsmith.runtime.data.Element;
import org.hubsmith.runtime.data.Settings;
import org.hubsmith.runtime.problem.Family;
import org.hubsmith.runtime.problem.Label;
import org.hubsmith.runtime.problem.Pair;
import org.hubsmith.runtime.problem.Point;
import org.hubsmith.runtime.problem.Polygon;
import org.hubsmith.runtime.problem.SolverProblem;
import org.hubsmith.runtime.problem.Tier;

/** One scenario's part of a problem, as generated code builds it. */
public final class Block {
    /** The step of what concerns the whole horizon. */
    public static final int HORIZON = Label.HORIZON;

    private final SolverProblem problem;
    private final Settings settings;
    private final String scenario;
    private final Results results;
    private final Goals goals;
    private final Tidying tidying = new Tidying();
    private boolean follower;

    public Block(SolverProblem problem, Settings settings, String scenario) {
        this.problem = problem;
        this.settings = settings;
        this.scenario = scenario;
        this.results = new Results(problem);
        this.goals = new Goals(problem, results);
    }

    public IloCplex cplex() {
        return problem.cplex();
    }

    /** What is added from now on is the follower's. */
    public void beginFollower() {
        follower = true;
    }

    public void endFollower() {
        follower = false;
    }

    public Variables variables(String name) {
        return new Variables(problem, family(name));
    }

    public Rows rows(String name) {
        return new Rows(problem, family(name), results);
    }

    public Laws laws(String name) {
        return new Laws(problem, family(name));
    }

    public Ratings ratings(String name, Tier tier) {
        Family family = family(name);
        family.setLimit(new Family.Limit(tier, null, "rating", "MVA", false));
        boolean round = settings.exactPhysics() && !follower;
        return new Ratings(
                problem, family, round ? Optional.empty() : Optional.of(new Polygon(settings.polygonSides())));
    }

    public Results results() {
        return results;
    }

    public Goals goals() {
        return goals;
    }

    /**
     * At most one of two variables is above zero. Where only their difference matters, what they have in common is
     * just taken off the solution. Elsewhere a binary is added if a solution needs it, but not in a follower, which
     * must stay linear.
     */
    public void exclusive(Element element, int step, IloNumVar first, IloNumVar second, boolean onlyDifferenceMatters) {
        Pair pair = new Pair(
                new Label(Label.AUXILIARY.family(), element, step), problem.columnOf(first), problem.columnOf(second));
        if (onlyDifferenceMatters) {
            tidying.net(pair);
        } else if (!follower) {
            problem.pairs().add(pair);
        }
    }

    /** A binary that only costs money is set to 0 in a solution that has no use for it. */
    public void onlyIfUsed(IloNumVar binary, IloNumExpr use) throws IloException {
        tidying.dropIfUnused(problem.columnOf(binary), problem.linear(use));
    }

    /** Takes out of a solution what its objective did not care about and no real system would do. */
    public void tidy(Point point) {
        tidying.apply(point);
    }

    private Family family(String name) {
        return new Family(name, scenario, follower);
    }
}
