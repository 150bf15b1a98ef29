package org.hubsmith.engine.properties;

import static org.hubsmith.engine.properties.Dice.line;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Devices of every kind, with a random choice of their options. */
final class RandomDevices {
    /** The text of each size by its result's name. No two have the same text. */
    final Map<String, String> sizes = new LinkedHashMap<>();

    private final Dice dice;

    RandomDevices(Dice dice) {
        this.dice = dice;
    }

    /** {@code at} is empty, or says where it stands. */
    String load(String carrier, String name, String at) {
        return line(
                carrier + " load " + name + at,
                "demand = " + dice.series(0.1, 0.6, "MW") + dice.maybe(0.5, " * need"),
                carrier.equals("electricity")
                        ? dice.maybe(Feature.GRID, 0.5, "reactive = " + dice.value(0.02, 0.2, "Mvar"))
                        : "",
                dice.maybe(
                        0.3,
                        "shiftable = " + dice.value(5, 40, "%")
                                + dice.maybe(0.7, ", shiftCost = " + dice.value(0, 5, "USD/MWh"))),
                "lostLoad = " + dice.value(80, 400, "USD/MWh"));
    }

    /** One that needs only electricity. */
    String electrical(String owner, String name, String at) {
        String path = owner + name;
        return switch (dice.whole(0, 3)) {
            case 0 ->
                line(
                        "electricity renewable " + name + at,
                        capacity(path, "MW"),
                        "availability = " + dice.series(0, 0.7, "") + " * sun",
                        dice.maybe(0.15, "curtailable = false"),
                        inverter());
            case 1 ->
                line(
                        "electricity generator " + name + at,
                        capacity(path, "MW"),
                        "cost = " + dice.value(15, 60, "USD/MWh"),
                        operation(),
                        inverter());
            case 2 -> storage("electricity", path, name + at);
            default -> fleet(name + at);
        };
    }

    /** One for a hub that has electricity, gas and heat. */
    String any(String owner, String name) {
        String path = owner + name;
        if (dice.has(Feature.PART_LOAD) && dice.chance(0.7)) {
            return new RandomPartLoads(dice).any(name);
        }
        return switch (dice.whole(0, 7)) {
            case 0 ->
                line(
                        "chp " + name,
                        capacity(path, "MW"),
                        "electricEfficiency = " + dice.value(30, 42, "%"),
                        "heatEfficiency = " + dice.value(35, 50, "%"),
                        dice.maybe(0.3, "heatCapacity = " + dice.value(0.5, 1, "MW")),
                        operation(),
                        inverter());
            case 1 ->
                line(
                                "cchp " + name,
                                capacity(path, "MW"),
                                "fuelCapacity = " + dice.value(1, 3, "MW"),
                                "efficiency = " + dice.value(70, 90, "%"),
                                "coolingRatio = " + dice.value(10, 40, "%"),
                                operation(),
                                inverter())
                        + load("cooling", name + "Cold", "");
            case 2 ->
                line("boiler " + name, capacity(path, "MW"), "efficiency = " + dice.value(70, 95, "%"), operation());
            case 3 ->
                line(
                        "heatPump " + name,
                        capacity(path, "MW"),
                        "cop = " + dice.series(2, 4, ""),
                        operation(),
                        inverter());
            case 4 ->
                line(
                        "converter " + name + " from electricity",
                        capacity(path, "MW"),
                        "yields gas = " + dice.value(50, 70, "%"),
                        "yields heat = " + dice.value(5, 20, "%"),
                        operation());
            case 5 -> storage(dice.pick("heat", "gas"), path, name);
            default -> electrical(owner, name, "");
        };
    }

