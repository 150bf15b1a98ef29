package org.hubsmith.lang.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.hubsmith.lang.faults.Rule;
import org.hubsmith.lang.source.Bounds;
import org.hubsmith.lang.units.Dimension;
import org.hubsmith.lang.units.Quantities;
import org.hubsmith.lang.values.Environment;
import org.hubsmith.lang.values.Evaluator;
import org.hubsmith.lang.values.Expect;
import org.hubsmith.lang.values.InvalidValue;
import org.hubsmith.lang.values.Quantity;
import org.hubsmith.lang.values.ResultFunctions;
import org.hubsmith.lang.values.Unknown;
import org.hubsmith.lang.values.Value;
import org.hubsmith.model.Relation;
import org.hubsmith.system.Constraint;
import org.hubsmith.system.Expression;
import org.hubsmith.system.Origin;
import org.hubsmith.system.Profile;

/** Resolves the relations of one of the user's constraints. */
final class Constraints {
    /** Known values that differ by this share are equal but for rounding. */
    private static final double ROUNDING = 1e-9;

    private record Key(Relation relation, String name, Catalogue catalogue) {}

    /** Empty if the relation is faulty, or if all that it names is left out or fixed. */
    private record Resolved(Optional<Constraint> constraint) {}

    private final Evaluator evaluator;
    private final Catalogue catalogue;
    private final OwnPlan<org.hubsmith.model.Constraint> plan;

    Constraints(Environment environment, Catalogue catalogue, OwnPlan<org.hubsmith.model.Constraint> plan) {
        this.evaluator = new Evaluator(environment, plan.scope().with(catalogue));
        this.catalogue = catalogue;
        this.plan = plan;
    }

    /** A second relation of {@code Permit} is called {@code Permit#2}. */
    List<Constraint> resolve() {
        List<Constraint> constraints = new ArrayList<>();
        for (int i = 0; i < plan.declared().getRelations().size(); i++) {
            Relation relation = plan.declared().getRelations().get(i);
            String name = plan.name() + (i == 0 ? "" : "#" + (i + 1));
            evaluator
                    .environment()
                    .once(
                            new Key(relation, name, catalogue),
                            Resolved.class,
                            () -> new Resolved(guarded(name, relation)))
                    .constraint()
                    .ifPresent(constraints::add);
        }
        return constraints;
    }

    private Optional<Constraint> guarded(String name, Relation relation) {
        return InvalidValue.guard(evaluator.environment().faults(), relation, () -> relation(name, relation))
                .flatMap(Function.identity());
    }

    private Optional<Constraint> relation(String name, Relation relation) {
        Value other = evaluator.value(relation.getRight());
        Quantity left = evaluator.quantity(relation.getLeft());
        Quantity right = Expect.quantity(other, relation.getRight());
        evaluator.algebra().requireSame(left, right);
        Dimension dimension = left.dimension();
        Quantity excess =
                evaluator.algebra().difference(left, right).map(value -> Quantities.inUsualUnit(value, dimension));
        Expression sum = ResultFunctions.tree(excess.withoutNominal(), relation, "a constraint");
        Profile bound = Expect.within(
                Bounds.SOLVABLE, excess.nominal().map(value -> 0 - value), "", relation, "a constraint's bound");
        Constraint.Sense sense =
                Constraint.Sense.valueOf(relation.getComparison().name());
        if (!evaluator.environment().trace().namesResult()) {
            throw new InvalidValue(
                    Rule.CONSTRAINT, "this names no result, such as Works.Engine.output, so it constrains nothing");
        }
        if (excess.isKnown()) {
            requireTrue(left.nominal(), sense, right.nominal());
            return Optional.empty();
        }
        if (sum.isPerStep() || !bound.isConstant()) {
            requireSteps(excess);
        }
        if (!sum.isPerStep() && !bound.isConstant()) {
            // A constraint has steps if its left side has.
            sum = ResultFunctions.tree(excess, relation, "a constraint");
            bound = Profile.ZERO;
        }
        Origin origin =
                new Origin(evaluator.environment().vocabulary().locator().position(relation), Map.of());
        return Optional.of(
                new Constraint(name, origin, sum, sense, bound, Quantities.usualUnit(dimension, evaluator.currency())));
    }

    private static void requireTrue(Profile left, Constraint.Sense sense, Profile right) {
        Profile excess = left.combine(right, (a, b) -> Math.abs(a - b) <= ROUNDING * Math.abs(b) ? 0 : a - b);
        if (sense != Constraint.Sense.AT_LEAST && excess.max() > 0
                || sense != Constraint.Sense.AT_MOST && excess.min() < 0) {
            throw new InvalidValue(
                    Rule.CONSTRAINT,
                    "this cannot hold once all that it names is left out or fixed; change what is fixed, or leave the constraint out too");
        }
    }

    /** A variable may have to meet a value in each step. A total that is compared with one is a slip. */
    private void requireSteps(Quantity excess) {
        List<Expression> terms = excess.unknowns(Unknown.Result.class).stream()
                .map(Unknown.Result::expression)
                .toList();
        if (terms.stream().noneMatch(Expression::isPerStep) && !terms.stream().allMatch(this::isChoice)) {
            throw new InvalidValue(
                    Rule.CONSTRAINT,
                    "this holds once, for the whole horizon, so its values cannot vary by step; sum them with total(…)");
        }
    }

    /** The catalogue has no decisions, and a variable is its own element. */
    private boolean isChoice(Expression term) {
        return term instanceof Expression.Result result
                && catalogue.find(result.name()).stream()
                        .allMatch(found -> found.element().equals(found.name()));
    }
}
