package org.hubsmith.lang.validation;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hubsmith.lang.faults.Rule;
import org.hubsmith.lang.resolve.Case;
import org.hubsmith.lang.resolve.Variant;
import org.hubsmith.system.Connection;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.Hub;
import org.hubsmith.system.device.Converter;
import org.hubsmith.system.device.PartLoad;
import org.hubsmith.system.device.Unit;
import org.hubsmith.system.study.Study;

/** A follower has no binaries, so its own profit must keep each of its units on its part-load curve. */
record CurveCheck(Variant variant, Study study) {

    static void check(Case problem) {
        if (problem.study().follower().isEmpty()) {
            return;
        }
        for (Variant variant : problem.systems()) {
            CurveCheck check = new CurveCheck(variant, problem.study());
            variant.system().devices().stream()
                    .filter(device -> device.site().hub().isPresent())
                    .forEach(device -> DeviceRules.of(device).curves().accept(check));
        }
    }

    void unit(Unit unit) {
        unit.operation().partLoad().flatMap(curve -> objection(unit, curve)).ifPresent(reason -> report(unit, reason));
    }

    void converter(Converter converter) {
        if (converter
                        .curve()
                        .filter(curve -> objection(converter, curve).isEmpty())
                        .isPresent()
                && !wasteCosts(converter, variant.system(), study)) {
            report(
                    converter,
                    "a curve of efficiency is linear only where wasting the input is sure to cost the hub money: with one input and one product, "
                            + "an input that is all bought at a known price above 0, and no schedule or constraint on it. Give one value, or several units");
        }
        unit(converter);
    }

    private void report(Unit unit, String reason) {
        variant.faults()
                .add(
                        Rule.NONLINEAR_FOLLOWER,
                        unit.origin().positionOf(PartLoad.ATTRIBUTE),
                        "a follower must be linear and without integers for its optimality to be stated, but "
                                + reason);
    }

    private static Optional<String> objection(Unit unit, PartLoad curve) {
        if (unit.commitment().isPresent() && curve.loads().get(0) > 0) {
            return Optional.of(
                    "a curve that begins above 0 gives the unit on/off states; begin it at 0 %, or add mustRun = true");
        }
        if (Stream.concat(
                        curve.hourlyCost().stream(),
                        Stream.ofNullable(curve.flows().get(PartLoad.INPUT)))
                .anyMatch(values -> !curve.isConvex(values))) {
            return Optional.of(
                    "this curve is not convex, and following it takes binaries; let each further MW take at least as much as the last, or give one value");
        }
        return Optional.empty();
    }

    private static boolean wasteCosts(Converter converter, EnergySystem system, Study study) {
        Hub hub = system.hubs().stream()
                .filter(own -> converter.site().hub().equals(Optional.of(own.name())))
                .findFirst()
                .orElseThrow();
        Set<String> mentioned = Mentioned.by(study);
        boolean bought = hub.connection(converter.input())
                .filter(connection -> !mentioned.contains(connection.name()))
                .map(Connection::price)
                .filter(price -> price.decisions().isEmpty()
                        && price.sets().isEmpty()
                        && price.nominal().min() > 0)
                .isPresent();
        return bought
                && converter.yields().size() == 1
                && converter.intakes().isEmpty()
                && !mentioned.contains(converter.name() + ".input")
                && system.devicesOf(hub).stream()
                        .flatMap(device -> device.ports().stream())
                        .noneMatch(port -> port.isGiving() && port.carrier().equals(converter.input()))
                && system.hubs().stream()
                        .flatMap(any -> any.connections().stream())
                        .noneMatch(Connection::isScheduled);
    }
}
