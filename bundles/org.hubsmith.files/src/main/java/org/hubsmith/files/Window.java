package org.hubsmith.files;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Optional;
import org.hubsmith.system.Horizon;

/** The time that a horizon covers and the length of its steps, in seconds since 1970, and the zone of its start. */
record Window(long from, long to, double stepSeconds, ZoneId zone) {
    static final int HOUR = 3600;
    static final int DAY = 86_400;

    static Optional<Window> of(Horizon horizon) {
        double step = horizon.stepHours() * HOUR;
        return horizon.start()
                .map(start -> new Window(
                        start.toEpochSecond(),
                        start.toEpochSecond() + Math.round(horizon.steps() * step),
                        step,
                        start.getZone()));
    }

    LocalDateTime startIn(ZoneId other) {
        return LocalDateTime.ofInstant(Instant.ofEpochSecond(from), other);
    }

    LocalDateTime endIn(ZoneId other) {
        return LocalDateTime.ofInstant(Instant.ofEpochSecond(to), other);
    }

    long steps() {
        return Math.round((to - from) / stepSeconds);
    }

    /** The offset of its zone without summer time. */
    ZoneOffset standardOffset() {
        return zone.getRules().getStandardOffset(Instant.ofEpochSecond(from));
    }
}
