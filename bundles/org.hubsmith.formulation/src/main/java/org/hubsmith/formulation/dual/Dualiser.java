package org.hubsmith.formulation.dual;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hubsmith.formulation.Program;
import org.hubsmith.formulation.algebra.Bound;
import org.hubsmith.formulation.algebra.Call;
import org.hubsmith.formulation.algebra.Domain;
import org.hubsmith.formulation.algebra.Equation;
import org.hubsmith.formulation.algebra.Expr;
import org.hubsmith.formulation.algebra.Operand;
import org.hubsmith.formulation.algebra.Parameter;
import org.hubsmith.formulation.algebra.Part;
import org.hubsmith.formulation.algebra.Statement;
import org.hubsmith.formulation.algebra.Sum;
import org.hubsmith.formulation.algebra.Term;
import org.hubsmith.formulation.algebra.Variable;

/**
 * Writes the dual of a linear programme, family by family. Each constraint and bound is read as g ≤ 0 or g = 0 and gets
 * a multiplier λ, and the Lagrangian cost + Σ λ·g is stationary in every variable that the programme chooses.
 */
public final class Dualiser {
    private final Program program;
    private final Primal primal;
    private final Part target;
    private final Lagrangian lagrangian;
    private final List<Dual.Inequality> inequalities = new ArrayList<>();
    private final Map<Sum, Boolean> chosenSums = new HashMap<>();

    private Dualiser(Program program, Primal primal, Part target) {
        this.program = program;
        this.primal = primal;
        this.target = target;
        lagrangian = new Lagrangian(program, primal, target);
    }

    /**
     * Writes the dual into a part that comes after the primal's.
     *
     * @throws IllegalArgumentException if what the programme chooses is an integer, or is in a nonlinear relation
     */
    public static Dual write(Program program, Primal primal, Part target) {
        return new Dualiser(program, primal, target).write();
    }

    private Dual write() {
        lagrangian.add(target.whole(), false, Expr.of(1), primal.cost());
        primal.charges()
                .forEach(charge -> lagrangian.add(charge.rows(), charge.perStep(), charge.price(), charge.quantity()));
        primal.parts().forEach(part -> program.statements(part).forEach(this::addConstraint));
        List<Variable> chosen = primal.parts().stream()
                .flatMap(part -> program.variables(part).stream())
                .filter(primal.chooses())
                .toList();
        chosen.forEach(this::addBounds);
        chosen.forEach(this::requireStationary);
        return new Dual(lagrangian.constant(), lagrangian.derivativesByParameters(), List.copyOf(inequalities));
    }

    private void addConstraint(Statement statement) {
        if (statement.expressions().stream().noneMatch(expression -> isChosen(statement.domain(), expression))) {
            return;
        }
        if (statement instanceof Call call && call.relation().isNonlinear()) {
            throw new IllegalArgumentException(call.name() + " is not linear, so it has no dual");
        }
        if (statement instanceof Equation equation) {
            Family family = new Family(equation.domain(), equation.isPerStep(), equation.isSummedOverScenarios());
            String name = lagrangian.nameOf(equation.domain(), equation.name());
            Expr left = equation.comparison().left();
            Expr right = equation.comparison().right();
            switch (equation.comparison().sense()) {
                case EQUAL -> addMultiplier(family, name, left.minus(right));
                case AT_MOST -> addInequality(family, name, left.minus(right));
                case AT_LEAST -> addInequality(family, name, right.minus(left));
                case WITHIN -> {
                    addInequality(family, name + "Upper", left.minus(right));
                    addInequality(family, name + "Lower", left.negated().minus(right));
                }
            }
        }
    }

    /** Where a constraint holds, and whether it is one for all scenarios together. */
    private record Family(Domain<?> rows, boolean perStep, boolean summed) {}

    private void addBounds(Variable variable) {
        if (variable.isInteger()) {
            throw new IllegalArgumentException(variable.name() + " is an integer, so it has no dual");
        }
        Family family = new Family(variable.domain(), variable.isPerStep(), false);
        String name = lagrangian.nameOf(variable.domain(), variable.name());
        boundOf(variable, false).ifPresent(least -> addInequality(family, name + "Lower", least.minus(variable)));
        boundOf(variable, true).ifPresent(most -> addInequality(family, name + "Upper", variable.minus(most)));
    }

    /** A given plan may fix a variable that is decided in advance, so its bounds are not known before the run. */
    private static Optional<Expr> boundOf(Variable variable, boolean upper) {
        if (variable.isShared()) {
            return Optional.of(new Bound(variable, upper));
        }
        return upper ? variable.upper() : variable.lower();
    }

    /** Where a limit is infinite there is no constraint, and so no multiplier. */
    private void addInequality(Family family, String name, Expr g) {
        List<Term> unsure = program.terms(family.rows(), g).stream()
                .filter(term ->
                        term.operand().isEmpty() && term.multipliers().stream().anyMatch(this::mayBeInfinite))
                .toList();
        if (unsure.stream().anyMatch(this::isAlwaysInfinite)) {
            return;
        }
        Domain<?> rows = unsure.isEmpty() ? family.rows() : family.rows().whereFinite(unsure);
        Variable multiplier = addMultiplier(new Family(rows, family.perStep(), family.summed()), name, g);
        inequalities.add(new Dual.Inequality(name, multiplier.nonNegative(), g.negated()));
    }

    private boolean mayBeInfinite(Parameter column) {
        return column instanceof Bound || program.hasNumber(column, Double::isInfinite);
    }

    private boolean isAlwaysInfinite(Term term) {
        return term.guards().isEmpty()
                && term.multipliers().stream()
                        .anyMatch(column -> !(column instanceof Bound)
                                && program.hasNumber(column, Double::isInfinite)
                                && !program.hasNumber(column, Double::isFinite));
    }

    private Variable addMultiplier(Family family, String name, Expr g) {
        Variable multiplier = family.rows()
                .in(target)
                .variable(name + "Multiplier", "The multiplier of " + name)
                .shared(family.summed());
        if (!family.perStep()) {
            multiplier.once();
        }
        lagrangian.add(family.rows(), family.perStep(), multiplier, g);
        return multiplier;
    }

    private void requireStationary(Variable variable) {
        String name = lagrangian.nameOf(variable.domain(), variable.name());
        variable.domain()
                .in(target)
                .require(
                        name + "Stationarity",
                        "The Lagrangian is stationary in " + name + ".",
                        lagrangian.derivativeBy(variable).equalTo(Expr.ZERO))
                .summedOverScenarios(variable.isShared());
    }

    /** Whether an expression holds a variable that the programme chooses. */
    private boolean isChosen(Domain<?> rows, Expr expression) {
        return program.terms(rows, expression).stream()
                .flatMap(term -> term.operand().stream())
                .map(Operand::quantity)
                .anyMatch(
                        quantity -> !primal.isParameter(quantity) && (!(quantity instanceof Sum sum) || isChosen(sum)));
    }

    private boolean isChosen(Sum sum) {
        if (!chosenSums.containsKey(sum)) {
            chosenSums.put(
                    sum, program.contributions(sum).stream().anyMatch(added -> isChosen(added.from(), added.amount())));
        }
        return chosenSums.get(sum);
    }
}
