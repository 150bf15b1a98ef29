package org.hubsmith.engine.properties;

import static org.hubsmith.engine.properties.Dice.line;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A hub with commitment, stores, sizes and scenarios on a horizon that repeats. A seed gives the same system in every
 * {@link Variant}.
 */
final class RandomSite {
    /** In MW or MWh: far more than the loads and the connection can use. */
    static final double SPARE = 100;

    private final Dice dice;
    private final Variant variant;
    private final boolean linear;
    private final List<String> declarations = new ArrayList<>();

    /** The share of a device that is being written: 1, or a half. */
    private double part = 1;

    RandomSite(long seed, Variant variant) {
        this.dice = new Dice(seed, Set.of());
        this.variant = variant;
        this.linear = isLinear(seed);
    }

    /** A linear site has no either/or, and nothing that depends on the length of a step. */
    static boolean isLinear(long seed) {
        return seed % 4 == 3;
    }

    String text() {
        int copies = (variant.writtenTwice ? 2 : 1) * (variant.halvedSteps ? 2 : 1);
        int repeats = dice.chance(0.5) ? 4 : 1460;
        double hours = dice.whole(1, 2) / (variant.halvedSteps ? 2.0 : 1);
        List<String> top = new ArrayList<>();
        top.add("horizon %d steps of %s h repeats %d\n"
                .formatted(dice.steps * copies, hours, variant.writtenTwice ? repeats / 2 : repeats));
        top.add(line("electricity market", "price = " + prices(dice.chance(0.3) ? -40 : 10, 90)));
        top.add(line("gas market", "price = " + price(10, 30)));
        top.add("let need = 1\n");
        addLoads();
        for (int device = dice.whole(2, 4); device > 0; device--) {
            addDevice("D" + device, repeats);
        }
        if (!linear && declarations.toString().contains("size(") && dice.chance(0.4)) {
            declarations.add("siteCost = " + money(repeats, 10 * repeats, "") + "\n");
        }
        top.add("hub " + name("Works") + " {\n" + inOrder(declarations) + "}\n");
        top.add(study());
        return inOrder(top);
    }

    private String study() {
        String goal = dice.pick("minimize cost", "maximize profit") + ", gap = 0.00001";
        if (dice.chance(0.5)) {
            return line("study Main", goal);
        }
        String high = "let need = " + dice.number(1, 1.5);
        List<String> scenarios = new ArrayList<>();
        scenarios.add(line("scenario Low", "probability = 60 %", "let need = " + dice.number(0.3, 1)));
        scenarios.add(line("scenario High", "probability = " + (variant.copiedScenario ? "15 %" : "40 %"), high));
        scenarios.add(variant.copiedScenario ? line("scenario Copy", "probability = 25 %", high) : "");
        return "scenarios Futures {\n" + inOrder(scenarios) + "}\n"
                + line(
                        "study Main",
                        goal,
                        "scenarios = Futures",
                        linear ? "" : dice.maybe(0.3, "commitment = perScenario"),
                        dice.maybe(0.3, "risk = cvar(70 %, weight = 50 %)"));
    }

    private void addLoads() {
        declarations.add(line(
                "electricity connection",
                "import = " + power(dice.chance(0.5) ? spare() : limit(0.3, 1.5)),
                "export = " + power(limit(0, 1))));
        for (String carrier : List.of("electricity", "heat")) {
            double[] demand = dice.numbers(0.02, 0.6);
            boolean shifts = dice.chance(0.3);
            for (int i = dice.whole(1, 3); i > 0; i--) {
                add(
                        carrier + " load",
                        carrier + i,
                        true,
                        () -> List.of(
                                "demand = " + series(demand, part * variant.scale * perMegawatt()) + " " + prefix()
                                        + "W * need",
                                shifts
                                        ? "shiftable = " + 20 * variant.room + " %, shiftCost = " + perMegawattHour(2)
                                        : "",
                                "lostLoad = " + perMegawattHour(3000 * variant.penalty)));
            }
        }
        double cost = dice.number(100, 200);
        add(
                "heat generator",
                "Rod",
                true,
                () -> List.of("capacity = " + power(spare()), "cost = " + perMegawattHour(cost)));
    }

    private void addDevice(String name, int repeats) {
        Function<String, String> capacity = capacity(repeats);
        switch (dice.whole(0, 6)) {
            case 0 -> {
                double[] availability = dice.numbers(0.05, 0.9);
                add(
                        "renewable",
                        name,
                        true,
                        () -> List.of(capacity.apply(""), "availability = " + series(availability, 1)));
            }
            case 1 -> addUnit("generator", name, capacity, "cost = " + price(15, 70));
            case 2 -> addUnit("boiler", name, capacity, "efficiency = " + dice.value(70, 95, "%"));
            case 3 ->
                addUnit(
                        "chp",
                        name,
                        capacity,
                        "electricEfficiency = 35 %, heatEfficiency = " + dice.value(35, 50, "%"));
            case 4 -> addUnit("heatPump", name, capacity, "cop = " + series(dice.numbers(2, 4), 1));
            default -> addStore(name, capacity);
        }
    }

