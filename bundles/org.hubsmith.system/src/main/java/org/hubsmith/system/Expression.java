package org.hubsmith.system;

import java.util.List;

/** A formula in a study's results, in base units: an objective, or the left side of a constraint. */
public sealed interface Expression {
    /** Has a method for each kind of node, so that the compiler points out what a new kind lacks. */
    interface Visitor<R> {
        R constant(Constant constant);

        R result(Result result);

        R scaled(Scaled scaled);

        R sum(Sum sum);

        R total(Total total);
    }

    <R> R accept(Visitor<R> visitor);

    /** The expressions that this one is made of. */
    List<Expression> operands();

    /** Whether it has a value in each step, and not one for the whole horizon. */
    default boolean isPerStep() {
        return operands().stream().anyMatch(Expression::isPerStep);
    }

    /** The names of the results that it uses, from left to right. */
    default List<String> results() {
        return operands().stream()
                .flatMap(operand -> operand.results().stream())
                .toList();
    }

    /** A known value. */
    record Constant(Profile value) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.constant(this);
        }

        @Override
        public List<Expression> operands() {
            return List.of();
        }

        @Override
        public boolean isPerStep() {
            return !value.isConstant();
        }
    }

    /** A result that the {@link ResultCatalogue} lists as linear. */
    record Result(String name, boolean isPerStep) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.result(this);
        }

        @Override
        public List<Expression> operands() {
            return List.of();
        }

        @Override
        public List<String> results() {
            return List.of(name);
        }
    }

    /** factor·operand. */
    record Scaled(Profile factor, Expression operand) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.scaled(this);
        }

        @Override
        public List<Expression> operands() {
            return List.of(operand);
        }

        @Override
        public boolean isPerStep() {
            return !factor.isConstant() || operand.isPerStep();
        }
    }

    /** The sum of its operands. */
    record Sum(List<Expression> operands) implements Expression {
        public Sum {
            operands = List.copyOf(operands);
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.sum(this);
        }
    }

    /** repeats·Δt·Σ operand, over the steps. */
    record Total(Expression operand) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.total(this);
        }

        @Override
        public List<Expression> operands() {
            return List.of(operand);
        }

        @Override
        public boolean isPerStep() {
            return false;
        }
    }
}
