package org.hubsmith.runtime.modelling;

import ilog.concert.IloException;
import ilog.concert.IloLinearNumExpr;
import ilog.concert.IloNumExpr;
import ilog.concert.IloNumVar;
import ilog.concert.IloObjective;
import ilog.concert.IloObjectiveSense;
import ilog.cplex.IloCplex;
import java.util.Optional;
import java.util.function.Function;
import org.hubsmith.runtime.data.Element;
import org.hubsmith.runtime.data.Settings;
import org.hubsmith.runtime.horizon.Timeline;
import org.hubsmith.runtime.level.FollowerConditions;
import org.hubsmith.runtime.outcome.LimitKind;
import org.hubsmith.runtime.problem.Family;
import org.hubsmith.runtime.problem.Label;
import org.hubsmith.runtime.problem.Level;
import org.hubsmith.runtime.problem.Linear;
import org.hubsmith.runtime.problem.Pair;
import org.hubsmith.runtime.problem.Polygon;
import org.hubsmith.runtime.problem.SolverProblem;
import org.hubsmith.runtime.problem.Tier;

/** One scenario's part of a problem, as generated code builds it. */
public final class Block {
    /** The step of what concerns the whole horizon. */
    public static final int HORIZON = Label.HORIZON;

    private final ModelBuilder model;
    private final SolverProblem problem;
    private final String scenario;
    private final double weight;
    private final Results results;
    private final Goals goals;
    private Level level = Level.LEADER;
    private Timeline timeline = Timeline.WHOLE;

    /** Code that adds what one step gives to a sum. */
    @FunctionalInterface
    public interface StepTerms {
        void add(IloLinearNumExpr sum, int step) throws IloException;
    }

    Block(ModelBuilder model, String scenario, double weight) {
        this.model = model;
        this.problem = model.problem();
        this.scenario = scenario;
        this.weight = weight;
        this.results = new Results(problem);
        this.goals = new Goals(problem);
    }

    public IloCplex cplex() {
        return problem.cplex();
    }

    /** The scenario's weight in the objective: its probability, or 1 where a method solves it alone. */
    public double weight() {
        return weight;
    }

    /** The variables, rows and objectives that follow belong to this level. */
    public void enter(Level newLevel) {
        level = newLevel;
    }

    /** Has the code's steps stand for other ones than the horizon's own. It comes before anything is written. */
    public void follow(Function<SolverProblem, Timeline> newTimeline) {
        timeline = newTimeline.apply(problem);
        results.follow(timeline);
    }

    public Timeline timeline() {
        return timeline;
    }

    /** Adds a sum over the whole horizon, of which the code's steps may be only a part. */
    public void addOverHorizon(IloLinearNumExpr target, int steps, StepTerms terms) throws IloException {
        Linear[] inStep = new Linear[steps];
        for (int step = 0; step < steps; step++) {
            IloLinearNumExpr sum = cplex().linearNumExpr();
            terms.add(sum, step);
            inStep[step] = problem.linear(sum);
        }
        Linear total = timeline.overHorizon(inStep);
        Terms.addScaled(target, 1, problem.termsOf(total));
        Terms.addConstant(target, total.constant());
    }

    /** A store's level lasts from one period into the next. {@code retention} is the share of it that outlasts a step. */
    public void stored(Element store, int step, IloNumVar level, IloNumVar initial, double retention) {
        timeline.addLevel(store.name(), step, problem.columnOf(level), problem.columnOf(initial), retention);
    }

    public Variables variables(String name) {
        return new Variables(model, family(name), timeline);
    }

    public Rows rows(String name) {
        return new Rows(model, family(name), results, timeline);
    }

    public Laws laws(String name) {
        return new Laws(problem, family(name), timeline);
    }

    public Ratings ratings(String name, Tier tier) {
        Family family = family(name);
        family.setLimit(new Family.Limit(tier, LimitKind.SIZE, null, "rating", "MVA"));
        Settings settings = model.settings();
        return new Ratings(
                problem,
                family,
                timeline,
                settings.exactPhysics() ? Optional.empty() : Optional.of(new Polygon(settings.polygonSides())));
    }

