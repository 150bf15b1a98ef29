package org.hubsmith.report.energy;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.hubsmith.system.device.Place;

/** What the devices of one scenario give to each hub and to the top level, less what they take there. */
final class Surpluses {
    private final Map<Place, double[]> surpluses = new LinkedHashMap<>();
    private final int steps;

    Surpluses(int steps) {
        this.steps = steps;
    }

    /** Takes MW in each step. A power that is not known, as in a dead island, counts as none. */
    void add(Place place, IntToDoubleFunction power) {
        double[] surplus = surpluses.computeIfAbsent(place, key -> new double[steps]);
        Arrays.setAll(surplus, step -> surplus[step] + known(power.applyAsDouble(step)));
    }

    Set<Place> places() {
        return surpluses.keySet();
    }

    double[] at(Place place) {
        return surpluses.getOrDefault(place, new double[steps]);
    }

    static double known(double power) {
        return Double.isNaN(power) ? 0 : power;
    }
}
