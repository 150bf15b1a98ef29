package org.hubsmith.report.chart;

import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import org.hubsmith.report.Steps;
import org.hubsmith.system.Horizon;

/**
 * The steps of a horizon, with their times on the local clock. Charts with equal clocks zoom together.
 *
 * @param zone empty if the horizon has no start
 * @param settings the first step, and each one before which the clocks changed; empty without a start
 */
public record Clock(int steps, double stepHours, String zone, List<Setting> settings) {
    /** A step, and its local time in seconds from 1970. */
    public record Setting(int step, long localSeconds) {}

    public static Clock of(Horizon horizon) {
        List<Setting> settings = new ArrayList<>();
        ZoneOffset offset = null;
        for (int step = 0; step < horizon.steps() && horizon.start().isPresent(); step++) {
            ZonedDateTime start = Steps.start(horizon, step).orElseThrow();
            if (!start.getOffset().equals(offset)) {
                offset = start.getOffset();
                settings.add(new Setting(step, start.toLocalDateTime().toEpochSecond(ZoneOffset.UTC)));
            }
        }
        String zone = horizon.start()
                .map(start -> start.getZone().equals(ZoneOffset.UTC)
                        ? "UTC"
                        : start.getZone().getId())
                .orElse("");
        return new Clock(horizon.steps(), horizon.stepHours(), zone, settings);
    }
}
