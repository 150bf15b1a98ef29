package org.hubsmith.lang.validation;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.hubsmith.lang.faults.Rule;
import org.hubsmith.lang.resolve.DevicePlan;
import org.hubsmith.lang.resolve.HubPlan;
import org.hubsmith.lang.source.AttributeSpec;
import org.hubsmith.lang.source.Topology;
import org.hubsmith.model.Device;
import org.hubsmith.model.Hub;
import org.hubsmith.model.HubPackage.Literals;
import org.hubsmith.model.Network;
import org.hubsmith.model.Node;
import org.hubsmith.system.Carriers;

/** Hubs and devices stand at one node for each carrier that needs one, and at no others. */
final class PlacementCheck {
    private final Subject subject;

    private PlacementCheck(Subject subject) {
        this.subject = subject;
    }

    static void check(Subject subject) {
        PlacementCheck check = new PlacementCheck(subject);
        subject.layout().devices().stream()
                .filter(plan -> plan.linkedHubs().isEmpty())
                .forEach(check::device);
        for (HubPlan plan : subject.layout().hubs()) {
            Hub hub = (Hub) plan.assembly();
            check.nodes(
                    hub,
                    Literals.HUB__NODES,
                    hub.getNodes(),
                    subject.layout().reaching(plan).stream()
                            .flatMap(device -> device.carriers().stream())
                            .toList(),
                    "no device of this hub takes or gives ");
        }
    }

    private void device(DevicePlan plan) {
        Device device = plan.device();
        if (plan.hub().isPresent()) {
            if (!device.getNodes().isEmpty()) {
                report(
                        device,
                        Literals.DEVICE__NODES,
                        0,
                        "a device in a hub stands where its hub does; put 'at' after the hub's name");
            }
        } else if (nodes(
                device,
                Literals.DEVICE__NODES,
                device.getNodes(),
                plan.carriers(),
                "this device neither takes nor gives ")) {
            attachments(plan);
        }
        AttributeSpec held = AttributeSpec.of(device.eClass()).get("voltage");
        if (held != null
                && device.eGet(held.feature()) instanceof EObject voltage
                && !(plan.carriers().contains(Carriers.ELECTRICITY)
                        && plan.nodes().containsKey(Carriers.ELECTRICITY))) {
            subject.faults()
                    .add(
                            Rule.INAPPLICABLE,
                            voltage,
                            "'voltage' is only for a generator that feeds a node of an electricity network");
        }
    }

    private void attachments(DevicePlan plan) {
        Device device = plan.device();
        if (device.eContainer() instanceof Network own
                && plan.nodes().values().stream().noneMatch(node -> node.eContainer() == own)) {
            subject.faults()
                    .add(Rule.PLACEMENT, device, "a device in a network needs 'at' and one of that network's nodes");
            return;
        }
        for (Network network : subject.layout().networks()) {
            String carrier = Topology.carrier(network);
            if (plan.carriers().contains(carrier) && !plan.nodes().containsKey(carrier)) {
                String example = Topology.parts(network, Node.class).stream()
                        .findFirst()
                        .map(node -> ", as in 'at " + Topology.name(node) + "'")
                        .orElse("");
                subject.faults()
                        .add(
                                Rule.PLACEMENT,
                                device,
                                carrier + " has a network, so this device needs a node in it" + example);
                return;
            }
        }
    }

    private boolean nodes(
            EObject owner, EReference feature, List<Node> nodes, Collection<String> carriers, String unused) {
        Set<String> seen = new HashSet<>();
        boolean sound = true;
        for (int i = 0; i < nodes.size(); i++) {
            String carrier = Topology.carrier(Topology.network(nodes.get(i)));
            if (!seen.add(carrier)) {
                report(owner, feature, i, "this is a second " + carrier + " node; give one for each carrier");
                sound = false;
            } else if (!carriers.contains(carrier)) {
                report(
                        owner,
                        feature,
                        i,
                        Topology.name(nodes.get(i)) + " is a node for " + carrier + ", but " + unused + carrier);
                sound = false;
            }
        }
        return sound;
    }

    private void report(EObject owner, EReference feature, int index, String message) {
        subject.faults().add(Rule.PLACEMENT, subject.locator().of(owner, feature, index), message, Optional.empty());
    }
}
