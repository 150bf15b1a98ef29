package org.hubsmith.runtime.interior;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hubsmith.sparse.Ints;
import org.hubsmith.sparse.MinimumDegree;

/** The pattern of a sparse matrix's factors, as groups of columns that are quicker to treat as dense than apart. */
final class Supernodes {
    /** Rough costs in nanoseconds: of a dense product, of keeping and solving with an entry, of scattering one. */
    private static final double PRODUCT = 0.25;

    private static final double ENTRY = 5;
    private static final double SCATTER = 1.5;
    private static final double GROUP = 60;

    private final int inner;

    /** For each column in minimum-degree order, the rows below it. */
    private final int[][] below;

    private final Ints[] children;
    private final int[] widths;

    /** The parent whose group a column has joined, or the column itself. */
    private final int[] joined;

    private final int[] positions;
    private final List<Group> groups = new ArrayList<>();

    /** {@code width} columns from position {@code start}; its rows descend, and so end with those columns. */
    record Group(int start, int width, int[] rows) {}

    /** Nodes from {@code inner} on are the border, which is the last group. */
    Supernodes(Ints[] graph, int inner) {
        this.inner = inner;
        below = new int[inner][];
        children = new Ints[inner];
        Arrays.setAll(children, column -> new Ints());
        widths = new int[inner];
        joined = IntStream.range(0, inner).toArray();
        int[] ordered = MinimumDegree.positions(graph, inner);
        findPatterns(graph, ordered);
        IntStream.range(0, inner).forEach(this::joinChildren);
        int[] renumbered = renumber(graph.length);
        positions = Arrays.stream(ordered).map(column -> renumbered[column]).toArray();
    }

    /** Each node's place in the order of elimination. */
    int[] positions() {
        return positions;
    }

    List<Group> groups() {
        return groups;
    }

    private void findPatterns(Ints[] graph, int[] ordered) {
        int[] nodes = new int[graph.length];
        IntStream.range(0, graph.length).forEach(node -> nodes[ordered[node]] = node);
        int[] marks = new int[graph.length];
        int[] rows = new int[graph.length];
        for (int column = 0; column < inner; column++) {
            Ints neighbours = graph[nodes[column]];
            int count = 0;
            int parent = inner;
            for (int source = -1; source < children[column].size(); source++) {
                int[] inherited = source < 0 ? null : below[children[column].get(source)];
                for (int i = 0; i < (source < 0 ? neighbours.size() : inherited.length); i++) {
                    int row = source < 0 ? ordered[neighbours.get(i)] : inherited[i];
                    if (row > column && marks[row] != column + 1) {
                        marks[row] = column + 1;
                        rows[count++] = row;
                        parent = Math.min(parent, row);
                    }
                }
            }
            below[column] = Arrays.copyOf(rows, count);
            if (parent < inner) {
                children[parent].add(column);
            }
        }
    }

    private void joinChildren(int parent) {
        widths[parent] = 1;
        long[] tallestLast = new long[children[parent].size()];
        Arrays.setAll(tallestLast, i -> (long) below[children[parent].get(i)].length << 32 | children[parent].get(i));
        Arrays.sort(tallestLast);
        for (int i = tallestLast.length - 1; i >= 0; i--) {
            int child = (int) tallestLast[i];
            double own = below[child].length;
            double grown = widths[parent] + below[parent].length;
            double waste = widths[child] * (PRODUCT * (grown * grown - own * own) / 2 + ENTRY * (grown - own));
            if (waste < SCATTER * own * own / 2 + GROUP) {
                joined[child] = parent;
                widths[parent] += widths[child];
            }
        }
    }

    /** Moves each group's columns up to its last one, and lists the groups. */
    private int[] renumber(int size) {
        int[] renumbered = IntStream.range(0, size).toArray();
        int[] free = new int[inner];
        int end = inner;
        for (int column = inner - 1; column >= 0; column--) {
            if (joined[column] == column) {
                free[column] = end;
                end -= widths[column];
            }
            joined[column] = joined[joined[column]];
            renumbered[column] = --free[joined[column]];
        }
        for (int column = 0; column < inner; column++) {
            if (joined[column] == column) {
                int[] later = below[column];
                Arrays.setAll(later, i -> renumbered[later[i]]);
                groups.add(group(free[column], widths[column], later));
            }
        }
        groups.add(group(inner, size - inner, new int[0]));
        return renumbered;
    }

    private static Group group(int start, int width, int[] later) {
        Arrays.sort(later);
        int[] rows = new int[later.length + width];
        Arrays.setAll(rows, i -> i < later.length ? later[later.length - 1 - i] : start + rows.length - 1 - i);
        return new Group(start, width, rows);
    }
}
