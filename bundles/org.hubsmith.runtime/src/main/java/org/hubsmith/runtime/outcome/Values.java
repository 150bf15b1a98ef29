package org.hubsmith.runtime.outcome;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Results by name: single numbers, and series with a number for each step.
 *
 * @param limits of one scenario of a linear study, those that bind
 */
public record Values(Map<String, Double> scalars, Map<String, double[]> series, List<LimitValue> limits) {
    public static Values empty() {
        return new Values(new LinkedHashMap<>(), new LinkedHashMap<>(), new ArrayList<>());
    }
}
