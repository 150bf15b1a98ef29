package org.hubsmith.lang.ide.names;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.hubsmith.lang.ide.answers.Location;
import org.hubsmith.lang.ide.answers.Span;
import org.hubsmith.lang.ide.model.CheckedModel;
import org.hubsmith.lang.source.ModelFiles;
import org.hubsmith.lang.syntax.Words;
import org.hubsmith.model.Assembly;
import org.hubsmith.model.Carrier;
import org.hubsmith.model.HubPackage.Literals;
import org.hubsmith.model.Named;
import org.hubsmith.model.Network;
import org.hubsmith.model.Reference;
import org.hubsmith.model.Removal;
import org.hubsmith.model.Sweep;
import org.hubsmith.model.Symbol;

/** Collects every name of a model that means a declaration. */
public final class Mentions {
    private static final List<EStructuralFeature> CARRIER_FEATURES = List.of(
            Literals.SINGLE_CARRIER__CARRIER,
            Literals.MARKET__CARRIER,
            Literals.RESERVE__CARRIER,
            Literals.CONNECTION__CARRIER,
            Literals.YIELD__CARRIER,
            Literals.INTAKE__CARRIER,
            Literals.GENERAL_CONVERTER__INPUT);

    private final CheckedModel model;
    private final Meanings meanings;
    private final List<Mention> found = new ArrayList<>();

    private Mentions(CheckedModel model) {
        this.model = model;
        meanings = new Meanings(model);
    }

    /** Of several mentions at one place, the first is the one to go to. */
    public static List<Mention> of(CheckedModel model) {
        Mentions mentions = new Mentions(model);
        model.analysis()
                .ifPresent(
                        analysis -> analysis.sources().everywhere(EObject.class).forEach(mentions::visit));
        return mentions.found;
    }

    public static List<Mention> at(CheckedModel model, Path file, int offset) {
        return of(model).stream()
                .filter(mention ->
                        mention.at().file().equals(file) && mention.at().span().touches(offset))
                .toList();
    }

    private void visit(EObject element) {
        if (element instanceof Named named && named.getName() != null) {
            meanings.overridden(named).ifPresent(base -> add(named, Literals.NAMED__NAME, base));
            add(named, Literals.NAMED__NAME, named);
        }
        if (element instanceof Reference reference) {
            reference(reference);
        } else if (element instanceof Removal removal) {
            removal(removal);
        } else if (element instanceof Sweep sweep) {
            meanings.top(sweep.getSymbol(), Symbol.class)
                    .ifPresent(symbol -> add(sweep, Literals.SWEEP__SYMBOL, symbol));
        }
        for (EStructuralFeature feature : CARRIER_FEATURES) {
            if (feature.getEContainingClass().isInstance(element) && element.eGet(feature) instanceof String name) {
                meanings.top(name, Carrier.class).ifPresent(carrier -> add(element, feature, carrier));
            }
        }
        element.eClass().getEAllReferences().stream()
                .filter(reference -> !reference.isContainment() && element.eIsSet(reference))
                .forEach(reference -> links(element, reference));
    }

    private void reference(Reference reference) {
        List<Named> values = meanings.value(reference);
        values.forEach(target -> add(reference, Literals.REFERENCE__PATH, target));
        if (values.isEmpty()) {
            meanings.paths(reference).forEach(targets -> add(reference, Literals.REFERENCE__PATH, 0, targets));
        }
    }

    private void removal(Removal removal) {
        for (int i = 0; i < removal.getTargets().size(); i++) {
            String target = removal.getTargets().get(i);
            if (removal.eContainer() instanceof Assembly assembly) {
                add(removal, Literals.REMOVAL__TARGETS, i, List.of(meanings.removed(assembly, target)));
            } else {
                path(removal, Literals.REMOVAL__TARGETS, i, target);
            }
        }
    }

    private void links(EObject element, EReference reference) {
        List<?> targets = reference.isMany() ? (List<?>) element.eGet(reference) : List.of(element.eGet(reference));
        for (int i = 0; i < targets.size(); i++) {
            List<Location> words = words(element, reference, i);
            if (words.size() > 1) {
                Location network = words.get(0);
                String name = Words.canonical(network.span().of(model.texts().text(network.file())));
                meanings.top(name, Network.class).ifPresent(target -> add(network, target));
            }
            if (targets.get(i) instanceof Named target && !target.eIsProxy() && !words.isEmpty()) {
                add(words.get(words.size() - 1), target);
            }
        }
    }

    private void path(EObject element, EStructuralFeature feature, int index, String path) {
        add(element, feature, index, meanings.path(List.of(path.split("\\."))));
    }

    private void add(EObject element, EStructuralFeature feature, Named target) {
        add(element, feature, 0, List.of(Optional.of(target)));
    }

    private void add(EObject element, EStructuralFeature feature, int index, List<Optional<Named>> targets) {
        List<Location> words = words(element, feature, index);
        for (int i = 0; i < Math.min(words.size(), targets.size()); i++) {
            Location word = words.get(i);
            targets.get(i).ifPresent(target -> add(word, target));
        }
    }

    private void add(Location word, Named target) {
        found.add(new Mention(word, target, model.location(target)));
    }

    /** The parts of one value of a feature, without the dots between them. */
    private List<Location> words(EObject element, EStructuralFeature feature, int index) {
        List<INode> nodes = NodeModelUtils.findNodesForFeature(element, feature);
        List<Location> words = new ArrayList<>();
        for (ILeafNode leaf : index < nodes.size() ? nodes.get(index).getLeafNodes() : List.<ILeafNode>of()) {
            if (!leaf.isHidden() && leaf.getLength() > 0 && !leaf.getText().equals(".")) {
                Span span = new Span(leaf.getOffset(), leaf.getEndOffset());
                words.add(model.texts().location(ModelFiles.file(element.eResource()), span));
            }
        }
        return words;
    }
}
