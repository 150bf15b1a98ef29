package org.hubsmith.engine.properties;

import static org.hubsmith.engine.properties.Dice.line;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;

/** Kinds of random models, each with a study named Main. */
enum Family {
    DEVICES(Feature.COMMITMENT, Feature.SIZES, Feature.RESERVES, Feature.NONLINEAR, Feature.PART_LOAD),
    GRID(Feature.GRID, Feature.MESHES, Feature.NONLINEAR),
    GAS(Feature.GAS, Feature.MESHES),
    CONDUCTANCE(Feature.CONDUCTANCE, Feature.MESHES),
    WATER(Feature.WATER, Feature.MESHES),
    COUPLED(
            Feature.GRID,
            Feature.GAS,
            Feature.CONDUCTANCE,
            Feature.WATER,
            Feature.MESHES,
            Feature.COMMITMENT,
            Feature.RESERVES,
            Feature.SIZES,
            Feature.PART_LOAD),
    SCENARIOS(
            Feature.SCHEDULES,
            Feature.COMMITMENT,
            Feature.SIZES,
            Feature.RESERVES,
            Feature.GRID,
            Feature.NONLINEAR,
            Feature.PART_LOAD),
    OUTAGES(
            Feature.OUTAGES,
            Feature.GRID,
            Feature.GAS,
            Feature.CONDUCTANCE,
            Feature.WATER,
            Feature.MESHES,
            Feature.SIZES),
    TWO_LEVELS(Feature.RESERVES, Feature.GRID, Feature.MESHES, Feature.PART_LOAD),
    SIMULATION(
            Feature.SETPOINTS,
            Feature.GRID,
            Feature.GAS,
            Feature.CONDUCTANCE,
            Feature.WATER,
            Feature.MESHES,
            Feature.PART_LOAD);
    private final List<Feature> features;

    Family(Feature... features) {
        this.features = List.of(features);
    }

    /** It has the family's first feature and those that are required, and each other one half of the time. */
    String model(long seed, Feature... required) {
        SplittableRandom coin = new SplittableRandom(~seed);
        Set<Feature> chosen = features.stream()
                .filter(feature -> feature == features.get(0)
                        || coin.nextBoolean()
                        || List.of(required).contains(feature))
                .collect(Collectors.toSet());
        if (this == OUTAGES && Collections.disjoint(chosen, List.of(Feature.GAS, Feature.CONDUCTANCE, Feature.WATER))) {
            chosen.add(Feature.GRID);
        }
        RandomModel model = new RandomModel(seed * values().length + ordinal(), chosen);
        return scaled(model.text() + study(model.dice, model.text()), seed);
    }

    /** Every third system is a thousand times smaller, and every third as much larger, with the same prices per MWh. */
    private static String scaled(String text, long seed) {
        if (seed % 3 == 0) {
            return text;
        }
        boolean small = seed % 3 == 1;
        String factor = small ? "e-3" : "e3";
        return text.replaceAll("(?<=[ /])M(?=var|VA)|(?<= )M(?=W)", small ? "k" : "G")
                .replace("12.66 kV", small ? "0.4 kV" : "400 kV")
                .replaceAll("(?<=\\d)(?= (kg/s|W/m/K|USD[, \\n]|USD/h))", factor);
    }

    private String study(Dice dice, String system) {
        if (this == SIMULATION) {
            return RandomModel.CERTAIN + line("study Main", "simulate");
        }
        String goal = dice.pick(
                "minimize cost",
                "minimize cost",
                "minimize cost",
                "maximize profit",
                "minimize " + dice.pick("emissions", "unserved", system.contains("network") ? "loss" : "cost"));
        String settings =
                goal + ", timeLimit = 60 s" + (system.contains("network") ? dice.maybe(0.3, ", physics = linear") : "");
        if (this == TWO_LEVELS) {
            return RandomModel.CERTAIN
                    + line(
                            "study Main",
                            settings.replace("maximize profit", "minimize cost"),
                            "follower maximize profit");
        }
        if (this == SCENARIOS) {
            return uncertainStudy(dice, settings);
        }
        return RandomModel.CERTAIN
                + line("study Main", settings, system.contains("outage") ? "scenarios = outages()" : "");
    }

    private static String uncertainStudy(Dice dice, String settings) {
        String options = settings + dice.maybe(0.3, ", commitment = perScenario");
        String risk = dice.maybe(0.3, "risk = cvar(60 %, weight = " + dice.pick("50 %", "100 %") + ")");
        String doubt =
                dice.pick("let doubt = 1\n", "let doubt = 1\n", "uncertain doubt = within(1, 20 %, budget = 1.5)\n");
        if (dice.chance(0.4)) {
            return doubt + "let need = 1\nlet sun = 1\nscenarios Days {\n"
                    + line("scenario Dull", "probability = 30 %", "let need = 1.3", "let sun = 0.5")
                    + line(
                            "scenario Fair",
                            "probability = 70 %",
                            "let need = " + dice.series(0.6, 1.1, ""),
                            "let sun = 1.2")
                    + "}\n" + line("study Main", options, "scenarios = Days", risk);
        }
        String plan = dice.pick(
                "sample(3, seed = 1)", "reduce(sample(30, seed = 2), keep = 3, method = forward)", "pointEstimate()");
        return doubt + "uncertain need = normal(1, 0.15)\nuncertain sun = uniform(0.6, 1.4)\n"
                + line("study Main", options, "scenarios = " + plan, plan.startsWith("point") ? "" : risk);
    }
}
