package org.hubsmith.runtime.data;

/** A row of one of the data file's tables. */
public interface Element {
    /** What belongs to no element in particular. */
    Element SYSTEM = () -> "system";

    /** The name in the model. */
    String name();

    /** Tells apart the rows of one element, such as a hub's balances of several carriers. */
    default String label() {
        return "";
    }

    /** Its place in its table. */
    default int index() {
        return 0;
    }
}
