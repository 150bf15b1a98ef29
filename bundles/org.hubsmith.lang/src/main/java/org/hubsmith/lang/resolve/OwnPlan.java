package org.hubsmith.lang.resolve;

import java.util.Optional;
import org.hubsmith.lang.values.Scope;
import org.hubsmith.model.Named;

/** A variable, a cost or a constraint in its place. One of a template has a plan for each hub that takes it. */
record OwnPlan<T extends Named>(T declared, Optional<HubPlan> hub) {
    String name() {
        return scope().qualified(declared.getName());
    }

    Scope scope() {
        return hub.map(HubPlan::scope).orElse(Scope.TOP);
    }
}
