package org.hubsmith.report.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hubsmith.report.Scale;
import org.hubsmith.report.SolvedScenario;
import org.hubsmith.report.chart.Axis;
import org.hubsmith.report.chart.Bars;
import org.hubsmith.report.chart.Paint;
import org.hubsmith.report.chart.Plot;
import org.hubsmith.report.chart.Series;
import org.hubsmith.report.html.Grid;
import org.hubsmith.report.html.Section;
import org.hubsmith.report.table.Ranking;
import org.hubsmith.system.study.ScenarioPlan;

/** The scenarios that weigh most, and how the money is spread over them. */
final class RiskSection {
    private static final int MOST_BARS = 8;
    private static final int MOST_ROWS = 200;

    private RiskSection() {}

    static void write(StudyView view, Section section) {
        if (!view.hasScenarios()) {
            return;
        }
        Ranking ranking = new Ranking(view.result());
        String money = ranking.money();
        String currency = view.system().currency();
        double deviation = view.result().answer().deviation().scalars().getOrDefault(money, Double.NaN);
        String spread =
                Double.isNaN(deviation) ? "" : " Its standard deviation is " + Scale.text(deviation, currency) + ".";
        boolean points = view.result().study().scenarios().orElse(null) instanceof ScenarioPlan.PointEstimate;
        if (points) {
            section.paragraph("The scenarios are point estimates. They give the mean of the " + money
                    + ", but they have no probabilities, and so give no distribution." + spread);
        } else {
            section.paragraph(ranking.worstByUnserved()
                    .map(worst -> "Of the unserved energy, "
                            + Scale.percent(
                                    ranking.addedUnserved(worst) / view.result().value("unserved"))
                            + " comes from “" + worst.name() + "”, which has a probability of "
                            + Scale.percent(worst.weight()) + ".")
                    .orElse(""));
            SolvedScenario worst = ranking.quantile(1);
            section.paragraph(
                    "In the worst of the " + Scale.count(view.scenarios().size(), "scenario") + ", “"
                            + worst.name() + "”, the " + money + " is " + Scale.text(worst.scalar(money), currency)
                            + ". With a probability of 95 % it is no worse than "
                            + Scale.text(ranking.quantile(0.95).scalar(money), currency) + ", and its median is "
                            + Scale.text(ranking.quantile(0.5).scalar(money), currency) + "." + spread);
            section.figure(
                    "Scenarios that add most to the expected unserved energy",
                    bars(view, "unserved energy", "MWh", ranking::addedUnserved),
                    "Each bar is a scenario's unserved energy times its probability.");
            section.figure(
                    "Scenarios that " + (money.equals("cost") ? "add most to" : "take most from") + " the expected "
                            + money,
                    bars(view, money, currency, ranking::addedMoney),
                    "Each bar is how much worse a scenario is than the median, times its probability.");
            section.figure("Distribution of the " + money, distribution(view, money), "");
        }
        List<SolvedScenario> ranked = points ? view.scenarios() : ranking.ranked();
        section.table(new Grid<>(ranked.subList(0, Math.min(MOST_ROWS, ranked.size())))
                .text("scenario", SolvedScenario::name)
                .number(points ? "weight" : "probability", "%", scenario -> 100 * scenario.weight())
                .number(money, currency, scenario -> scenario.scalar(money))
                .numberIfUsed("unserved", "MWh", scenario -> scenario.scalar("unserved"))
                .numberIfUsed("emissions", "t", scenario -> scenario.scalar("emissions"))
                .numberIfUsed("loss", "MWh", scenario -> scenario.scalar("loss"))
                .text("out of service", RiskSection::unnamedFailures)
                .table(
                        points ? "Scenarios" : "Scenarios, with those that weigh most first",
                        "All " + ranked.size() + " are in scenarios.csv."));
    }

    /** A scenario's name tells its failures only if they are few. */
    private static String unnamedFailures(SolvedScenario scenario) {
        List<String> failed = scenario.system().failed().stream().sorted().toList();
        return failed.stream().allMatch(scenario.name()::contains) ? "" : Words.listed(failed);
    }

    private static Bars bars(StudyView view, String what, String unit, ToDoubleFunction<SolvedScenario> added) {
        List<Bars.Bar> all = view.scenarios().stream()
                .map(scenario -> new Bars.Bar(scenario.name(), added.applyAsDouble(scenario), Paint.NEUTRAL))
                .filter(bar -> bar.value() > Scale.NEGLIGIBLE)
                .sorted(Comparator.comparingDouble(bar -> -bar.value()))
                .toList();
        if (all.size() <= MOST_BARS + 1) {
            return Bars.of(what, unit, all);
        }
        List<Bars.Bar> bars = new ArrayList<>(all.subList(0, MOST_BARS));
        double rest = all.stream().skip(MOST_BARS).mapToDouble(Bars.Bar::value).sum();
        bars.add(new Bars.Bar(all.size() - MOST_BARS + " others", rest, Paint.NEUTRAL.shaded(2)));
        return Bars.of(what, unit, bars);
    }

    private static Plot distribution(StudyView view, String money) {
        List<SolvedScenario> sorted = view.scenarios().stream()
                .sorted(Comparator.comparingDouble(scenario -> scenario.scalar(money)))
                .toList();
        double[] x = new double[sorted.size() + 1];
        double[] y = new double[x.length];
        x[0] = sorted.get(0).scalar(money);
        for (int index = 1; index < x.length; index++) {
            x[index] = sorted.get(index - 1).scalar(money);
            y[index] = Math.min(100, y[index - 1] + 100 * sorted.get(index - 1).weight());
        }
        double mean = view.result().value(money);
        return Plot.against(
                Axis.of(money, view.system().currency(), x),
                "probability of this or less",
                "%",
                List.of(
                        new Series("scenarios", Series.Style.STEP, Paint.NEUTRAL, x, y),
                        new Series("mean", Series.Style.REFERENCE, Paint.INK, new double[] {mean, mean}, new double[] {
                            0, 100
                        })));
    }
}
