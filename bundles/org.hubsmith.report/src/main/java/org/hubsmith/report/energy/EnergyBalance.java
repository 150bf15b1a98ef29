package org.hubsmith.report.energy;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.hubsmith.report.SolvedScenario;
import org.hubsmith.report.StudyResult;
import org.hubsmith.system.Carriers;
import org.hubsmith.system.Connection;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.Horizon;
import org.hubsmith.system.Hub;
import org.hubsmith.system.Market;
import org.hubsmith.system.Reserve;
import org.hubsmith.system.device.Device;
import org.hubsmith.system.device.Measure;
import org.hubsmith.system.device.Place;
import org.hubsmith.system.device.Port;
import org.hubsmith.system.network.Branch;
import org.hubsmith.system.network.ElectricityNetwork;
import org.hubsmith.system.network.Network;
import org.hubsmith.system.network.Supply;

/**
 * All that gives and takes each carrier. Each flow comes from its own results, and none is there to close the balance.
 * Only two are a place's surplus by definition: the top level's trade with a market, and discarded cooling.
 */
public final class EnergyBalance {
    private final Horizon horizon;
    private final Map<List<String>, Flow> flows = new LinkedHashMap<>();

    private EnergyBalance(Horizon horizon) {
        this.horizon = horizon;
    }

    public static EnergyBalance of(StudyResult result) {
        EnergyBalance balance = new EnergyBalance(result.system().horizon());
        result.scenarios().forEach(balance::add);
        return balance;
    }

    /** Devices first, then trade and losses. */
    public List<Flow> flows() {
        return List.copyOf(flows.values());
    }

    public List<String> carriers() {
        return flows.values().stream().map(Flow::carrier).distinct().toList();
    }

    /** The MWh over the horizon and its repeats of a power in each step. */
    public double energy(double[] power) {
        return energy(horizon, power);
    }

    static double energy(Horizon horizon, double[] power) {
        return horizon.repeats()
                * horizon.stepHours()
                * Arrays.stream(power).map(Surpluses::known).sum();
    }

    private void add(SolvedScenario scenario) {
        EnergySystem system = scenario.system();
        Surpluses surpluses = new Surpluses(horizon.steps());
        for (Device device : system.devices()) {
            Measure.Results results = scenario.resultsOf(device);
            Flow.Kind kind = Flow.Kind.of(device);
            for (Port port : device.ports()) {
                add(scenario, device.name(), port.carrier(), kind, step -> port.fed(results, step));
                surpluses.add(port.place(), step -> port.fed(results, step));
            }
        }
        for (Market market : system.markets()) {
            if (!system.hasNetwork(market.carrier())) {
                double[] sold = surpluses.at(Place.atTopLevel(market.carrier()));
                add(scenario, market.name(), market.carrier(), Flow.Kind.TRADE, step -> -sold[step]);
            }
        }
        system.hubs().forEach(hub -> addHub(scenario, hub, surpluses));
        system.networks().forEach(network -> addNetwork(scenario, network));
        system.networks(ElectricityNetwork.class).forEach(grid -> addShunts(scenario, grid));
        addDiscardedCooling(scenario, surpluses);
    }

    /** Each hub is a meter of its own, so its import counts even while another hub exports. */
    private void addHub(SolvedScenario scenario, Hub hub, Surpluses surpluses) {
        for (Connection connection : hub.connections()) {
            String carrier = connection.carrier();
            double[] fed = scenario.series(connection.name());
            surpluses.add(Place.inHub(hub.name(), carrier), step -> -fed[step]);
            scenario.system()
                    .market(carrier)
                    .filter(market -> connection.node().isEmpty())
                    .ifPresent(market -> add(scenario, market.name(), carrier, Flow.Kind.TRADE, step -> -fed[step]));
        }
        for (Reserve reserve : scenario.system().reserves()) {
            if (reserve.kind() == Reserve.Kind.WITHHELD) {
                double[] withheld = scenario.series(hub.name() + "." + reserve.name());
                surpluses.add(Place.inHub(hub.name(), reserve.carrier()), step -> -withheld[step]);
                add(scenario, reserve.name(), reserve.carrier(), Flow.Kind.TRADE, step -> -withheld[step]);
            }
        }
    }

    private void addNetwork(SolvedScenario scenario, Network network) {
        for (Supply supply : network.supplies()) {
            double[] imported = scenario.series(supply.name() + ".flow");
            add(scenario, supply.name(), network.carrier(), Flow.Kind.TRADE, step -> imported[step]);
        }
        double[] loss = new double[horizon.steps()];
        for (Branch branch : network.branches()) {
            double[] own = scenario.series(branch.name() + ".loss");
            Arrays.setAll(loss, step -> loss[step] + Surpluses.known(own[step]));
        }
        add(scenario, network.name() + ".loss", network.carrier(), Flow.Kind.LOSS, step -> -loss[step]);
    }

    private void addShunts(SolvedScenario scenario, ElectricityNetwork grid) {
        for (ElectricityNetwork.Shunt shunt : grid.shunts()) {
            if (shunt.conductance() != 0) {
                double[] voltage = scenario.series(shunt.node() + ".voltage");
                add(
                        scenario,
                        shunt.name(),
                        grid.carrier(),
                        Flow.Kind.LOSS,
                        step -> -shunt.conductance() * Math.pow(grid.voltage() * voltage[step], 2));
            }
        }
    }

    private void addDiscardedCooling(SolvedScenario scenario, Surpluses surpluses) {
        boolean traded = scenario.system().market(Carriers.COOLING).isPresent();
        for (Place place : surpluses.places()) {
            if (place.carrier().equals(Carriers.COOLING) && !(place.isTopLevel() && traded)) {
                double[] surplus = surpluses.at(place);
                add(
                        scenario,
                        "discarded cooling",
                        place.carrier(),
                        Flow.Kind.LOSS,
                        step -> -Math.max(0, surplus[step]));
            }
        }
    }

    /** A positive power is given, and a negative one is taken. */
    private void add(SolvedScenario scenario, String name, String carrier, Flow.Kind kind, IntToDoubleFunction fed) {
        Flow flow =
                flows.computeIfAbsent(List.of(name, carrier), key -> Flow.empty(name, carrier, kind, horizon.steps()));
        for (int step = 0; step < horizon.steps(); step++) {
            double power = Surpluses.known(fed.applyAsDouble(step));
            (power > 0 ? flow.given() : flow.taken())[step] += scenario.weight() * Math.abs(power);
        }
    }
}
