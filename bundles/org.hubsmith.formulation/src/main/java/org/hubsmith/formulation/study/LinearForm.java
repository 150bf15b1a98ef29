package org.hubsmith.formulation.study;

import java.util.List;
import java.util.stream.Stream;
import org.hubsmith.system.Expression;
import org.hubsmith.system.Profile;

/** An expression multiplied out: a constant, plus multiples of results and of totals over the horizon. */
record LinearForm(Profile constant, List<Multiple<String>> results, List<Multiple<Expression>> totals) {
    private static final LinearForm ZERO = new LinearForm(Profile.ZERO, List.of(), List.of());

    /** coefficient·of. */
    record Multiple<T>(Profile coefficient, T of) {}

    static LinearForm of(Expression expression) {
        return expression.accept(new Expression.Visitor<LinearForm>() {
            @Override
            public LinearForm constant(Expression.Constant constant) {
                return new LinearForm(constant.value(), List.of(), List.of());
            }

            @Override
            public LinearForm result(Expression.Result result) {
                return new LinearForm(Profile.ZERO, List.of(new Multiple<>(Profile.ONE, result.name())), List.of());
            }

            @Override
            public LinearForm scaled(Expression.Scaled scaled) {
                return scaled.operand().accept(this).times(scaled.factor());
            }

            @Override
            public LinearForm sum(Expression.Sum sum) {
                return sum.operands().stream().map(term -> term.accept(this)).reduce(ZERO, LinearForm::plus);
            }

            @Override
            public LinearForm total(Expression.Total total) {
                return new LinearForm(Profile.ZERO, List.of(), List.of(new Multiple<>(Profile.ONE, total.operand())));
            }
        });
    }

    private LinearForm plus(LinearForm other) {
        return new LinearForm(
                constant.combine(other.constant, Double::sum),
                Stream.concat(results.stream(), other.results.stream()).toList(),
                Stream.concat(totals.stream(), other.totals.stream()).toList());
    }

    private LinearForm times(Profile factor) {
        return new LinearForm(product(constant, factor), times(results, factor), times(totals, factor));
    }

    private static <T> List<Multiple<T>> times(List<Multiple<T>> multiples, Profile factor) {
        return multiples.stream()
                .map(multiple -> new Multiple<>(product(multiple.coefficient(), factor), multiple.of()))
                .toList();
    }

    private static Profile product(Profile one, Profile other) {
        return one.combine(other, (a, b) -> a * b);
    }
}
