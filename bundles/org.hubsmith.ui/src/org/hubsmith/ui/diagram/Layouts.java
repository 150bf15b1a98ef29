package org.hubsmith.ui.diagram;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.FixedAlignment;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.core.util.ElkUtil;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.hubsmith.lang.ide.answers.Diagram;

/** Lays a diagram out in layers with ELK, so that energy runs from the supplies at the top to the hubs below. */
public final class Layouts {
    static {
        LayoutMetaDataService.getInstance().registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
    }

    private Layouts() {}

    static boolean isBranch(Diagram.Edge edge) {
        return !edge.keyword().equals("at") && !edge.keyword().equals("trade");
    }

    static boolean isSource(Diagram.Vertex vertex) {
        return vertex.keyword().equals("supply") || vertex.keyword().equals("market");
    }

    /** Empty if it is cancelled. {@code widths} gives the width of a label. It leaves room for a run's readings. */
    public static Optional<Picture> of(
            Diagram diagram, ToIntFunction<String> widths, Readings readings, IProgressMonitor monitor) {
        Map<String, List<Diagram.Vertex>> devices = new HashMap<>();
        diagram.vertices().stream()
                .filter(vertex -> vertex.keyword().equals("hub"))
                .forEach(hub -> devices.put(hub.id(), new ArrayList<>()));
        List<Diagram.Vertex> boxed = new ArrayList<>();
        for (Diagram.Vertex vertex : diagram.vertices()) {
            if (!vertex.keyword().equals("network")) {
                vertex.parent().map(devices::get).orElse(boxed).add(vertex);
            }
        }
        ElkNode graph = newGraph(boxed.size(), readings.steps() > 0);
        Map<String, ElkNode> nodes = new HashMap<>();
        for (Diagram.Vertex vertex : boxed) {
            nodes.put(vertex.id(), newNode(graph, vertex, devices.get(vertex.id()), widths, readings));
        }
        Map<String, Integer> depths = depths(diagram);
        List<ElkEdge> edges = new ArrayList<>();
        List<String> names = resultNames(diagram, devices.keySet());
        for (Diagram.Edge edge : diagram.edges()) {
            ElkNode from = nodes.get(edge.from());
            ElkNode to = nodes.get(edge.to());
            boolean down = depths.getOrDefault(edge.from(), Integer.MAX_VALUE)
                    <= depths.getOrDefault(edge.to(), Integer.MAX_VALUE);
            edges.add(down ? ElkGraphUtil.createSimpleEdge(from, to) : ElkGraphUtil.createSimpleEdge(to, from));
        }
        new LayeredLayoutProvider().layout(graph, new BasicProgressMonitor() {
            @Override
            public boolean isCanceled() {
                return monitor.isCanceled();
            }
        });
        if (monitor.isCanceled()) {
            return Optional.empty();
        }
        return Optional.of(new Picture(
                boxed.stream()
                        .map(vertex -> new Picture.Box(
                                vertex, bounds(nodes.get(vertex.id())), devices.getOrDefault(vertex.id(), List.of())))
                        .toList(),
                IntStream.range(0, edges.size())
                        .mapToObj(i -> new Picture.Wire(
                                diagram.edges().get(i),
                                names.get(i),
                                points(edges.get(i)),
                                edges.get(i)
                                        .getSources()
                                        .contains(
                                                nodes.get(diagram.edges().get(i).from()))))
                        .toList(),
                (int) Math.ceil(graph.getWidth()),
                (int) Math.ceil(graph.getHeight())));
    }

    /** Of each edge, as the manual's page on results gives them. */
    private static List<String> resultNames(Diagram diagram, Set<String> hubs) {
        Map<String, Integer> counts = new HashMap<>();
        List<String> names = new ArrayList<>();
        for (Diagram.Edge edge : diagram.edges()) {
            if (!isBranch(edge)) {
                names.add(hubs.contains(edge.from()) ? edge.from() + "." + edge.carrier() : "");
                continue;
            }
            String network = edge.from().substring(0, edge.from().indexOf('.') + 1);
            String name = edge.label().isEmpty()
                    ? edge.from() + "-" + edge.to().substring(network.length())
                    : network + edge.label();
            int count = counts.merge(name, 1, Integer::sum);
            names.add(count == 1 ? name : name + "#" + count);
        }
        return names;
    }

