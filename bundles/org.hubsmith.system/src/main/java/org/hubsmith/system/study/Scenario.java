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
 * @param expected the system as windows see it in the steps that they do not keep, if the study has a {@code forecast(…)}
 */
public record Scenario(
        String name,
        double weight,
        EnergySystem system,
        Optional<Function<Map<String, Profile>, Futures.Realisation>> moved,
        Optional<EnergySystem> expected) {

    public Scenario(String name, double weight, EnergySystem system) {
        this(name, weight, system, Optional.empty(), Optional.empty());
    }

    public Scenario(
            String name,
            double weight,
            EnergySystem system,
            Optional<Function<Map<String, Profile>, Futures.Realisation>> moved) {
        this(name, weight, system, moved, Optional.empty());
    }

    public Scenario expecting(Optional<EnergySystem> other) {
        return new Scenario(name, weight, system, moved, other);
    }
}
