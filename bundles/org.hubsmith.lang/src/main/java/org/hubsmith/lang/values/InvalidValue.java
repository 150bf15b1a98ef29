package org.hubsmith.lang.values;

import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.hubsmith.lang.faults.Faults;
import org.hubsmith.lang.faults.Rule;

/** An expression breaks a rule. Without a rule, it merely uses a value whose fault has been reported. */
public final class InvalidValue extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Optional<Rule> rule;
    private final transient Optional<EObject> culprit;

    private InvalidValue(Optional<Rule> rule, Optional<EObject> culprit, String message) {
        super(message, null, false, false);
        this.rule = rule;
        this.culprit = culprit;
    }

    public InvalidValue(Rule rule, String message) {
        this(Optional.of(rule), Optional.empty(), message);
    }

    public InvalidValue(Rule rule, EObject culprit, String message) {
        this(Optional.of(rule), Optional.of(culprit), message);
    }

    public static InvalidValue reported() {
        return new InvalidValue(Optional.empty(), Optional.empty(), "already reported");
    }

    /** The computation's result, or empty once its fault is reported. */
    public static <T> Optional<T> guard(Faults faults, EObject around, Supplier<T> computation) {
        try {
            return Optional.of(computation.get());
        } catch (InvalidValue invalid) {
            invalid.report(faults, around);
            return Optional.empty();
        }
    }

    /** Reports it at its culprit, or else at {@code around}. */
    public void report(Faults faults, EObject around) {
        rule.ifPresent(broken -> faults.add(broken, culprit.orElse(around), getMessage()));
    }
}
