package org.hubsmith.runtime.problem;

/** When a row states its attribute, by a variable that is 0 or 1. */
public enum LimitScope {
    /** While that is 1. Otherwise the row is a law, such as that a unit which is off gives nothing. */
    WHILE_ELSE_LAW,
    /** While that is 1. Otherwise the row follows from other limits. */
    WHILE,
    /** While that is 0. Otherwise the row follows from other limits. */
    UNLESS
}
