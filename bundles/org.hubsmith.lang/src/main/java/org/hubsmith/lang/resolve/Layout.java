package org.hubsmith.lang.resolve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.hubsmith.lang.faults.Limits;
import org.hubsmith.lang.source.Sources;
import org.hubsmith.lang.source.Topology;
import org.hubsmith.lang.syntax.Forms;
import org.hubsmith.model.Branch;
import org.hubsmith.model.Constraint;
import org.hubsmith.model.Cost;
import org.hubsmith.model.Declaration;
import org.hubsmith.model.Device;
import org.hubsmith.model.Hub;
import org.hubsmith.model.Market;
import org.hubsmith.model.Named;
import org.hubsmith.model.Network;
import org.hubsmith.model.Node;
import org.hubsmith.model.Reserve;
import org.hubsmith.model.Shunt;
import org.hubsmith.model.Supply;
import org.hubsmith.model.Variable;

/** A model's elements with their qualified names: all that does not depend on a value. */
public final class Layout {
    private final Sources sources;
    private final List<HubPlan> hubs = new ArrayList<>();
    private final List<DevicePlan> devices = new ArrayList<>();
    private final Map<String, List<DevicePlan>> links = new HashMap<>();
    private final Map<EObject, String> partNames = new LinkedHashMap<>();
    private final List<Market> markets;
    private final List<Reserve> reserves;
    private final List<Network> networks;
    private final List<OwnPlan<Named>> algebra = new ArrayList<>();
    private final Map<String, org.hubsmith.model.ScenarioSet> scenarioLists = new LinkedHashMap<>();
    private int size;

    Layout(Sources sources, Removals.Complaints complaints) {
        this.sources = sources;
        markets = sources.all(Market.class);
        reserves = sources.all(Reserve.class);
        networks = sources.all(Network.class);

        sources.all(org.hubsmith.model.ScenarioSet.class)
                .forEach(list -> scenarioLists.putIfAbsent(list.getName(), list));
        for (Declaration declaration : sources.all(Declaration.class)) {
            size++;
            if (size > Limits.ELEMENTS) {
                break;
            } else if (declaration instanceof Hub hub) {
                add(new HubPlan(hub, complaints));
            } else if (declaration instanceof Variable
                    || declaration instanceof Cost
                    || declaration instanceof Constraint) {
                algebra.add(new OwnPlan<>((Named) declaration, Optional.empty()));
            } else if (declaration instanceof Network network) {
                add(network);
            } else if (declaration instanceof Device device) {
                DevicePlan plan = new DevicePlan(device.getName(), device, Optional.empty());
                devices.add(plan);
                plan.linkedHubs().forEach(hub -> links.computeIfAbsent(hub, any -> new ArrayList<>())
                        .add(plan));
            }
        }
    }

    private void add(HubPlan hub) {
        hubs.add(hub);
        devices.addAll(devicesOf(hub));
        hub.algebra().forEach(member -> algebra.add(new OwnPlan<>(member, Optional.of(hub))));
        size += hub.devices().size()
                + hub.algebra().size()
                + hub.scope().locals().size();
    }

    static List<DevicePlan> devicesOf(HubPlan hub) {
        return hub.devices().stream()
                .map(device -> new DevicePlan(hub.name() + "." + device.getName(), device, Optional.of(hub)))
                .toList();
    }

    private void add(Network network) {
        Map<String, Integer> unnamed = new HashMap<>();
        for (Named part : Topology.parts(network, Named.class)) {
            size++;
            String name = part.getName();
            if (name == null) {
                int count = unnamed.merge(standIn(part), 1, Integer::sum);
                name = standIn(part) + (count > 1 ? "#" + count : "");
            }
            name = network.getName() + "." + name;
            if (part instanceof Device device) {
                devices.add(new DevicePlan(name, device, Optional.empty()));
            } else {
                partNames.put(part, name);
            }
        }
    }

    private static String standIn(Named part) {
        if (part instanceof Branch branch) {
            return branch.getFrom().getName() + "-" + branch.getTo().getName();
        }
        Node node = part instanceof Supply supply ? supply.getNode() : ((Shunt) part).getNode();
        return Forms.keyword(part.eClass()) + "-" + node.getName();
    }

    public Sources sources() {
        return sources;
    }

    public List<HubPlan> hubs() {
        return hubs;
    }

    public List<DevicePlan> devices() {
        return devices;
    }

    /** The devices that take or give something in a hub: its own, and the links that end there. */
    public List<DevicePlan> reaching(HubPlan hub) {
        return Stream.concat(devicesOf(hub).stream(), links.getOrDefault(hub.name(), List.of()).stream())
                .toList();
    }

    public List<Market> markets() {
        return markets;
    }

    List<Reserve> reserves() {
        return reserves;
    }

    public List<Network> networks() {
        return networks;
    }

    public Map<String, org.hubsmith.model.ScenarioSet> scenarioLists() {
        return scenarioLists;
    }

    /** The variables, costs or constraints of the top level and of each hub. */
    <T extends Named> List<OwnPlan<T>> algebra(Class<T> kind) {
        return algebra.stream()
                .filter(plan -> kind.isInstance(plan.declared()))
                .map(plan -> new OwnPlan<>(kind.cast(plan.declared()), plan.hub()))
                .toList();
    }

    /** The qualified names of nodes, branches, shunts and supplies. */
    Map<EObject, String> partNames() {
        return partNames;
    }

    /** The number of elements and named values. Counting stops past the limit. */
    int size() {
        return size;
    }
}
