package org.hubsmith.system;

import java.time.ZonedDateTime;
import java.util.Optional;

/** Equal steps; {@code repeats} multiplies whatever is summed over time. */
public record Horizon(int steps, double stepHours, Optional<ZonedDateTime> start, double repeats) {
    /** Whether it follows itself, so that the last step comes before the first. */
    public boolean wraps() {
        return repeats > 1;
    }

    /** The step before one, counted from 0. It is −1 before the first step of something that does not wrap. */
    public int before(int step, boolean wrapping) {
        return step == 0 && wrapping ? steps - 1 : step - 1;
    }
}
