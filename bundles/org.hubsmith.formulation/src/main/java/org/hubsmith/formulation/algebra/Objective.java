package org.hubsmith.formulation.algebra;

import java.util.List;

/**
 * What a level optimises: the sum over the scenarios of a share, which holds the scenario's weight. On a front the
 * leader has one for each goal, in the study's order.
 */
public record Objective(Domain<?> domain, String name, String meaning, boolean maximised, Expr share)
        implements Statement {
    @Override
    public List<Expr> expressions() {
        return List.of(share);
    }
}
