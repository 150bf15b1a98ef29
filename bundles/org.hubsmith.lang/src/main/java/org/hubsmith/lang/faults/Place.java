package org.hubsmith.lang.faults;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.hubsmith.system.Position;

/**
 * A stretch of a source file, and the part of the model that it holds.
 *
 * @param offset of its first character in the file's text; 0 where there is no such text
 * @param element what it shows, or the file's model
 * @param slot present if the stretch is exactly one value of a feature
 */
public record Place(Position position, int offset, int length, EObject element, Optional<Slot> slot) {
    /** {@code index} is 0 for a feature that has one value. */
    public record Slot(EObject owner, EStructuralFeature feature, int index) {}
}
