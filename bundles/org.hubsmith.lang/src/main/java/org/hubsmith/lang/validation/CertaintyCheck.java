package org.hubsmith.lang.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hubsmith.lang.faults.Rule;
import org.hubsmith.lang.resolve.Case;
import org.hubsmith.lang.resolve.Outages;
import org.hubsmith.lang.resolve.Variant;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.Expression;
import org.hubsmith.system.Position;

/** What all scenarios share is the same in each. */
final class CertaintyCheck {
    private record Fact(String description, Position position, Object value) {}

    private CertaintyCheck() {}

    static void check(Case problem) {
        if (problem.variants().isEmpty()) {
            return;
        }
        List<Fact> forecast = facts(problem.study().forecast());
        for (Variant variant : problem.variants()) {
            List<Fact> facts = facts(variant.system());
            if (!facts.equals(forecast)) {
                Stream.concat(
                                forecast.stream().filter(fact -> !facts.contains(fact)),
                                facts.stream().filter(fact -> !forecast.contains(fact)))
                        .limit(1)
                        .forEach(fact -> variant.faults()
                                .add(
                                        Rule.MUST_BE_CERTAIN,
                                        fact.position(),
                                        fact.description()
                                                + " is shared by all scenarios, so it cannot differ between them"));
            }
        }
    }

    private static List<Fact> facts(EnergySystem system) {
        List<Fact> facts = new ArrayList<>();
        system.sizes()
                .forEach(size -> facts.add(new Fact(
                        "a size, with its range and cost,",
                        size.origin().position(),
                        List.of(size.name(), size.min(), size.max(), size.unitCost(), size.step(), size.fixedCost()))));
        system.devices()
                .forEach(unit -> facts.add(new Fact(
                        "whether a curve begins at 0, and so whether the unit has on/off states,",
                        unit.origin().position(),
                        List.of(unit.name(), unit.commitment().isPresent()))));
        system.decisions()
                .forEach(decision -> facts.add(new Fact(
                        "a decision, with its range,", decision.origin().position(), decision.range())));
        system.uncertaintySets()
                .forEach(set -> facts.add(
                        new Fact("a within(…), with its budget,", set.origin().position(), set.budget())));
        system.hubs()
                .forEach(hub -> facts.add(new Fact("'siteCost'", hub.origin().positionOf("siteCost"), hub.siteCost())));
        system.constraints()
                .forEach(constraint -> facts.add(new Fact(
                        "the form of a constraint",
                        constraint.origin().position(),
                        List.of(constraint.name(), constraint.left().results().size(), means(constraint.left())))));
        system.own()
                .variables()
                .forEach(variable -> facts.add(new Fact(
                        variable.perStep()
                                ? "whether this is a variable"
                                : "a variable without 'per step', with its range,",
                        variable.origin().position(),
                        List.of(variable.name(), variable.perStep() ? "" : variable.range()))));
        system.own()
                .costs()
                .forEach(cost -> facts.add(new Fact(
                        "the form of a cost", cost.origin().position(), List.of(cost.name(), means(cost.amount())))));
        system.own()
                .objectives()
                .forEach(goal -> facts.add(
                        new Fact("the form of an objective", goal.origin().position(), means(goal.expression()))));
        Outages.of(system)
                .forEach((element, outage) -> facts.add(new Fact(
                        "the probability of an 'outage'", element.origin().positionOf("outage"), outage)));
        return facts;
    }

    private static List<Position> means(Expression formula) {
        return formula.nodes()
                .filter(Expression.Mean.class::isInstance)
                .map(mean -> ((Expression.Mean) mean).position())
                .toList();
    }
}
