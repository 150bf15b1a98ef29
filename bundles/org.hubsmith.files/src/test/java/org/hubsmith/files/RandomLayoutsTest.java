package org.hubsmith.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hubsmith.files.KnownSeries.format;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.hubsmith.system.Horizon;
import org.junit.jupiter.api.Test;

/** Writes the known series in random combinations of layouts. Each must be read as that series, or refused. */
class RandomLayoutsTest extends TableFixture {
    private static final int SEEDS = Integer.getInteger("seeds", 400);

    /** A zone with the names that a file may give it. */
    private record Zone(ZoneId id, List<String> names) {
        static Zone of(String id, String... names) {
            return new Zone(ZoneId.of(id), List.of(names));
        }
    }

    private static final List<Zone> ZONES = List.of(
            Zone.of("UTC", "UTC", "GMT"),
            Zone.of("Europe/Berlin", "CET/CEST", "CET", "MEZ", "Europe/Berlin", "Central European Time"),
            Zone.of("Europe/London", "GMT/BST", "Europe/London"),
            Zone.of("Europe/Athens", "EET/EEST", "EET"),
            Zone.of("America/New_York", "EPT", "EST/EDT", "Eastern Time"),
            Zone.of("America/Los_Angeles", "PPT", "America/Los_Angeles"),
            Zone.of("Australia/Sydney", "AEST/AEDT"),
            Zone.of("-05:00", "EST", "UTC-5", "Eastern Standard Time"),
            Zone.of("+10:00", "AEST", "UTC+10:00"),
            Zone.of("+09:00", "JST"));

    private enum Time {
        START,
        END,
        END_UP_TO_24,
        RANGE,
        START_AND_END,
        DATE_AND_CLOCK,
        DATE_AND_RANGE,
        SPLIT,
        COUNTED,
        HOUR_BY_CLOCK,
        WITH_OFFSET,
        BESIDE_UTC
    }

    private enum ZonePlace {
        HEADER,
        NOTE,
        SITE_BLOCK,
        COLUMN,
        OPTION,
        HORIZON
    }

    private enum Order {
        FORWARDS,
        BACKWARDS,
        SHUFFLED
    }

    private record Layout(
            Time time,
            Zone zone,
            String zoneName,
            ZonePlace place,
            Order order,
            int minutes,
            String date,
            boolean flagged) {
        List<Object> names() {
            List<Object> names = new ArrayList<>(List.of(
                    switch (time) {
                        case START, WITH_OFFSET -> new String[] {"Time"};
                        case END -> new String[] {"Interval end"};
                        case END_UP_TO_24, DATE_AND_CLOCK -> new String[] {"Date", "Time"};
                        case RANGE -> new String[] {"MTU"};
                        case START_AND_END -> new String[] {"From", "To"};
                        case DATE_AND_RANGE -> new String[] {"Date", "Hours"};
                        case SPLIT -> new String[] {"Year", "Month", "Day", "Hour", "Minute"};
                        case COUNTED -> new String[] {"Date", "Period"};
                        case HOUR_BY_CLOCK -> new String[] {"Date", "Hour"};
                        case BESIDE_UTC -> new String[] {"Local time", "Time UTC"};
                    }));
            if (place == ZonePlace.HEADER) {
                names.set(0, names.get(0) + " (" + zoneName + ")");
            }
            return names;
        }

        List<Object> cells(ZonedDateTime start) {
            String day = format(date, start);
            String clock = format("HH:mm", start);
            String end = format(date + " HH:mm", start.plusMinutes(minutes));
            return switch (time) {
                case START -> List.of(day + " " + clock);
                case END -> List.of(end);
                case END_UP_TO_24 -> List.of(day, KnownSeries.endOnSameDay(start, minutes));
                case RANGE -> List.of(day + " " + clock + " - " + end);
                case START_AND_END -> List.of(day + " " + clock, end);
                case DATE_AND_CLOCK -> List.of(day, clock);
                case DATE_AND_RANGE -> List.of(day, clock + "-" + KnownSeries.endOnSameDay(start, minutes));
                case SPLIT ->
                    List.of(
                            start.getYear(),
                            start.getMonthValue(),
                            start.getDayOfMonth(),
                            start.getHour(),
                            start.getMinute());
                case COUNTED -> List.of(day, KnownSeries.counted(start, minutes));
                case HOUR_BY_CLOCK ->
                    List.of(day, start.getHour() + 1 + (minutes == 60 ? "" : " Q" + (start.getMinute() / 15 + 1)));
                case WITH_OFFSET -> List.of(start.toOffsetDateTime());
                case BESIDE_UTC ->
                    List.of(day + " " + clock, format(date + " HH:mm", start.withZoneSameInstant(ZoneOffset.UTC)));
            };
        }
    }

