package org.hubsmith.report.energy;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hubsmith.report.Scale;
import org.hubsmith.report.SolvedScenario;
import org.hubsmith.report.StudyResult;
import org.hubsmith.system.Connection;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.Horizon;
import org.hubsmith.system.Hub;
import org.hubsmith.system.device.Device;
import org.hubsmith.system.device.Measure;
import org.hubsmith.system.device.Place;
import org.hubsmith.system.device.Port;
import org.hubsmith.system.network.Network;
import org.hubsmith.system.network.Supply;

/**
 * The trade in one carrier of a hub, of a supply, or of the devices outside hubs.
 *
 * @param imported MWh over the horizon and its repeats, like {@code exported}; means under scenarios
 * @param peak the highest import in any step of any scenario, in MW
 * @param selfSufficiency the share of what it uses that does not come from elsewhere; NaN if it uses nothing
 */
public record Exchange(
        String name, String carrier, double imported, double exported, double peak, double selfSufficiency) {
    public static List<Exchange> of(StudyResult result) {
        Map<List<String>, Tally> tallies = new LinkedHashMap<>();
        for (SolvedScenario scenario : result.scenarios()) {
            EnergySystem system = scenario.system();
            BiFunction<String, String, Tally> tally =
                    (name, carrier) -> tallies.computeIfAbsent(List.of(name, carrier), key -> new Tally());
            for (Hub hub : system.hubs()) {
                for (Connection connection : hub.connections()) {
                    double[] fed = scenario.series(connection.name());
                    tally.apply(hub.name(), connection.carrier()).addTrade(scenario, step -> -fed[step]);
                }
            }
            Surpluses outside = new Surpluses(system.horizon().steps());
            for (Device device : system.devices()) {
                Measure.Results results = scenario.resultsOf(device);
                Flow.Kind kind = Flow.Kind.of(device);
                for (Port port : device.ports()) {
                    boolean trades = port.place().isTopLevel()
                            && system.market(port.carrier()).isPresent()
                            && !system.hasNetwork(port.carrier());
                    if (trades) {
                        outside.add(port.place(), step -> port.fed(results, step));
                    }
                    if (trades || port.place().hub().isPresent()) {
                        tally.apply(port.place().hub().orElse(OUTSIDE_HUBS), port.carrier())
                                .addPort(scenario, kind, port, results);
                    }
                }
            }
            for (Place place : outside.places()) {
                double[] fed = outside.at(place);
                tally.apply(OUTSIDE_HUBS, place.carrier()).addTrade(scenario, step -> -fed[step]);
            }
            for (Network network : system.networks()) {
                for (Supply supply : network.supplies()) {
                    double[] flow = scenario.series(supply.name() + ".flow");
                    tally.apply(supply.name(), network.carrier()).addTrade(scenario, step -> flow[step]);
                }
            }
        }
        return tallies.entrySet().stream()
                .filter(entry -> entry.getValue().trades)
                .map(entry -> entry.getValue()
                        .exchange(entry.getKey().get(0), entry.getKey().get(1)))
                .toList();
    }

    private static final String OUTSIDE_HUBS = "outside hubs";

    /** Sums over the scenarios. */
    private static final class Tally {
        private boolean trades;
        private double imported;
        private double exported;
        private double peak;
        private double used;
        private double received;

        void addTrade(SolvedScenario scenario, IntToDoubleFunction bought) {
            trades = true;
            imported += energy(scenario, step -> Math.max(0, bought.applyAsDouble(step)));
            exported += energy(scenario, step -> Math.max(0, -bought.applyAsDouble(step)));
            for (int step = 0; step < scenario.system().horizon().steps(); step++) {
                peak = Math.max(peak, Surpluses.known(bought.applyAsDouble(step)));
            }
        }

        /** A store uses only what it does not give back, and what a link brings comes from elsewhere. */
        void addPort(SolvedScenario scenario, Flow.Kind kind, Port port, Measure.Results results) {
            double energy = energy(scenario, step -> port.power().at(results, step));
            if (kind == Flow.Kind.TRANSFER) {
                received += port.isGiving() ? energy : 0;
            } else if (!port.isGiving()) {
                used += energy;
            } else if (kind == Flow.Kind.STORE) {
                used -= energy;
            }
        }

        Exchange exchange(String name, String carrier) {
            double share = used > Scale.NEGLIGIBLE ? Math.max(0, 1 - (imported + received) / used) : Double.NaN;
            return new Exchange(name, carrier, imported, exported, peak, share < 1e-6 ? 0 : share);
        }

        private static double energy(SolvedScenario scenario, IntToDoubleFunction power) {
            Horizon horizon = scenario.system().horizon();
            return scenario.weight()
                    * EnergyBalance.energy(
                            horizon,
                            IntStream.range(0, horizon.steps())
                                    .mapToDouble(power)
                                    .toArray());
        }
    }
}
