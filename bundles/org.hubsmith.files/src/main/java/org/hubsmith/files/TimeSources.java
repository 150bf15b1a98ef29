package org.hubsmith.files;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hubsmith.files.ColumnRoles.Role;

/** Lists the ways in which the columns of a table combine into a time. */
final class TimeSources {
    private TimeSources() {}

    static List<TimeSource> in(ColumnRoles roles) {
        List<List<Integer>> found = new ArrayList<>();
        roles.all(Role.DATE_AND_TIME).forEach(column -> found.add(List.of(column)));
        List<List<Integer>> dates = new ArrayList<>();
        roles.all(Role.DATE).forEach(column -> dates.add(List.of(column)));
        if (dates.isEmpty()) {
            splitDate(roles).ifPresent(dates::add);
        }
        for (List<Integer> date : dates) {
            List<List<Integer>> clocks = timesOfDay(roles, date, dates.size() > 1);
            if (clocks.isEmpty()) {
                found.add(date);
            }
            clocks.forEach(clock ->
                    found.add(Stream.concat(date.stream(), clock.stream()).toList()));
        }
        if (found.isEmpty()) {
            found.addAll(timesOfDay(roles, List.of(), false));
        }
        return found.stream().map(columns -> TimeSource.of(roles, columns)).toList();
    }

    /** The source of which a column is a part. Any other column is taken to hold whole times. */
    static TimeSource with(int column, ColumnRoles roles, List<TimeSource> sources) {
        return sources.stream()
                .filter(source -> source.columns().containsValue(column))
                .min(Comparator.comparing(TimeSource::namesAnEnd))
                .orElseGet(() -> {
                    if (!List.of(Role.CLOCK, Role.HOUR, Role.PERIOD).contains(roles.of(column))) {
                        return new TimeSource(roles.title(column), Map.of(Role.DATE_AND_TIME, column));
                    }
                    List<Integer> date = roles.first(Role.DATE)
                            .map(List::of)
                            .or(() -> splitDate(roles))
                            .orElse(List.of());
                    return TimeSource.of(
                            roles,
                            Stream.concat(date.stream(), Stream.of(column)).toList());
                });
    }

    private static Optional<List<Integer>> splitDate(ColumnRoles roles) {
        List<Role> parts = roles.first(Role.MONTH).isPresent()
                ? List.of(Role.YEAR, Role.MONTH, Role.DAY)
                : List.of(Role.YEAR, Role.DAY_OF_YEAR);
        return roles.first(parts.get(1)).map(any -> parts.stream()
                .flatMap(part -> roles.first(part).stream())
                .toList());
    }

    /** The start and the end of the day's periods. Among several dates, each has the times that follow it. */
    private static List<List<Integer>> timesOfDay(ColumnRoles roles, List<Integer> date, boolean severalDates) {
        int place = date.isEmpty() ? -1 : date.get(0);
        boolean endDate = place >= 0 && ColumnRoles.namesAnEnd(roles.title(place));
        List<Integer> clocks = roles.all(Role.CLOCK).stream()
                .filter(column -> !endDate || ColumnRoles.namesAnEnd(roles.title(column)) || column > place)
                .sorted(Comparator.comparing(column -> column < place))
                .toList();
        if (!clocks.isEmpty()) {
            boolean hasEndDate =
                    roles.all(Role.DATE).stream().anyMatch(column -> ColumnRoles.namesAnEnd(roles.title(column)));
            boolean nextIsEnd = clocks.size() > 1 && ColumnRoles.namesAnEnd(roles.title(clocks.get(1)));
            boolean sharesClocks = severalDates && (hasEndDate || !nextIsEnd);
            return clocks.stream()
                    .limit(sharesClocks ? 1 : clocks.size())
                    .map(List::of)
                    .toList();
        }
        // Beside one row for each day, "Sunshine hours" is a value.
        boolean daysRepeat = date.isEmpty()
                || roles.sample().size() == 1
                || roles.sample().stream()
                                .map(row -> date.stream()
                                        .map(row::cell)
                                        .filter(cell -> !cell.isEmpty())
                                        .toList())
                                .distinct()
                                .count()
                        < roles.sample().size();
        Optional<Integer> hour = roles.all(Role.HOUR).stream()
                .filter(column ->
                        daysRepeat || ColumnRoles.words(roles.title(column)).matches("(hour|hr|he)( .*)?"))
                .max(Comparator.comparing(
                        column -> roles.cells(column).distinct().count() > 1));
        Optional<Integer> period = roles.all(Role.PERIOD).stream()
                .filter(column -> daysRepeat
                        && !date.isEmpty()
                        && roles.cells(column).distinct().count() > 1)
                .findFirst();
        boolean withinHour = period.isPresent()
                && roles.cells(period.get()).allMatch(cell -> ColumnRoles.whole(cell) <= PeriodNumbers.MOST_PER_HOUR);
        if (hour.isPresent() && roles.first(Role.MINUTE).isPresent()) {
            return List.of(List.of(hour.get(), roles.first(Role.MINUTE).get()));
        }
        if (hour.isPresent() && withinHour) {
            return List.of(List.of(hour.get(), period.get()));
        }
        return period.or(() -> hour).map(List::of).stream().toList();
    }
}
