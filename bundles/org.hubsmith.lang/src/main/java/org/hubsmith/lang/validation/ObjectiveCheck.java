package org.hubsmith.lang.validation;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.hubsmith.lang.faults.Faults;
import org.hubsmith.lang.faults.Place;
import org.hubsmith.lang.faults.Rule;
import org.hubsmith.lang.resolve.Case;
import org.hubsmith.lang.source.Locator;
import org.hubsmith.model.HubPackage.Literals;
import org.hubsmith.model.Measure;
import org.hubsmith.model.Objective;
import org.hubsmith.model.Sense;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.device.Contribution;
import org.hubsmith.system.device.HubLink;

/** A study has objectives, each once and in its own direction, with something to measure. */
final class ObjectiveCheck {
    private ObjectiveCheck() {}

    static void check(Case problem, Locator locator) {
        Faults faults = problem.faults();
        if (problem.plan().objectives().isEmpty() && !problem.plan().simulates()) {
            faults.add(
                    Rule.OBJECTIVE,
                    problem.plan().declared(),
                    "a study needs an objective, such as 'minimize cost', or 'simulate'");
        }
        Set<Measure> seen = EnumSet.noneOf(Measure.class);
        for (Objective objective : problem.plan().objectives()) {
            if (objective.getValue() != null) {
                continue;
            }
            Measure measure = objective.getMeasure();
            Sense sense =
                    measure == Measure.PROFIT || measure == Measure.LEADER_PROFIT ? Sense.MAXIMIZE : Sense.MINIMIZE;
            if (objective.getSense() != sense) {
                Place place = locator.of(objective, Literals.OBJECTIVE__SENSE);
                faults.add(
                        Rule.OBJECTIVE,
                        place,
                        "write '" + sense + " " + measure
                                + "': only profit and leaderProfit are maximised. If the other direction is meant, write '"
                                + objective.getSense() + " (" + measure + ")'",
                        Optional.of(sense.getLiteral()));
            } else if (!seen.add(measure)) {
                faults.add(Rule.OBJECTIVE, objective, measure + " is already an objective");
            } else if (!faults.hasErrors()) {
                whyAlwaysZero(measure, problem.study().forecast())
                        .ifPresent(reason -> faults.add(
                                Rule.NO_EFFECT,
                                objective,
                                "'" + measure + "' is always 0, so it decides nothing: " + reason));
            }
        }
    }

    private static Optional<String> whyAlwaysZero(Measure measure, EnergySystem system) {
        return switch (measure) {
            case COST, LEADER_PROFIT -> Optional.empty();
            case PROFIT ->
                Optional.of("it is the hubs', and there is no hub; use 'minimize cost'")
                        .filter(any -> system.hubs().isEmpty());
            case LOSS ->
                Optional.of("it is that of networks and links, and there is none")
                        .filter(any -> system.networks().isEmpty()
                                && system.devices(HubLink.class).isEmpty());
            case UNSERVED ->
                Optional.of("there is no load").filter(any -> system.devices().stream()
                        .flatMap(device -> device.contributions().stream())
                        .noneMatch(part -> part.account() == Contribution.Account.UNSERVED));
            case EMISSIONS ->
                Optional.of("no market or unit has 'emissions'").filter(any -> system.elements()
                        .noneMatch(element -> element.origin().attributes().containsKey("emissions")));
        };
    }
}
