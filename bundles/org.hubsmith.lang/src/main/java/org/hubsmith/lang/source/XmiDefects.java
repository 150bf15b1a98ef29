package org.hubsmith.lang.source;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.hubsmith.lang.syntax.Words;
import org.hubsmith.model.Branch;
import org.hubsmith.model.Damaged;
import org.hubsmith.model.Device;
import org.hubsmith.model.Named;
import org.hubsmith.model.Node;
import org.hubsmith.model.NumberLiteral;
import org.hubsmith.model.Shunt;
import org.hubsmith.model.Supply;

/** Finds in XMI, or in objects that a program has made, what the grammar rules out in text. */
public final class XmiDefects {
    private XmiDefects() {}

    static Optional<String> of(EObject element) {
        if (element.eIsProxy()) {
            return Optional.of("lies in another file");
        }
        return ofOwnValues(element).or(() -> ofReferences(element));
    }

    /** What is wrong with it, whatever it refers to. */
    public static Optional<String> ofOwnValues(EObject element) {
        if (element instanceof Damaged || element instanceof NumberLiteral number && Double.isNaN(number.getValue())) {
            return Optional.of("is not a value");
        }
        if (element instanceof Named named && !isWellNamed(named)) {
            return Optional.of("needs a name made of letters, digits and '_'");
        }
        if (element instanceof Device link
                && !Topology.ends(link).isEmpty()
                && (link.eContainer() instanceof Named || !link.getNodes().isEmpty())) {
            return Optional.of("must stand at the top level, and at no node");
        }
        for (EStructuralFeature feature : element.eClass().getEAllStructuralFeatures()) {
            if (feature.isRequired() && !element.eIsSet(feature)) {
                return Optional.of("lacks its '" + feature.getName() + "'");
            }
        }
        return Optional.empty();
    }

    private static Optional<String> ofReferences(EObject element) {
        for (EReference reference : element.eClass().getEAllReferences()) {
            if (!reference.isContainment()
                    && !targets(element, reference).stream().allMatch(target -> fits(element, reference, target))) {
                return Optional.of("has a '" + reference.getName() + "' that it cannot refer to");
            }
        }
        return Optional.empty();
    }

    private static boolean isWellNamed(Named named) {
        if (named.getName() == null) {
            return named instanceof Branch || named instanceof Supply || named instanceof Shunt;
        }
        return Words.isName(named.getName());
    }

    private static List<?> targets(EObject element, EReference reference) {
        Object value = element.eGet(reference, false);
        if (value instanceof org.eclipse.emf.ecore.util.InternalEList<?> list) {
            return list.basicList();
        }
        return value == null ? List.of() : List.of(value);
    }

    private static boolean fits(EObject element, EReference reference, Object target) {
        boolean ownNetworkOnly = target instanceof Node && !reference.isMany();
        return target instanceof EObject other
                && !other.eIsProxy()
                && other.eResource() == element.eResource()
                && (!ownNetworkOnly || other.eContainer() == element.eContainer());
    }
}
