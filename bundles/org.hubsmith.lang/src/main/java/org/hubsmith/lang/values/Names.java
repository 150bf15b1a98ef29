package org.hubsmith.lang.values;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hubsmith.lang.faults.Phrases;
import org.hubsmith.lang.faults.Rule;
import org.hubsmith.lang.faults.Suggestions;
import org.hubsmith.lang.units.Quantities;
import org.hubsmith.lang.units.UnitOfMeasure;
import org.hubsmith.lang.units.Units;
import org.hubsmith.model.Arithmetic;
import org.hubsmith.model.Assembly;
import org.hubsmith.model.Decision;
import org.hubsmith.model.Expression;
import org.hubsmith.model.Let;
import org.hubsmith.model.Objective;
import org.hubsmith.model.Operator;
import org.hubsmith.model.RandomVariable;
import org.hubsmith.model.Reference;
import org.hubsmith.model.UncertaintySet;
import org.hubsmith.model.Variable;
import org.hubsmith.system.Profile;
import org.hubsmith.system.ResultName;

/** Looks names up, and evaluates each once. */
final class Names {
    private record Key(Binding binding, String hub) {}

    private final Evaluator evaluator;
    private final Environment environment;
    private final Optional<Binding> within;

    Names(Evaluator evaluator, Optional<Binding> within) {
        this.evaluator = evaluator;
        this.environment = evaluator.environment();
        this.within = within;
    }

    Value value(Reference reference) {
        String name = reference.getPath();
        Optional<Binding> binding = within.filter(own -> own.name().equals(name))
                .flatMap(Binding::overridden)
                .or(() -> Optional.ofNullable(evaluator.scope().locals().get(name)))
                .or(() -> environment.binding(name));
        Scope scope = evaluator.scope();
        Optional<ResultName> result = scope.results()
                .flatMap(results -> results.find(scope.qualified(name)).or(() -> results.find(name)));
        if (binding.isEmpty()) {
            return result.map(found -> result(found, reference))
                    .or(() -> Optional.<Value>of(new Value.Unlimited(false))
                            .filter(any -> name.equals(Value.Unlimited.WORD)))
                    .orElseThrow(() -> unknown(reference));
        }
        if (!binding.get().isChoice()
                && result.filter(found -> !found.element().equals(name)).isPresent()) {
            throw new InvalidValue(
                    Rule.DUPLICATE_NAME, "'" + name + "' is both a result and a named value; rename the value");
        }
        Value value = value(binding.get());
        return scope.results().isPresent() && value instanceof Quantity quantity
                ? new ResultFunctions(evaluator).inResults(quantity)
                : value;
    }

    Value value(Binding binding) {
        boolean local = binding.symbol().eContainer() instanceof Assembly;
        Scope scope = local ? evaluator.scope().withoutResults() : Scope.TOP;
        if (binding.isChoice()) {
            environment.trace().noteResult();
        }
        if (!local) {
            environment.trace().symbols().add(binding.name());
        }
        if (binding.fixed().isPresent()) {
            return binding.fixed().get();
        }
        if (!environment.evaluating().add(binding)) {
            String chain = environment.evaluating().stream()
                    .dropWhile(other -> other != binding)
                    .map(Binding::name)
                    .collect(Collectors.joining(" -> "));
            throw new InvalidValue(Rule.CYCLE, "these values form a cycle: " + chain + " -> " + binding.name());
        }
        try {
            Evaluator inner = new Evaluator(environment, scope, Optional.of(binding));
            return environment.once(
                    new Key(binding, scope.hub()),
                    Value.class,
                    () -> inner.guarded(binding.symbol(), () -> define(inner, binding)));
        } finally {
            environment.evaluating().remove(binding);
        }
    }

