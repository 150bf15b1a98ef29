package org.hubsmith.engine.properties;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A hub whose limits are so tight that it is often infeasible, and whose attributes can be changed as a user would. */
final class TightSite {
    private static final Pattern BEYOND = Pattern.compile(
            "Works\\.(\\w+) would have to go (?:up to )?(\\S+) MWh? (above|below) (what )?its '(\\w+)'");
    private static final Pattern SHORTER = Pattern.compile("Works\\.(\\w+) would need a shorter '(\\w+)'");
    private static final double LEAST_AVAILABILITY = 0.2;

    private final Dice dice;
    private final Map<String, Device> devices = new LinkedHashMap<>();

    /** Its attributes in MW, MWh, MW/h or h; those in {@code shares} are written in % of the capacity. */
    private record Device(String head, String fixed, Map<String, Double> numbers, Set<String> shares) {
        Device with(String attribute, double value) {
            numbers.put(attribute, value);
            return this;
        }

        String text() {
            Stream<String> written = numbers.entrySet().stream()
                    .map(number -> number.getKey() + " = "
                            + (shares.contains(number.getKey())
                                    ? 100 * number.getValue() / numbers.get("capacity") + " %"
                                    : number.getValue() + unitOf(number.getKey())));
            return Dice.line(head, Stream.concat(written, Stream.of(fixed)).toArray(String[]::new));
        }

        private String unitOf(String attribute) {
            if (attribute.startsWith("ramp")) {
                return " MW/h";
            }
            if (Set.of("minUp", "minDown").contains(attribute)) {
                return " h";
            }
            return head.contains("storage") && !attribute.endsWith("charge") ? " MWh" : " MW";
        }

        /** Shares keep their percentage, unless the advice says to state them as amounts. */
        void change(String attribute, double by, String advice) {
            double before = numbers.getOrDefault(attribute, defaultOf(attribute));
            for (String follower : List.of("minimum", "initial", "final", "startRamp", "stopRamp")) {
                if (advice.substring(advice.indexOf(';') + 1).contains("'" + follower + "'") && advice.contains(";")) {
                    numbers.putIfAbsent(follower, defaultOf(follower));
                    shares.remove(follower);
                }
            }
            shares.remove(attribute);
            numbers.put(attribute, Math.max(0, before + by));
            if (attribute.equals("capacity")) {
                shares.forEach(share -> numbers.put(share, numbers.get(share) * (before + by) / before));
            }
        }

        private double defaultOf(String attribute) {
            return switch (attribute) {
                case "startRamp" -> numbers.getOrDefault("minimum", numbers.getOrDefault("rampUp", 0.0));
                case "stopRamp" -> numbers.getOrDefault("minimum", numbers.getOrDefault("rampDown", 0.0));
                case "final" -> numbers.getOrDefault("initial", 0.0);
                default -> 0;
            };
        }
    }

    private final String top;
    private final Map<String, double[]> demands = new LinkedHashMap<>();

    TightSite(long seed) {
        dice = new Dice(seed, Set.of());
        top = "horizon " + dice.steps + " steps of 1 h" + dice.maybe(0.3, " repeats 10") + "\n"
                + "electricity market { price = 50 EUR/MWh }\ngas market { price = 30 EUR/MWh }\n"
                + "study Main { minimize cost }\n";
        demands.put("heat", dice.numbers(0.02, 1.2));
        demands.put("electricity", dice.numbers(0.02, 0.6));
        if (dice.chance(0.3)) {
            add("electricity", "electricity connection", "")
                    .with("import", dice.number(0.1, 1))
                    .with("export", dice.number(0, 0.2));
        }
        for (int unit = dice.whole(1, 2); unit > 0; unit--) {
            addUnit("U" + unit);
        }
        if (dice.chance(0.4)) {
            addStore();
        }
        if (dice.chance(0.2)) {
            String availability = dice.series(LEAST_AVAILABILITY, 1, "").replaceFirst("\\[[^,]*", "[0");
            add("Sun", "heat renewable Sun", "availability = " + availability).with("capacity", dice.number(0.1, 0.5));
        }
    }

    private Device add(String name, String head, String fixed) {
        devices.put(name, new Device(head, fixed, new LinkedHashMap<>(), new HashSet<>()));
        return devices.get(name);
    }

    private void addUnit(String name) {
        String[] kind = dice.pick(
                        "boiler;efficiency = 90 %",
                        "heatPump;cop = 3", "chp;electricEfficiency = 40 %, heatEfficiency = 45 %")
                .split(";");
        Device unit = add(name, kind[0] + " " + name, kind[1]).with("capacity", dice.number(0.5, 1.2));
        maybe(unit, 0.7, "minimum", 0.1, 0.5);
        maybe(unit, 0.4, "rampUp", 0.05, 0.4);
        maybe(unit, 0.4, "rampDown", 0.05, 0.4);
        for (String time : List.of("minUp", "minDown")) {
            maybe(unit, 0.3, time, 1.1, 3);
        }
        if (unit.numbers().containsKey("minimum") && dice.chance(0.4)) {
            unit.shares().add("minimum");
        }
    }

    private void addStore() {
        Device store = add("Tank", "heat storage Tank", "chargeEfficiency = 90 %")
                .with("capacity", dice.number(0.3, 0.6))
                .with("charge", dice.number(0.02, 0.3))
                .with("discharge", dice.number(0.02, 0.3));
        maybe(store, 0.3, "minimum", 0.02, 0.1);
        store.with("initial", dice.number(0.1, 0.3));
        maybe(store, 0.5, "final", 0.1, 0.3);
        if (dice.chance(0.4)) {
            store.shares().add("initial");
        }
    }

    private void maybe(Device device, double probability, String attribute, double low, double high) {
        if (dice.chance(probability)) {
            device.with(attribute, dice.number(low, high));
        }
    }

    String text() {
        StringBuilder text = new StringBuilder(top).append("hub Works {\n");
        demands.forEach((carrier, demand) -> text.append(
                Dice.line(carrier + " load " + carrier + "Use", "demand = " + Arrays.toString(demand) + " MW")));
        devices.values().forEach(device -> text.append(device.text()));
        return text.append("}\n").toString();
    }

    /** Makes the change that a message asks for; false if it asks for none. */
    boolean follow(String message) {
        Matcher beyond = BEYOND.matcher(message);
        Matcher shorter = SHORTER.matcher(message);
        if (beyond.find()) {
            double amount = Double.parseDouble(beyond.group(2)) / (beyond.group(4) == null ? 1 : LEAST_AVAILABILITY);
            devices.get(beyond.group(1))
                    .change(beyond.group(5), beyond.group(3).equals("above") ? amount : -amount, message);
            return true;
        }
        if (shorter.find()) {
            devices.get(shorter.group(1)).with(shorter.group(2), 1);
            return true;
        }
        return false;
    }
}
