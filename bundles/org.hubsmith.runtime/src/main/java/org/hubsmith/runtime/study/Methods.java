package org.hubsmith.runtime.study;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hubsmith.runtime.data.Settings;
import org.hubsmith.runtime.outcome.RunControl;
import org.hubsmith.runtime.problem.Budget;
import org.hubsmith.runtime.problem.Column;
import org.hubsmith.runtime.problem.Label;
import org.hubsmith.runtime.problem.Pair;
import org.hubsmith.runtime.problem.SolverProblem;

/** The one place that chooses how a study is solved. The choice never depends on the number of threads. */
public final class Methods {
    /** Below this many variables one problem is as quick, and proves more where there are binaries. */
    private static final long LEAST_VARIABLES_TO_SPLIT = 5000;

    /** When a study is split, each scenario keeps a dense triangle over the plan; this many entries take 1.6 GB. */
    private static final double MOST_DENSE_ENTRIES = 2e8;

    /** Cuts take a dozen rounds to close in on a cone, which an interior-point method follows directly. */
    private static final int LEAST_CONES_FOR_INTERIOR_POINT = 300;

    /** The simplex method alone is as quick below this many variables. */
    private static final int LEAST_VARIABLES_FOR_SIZE_START = 10_000;

    /** Each size fills a row of the factors through all steps. */
    private static final int MOST_SIZES_FOR_SIZE_START = 100;

    /** The solver's own search is quick below this many steps. */
    private static final int LEAST_STEPS_FOR_ROUNDING = 500;

    private static final Method ONE_PROBLEM = new Extensive();
    private static final Method EACH_ALONE = new Separately();
    private static final Method SPLIT = new Decomposed();
    private static final Method FORECAST_FIRST = new PointEstimates();
    private static final Method ROBUST = new ColumnAndConstraint();

    /** The first rule that applies is taken. */
    private static final List<Rule> TABLE = List.of(
            new Rule(ROBUST, "operation adapts to uncertainty sets", study -> study.settings()
                    .movingSets()),
            new Rule(
                    EACH_ALONE,
                    "the points of the estimate share nothing",
                    study -> study.pointEstimates() && !study.coupling().exists() && !study.exports()),
            new Rule(FORECAST_FIRST, "the weights of point estimates may be negative", Shape::pointEstimates),
            new Rule(ONE_PROBLEM, "there is only one scenario", study -> study.scenarios() == 1),
            new Rule(
                    ONE_PROBLEM,
                    "that was asked for",
                    study -> study.overrides().extensive() || study.exports()),
            new Rule(
                    ONE_PROBLEM,
                    "each goal of the front has its own measure of risk",
                    study -> study.settings().risk() != null && study.hasFront()),
            new Rule(ONE_PROBLEM, "a constraint sums over the scenarios", study -> study.coupling()
                    .rows()),
            new Rule(
                    ONE_PROBLEM,
                    "the front limits goals that sum over the scenarios",
                    study -> study.hasFront() && study.settings().front().epsilon()),
            new Rule(
                    ONE_PROBLEM,
                    "each point of the front starts from the last",
                    study -> study.hasFront() && !study.coupling().exists()),
            new Rule(EACH_ALONE, "the scenarios share nothing", study -> !study.coupling()
                    .exists()),
            new Rule(
                    ONE_PROBLEM,
                    "the follower's optimality conditions span the scenarios",
                    Shape::conditionsNeedOneProblem),
            new Rule(
                    ONE_PROBLEM,
                    "both levels take part in the plan",
                    study -> study.settings().follower() != null
                            && study.coupling().byLeader()),
            new Rule(ONE_PROBLEM, "the plan has integer variables", study -> study.coupling()
                    .integers()),
            new Rule(
                    ONE_PROBLEM,
                    "the study is small",
                    study -> study.scenarios() <= 2 || study.settings().variables() < LEAST_VARIABLES_TO_SPLIT),
            new Rule(
                    ONE_PROBLEM,
                    "the plan is too large to be split off",
                    study -> study.denseEntries() > MOST_DENSE_ENTRIES),
            new Rule(SPLIT, "many scenarios share only a continuous plan", study -> true));

    private Methods() {}

    /** A method, and the reason to take it. */
    record Rule(Method method, String reason, Predicate<Shape> applies) {}

    /** All that the choice depends on. */
    record Shape(Settings settings, int scenarios, boolean pointEstimates, RunControl.Overrides overrides) {
        Settings.Coupling coupling() {
            return settings.coupling();
        }

