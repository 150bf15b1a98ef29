package org.hubsmith.system.study;

import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.Profile;

/**
 * One future. Under point estimates its weight may be negative; otherwise it is its probability.
 *
 * @param system with each {@link MovingSet} at its forecast
 * @param moved present if sets move in it: gives the scenario at their symbols z, by the sets' names
 */
public record Scenario(
        String name,
        double weight,
        EnergySystem system,
        Optional<Function<Map<String, Profile>, Futures.Realisation>> moved) {

    public Scenario(String name, double weight, EnergySystem system) {
        this(name, weight, system, Optional.empty());
    }
}
