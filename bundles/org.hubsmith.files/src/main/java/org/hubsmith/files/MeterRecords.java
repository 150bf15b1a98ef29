package org.hubsmith.files;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads the NEM12 format of Australian meters. A record 200 names a meter's channel, with its unit and the length of
 * its intervals, and each record 300 after it holds one day of that channel.
 */
final class MeterRecords {
    private static final int METER = 1;
    private static final int CHANNEL = 4;
    private static final int UNIT = 7;
    private static final int MINUTES = 8;
    private static final int FIRST_VALUE = 2;
    private static final List<String> NAMES = List.of("NMI", "Date", "Time", "Unit");

    private MeterRecords() {}

    /** The table has a column for each channel, and the rows of those that are {@code wanted}. */
    static Optional<Table> in(Sheet sheet, Predicate<List<String>> wanted) {
        List<Row> heads =
                sheet.rows().stream().filter(MeterRecords::namesAChannel).toList();
        if (heads.isEmpty()
                || sheet.rows().stream()
                        .noneMatch(
                                row -> row.cell(0).equals("300") && row.cell(1).matches("\\d{8}"))) {
            return Optional.empty();
        }
        List<String> all =
                heads.stream().map(head -> head.cell(CHANNEL)).distinct().toList();
        List<String> chosen =
                all.stream().filter(name -> wanted.test(List.of(name))).toList();
        List<String> channels = chosen.isEmpty() ? all : chosen;
        List<Row> rows = new ArrayList<>();
        Row head = null;
        for (Row row : sheet.rows()) {
            if (row.cell(0).equals("200")) {
                head = namesAChannel(row) && chosen.size() == 1 && chosen.contains(row.cell(CHANNEL)) ? row : null;
            } else if (head != null && row.cell(0).equals("300")) {
                rows.addAll(intervals(head, row));
            }
        }
        int line = heads.get(0).line();
        Row header =
                new Row(line, Stream.concat(NAMES.stream(), channels.stream()).toList(), Row.ALL_TEXT);
        // The format fixes the zone: the market's time, without summer time.
        Notes notes = new Notes(List.of(new Row(line, List.of("Time zone", "+10:00"), Row.ALL_TEXT)));
        return Optional.of(new Table(sheet, header, Optional.empty(), rows, Optional.empty(), notes));
    }

    private static boolean namesAChannel(Row row) {
        return row.cell(0).equals("200")
                && row.cell(CHANNEL).matches("[A-Z]\\w")
                && row.cell(MINUTES).matches("5|15|30|60");
    }

    private static List<Row> intervals(Row head, Row day) {
        int minutes = Integer.parseInt(head.cell(MINUTES));
        int count = 24 * 60 / minutes;
        // The quality follows the values, so a number or nothing in its place shows a day of the wrong length. N is no
        // data.
        boolean sound = day.cell(FIRST_VALUE + count).matches("[A-MO-Z]\\d*");
        BitSet typed = new BitSet();
        typed.set(NAMES.size(), day.typed().get(FIRST_VALUE));
        return IntStream.range(0, count)
                .mapToObj(i -> new Row(
                        day.line(),
                        List.of(
                                head.cell(METER),
                                day.cell(1),
                                clock(i * minutes) + "-" + clock((i + 1) * minutes),
                                head.cell(UNIT),
                                sound ? day.cell(FIRST_VALUE + i) : "n/a"),
                        typed))
                .toList();
    }

    private static String clock(int minute) {
        return String.format(Locale.ROOT, "%02d:%02d", minute / 60, minute % 60);
    }
}