        boolean exports() {
            return overrides.export().isPresent();
        }

        boolean hasFront() {
            return settings.front() != null;
        }

        /** KKT conditions fall apart once the multipliers are fixed, but a split CVaR needs scenarios without weights. */
        boolean conditionsNeedOneProblem() {
            return settings.follower() == Settings.Follower.DUALITY
                    || settings.follower() == Settings.Follower.KKT && settings.risk() != null;
        }

        double denseEntries() {
            return scenarios * Math.pow(coupling().variables(), 2) / 2;
        }
    }

    static Rule choose(Task task, Budget budget) {
        return choose(task.settings(), task.futures().size(), budget.control().overrides());
    }

    private static Rule choose(Settings settings, int scenarios, RunControl.Overrides overrides) {
        return firstFor(
                new Shape(settings, scenarios, settings.weighting() == Settings.Weighting.POINT_ESTIMATES, overrides));
    }

    /** Whether the plan for the forecast of point estimates is found by the split method. */
    static boolean splitsForecast(Task forecast, Budget budget) {
        Shape shape = new Shape(
                forecast.settings(),
                forecast.futures().size(),
                false,
                budget.control().overrides());
        return firstFor(shape).method() == SPLIT;
    }

    /** Whether one problem's relaxation is first tried by the interior-point method, in place of cuts. */
    static boolean startsInInterior(SolverProblem problem) {
        return !problem.budget().control().overrides().extensive()
                && problem.pairs().stream().allMatch(Pair::isBounded)
                && problem.laws().stream().filter(law -> law.curve().isConvex()).count()
                        >= LEAST_CONES_FOR_INTERIOR_POINT;
    }

    /** Whether one problem's sizes are first found by the interior-point method, and then start the simplex method. */
    static boolean startsFromSizes(SolverProblem problem) {
        long sizes = problem.shared().values().stream()
                .filter(column -> column.lower() < column.upper())
                .count();
        return !problem.budget().control().overrides().extensive()
                && problem.laws().isEmpty()
                && problem.integers().isEmpty()
                && problem.columns().size() >= LEAST_VARIABLES_FOR_SIZE_START
                && sizes > 0
                && sizes <= MOST_SIZES_FOR_SIZE_START;
    }

    /** Whether one problem's relaxation is rounded, before the solver searches its integers and exclusive pairs. */
    static boolean startsByRounding(SolverProblem problem) {
        return !problem.budget().control().overrides().extensive()
                && problem.laws().isEmpty()
                && Stream.concat(
                                        problem.integers().stream().map(Column::label),
                                        problem.pairs().stream().map(Pair::label))
                                .mapToInt(Label::step)
                                .distinct()
                                .count()
                        > LEAST_STEPS_FOR_ROUNDING;
    }

    /** Whether one problem is first searched for independent pieces, whose optima then start the simplex method. */
    static boolean startsFromPieces(SolverProblem problem) {
        return problem.laws().isEmpty();
    }

    private static Rule firstFor(Shape shape) {
        return TABLE.stream()
                .filter(rule -> rule.applies().test(shape))
                .findFirst()
                .orElseThrow();
    }

    /** What a run without options will do, for the reader of generated code. */
    public static String preview(Settings settings, int scenarios) {
        if (settings.horizon() != null) {
            return "The method is " + LongHorizons.describe(settings.horizon()) + ".";
        }
        Rule rule = choose(settings, scenarios, RunControl.Overrides.NONE);
        return "The method is " + rule.method().name() + ", since " + rule.reason() + followerOf(settings) + ".";
    }

    /** What a run did. It gives the reason only where there was a choice, and the chosen method did the work. */
    static String describe(Rule rule, Task task, List<String> methodsThatRan) {
        List<String> ran = methodsThatRan.stream()
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
        String chosen = rule.method().name();
        boolean asChosen = ran.stream().allMatch(name -> name.startsWith(chosen));
        return (ran.isEmpty() ? chosen : String.join(", or ", ran))
                + (task.futures().size() == 1
                        ? ""
                        : asChosen ? ", since " + rule.reason() : ", where the split method gave up")
                + followerOf(task.settings());
    }

    private static String followerOf(Settings settings) {
        if (settings.follower() == null) {
            return "";
        }
        return switch (settings.follower()) {
            case AUTOMATIC -> "; follower solved first";
            case DUALITY -> "; follower by duality";
            case KKT -> "; follower by KKT conditions";
        };
    }
}