    @Test
    void noneIsMisread() throws Exception {
        for (int seed = 0; seed < SEEDS; seed++) {
            check(seed, new Random(new Random(seed).nextLong()));
        }
    }

    private void check(int seed, Random random) throws Exception {
        Zone zone = pick(random, ZONES);
        Time time = pick(random, List.of(Time.values()));
        Layout layout = new Layout(
                time,
                zone,
                pick(random, zone.names()),
                pick(random, List.of(ZonePlace.values())),
                pick(random, List.of(Order.values())),
                pick(random, time == Time.HOUR_BY_CLOCK ? List.of(15, 60) : List.of(15, 30, 60)),
                pick(random, List.of("uuuu-MM-dd", "dd.MM.uuuu", "MM/dd/uuuu", "dd/MM/uuuu", "d-MMM-uu")),
                random.nextInt(4) == 0);
        ZoneId home = layout.place() == ZonePlace.HORIZON
                ? zone.id()
                : pick(random, ZONES).id();
        ZoneRules rules = (zone.id().getRules().isFixedOffset() ? ZoneId.of("Europe/Berlin") : zone.id()).getRules();
        LocalDate change = rules.nextTransition(LocalDate.of(2021 + random.nextInt(5), random.nextBoolean() ? 1 : 7, 1)
                        .atStartOfDay(ZoneOffset.UTC)
                        .toInstant())
                .getDateTimeBefore()
                .toLocalDate();
        LocalDate day = change.plusDays(pick(random, List.of(0, 0, 0, 1, -1, 40)));
        Horizon horizon = KnownSeries.day(day, home);
        boolean twoPlaces = random.nextBoolean();
        List<String> options = new ArrayList<>(twoPlaces ? List.of("where", "Name = A") : List.of());
        if (layout.place() == ZonePlace.OPTION) {
            options.addAll(List.of("zone", zone.id().getId()));
        }
        Dialect dialect = pick(random, List.of(Dialect.values()));
        Path file = dialect.write(rows(layout, day, twoPlaces, random), folder.resolve("random.csv"));
        String what = "seed " + seed + ": " + layout + ", " + dialect + ", " + day + " in " + home;
        try {
            assertThat(Tables.column(file, "Load", horizon, options(options.toArray(String[]::new)))
                            .values())
                    .as(what)
                    .containsExactly(KnownSeries.over(horizon), within(0.03));
        } catch (FileFault refusal) {
            if (layout.zoneName().matches("EST|Eastern Standard Time")
                    && refusal.code().equals("table-zone")) {
                assertThat(horizon.start().orElseThrow().getOffset().getTotalSeconds())
                        .as(what)
                        .isGreaterThan(8 * 3600);
                return;
            }
            // Only their order tells two equal hours apart.
            assertThat(layout.order()).as("%s: %s", what, refusal.getMessage()).isEqualTo(Order.SHUFFLED);
            assertThat(refusal.code()).as("%s: %s", what, refusal.getMessage()).isEqualTo("table-duplicate");
        }
    }

    private static List<List<Object>> rows(Layout layout, LocalDate day, boolean twoPlaces, Random random) {
        List<List<Object>> rows = new ArrayList<>();
        for (ZonedDateTime start :
                KnownSeries.starts(day.minusDays(1), 3, layout.zone().id(), layout.minutes())) {
            ZonedDateTime shown = layout.time() == Time.END ? start.plusMinutes(layout.minutes()) : start;
            for (String name : twoPlaces ? List.of("B", "A") : List.of("A")) {
                List<Object> row = new ArrayList<>(layout.cells(start));
                row.addAll(List.of(name, name.equals("A") ? KnownSeries.mean(start, layout.minutes()) : 0.5));
                addExtras(row, layout, layout.zoneName(), KnownSeries.isRepeated(shown) ? "Y" : "N");
                rows.add(row);
            }
        }
        if (layout.order() == Order.BACKWARDS) {
            Collections.reverse(rows);
        } else if (layout.order() == Order.SHUFFLED) {
            Collections.shuffle(rows, random);
        }
        List<Object> header = layout.names();
        header.addAll(List.of("Name", "Load [MW]"));
        addExtras(header, layout, "Time zone", "Repeated hour");
        rows.add(0, header);
        rows.addAll(
                0,
                Export.text(
                        switch (layout.place()) {
                            case NOTE -> "# All times are in " + layout.zoneName();
                            case SITE_BLOCK -> "Site;Elevation;Time Zone\nRoof;12;" + layout.zoneName();
                            default -> "";
                        }));
        return rows;
    }

    private static void addExtras(List<Object> row, Layout layout, String zone, String flag) {
        if (layout.place() == ZonePlace.COLUMN) {
            row.add(zone);
        }
        if (layout.flagged()) {
            row.add(flag);
        }
    }

    private static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
