package org.hubsmith.system.study;

import org.hubsmith.system.UncertaintySet;

/**
 * An uncertainty set whose worst case depends on the plan, and to which operation adapts.
 *
 * @param rises false if a rise can only widen what may be chosen, and so is in no worst case
 * @param falls the same for a fall
 */
public record MovingSet(UncertaintySet set, boolean rises, boolean falls) {

    public String name() {
        return set.name();
    }

    /** The result that holds its value in the worst case. */
    public String worstCaseName() {
        return name() + ".worstCase";
    }
}
