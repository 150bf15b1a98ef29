package org.hubsmith.files;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Optional;

/**
 * The time of a row as a wall clock showed it.
 *
 * @param zone the row's own, if it has one
 * @param end of the row's period, where the file states it
 * @param seconds the length of the row's period, where the file states that instead; else 0
 */
record WallTime(Row row, LocalDateTime time, Optional<ZoneId> zone, Repeat repeat, Optional<End> end, long seconds) {
    /** An end that is not {@code dated} is a time of day, on the day of the start or on the next. */
    record End(LocalDateTime time, Optional<ZoneId> zone, boolean dated) {}

    boolean hasLength() {
        return end.isPresent() || seconds > 0;
    }

    WallTime lasting(LocalDateTime start, long length) {
        return new WallTime(row, start, zone, repeat, Optional.empty(), length);
    }

    WallTime marked(Repeat mark) {
        return new WallTime(row, time, zone, mark, end, seconds);
    }

    /** For times that are laid over other days, on which the clocks do not change as they did. */
    WallTime withoutZone() {
        return new WallTime(
                row,
                time,
                Optional.empty(),
                repeat,
                end.map(at -> new End(at.time(), Optional.empty(), at.dated())),
                seconds);
    }
}