    /** Takes what follows W in the capacity's unit. */
    private Function<String, String> capacity(int repeats) {
        double fixed = dice.chance(0.3) ? spare() : limit(0.4, 1.5);
        double unitCost = dice.chance(0.15) ? 0 : dice.number(0.5, 30) * repeats;
        if (dice.chance(0.5)) {
            return suffix -> "capacity = " + power(fixed) + suffix;
        }
        return suffix -> "capacity = size(%s .. %s, %s)"
                .formatted(power(0) + suffix, power(spare()) + suffix, perMegawatt(unitCost) + suffix);
    }

    private void addUnit(String kind, String name, Function<String, String> capacity, String conversion) {
        List<String> operation = new ArrayList<>(List.of(conversion));
        if (!linear) {
            boolean sized = capacity.apply("").contains("size(");
            String share = dice.value(20, 70, "%");
            String least = power(dice.number(0.05, 0.35) / variant.room);
            operation.add(dice.maybe(0.7, "minimum = " + (sized && dice.chance(0.7) ? share : least)));
            operation.add(dice.maybe(0.3, "minUp = " + dice.whole(2, 3) + " h"));
            operation.add(dice.maybe(0.3, "minDown = " + dice.whole(2, 3) + " h"));
            operation.add(dice.maybe(0.4, "startCost = " + money(0.5, 10, "")));
            operation.add(dice.maybe(0.3, "fixedCost = " + money(0.5, 6, "/h")));
            boolean committed = operation.stream().skip(1).anyMatch(text -> !text.isEmpty());
            for (String[] ramps : new String[][] {{"rampUp", "startRamp"}, {"rampDown", "stopRamp"}}) {
                if (dice.chance(0.3)) {
                    operation.add(ramps[0] + " = " + power(dice.chance(0.4) ? spare() : limit(0.1, 0.5)) + "/h");
                    // By default this limit is the minimum, so that a lower minimum would be no relaxation.
                    boolean stated = committed && operation.get(1).contains("W") || committed && dice.chance(0.5);
                    operation.add(stated ? ramps[1] + " = " + power(dice.chance(0.4) ? spare() : limit(0.4, 0.8)) : "");
                }
            }
        }
        add(kind, name, linear, () -> Stream.concat(Stream.of(capacity.apply("")), operation.stream())
                .toList());
    }

    private void addStore(String name, Function<String, String> capacity) {
        double rate = dice.chance(0.4) ? spare() : limit(0.2, 0.8);
        String duration = dice.maybe(0.5, dice.value(1, 4, "h"));
        String losses = "chargeEfficiency = " + dice.value(80, 99, "%")
                + (linear ? ", simultaneous = true" : dice.maybe(0.3, ", standingLoss = 2 %"));
        // A store that may waste energy would use any power at a negative price.
        Supplier<String> most = () -> linear ? power(Math.min(rate, 1)) : duration.isEmpty() ? power(rate) : duration;
        add(
                dice.pick("electricity", "heat") + " storage",
                name,
                linear,
                () -> List.of(capacity.apply("h"), "charge = " + most.get(), "discharge = " + most.get(), losses));
    }

    private void add(String kind, String name, boolean divisible, Supplier<List<String>> attributes) {
        boolean halved = divisible && variant.halvedDevices;
        part = halved ? 0.5 : 1;
        for (String suffix : halved ? List.of("a", "b") : List.of("")) {
            List<String> written = new ArrayList<>(attributes.get());
            if (variant.renamedAndReordered) {
                Collections.reverse(written);
            }
            declarations.add(line(kind + " " + name(name + suffix), written.toArray(String[]::new)));
        }
        part = 1;
    }

    private String inOrder(List<String> lines) {
        List<String> ordered = new ArrayList<>(lines);
        if (variant.renamedAndReordered) {
            Collections.shuffle(ordered, new Random(lines.size()));
        }
        return String.join("", ordered);
    }

    private String name(String name) {
        return variant.renamedAndReordered ? "Ж" + new StringBuilder(name).reverse() : name;
    }

    private double spare() {
        return SPARE * variant.spare;
    }

    private double limit(double low, double high) {
        return dice.number(low, high) * variant.room;
    }

    private String series(double[] values, double factor) {
        int stretch = variant.halvedSteps ? 2 : 1;
        return IntStream.range(0, values.length * stretch * (variant.writtenTwice ? 2 : 1))
                .mapToObj(step -> factor * values[(step / stretch + variant.rotation) % values.length])
                .toList()
                .toString();
    }

    private double perMegawatt() {
        return variant.kilowattsAndCents ? 1000 : 1;
    }

    private String prefix() {
        return variant.kilowattsAndCents ? "k" : "M";
    }

    private double perEuro() {
        return variant.money * (variant.kilowattsAndCents ? 100 : 1);
    }

    private String currency() {
        return variant.kilowattsAndCents ? " ct" : " EUR";
    }

    private String power(double megawatts) {
        return megawatts * part * variant.scale * perMegawatt() + " " + prefix() + "W";
    }

    private String money(double low, double high, String per) {
        return dice.number(low, high) * variant.scale * perEuro() + currency() + per;
    }

    private String perMegawatt(double euros) {
        return euros * perEuro() / perMegawatt() + currency() + "/" + prefix() + "W";
    }

    private String perMegawattHour(double euros) {
        return perMegawatt(euros) + "h";
    }

    private String price(double low, double high) {
        return perMegawattHour(dice.number(low, high));
    }

    private String prices(double low, double high) {
        return series(dice.numbers(low, high), perEuro() / perMegawatt()) + currency() + "/" + prefix() + "Wh";
    }
}
