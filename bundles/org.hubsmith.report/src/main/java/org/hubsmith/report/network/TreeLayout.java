package org.hubsmith.report.network;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hubsmith.system.network.Branch;
import org.hubsmith.system.network.Network;
import org.hubsmith.system.network.Node;

/**
 * Lays a network out like a one-line diagram. A node's column is its distance from a supply. The longest path runs
 * straight on, and each side branch takes a row of its own.
 */
public final class TreeLayout {
    private final Map<String, Integer> indices = new HashMap<>();
    private final int[] columns;
    private final int[] rows;

    public TreeLayout(Network network) {
        int count = network.nodes().size();
        network.nodes().forEach(node -> indices.put(node.name(), indices.size()));
        List<List<Integer>> neighbours = lists(count);
        for (Branch branch : network.branches()) {
            neighbours.get(indexOf(branch.from())).add(indexOf(branch.to()));
            neighbours.get(indexOf(branch.to())).add(indexOf(branch.from()));
        }
        columns = new int[count];
        rows = new int[count];
        Arrays.fill(columns, -1);
        int freeRow = 0;
        IntStream supplied = network.supplies().stream().mapToInt(supply -> indexOf(supply.node()));
        List<List<Integer>> children = lists(count);
        for (int root : IntStream.concat(supplied, IntStream.range(0, count)).toArray()) {
            if (columns[root] < 0) {
                span(root, neighbours, children);
                freeRow = place(root, children, freeRow);
            }
        }
    }

    public int indexOf(String node) {
        return indices.get(node);
    }

    public int column(Node node) {
        return columns[indexOf(node.name())];
    }

    public int row(Node node) {
        return rows[indexOf(node.name())];
    }

    /** Finds a tree by breadth-first search, and sorts each node's children with the one that leads farthest first. */
    private void span(int root, List<List<Integer>> neighbours, List<List<Integer>> children) {
        List<Integer> order = new ArrayList<>(List.of(root));
        columns[root] = 0;
        for (int next = 0; next < order.size(); next++) {
            int node = order.get(next);
            for (int neighbour : neighbours.get(node)) {
                if (columns[neighbour] < 0) {
                    columns[neighbour] = columns[node] + 1;
                    children.get(node).add(neighbour);
                    order.add(neighbour);
                }
            }
        }
        Map<Integer, Integer> farthest = new HashMap<>();
        for (int position = order.size() - 1; position >= 0; position--) {
            int node = order.get(position);
            List<Integer> own = children.get(node);
            own.sort(Comparator.comparingInt(child -> -farthest.get(child)));
            farthest.put(node, own.isEmpty() ? columns[node] : farthest.get(own.get(0)));
        }
    }

    /** Gives the first row that is still free. */
    private int place(int root, List<List<Integer>> children, int firstRow) {
        int row = firstRow;
        Deque<Integer> open = new ArrayDeque<>(List.of(root));
        while (!open.isEmpty()) {
            int node = open.pop();
            List<Integer> own = children.get(node);
            rows[node] = row;
            row += own.isEmpty() ? 1 : 0;
            for (int child = own.size() - 1; child >= 0; child--) {
                open.push(own.get(child));
            }
        }
        return row;
    }

    private static List<List<Integer>> lists(int count) {
        return Stream.<List<Integer>>generate(ArrayList::new).limit(count).toList();
    }
}
