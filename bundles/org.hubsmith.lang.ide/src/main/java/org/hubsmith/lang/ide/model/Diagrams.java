package org.hubsmith.lang.ide.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.hubsmith.lang.ide.answers.Diagram;
import org.hubsmith.lang.ide.answers.Diagram.Edge;
import org.hubsmith.lang.ide.answers.Diagram.Vertex;
import org.hubsmith.lang.ide.answers.Location;
import org.hubsmith.lang.resolve.DevicePlan;
import org.hubsmith.lang.resolve.HubPlan;
import org.hubsmith.lang.resolve.Layout;
import org.hubsmith.lang.source.Topology;
import org.hubsmith.lang.syntax.Forms;
import org.hubsmith.model.Branch;
import org.hubsmith.model.Device;
import org.hubsmith.model.Hub;
import org.hubsmith.model.Market;
import org.hubsmith.model.Named;
import org.hubsmith.model.Network;
import org.hubsmith.model.Node;
import org.hubsmith.model.Shunt;
import org.hubsmith.model.Supply;
import org.hubsmith.system.Carriers;

/** Draws up the graph of a model from its declarations, so that it needs no valid values. */
public final class Diagrams {
    private final CheckedModel model;
    private final Map<String, Vertex> vertices = new LinkedHashMap<>();
    private final List<Edge> edges = new ArrayList<>();
    private final Map<EObject, String> ids = new HashMap<>();
    private final Map<String, String> markets = new HashMap<>();

    private Diagrams(CheckedModel model) {
        this.model = model;
    }

    public static Diagram of(CheckedModel model) {
        Diagrams diagram = new Diagrams(model);
        model.analysis().ifPresent(analysis -> diagram.add(analysis.resolution().layout()));
        return new Diagram(List.copyOf(diagram.vertices.values()), List.copyOf(diagram.edges));
    }

    private void add(Layout layout) {
        model.all(Network.class).forEach(this::network);
        model.all(Market.class).forEach(this::market);
        for (HubPlan hub : layout.hubs()) {
            List<DevicePlan> devices = layout.devices().stream()
                    .filter(device -> device.hub().filter(hub::equals).isPresent())
                    .toList();
            List<String> carriers = layout.reaching(hub).stream()
                    .flatMap(device -> device.carriers().stream())
                    .distinct()
                    .toList();
            String id = vertex(hub.name(), hub.name(), hub.assembly(), carriers, Optional.empty());
            attach(id, hub.assembly(), hub.nodes().values(), carriers);
            devices.forEach(device -> device(device, Optional.of(id)));
        }
        for (DevicePlan device : layout.devices()) {
            if (!device.linkedHubs().isEmpty()) {
                link(device.device(), device.carriers());
            } else if (device.hub().isEmpty()) {
                String id = device(
                        device, Optional.ofNullable(ids.get(device.device().eContainer())));
                attach(id, device.device(), device.nodes().values(), device.carriers());
            }
        }
    }

    private void link(Device link, List<String> carriers) {
        List<Hub> ends = Topology.ends(link);
        if (ids.containsKey(ends.get(0)) && ids.containsKey(ends.get(1))) {
            carriers.forEach(carrier -> edges.add(new Edge(
                    ids.get(ends.get(0)),
                    ids.get(ends.get(1)),
                    "link",
                    carrier,
                    link.getName(),
                    model.location(link))));
        }
    }

    private String device(DevicePlan device, Optional<String> parent) {
        return vertex(device.name(), device.device().getName(), device.device(), device.carriers(), parent);
    }

    private void network(Network network) {
        List<String> carrier = List.of(Topology.carrier(network));
        Optional<String> id =
                Optional.of(vertex(network.getName(), network.getName(), network, carrier, Optional.empty()));
        Topology.parts(network, Node.class)
                .forEach(node -> vertex(Topology.name(node), node.getName(), node, carrier, id));
        for (Named part : Topology.parts(network, Named.class)) {
            String keyword = Forms.keyword(part.eClass());
            if (part instanceof Branch branch && ids.containsKey(branch.getFrom()) && ids.containsKey(branch.getTo())) {
                String label = Objects.requireNonNullElse(branch.getName(), "");
                edges.add(new Edge(
                        ids.get(branch.getFrom()),
                        ids.get(branch.getTo()),
                        keyword,
                        carrier.get(0),
                        label,
                        model.location(branch)));
            } else if (part instanceof Supply || part instanceof Shunt) {
                String label = Objects.requireNonNullElse(part.getName(), keyword);
                Node node = part instanceof Supply supply ? supply.getNode() : ((Shunt) part).getNode();
                attach(
                        vertex(network.getName() + "." + label, label, part, carrier, id),
                        part,
                        List.of(node),
                        List.of());
            }
        }
    }

    /** A carrier that has a network is traded only through its supplies. */
    private void market(Market market) {
        String carrier = Objects.requireNonNullElse(market.getCarrier(), Carriers.ELECTRICITY);
        if (model.all(Network.class).stream().map(Topology::carrier).noneMatch(carrier::equals)) {
            String label = carrier + " market";
            markets.put(carrier, vertex(label, label, market, List.of(carrier), Optional.empty()));
        }
    }

    private void attach(String id, EObject element, Collection<Node> nodes, List<String> carriers) {
        Location location = model.location(element);
        nodes.stream()
                .filter(ids::containsKey)
                .forEach(node -> edges.add(
                        new Edge(id, ids.get(node), "at", Topology.carrier(Topology.network(node)), "", location)));
        carriers.stream()
                .filter(markets::containsKey)
                .forEach(carrier -> edges.add(new Edge(id, markets.get(carrier), "trade", carrier, "", location)));
    }

    private String vertex(String name, String label, EObject element, List<String> carriers, Optional<String> parent) {
        String id = name;
        for (int count = 2; vertices.containsKey(id); count++) {
            id = name + "#" + count;
        }
        vertices.put(
                id, new Vertex(id, label, Forms.keyword(element.eClass()), carriers, parent, model.location(element)));
        ids.put(element, id);
        return id;
    }
}
