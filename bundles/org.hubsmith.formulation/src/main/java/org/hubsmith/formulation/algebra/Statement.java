package org.hubsmith.formulation.algebra;

import java.util.List;

/** Something that holds for each row of a domain, and in each step if it depends on the step. */
public sealed interface Statement permits Equation, Call, Objective {
    Domain<?> domain();

    String name();

    /** A sentence that says what it means. */
    String meaning();

    List<Expr> expressions();

    default boolean isPerStep() {
        return domain().conditions().stream().anyMatch(Condition.Step.class::isInstance)
                || expressions().stream()
                        .flatMap(expression -> expression.terms().stream())
                        .anyMatch(Term::dependsOnStep);
    }
}
