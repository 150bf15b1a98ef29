package org.hubsmith.formulation.dual;

import java.util.List;
import java.util.function.Predicate;
import org.hubsmith.formulation.algebra.Domain;
import org.hubsmith.formulation.algebra.Expr;
import org.hubsmith.formulation.algebra.Part;
import org.hubsmith.formulation.algebra.Quantity;
import org.hubsmith.formulation.algebra.Variable;

/**
 * A linear programme within the algebra: minimise, summed over the scenarios, cost + Σ charges.
 *
 * @param parts hold its variables, sums and constraints
 * @param chooses which of their variables it chooses; the others, and all quantities of other parts, are parameters
 * @param cost of the whole system, with the scenario's weight
 */
public record Primal(List<Part> parts, Predicate<Variable> chooses, Expr cost, List<Charge> charges) {
    /** A cost of price·quantity in each row and step, where the price is linear in parameters. */
    public record Charge(Domain<?> rows, boolean perStep, Expr price, Expr quantity) {}

    boolean isParameter(Quantity quantity) {
        return !parts.contains(quantity.domain().part())
                || quantity instanceof Variable variable && !chooses.test(variable);
    }
}
