package org.hubsmith.report.section;

import java.util.Comparator;
import java.util.List;
import org.hubsmith.report.Scale;
import org.hubsmith.report.StudyResult;
import org.hubsmith.report.compare.Case;
import org.hubsmith.report.table.Headline;
import org.hubsmith.runtime.outcome.Answer;
import org.hubsmith.runtime.outcome.Status;
import org.hubsmith.system.Horizon;
import org.hubsmith.system.ResultName;
import org.hubsmith.system.study.Goal;
import org.hubsmith.system.study.Study;
import org.hubsmith.system.study.Sweep;

/** A study's answer in sentences, for a reader who has not seen the model. */
record Verdict(StudyResult result) {
    /** What was asked, and the value that was reached. */
    String objective() {
        if (!result.hasValues()) {
            return switch (result.status()) {
                case INFEASIBLE -> "There is no solution: the limits of the model cannot all be kept.";
                case UNBOUNDED -> "There is no best solution: the objective improves without limit.";
                default -> "The run stopped before it found a solution.";
            };
        }
        Study study = result.study();
        Horizon horizon = result.system().horizon();
        String period = " over " + Scale.duration(horizon.steps() * horizon.stepHours() * horizon.repeats());
        if (study.isSimulation()) {
            return shown() + "This is a simulation" + period + ", in which nothing is optimised.";
        }
        if (isFront()) {
            return shown() + "It reaches "
                    + Words.listed(study.goals().stream().map(this::reached).toList()) + period + ".";
        }
        Goal goal = study.goals().get(0);
        String best = result.status() == Status.OPTIMAL ? goal.maximized() ? "highest " : "lowest " : "";
        return shown() + "The " + best + Headline.measure(result) + called(goal) + period
                + (goal.is(Goal.Total.EMISSIONS) ? " are " : " is ")
                + Scale.text(result.answer().objective(), result.unitOf(goal)) + ".";
    }

    /** The sizes that the study chose; empty if it had none to choose. */
    String built() {
        List<ResultName> sizes = Case.sizesOf(result.system());
        if (sizes.isEmpty() || !result.hasValues()) {
            return "";
        }
        List<ResultName> built = sizes.stream()
                .filter(size -> Scale.isNoticeable(result.value(size.name())))
                .sorted(Comparator.comparingDouble(size -> -result.value(size.name())))
                .toList();
        if (built.isEmpty()) {
            return "It builds nothing.";
        }
        List<String> unbuilt = sizes.stream()
                .filter(size -> !built.contains(size))
                .map(size -> Words.size(size.name()))
                .toList();
        String rest = unbuilt.size() > 3 ? "the other " + unbuilt.size() + " candidates" : Words.listed(unbuilt);
        return "It builds " + Words.listed(built.stream().map(this::sized).toList()) + "."
                + (unbuilt.isEmpty() ? "" : " It does not build " + rest + ".");
    }

    /** How far the answer can be trusted. */
    String certainty() {
        if (!result.audit().faults().isEmpty()) {
            return "An independent check found that these values do not satisfy the model. Do not use them.";
        }
        if (!result.hasValues()) {
            return "";
        }
        String ended = result.cancelled() || result.outcome().interrupted()
                ? "The run was ended early, with the best solution so far. "
                : "";
        String checked = result.audit().isClean()
                ? "An independent check of every equation and limit found no fault."
                : "The real system cannot run this schedule within its limits.";
        boolean approximate =
                !result.study().physics().exact() && !result.system().networks().isEmpty();
        return ended
                + proof()
                + (approximate ? "The networks follow linear physics, which is an approximation. " : "")
                + checked;
    }

    private String proof() {
        Answer answer = result.answer();
        if (result.study().isSimulation()) {
            return "";
        }
        double gap = Math.abs(answer.objective() - answer.bound());
        if (isFront() || !Double.isFinite(gap)) {
            return result.status() == Status.OPTIMAL
                    ? "It is proved to be optimal. "
                    : "It is not proved to be the best, so a better solution may exist. ";
        }
        if (gap <= 1e-7 * (1 + Math.abs(answer.objective()))) {
            return "It is proved that no solution is better. ";
        }
        String margin = Scale.text(gap, result.unitOf(result.study().goals().get(0)))
                + (Scale.isNoticeable(answer.objective())
                        ? " (" + Scale.percent(gap / Math.abs(answer.objective())) + ")"
                        : "");
        return result.status() == Status.OPTIMAL
                ? "It is proved that no solution is better by more than " + margin + ". "
                : "It is not proved to be the best: another solution may be better by up to " + margin + ". ";
    }

    private boolean isFront() {
        return result.study().goals().size() > 1;
    }

    /** Which of several points the report describes. */
    private String shown() {
        int points = result.outcome().points().size();
        if (result.study().sweep().isPresent()) {
            Sweep sweep = result.study().sweep().get();
            int index = sweep.points().indexOf(result.shownSweepPoint().orElseThrow());
            return "The study tries " + Scale.count(points, "value") + " of " + sweep.name()
                    + ". This report describes " + Headline.pointName(result.study(), index)
                    + ", the first with a solution. ";
        }
        return isFront()
                ? "The study weighs its goals against each other at " + Scale.count(points, "point")
                        + ". This report describes the compromise, point "
                        + (result.outcome().compromise() + 1) + ". "
                : "";
    }

    private String reached(Goal goal) {
        return Scale.text(result.value(goal.resultName()), result.unitOf(goal)) + " of " + called(goal);
    }

    private String sized(ResultName size) {
        return Words.size(size.name())
                + (size.unit().isEmpty() ? "" : " (" + Scale.text(result.value(size.name()), size.unit()) + ")");
    }

    private String called(Goal goal) {
        String text = result.textOf(goal);
        return text.equals(goal.resultName()) ? Words.total(text) : "value of “" + text + "”";
    }
}
