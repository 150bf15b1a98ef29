package org.hubsmith.report.section;

import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hubsmith.report.Steps;
import org.hubsmith.report.chart.Plot;
import org.hubsmith.report.chart.Series;
import org.hubsmith.system.Horizon;

/**
 * The month in which each step begins. A horizon without a start has months of 730 hours, a twelfth of a year.
 *
 * @param ofStep an index into {@code names}
 */
record Months(Horizon horizon, List<String> names, int[] ofStep) {
    private static final double HOURS = 730;

    static Months of(Horizon horizon) {
        boolean oneYear = Steps.start(horizon, 0)
                .map(ZonedDateTime::getYear)
                .equals(Steps.start(horizon, horizon.steps() - 1).map(ZonedDateTime::getYear));
        DateTimeFormatter format = DateTimeFormatter.ofPattern(oneYear ? "MMM" : "MMM yyyy", Locale.ENGLISH);
        List<String> names = new ArrayList<>();
        int[] ofStep = new int[horizon.steps()];
        for (int step = 0; step < ofStep.length; step++) {
            String name = Steps.start(horizon, step)
                    .map(format::format)
                    .orElse(Integer.toString(1 + (int) (step * horizon.stepHours() / HOURS + 1e-9)));
            if (names.isEmpty() || !names.get(names.size() - 1).equals(name)) {
                names.add(name);
            }
            ofStep[step] = names.size() - 1;
        }
        return new Months(horizon, names, ofStep);
    }

    /** The energy in each month of powers in each step, without the horizon's repeats. */
    Plot sums(List<Series> powers) {
        List<Series> energies = new ArrayList<>();
        for (Series power : powers) {
            double[] sums = new double[names.size()];
            for (int step = 0; step < ofStep.length; step++) {
                sums[ofStep[step]] += horizon.stepHours() * power.y()[step];
            }
            energies.add(power.withValues(sums));
        }
        String label = horizon.start().isPresent() ? "month" : "month of 730 hours";
        return Plot.over(label, names, "given (+) and taken (−)", "MWh", energies);
    }
}
