package org.hubsmith.lang.source;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.XtextResource;
import org.hubsmith.lang.faults.Place;
import org.hubsmith.lang.faults.Place.Slot;
import org.hubsmith.model.Expression;
import org.hubsmith.model.HubPackage.Literals;
import org.hubsmith.model.Model;
import org.hubsmith.model.Named;
import org.hubsmith.system.Position;

/** Finds where elements stand in their files. Safe to call from several threads. */
public final class Locator {
    private final Map<EObject, Place> byElement = new ConcurrentHashMap<>();
    private final Map<Position, Place> byPosition = new ConcurrentHashMap<>();
    private final Map<Resource, int[]> lineStarts = new HashMap<>();
    private final Map<Object, Position> withoutText = new HashMap<>();
    private final Function<Resource, String> fileNames;

    public Locator(Function<Resource, String> fileNames) {
        this.fileNames = fileNames;
    }

    /** A value's whole text, or a declaration's name or else its first line. */
    public Place of(EObject element) {
        Place place = byElement.computeIfAbsent(element, this::locate);
        byPosition.putIfAbsent(place.position(), place);
        return place;
    }

    public Position position(EObject element) {
        return of(element).position();
    }

    /** The place of a position that this locator gave. */
    public Place at(Position position) {
        return Objects.requireNonNull(byPosition.get(position));
    }

    /** The text of one value of a feature. */
    public synchronized Place of(EObject element, EStructuralFeature feature, int index) {
        List<INode> nodes = NodeModelUtils.findNodesForFeature(element, feature);
        Optional<Slot> slot = Optional.of(new Slot(element, feature, index));
        if (index < nodes.size() && hasText(element)) {
            return span(element, nodes.get(index).getOffset(), nodes.get(index).getLength(), slot);
        }
        return hasText(element) && feature != Literals.NAMED__NAME ? locate(element) : textless(element, slot);
    }

    public Place of(EObject element, EStructuralFeature feature) {
        return of(element, feature, 0);
    }

    /** The position of a feature's value, for an origin. */
    public Position position(EObject element, EStructuralFeature feature) {
        Place place = of(element, feature);
        byPosition.putIfAbsent(place.position(), place);
        return place.position();
    }

    /** Any stretch of a file's text, with the innermost element that holds its start. */
    public synchronized Place span(Model model, int offset, int length) {
        INode leaf = NodeModelUtils.findLeafNodeAtOffset(
                ((XtextResource) model.eResource()).getParseResult().getRootNode(), offset);
        EObject element = leaf == null ? null : NodeModelUtils.findActualSemanticObjectFor(leaf);
        return span(
                element == null || element.eResource() != model.eResource() ? model : element,
                offset,
                length,
                Optional.empty());
    }

    private Place span(EObject element, int offset, int length, Optional<Slot> slot) {
        int[] starts = lineStarts.computeIfAbsent(element.eResource(), Locator::findLineStarts);
        int found = Arrays.binarySearch(starts, offset);
        int line = found >= 0 ? found : -found - 2;
        Position position = new Position(fileNames.apply(element.eResource()), line + 1, offset - starts[line] + 1);
        return new Place(position, offset, length, element, slot);
    }

    private synchronized Place locate(EObject element) {
        if (element instanceof Named named && named.getName() != null) {
            return of(element, Literals.NAMED__NAME);
        }
        Optional<Slot> slot =
                Optional.of(element).filter(Expression.class::isInstance).map(Locator::slotOf);
        if (!hasText(element)) {
            return textless(element, slot);
        }
        if (element instanceof Model) {
            return span(element, 0, 0, slot);
        }
        INode node = NodeModelUtils.findActualNodeFor(element);
        if (element instanceof Expression) {
            return span(element, node.getOffset(), node.getLength(), slot);
        }
        String text = node.getRootNode().getText().substring(node.getOffset(), node.getEndOffset());
        return span(
                element,
                node.getOffset(),
                text.split("[{\r\n]", 2)[0].stripTrailing().length(),
                slot);
    }

    /** An element that a program has made gets line 0, and a column that only tells it from the others. */
    private Place textless(EObject element, Optional<Slot> slot) {
        String file = fileNames.apply(element.eResource());
        Position position = element.eResource() instanceof XmiFile xmi
                ? xmi.position(element, file)
                : withoutText.computeIfAbsent(
                        slot.isPresent() ? slot.get() : element, key -> new Position(file, 0, withoutText.size()));
        return new Place(position, 0, 0, element, slot);
    }

    /** Not if a program has made it, or moved it here from another file. */
    private static boolean hasText(EObject element) {
        INode node = NodeModelUtils.getNode(element);
        return node != null
                && element.eResource() instanceof XtextResource file
                && file.getParseResult() != null
                && file.getParseResult().getRootNode() == node.getRootNode();
    }

    private static Slot slotOf(EObject value) {
        EStructuralFeature feature = value.eContainingFeature();
        int index = value.eContainer().eGet(feature) instanceof List<?> values ? values.indexOf(value) : 0;
        return new Slot(value.eContainer(), feature, index);
    }

    private static int[] findLineStarts(Resource resource) {
        String text = ((XtextResource) resource).getParseResult().getRootNode().getText();
        return IntStream.rangeClosed(0, text.length())
                .filter(i ->
                        i == 0 || text.charAt(i - 1) == '\n' || text.charAt(i - 1) == '\r' && !text.startsWith("\n", i))
                .toArray();
    }
}
