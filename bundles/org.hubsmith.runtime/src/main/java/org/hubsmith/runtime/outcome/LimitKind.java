package org.hubsmith.runtime.outcome;

/** How an attribute limits a quantity, which decides how it can give way. */
public enum LimitKind {
    /** It is a bound on the quantity. */
    VALUE,
    /** It is a bound on the quantity's square root. */
    SQUARE,
    /** It caps the quantity's size, so it must grow whichever bound is broken. */
    SIZE,
    /** The upper bound is a multiple of it, so no value lifts a bound of zero. */
    FACTOR,
    /** It is the time for which an earlier step binds a later one. */
    DURATION
}