    private String storage(String carrier, String path, String head) {
        return line(
                carrier + " storage " + head,
                capacity(path, "MWh"),
                "charge = " + dice.pick(dice.value(0.2, 0.8, "MW"), dice.value(1, 4, "h")),
                "discharge = " + dice.pick(dice.value(0.2, 0.8, "MW"), dice.value(1, 4, "h")),
                efficiencies(),
                dice.maybe(0.3, "standingLoss = " + dice.value(0.5, 4, "%")),
                dice.maybe(0.3, "minimum = 10 %"),
                dice.maybe(
                        0.5,
                        "initial = " + dice.value(20, 80, "%")
                                + dice.maybe(0.5, ", final = " + dice.pick("free", "30 %"))),
                dice.has(Feature.NONLINEAR) ? dice.maybe(0.2, "simultaneous = true") : "simultaneous = true",
                carrier.equals("electricity") ? inverter() : "");
    }

    private String fleet(String head) {
        return line(
                "fleet " + head,
                "capacity = " + dice.series(1.5, 2, "MWh"),
                "charge = " + dice.series(0.3, 0.6, "MW"),
                "discharge = " + dice.series(0, 0.6, "MW"),
                efficiencies(),
                "arrivals = " + dice.series(0.1, 0.3, "MWh"),
                "departures = " + dice.series(0, 0.15, "MWh"),
                dice.has(Feature.NONLINEAR) ? "" : "simultaneous = true",
                dice.maybe(
                        Feature.GRID,
                        0.4,
                        "rating = " + dice.value(0.5, 1, "MVA") + dice.maybe(0.6, ", reactiveLoss = 0.03 MW/Mvar")));
    }

    private String efficiencies() {
        return dice.maybe(
                0.8,
                "chargeEfficiency = " + dice.value(80, 99, "%") + ", dischargeEfficiency = " + dice.value(80, 99, "%"));
    }

    private String capacity(String path, String unit) {
        if (dice.has(Feature.SIZES) && dice.chance(0.5)) {
            String size = "size(" + dice.pick("0", "0.3") + " " + unit + " .. " + (2 + sizes.size() / 10.0) + " " + unit
                    + ", " + dice.value(2, 40, "USD/" + unit) + ")";
            sizes.put(path + ".capacity", size);
            return "capacity = " + size;
        }
        return "capacity = " + dice.value(0.4, 1.5, unit);
    }

    private String operation() {
        return Stream.of(
                        dice.maybe(0.3, "emissions = " + dice.value(0.1, 0.9, "t/MWh")),
                        dice.maybe(0.3, "rampUp = " + dice.value(0.1, 0.6, "MW/h")),
                        dice.maybe(0.3, "rampDown = " + dice.value(0.1, 0.6, "MW/h")),
                        dice.maybe(0.2, "initially = " + dice.pick("off", "0.25 MW")),
                        dice.maybe(Feature.NONLINEAR, 0.15, "quadraticCost = " + dice.value(1, 20, "USD/MW/MWh")),
                        dice.maybe(Feature.SETPOINTS, 0.5, "setpoint = " + dice.series(0, 0.1, "MW")),
                        dice.maybe(Feature.COMMITMENT, 0.5, "minimum = " + dice.value(0.05, 0.25, "MW")),
                        dice.maybe(Feature.COMMITMENT, 0.3, "minUp = " + dice.pick("1", "2", "2.5") + " h"),
                        dice.maybe(Feature.COMMITMENT, 0.3, "minDown = " + dice.pick("1", "2", "2.5") + " h"),
                        dice.maybe(Feature.COMMITMENT, 0.3, "startCost = " + dice.value(0, 6, "USD")),
                        dice.maybe(Feature.COMMITMENT, 0.2, "stopCost = " + dice.value(0, 3, "USD")),
                        dice.maybe(Feature.COMMITMENT, 0.2, "fixedCost = " + dice.value(0, 4, "USD/h")))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(", "));
    }

    private String inverter() {
        String range = "reactive = " + dice.value(-0.4, -0.1, "Mvar") + " .. " + dice.value(0.1, 0.4, "Mvar");
        String rating = "rating = " + dice.value(0.7, 1.5, "MVA");
        return dice.maybe(Feature.GRID, 0.5, dice.pick(range, rating, range + ", " + rating));
    }
}
