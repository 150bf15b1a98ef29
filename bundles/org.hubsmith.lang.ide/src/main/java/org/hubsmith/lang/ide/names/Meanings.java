package org.hubsmith.lang.ide.names;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.hubsmith.lang.ide.model.CheckedModel;
import org.hubsmith.lang.resolve.DevicePlan;
import org.hubsmith.lang.resolve.Inheritance;
import org.hubsmith.lang.source.Topology;
import org.hubsmith.lang.syntax.Forms;
import org.hubsmith.model.Argument;
import org.hubsmith.model.Assembly;
import org.hubsmith.model.Branch;
import org.hubsmith.model.Call;
import org.hubsmith.model.Carrier;
import org.hubsmith.model.Constraint;
import org.hubsmith.model.Cost;
import org.hubsmith.model.Decision;
import org.hubsmith.model.Device;
import org.hubsmith.model.Hub;
import org.hubsmith.model.HubPackage.Literals;
import org.hubsmith.model.Let;
import org.hubsmith.model.Model;
import org.hubsmith.model.Named;
import org.hubsmith.model.Network;
import org.hubsmith.model.Node;
import org.hubsmith.model.Reference;
import org.hubsmith.model.Reserve;
import org.hubsmith.model.ScenarioSet;
import org.hubsmith.model.Shunt;
import org.hubsmith.model.Supply;
import org.hubsmith.model.Symbol;
import org.hubsmith.model.Template;
import org.hubsmith.model.UncertaintySet;
import org.hubsmith.model.Variable;

/** Finds the declarations that the names in a model mean. */
public final class Meanings {
    private final CheckedModel model;
    private final Map<String, List<Named>> topLevel;
    private final List<Assembly> assemblies;

    public Meanings(CheckedModel model) {
        this.model = model;
        topLevel = model.all(Named.class).stream().collect(Collectors.groupingBy(Named::getName));
        assemblies = model.all(Assembly.class);
    }

    /** Its templates, the most basic first, and then itself. */
    public static List<Assembly> lineage(Assembly assembly) {
        return Inheritance.lineage(assembly, Assembly::getTemplate);
    }

    /** The members of a lineage that are of one kind, the most derived first. */
    public static <T> List<T> members(Assembly assembly, Class<T> kind) {
        List<T> members = new ArrayList<>();
        lineage(assembly).forEach(part -> part.getMembers().stream()
                .filter(kind::isInstance)
                .forEach(member -> members.add(0, kind.cast(member))));
        return members;
    }

    Optional<Named> top(String name, Class<?>... kinds) {
        return topLevel.getOrDefault(name, List.of()).stream()
                .filter(named -> Arrays.stream(kinds).anyMatch(kind -> kind.isInstance(named)))
                .findFirst();
    }

    /** What a declaration overrides or restates. */
    Optional<Named> overridden(Named element) {
        if (element.eContainer() instanceof Assembly assembly) {
            return inherited(assembly, element instanceof Symbol ? Symbol.class : kindOf(element), element.getName());
        }
        boolean overrides = element instanceof Let && !(element.eContainer() instanceof Model);
        return overrides ? top(element.getName(), Symbol.class) : Optional.empty();
    }

    Optional<Named> inherited(Assembly assembly, Class<? extends Named> kind, String name) {
        return first(members(assembly, kind).stream().filter(member -> member.eContainer() != assembly), name);
    }

    /** In a template, a name may mean another {@code let} for each hub that takes it. */
    List<Named> value(Reference reference) {
        String name = reference.getPath();
        if (namesScenarios(reference)) {
            return top(name, ScenarioSet.class).stream().toList();
        }
        if (reference.eContainingFeature() == Literals.STUDY__PHYSICS) {
            return List.of();
        }
        Assembly around = EcoreUtil2.getContainerOfType(reference, Assembly.class);
        Stream<Named> locals = Stream.ofNullable(around)
                .flatMap(own -> Stream.concat(Stream.of(own), heirs(own)))
                .flatMap(heir -> first(members(heir, Symbol.class).stream(), name).stream());
        return Stream.concat(locals, top(name, Symbol.class).stream())
                .distinct()
                .toList();
    }

    /** The same for a name in a formula. In a hub or a template it may begin with a device, which an heir may replace. */
    List<List<Optional<Named>>> paths(Reference reference) {
        List<String> parts = List.of(reference.getPath().split("\\."));
        Assembly around = EcoreUtil2.getContainerOfType(reference, Assembly.class);
        Optional<Named> quantity =
                top(parts.get(parts.size() - 1), Carrier.class, Reserve.class).filter(any -> around != null);
        if (parts.size() == 1) {
            return List.of(List.of(quantity));
        }
        List<List<Optional<Named>>> local = Stream.ofNullable(around)
                .flatMap(own -> Stream.concat(Stream.of(own), heirs(own)))
                .flatMap(heir -> first(members(heir, Device.class).stream(), parts.get(0)).stream())
                .distinct()
                .map(device -> List.of(Optional.of(device), quantity))
                .toList();
        return local.isEmpty() ? List.of(path(parts)) : local;
    }

