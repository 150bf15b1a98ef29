package org.hubsmith.lang.serializer;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** The comments of the text that a model was read from. Each is handed out once, by the statement that it stood at. */
final class Comments {
    private final NavigableMap<Integer, List<String>> byLine = new TreeMap<>();
    private final NavigableSet<Integer> codeLines = new TreeSet<>();
    private final Optional<INode> root;

    Comments(EObject element) {
        Optional<INode> own = Optional.ofNullable(NodeModelUtils.getNode(element));
        root = own.map(INode::getRootNode);
        for (ILeafNode leaf : own.map(INode::getLeafNodes).orElse(List.of())) {
            if (!leaf.isHidden()) {
                codeLines.add(leaf.getStartLine());
            } else if (leaf.getText().startsWith("/")) {
                byLine.computeIfAbsent(leaf.getStartLine(), line -> new ArrayList<>())
                        .add(leaf.getText().strip());
            }
        }
    }

    /** Those on lines of their own, just above it. */
    List<String> before(Optional<INode> statement) {
        return own(statement)
                .map(node -> take(afterCode(codeLines.lower(node.getStartLine())), node.getStartLine() - 1))
                .orElse(List.of());
    }

    /** Those that are left on its own lines. */
    List<String> within(Optional<INode> statement) {
        return own(statement)
                .map(node -> take(node.getStartLine(), node.getEndLine()))
                .orElse(List.of());
    }

    List<String> atTheEnd() {
        return take(afterCode(codeLines.floor(Integer.MAX_VALUE)), Integer.MAX_VALUE);
    }

    /** A statement may have been moved here from another file. */
    private Optional<INode> own(Optional<INode> statement) {
        return statement.filter(node -> !byLine.isEmpty() && root.equals(Optional.of(node.getRootNode())));
    }

    private static int afterCode(Integer line) {
        return line == null ? 0 : line + 1;
    }

    private List<String> take(int first, int last) {
        if (first > last) {
            return List.of();
        }
        Map<Integer, List<String>> lines = byLine.subMap(first, true, last, true);
        List<String> comments = lines.values().stream().flatMap(List::stream).toList();
        lines.clear();
        return comments;
    }
}
