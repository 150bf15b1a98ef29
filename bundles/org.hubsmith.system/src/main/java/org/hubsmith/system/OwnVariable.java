package org.hubsmith.system;

import java.util.Optional;

/**
 * A value of the user's own that the study chooses. Scenarios share it unless it has a value in each step.
 *
 * @param range whose ends may be infinite, and are whole numbers if it is an integer
 * @param unit its base unit as results print it
 */
public record OwnVariable(
        String name, Origin origin, Optional<String> hub, Range range, boolean perStep, boolean integer, String unit)
        implements Element {
    public ResultName asResult() {
        return new ResultName(name, unit, perStep, name, hub, true);
    }
}
