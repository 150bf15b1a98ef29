package org.hubsmith.report.section;

import java.util.List;
import org.hubsmith.report.Scale;
import org.hubsmith.report.StudyResult;
import org.hubsmith.report.chart.Bars;
import org.hubsmith.report.chart.Paint;
import org.hubsmith.report.chart.Series;
import org.hubsmith.report.html.Section;
import org.hubsmith.runtime.outcome.Robustness;
import org.hubsmith.system.UncertaintySet;
import org.hubsmith.system.study.Goal;
import org.hubsmith.system.study.MovingSet;

/** The worst case of a two-stage robust study beside its forecast, and the price of robustness. */
final class RobustSection {

    private RobustSection() {}

    static void write(StudyView view, Section section) {
        StudyResult result = view.result();
        double atForecast = result.value(Robustness.AT_FORECAST);
        double ignoring = result.value(Robustness.IGNORING_SETS);
        if (Double.isNaN(atForecast)) {
            return;
        }
        Goal goal = result.study().goals().get(0);
        String what = result.textOf(goal);
        String unit = result.unitOf(goal);
        double price = Math.max(0, goal.maximized() ? ignoring - atForecast : atForecast - ignoring);
        section.paragraph("The plan holds everywhere in the sets. In its worst case the " + what + " is "
                + Scale.text(result.answer().objective(), unit) + ", and at the forecast it is "
                + Scale.text(atForecast, unit) + ". The plan that ignores the sets reaches "
                + Scale.text(ignoring, unit) + " at the forecast, but need not hold elsewhere. So the price of"
                + " robustness is " + Scale.text(price, unit) + ".");
        section.figure(
                "The price of robustness",
                Bars.of(
                        what,
                        unit,
                        List.of(
                                new Bars.Bar("ignoring the sets, at the forecast", ignoring, Paint.NEUTRAL.shaded(2)),
                                new Bars.Bar("this plan, at the forecast", atForecast, Paint.NEUTRAL),
                                new Bars.Bar(
                                        "this plan, in its worst case",
                                        result.answer().objective(),
                                        Paint.INK))),
                "");
        result.shownSweepPoint()
                .map(point -> point.study())
                .orElse(result.study())
                .movingSets()
                .forEach(set -> worstCase(view, set, section));
    }

    private static void worstCase(StudyView view, MovingSet moving, Section section) {
        UncertaintySet set = moving.set();
        List<Series> drawn = List.of(
                new Series("worst case", Series.Style.STEP, Paint.NEUTRAL, view.series(moving.worstCaseName())),
                new Series("forecast", Series.Style.REFERENCE, Paint.INK, view.inEachStep(set.nominal()::at)));
        section.figure(
                "Worst case of " + set.name(),
                view.overTime(set.name(), set.unit(), drawn),
                view.result().study().scenarios().isPresent() ? "The mean of the scenarios' worst cases." : "");
    }
}
