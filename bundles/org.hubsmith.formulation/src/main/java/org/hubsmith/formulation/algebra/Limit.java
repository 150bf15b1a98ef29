package org.hubsmith.formulation.algebra;

import java.util.Optional;

/**
 * The attributes that an infeasible model is explained by. A side without one is a law of physics, and a side whose
 * attribute is empty follows from other limits. A row may name an attribute only where changing that would relax it.
 */
public record Limit(
        Tier tier, Kind kind, Optional<String> lower, Optional<String> upper, String unit, Optional<Scope> scope) {
    /** Bounds that other limits imply, and that give way with them. */
    public static final Limit IMPLIED = system("", "");

    /** The order in which limits are suspected. */
    public enum Tier {
        SYSTEM,
        DEVICE,
        BALANCE
    }

    /** How the attribute limits the quantity; the runtime's {@code LimitKind} describes each. */
    public enum Kind {
        VALUE,
        SQUARE,
        SIZE,
        FACTOR,
        DURATION
    }

    /** The runtime's {@code LimitScope} describes each. */
    public enum When {
        WHILE_ELSE_LAW,
        WHILE,
        UNLESS
    }

    /** When a row states its attribute, by a 0/1 variable of its own element and step. */
    public record Scope(When when, Variable variable) {}

    public static Limit system(String attribute, String unit) {
        return of(Tier.SYSTEM, attribute, unit);
    }

    public static Limit device(String attribute, String unit) {
        return of(Tier.DEVICE, attribute, unit);
    }

    public static Limit balance(String what, String unit) {
        return of(Tier.BALANCE, what, unit);
    }

    private static Limit of(Tier tier, String attribute, String unit) {
        return new Limit(tier, Kind.VALUE, Optional.of(attribute), Optional.of(attribute), unit, Optional.empty());
    }

    public Limit withLower(String attribute) {
        return new Limit(tier, kind, Optional.of(attribute), upper, unit, scope);
    }

    public Limit upperOnly() {
        return new Limit(tier, kind, Optional.empty(), upper, unit, scope);
    }

    /** The bounded quantity is the square of what the user wrote. */
    public Limit ofSquare() {
        return as(Kind.SQUARE);
    }

    /** The attribute caps a size, whichever sign the equations give to what it limits. */
    public Limit ofSize() {
        return as(Kind.SIZE);
    }

    /** The upper bound is the attribute times something that may be zero. */
    public Limit asFactor() {
        return as(Kind.FACTOR);
    }

    /** The attribute is a time for which a switch binds later steps. */
    public Limit asDuration() {
        return as(Kind.DURATION);
    }

    /** For a row x ≤ attribute·on: no value of the attribute helps a unit that is off. */
    public Limit timesState(Variable on) {
        return scoped(When.WHILE_ELSE_LAW, on);
    }

    /** The row states the attribute where a variable is 1, and has a big M elsewhere. */
    public Limit onlyAt(Variable state) {
        return scoped(When.WHILE, state);
    }

    /** The row has a big M where a variable is 1, and states the attribute elsewhere. */
    public Limit exceptAt(Variable state) {
        return scoped(When.UNLESS, state);
    }

    private Limit as(Kind other) {
        return new Limit(tier, other, lower, upper, unit, scope);
    }

    private Limit scoped(When when, Variable variable) {
        return new Limit(tier, kind, lower, upper, unit, Optional.of(new Scope(when, variable)));
    }
}
