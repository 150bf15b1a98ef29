package org.hubsmith.engine.explain;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.hubsmith.system.Constraint;
import org.hubsmith.system.Origin;
import org.hubsmith.system.OwnVariable;
import org.hubsmith.system.Position;
import org.hubsmith.system.study.Study;

/** Finds where a study's elements and their attributes were written. */
final class Places {
    private final Study study;
    private final Map<String, Origin> origins = new HashMap<>();

    Places(Study study) {
        this.study = study;
        study.forecast().elements().forEach(element -> origins.putIfAbsent(element.name(), element.origin()));
    }

    /** The attribute's position, else the element's, else the study's. A limit such as a balance is no attribute. */
    Position of(String element, String attribute) {
        Origin origin = origins.getOrDefault(element, study.origin());
        return origin.known().contains(attribute) ? origin.positionOf(attribute) : origin.position();
    }

    Optional<Origin.Written> written(String element, String attribute) {
        return Optional.ofNullable(origins.get(element))
                .map(origin -> origin.attributes().get(attribute));
    }

    /** The base unit of a user's constraint or variable, which the solver does not know. */
    Optional<String> ownUnit(String name) {
        return study.forecast().constraints().stream()
                .filter(constraint -> constraint.name().equals(name))
                .map(Constraint::unit)
                .findFirst()
                .or(() -> study.forecast().own().variables().stream()
                        .filter(variable -> variable.name().equals(name))
                        .map(OwnVariable::unit)
                        .findFirst());
    }

    /** Whether an element is a user's constraint that holds once, and so in no step. */
    boolean holdsOnce(String name) {
        return study.forecast().constraints().stream()
                .filter(constraint -> constraint.name().equals(name))
                .anyMatch(constraint -> !constraint.left().isPerStep());
    }

    /** How the demand that a balance has to meet was written: preferably by a load at that hub or node. */
    Optional<Origin.Written> demand(String element, String balance) {
        return study.forecast().devices().stream()
                .filter(device -> device.ports().stream()
                        .anyMatch(port -> port.isDemand() && balance.equals(port.carrier() + " balance")))
                .max(Comparator.comparing(load -> load.site().hub().equals(Optional.of(element))
                        || load.site().nodes().containsValue(element)))
                .flatMap(load -> written(load.name(), "demand"));
    }
}
