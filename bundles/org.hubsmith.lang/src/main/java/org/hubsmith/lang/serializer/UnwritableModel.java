package org.hubsmith.lang.serializer;

/** A model holds something that no text of the language can say. */
public final class UnwritableModel extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    UnwritableModel(String reason) {
        super("the model cannot be written as .hub text: " + reason);
    }
}