    private static ElkNode newGraph(int size, boolean withFlows) {
        ElkNode graph = ElkGraphUtil.createGraph();
        graph.setProperty(LayeredOptions.DIRECTION, Direction.DOWN);
        graph.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.ORTHOGONAL);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE, withFlows ? 30.0 : 14.0);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, size < 10 || withFlows ? 36.0 : 14.0);
        graph.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, withFlows ? 20.0 : 7.0);
        graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE_BETWEEN_LAYERS, 6.0);
        graph.setProperty(LayeredOptions.NODE_PLACEMENT_BK_FIXED_ALIGNMENT, FixedAlignment.BALANCED);
        if (size > 300) {
            graph.setProperty(LayeredOptions.THOROUGHNESS, 1);
        }
        return graph;
    }

    /** {@code devices} is null for all but a hub. */
    private static ElkNode newNode(
            ElkNode graph,
            Diagram.Vertex vertex,
            List<Diagram.Vertex> devices,
            ToIntFunction<String> widths,
            Readings readings) {
        // The reading of another step may be a few digits longer.
        ToIntFunction<Diagram.Vertex> room =
                part -> readings.of(part).isEmpty() ? 0 : widths.applyAsInt("  0.00" + readings.of(part));
        ElkNode node = ElkGraphUtil.createNode(graph);
        int label = widths.applyAsInt(vertex.label());
        if (devices == null) {
            node.setDimensions(label + room.applyAsInt(vertex) + 2 * Picture.PADDING, Picture.ROW + 2);
        } else {
            int rows = devices.stream()
                    .mapToInt(device -> widths.applyAsInt(Painter.rowText(device)) + room.applyAsInt(device))
                    .max()
                    .orElse(0);
            node.setDimensions(
                    Math.max(label * 1.2, rows + (vertex.carriers().size() + 0.5) * Picture.RAIL) + 2 * Picture.PADDING,
                    Picture.HEADER + devices.size() * Picture.ROW + 4);
        }
        return node;
    }

    /** How many branches lie between each source or node and the start of its network. Devices have no depth. */
    private static Map<String, Integer> depths(Diagram diagram) {
        Set<String> sources = diagram.vertices().stream()
                .filter(Layouts::isSource)
                .map(Diagram.Vertex::id)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        Map<String, List<String>> next = new HashMap<>();
        for (Diagram.Edge edge : diagram.edges()) {
            if (isBranch(edge) || sources.contains(edge.from())) {
                next.computeIfAbsent(edge.from(), id -> new ArrayList<>()).add(edge.to());
                next.computeIfAbsent(edge.to(), id -> new ArrayList<>()).add(edge.from());
            }
        }
        Map<String, Integer> depths = new HashMap<>();
        spread(sources, next, depths);
        for (Diagram.Vertex vertex : diagram.vertices()) {
            if (vertex.keyword().equals("node") && !depths.containsKey(vertex.id())) {
                spread(Set.of(vertex.id()), next, depths);
            }
        }
        return depths;
    }

    private static void spread(Set<String> starts, Map<String, List<String>> next, Map<String, Integer> depths) {
        starts.forEach(start -> depths.put(start, 0));
        Deque<String> queue = new ArrayDeque<>(starts);
        while (!queue.isEmpty()) {
            String id = queue.poll();
            for (String neighbour : next.getOrDefault(id, List.of())) {
                if (depths.putIfAbsent(neighbour, depths.get(id) + 1) == null) {
                    queue.add(neighbour);
                }
            }
        }
    }

    private static Rectangle bounds(ElkNode node) {
        return new Rectangle((int) node.getX(), (int) node.getY(), (int) node.getWidth(), (int) node.getHeight());
    }

    private static List<Point> points(ElkEdge edge) {
        return edge.getSections().stream()
                .flatMap(section -> ElkUtil.createVectorChain(section).stream())
                .map(point -> new Point((int) point.x, (int) point.y))
                .toList();
    }
}
