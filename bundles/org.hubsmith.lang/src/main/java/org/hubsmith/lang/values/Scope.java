package org.hubsmith.lang.values;

import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import org.hubsmith.system.ResultName;

/**
 * The names that an expression sees beside those at the top level.
 *
 * @param hub the hub for which it is evaluated, or the empty text
 * @param locals that hub's own named values
 * @param results present in a constraint, a cost and an objective
 */
public record Scope(String hub, Map<String, Binding> locals, Optional<Results> results) {
    public static final Scope TOP = new Scope("", Map.of(), Optional.empty());

    public Scope with(Results visible) {
        return new Scope(hub, locals, Optional.of(visible));
    }

    Scope withoutResults() {
        return new Scope(hub, locals, Optional.empty());
    }

    /** What a name of this hub is called outside it. */
    public String qualified(String name) {
        return hub.isEmpty() ? name : hub + "." + name;
    }

    /** The results that a constraint may name. */
    public interface Results {
        Optional<ResultName> find(String name);

        Collection<String> names();

        /** Whether it belongs to something that the study leaves out, and so is zero. */
        boolean isRemoved(String name);
    }
}
