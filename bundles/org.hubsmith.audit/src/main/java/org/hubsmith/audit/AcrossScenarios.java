package org.hubsmith.audit;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.hubsmith.system.Connection;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.Hub;
import org.hubsmith.system.ResultName;
import org.hubsmith.system.study.ScenarioSet;

/** What is decided in advance is the same in every scenario, and the expectation is the weighted sum. */
record AcrossScenarios(List<Dispatch> scenarios, Dispatch mean) {
    void check() {
        double weight = scenarios.stream()
                .mapToDouble(scenario -> scenario.result().weight())
                .sum();
        mean.probe(mean.study(), Probe.HORIZON)
                .equal("probability", "the sum of the scenarios' weights", weight, 1, Tolerance.of(1, ""));
        Set<String> shared = sharedNames();
        List<Set<String>> dead = scenarios.stream()
                .map(scenario -> DeadNodes.of(scenario.system()))
                .toList();
        for (ResultName name : mean.names()) {
            if (scenarios.stream().anyMatch(scenario -> !scenario.has(name))) {
                mean.probe(name.element(), Probe.HORIZON)
                        .lacks("value", "the result " + name.name() + " is missing from a scenario", true);
                continue;
            }
            List<Dispatch> counted = IntStream.range(0, scenarios.size())
                    .filter(i -> !name.linear() || !dead.get(i).contains(name.element()))
                    .mapToObj(scenarios::get)
                    .toList();
            for (int step = 0; step < (name.perStep() ? mean.steps() : 1); step++) {
                checkExpectation(name, step, counted);
                if (shared.contains(name.name())) {
                    checkShared(name, step);
                }
            }
        }
        scenarios.stream()
                .filter(scenario -> scenario.result().name().equals(ScenarioSet.FORECAST))
                .forEach(AcrossScenarios::checkSchedules);
    }

    private Set<String> sharedNames() {
        EnergySystem system = mean.system();
        Set<String> names = new HashSet<>();
        system.sizes().forEach(size -> names.add(size.name()));
        system.decisions().forEach(decision -> names.add(decision.name()));
        system.own().variables().stream()
                .filter(variable -> !variable.perStep())
                .forEach(variable -> names.add(variable.name()));
        system.hubs()
                .forEach(hub -> hub.connections().forEach(connection -> names.add(connection.name() + ".schedule")));
        if (mean.study().sharedCommitment() && !mean.study().isSimulation()) {
            system.devices().stream()
                    .filter(device -> device.commitment().isPresent())
                    .forEach(device -> names.add(device.name() + ".on"));
        }
        return names;
    }

    /** A node's state is the mean of the scenarios in which it is live. */
    private void checkExpectation(ResultName name, int step, List<Dispatch> counted) {
        double together = counted.size() == scenarios.size()
                ? 1
                : counted.stream()
                        .mapToDouble(scenario -> scenario.result().weight())
                        .sum();
        if (together == 0) {
            return;
        }
        Sum sum = new Sum();
        counted.forEach(scenario -> sum.add(scenario.result().weight() / together, scenario.value(name.name(), step)));
        probe(mean, name, step)
                .equal(
                        "expectation",
                        "the expectation of " + name.name(),
                        mean.value(name.name(), step),
                        sum.value(),
                        sum.tolerance(name.unit()));
    }

    private void checkShared(ResultName name, int step) {
        for (Dispatch scenario : scenarios) {
            double first = scenarios.get(0).value(name.name(), step);
            probe(scenario, name, step)
                    .equal(
                            "shared",
                            name.name() + ", which all scenarios share,",
                            scenario.value(name.name(), step),
                            first,
                            Tolerance.of(first, name.unit()));
        }
    }

    private static void checkSchedules(Dispatch forecast) {
        for (Hub hub : forecast.system().hubs()) {
            for (Connection connection : hub.connections()) {
                for (int step = 0; step < forecast.steps(); step++) {
                    forecast.probe(connection, step)
                            .equal(
                                    "schedule",
                                    "the distance from the schedule",
                                    forecast.offSchedule(connection, step),
                                    0,
                                    forecast.power());
                }
            }
        }
    }

    private static Probe probe(Dispatch dispatch, ResultName name, int step) {
        return dispatch.probe(
                name.element().isEmpty() ? name.name() : name.element(), name.perStep() ? step : Probe.HORIZON);
    }
}
