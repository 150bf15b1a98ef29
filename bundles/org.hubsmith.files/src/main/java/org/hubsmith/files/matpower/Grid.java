package org.hubsmith.files.matpower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * The part of a case that carries power.
 *
 * @param buses those that are not isolated, by their number
 * @param generators those in service, by their bus
 * @param slacks the buses that balance their islands
 * @param sharedSlacks those of them that share their island with another
 */
record Grid(
        PowerCase listed,
        Map<Integer, Entry> buses,
        Map<Integer, List<Entry>> generators,
        Set<Integer> slacks,
        Set<Integer> sharedSlacks) {
    /** In MW or Mvar. */
    static final double NO_LIMIT = 1e5;

    private static final double ASSUMED_KILOVOLTS = 100;
    private static final double LOWEST_VOLTAGE = 0.1;
    private static final double HIGHEST_VOLTAGE = 10;

    static double lowestVoltage(Entry bus) {
        return bus.get("VMIN") > 0 ? bus.get("VMIN") : LOWEST_VOLTAGE;
    }

    static double highestVoltage(Entry bus) {
        return bus.get("VMAX") > 0 ? Math.min(bus.get("VMAX"), HIGHEST_VOLTAGE) : HIGHEST_VOLTAGE;
    }

    static double limit(Entry generator, String column) {
        return Math.max(-NO_LIMIT, Math.min(NO_LIMIT, generator.get(column)));
    }

    /** MATPOWER's name for a generator that can only draw power. */
    static boolean isDispatchableLoad(Entry generator) {
        return generator.get("PMIN") < 0 && generator.get("PMAX") == 0;
    }

    static int otherEnd(Entry branch, int bus) {
        return branch.whole(branch.whole("F_BUS") == bus ? "T_BUS" : "F_BUS");
    }

    Map<Integer, List<Entry>> branchesByBus() {
        Map<Integer, List<Entry>> byBus = new HashMap<>();
        for (String end : List.of("F_BUS", "T_BUS")) {
            listed.branches().stream().filter(this::carriesPower).forEach(branch -> byBus.computeIfAbsent(
                            branch.whole(end), bus -> new ArrayList<>())
                    .add(branch));
        }
        return byBus;
    }

    boolean joins(Entry branch) {
        return buses.containsKey(branch.whole("F_BUS")) && buses.containsKey(branch.whole("T_BUS"));
    }

    boolean carriesPower(Entry branch) {
        return branch.get("BR_STATUS") != 0 && joins(branch);
    }

    /** The voltage at which a bus is held in the power flow. Of several generators, MATPOWER heeds the last. */
    OptionalDouble heldVoltage(int bus) {
        List<Entry> here = generators.getOrDefault(bus, List.of());
        return here.isEmpty() || buses.get(bus).whole("BUS_TYPE") == 1
                ? OptionalDouble.empty()
                : OptionalDouble.of(here.get(here.size() - 1).get("VG"));
    }

    boolean isSlack(Entry generator) {
        int bus = generator.whole("GEN_BUS");
        return slacks.contains(bus) && generators.get(bus).get(0).row() == generator.row();
    }

    /** An output cannot be negative in a model, so one that may be is counted from its least value. */
    double outputOrigin(Entry generator) {
        return Math.min(0, Math.min(limit(generator, "PMIN"), isSlack(generator) ? 0 : generator.get("PG")));
    }

    Cost cost(Entry generator) {
        return hasCosts() ? listed.costs().get(generator.row()) : Cost.NONE;
    }

    boolean hasCosts() {
        return !listed.costs().isEmpty();
    }

    /** That of the first slack bus, if it has one. Results in per unit do not depend on it. */
    OptionalDouble statedKilovolts() {
        double stated = buses.get(slacks.iterator().next()).get("BASE_KV");
        return stated >= 1e-3 ? OptionalDouble.of(stated) : OptionalDouble.empty();
    }

    double kilovolts() {
        return statedKilovolts().orElse(ASSUMED_KILOVOLTS);
    }

    /** The reactive limit that is not 0 sets a dispatchable load's power factor, so two such limits set none. */
    static boolean hasTwoReactiveLimits(Entry generator) {
        return generator.get("QMIN") != 0 && generator.get("QMAX") != 0;
    }
}