    /** What each part of a result's or an element's dotted name means, if it means a declaration. */
    List<Optional<Named>> path(List<String> parts) {
        List<Optional<Named>> meanings = new ArrayList<>();
        if (parts.size() > 1 && parts.get(0).equals("cost")) {
            List<Optional<Named>> cost = path(parts.subList(1, parts.size()));
            if (cost.get(cost.size() - 1).filter(Cost.class::isInstance).isPresent()) {
                meanings.add(Optional.empty());
                meanings.addAll(cost);
                return meanings;
            }
        }
        Optional<Named> owner = top(
                        parts.get(0),
                        Hub.class,
                        Network.class,
                        Device.class,
                        Reserve.class,
                        Constraint.class,
                        Cost.class,
                        Variable.class)
                .or(() -> parts.size() == 2 && parts.get(1).equals("worstCase")
                        ? top(parts.get(0), Symbol.class)
                        : Optional.empty());
        meanings.add(owner);
        for (int i = 1; i < parts.size(); i++) {
            String part = parts.get(i);
            boolean traded = !(owner.orElse(null) instanceof Network) && (owner.isPresent() || i == 2);
            meanings.add((i == 1 ? owner.flatMap(outer -> part(outer, part)) : Optional.<Named>empty())
                    .or(() -> traded ? top(part, Carrier.class, Reserve.class) : Optional.empty()));
        }
        return meanings;
    }

    /** The names that the results of a declaration begin with. A template's device has one for each hub. */
    public List<String> resultOwners(Named element) {
        if (element.eContainer() instanceof Assembly assembly && element instanceof Variable) {
            return model.all(Hub.class).stream()
                    .filter(hub -> lineage(hub).contains(assembly))
                    .map(hub -> hub.getName() + "." + element.getName())
                    .toList();
        }
        if (element.eContainer() instanceof Assembly) {
            return model.analysis().stream()
                    .flatMap(analysis -> analysis.resolution().layout().devices().stream())
                    .filter(plan -> plan.device() == element)
                    .map(DevicePlan::name)
                    .toList();
        }
        if (element.eContainer() instanceof Network network) {
            return List.of(network.getName() + "."
                    + Objects.requireNonNullElseGet(element.getName(), () -> standIn(element, network)));
        }
        boolean hasResults = Stream.of(
                        Hub.class, Network.class, Device.class, Decision.class, Variable.class, UncertaintySet.class)
                .anyMatch(kind -> kind.isInstance(element));
        return hasResults ? List.of(element.getName()) : List.of();
    }

    private static Class<? extends Named> kindOf(Named member) {
        return member instanceof Cost ? Cost.class : member instanceof Constraint ? Constraint.class : Device.class;
    }

    /** What a hub's {@code without} names. */
    Optional<Named> removed(Assembly assembly, String name) {
        return Stream.of(Device.class, Cost.class, Constraint.class)
                .flatMap(kind -> inherited(assembly, kind, name).stream())
                .findFirst();
    }

    private static String standIn(Named part, Network network) {
        long earlier = Topology.parts(network, Named.class).stream()
                .takeWhile(other -> other != part)
                .filter(other -> other.getName() == null && ends(other).equals(ends(part)))
                .count();
        return ends(part) + (earlier == 0 ? "" : "#" + (earlier + 1));
    }

    private static String ends(Named part) {
        if (part instanceof Branch branch) {
            return branch.getFrom().getName() + "-" + branch.getTo().getName();
        }
        Node node = part instanceof Supply supply ? supply.getNode() : ((Shunt) part).getNode();
        return Forms.keyword(part.eClass()) + "-" + node.getName();
    }

    private Stream<Assembly> heirs(Assembly assembly) {
        return assembly instanceof Template
                ? assemblies.stream().filter(other -> lineage(other).contains(assembly))
                : Stream.empty();
    }

    private static Optional<Named> part(Named owner, String name) {
        if (owner instanceof Assembly assembly) {
            return first(members(assembly, Named.class).stream().filter(member -> !(member instanceof Let)), name);
        }
        return owner instanceof Network network
                ? first(Topology.parts(network, Named.class).stream(), name)
                : Optional.empty();
    }

    private static boolean namesScenarios(Reference reference) {
        if (reference.eContainer() instanceof Argument argument && argument.eContainer() instanceof Call call) {
            return List.of("reduce", "outages").contains(call.getFunction())
                    && (argument.getParameter() == null
                            ? call.getArguments().get(0) == argument
                            : List.of("source", "scenarios").contains(argument.getParameter()));
        }
        return reference.eContainingFeature() == Literals.STUDY__SCENARIOS;
    }

    private static Optional<Named> first(Stream<? extends Named> elements, String name) {
        return elements.filter(element -> name.equals(element.getName()))
                .map(Named.class::cast)
                .findFirst();
    }
}
