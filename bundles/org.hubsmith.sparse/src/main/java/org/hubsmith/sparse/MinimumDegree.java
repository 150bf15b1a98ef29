package org.hubsmith.sparse;

import java.util.Arrays;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Orders a sparse symmetric matrix for little fill, by approximate minimum degree on a quotient graph. Dense nodes come
 * last, and keep no list of their elements: going through that at every pivot would take quadratic time.
 */
public final class MinimumDegree {
    /** A node is dense if it has more neighbours than this many times the root of the number of nodes. */
    private static final double DENSE = 10;

    private final int inner;
    private final Ints[] neighbours;
    private final Ints[] elements;
    private final Ints[] members;
    private final int[] degrees;
    private final int[] marks;
    private final int[] outside;
    private final int[] outsideMarks;
    private final boolean[] eliminated;
    private final boolean[] dense;
    private final Ints[] denseMembers;
    private final PriorityQueue<Long> queue = new PriorityQueue<>();

    private MinimumDegree(Ints[] graph, int inner) {
        this.inner = inner;
        int size = graph.length;
        neighbours = Arrays.stream(graph).map(Ints::copy).toArray(Ints[]::new);
        elements = Stream.generate(Ints::new).limit(size).toArray(Ints[]::new);
        members = new Ints[size];
        degrees = Arrays.stream(graph).mapToInt(Ints::size).toArray();
        marks = new int[size];
        outside = new int[size];
        outsideMarks = new int[size];
        eliminated = new boolean[size];
        dense = new boolean[size];
        denseMembers = new Ints[size];
        for (int node = 0; node < size; node++) {
            dense[node] = degrees[node] > DENSE * Math.sqrt(size);
        }
    }

    /** The position of each node. Nodes from {@code inner} on are the border, which keeps its place at the end. */
    public static int[] positions(Ints[] graph, int inner) {
        MinimumDegree ordering = new MinimumDegree(graph, inner);
        int[] last =
                IntStream.range(0, inner).filter(node -> ordering.dense[node]).toArray();
        IntStream.range(0, inner).filter(node -> !ordering.dense[node]).forEach(ordering::enqueue);
        int[] positions = IntStream.range(0, graph.length).toArray();
        int position = 0;
        while (position < inner - last.length) {
            long entry = ordering.queue.remove();
            int node = (int) entry;
            if (!ordering.eliminated[node] && ordering.degrees[node] == (int) (entry >> 32)) {
                positions[node] = position++;
                ordering.eliminate(node, position);
            }
        }
        for (int node : last) {
            positions[node] = position++;
        }
        return positions;
    }

    private void enqueue(int node) {
        queue.add((long) degrees[node] << 32 | node);
    }

    /** The pivot becomes an element: the clique of all its neighbours, which absorbs the elements that held it. */
    private void eliminate(int pivot, int mark) {
        eliminated[pivot] = true;
        Ints clique = new Ints();
        collect(neighbours[pivot], clique, mark);
        for (int i = 0; i < elements[pivot].size(); i++) {
            int element = elements[pivot].get(i);
            if (members[element] != null) {
                collect(members[element], clique, mark);
                members[element] = null;
            }
        }
        for (int i = 0; i < clique.size(); i++) {
            Ints adjacent = elements[clique.get(i)];
            adjacent.retain(element -> members[element] != null);
            for (int e = 0; e < adjacent.size(); e++) {
                int element = adjacent.get(e);
                outside[element] =
                        (outsideMarks[element] == mark ? outside[element] : sizeWithoutDenseOfClique(element, mark))
                                - 1;
                outsideMarks[element] = mark;
            }
        }
        members[pivot] = clique;
        denseMembers[pivot] = new Ints();
        for (int i = 0; i < clique.size(); i++) {
            if (dense[clique.get(i)]) {
                denseMembers[pivot].add(clique.get(i));
            } else {
                update(clique.get(i), pivot, mark);
            }
        }
    }

    private int sizeWithoutDenseOfClique(int element, int mark) {
        int size = members[element].size();
        for (int i = 0; i < denseMembers[element].size(); i++) {
            size -= marks[denseMembers[element].get(i)] == mark ? 1 : 0;
        }
        return size;
    }

    private void collect(Ints nodes, Ints clique, int mark) {
        for (int i = 0; i < nodes.size(); i++) {
            int node = nodes.get(i);
            if (!eliminated[node] && marks[node] != mark) {
                marks[node] = mark;
                clique.add(node);
            }
        }
    }

    private void update(int node, int pivot, int mark) {
        if (node < inner) {
            neighbours[node].retain(other -> !eliminated[other] && marks[other] != mark);
            int degree = neighbours[node].size() + members[pivot].size() - 1;
            for (int e = 0; e < elements[node].size(); e++) {
                int element = elements[node].get(e);
                if (outside[element] == 0) {
                    members[element] = null;
                }
                degree += outside[element];
            }
            degree = Math.min(degree, degrees[node] + members[pivot].size() - 1);
            if (degree != degrees[node]) {
                degrees[node] = degree;
                enqueue(node);
            }
        }
        elements[node].add(pivot);
    }
}
