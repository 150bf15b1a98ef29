package org.hubsmith.formulation.study;

import java.util.List;
import java.util.stream.Stream;
import org.hubsmith.system.Expression;
import org.hubsmith.system.Profile;

/** An expression multiplied out: a constant, plus multiples of results and of functions such as a total. */
record LinearForm(Profile constant, List<Multiple<Expression>> terms) {
    private static final LinearForm ZERO = new LinearForm(Profile.ZERO, List.of());

    /** coefficient·of. */
    record Multiple<T>(Profile coefficient, T of) {}

    static LinearForm of(Expression expression) {
        if (expression instanceof Expression.Constant constant) {
            return new LinearForm(constant.value(), List.of());
        }
        if (expression instanceof Expression.Scaled scaled) {
            return of(scaled.operand()).times(scaled.factor());
        }
        if (expression instanceof Expression.Sum sum) {
            return sum.operands().stream().map(LinearForm::of).reduce(ZERO, LinearForm::plus);
        }
        return new LinearForm(Profile.ZERO, List.of(new Multiple<>(Profile.ONE, expression)));
    }

    /** The terms of one kind. */
    <N extends Expression> List<Multiple<N>> terms(Class<N> kind) {
        return terms.stream()
                .filter(term -> kind.isInstance(term.of()))
                .map(term -> new Multiple<>(term.coefficient(), kind.cast(term.of())))
                .toList();
    }

    private LinearForm plus(LinearForm other) {
        return new LinearForm(
                constant.combine(other.constant, Double::sum),
                Stream.concat(terms.stream(), other.terms.stream()).toList());
    }

    private LinearForm times(Profile factor) {
        return new LinearForm(
                product(constant, factor),
                terms.stream()
                        .map(term -> new Multiple<>(product(term.coefficient(), factor), term.of()))
                        .toList());
    }

    private static Profile product(Profile one, Profile other) {
        return one.combine(other, (a, b) -> a * b);
    }
}
