package org.hubsmith.lang.values;

import java.util.Optional;
import org.hubsmith.model.Decision;
import org.hubsmith.model.Symbol;
import org.hubsmith.model.Variable;

/**
 * What a name stands for.
 *
 * @param symbol the declaration or the overriding {@code let}
 * @param fixed a sweep's value, in place of the symbol's own
 * @param overridden what the name meant before, which is also what it means within the override
 * @param declared the value of the top-level declaration that it overrides, whose kind and dimension it must keep
 */
public record Binding(Symbol symbol, Optional<Value> fixed, Optional<Binding> overridden, Optional<Value> declared) {
    public static Binding of(Symbol symbol, Optional<Binding> overridden) {
        return new Binding(symbol, Optional.empty(), overridden, Optional.empty());
    }

    public String name() {
        return symbol.getName();
    }

    /** Whether it is a decision or a variable, or a value that fixes one. */
    boolean isChoice() {
        return symbol instanceof Decision
                || symbol instanceof Variable
                || overridden.filter(Binding::isChoice).isPresent();
    }

    @Override
    public boolean equals(Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(this);
    }
}
