package org.hubsmith.lang.resolve;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hubsmith.lang.faults.Rule;
import org.hubsmith.lang.source.Bounds;
import org.hubsmith.lang.units.Dimension;
import org.hubsmith.lang.units.Quantities;
import org.hubsmith.lang.values.Environment;
import org.hubsmith.lang.values.Evaluator;
import org.hubsmith.lang.values.Expect;
import org.hubsmith.lang.values.InvalidValue;
import org.hubsmith.lang.values.Quantity;
import org.hubsmith.lang.values.Scope;
import org.hubsmith.lang.values.Unknown;
import org.hubsmith.lang.values.Value;
import org.hubsmith.model.Relation;
import org.hubsmith.system.Constraint;
import org.hubsmith.system.Expression;
import org.hubsmith.system.Origin;
import org.hubsmith.system.Profile;

/** Resolves users' constraints. */
final class Constraints {
    private record Key(Relation relation, Catalogue catalogue) {}

    /** Empty if the relation is faulty, or if all that it names is left out. */
    private record Resolved(Optional<Constraint> constraint) {}

    private final Evaluator evaluator;
    private final Catalogue catalogue;

    Constraints(Environment environment, Catalogue catalogue) {
        this.evaluator = new Evaluator(environment, new Scope("", Map.of(), Optional.of(catalogue)));
        this.catalogue = catalogue;
    }

    /** A second relation of {@code Permit} is called {@code Permit#2}. */
    List<Constraint> resolve(org.hubsmith.model.Constraint declared) {
        List<Constraint> constraints = new ArrayList<>();
        for (int i = 0; i < declared.getRelations().size(); i++) {
            Relation relation = declared.getRelations().get(i);
            String name = declared.getName() + (i == 0 ? "" : "#" + (i + 1));
            evaluator
                    .environment()
                    .once(new Key(relation, catalogue), Resolved.class, () -> new Resolved(guarded(name, relation)))
                    .constraint()
                    .ifPresent(constraints::add);
        }
        return constraints;
    }

    private Optional<Constraint> guarded(String name, Relation relation) {
        try {
            return relation(name, relation);
        } catch (InvalidValue invalid) {
            invalid.report(evaluator.environment().faults(), relation);
            return Optional.empty();
        }
    }

    private Optional<Constraint> relation(String name, Relation relation) {
        Value other = evaluator.value(relation.getRight());
        Quantity left = evaluator.quantity(relation.getLeft());
        Quantity right = Expect.quantity(other, relation.getRight());
        evaluator.algebra().requireSame(left, right);
        Dimension dimension = left.dimension();
        Quantity excess =
                evaluator.algebra().difference(left, right).map(value -> Quantities.inUsualUnit(value, dimension));
        Profile bound = excess.nominal().map(value -> 0 - value);
        Map<Unknown.Result, Profile> results = new LinkedHashMap<>();
        excess.terms().forEach((unknown, coefficient) -> results.put(result(unknown, relation), coefficient));
        requireSound(results, bound, relation);
        List<Expression> terms = results.entrySet().stream()
                .filter(term -> !catalogue.isRemoved(term.getKey().name().name()))
                .map(term -> term(term.getKey(), term.getValue()))
                .toList();
        Constraint.Sense sense =
                Constraint.Sense.valueOf(relation.getComparison().name());
        if (terms.isEmpty()) {
            if (sense != Constraint.Sense.AT_LEAST && bound.min() < 0
                    || sense != Constraint.Sense.AT_MOST && bound.max() > 0) {
                throw new InvalidValue(
                        Rule.CONSTRAINT,
                        "this cannot hold once all that it names is left out; leave the constraint out too");
            }
            return Optional.empty();
        }
        Expression sum = new Expression.Sum(terms);
        if (!sum.isPerStep() && !bound.isConstant()) {
            throw new InvalidValue(
                    Rule.CONSTRAINT,
                    "this holds once, for the whole horizon, so its values cannot vary by step; sum them with total(…)");
        }
        Origin origin =
                new Origin(evaluator.environment().vocabulary().locator().position(relation), Map.of());
        return Optional.of(
                new Constraint(name, origin, sum, sense, bound, Quantities.usualUnit(dimension, evaluator.currency())));
    }

    private static Expression term(Unknown.Result result, Profile coefficient) {
        Expression scaled = new Expression.Scaled(
                coefficient,
                new Expression.Result(result.name().name(), result.name().perStep()));
        return result.total() ? new Expression.Total(scaled) : scaled;
    }

    private Unknown.Result result(Unknown unknown, Relation relation) {
        if (unknown instanceof Unknown.Chosen chosen) {
            evaluator.environment().trace().unknowns().add(chosen);
            return new Unknown.Result(chosen.asResult(), false);
        }
        if (unknown instanceof Unknown.Result result) {
            return result;
        }
        throw Expect.misplaced(unknown, relation, "a constraint");
    }

    private static void requireSound(Map<Unknown.Result, Profile> results, Profile bound, Relation relation) {
        if (results.isEmpty()) {
            throw new InvalidValue(
                    Rule.CONSTRAINT, "this names no result, such as Works.Engine.output, so it constrains nothing");
        }
        Expect.within(Bounds.SOLVABLE, bound, "", relation, "a constraint's bound");
        results.values()
                .forEach(coefficient ->
                        Expect.within(Bounds.SOLVABLE, coefficient, "", relation, "a constraint's factor"));
        boolean perStep = results.keySet().stream().anyMatch(Constraints::isPerStep);
        if (!perStep
                && results.entrySet().stream()
                        .anyMatch(term ->
                                !term.getKey().total() && !term.getValue().isConstant())) {
            throw new InvalidValue(
                    Rule.CONSTRAINT, "this holds once, for the whole horizon, so its factors cannot vary by step");
        }
    }

    private static boolean isPerStep(Unknown.Result result) {
        return result.name().perStep() && !result.total();
    }
}
