package org.hubsmith.report.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hubsmith.report.Scale;
import org.hubsmith.report.StudyResult;
import org.hubsmith.report.chart.Axis;
import org.hubsmith.report.chart.Paint;
import org.hubsmith.report.chart.Plot;
import org.hubsmith.report.chart.Series;
import org.hubsmith.report.compare.Case;
import org.hubsmith.report.html.Grid;
import org.hubsmith.report.html.Section;
import org.hubsmith.runtime.outcome.Answer;
import org.hubsmith.runtime.outcome.Outcome;
import org.hubsmith.system.study.Goal;
import org.hubsmith.system.study.Sweep;

/** The points of a sweep or a front, each against the first. */
final class PointsSection {
    private PointsSection() {}

    static void write(StudyView view, Section section) {
        StudyResult result = view.result();
        List<Outcome.Point> points = result.outcome().points();
        if (points.isEmpty()) {
            return;
        }
        result.study().sweep().ifPresentOrElse(sweep -> sweep(result, sweep, section), () -> front(result, section));
        List<Case> cases = IntStream.range(0, points.size())
                .mapToObj(index -> Case.of(result, index))
                .toList();
        int compromise = result.outcome().compromise();
        Savings.write("point", cases, compromise < 0 ? Optional.empty() : Optional.of(cases.get(compromise)), section);
    }

    private static void sweep(StudyResult result, Sweep sweep, Section section) {
        List<Answer> answers =
                result.outcome().points().stream().map(Outcome.Point::answer).toList();
        double[] x = sweep.points().stream()
                .limit(answers.size())
                .mapToDouble(Sweep.Point::value)
                .toArray();
        // The swept values keep the unit that the user wrote.
        Axis swept = new Axis(sweep.name(), new Scale(sweep.unit(), 1, 0));
        List<Goal> goals = result.study().goals();
        for (Goal goal : goals.isEmpty() ? List.of(new Goal(Goal.Total.LOSS)) : goals) {
            double[] y = answers.stream()
                    .mapToDouble(answer -> answer.values().scalars().getOrDefault(goal.resultName(), Double.NaN))
                    .toArray();
            double[] objectives =
                    answers.stream().mapToDouble(Answer::objective).toArray();
            List<Series> drawn =
                    new ArrayList<>(List.of(new Series(goal.resultName(), Series.Style.LINE, Paint.NEUTRAL, x, y)));
            // Under a price budget or a measure of risk, what was optimised is not the goal's mean.
            if (IntStream.range(0, y.length)
                    .anyMatch(i -> Math.abs(objectives[i] - y[i]) > 1e-6 * (1 + Math.abs(y[i])))) {
                drawn.add(new Series(
                        "objective", Series.Style.LINE, Paint.INK.with(Paint.Pattern.STRIPES), x, objectives));
            }
            section.figure(
                    "The " + Words.total(goal.resultName()) + " against " + sweep.name(),
                    Plot.against(swept, goal.resultName(), result.unitOf(goal), drawn),
                    Arrays.stream(y).anyMatch(Double::isNaN) ? "Points with no solution are left out." : "");
        }
    }

    private static void front(StudyResult result, Section section) {
        List<Goal> goals = result.study().goals();
        for (int first = 0; first < goals.size(); first++) {
            for (int second = first + 1; second < goals.size(); second++) {
                section.figure(
                        "Front of " + goals.get(first).resultName() + " and "
                                + goals.get(second).resultName(),
                        front(result, first, second),
                        "");
            }
        }
        List<double[]> payoff = result.outcome().payoff();
        Grid<Integer> grid = new Grid<>(
                        IntStream.range(0, payoff.size()).boxed().toList())
                .text("goal that comes first", row -> goals.get(row).resultName());
        for (Goal goal : goals) {
            grid.number(goal.resultName(), result.unitOf(goal), row -> payoff.get(row)[goals.indexOf(goal)]);
        }
        section.table(grid.table(
                "The ends of the front", "The compromise is the point whose worst goal is nearest to its best value."));
    }

    private static Plot front(StudyResult result, int first, int second) {
        Goal across = result.study().goals().get(first);
        Goal up = result.study().goals().get(second);
        List<Outcome.Point> points = result.outcome().points();
        double[] x = points.stream().mapToDouble(point -> point.goals()[first]).toArray();
        double[] y = points.stream().mapToDouble(point -> point.goals()[second]).toArray();
        List<String> numbers =
                IntStream.rangeClosed(1, x.length).mapToObj(Integer::toString).toList();
        List<Series> drawn =
                new ArrayList<>(List.of(new Series("points", Series.Style.POINTS, Paint.NEUTRAL, x, y, numbers)));
        int chosen = result.outcome().compromise();
        if (chosen >= 0) {
            drawn.add(new Series(
                    "compromise", Series.Style.HIGHLIGHT, Paint.INK, new double[] {x[chosen]}, new double[] {y[chosen]
                    }));
        }
        return Plot.against(
                Axis.of(across.resultName(), result.unitOf(across), x), up.resultName(), result.unitOf(up), drawn);
    }
}
