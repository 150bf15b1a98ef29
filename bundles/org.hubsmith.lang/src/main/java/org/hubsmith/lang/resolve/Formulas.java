package org.hubsmith.lang.resolve;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.serializer.ISerializer;
import org.hubsmith.lang.faults.Rule;
import org.hubsmith.lang.serializer.UnwritableModel;
import org.hubsmith.lang.source.HubLanguage;
import org.hubsmith.lang.units.Quantities;
import org.hubsmith.lang.values.Environment;
import org.hubsmith.lang.values.Evaluator;
import org.hubsmith.lang.values.Expect;
import org.hubsmith.lang.values.InvalidValue;
import org.hubsmith.lang.values.Quantity;
import org.hubsmith.lang.values.ResultFunctions;
import org.hubsmith.lang.values.Scope;
import org.hubsmith.lang.values.Unknown;
import org.hubsmith.model.Cost;
import org.hubsmith.model.Named;
import org.hubsmith.model.Objective;
import org.hubsmith.model.Sense;
import org.hubsmith.model.Variable;
import org.hubsmith.system.Constraint;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.Expression;
import org.hubsmith.system.Origin;
import org.hubsmith.system.OwnAlgebra;
import org.hubsmith.system.OwnCost;
import org.hubsmith.system.OwnObjective;
import org.hubsmith.system.OwnVariable;
import org.hubsmith.system.Profile;

/** Resolves the user's own variables, costs, constraints and objectives. */
final class Formulas {
    /** Stands for a formula that is faulty, or is not resolved yet. */
    private static final Expression NOTHING = new Expression.Constant(Profile.ZERO);

    private final Systems.Setting setting;
    private final Environment environment;
    private final List<Objective> objectives;

    record Resolved(List<Constraint> constraints, OwnAlgebra own) {}

    Formulas(Systems.Setting setting, List<Objective> objectives) {
        this.setting = setting;
        this.environment = setting.evaluator().environment();
        this.objectives = objectives;
    }

    /** The variables, and the costs without their amounts: all that formulas may name. */
    static OwnAlgebra declared(Systems.Setting setting) {
        Formulas formulas = new Formulas(setting, List.of());
        return new OwnAlgebra(
                formulas.kept(Variable.class).flatMap(formulas::variable).toList(),
                formulas.kept(Cost.class)
                        .map(plan -> formulas.cost(plan, NOTHING))
                        .toList(),
                List.of());
    }

    boolean exist() {
        return kept(Named.class).findAny().isPresent()
                || objectives.stream().anyMatch(objective -> objective.getValue() != null);
    }

    Resolved resolve(EnergySystem bare, Catalogue catalogue) {
        List<OwnCost> costs = kept(Cost.class)
                .map(plan -> cost(
                        plan,
                        guarded(plan.declared(), () -> amount(plan, catalogue)).orElse(NOTHING)))
                .toList();
        List<Constraint> constraints = kept(org.hubsmith.model.Constraint.class)
                .flatMap(plan -> new Constraints(environment, catalogue, plan).resolve().stream())
                .toList();
        List<OwnObjective> own = IntStream.range(0, objectives.size())
                .filter(index -> objectives.get(index).getValue() != null)
                .mapToObj(index -> objective(index, catalogue))
                .toList();
        // This is no check of the finished model, since a draw may turn the sign of a factor.
        Convexity convexity = new Convexity(bare, costs, environment.faults());
        costs.forEach(convexity::check);
        constraints.forEach(convexity::check);
        own.forEach(convexity::check);
        return new Resolved(constraints, new OwnAlgebra(bare.own().variables(), costs, own));
    }

    /** None if it is faulty, or if a value has taken its place. */
    private Stream<OwnVariable> variable(OwnPlan<Variable> plan) {
        String name = plan.declared().getName();
        return Optional.ofNullable(plan.scope().locals().get(name))
                .or(() -> environment.binding(name))
                .map(new Evaluator(environment, plan.scope())::value)
                .stream()
                .filter(Quantity.class::isInstance)
                .flatMap(value -> ((Quantity) value).unknowns(Unknown.Own.class).stream())
                .map(Unknown.Own::variable)
                .filter(variable -> variable.name().equals(plan.name()));
    }

