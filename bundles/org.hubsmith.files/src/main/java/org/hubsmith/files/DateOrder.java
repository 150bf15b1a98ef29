package org.hubsmith.files;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds out whether dates such as 03/04/2024 have the day or the month first. */
final class DateOrder {
    private static final Pattern FORMAT = Pattern.compile("(?i)\\b(?:(dd?|tt)[-/.]mm?|mm?[-/.]dd?)[-/.][yj]{2}");
    private static final Pattern DOTTED = Pattern.compile("\\D*\\d+\\..*");

    /** A date, and the cell and the row in which it stands. */
    record Written(Stamp date, String cell, Row row) {}

    private DateOrder() {}

    /** Dates with full stops put the day first everywhere. With slashes or hyphens something else must tell. */
    static String of(Request request, TimeSource source, List<Written> dates) throws FileFault {
        Optional<String> stated = request.options().get("dates");
        if (stated.isPresent()) {
            return stated.get();
        }
        List<Written> open = dates.stream()
                .filter(each -> each.date().hasDate() && each.date().order().isEmpty())
                .toList();
        for (Written each : open) {
            List<Integer> numbers = each.date().date();
            if (numbers.get(0) > 12 || numbers.get(1) > 12) {
                return numbers.get(0) > 12 ? "DMY" : "MDY";
            }
        }
        Matcher format = FORMAT.matcher(source.name());
        if (format.find()) {
            return format.group(1) == null ? "MDY" : "DMY";
        }
        Optional<Written> doubtful = open.stream()
                .filter(each ->
                        !each.date().date().get(0).equals(each.date().date().get(1)))
                .filter(each -> !DOTTED.matcher(each.cell()).matches())
                .findFirst();
        if (doubtful.isEmpty()) {
            return "DMY";
        }
        // Hours on the first of each month are no series, but one value for each month is.
        if (source.hasTimeOfDay() && followEachOther(open, "DMY") != followEachOther(open, "MDY")) {
            return followEachOther(open, "DMY") ? "DMY" : "MDY";
        }
        throw request.fault(
                "table-date-order",
                doubtful.get().row(),
                Wording.quoted(doubtful.get().cell()) + " could have the day or the month first; write "
                        + request.with("dates", "DMY") + " for the day, or dates = \"MDY\" for the month");
    }

    private static boolean followEachOther(List<Written> dates, String order) {
        TreeSet<LocalDate> days = dates.stream()
                .flatMap(each -> each.date().day(order).stream())
                .collect(Collectors.toCollection(TreeSet::new));
        return days.size() > 1 && days.first().plusDays(days.size() - 1L).equals(days.last());
    }
}
