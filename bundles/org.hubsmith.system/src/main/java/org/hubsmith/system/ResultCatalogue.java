package org.hubsmith.system;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hubsmith.system.device.Device;
import org.hubsmith.system.network.Branch;
import org.hubsmith.system.network.ElectricityNetwork;
import org.hubsmith.system.network.GasNetwork;
import org.hubsmith.system.network.HeatNetwork;
import org.hubsmith.system.network.Network;
import org.hubsmith.system.network.Node;
import org.hubsmith.system.network.Supply;

/**
 * The names that a system's results have. A node's {@code price} comes only from a single-level study of cost, a
 * connection's {@code schedule} only with scenarios, and a hub's {@code bill} only with a follower; all others
 * are always there.
 */
public final class ResultCatalogue {
    /** The parts that sum to {@code cost} together with {@code cost.energy.<carrier>}; likewise for profit. */
    public static final List<String> MONEY_PARTS = List.of(
            "demand", "running", "starts", "shifting", "lostLoad", "worth", "flexibility", "investment", "reserve");

    private final EnergySystem system;
    private final List<ResultName> names = new ArrayList<>();
    private String element = "";
    private Optional<String> hub = Optional.empty();

    private ResultCatalogue(EnergySystem system) {
        this.system = system;
    }

    /** In the order of presentation. A name occurs twice only in a faulty model. */
    public static List<ResultName> of(EnergySystem system) {
        ResultCatalogue catalogue = new ResultCatalogue(system);
        catalogue.totals();
        system.hubs().forEach(catalogue::hub);
        system.devices().forEach(catalogue::device);
        system.networks().forEach(catalogue::network);
        catalogue.symbols();
        catalogue.own();
        return List.copyOf(catalogue.names);
    }

    /** The carriers that have a market or a network, and so a part in the cost and the profit. */
    public static List<String> tradedCarriers(EnergySystem system) {
        return Stream.concat(
                        system.markets().stream().map(Market::carrier),
                        system.networks().stream().map(Network::carrier))
                .distinct()
                .toList();
    }

    /** The up and down reserves that a device can hold: none unless it is in a hub. */
    public static List<Reserve> reservesOf(Device device, EnergySystem system) {
        if (device.site().hub().isEmpty()) {
            return List.of();
        }
        return system.reserves().stream()
                .filter(reserve -> reserve.kind() != Reserve.Kind.WITHHELD)
                .filter(reserve -> device.reserveCarriers().contains(reserve.carrier()))
                .toList();
    }

    /** A decision of that name keeps it. */
    public static boolean hasLeaderProfit(EnergySystem system) {
        return system.decisions().stream().noneMatch(decision -> decision.name().equals("leaderProfit"));
    }

    /** A carrier or a reserve that is named {@code bill} keeps the name. */
    public static boolean hasBill(Hub hub, EnergySystem system) {
        return hub.connection("bill").isEmpty()
                && system.reserves().stream()
                        .noneMatch(reserve -> reserve.name().equals("bill"));
    }

    private void totals() {
        for (String total : List.of("cost", "profit", "investment")) {
            add(total, system.currency(), false, true);
        }
        add("loss", "MWh", false, true);
        add("unserved", "MWh", false, true);
        add("emissions", "t", false, true);
        if (hasLeaderProfit(system)) {
            add("leaderProfit", system.currency(), false, true);
        }
        for (String total : List.of("cost", "profit")) {
            tradedCarriers(system).forEach(c -> add(total + ".energy." + c, system.currency(), false, false));
            MONEY_PARTS.forEach(part -> add(total + "." + part, system.currency(), false, false));
        }
        add("profit.reactive", system.currency(), false, false);
    }

    private void hub(Hub described) {
        describe(described, Optional.of(described.name()));
        add(element + ".profit", system.currency(), false, true);
        if (hasBill(described, system)) {
            add(element + ".bill", system.currency(), false, false);
        }
        if (described.siteCost().isPresent()) {
            add(element + ".built", "", false, true);
        }
        for (Connection connection : described.connections()) {
            series("MW", connection.carrier());
            connection.sizes().forEach(this::size);
            if (connection.isScheduled()) {
                add(connection.name() + ".schedule", "MW", true, false);
            }
        }
        if (described.connection(Carriers.ELECTRICITY).isPresent()) {
            series("Mvar", "reactive");
        }
        system.reserves().forEach(reserve -> series("MW", reserve.name()));
    }

    private void device(Device device) {
        describe(device, device.site().hub());
        device.results()
                .forEach(result -> add(element + "." + result.quantity(), result.unit(), result.perStep(), true));
        if (device.hasReactivePower()) {
            series("Mvar", "reactive");
        }
        reservesOf(device, system).forEach(reserve -> series("MW", reserve.name()));
        device.sizes().forEach(this::size);
    }

    private void size(Size size) {
        add(size.name(), size.unit(), false, true);
    }

    private void network(Network network) {
        describe(network, Optional.empty());
        add(element + ".loss", "MWh", false, true);
        for (Element part : network.parts().toList()) {
            describe(part, Optional.empty());
            if (part instanceof Node) {
                node(network);
            } else if (part instanceof HeatNetwork.FlowPipe) {
                series("kg/s", "flow");
                series("MW", "loss");
            } else if (part instanceof GasNetwork.Pipe) {
                series("MW", "flow");
            } else if (part instanceof Branch) {
                series("MW", "flow", "loss");
            } else if (part instanceof Supply) {
                series("MW", "flow");
            }
            if (part instanceof Branch branch) {
                branch.rating().flatMap(Amount::size).ifPresent(this::size);
            } else if (part instanceof Supply supply) {
                supply.sizes().forEach(this::size);
            }
            if (network instanceof ElectricityNetwork && (part instanceof Branch || part instanceof Supply)) {
                series("Mvar", "reactive");
            }
        }
    }

    private void node(Network network) {
        if (network instanceof ElectricityNetwork) {
            series("pu", "voltage");
        } else if (network instanceof HeatNetwork heat) {
            series("degC", "temperature");
            if (heat.control() == HeatNetwork.Control.FLOW) {
                series("degC", "returnTemperature");
            }
        } else {
            series("bar", "pressure");
        }
        add(element + ".price", system.currency() + "/MWh", true, false);
    }

    private void symbols() {
        for (Decision decision : system.decisions()) {
            describe(decision, Optional.empty());
            add(element, decision.unit(), decision.perStep(), true);
        }
        for (UncertaintySet set : system.uncertaintySets()) {
            describe(set, Optional.empty());
            add(element + ".worstCase", set.unit(), true, false);
        }
    }

    private void own() {
        system.own().variables().forEach(variable -> names.add(variable.asResult()));
        for (OwnCost cost : system.own().costs()) {
            names.add(new ResultName(cost.resultName(), system.currency(), false, "", cost.hub(), true));
            if (cost.hub().isPresent()) {
                names.add(new ResultName("profit." + cost.name(), system.currency(), false, "", cost.hub(), false));
            }
        }
        for (OwnObjective objective : system.own().objectives()) {
            names.add(new ResultName(objective.name(), objective.unit(), false, "", Optional.empty(), false));
        }
    }

    private void describe(Element described, Optional<String> owner) {
        element = described.name();
        hub = owner;
    }

    private void series(String unit, String... quantities) {
        for (String quantity : quantities) {
            add(element + "." + quantity, unit, true, true);
        }
    }

    private void add(String name, String unit, boolean perStep, boolean linear) {
        names.add(new ResultName(name, unit, perStep, element, hub, linear));
    }
}
