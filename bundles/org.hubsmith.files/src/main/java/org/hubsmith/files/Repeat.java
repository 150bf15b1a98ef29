package org.hubsmith.files;

/** What a row says about the hour that comes twice when the clocks go back. */
enum Repeat {
    UNMARKED,
    FIRST,
    SECOND,
    /** Marked "DST", which some files put on all of summer time and others on the second of the two hours. */
    FLAGGED;

    static final String MARKS = "[abx*]|dst";

    /** {@code mark} is one of {@link #MARKS}, or null. */
    static Repeat of(String mark) {
        if (mark == null) {
            return UNMARKED;
        }
        return mark.equalsIgnoreCase("a") ? FIRST : mark.equalsIgnoreCase("dst") ? FLAGGED : SECOND;
    }
}
