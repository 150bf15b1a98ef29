package org.hubsmith.runtime.problem;

import org.hubsmith.runtime.data.Element;

/** What a variable or a row stands for; {@code step} counts from 0. */
public record Label(Family family, Element element, int step) {
    /** The step of what concerns the whole horizon. */
    public static final int HORIZON = -1;

    /** For what the solution method adds. */
    public static final Label AUXILIARY = new Label(new Family("auxiliary", "", Level.LEADER), Element.SYSTEM, HORIZON);
}
