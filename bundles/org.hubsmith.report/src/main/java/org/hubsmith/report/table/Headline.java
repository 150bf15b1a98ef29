package org.hubsmith.report.table;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.hubsmith.report.AuditSummary;
import org.hubsmith.report.Notation;
import org.hubsmith.report.Numbers;
import org.hubsmith.report.StudyResult;
import org.hubsmith.runtime.outcome.Answer;
import org.hubsmith.runtime.outcome.Robustness;
import org.hubsmith.system.study.Goal;
import org.hubsmith.system.study.Study;
import org.hubsmith.system.study.Sweep;

/** The few facts that open a study's result. */
public final class Headline {
    private Headline() {}

    /** Statements by their label, in order. */
    public static Map<String, String> of(StudyResult result) {
        return of(result, Notation.TERMINAL);
    }

    public static Map<String, String> of(StudyResult result, Notation notation) {
        Map<String, String> facts = new LinkedHashMap<>();
        Answer answer = result.answer();
        if (result.hasValues()) {
            result.shownSweepPoint()
                    .ifPresent(point -> facts.put(
                            "Shown",
                            "the first point with a solution, "
                                    + sweepValue(result.study().sweep().orElseThrow(), point)));
            if (result.study().front().isPresent() && result.study().sweep().isEmpty()) {
                facts.put("Shown", "the compromise, point " + (result.outcome().compromise() + 1) + " of the front");
            }
            if (result.study().isSimulation()) {
                facts.put("Objective", "none: this is a simulation");
            } else {
                String unit = result.unitOf(result.study().goals().get(0));
                facts.put("Objective", notation.amount(answer.objective(), unit) + " (" + meaning(result) + ")");
                if (!Double.isNaN(answer.horizon().estimate())) {
                    facts.put(
                            "Estimate",
                            notation.amount(answer.horizon().estimate(), unit)
                                    + (result.study().timing().rolling().isPresent()
                                                    && result.study()
                                                            .timing()
                                                            .periods()
                                                            .isEmpty()
                                            ? " (with full foresight)"
                                            : " (on the typical periods)"));
                }
                facts.put("Bound", bound(answer, value -> notation.amount(value, unit)));
            }
            if (!Double.isNaN(result.value(Robustness.AT_FORECAST))) {
                String unit = result.unitOf(result.study().goals().get(0));
                facts.put(
                        "Forecast",
                        notation.amount(result.value(Robustness.AT_FORECAST), unit) + " with this plan, and "
                                + notation.amount(result.value(Robustness.IGNORING_SETS), unit)
                                + " with the plan that ignores the sets");
            }
            if (result.study().follower().isPresent()) {
                facts.put(
                        "Follower",
                        follower(
                                answer.followerGap(),
                                value -> notation.amount(value, result.system().currency())));
            }
            facts.put("Audit", audit(result.audit()));
        }
        if (result.cancelled() || result.outcome().interrupted()) {
            facts.put(
                    "Ended",
                    (result.cancelled() ? "on request" : "at the time limit")
                            + (result.hasValues()
                                    ? ", with the best solution so far"
                                    : ", before a solution was found"));
        }
        String method = result.outcome().method();
        facts.put("Solver", result.outcome().solver() + (method.isEmpty() ? "" : ", " + method));
        return facts;
    }

    /** Such as {@code limit = 5 MW} in a sweep, or {@code point 3} on a front; the index counts from 0. */
    public static String pointName(Study study, int index) {
        return study.sweep()
                .map(sweep -> sweepValue(sweep, sweep.points().get(index)))
                .orElse("point " + (index + 1));
    }

    private static String sweepValue(Sweep sweep, Sweep.Point point) {
        return sweep.name() + " = " + Numbers.withUnit(Numbers.significant(point.value(), 9), sweep.unit());
    }

    private static String meaning(StudyResult result) {
        Goal goal = result.study().goals().get(0);
        return measure(result) + result.textOf(goal) + (goal.maximized() ? ", maximised" : ", minimised");
    }

    /** How the first goal is taken over what is uncertain, such as "expected "; empty if nothing is. */
    public static String measure(StudyResult result) {
        Study study = result.study();
        Goal goal = study.goals().get(0);
        boolean money =
                goal.uses(Goal.Total.COST) || goal.uses(Goal.Total.PROFIT) || goal.uses(Goal.Total.LEADER_PROFIT);
        String kind = study.scenarios().isEmpty() ? "" : "expected ";
        if (study.risk().isPresent()) {
            kind = "risk-weighted ";
        }
        if (study.adaptsToSets() || money && !result.system().uncertaintySets().isEmpty()) {
            kind += "worst-case ";
        }
        return kind;
    }

    private static String bound(Answer answer, Function<Double, String> amount) {
        if (!Double.isFinite(answer.bound())) {
            return "none is known";
        }
        String bound = amount.apply(answer.bound());
        double distance = Math.abs(answer.objective() - answer.bound());
        if (Math.abs(answer.objective()) < 1e-8) {
            return bound;
        }
        return bound + " (gap " + Numbers.fixed(100 * distance / Math.abs(answer.objective()), 3) + " %)";
    }

    private static String audit(AuditSummary audit) {
        String largest = audit.largestMismatch()
                .map(mismatch -> "largest mismatch "
                        + Numbers.withUnit(Numbers.significant(mismatch.amount(), 2), mismatch.unit()))
                .orElse("no mismatch");
        return audit.verdict() + " (" + largest
                + (audit.solutions() > 1 ? " in " + audit.solutions() + " solutions)" : ")");
    }

    private static String follower(double gap, Function<Double, String> money) {
        if (Double.isNaN(gap)) {
            return "not solved again";
        }
        return "solved again with the leader fixed, the hubs earn " + money.apply(gap) + " more";
    }
}