    /** What joins this scenario to the others. */
    public ModelBuilder model() {
        return model;
    }

    public Results results() {
        return results;
    }

    public Goals goals() {
        return goals;
    }

    public FollowerConditions conditions() {
        return model.conditions();
    }

    /**
     * Takes this scenario's share of an objective out of the solver, which can hold only one. The shares of all
     * scenarios are added up, and that sum is what is optimised and reported.
     */
    public void optimise(IloObjective objective) throws IloException {
        double sign = IloObjectiveSense.Maximize.equals(objective.getSense()) ? -1 : 1;
        Linear minimised = problem.linear(objective.getExpr()).times(sign);
        problem.cplex().remove(objective);
        if (level == Level.FOLLOWER) {
            goals.setFollowerCost(minimised);
        } else {
            goals.add(sign, minimised);
        }
    }

    /** The lower bound of a variable, which a given plan may have raised. */
    public double lowerBound(IloNumVar variable) {
        return problem.columnOf(variable).lower();
    }

    public double upperBound(IloNumVar variable) {
        return problem.columnOf(variable).upper();
    }

    /**
     * At most one of two variables is above zero. Where only their difference matters, what they have in common is
     * taken off the solution. Elsewhere a binary is added if a solution needs it, but not in a follower, which must
     * stay linear.
     */
    public void exclusive(Element element, int step, IloNumVar first, IloNumVar second, boolean onlyDifferenceMatters) {
        if (timeline.stepOf(step) == Timeline.EDGE) {
            return;
        }
        Pair pair = new Pair(
                new Label(Label.AUXILIARY.family(), element, timeline.stepOf(step)),
                problem.columnOf(first),
                problem.columnOf(second));
        if (onlyDifferenceMatters) {
            model.normalisation().net(pair);
        } else if (level != Level.FOLLOWER) {
            problem.pairs().add(pair);
        }
    }

    /** In an answer, a variable is the highest of its lower bound and of all the values that are given for it here. */
    public void highest(Element element, int step, IloNumVar variable, IloNumExpr value) throws IloException {
        if (timeline.stepOf(step) == Timeline.EDGE) {
            return;
        }
        model.normalisation().derived().addCandidate(problem.columnOf(variable), problem.linear(value));
    }

    /** In an answer, a variable that the scenarios share is the mean of the values that they give for it here. */
    public void average(IloNumVar variable, IloNumExpr value) throws IloException {
        model.normalisation()
                .derived()
                .addShare(
                        problem.columnOf(variable), this, problem.linear(value).times(weight));
    }

    /** A binary that only costs money is set to 0 in a solution that has no use for it. */
    public void onlyIfUsed(IloNumVar binary, IloNumExpr use) throws IloException {
        model.normalisation().dropIfUnused(problem.columnOf(binary), problem.linear(use));
    }

    /**
     * In an answer, excess = max(0, loss − threshold), with the threshold that makes allowance·threshold + Σ
     * excessWeight·excess least. So a goal has its true value also in an answer that optimised another.
     */
    public void excess(IloNumVar threshold, IloNumVar excess, IloNumExpr loss, double excessWeight, double allowance)
            throws IloException {
        Linear linearLoss = problem.linear(loss);
        if (model.settings().risk() != null && problem.shared().containsValue(problem.columnOf(threshold))) {
            // A whole scenario's money is many orders of magnitude above its powers.
            double unit = Math.max(1, linearLoss.largestOrdinaryCoefficient());
            problem.columnOf(threshold).setUnit(unit);
            problem.columnOf(excess).setUnit(unit);
        }
        model.normalisation()
                .addExcess(
                        problem.columnOf(threshold),
                        allowance,
                        new Normalisation.Excess(problem.columnOf(excess), linearLoss, excessWeight));
    }

    private Family family(String name) {
        return new Family(name, scenario, level);
    }
}
