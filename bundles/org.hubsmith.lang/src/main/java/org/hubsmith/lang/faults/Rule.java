package org.hubsmith.lang.faults;

import java.util.Locale;
import org.hubsmith.system.Diagnostic.Severity;

/** What a model can get wrong. A constant's name gives its code, which users rely on; docs/diagnostics.md explains each. */
public enum Rule {
    UNREADABLE_FILE,
    INVALID_XMI,
    SYNTAX,
    UNKNOWN_DECLARATION,
    MISPLACED,
    UNKNOWN_ATTRIBUTE,
    REPEATED_ATTRIBUTE,
    MISSING_ATTRIBUTE,
    UNKNOWN_WORD,
    TABLE_NOTE(Severity.WARNING),
    TABLE_UNIT,
    FILE_MISSING,
    FILE_UNREADABLE,
    FILE_BINARY,
    FILE_ENCODING,
    FILE_TOO_LARGE,
    TABLE_FORMAT,
    TABLE_SHEET,
    TABLE_OPTION,
    TABLE_EMPTY,
    TABLE_HEADER,
    TABLE_SHAPE,
    TABLE_COLUMN,
    TABLE_COLUMN_AMBIGUOUS,
    TABLE_NUMBER,
    TABLE_DECIMAL,
    TABLE_TIME,
    TABLE_DATE_ORDER,
    TABLE_STAMPS,
    TABLE_ZONE,
    TABLE_DUPLICATE,
    TABLE_MISSING,
    TABLE_GAP,
    TABLE_COVERAGE,
    TABLE_LENGTH,
    UNKNOWN_NAME,
    DUPLICATE_NAME,
    DUPLICATE_RESULT,
    CYCLE,
    UNUSED(Severity.WARNING),
    MISSING_HORIZON,
    MISSING_STUDY,
    UNKNOWN_UNIT,
    MISSING_UNIT,
    DIMENSION,
    CURRENCY,
    PROFILE_LENGTH,
    WRONG_KIND,
    OUT_OF_RANGE,
    EMPTY_RANGE,
    NOT_FINITE,
    ARGUMENTS,
    START_TIME,
    NOT_LINEAR,
    NOT_CONVEX,
    MISPLACED_SIZE,
    MISPLACED_DECISION,
    MISPLACED_SET,
    CARRIER,
    PLACEMENT,
    LEVEL,
    CURVE,
    CONFLICT,
    INAPPLICABLE,
    NO_EFFECT(Severity.WARNING),
    BRANCH,
    NEGATIVE_LOSS(Severity.WARNING),
    ZERO_RATING(Severity.WARNING),
    OUTSIDE_LIMITS(Severity.WARNING),
    UNCONNECTED,
    ISLAND(Severity.WARNING),
    NO_SOURCE,
    NO_SINK,
    IDLE_DEVICE(Severity.WARNING),
    CONSTRAINT,
    WHOLE_SYSTEM(Severity.WARNING),
    OBJECTIVE,
    FRONT,
    REMOVAL,
    MISSING_PRICE,
    UNUSED_PRICE(Severity.WARNING),
    FREE_RESET(Severity.WARNING),
    SHORT_HORIZON(Severity.WARNING),
    UNBOUNDED,
    PROBABILITY,
    NOTHING_UNCERTAIN,
    MUST_BE_CERTAIN,
    RISK,
    NEEDS_FOLLOWER,
    FOLLOWER,
    NONLINEAR_FOLLOWER,
    REFORMULATION,
    BILINEAR_PAYMENT,
    SIMULATION,
    LONG_HORIZON,
    UNDETERMINED,
    TOO_LARGE,
    TOO_DEEP;

    private final Severity severity;

    Rule() {
        this(Severity.ERROR);
    }

    Rule(Severity severity) {
        this.severity = severity;
    }

    public Severity severity() {
        return severity;
    }

    public String code() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
