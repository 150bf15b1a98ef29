package org.hubsmith.engine.properties;

import static org.hubsmith.engine.properties.Dice.line;

import java.util.Set;
import java.util.regex.Pattern;

/** Adds tariffs, links and sized limits to the text of a random model, as far as its study can have them. */
final class RandomTrade {
    private static final Pattern TRADER =
            Pattern.compile("(?m)^ *(?:electricity market|electricity connection|gas market) \\{(?= \\w)");
    private static final Pattern LIMIT = Pattern.compile(
            "(?m)^( *(?:line|pipe|compressor|supply|electricity connection) .*?(?:rating|import|export) = )([\\d.]+ ([kMG](?:W|VA)))(?=,| })");

    private final Dice dice;
    private final boolean follower;
    private final boolean simulation;
    private final boolean monthly;

    private RandomTrade(String model, long seed) {
        dice = new Dice(seed, Set.of());
        follower = model.contains("follower");
        simulation = model.contains("simulate");
        monthly = !model.contains("repeats") && dice.chance(0.5);
    }

    static String addedTo(String model, long seed) {
        RandomTrade trade = new RandomTrade(model, seed);
        String text = trade.monthly ? model.replaceFirst("\n", " from \"2024-01-31 23:00 UTC\"\n") : model;
        text = TRADER.matcher(text).replaceAll(head -> head.group() + trade.terms());
        if (!trade.simulation) {
            text = LIMIT.matcher(text)
                    .replaceAll(limit -> limit.group(1) + trade.sized(limit.group(2), limit.group(3)));
        }
        return text
                + (model.contains("hub Yard") && !trade.follower
                        ? trade.link("heat", "Duct") + trade.link("electricity", "Wire")
                        : "");
    }

    /** No price of buying is below 8 USD/MWh in a study with a follower. */
    private String terms() {
        return dice.maybe(0.7, " sellPrice = " + dice.value(0, follower ? 8 : 60, "USD/MWh,"))
                + dice.maybe(
                        0.6, " demandCharge = " + dice.value(5, 80, "USD/MW,") + (monthly ? " billing = month," : ""));
    }

    private String sized(String amount, String unit) {
        String step = follower ? "" : dice.maybe(0.2, ", step = 0.1 " + unit);
        return "0.3 * " + amount + " + size(0 " + unit + " .. " + dice.pick(amount, "unlimited") + ", "
                + dice.value(1, 40, unit.endsWith("W") ? "USD/MW" : "USD/MVA") + step + ")";
    }

    private String link(String carrier, String name) {
        return dice.maybe(
                0.8,
                line(
                        carrier + " link " + name + dice.pick(" Works -> Yard", " Yard -> Works"),
                        simulation
                                ? ""
                                : dice.pick(
                                        "capacity = unlimited",
                                        "capacity = 0.2 MW",
                                        "capacity = size(0 MW .. unlimited, 9 USD/MW)"),
                        dice.maybe(0.7, "efficiency = " + dice.value(0.7, 1, "")),
                        dice.maybe(0.5, "cost = " + dice.value(0, 5, "USD/MWh")),
                        "reversible = " + dice.chance(0.6)));
    }
}
