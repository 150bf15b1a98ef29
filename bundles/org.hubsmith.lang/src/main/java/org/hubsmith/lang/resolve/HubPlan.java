package org.hubsmith.lang.resolve;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hubsmith.lang.values.Binding;
import org.hubsmith.lang.values.Scope;
import org.hubsmith.model.Assembly;
import org.hubsmith.model.Connection;
import org.hubsmith.model.Constraint;
import org.hubsmith.model.Cost;
import org.hubsmith.model.Device;
import org.hubsmith.model.Hub;
import org.hubsmith.model.HubMember;
import org.hubsmith.model.Named;
import org.hubsmith.model.Node;
import org.hubsmith.model.Removal;
import org.hubsmith.model.Symbol;
import org.hubsmith.model.Variable;

/** A hub, or a template by itself, with the members that it has after {@code extends} and its own {@code without}. */
public final class HubPlan {
    private final Assembly assembly;
    private final Map<String, Device> devices = new LinkedHashMap<>();
    private final Map<String, Connection> connections = new LinkedHashMap<>();
    private final Map<String, Binding> locals = new LinkedHashMap<>();
    private final Map<String, Named> formulas = new LinkedHashMap<>();
    private Assembly siteCostOwner;

    HubPlan(Assembly assembly, Removals.Complaints complaints) {
        this.assembly = assembly;
        siteCostOwner = assembly;
        for (Assembly part : Inheritance.lineage(assembly, Assembly::getTemplate)) {
            part.getMembers().stream()
                    .filter(Removal.class::isInstance)
                    .forEach(removal -> remove((Removal) removal, complaints));
            part.getMembers().forEach(this::add);
            if (part.getSiteCost() != null) {
                siteCostOwner = part;
            }
        }
    }

    private void add(HubMember member) {
        if (member instanceof Device device) {
            devices.put(device.getName(), device);
        } else if (member instanceof Connection connection) {
            connections.put(Markets.carrier(connection.getCarrier()), connection);
        } else if (member instanceof Symbol symbol) {
            locals.put(symbol.getName(), Binding.of(symbol, Optional.ofNullable(locals.get(symbol.getName()))));
        } else if (member instanceof Cost || member instanceof Constraint) {
            formulas.put(((Named) member).getName(), (Named) member);
        }
    }

    private void remove(Removal removal, Removals.Complaints complaints) {
        Set<String> inherited = new LinkedHashSet<>(devices.keySet());
        inherited.addAll(formulas.keySet());
        for (int i = 0; i < removal.getTargets().size(); i++) {
            String target = removal.getTargets().get(i);
            if (!remove(devices, target) && !remove(formulas, target) && !inherited.contains(target)) {
                complaints.unknown(removal, i, inherited);
            }
        }
    }

    /** By its name, or else by its kind. */
    private static boolean remove(Map<String, ? extends Named> members, String target) {
        return members.remove(target) != null
                || members.values().removeIf(member -> Removals.kind(member).equals(target));
    }

    /** Its variables, costs and constraints. */
    List<Named> algebra() {
        return Stream.concat(
                        locals.values().stream().map(Binding::symbol).filter(Variable.class::isInstance),
                        formulas.values().stream())
                .toList();
    }

    public Assembly assembly() {
        return assembly;
    }

    public String name() {
        return assembly.getName();
    }

    public Collection<Device> devices() {
        return devices.values();
    }

    public Map<String, Connection> connections() {
        return connections;
    }

    /** Its known nodes by carrier. */
    public Map<String, Node> nodes() {
        return assembly instanceof Hub hub ? DevicePlan.byCarrier(hub.getNodes()) : Map.of();
    }

    Assembly siteCostOwner() {
        return siteCostOwner;
    }

    Scope scope() {
        return new Scope(name(), locals, Optional.empty());
    }
}
