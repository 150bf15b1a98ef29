package org.hubsmith.lang.validation;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hubsmith.lang.faults.Rule;
import org.hubsmith.lang.resolve.Case;
import org.hubsmith.lang.resolve.HubPlan;
import org.hubsmith.lang.resolve.Outages;
import org.hubsmith.system.Carriers;
import org.hubsmith.system.Element;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.Position;
import org.hubsmith.system.Reserve;
import org.hubsmith.system.ResultCatalogue;
import org.hubsmith.system.device.Device;
import org.hubsmith.system.study.ScenarioPlan;
import org.hubsmith.system.study.Study;

/** Warns of attributes and elements that no study of the model gives an effect. */
final class AttributeEffectCheck {
    private final Subject subject;
    private final EnergySystem system;
    private final List<Case> cases;

    private AttributeEffectCheck(Subject subject) {
        this.subject = subject;
        this.system = subject.resolution().whole();
        this.cases = subject.resolution().cases();
    }

    static void check(Subject subject) {
        AttributeEffectCheck check = new AttributeEffectCheck(subject);
        check.forStudies();
        check.forSystem();
        check.connections();
        check.cases.forEach(AttributeEffectCheck::settings);
    }

    private void forStudies() {
        if (cases.stream().noneMatch(problem -> problem.plan().simulates())) {
            warn(system.devices().stream(), "setpoint", "is the output under 'simulate', and no study simulates");
        }
        List<ScenarioPlan> plans = cases.stream()
                .flatMap(problem -> problem.study().scenarios().stream())
                .toList();
        if (plans.isEmpty()
                && cases.stream().noneMatch(problem -> problem.study().adaptsToSets())) {
            for (String attribute : List.of("tolerance", "penalty")) {
                warn(
                        system.hubs().stream().flatMap(hub -> hub.connections().stream()),
                        attribute,
                        "compares scenarios with the schedule, and no study has 'scenarios'");
            }
        }
        if (plans.stream().noneMatch(AttributeEffectCheck::failsComponents)) {
            warn(
                    Outages.of(system).keySet().stream(),
                    "outage",
                    "counts only under outages() or sample(…), and no study has them");
        }
    }

    private static boolean failsComponents(ScenarioPlan plan) {
        return plan instanceof ScenarioPlan.Outages
                || plan instanceof ScenarioPlan.Sampled
                || plan instanceof ScenarioPlan.Reduced reduced && failsComponents(reduced.source());
    }

    private void forSystem() {
        Set<String> sized = cases.stream()
                .flatMap(problem -> problem.study().forecast().investments().stream())
                .flatMap(investment -> investment.hub().stream())
                .collect(Collectors.toSet());
        warn(
                system.hubs().stream().filter(hub -> !sized.contains(hub.name())),
                "siteCost",
                "is paid when a size is above zero, and this hub has no size(…)");
        if (system.hubs().stream()
                .allMatch(hub -> hub.connection(Carriers.ELECTRICITY).isEmpty())) {
            warn(
                    system.markets().stream(),
                    "reactiveShare",
                    "prices the reactive power of hubs, and no hub exchanges electricity");
        }
        if (!system.hasNetwork(Carriers.ELECTRICITY)) {
            boolean paid =
                    system.markets().stream().anyMatch(market -> market.origin().states("reactiveShare"));
            warn(
                    system.devices().stream()
                            .filter(device -> !paid || device.site().hub().isEmpty()),
                    "reactive",
                    "has no effect without an electricity network");
        }
        for (Reserve reserve : system.reserves()) {
            boolean offered = reserve.kind() == Reserve.Kind.WITHHELD
                    ? system.hubs().stream()
                            .anyMatch(hub -> hub.connection(reserve.carrier()).isPresent())
                    : system.devices().stream().anyMatch(device -> ResultCatalogue.reservesOf(device, system)
                            .contains(reserve));
            if (!offered) {
                subject.faults()
                        .add(
                                Rule.NO_EFFECT,
                                reserve.origin().position(),
                                "no hub can offer this reserve: only the generators, converters and stores of hubs hold any");
            } else if (Collections.disjoint(reserve.origin().attributes().keySet(), Set.of("price", "requirement"))
                    && system.formulas().findAny().isEmpty()) {
                subject.faults()
                        .add(
                                Rule.NO_EFFECT,
                                reserve.origin().position(),
                                "with neither a 'price' nor a 'requirement', nothing calls for this reserve");
            }
        }
    }

    /** A template's connection has an effect if it has one in any hub. */
    private void connections() {
        Set<Position> used = system.hubs().stream()
                .flatMap(hub -> hub.connections().stream())
                .map(connection -> connection.origin().position())
                .collect(Collectors.toSet());
        for (HubPlan hub : subject.layout().hubs()) {
            hub.connections().forEach((carrier, connection) -> {
                if (!used.contains(subject.locator().position(connection))) {
                    subject.faults()
                            .add(
                                    Rule.NO_EFFECT,
                                    connection,
                                    "the hub exchanges no " + carrier + ": for that it needs a device for " + carrier
                                            + ", and a market or a node");
                }
            });
        }
    }

    private static void settings(Case problem) {
        org.hubsmith.model.Study own = problem.plan().declared();
        Study study = problem.study();
        if (own.isSetCommitment() && study.scenarios().isEmpty()) {
            problem.faults()
                    .add(
                            Rule.NO_EFFECT,
                            problem.positionOf("commitment"),
                            "'commitment' says whether scenarios share on/off states, and this study has no 'scenarios'");
        }
        EnergySystem system = study.forecast();
        if (own.getPhysics() != null
                && system.networks().isEmpty()
                && system.devices().stream().noneMatch(Device::hasReactivePower)) {
            problem.faults()
                    .add(Rule.NO_EFFECT, own.getPhysics(), "'physics' has no effect without a network or a rating");
        }
    }

    /** An imported file may hold attributes for the studies of other models. */
    private void warn(Stream<? extends Element> elements, String attribute, String reason) {
        elements.filter(element -> element.origin().states(attribute))
                .map(element -> element.origin().positionOf(attribute))
                .filter(position -> subject.locator().at(position).element().eResource()
                        == subject.sources().root())
                .forEach(position -> subject.faults().add(Rule.NO_EFFECT, position, "'" + attribute + "' " + reason));
    }
}
