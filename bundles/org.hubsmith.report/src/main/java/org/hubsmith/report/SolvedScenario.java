package org.hubsmith.report;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.hubsmith.runtime.outcome.Values;
import org.hubsmith.system.Amount;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.device.Device;
import org.hubsmith.system.device.Measure;

/** One scenario's system with its results. */
public record SolvedScenario(String name, double weight, EnergySystem system, Values values) {
    /** A result in each step, which is NaN where it is not known. */
    public double[] series(String result) {
        double[] series = values.series().get(result);
        if (series == null) {
            series = new double[system.horizon().steps()];
            Arrays.fill(series, Double.NaN);
        }
        return series;
    }

    /** A single result, or NaN. */
    public double scalar(String result) {
        return values.scalars().getOrDefault(result, Double.NaN);
    }

    /** An amount in a step, at the size that was chosen. */
    public double valueOf(Amount amount, int step) {
        return amount.fixed().at(step)
                + amount.perSize().at(step)
                        * amount.size().map(size -> scalar(size.name())).orElse(0.0);
    }

    public Measure.Results resultsOf(Device device) {
        Map<String, double[]> known = new HashMap<>();
        return (quantity, step) -> known.computeIfAbsent(quantity, key -> series(device.name() + "." + key))[step];
    }
}