    private Value define(Evaluator inner, Binding binding) {
        if (!(binding.symbol().eContainer() instanceof Assembly)) {
            environment.trace().symbols().add(binding.name());
        }
        if (binding.symbol() instanceof RandomVariable variable) {
            return new Distributions(inner).value(variable);
        } else if (binding.symbol() instanceof UncertaintySet set) {
            return new Unknowns(inner).set(set);
        } else if (binding.symbol() instanceof Decision decision) {
            return new Unknowns(inner).decision(decision);
        } else if (binding.symbol() instanceof Variable variable) {
            return new Unknowns(inner).variable(variable);
        }
        Expression expression = ((Let) binding.symbol()).getValue();
        Value value = inner.value(expression);
        // A template's value is looked at only for its dimension, so it leaves no trace.
        binding.declared()
                .or(() -> binding.overridden()
                        .map(old -> environment.traced(() -> inner.value(old)).value()))
                .ifPresent(old -> Overriding.requireAlike(binding.name(), old, value, expression, inner.currency()));
        return value;
    }

    private Value result(ResultName result, Reference reference) {
        if (!result.linear()) {
            throw new InvalidValue(
                    Rule.CONSTRAINT,
                    "'" + result.name()
                            + "' is worked out after solving, so a constraint, a cost or an objective cannot use it");
        }
        environment.trace().noteResult();
        if (!evaluator.scope().hub().isEmpty()
                && result.element().isEmpty()
                && result.hub().isEmpty()) {
            environment
                    .faults()
                    .add(
                            Rule.WHOLE_SYSTEM,
                            reference,
                            "'" + result.name()
                                    + "' is the total of the whole system, and not this hub's share; name the hub's own devices, or move this to the top level");
        }
        UnitOfMeasure unit = Quantities.ofUsualUnit(result.unit());
        Quantity quantity = Quantity.linear(
                unit.dimension(),
                Profile.ZERO,
                new Unknown.Result(new org.hubsmith.system.Expression.Result(result.name(), result.perStep())),
                Profile.of(unit.toBase(1)),
                "");
        return evaluator.scope().results().orElseThrow().isRemoved(result.name())
                ? Quantity.of(unit.dimension(), Profile.ZERO, "")
                : quantity;
    }

    private InvalidValue unknown(Reference reference) {
        String name = reference.getPath();
        Vocabulary vocabulary = environment.vocabulary();
        if (Arrays.stream(name.split("\\.")).noneMatch(vocabulary.isLost())) {
            List<String> known = new ArrayList<>(evaluator.scope().locals().keySet());
            known.addAll(vocabulary.symbols().keySet());
            known.add(Value.Unlimited.WORD);
            evaluator.scope().results().ifPresent(results -> known.addAll(visibleNames(results)));
            Optional<String> meant = Suggestions.closest(name, known).or(() -> misspeltUnit(reference));
            String message = meant.isEmpty()
                            && name.contains(".")
                            && evaluator.scope().results().isEmpty()
                    ? Phrases.quote(name)
                            + " is not a named value, and only a constraint, a cost or an objective can use results"
                    : "unknown name " + Phrases.quote(name)
                            + (meant.isPresent() ? Phrases.didYouMean(meant) : siblings(name, known));
            environment
                    .faults()
                    .add(
                            reference.eContainer() instanceof Objective ? Rule.UNKNOWN_WORD : Rule.UNKNOWN_NAME,
                            vocabulary.locator().of(reference),
                            message,
                            meant);
        }
        return InvalidValue.reported();
    }

    /** A hub's own results come first, and need no prefix. */
    private List<String> visibleNames(Scope.Results results) {
        String prefix = evaluator.scope().qualified("");
        return Stream.concat(
                        results.names().stream()
                                .filter(name -> name.startsWith(prefix))
                                .map(name -> name.substring(prefix.length())),
                        results.names().stream())
                .distinct()
                .toList();
    }

    /** In {@code 18 USD/MWhh} the unit ends after USD, and the rest is read as a division by a name. */
    private static Optional<String> misspeltUnit(Reference reference) {
        return reference.eContainer() instanceof Arithmetic division
                        && division.getOperator() == Operator.OVER
                        && !Units.isSymbol(reference.getPath())
                ? Units.suggest(reference.getPath())
                : Optional.empty();
    }

    private static String siblings(String name, List<String> known) {
        String owner = name.substring(0, name.lastIndexOf('.') + 1);
        List<String> near = known.stream()
                .filter(other -> other.startsWith(name + ".") || !owner.isEmpty() && other.startsWith(owner))
                .limit(8)
                .toList();
        return near.isEmpty() ? "" : "; there is " + Phrases.oneOf(near);
    }
}
