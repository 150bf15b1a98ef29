package org.hubsmith.audit;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.hubsmith.system.Carriers;
import org.hubsmith.system.Connection;
import org.hubsmith.system.Hub;
import org.hubsmith.system.device.Device;
import org.hubsmith.system.device.Measure;
import org.hubsmith.system.device.Place;
import org.hubsmith.system.device.Port;

/** What the devices feed, net, into each hub, each node and the top level. */
final class Injections {
    private final Dispatch dispatch;
    private final Map<Place, double[]> active = new LinkedHashMap<>();
    private final Map<Place, double[]> reactive = new HashMap<>();
    private final Set<Place> fed = new HashSet<>();

    Injections(Dispatch dispatch) {
        this.dispatch = dispatch;
        dispatch.system().devices().forEach(this::addDevice);
        for (Hub hub : dispatch.system().hubs()) {
            hub.connections().forEach(connection -> addConnection(hub, connection));
        }
    }

    /** A hub's exchange counts at its node, or at the top level if it trades with the market. */
    double active(Place place, int step) {
        return active.containsKey(place) ? active.get(place)[step] : 0;
    }

    double reactive(Place place, int step) {
        return reactive.containsKey(place) ? reactive.get(place)[step] : 0;
    }

    /** The carriers that flow in a hub, or else at the top level. */
    List<String> carriersIn(Optional<String> hub) {
        return active.keySet().stream()
                .filter(place -> place.hub().equals(hub) && place.node().isEmpty())
                .map(Place::carrier)
                .toList();
    }

    /** Whether a device there, or in a hub that is attached there, can give the carrier. */
    boolean hasSource(Place place) {
        return fed.contains(place);
    }

    private void addDevice(Device device) {
        Measure.Results results = (quantity, step) -> dispatch.value(device, quantity, step);
        for (Port port : device.ports()) {
            add(active, port.place(), step -> port.fed(results, step));
            if (port.isGiving()) {
                fed.add(port.place());
            }
        }
        device.reactivePort().ifPresent(port -> add(reactive, port.place(), step -> port.fed(results, step)));
    }

    private void addConnection(Hub hub, Connection connection) {
        Place place = new Place(connection.carrier(), Optional.empty(), connection.node());
        if (hasSource(Place.inHub(hub.name(), connection.carrier()))) {
            fed.add(place);
        }
        add(active, place, step -> dispatch.value(connection.name(), step));
        if (connection.carrier().equals(Carriers.ELECTRICITY)) {
            add(reactive, place, step -> dispatch.value(hub, "reactive", step));
        }
    }

    private void add(Map<Place, double[]> sums, Place place, IntToDoubleFunction term) {
        double[] sum = sums.computeIfAbsent(place, key -> new double[dispatch.steps()]);
        Arrays.setAll(sum, step -> sum[step] + term.applyAsDouble(step));
    }
}
