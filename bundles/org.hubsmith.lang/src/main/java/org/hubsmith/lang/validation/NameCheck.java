package org.hubsmith.lang.validation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.hubsmith.lang.faults.Rule;
import org.hubsmith.lang.resolve.Markets;
import org.hubsmith.lang.source.Sources;
import org.hubsmith.lang.source.Topology;
import org.hubsmith.lang.syntax.Forms;
import org.hubsmith.model.Assembly;
import org.hubsmith.model.Carrier;
import org.hubsmith.model.Connection;
import org.hubsmith.model.Constraint;
import org.hubsmith.model.Cost;
import org.hubsmith.model.Decision;
import org.hubsmith.model.Device;
import org.hubsmith.model.Horizon;
import org.hubsmith.model.Hub;
import org.hubsmith.model.Let;
import org.hubsmith.model.Market;
import org.hubsmith.model.Named;
import org.hubsmith.model.Network;
import org.hubsmith.model.Reserve;
import org.hubsmith.model.Scenario;
import org.hubsmith.model.ScenarioSet;
import org.hubsmith.model.Study;
import org.hubsmith.model.Symbol;
import org.hubsmith.model.Template;
import org.hubsmith.model.UncertaintySet;
import org.hubsmith.model.Variable;
import org.hubsmith.system.Position;

/** No two declarations share a name, and what may occur once does. */
final class NameCheck {
    private final Subject subject;

    private NameCheck(Subject subject) {
        this.subject = subject;
    }

    static void check(Subject subject) {
        NameCheck check = new NameCheck(subject);
        check.topLevel();
        check.blocks();
    }

    private void topLevel() {
        Sources sources = subject.sources();
        distinct(sources.all(Symbol.class));
        distinct(sources.all(Template.class));
        distinct(sources.all(Study.class));
        distinct(sources.all(ScenarioSet.class));
        distinct(sources.all(Carrier.class));
        List<Class<?>> inResults = List.of(
                Hub.class,
                Network.class,
                Device.class,
                Reserve.class,
                Constraint.class,
                Decision.class,
                Variable.class,
                Cost.class,
                UncertaintySet.class);
        distinct(sources.all(Named.class).stream()
                .filter(named -> inResults.stream().anyMatch(kind -> kind.isInstance(named)))
                .toList());
        distinct(sources.all(Market.class), market -> "the " + Markets.carrier(market.getCarrier()) + " market");
        distinct(sources.all(Horizon.class), horizon -> "the horizon");
    }

    private void blocks() {
        Sources sources = subject.sources();
        sources.all(Network.class).forEach(network -> distinct(Topology.parts(network, Named.class)));
        sources.all(Assembly.class).forEach(this::assembly);
        for (ScenarioSet list : sources.all(ScenarioSet.class)) {
            distinct(list.getScenarios());
            for (Scenario scenario : list.getScenarios()) {
                distinct(scenario.getLets());
                if (scenario.getName().equals(org.hubsmith.system.study.ScenarioSet.FORECAST)) {
                    subject.faults()
                            .add(
                                    Rule.DUPLICATE_NAME,
                                    scenario,
                                    "results call the forecast itself 'forecast'; give this scenario another name");
                }
            }
        }
        for (Study study : sources.all(Study.class)) {
            distinct(study.getLets());
            Stream.<List<? extends EObject>>of(study.getFollowers(), study.getSweeps(), study.getSimulations())
                    .flatMap(statements -> statements.stream().skip(1))
                    .forEach(extra -> subject.faults()
                            .add(
                                    Rule.REPEATED_ATTRIBUTE,
                                    extra,
                                    "a study takes one '" + Forms.keyword(extra.eClass()) + "'"));
        }
    }

    private void assembly(Assembly assembly) {
        List<Symbol> lets = EcoreUtil2.typeSelect(assembly.getMembers(), Symbol.class);
        distinct(lets);
        distinct(EcoreUtil2.typeSelect(assembly.getMembers(), Named.class).stream()
                .filter(member -> !(member instanceof Let))
                .toList());
        distinct(
                EcoreUtil2.typeSelect(assembly.getMembers(), Connection.class),
                connection -> "the " + Markets.carrier(connection.getCarrier()) + " connection");
        for (Symbol let : lets) {
            if (subject.vocabulary().symbols().containsKey(let.getName())) {
                subject.faults()
                        .add(
                                Rule.DUPLICATE_NAME,
                                let,
                                "'" + let.getName()
                                        + "' is already declared at the top level; a hub can override only a value of its template");
            }
        }
    }

    private void distinct(List<? extends Named> elements) {
        distinct(
                elements.stream().filter(named -> named.getName() != null).toList(),
                named -> "'" + named.getName() + "'");
    }

    private <T extends EObject> void distinct(List<T> elements, Function<T, String> description) {
        Map<String, T> first = new HashMap<>();
        for (T element : elements) {
            T earlier = first.putIfAbsent(description.apply(element), element);
            if (earlier != null) {
                Position at = subject.locator().position(earlier);
                String where = earlier.eResource() == element.eResource() ? "on line " + at.line() : "at " + at;
                subject.faults()
                        .add(
                                Rule.DUPLICATE_NAME,
                                element,
                                description.apply(element) + " is already declared " + where);
            }
        }
    }
}
