package org.hubsmith.files;

/**
 * The time for which a row holds, in seconds since 1970.
 *
 * @param row for a gap, the row after it
 * @param rowSeconds the length of the whole row, of which this may be a part
 */
record Period(long start, long end, Row row, boolean isGap, long rowSeconds) {
    static Period of(long start, long end, Row row) {
        return new Period(start, end, row, false, end - start);
    }

    static Period gap(long start, long end, Row next) {
        return new Period(start, end, next, true, end - start);
    }

    double middle() {
        return (start + end) / 2.0;
    }

    boolean overlaps(Window window) {
        return end > window.from() && start < window.to();
    }
}