    private OwnCost cost(OwnPlan<Cost> plan, Expression amount) {
        return new OwnCost(plan.name(), origin(plan.declared()), plan.hub().map(HubPlan::name), amount);
    }

    private Expression amount(OwnPlan<Cost> plan, Catalogue catalogue) {
        Evaluator evaluator = new Evaluator(environment, plan.scope().with(catalogue));
        EObject place = plan.declared().getAmount();
        Quantity quantity = evaluator.quantity(plan.declared().getAmount());
        Expression amount = single(quantity, place, "a cost");
        Expect.dimension(quantity, "money", place, "a cost", evaluator.currency());
        for (String name : amount.results()) {
            if (catalogue
                    .find(name)
                    .filter(result -> result.element().isEmpty()
                            ? name.matches("(?i)cost(\\..*)?|(leader)?profit")
                            : name.equals(result.hub().orElse("") + ".profit"))
                    .isPresent()) {
                throw new InvalidValue(
                        Rule.CYCLE,
                        place,
                        "a cost is a part of the cost and the profit, so it cannot depend on '" + name
                                + "'; name the results that this money is paid for");
            }
        }
        return amount;
    }

    /** Results call it {@code goal}, or on a front {@code goal1}, {@code goal2} and so on. */
    private OwnObjective objective(int index, Catalogue catalogue) {
        Objective declared = objectives.get(index);
        EObject place = declared.getValue();
        Evaluator evaluator = new Evaluator(environment, Scope.TOP.with(catalogue));
        Environment.Traced<Optional<Quantity>> value =
                environment.traced(() -> guarded(place, () -> evaluator.quantity(declared.getValue())));
        environment.trace().include(value.trace());
        if (value.value().isPresent() && !value.trace().namesResult()) {
            environment
                    .faults()
                    .add(
                            Rule.OBJECTIVE,
                            place,
                            "this names no result, such as cost or Works.profit, so it decides nothing");
        }
        String name = "goal" + (objectives.size() > 1 ? index + 1 : "");
        return new OwnObjective(
                name,
                origin(place),
                declared.getSense() == Sense.MAXIMIZE,
                value.value()
                        .flatMap(quantity -> guarded(place, () -> single(quantity, place, "an objective")))
                        .orElse(NOTHING),
                value.value().isEmpty() ? name : environment.once(declared, String.class, () -> text(place, name)),
                value.value()
                        .map(quantity -> Quantities.usualUnit(quantity.dimension(), evaluator.currency()))
                        .orElse(""));
    }

    /** XMI has no text, so it is always written anew. */
    private static String text(EObject value, String otherwise) {
        try {
            return HubLanguage.injector()
                    .getInstance(ISerializer.class)
                    .serialize(value)
                    .strip()
                    .replaceAll("\\s+", " ");
        } catch (UnwritableModel unwritable) {
            return otherwise;
        }
    }

    private static Expression single(Quantity quantity, EObject place, String what) {
        Expression tree = ResultFunctions.tree(
                quantity.map(value -> Quantities.inUsualUnit(value, quantity.dimension())), place, what);
        if (tree.isPerStep()) {
            throw new InvalidValue(
                    Rule.WRONG_KIND,
                    place,
                    what
                            + " is a single value, but this varies from step to step; sum it with total(…), or take its peak(…)");
        }
        return tree;
    }

    private <T extends Named> Stream<OwnPlan<T>> kept(Class<T> kind) {
        return setting.layout().algebra(kind).stream().filter(setting.removals()::keeps);
    }

    private <T> Optional<T> guarded(EObject place, Supplier<T> computation) {
        return InvalidValue.guard(environment.faults(), place, computation);
    }

    private Origin origin(EObject element) {
        return new Origin(environment.vocabulary().locator().position(element), Map.of());
    }
}
