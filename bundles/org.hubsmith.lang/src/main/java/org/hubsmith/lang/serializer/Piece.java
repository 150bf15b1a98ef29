package org.hubsmith.lang.serializer;

import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.nodemodel.INode;

/** A part of a model's text, before it is laid out in lines. */
sealed interface Piece {
    /** It is {@code joined} if no space follows it, as after a sign or a function's name. */
    record Token(String text, boolean joined) implements Piece {}

    /**
     * A declaration or an attribute.
     *
     * @param rank its place among the attributes of its block's type, or −1 for a declaration
     * @param source where it stood, if it was read from text
     */
    record Statement(List<Piece> pieces, int rank, Optional<INode> source) implements Piece {
        boolean isAttribute() {
            return rank >= 0;
        }
    }
}
