package org.hubsmith.formulation.dual;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.hubsmith.formulation.Program;
import org.hubsmith.formulation.algebra.Domain;
import org.hubsmith.formulation.algebra.Expr;
import org.hubsmith.formulation.algebra.Operand;
import org.hubsmith.formulation.algebra.Part;
import org.hubsmith.formulation.algebra.Quantity;
import org.hubsmith.formulation.algebra.Sum;
import org.hubsmith.formulation.algebra.Term;

/**
 * Collects terms factor·expression, and sorts them by the primal's quantities: each gets a sum that is the derivative by
 * it. A named sum passes its derivative on to what it is made of, by the chain rule.
 */
final class Lagrangian {
    private final Program program;
    private final Primal primal;
    private final Part target;
    private final Sum constant;
    private final Map<Quantity, Sum> derivatives = new LinkedHashMap<>();
    private final Map<String, Part> owners = new HashMap<>();
    private final Map<Expr, Sum> overHorizon = new IdentityHashMap<>();

    Lagrangian(Program program, Primal primal, Part target) {
        this.program = program;
        this.primal = primal;
        this.target = target;
        constant = target.whole()
                .sum(
                        "dualObjective",
                        "The dual objective, which is the terms of the Lagrangian that hold no variable of the primal")
                .once();
    }

    Sum constant() {
        return constant;
    }

    Map<Quantity, Sum> derivativesByParameters() {
        Map<Quantity, Sum> byParameters = new LinkedHashMap<>(derivatives);
        byParameters.keySet().removeIf(quantity -> !primal.isParameter(quantity));
        return byParameters;
    }

    /** A member's own name, unless another of the primal's parts has used it. */
    String nameOf(Domain<?> domain, String member) {
        Part first = owners.computeIfAbsent(member, name -> domain.part());
        return first == domain.part() ? member : member + "In" + domain.part().name();
    }

    /** Adds factor·expression for each of some rows, and in each of their steps if {@code perStep}. */
    void add(Domain<?> rows, boolean perStep, Expr factor, Expr expression) {
        Domain<?> from = rows.everyStep();
        for (Term term : program.terms(rows, expression)) {
            if (term.span().window().isPresent()) {
                throw new IllegalArgumentException("A sum over a window of steps has no dual here");
            }
            Expr amount = term.span().summed() && perStep
                    ? term.coefficient().times(summed(rows, factor))
                    : term.coefficient().times(factor).in(rows);
            boolean inEachStep = perStep || term.span().summed();
            if (term.operand().isPresent()) {
                addDerivative(from, inEachStep, term.operand().get(), amount);
            } else {
                constant.add(from, inEachStep ? amount.overHorizon() : amount);
            }
        }
    }

    private void addDerivative(Domain<?> from, boolean inEachStep, Operand operand, Expr amount) {
        Sum derivative = derivativeBy(operand.quantity());
        if (!derivative.isPerStep()) {
            derivative.add(new Sum.Contribution(
                    from, operand.via(), Operand.When.NOW, inEachStep ? amount.overHorizon() : amount));
        } else if (inEachStep) {
            derivative.add(new Sum.Contribution(from, operand.via(), operand.when(), amount));
        } else {
            // The only step that an expression without steps can name is the last.
            derivative.add(new Sum.Contribution(from.lastStep(), operand.via(), Operand.When.NOW, amount));
        }
    }

    /** A total over the horizon that stands in each step's row is multiplied by the factors of all those steps. */
    private Sum summed(Domain<?> rows, Expr factor) {
        return overHorizon.computeIfAbsent(factor, key -> rows.everyStep()
                .in(target)
                .sum("multipliersOverHorizon" + (overHorizon.size() + 1), "The multipliers of all steps together")
                .once()
                .add(factor.in(rows).overHorizon()));
    }

    Sum derivativeBy(Quantity quantity) {
        if (derivatives.containsKey(quantity)) {
            return derivatives.get(quantity);
        }
        String name = nameOf(quantity.domain(), quantity.name());
        Sum derivative =
                quantity.domain().in(target).sum(name + "Derivative", "The derivative of the Lagrangian by " + name);
        if (!quantity.isPerStep()) {
            derivative.once();
        }
        derivatives.put(quantity, derivative);
        if (quantity instanceof Sum sum && !primal.isParameter(sum)) {
            for (Sum.Contribution added : program.contributions(sum)) {
                if (added.when() != Operand.When.NOW) {
                    throw new IllegalArgumentException(name + " is itself a derivative, and has no dual here");
                }
                add(
                        added.from(),
                        sum.isPerStep(),
                        added.via().map(derivative::at).orElse(derivative),
                        added.amount());
            }
        }
        return derivative;
    }
}
