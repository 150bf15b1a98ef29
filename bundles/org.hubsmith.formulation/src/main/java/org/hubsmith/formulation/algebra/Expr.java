package org.hubsmith.formulation.algebra;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A linear expression in the current row and step. */
@FunctionalInterface
public interface Expr {
    Expr ZERO = List::of;

    List<Term> terms();

    static Expr of(double number) {
        return number == 0 ? ZERO : () -> List.of(Term.of(number));
    }

    default Expr plus(Expr other) {
        List<Term> terms =
                Stream.concat(terms().stream(), other.terms().stream()).toList();
        return () -> terms;
    }

    default Expr minus(Expr other) {
        return plus(other.negated());
    }

    default Expr negated() {
        return times(-1);
    }

    default Expr times(double number) {
        return mapped(term -> term.times(number));
    }

    default Expr times(Expr other) {
        List<Term> terms = terms().stream()
                .flatMap(term -> other.terms().stream().map(term::times))
                .toList();
        return () -> terms;
    }

    default Expr over(Parameter divisor) {
        return mapped(term -> term.over(divisor));
    }

    /** This in the rows and steps of a domain, and zero elsewhere. */
    default Expr in(Domain<?> domain) {
        return mapped(term -> term.withGuards(Condition.both(domain.conditions(), term.guards())));
    }

    default Expr overHorizon() {
        return mapped(term -> term.summedOver(Term.Span.HORIZON));
    }

    /** The sum over a number of steps that end with the current one, as far as the horizon has them. */
    default Expr overLast(Parameter steps) {
        return mapped(term -> term.summedOver(new Term.Span(true, Optional.of(steps), false)));
    }

    /** The same in a horizon that follows itself, where the last step comes before the first. */
    default Expr overLastWrapping(Parameter steps) {
        return mapped(term -> term.summedOver(new Term.Span(true, Optional.of(steps), true)));
    }

    default Comparison atMost(Expr other) {
        return new Comparison(this, Comparison.Sense.AT_MOST, other);
    }

    default Comparison atLeast(Expr other) {
        return new Comparison(this, Comparison.Sense.AT_LEAST, other);
    }

    default Comparison equalTo(Expr other) {
        return new Comparison(this, Comparison.Sense.EQUAL, other);
    }

    /** Between a constant and its negative. */
    default Comparison withinPlusMinus(Parameter limit) {
        return new Comparison(this, Comparison.Sense.WITHIN, limit);
    }

    private Expr mapped(UnaryOperator<Term> change) {
        List<Term> terms = terms().stream().map(change).toList();
        return () -> terms;
    }
}
