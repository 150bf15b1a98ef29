package org.hubsmith.system;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A formula in a study's results, in base units: an objective, a cost, or the left side of a constraint. */
public sealed interface Expression {
    /** Has a method for each kind of node, so that the compiler points out what a new kind lacks. */
    interface Visitor<R> {
        R constant(Constant constant);

        R result(Result result);

        R scaled(Scaled scaled);

        R sum(Sum sum);

        R total(Total total);

        R previous(Previous previous);

        R peak(Peak peak);

        R max(Max max);

        R mean(Mean mean);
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

    /** This expression and all that it is made of. */
    default Stream<Expression> nodes() {
        return Stream.concat(Stream.of(this), operands().stream().flatMap(Expression::nodes));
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

    /** The operand in the step before. Before step 1 it is the single value {@code first}, or else that of the last step. */
    record Previous(Expression operand, Optional<Expression> first) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.previous(this);
        }

        @Override
        public List<Expression> operands() {
            return Stream.concat(Stream.of(operand), first.stream()).toList();
        }

        @Override
        public boolean isPerStep() {
            return true;
        }
    }

    /** The operand's highest value over the steps. */
    record Peak(Expression operand) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.peak(this);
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

    /** The highest of its operands, step by step. The lowest, and an absolute value, are written with it. */
    record Max(List<Expression> operands) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.max(this);
        }
    }

    /** The expectation over the scenarios. Its position tells which node is the same one in another scenario. */
    record Mean(Position position, Expression operand) implements Expression {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.mean(this);
        }

        @Override
        public List<Expression> operands() {
            return List.of(operand);
        }
    }
}
