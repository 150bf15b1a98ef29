package org.hubsmith.system.device;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hubsmith.system.Amount;
import org.hubsmith.system.Profile;

/**
 * All part-load curves of a unit, on common points. While it is on, its output at a point is load·scale, and each
 * quantity is its value there times the scale. Between the points quantities are linear in the output.
 *
 * @param scale the capacity if the points are shares of it, and else 1 MW
 * @param loads two or more, strictly rising from at least 0
 * @param hourlyCost at each point, if the cost is a curve
 * @param flows at each point, if any efficiency is a curve: the {@link #INPUT} and each product, by its result's name
 */
public record PartLoad(
        Amount scale,
        boolean followsCapacity,
        List<Double> loads,
        Optional<List<Profile>> hourlyCost,
        Map<String, List<Profile>> flows) {
    public static final String INPUT = "input";

    /** The name under which a unit's origin holds the place of its first curve. */
    public static final String ATTRIBUTE = "curve";

    private static final double ROUNDING = 1e-9;

    public PartLoad {
        loads = List.copyOf(loads);
        flows = Collections.unmodifiableMap(new TreeMap<>(flows));
    }

    public Amount leastOutput() {
        return scale.times(Profile.of(loads.get(0)));
    }

    public Amount mostOutput() {
        return scale.times(Profile.of(loads.get(loads.size() - 1)));
    }

    /** How a quantity grows with the output between each two points. */
    public List<Profile> slopes(List<Profile> values) {
        return IntStream.range(1, loads.size())
                .mapToObj(end -> values.get(end)
                        .combine(values.get(end - 1), (a, b) -> (a - b) / (loads.get(end) - loads.get(end - 1))))
                .toList();
    }

    /** Whether a quantity's slope never falls. */
    public boolean isConvex(List<Profile> values) {
        List<Profile> slopes = slopes(values);
        return IntStream.range(1, slopes.size())
                .allMatch(next -> slopes.get(next)
                                .combine(slopes.get(next - 1), (a, b) -> a - b + ROUNDING * Math.abs(b))
                                .min()
                        >= 0);
    }

    /** A quantity, as it follows from the results of a unit that is on. Beyond the ends the outer pieces go on. */
    public Measure measure(List<Profile> values) {
        return (results, step) -> {
            double size = scale.size().isPresent() ? results.value("capacity", step) : 0;
            double factor = scale.fixed().at(step) + scale.perSize().at(step) * size;
            double output = results.value("output", step);
            int end = 1;
            while (end < loads.size() - 1 && output > loads.get(end) * factor) {
                end++;
            }
            double from = values.get(end - 1).at(step);
            return from * factor
                    + (values.get(end).at(step) - from)
                            * (output - loads.get(end - 1) * factor)
                            / (loads.get(end) - loads.get(end - 1));
        };
    }
}
