package org.hubsmith.audit;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.hubsmith.system.Affine;
import org.hubsmith.system.Amount;
import org.hubsmith.system.Connection;
import org.hubsmith.system.Element;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.ResultCatalogue;
import org.hubsmith.system.ResultName;
import org.hubsmith.system.device.Device;
import org.hubsmith.system.device.Unit;
import org.hubsmith.system.study.Study;

/** The values of one scenario, read by element, and the means to check them. */
final class Dispatch {
    private final Study study;
    private final ScenarioResult result;
    private final Optional<String> label;
    private final Findings findings;
    private final Tolerance power;
    private final List<ResultName> names;
    private Means means = new Means(List.of(this));

    Dispatch(Study study, ScenarioResult result, Optional<String> label, Findings findings) {
        this.study = study;
        this.result = result;
        this.label = label;
        this.findings = findings;
        this.names = ResultCatalogue.of(result.system()).stream()
                .filter(this::isAudited)
                .toList();
        this.power = Tolerance.of(largestPower(), "MW");
    }

    Study study() {
        return study;
    }

    EnergySystem system() {
        return result.system();
    }

    ScenarioResult result() {
        return result;
    }

    Means means() {
        return means;
    }

    /** Makes it one of several scenarios. */
    void share(Means overAll) {
        means = overAll;
    }

    Findings findings() {
        return findings;
    }

    /** Of the results that must be there. */
    List<ResultName> names() {
        return names;
    }

    int steps() {
        return system().horizon().steps();
    }

    double stepHours() {
        return system().horizon().stepHours();
    }

    /** The hours that a step counts for in a total. */
    double countedHours() {
        return stepHours() * system().horizon().repeats();
    }

    Tolerance power() {
        return power;
    }

    Probe probe(Element element, int step) {
        return probe(element.name(), step);
    }

    Probe probe(String element, int step) {
        return new Probe(findings, element, step, label, !study.isSimulation(), "");
    }

    boolean has(ResultName name) {
        return (name.perStep() ? result.series() : result.scalars()).containsKey(name.name());
    }

    double scalar(String name) {
        return result.scalars().get(name);
    }

    /** A series in a step, or a single number. */
    double value(String name, int step) {
        double[] series = result.series().get(name);
        return series == null ? scalar(name) : series[step];
    }

    double value(Element element, String quantity, int step) {
        return value(element.name() + "." + quantity, step);
    }

    double amount(Amount amount, int step) {
        return amount.fixed().at(step)
                + amount.size()
                        .map(size -> scalar(size.name()) * amount.perSize().at(step))
                        .orElse(0.0);
    }

    /** With decisions at their values and uncertainty sets at their nominal ones. */
    double nominal(Affine affine, int step) {
        return affine.nominal().at(step)
                + affine.decisions().entrySet().stream()
                        .mapToDouble(term -> term.getValue().at(step) * value(term.getKey(), step))
                        .sum();
    }

    /** The total over the counted hours of a rate times a quantity. */
    Sum overTime(IntToDoubleFunction rate, IntToDoubleFunction quantity) {
        Sum sum = new Sum();
        for (int step = 0; step < steps(); step++) {
            sum.add(countedHours() * rate.applyAsDouble(step), quantity.applyAsDouble(step));
        }
        return sum;
    }

    /** The step before one in a unit's operation, or −1. */
    int before(Unit unit, int step) {
        return system().horizon().before(step, unit.operation().wraps(system().horizon()));
    }

    /** Step −1 is before the horizon, and so the last step for a unit that wraps. */
    boolean isOn(Device device, int step) {
        return device.commitment()
                .map(commitment -> step < 0 && !device.wraps(system().horizon())
                        ? commitment.initiallyOn()
                        : value(device, "on", Math.floorMod(step, steps())) > 0.5)
                .orElse(true);
    }

    /** How far the exchange is from its schedule, or 0 if there is none. */
    double offSchedule(Connection connection, int step) {
        double[] schedule = result.series().get(connection.name() + ".schedule");
        return schedule == null ? 0 : Math.abs(value(connection.name(), step) - schedule[step]);
    }

    private boolean isAudited(ResultName name) {
        if (name.linear() || name.element().isEmpty()) {
            return true;
        }
        return name.name().endsWith(".schedule")
                && (study.scenarios().isPresent() || result.series().containsKey(name.name()));
    }

    private double largestPower() {
        return names.stream()
                .filter(name -> name.unit().equals("MW") || name.unit().equals("Mvar"))
                // Unused capacity says nothing about the size of what flows.
                .filter(name ->
                        !name.name().equals(name.element()) && !name.name().endsWith(".curtailed"))
                .map(name -> result.series().get(name.name()))
                .filter(Objects::nonNull)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElse(0);
    }
}
