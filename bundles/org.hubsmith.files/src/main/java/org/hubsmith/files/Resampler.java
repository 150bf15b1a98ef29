package org.hubsmith.files;

import java.time.Instant;
import java.time.ZoneId;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Averages periods over steps, and fills in what is missing where the user has said how. */
final class Resampler {
    private final Request request;
    private final ColumnValues values;
    private final List<Period> periods;
    private final ZoneId zone;
    private final Set<Period> filled = new LinkedHashSet<>();
    private final TreeSet<Integer> known = new TreeSet<>();

    Resampler(Request request, ColumnValues values, List<Period> periods, ZoneId zone) {
        this.request = request;
        this.values = values;
        this.periods = periods;
        this.zone = zone;
        if (request.options().get("missing").isPresent()) {
            IntStream.range(0, periods.size())
                    .filter(i -> !isMissing(periods.get(i)))
                    .forEach(known::add);
        }
    }

    /** The periods must cover all the steps. */
    double[] means(long start, double stepSeconds, int steps) throws FileFault {
        double[] means = new double[steps];
        int first = 0;
        for (int step = 0; step < steps; step++) {
            long from = start + Math.round(step * stepSeconds);
            long to = Math.max(from + 1, start + Math.round((step + 1) * stepSeconds));
            while (first < periods.size() - 1 && periods.get(first).end() <= from) {
                first++;
            }
            for (int i = first; i < periods.size() && periods.get(i).start() < to; i++) {
                long begin = Math.max(from, periods.get(i).start());
                long end = Math.min(to, periods.get(i).end());
                means[step] += value(i, (begin + end) / 2.0) * ((double) (end - begin) / (to - from));
            }
        }
        filled.stream()
                .findFirst()
                .ifPresent(gap -> request.warn("values were filled in for " + filled.size()
                        + (filled.size() == 1 ? " empty cell or gap" : " empty cells or gaps") + ", first at "
                        + request.table().sheet().place(gap.row().line())));
        return means;
    }

    private boolean isMissing(Period period) {
        return period.isGap() || values.isMissing(period.row());
    }

    private double value(int index, double time) throws FileFault {
        Period period = periods.get(index);
        if (!isMissing(period)) {
            return valueOf(period);
        }
        String rule = request.options().get("missing").orElseThrow(() -> missing(period));
        filled.add(period);
        if (rule.equals("zero")) {
            return 0;
        }
        Period before = neighbour(known.lower(index), period, "before");
        double earlier = valueOf(before);
        if (rule.equals("previous")) {
            return earlier;
        }
        Period after = neighbour(known.higher(index), period, "after");
        double share =
                ((period.isGap() ? time : period.middle()) - before.middle()) / (after.middle() - before.middle());
        return (1 - share) * earlier + share * valueOf(after);
    }

    /** Under the option perRow, a row's amount becomes a rate for each hour. */
    private double valueOf(Period period) throws FileFault {
        double value = values.value(period.row());
        return request.options().get("perRow").isPresent() ? value * Window.HOUR / period.rowSeconds() : value;
    }

    private Period neighbour(Integer index, Period period, String side) throws FileFault {
        if (index == null) {
            throw request.fault(
                    "table-missing",
                    period.row(),
                    "a value is missing, and there is none " + side + " it to fill it from; enter it in the file");
        }
        return periods.get(index);
    }

    private FileFault missing(Period period) {
        String cure = ", or write " + request.with("missing", "interpolate") + " (or \"previous\", or \"zero\")";
        if (!period.isGap()) {
            String cell = values.text(period.row());
            String shown = cell.isEmpty() ? "" : " (" + Wording.quoted(cell) + ")";
            return request.fault("table-missing", period.row(), "the value is missing" + shown + "; enter it" + cure);
        }
        boolean clocksChange = !zone.getRules()
                .getOffset(Instant.ofEpochSecond(period.start() - 1))
                .equals(zone.getRules().getOffset(Instant.ofEpochSecond(period.end())));
        String cause = clocksChange
                ? "; the clocks change then, so if the file ignores that, name its zone, as in "
                        + request.with("zone", "UTC")
                : "";
        return request.fault(
                "table-gap",
                period.row(),
                "no row covers " + Wording.time(period.start(), zone) + " to " + Wording.time(period.end(), zone)
                        + "; add the rows" + cure + cause);
    }
}
