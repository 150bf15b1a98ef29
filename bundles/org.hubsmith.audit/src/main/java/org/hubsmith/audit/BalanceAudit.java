package org.hubsmith.audit;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hubsmith.system.Affine;
import org.hubsmith.system.Amount;
import org.hubsmith.system.Carriers;
import org.hubsmith.system.Connection;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.Hub;
import org.hubsmith.system.Reserve;
import org.hubsmith.system.device.Place;

/** The balances of hubs and of the top level, and the limits of the hubs' connections. */
record BalanceAudit(Dispatch dispatch, Injections injections) {
    void check() {
        EnergySystem system = dispatch.system();
        system.hubs().forEach(this::checkHub);
        for (String carrier : injections.carriersIn(Optional.empty())) {
            if (system.market(carrier).isEmpty() || system.hasNetwork(carrier)) {
                for (int step = 0; step < dispatch.steps(); step++) {
                    checkSurplus(
                            dispatch.probe(carrier, step), carrier, injections.active(Place.atTopLevel(carrier), step));
                }
            }
        }
    }

    private void checkHub(Hub hub) {
        List<Reserve> withheld = dispatch.system().reserves().stream()
                .filter(reserve -> reserve.kind() == Reserve.Kind.WITHHELD)
                .toList();
        Set<String> carriers = new LinkedHashSet<>(injections.carriersIn(Optional.of(hub.name())));
        hub.connections().forEach(connection -> carriers.add(connection.carrier()));
        withheld.forEach(reserve -> carriers.add(reserve.carrier()));
        for (int step = 0; step < dispatch.steps(); step++) {
            Probe probe = dispatch.probe(hub, step);
            for (String carrier : carriers) {
                double surplus = injections.active(Place.inHub(hub.name(), carrier), step);
                surplus -= hub.connection(carrier).isPresent() ? dispatch.value(hub, carrier, step) : 0;
                for (Reserve reserve : withheld) {
                    surplus -= reserve.carrier().equals(carrier) ? dispatch.value(hub, reserve.name(), step) : 0;
                }
                checkSurplus(probe, carrier, surplus);
            }
            if (hub.connection(Carriers.ELECTRICITY).isPresent()) {
                probe.equal(
                        "reactive",
                        dispatch.value(hub, "reactive", step),
                        injections.reactive(Place.inHub(hub.name(), Carriers.ELECTRICITY), step),
                        dispatch.power().in("Mvar"));
            }
            for (Connection connection : hub.connections()) {
                checkConnection(connection, step);
            }
        }
    }

    private void checkSurplus(Probe probe, String carrier, double surplus) {
        double undiscarded = carrier.equals(Carriers.COOLING) ? Math.min(0, surplus) : surplus;
        probe.equal(carrier + " balance", "the surplus of " + carrier, undiscarded, 0, dispatch.power());
    }

    private double limit(Affine given, Optional<Amount> sized, int step) {
        return sized.map(amount -> dispatch.amount(amount, step)).orElseGet(() -> dispatch.nominal(given, step));
    }

    private void checkConnection(Connection connection, int step) {
        Probe probe = dispatch.probe(connection, step);
        double exchange = dispatch.value(connection.name(), step);
        probe.atMost(
                "export",
                "the export",
                exchange,
                limit(connection.exportLimit(), connection.sizedExport(), step),
                dispatch.power());
        probe.atMost(
                "import",
                "the import",
                -exchange,
                limit(connection.importLimit(), connection.sizedImport(), step),
                dispatch.power());
        connection
                .tolerance()
                .ifPresent(band -> probe.atMost(
                        "tolerance",
                        "the distance from the schedule",
                        dispatch.offSchedule(connection, step),
                        band.at(step),
                        dispatch.power()));
    }
}
