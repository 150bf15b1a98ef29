package org.hubsmith.engine.properties;

import static org.hubsmith.engine.properties.Dice.line;

import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Devices with curves, further inputs, forgone heat, ranges, whole units and missing limits. */
final class RandomPartLoads {
    private final Dice dice;

    /** Whether the study may have binaries. A follower has none. */
    private final boolean discrete;

    RandomPartLoads(Dice dice) {
        this.dice = dice;
        discrete = dice.has(Feature.COMMITMENT) || dice.has(Feature.NONLINEAR) || dice.has(Feature.SETPOINTS);
    }

    /** One for a hub that has electricity, gas and heat. */
    String any(String name) {
        boolean shares = dice.chance(0.7);
        return switch (dice.whole(0, 7)) {
            case 0 -> line("generator " + name, capacity("MW"), "cost = " + costCurve(), operation());
            case 1 ->
                line(
                        "boiler " + name,
                        shares ? capacity("MW") : "capacity = unlimited",
                        "efficiency = " + efficiency(shares, 60, 95),
                        dice.maybe(0.5, "takes electricity = " + dice.value(0, 8, "%")),
                        operation());
            case 2 ->
                line(
                        "chp " + name,
                        capacity("MW"),
                        "electricEfficiency = " + efficiency(true, 25, 42),
                        "heatEfficiency = " + efficiency(true, 35, 50),
                        dice.maybe(0.5, "powerLoss = 0"),
                        dice.maybe(0.3, "heatCapacity = " + dice.value(0.5, 1, "MW")),
                        dice.maybe(0.3, "cost = " + costCurve()),
                        operation());
            case 3 ->
                line(
                        "chp " + name,
                        capacity("MW"),
                        "electricEfficiency = " + dice.value(30, 42, "%"),
                        "heatEfficiency = " + dice.series(35, 50, "%"),
                        "powerLoss = " + dice.value(0, 0.3, ""),
                        dice.maybe(0.3, "heatCapacity = " + dice.value(0.5, 1, "MW")),
                        dice.maybe(0.3, "cost = " + costCurve()),
                        operation());
            case 4 ->
                line(
                        "converter " + name + " from gas",
                        capacity("MW"),
                        "yields heat = " + efficiency(true, 90, 150),
                        "takes electricity = " + dice.series(0, 20, "%"),
                        dice.maybe(Feature.GRID, 0.5, "rating = 1 MVA"),
                        operation());
            case 5 ->
                dice.chance(0.3)
                        ? line("heat load " + name, "demand = 0 MW .. unlimited")
                        : line(
                                dice.pick("electricity", "heat") + " load " + name,
                                "demand = 0.1 MW .. " + dice.series(0.2, 0.6, "MW"),
                                "worth = " + dice.series(10, 60, "USD/MWh"),
                                "lostLoad = " + dice.value(0, 100, "USD/MWh"));
            case 6 ->
                line(
                        "renewable " + name,
                        capacity("MW"),
                        "availability = " + dice.series(0, 0.7, "") + " * sun",
                        "curtailCost = " + dice.value(0, 30, "USD/MWh"));
            default ->
                line(
                        "electricity storage " + name,
                        dice.chance(0.3) ? "capacity = unlimited, initial = 0 MWh" : capacity("MWh"),
                        "charge = 0.5 MW",
                        "discharge = 0.6 MW",
                        "chargeEfficiency = 90 %",
                        "cost = " + dice.value(0, 10, "USD/MWh"),
                        discrete ? "" : "simultaneous = true");
        };
    }

    private String capacity(String unit) {
        if (!dice.has(Feature.SIZES) || dice.chance(0.4)) {
            return "capacity = " + dice.value(0.6, 1.5, unit);
        }
        // A size without an upper end costs more than it could ever earn in the market.
        boolean open = dice.chance(0.3);
        return "capacity = size(0 " + unit + " .. "
                + (open ? "unlimited, 3000" : "2 " + unit + ", " + dice.number(2, 40)) + " USD/" + unit
                + dice.maybe(0.5, ", step = " + dice.value(0.2, 0.9, unit))
                + dice.maybe(0.5, ", fixed = " + dice.value(1, 20, "USD")) + ")";
    }

    private String efficiency(boolean shares, double low, double high) {
        if (!discrete) {
            return dice.value(low, high, "%");
        }
        return DoubleStream.of(
                        dice.chance(0.3) ? 0 : dice.number(0.1, 0.3), dice.number(0.35, 0.55), dice.number(0.6, 0.9), 1)
                .mapToObj(load -> load + (shares ? "" : " MW") + " -> "
                        + (dice.chance(0.2) ? dice.series(low, high, "%") : dice.value(low, high, "%")))
                .collect(Collectors.joining(", ", "curve(", ")"));
    }

    private String costCurve() {
        return discrete
                ? "curve(%s -> %s, 0.6 -> %s, 1 -> %s) USD/MWh"
                        .formatted(dice.pick("0", "0.25"), dice.number(5, 50), dice.number(5, 50), dice.number(5, 50))
                : "curve(0 -> 0, 0.6 -> %s, 1 -> %s) USD/MWh".formatted(dice.number(5, 25), dice.number(25, 50));
    }

    private String operation() {
        return Stream.of(
                        dice.maybe(0.3, "rampUp = " + dice.value(0.1, 0.6, "MW/h")),
                        dice.maybe(0.3, "rampDown = " + dice.value(0.1, 0.6, "MW/h")),
                        dice.maybe(Feature.SETPOINTS, 0.5, "setpoint = " + dice.series(0, 0.5, "MW")),
                        dice.maybe(Feature.COMMITMENT, 0.3, "startRamp = " + dice.pick("0.5 MW", "unlimited")),
                        dice.maybe(Feature.COMMITMENT, 0.3, "stopRamp = " + dice.value(0.5, 0.8, "MW")),
                        dice.maybe(
                                Feature.COMMITMENT,
                                0.3,
                                "minDown = 2 h" + dice.maybe(0.5, ", initially = off for 1 h")))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(", "));
    }
}
