package org.hubsmith.lang.ide.hover;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.hubsmith.lang.faults.Faults;
import org.hubsmith.lang.ide.model.CheckedModel;
import org.hubsmith.lang.ide.names.Meanings;
import org.hubsmith.lang.resolve.Inheritance;
import org.hubsmith.lang.units.Dimension;
import org.hubsmith.lang.validation.Analysis;
import org.hubsmith.lang.values.Binding;
import org.hubsmith.lang.values.Environment;
import org.hubsmith.lang.values.Evaluator;
import org.hubsmith.lang.values.Quantity;
import org.hubsmith.lang.values.Scope;
import org.hubsmith.lang.values.Value;
import org.hubsmith.model.Assembly;
import org.hubsmith.model.Call;
import org.hubsmith.model.Expression;
import org.hubsmith.model.Let;
import org.hubsmith.model.Scenario;
import org.hubsmith.model.Study;
import org.hubsmith.model.Symbol;
import org.hubsmith.system.Position;
import org.hubsmith.system.TableReading;

/** Works out values as they are at one place: in its hub or template, and after its study's or scenario's lets. */
public final class Evaluation {
    private final Environment environment;
    private final Map<String, Binding> locals = new LinkedHashMap<>();
    private final Evaluator evaluator;

    private Evaluation(Analysis analysis, Optional<EObject> place) {
        environment = new Environment(
                analysis.vocabulary(), new Faults(analysis.vocabulary().locator()));
        List<Let> overrides = place.map(Evaluation::overrides).orElse(List.of());
        Let own = place.map(element -> EcoreUtil2.getContainerOfType(element, Let.class))
                .orElse(null);
        for (Let let : overrides) {
            Value declared = analysis.resolution().declaredValues().get(let.getName());
            if (let != own && declared != null) {
                environment.override(let, declared);
            }
        }
        Study study = place.map(element -> EcoreUtil2.getContainerOfType(element, Study.class))
                .orElse(null);
        environment.settleHorizon(() -> analysis.resolution().studies().stream()
                .filter(resolved -> study != null && resolved.name().equals(study.getName()))
                .map(resolved -> resolved.forecast().horizon())
                .findFirst()
                .or(() -> Optional.of(analysis.resolution().whole().horizon())));
        Optional<Assembly> assembly = place.map(element -> EcoreUtil2.getContainerOfType(element, Assembly.class));
        assembly.stream()
                .flatMap(inner -> Meanings.lineage(inner).stream())
                .flatMap(part -> EcoreUtil2.typeSelect(part.getMembers(), Symbol.class).stream())
                .filter(let -> let != own)
                .forEach(let ->
                        locals.put(let.getName(), Binding.of(let, Optional.ofNullable(locals.get(let.getName())))));
        evaluator = new Evaluator(
                environment, new Scope(assembly.map(Assembly::getName).orElse(""), locals, Optional.empty()));
    }

    /** Within an override its name means what it meant before, so a {@code let} around the place is left out. */
    public static Optional<Evaluation> of(CheckedModel model, Optional<EObject> place) {
        return model.analysis()
                .filter(analysis -> analysis.resolution().hasRun())
                .map(analysis -> new Evaluation(analysis, place));
    }

    public static Optional<Dimension> dimension(Value value) {
        Value end = value instanceof Value.Span range ? range.low() : value;
        return end instanceof Quantity quantity ? Optional.of(quantity.dimension()) : Optional.empty();
    }

    public Value value(Expression expression) {
        return evaluator.value(expression);
    }

    /** How the tables were read that an expression calls for itself, rather than through a name. */
    public List<TableReading> tables(Expression expression) {
        Set<Position> calls = Stream.concat(
                        Stream.of(expression), EcoreUtil2.getAllContentsOfType(expression, Call.class).stream())
                .map(environment.vocabulary().locator()::position)
                .collect(Collectors.toSet());
        return environment.traced(() -> value(expression)).trace().tables().stream()
                .filter(reading -> calls.contains(reading.position()))
                .toList();
    }

    public Value value(Symbol symbol) {
        Binding local = locals.get(symbol.getName());
        if (local != null && local.symbol() == symbol) {
            return evaluator.value(local);
        }
        return symbol instanceof Let let
                ? value(let.getValue())
                : evaluator.value(Binding.of(symbol, Optional.empty()));
    }

    private static List<Let> overrides(EObject place) {
        Study study = EcoreUtil2.getContainerOfType(place, Study.class);
        Scenario scenario = EcoreUtil2.getContainerOfType(place, Scenario.class);
        if (study == null) {
            return scenario == null ? List.of() : scenario.getLets();
        }
        return Inheritance.lineage(study, Study::getBase).stream()
                .flatMap(part -> part.getLets().stream())
                .toList();
    }
}
