package org.hubsmith.formulation.dual;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.hubsmith.formulation.algebra.Condition;
import org.hubsmith.formulation.algebra.Domain;
import org.hubsmith.formulation.algebra.Expr;
import org.hubsmith.formulation.algebra.Link;
import org.hubsmith.formulation.algebra.Operand;
import org.hubsmith.formulation.algebra.Parameter;
import org.hubsmith.formulation.algebra.Quantity;
import org.hubsmith.formulation.algebra.Situation;
import org.hubsmith.formulation.algebra.Sum;
import org.hubsmith.formulation.algebra.Table;
import org.hubsmith.formulation.algebra.Term;
import org.hubsmith.system.Profile;

/** Works out the algebra's expressions at random values of its variables, without generated code or a solver. */
final class Evaluation {
    private final int steps;
    private final Situation situation;
    private final Random random;
    private final Map<List<Object>, Double> variables = new HashMap<>();

    Evaluation(Situation situation, int steps, long seed) {
        this.situation = situation;
        this.steps = steps;
        this.random = new Random(seed);
    }

    /** The sum of one·other over the rows of a domain, and over its steps if {@code perStep}. */
    double dot(Domain<?> domain, boolean perStep, Expr one, Expr other) {
        double sum = 0;
        for (Table.Entry row : domain.table().entries(situation)) {
            for (int step = 0; step < (perStep ? steps : 1); step++) {
                if (holds(domain.conditions(), row, step)) {
                    sum += value(one, row, step) * value(other, row, step);
                }
            }
        }
        return sum;
    }

    private double value(Expr expression, Table.Entry row, int step) {
        double sum = 0;
        for (Term term : expression.terms()) {
            boolean summed = term.span().summed();
            for (int at = summed ? 0 : step; at < (summed ? steps : step + 1); at++) {
                if (holds(term.guards(), row, at)) {
                    sum += value(term, row, at);
                }
            }
        }
        return sum;
    }

    private double value(Term term, Table.Entry row, int step) {
        double value = term.factor();
        for (Parameter column : term.multipliers()) {
            value *= number(column, row, step);
        }
        for (Parameter column : term.divisors()) {
            value /= number(column, row, step);
        }
        return value
                * term.operand()
                        .map(operand -> value(
                                operand.quantity(),
                                keyOf(operand.quantity(), operand.via(), row),
                                shifted(operand.when(), step)))
                        .orElse(1.0);
    }

    private double value(Quantity quantity, String key, int anyStep) {
        int step = quantity.isPerStep() ? anyStep : 0;
        if (!(quantity instanceof Sum sum)) {
            return variables.computeIfAbsent(List.of(quantity, key, step), any -> random.nextDouble());
        }
        double value = 0;
        for (Sum.Contribution added : sum.contributions()) {
            for (Table.Entry row : added.from().table().entries(situation)) {
                for (int from = 0; from < (sum.isPerStep() ? steps : 1); from++) {
                    if (holds(added.from().conditions(), row, from)
                            && shifted(added.when(), from) == step
                            && keyOf(sum, added.via(), row).equals(key)) {
                        value += value(added.amount(), row, from);
                    }
                }
            }
        }
        return value;
    }

    private String keyOf(Quantity quantity, Optional<Link> via, Table.Entry row) {
        return quantity.domain().table().isWhole()
                ? ""
                : via.map(link -> (String) link.read(row, situation).orElseThrow())
                        .orElse(row.key());
    }

    private int shifted(Operand.When when, int step) {
        return switch (when) {
            case NOW -> step;
            case BEFORE -> step - 1;
            case LAST -> steps - 1;
        };
    }

    private double number(Parameter column, Table.Entry row, int step) {
        Object value = column.read(row, situation).orElseThrow();
        return value instanceof Profile profile ? profile.at(step) : (Double) value;
    }

    private boolean holds(List<Condition> conditions, Table.Entry row, int step) {
        return conditions.stream().allMatch(condition -> {
            if (condition instanceof Condition.Flag flag) {
                return flag.holds(row, situation);
            }
            if (condition instanceof Condition.Finite finite) {
                return Double.isFinite(value(finite::terms, row, step));
            }
            return switch ((Condition.Step) condition) {
                case FIRST -> step == 0;
                case LATER -> step > 0;
                case LAST -> step == steps - 1;
            };
        });
    }
}
