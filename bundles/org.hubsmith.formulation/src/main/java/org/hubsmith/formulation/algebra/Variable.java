package org.hubsmith.formulation.algebra;

import java.util.Optional;

/** A family of decision variables; free unless it is given bounds. */
public final class Variable extends Quantity {
    private Optional<Expr> lower = Optional.empty();
    private Optional<Expr> upper = Optional.empty();
    private Optional<Limit> limit = Optional.empty();
    private boolean binary;
    private boolean integer;
    private Stage stage = Stage.OPERATION;

    /** When a variable is chosen. */
    public enum Stage {
        /** In advance, with one value in all scenarios. */
        PLAN,
        /** In each scenario, knowing its whole horizon. */
        OPERATION
    }

    Variable(Domain<?> domain, String name, String meaning) {
        super(domain, name, meaning);
    }

    public Variable between(Expr least, Expr most) {
        lower = Optional.of(least);
        upper = Optional.of(most);
        return this;
    }

    public Variable upTo(Expr most) {
        return between(ZERO, most);
    }

    public Variable nonNegative() {
        lower = Optional.of(ZERO);
        return this;
    }

    public Variable limitedBy(Limit attributes) {
        limit = Optional.of(attributes);
        return this;
    }

    public Variable binary() {
        binary = true;
        return integer();
    }

    /** It takes whole numbers only. */
    public Variable integer() {
        integer = true;
        return this;
    }

    /** One value for the whole horizon. */
    public Variable once() {
        dropSteps();
        return this;
    }

    /** If so, it is decided in advance, and has one value in all scenarios. */
    public Variable shared(boolean inAdvance) {
        stage = inAdvance ? Stage.PLAN : Stage.OPERATION;
        return this;
    }

    public Optional<Expr> lower() {
        return lower;
    }

    public Optional<Expr> upper() {
        return upper;
    }

    public Optional<Limit> limit() {
        return limit;
    }

    public boolean isBinary() {
        return binary;
    }

    /** True of a binary too. */
    public boolean isInteger() {
        return integer;
    }

    public Stage stage() {
        return stage;
    }

    public Part.Level level() {
        return domain().part().level();
    }

    public boolean isShared() {
        return stage == Stage.PLAN;
    }
}
