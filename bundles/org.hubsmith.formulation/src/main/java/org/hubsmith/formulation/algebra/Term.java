package org.hubsmith.formulation.algebra;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** factor·Π multipliers/Π divisors·operand, summed over a span of steps, where all its guards hold. */
public record Term(
        double factor,
        List<Parameter> multipliers,
        List<Parameter> divisors,
        Optional<Operand> operand,
        List<Condition> guards,
        Span span) {
    /** The current step alone, all steps, or as many as a column says that end with the current one. A window that
     * wraps goes on from the first step back to the last. */
    public record Span(boolean summed, Optional<Parameter> window, boolean wraps) {
        public static final Span NOW = new Span(false, Optional.empty(), false);
        public static final Span HORIZON = new Span(true, Optional.empty(), false);
    }

    static Term of(Operand operand, List<Condition> guards) {
        return new Term(1, List.of(), List.of(), Optional.of(operand), guards, Span.NOW);
    }

    static Term of(double number) {
        return new Term(number, List.of(), List.of(), Optional.empty(), List.of(), Span.NOW);
    }

    public Term times(double number) {
        return times(of(number));
    }

    Term times(Term other) {
        if (operand.isPresent() && other.operand.isPresent() || other.span.summed()) {
            throw new IllegalArgumentException("A product must be linear, and be taken before its sum");
        }
        return new Term(
                factor * other.factor,
                joined(multipliers, other.multipliers),
                joined(divisors, other.divisors),
                operand.or(other::operand),
                Condition.both(guards, other.guards),
                span);
    }

    Term over(Parameter divisor) {
        return times(new Term(1, List.of(), List.of(divisor), Optional.empty(), divisor.conditions(), Span.NOW));
    }

    public Term withGuards(List<Condition> newGuards) {
        return new Term(factor, multipliers, divisors, operand, newGuards, span);
    }

    Term summedOver(Span newSpan) {
        return new Term(factor, multipliers, divisors, operand, guards, newSpan);
    }

    /** Whether it is a variable or a sum and nothing else. */
    public boolean isBare() {
        return factor == 1
                && operand.isPresent()
                && multipliers.isEmpty()
                && divisors.isEmpty()
                && guards.isEmpty()
                && !span.summed();
    }

    /** Every column that printing it needs. */
    public Stream<Parameter> parameters() {
        return Stream.of(
                        multipliers.stream(),
                        divisors.stream(),
                        operand.flatMap(Operand::via).stream(),
                        span.window().stream(),
                        Condition.columnsOf(guards))
                .flatMap(columns -> columns);
    }

    /** What its operand is multiplied by, in one step. */
    public Expr coefficient() {
        List<Term> terms = List.of(new Term(factor, multipliers, divisors, Optional.empty(), guards, Span.NOW));
        return () -> terms;
    }

    boolean dependsOnStep() {
        if (span.summed()) {
            return span.window().isPresent();
        }
        return parameters().anyMatch(column -> column.kind() == Parameter.Kind.SERIES)
                || guards.stream().anyMatch(Condition.Step.class::isInstance)
                || operand.filter(used -> used.quantity().isPerStep() && used.when() != Operand.When.LAST)
                        .isPresent();
    }

    private static List<Parameter> joined(List<Parameter> some, List<Parameter> more) {
        return Stream.concat(some.stream(), more.stream()).toList();
    }
}
