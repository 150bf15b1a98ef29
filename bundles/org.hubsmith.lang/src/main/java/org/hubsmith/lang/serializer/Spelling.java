package org.hubsmith.lang.serializer;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.hubsmith.lang.source.Topology;
import org.hubsmith.lang.syntax.TerminalValues;
import org.hubsmith.model.Named;
import org.hubsmith.model.Network;
import org.hubsmith.model.Node;

/** How single values are written. */
final class Spelling {
    private Spelling() {}

    /** With as few digits as give the same number again. */
    static String number(double value) {
        if (!Double.isFinite(value)) {
            throw new UnwritableModel(value + " is no number of the language");
        }
        BigDecimal digits = BigDecimal.valueOf(value).stripTrailingZeros();
        return Math.abs(digits.precision() - digits.scale()) < 12
                ? digits.toPlainString()
                : digits.toString().replace("E+", "e").replace('E', 'e');
    }

    static String word(Object value, String rule) {
        return new TerminalValues().toString(value, rule);
    }

    /** A node goes by its bare name within its own network. */
    static String reference(EObject owner, EReference reference, int index, EObject target) {
        if (target.eIsProxy()) {
            return source(owner, reference, index)
                    .map(node -> NodeModelUtils.getTokenText(node).replace(" ", ""))
                    .orElseThrow(() -> new UnwritableModel("its '" + reference.getName() + "' cannot be resolved"));
        }
        return target instanceof Node node
                        && node.eContainer() != null
                        && node.eContainer() != EcoreUtil2.getContainerOfType(owner, Network.class)
                ? Topology.name(node)
                : String.valueOf(((Named) target).getName());
    }

    static Optional<INode> source(EObject owner, EStructuralFeature feature, int index) {
        List<INode> nodes = NodeModelUtils.findNodesForFeature(owner, feature);
        return index < nodes.size() ? Optional.of(nodes.get(index)) : Optional.empty();
    }
}
