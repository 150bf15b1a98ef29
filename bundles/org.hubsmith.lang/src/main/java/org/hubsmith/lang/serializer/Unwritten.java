package org.hubsmith.lang.serializer;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.InternalEList;

/** The values of one object that are still to be written. */
final class Unwritten {
    private final EObject element;
    private final Map<EStructuralFeature, Integer> taken = new HashMap<>();
    private int count;

    Unwritten(EObject element) {
        this.element = element;
    }

    EObject element() {
        return element;
    }

    /** How many values have been written. */
    int count() {
        return count;
    }

    int index(EStructuralFeature feature) {
        return taken.getOrDefault(feature, 0);
    }

    /** A reference is not resolved, so that a name from an imported file needs no access to that file. */
    Optional<Object> next(EStructuralFeature feature) {
        int index = index(feature);
        if (feature.isMany()) {
            List<?> values = ((InternalEList<?>) element.eGet(feature, false)).basicList();
            return index < values.size() ? Optional.of(values.get(index)) : Optional.empty();
        }
        return index == 0 && (element.eIsSet(feature) || alwaysHasValue(feature))
                ? Optional.ofNullable(element.eGet(feature, false))
                : Optional.empty();
    }

    void take(EStructuralFeature feature) {
        taken.merge(feature, 1, Integer::sum);
        count++;
    }

    boolean isEmpty() {
        return element.eClass().getEAllStructuralFeatures().stream()
                .noneMatch(feature -> element.eIsSet(feature) && next(feature).isPresent());
    }

    Unwritten copy() {
        Unwritten copy = new Unwritten(element);
        copy.resetTo(this);
        return copy;
    }

    void resetTo(Unwritten other) {
        taken.clear();
        taken.putAll(other.taken);
        count = other.count;
    }

    /** To EMF the number 0 and the operator + are not set, since they are defaults. */
    private static boolean alwaysHasValue(EStructuralFeature feature) {
        return feature instanceof EAttribute
                && !feature.isUnsettable()
                && feature.getEType() != EcorePackage.Literals.EBOOLEAN;
    }
}
