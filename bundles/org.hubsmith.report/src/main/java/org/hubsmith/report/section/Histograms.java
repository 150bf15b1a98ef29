package org.hubsmith.report.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.hubsmith.report.Numbers;
import org.hubsmith.report.Scale;
import org.hubsmith.report.chart.Paint;
import org.hubsmith.report.chart.Plot;
import org.hubsmith.report.chart.Series;
import org.hubsmith.report.evaluation.PlanResult;
import org.hubsmith.report.evaluation.Spread;

/** How a total is spread over the futures, for one plan or for several on the same bins. */
final class Histograms {
    private static final int MOST_BINS = 40;
    private static final double SAME = 1e-7;

    private Histograms() {}

    /** Shares are of all futures, so a plan that is not always kept has less than 100 % in its bins. */
    static Plot of(List<PlanResult> plans, String total) {
        DoubleSummaryStatistics all = plans.stream()
                .flatMapToDouble(plan -> Arrays.stream(plan.values(total)))
                .summaryStatistics();
        double range = all.getMax() - all.getMin();
        boolean constant = range <= SAME * Math.max(1, Math.abs(all.getMax()));
        double wanted = Math.min(MOST_BINS, Math.ceil(2 * Math.cbrt((double) all.getCount() / plans.size())) + 2);
        double width = constant ? 1 : rounded(range / wanted);
        // Bins are centred on round numbers, so that "none at all" has a bin named 0.
        double first = constant ? all.getMin() : Math.rint(all.getMin() / width) * width;
        int bins = (int) Math.rint((all.getMax() - first) / width) + 1;
        List<Series> series = new ArrayList<>();
        for (PlanResult plan : plans) {
            double[] shares = new double[bins];
            for (double value : plan.values(total)) {
                shares[Math.max(0, (int) Math.rint((value - first) / width))] +=
                        100.0 / plan.trials().size();
            }
            series.add(new Series(
                    plan.label(),
                    plans.size() == 1 ? Series.Style.BAR : Series.Style.STEP,
                    paint(plans, plan),
                    shares));
        }
        Scale largest = Scale.of(plans.get(0).unitOf(total), all.getMin(), all.getMax());
        int decimals = (int) Math.max(0, -Math.floor(Math.log10(width * largest.factor()) + 1e-9));
        Scale scale = constant ? largest : new Scale(largest.unit(), largest.factor(), decimals);
        List<String> labels = IntStream.range(0, bins)
                .mapToObj(bin -> scale.number(first + bin * width))
                .toList();
        return Plot.over(scale.heading(total), labels, "share of futures", "%", series);
    }

    private static Paint paint(List<PlanResult> plans, PlanResult plan) {
        return Paint.NEUTRAL.numbered(plans.indexOf(plan));
    }

    /** Shows the tails, in which plans differ most and a histogram shows least. */
    static Plot quantiles(List<PlanResult> plans, String total) {
        List<String> levels = Spread.LEVELS.stream()
                .map(level -> Numbers.fixed(100 * level, 0))
                .toList();
        List<Series> series = plans.stream()
                .map(plan -> new Series(
                        plan.label(),
                        Series.Style.LINE,
                        paint(plans, plan),
                        plan.spreads().get(total).quantiles().stream()
                                .mapToDouble(Double::doubleValue)
                                .toArray()))
                .toList();
        return Plot.over("quantile [%]", levels, total, plans.get(0).unitOf(total), series);
    }

    /** The next width that is 1, 2 or 5 times a power of ten. */
    private static double rounded(double width) {
        double power = Math.pow(10, Math.floor(Math.log10(width)));
        return power
                * IntStream.of(1, 2, 5)
                        .filter(factor -> factor * power >= width)
                        .findFirst()
                        .orElse(10);
    }
}
