package org.hubsmith.files.matpower;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Finds what is in service and what balances it, as MATPOWER does, and says what a model cannot express. */
final class GridBuilder {
    private static final int VOLTAGE_CONTROLLED = 2;
    private static final int REFERENCE = 3;
    private static final int ISOLATED = 4;

    private final PowerCase listed;
    private final Messages messages;
    private final Grid grid;

    GridBuilder(PowerCase listed, Messages messages) {
        this.listed = listed;
        this.messages = messages;
        this.grid = new Grid(
                listed,
                new LinkedHashMap<>(listed.buses()),
                new LinkedHashMap<>(),
                new LinkedHashSet<>(),
                new HashSet<>());
    }

    Grid build() {
        listed.generators().stream()
                .filter(generator -> generator.get("GEN_STATUS") > 0)
                .forEach(generator -> grid.generators()
                        .computeIfAbsent(generator.whole("GEN_BUS"), bus -> new ArrayList<>())
                        .add(generator));
        listed.buses().values().stream()
                .filter(bus -> bus.whole("BUS_TYPE") == ISOLATED)
                .forEach(this::leaveOut);
        chooseSlacks();
        if (!grid.slacks().isEmpty()) {
            islands().forEach(this::checkIsland);
        }
        ElementChecks checks = new ElementChecks(grid, messages);
        grid.buses().values().forEach(checks::bus);
        grid.generators().values().stream().flatMap(List::stream).forEach(checks::generator);
        listed.branches().stream().filter(grid::carriesPower).forEach(checks::branch);
        listed.dcLines().stream().filter(grid::carriesPower).forEach(checks::dcLine);
        return grid;
    }

    private void leaveOut(Entry bus) {
        String loss = isInUse(bus) ? ", with its load and its generators" : "";
        messages.warning(
                bus.line(), "matpower-isolated", "bus " + bus.whole("BUS_I") + " is isolated, and is left out" + loss);
        grid.buses().remove(bus.whole("BUS_I"));
        grid.generators().remove(bus.whole("BUS_I"));
    }

    private boolean isInUse(Entry bus) {
        return bus.get("PD") != 0
                || bus.get("QD") != 0
                || grid.generators().containsKey(bus.whole("BUS_I"))
                || listed.dcLines().stream()
                        .anyMatch(line -> line.get("BR_STATUS") != 0
                                && (line.get("F_BUS") == bus.get("BUS_I") || line.get("T_BUS") == bus.get("BUS_I")));
    }

    private void chooseSlacks() {
        generatorBuses(REFERENCE).forEach(bus -> grid.slacks().add(bus.whole("BUS_I")));
        if (!grid.slacks().isEmpty()) {
            return;
        }
        String cause = "no reference bus (type 3) has a generator in service";
        generatorBuses(VOLTAGE_CONTROLLED)
                .findFirst()
                .ifPresentOrElse(
                        bus -> {
                            grid.slacks().add(bus.whole("BUS_I"));
                            messages.warning(bus.line(), "matpower-slack", cause + ", so this bus takes its place");
                        },
                        () -> messages.error(
                                listed.buses().values().stream()
                                        .mapToInt(Entry::line)
                                        .findFirst()
                                        .orElse(1),
                                "matpower-slack",
                                cause + ", so nothing balances the network"));
    }

    private Stream<Entry> generatorBuses(int type) {
        return grid.buses().values().stream()
                .filter(bus ->
                        bus.whole("BUS_TYPE") == type && grid.generators().containsKey(bus.whole("BUS_I")));
    }

    private List<List<Entry>> islands() {
        Map<Integer, List<Entry>> branchesAt = grid.branchesByBus();
        List<List<Entry>> islands = new ArrayList<>();
        Set<Integer> seen = new HashSet<>();
        for (int first : grid.buses().keySet()) {
            if (seen.add(first)) {
                List<Integer> island = new ArrayList<>(List.of(first));
                for (int i = 0; i < island.size(); i++) {
                    int bus = island.get(i);
                    branchesAt.getOrDefault(bus, List.of()).stream()
                            .map(branch -> Grid.otherEnd(branch, bus))
                            .filter(seen::add)
                            .forEach(island::add);
                }
                islands.add(island.stream().map(grid.buses()::get).toList());
            }
        }
        return islands;
    }

    private void checkIsland(List<Entry> island) {
        List<Entry> slacks = island.stream()
                .filter(bus -> grid.slacks().contains(bus.whole("BUS_I")))
                .toList();
        if (slacks.isEmpty()) {
            island.stream()
                    .filter(this::isInUse)
                    .findFirst()
                    .ifPresentOrElse(
                            bus -> messages.error(
                                    bus.line(),
                                    "matpower-isolated",
                                    "no branch in service joins bus " + bus.whole("BUS_I")
                                            + " to a reference bus; connect it, or give it type 4 to leave it out"),
                            () -> island.forEach(this::leaveOut));
        }
        if (slacks.size() > 1) {
            slacks.forEach(bus -> grid.sharedSlacks().add(bus.whole("BUS_I")));
        }
    }
}
