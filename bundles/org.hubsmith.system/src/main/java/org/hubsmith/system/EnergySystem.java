package org.hubsmith.system;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hubsmith.system.device.Device;
import org.hubsmith.system.device.Place;
import org.hubsmith.system.device.Port;
import org.hubsmith.system.network.Network;

/**
 * All that is there in one scenario of a study, after templates and {@code without}. Every scenario of a study has the
 * same elements in the same order, with the same optional parts present.
 *
 * @param currency the ISO code, or "money" in a model that names none
 * @param devices those of hubs, of networks and of the top level
 * @param failed the names of the branches and supplies that are out for the whole horizon
 */
public record EnergySystem(
        Horizon horizon,
        String currency,
        List<Market> markets,
        List<Reserve> reserves,
        List<Network> networks,
        List<Hub> hubs,
        List<Device> devices,
        List<Constraint> constraints,
        List<Decision> decisions,
        List<UncertaintySet> uncertaintySets,
        Set<String> failed,
        OwnAlgebra own) {
    public EnergySystem {
        markets = List.copyOf(markets);
        reserves = List.copyOf(reserves);
        networks = List.copyOf(networks);
        hubs = List.copyOf(hubs);
        devices = List.copyOf(devices);
        constraints = List.copyOf(constraints);
        decisions = List.copyOf(decisions);
        uncertaintySets = List.copyOf(uncertaintySets);
        failed = Set.copyOf(failed);
    }

    public EnergySystem withFailed(Set<String> names) {
        return new EnergySystem(
                horizon,
                currency,
                markets,
                reserves,
                networks,
                hubs,
                devices,
                constraints,
                decisions,
                uncertaintySets,
                names,
                own);
    }

    public Optional<Market> market(String carrier) {
        return markets.stream().filter(m -> m.carrier().equals(carrier)).findFirst();
    }

    public boolean hasNetwork(String carrier) {
        return networks.stream().anyMatch(n -> n.carrier().equals(carrier));
    }

    public <D extends Device> List<D> devices(Class<D> kind) {
        return devices.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** The ports of all devices. */
    public Stream<Port> ports() {
        return devices.stream().flatMap(device -> device.ports().stream());
    }

    /** The node that a place is, or to which its hub is attached. */
    public Optional<String> nodeOf(Place place) {
        return place.node().or(() -> place.hub().flatMap(name -> hubs.stream()
                .filter(hub -> hub.name().equals(name))
                .findFirst()
                .flatMap(hub -> hub.connection(place.carrier()))
                .flatMap(Connection::node)));
    }

    public List<Device> devicesOf(Hub hub) {
        return devices.stream()
                .filter(d -> d.site().hub().equals(Optional.of(hub.name())))
                .toList();
    }

    public <N extends Network> List<N> networks(Class<N> kind) {
        return networks.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** The user's expressions: the left sides of constraints, the costs and the objectives. */
    public Stream<Expression> formulas() {
        return Stream.of(
                        constraints.stream().map(Constraint::left),
                        own.costs().stream().map(OwnCost::amount),
                        own.objectives().stream().map(OwnObjective::expression))
                .flatMap(formulas -> formulas);
    }

    /** All that the study sizes: devices, the hubs' connections, and the networks' branches and supplies. */
    public List<Investment> investments() {
        List<Investment> all = new ArrayList<>();
        for (Device device : devices) {
            device.sizes()
                    .forEach(size ->
                            all.add(new Investment(size, device, device.site().hub())));
        }
        for (Hub hub : hubs) {
            hub.connections().forEach(connection -> connection
                    .sizes()
                    .forEach(size -> all.add(new Investment(size, connection, Optional.of(hub.name())))));
        }
        for (Network network : networks) {
            network.branches().forEach(branch -> branch.rating()
                    .flatMap(Amount::size)
                    .ifPresent(size -> all.add(new Investment(size, branch, Optional.empty()))));
            network.supplies().forEach(supply -> supply.sizes()
                    .forEach(size -> all.add(new Investment(size, supply, Optional.empty()))));
        }
        return all;
    }

    public Stream<Size> sizes() {
        return investments().stream().map(Investment::size);
    }

    /** Every element that a message may name. */
    public Stream<Element> elements() {
        return Stream.<Stream<? extends Element>>of(
                        markets.stream(),
                        reserves.stream(),
                        networks.stream(),
                        networks.stream().flatMap(Network::parts),
                        hubs.stream(),
                        hubs.stream().flatMap(hub -> hub.connections().stream()),
                        devices.stream(),
                        sizes(),
                        constraints.stream(),
                        own.variables().stream(),
                        own.costs().stream(),
                        decisions.stream(),
                        uncertaintySets.stream())
                .flatMap(elements -> elements);
    }
}
