package org.hubsmith.lang.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hubsmith.lang.faults.Faults;
import org.hubsmith.lang.faults.Rule;
import org.hubsmith.lang.resolve.Case;
import org.hubsmith.system.Carriers;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.Position;
import org.hubsmith.system.device.Device;
import org.hubsmith.system.device.Place;
import org.hubsmith.system.device.Port;
import org.hubsmith.system.device.Port.Role;
import org.hubsmith.system.network.Network;

/** What a device takes comes from somewhere, and what it gives goes somewhere. {@link ReachCheck} covers networks' sources. */
final class BalanceCheck {
    /** The devices that share one balance of a carrier: those of a network, of a hub or of the top level. */
    private record Balance(String carrier, Optional<String> network, Optional<String> hub) {}

    /** A device that cannot do its work. */
    private record Lack(Device device, Port port, Rule rule, String message) {}

    private final EnergySystem system;
    private final Set<Balance> withSource = new HashSet<>();
    private final Set<Balance> withSink = new HashSet<>();

    private BalanceCheck(EnergySystem system) {
        this.system = system;
        system.ports().filter(Sites::isSource).forEach(port -> withSource.add(balance(port.place())));
        system.ports().filter(Sites::isSink).forEach(port -> withSink.add(balance(port.place())));
        for (Network network : system.networks()) {
            Balance balance = new Balance(network.carrier(), Optional.of(network.name()), Optional.empty());
            withSource.add(balance);
            if (network.supplies().stream()
                    .anyMatch(supply -> !supply.exportLimit().largest().isZero())) {
                withSink.add(balance);
            }
        }
    }

    static void checkDeclared(EnergySystem system, Faults faults) {
        for (Lack lack : new BalanceCheck(system).lacks()) {
            boolean sheddable = lack.port().role() == Role.SHEDDABLE_DEMAND;
            faults.add(
                    sheddable ? Rule.IDLE_DEVICE : lack.rule(),
                    lack.device().origin().position(),
                    lack.message());
        }
    }

    /** A study may leave a device idle on purpose, but not a demand that must be met. */
    static void checkRemains(Case problem) {
        Faults faults = problem.faults();
        for (Lack lack : new BalanceCheck(problem.study().forecast()).lacks()) {
            Position position = lack.device().origin().position();
            if (!faults.has(lack.rule(), position)) {
                faults.add(
                        Sites.mustBeServed(lack.port(), problem.study()) ? lack.rule() : Rule.IDLE_DEVICE,
                        position,
                        lack.message());
            }
        }
    }

    private List<Lack> lacks() {
        List<Lack> lacks = new ArrayList<>();
        for (Device device : system.devices()) {
            Set<Place> lacking = new HashSet<>();
            // What a device takes comes first, since that says best what is missing.
            device.ports().stream()
                    .sorted(Comparator.comparing(Port::isGiving))
                    .filter(port -> system.market(port.carrier()).isEmpty() || system.hasNetwork(port.carrier()))
                    .flatMap(port -> lack(device, port).stream())
                    .filter(lack -> lacking.add(lack.port().place()))
                    .forEach(lacks::add);
        }
        return lacks;
    }

    private Optional<Lack> lack(Device device, Port port) {
        Balance balance = balance(port.place());
        boolean givesBack = port.isGiving() && port.role() == Role.BUFFERED;
        boolean needsSource = givesBack || port.isDemand() || !port.isGiving() && port.role() == Role.NEEDED;
        // Surplus cooling is discarded.
        boolean needsSink =
                port.isGiving() && port.role() == Role.NEEDED && !port.carrier().equals(Carriers.COOLING);
        if (needsSource && !withSource.contains(balance)) {
            String message =
                    device.name() + " takes " + port.carrier() + ", but nothing gives it; " + cure(balance, "gives");
            return Optional.of(new Lack(device, port, givesBack ? Rule.IDLE_DEVICE : Rule.NO_SOURCE, message));
        }
        if (needsSink && !withSink.contains(balance)) {
            String message =
                    device.name() + " gives " + port.carrier() + ", but nothing takes it; " + cure(balance, "takes");
            return Optional.of(new Lack(device, port, Rule.NO_SINK, message));
        }
        return Optional.empty();
    }

    private Balance balance(Place place) {
        Optional<String> network = system.nodeOf(place).map(node -> node.substring(0, node.indexOf('.')));
        return new Balance(place.carrier(), network, place.hub().filter(any -> network.isEmpty()));
    }

    private String cure(Balance balance, String verb) {
        String device = "a device that " + verb + " " + balance.carrier();
        if (balance.network().isPresent()) {
            return "add " + device + " to " + balance.network().get() + ", or let a supply export";
        }
        String where = balance.hub().map(hub -> " to " + hub).orElse(" to the top level");
        return (system.hasNetwork(balance.carrier())
                        ? "attach the hub to the " + balance.carrier() + " network with 'at'"
                        : "declare a market for " + balance.carrier())
                + ", or add " + device + where;
    }
}
