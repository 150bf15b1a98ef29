package org.hubsmith.files;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Rows whose time is at fault. They stop the reading only where the horizon may need them. */
final class OddRows {
    private record Odd(Row row, String code, String message) {}

    private final Request request;
    private final List<Odd> rows = new ArrayList<>();

    OddRows(Request request) {
        this.request = request;
    }

    void add(Row row, String code, String message) {
        rows.add(new Odd(row, code, message));
    }

    void requireMostlyRead(int read) throws FileFault {
        if (rows.size() > read) {
            requireNone();
        }
    }

    void requireNone() throws FileFault {
        requireNone(odd -> true);
    }

    void requireNoneOf(String code) throws FileFault {
        requireNone(odd -> odd.code().equals(code));
    }

    void requireNoneWithin(int firstLine, int lastLine) throws FileFault {
        requireNone(odd -> odd.row().line() >= firstLine && odd.row().line() <= lastLine);
    }

    private void requireNone(Predicate<Odd> matters) throws FileFault {
        for (Odd odd : rows) {
            if (matters.test(odd)) {
                throw request.fault(odd.code(), odd.row(), odd.message());
            }
        }
    }

    void warn(Predicate<Row> isBlank) {
        List<Odd> withValues =
                rows.stream().filter(odd -> !isBlank.test(odd.row())).toList();
        if (!withValues.isEmpty()) {
            Odd first = withValues.get(0);
            request.warn("the horizon is covered without " + Wording.count(withValues.size(), "row")
                    + " whose time is at fault, first "
                    + request.table().sheet().place(first.row().line()) + ": "
                    + first.message().split("; ")[0]);
        }
    }
}
