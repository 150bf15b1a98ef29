package org.hubsmith.lang.resolve;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.hubsmith.lang.faults.Faults;
import org.hubsmith.lang.faults.Phrases;
import org.hubsmith.lang.faults.Place;
import org.hubsmith.lang.faults.Rule;
import org.hubsmith.lang.faults.Suggestions;
import org.hubsmith.lang.syntax.Forms;
import org.hubsmith.lang.values.Vocabulary;
import org.hubsmith.model.Assembly;
import org.hubsmith.model.HubPackage.Literals;
import org.hubsmith.model.Named;
import org.hubsmith.model.Network;
import org.hubsmith.model.Node;
import org.hubsmith.model.Removal;

/** The qualified names of the elements that a study leaves out. */
record Removals(Set<String> names) {
    static final Removals NONE = new Removals(Set.of());

    /** Reports a {@code without} that names nothing. */
    record Complaints(Faults faults, Vocabulary vocabulary) {
        void unknown(Removal removal, int index, Collection<String> known) {
            String target = removal.getTargets().get(index);
            if (Arrays.stream(target.split("\\.")).noneMatch(vocabulary.isLost())) {
                Optional<String> meant = Suggestions.closestQualified(target, known);
                String message = (removal.eContainer() instanceof Assembly
                                ? "no inherited device, cost or constraint"
                                : "nothing in the model")
                        + " has the name or kind " + Phrases.quote(target);
                faults.add(Rule.UNKNOWN_NAME, place(removal, index), message + Phrases.didYouMean(meant), meant);
            }
        }

        Place place(Removal removal, int index) {
            return vocabulary.locator().of(removal, Literals.REMOVAL__TARGETS, index);
        }
    }

    static Removals of(List<Removal> removals, Layout layout, Complaints complaints) {
        if (removals.isEmpty()) {
            return NONE;
        }
        Map<String, EObject> elements = elements(layout);
        Set<String> names = new HashSet<>();
        for (Removal removal : removals) {
            for (int i = 0; i < removal.getTargets().size(); i++) {
                String target = removal.getTargets().get(i);
                List<String> found = elements.containsKey(target)
                        ? List.of(target)
                        : elements.keySet().stream()
                                .filter(name -> kind(elements.get(name)).equals(target))
                                .toList();
                if (found.isEmpty()) {
                    Stream<String> kinds =
                            elements.values().stream().map(Removals::kind).distinct();
                    complaints.unknown(
                            removal,
                            i,
                            Stream.concat(elements.keySet().stream(), kinds).toList());
                } else if (elements.get(found.get(0)) instanceof Node
                        || elements.get(found.get(0)) instanceof Network) {
                    String message = "a " + kind(elements.get(found.get(0)))
                            + " cannot be left out; leave out its branches, supplies or devices";
                    complaints.faults().add(Rule.REMOVAL, complaints.place(removal, i), message, Optional.empty());
                } else {
                    names.addAll(found);
                }
            }
        }
        return new Removals(Set.copyOf(names));
    }

    static String kind(EObject element) {
        return Forms.keyword(element.eClass());
    }

    private static Map<String, EObject> elements(Layout layout) {
        Map<String, EObject> elements = new LinkedHashMap<>();
        layout.hubs().forEach(hub -> elements.put(hub.name(), hub.assembly()));
        layout.devices().forEach(device -> elements.put(device.name(), device.device()));
        layout.partNames().forEach((part, name) -> elements.put(name, part));
        Stream.<List<? extends Named>>of(layout.reserves(), layout.networks())
                .flatMap(List::stream)
                .forEach(named -> elements.put(named.getName(), named));
        layout.algebra(Named.class).forEach(plan -> elements.put(plan.name(), plan.declared()));
        return elements;
    }

    boolean keeps(String name) {
        return !names.contains(name);
    }

    boolean keeps(DevicePlan device) {
        return keeps(device.name())
                && device.hub().stream().allMatch(hub -> keeps(hub.name()))
                && device.linkedHubs().stream().allMatch(this::keeps);
    }

    boolean keeps(OwnPlan<?> plan) {
        return keeps(plan.name()) && plan.hub().stream().allMatch(hub -> keeps(hub.name()));
    }
}
