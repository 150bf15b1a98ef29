package org.hubsmith.formulation.dual;

import java.util.List;
import java.util.Map;
import org.hubsmith.formulation.algebra.Expr;
import org.hubsmith.formulation.algebra.Quantity;
import org.hubsmith.formulation.algebra.Sum;
import org.hubsmith.formulation.algebra.Variable;

/**
 * The dual of a {@link Primal}. Its multipliers and its stationarity are in the part that it was written into.
 * Maximised, and summed over the scenarios, objective + Σ parameter·sensitivity equals the primal's least cost.
 *
 * @param objective the part of the dual objective that is linear
 * @param sensitivities for each parameter that enters a constraint, the derivative of the Lagrangian by it
 */
public record Dual(Sum objective, Map<Quantity, Sum> sensitivities, List<Inequality> inequalities) {
    /** A family of constraints or bounds. Its slack and its multiplier are at least 0. */
    public record Inequality(String name, Variable multiplier, Expr slack) {}
}
