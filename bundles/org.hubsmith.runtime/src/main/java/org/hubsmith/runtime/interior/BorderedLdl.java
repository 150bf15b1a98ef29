package org.hubsmith.runtime.interior;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntPredicate;
import org.hubsmith.sparse.Ints;

/** The LDLᵀ factors of a sparse quasi-definite matrix, up to a border that is left as a dense Schur complement. */
final class BorderedLdl {
    private final int inner;
    private final int[] positions;
    private final boolean[] negative;
    private final Supernode[] supernodes;
    private final Panel schur;

    /** For each position, its stored column and that column's rows. */
    private final double[][] columns;

    private final int[][] rowsOf;
    private final double[] work;
    private final double[] dense;

    /** For each row below the panel, {@code places} tells where the rows up to it lie in that row's own column. */
    private record Supernode(int start, int[] rows, Panel panel, int[][] places) {}

    /** Nodes from {@code inner} on are the border; {@code isNegative} tells the nodes with negative pivots. */
    BorderedLdl(Ints[] graph, int inner, IntPredicate isNegative) {
        this.inner = inner;
        Supernodes pattern = new Supernodes(graph, inner);
        positions = pattern.positions();
        negative = new boolean[graph.length];
        for (int node = 0; node < inner; node++) {
            negative[positions[node]] = isNegative.test(node);
        }
        columns = new double[graph.length][];
        rowsOf = new int[graph.length][];
        pattern.groups()
                .forEach(group -> Arrays.fill(rowsOf, group.start(), group.start() + group.width(), group.rows()));
        Supernode[] all = pattern.groups().stream().map(this::allocate).toArray(Supernode[]::new);
        supernodes = Arrays.copyOf(all, all.length - 1);
        schur = all[all.length - 1].panel;
        work = new double[graph.length];
        dense = new double
                [Arrays.stream(all).mapToInt(node -> node.rows.length).max().orElseThrow()];
    }

    private Supernode allocate(Supernodes.Group group) {
        int[] rows = group.rows();
        Panel panel = new Panel(group.width(), rows.length);
        for (int column = 0; column < group.width(); column++) {
            columns[group.start() + column] = panel.column(column);
        }
        int[][] places = new int[rows.length - group.width()][];
        for (int row = places.length - 1; row >= 0; row--) {
            int[] target = rowsOf[rows[row]];
            if (row + 1 < places.length && rowsOf[rows[row + 1]] == target) {
                places[row] = places[row + 1];
            } else {
                places[row] = new int[row + 1];
                Arrays.setAll(places[row], i -> indexOf(target, rows[i]));
            }
        }
        return new Supernode(group.start(), rows, panel, places);
    }

    private static int indexOf(int[] descending, int row) {
        int low = 0;
        int high = descending.length - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (descending[middle] > row) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    void clear() {
        for (Supernode supernode : supernodes) {
            supernode.panel.clear();
        }
        schur.clear();
    }

    /** Adds to an entry and its mirror image; it must be on the diagonal or in the graph. */
    void add(int node, int other, double value) {
        int column = Math.min(positions[node], positions[other]);
        int row = Math.max(positions[node], positions[other]);
        columns[column][row == column ? columns[column].length - 1 : indexOf(rowsOf[column], row)] += value;
    }

    void factor() {
        factor(Panel::signed);
    }

    /** Factors with pivots of either sign, and counts the negative ones. */
    int factorIndefinite() {
        return factor(Panel::nonZero);
    }

    /** {@code mended} gives the pivot to use, from the computed one and its expected sign. */
    private int factor(DoubleBinaryOperator mended) {
        int negatives = 0;
        for (Supernode supernode : supernodes) {
            Panel panel = supernode.panel;
            for (int column = 0; column < panel.width(); column++) {
                double sign = negative[supernode.start + column] ? -1 : 1;
                double pivot = mended.applyAsDouble(panel.eliminate(column), sign);
                negatives += pivot < 0 ? 1 : 0;
                panel.divide(column, pivot);
            }
            updateLater(supernode);
        }
        return negatives;
    }

    private void updateLater(Supernode supernode) {
        double[] sum = dense;
        for (int row = 0; row < supernode.places.length; row++) {
            Arrays.fill(sum, 0, row + 1, 0);
            supernode.panel.subtractProducts(sum, row, supernode.panel.width());
            double[] target = columns[supernode.rows[row]];
            int[] places = supernode.places[row];
            for (int i = 0; i < row + 1; i++) {
                target[places[i]] += sum[i];
            }
        }
    }

    Panel schur() {
        return schur;
    }

    /** Starts a solve, and leaves the right side of the border's system in the border's places of {@code vector}. */
    void forward(double[] vector) {
        for (int node = 0; node < work.length; node++) {
            work[positions[node]] = vector[node];
        }
        for (Supernode supernode : supernodes) {
            gather(supernode.rows);
            supernode.panel.forward(dense);
            scatter(supernode.rows, 0);
        }
        System.arraycopy(work, inner, vector, inner, work.length - inner);
    }

    /** Ends the solve, given the border's solution. */
    void backward(double[] border, double[] solution) {
        System.arraycopy(border, 0, work, inner, border.length);
        for (int index = supernodes.length - 1; index >= 0; index--) {
            Supernode supernode = supernodes[index];
            gather(supernode.rows);
            supernode.panel.backward(dense);
            scatter(supernode.rows, supernode.places.length);
        }
        for (int node = 0; node < work.length; node++) {
            solution[node] = work[positions[node]];
        }
    }

    private void gather(int[] rows) {
        for (int i = 0; i < rows.length; i++) {
            dense[i] = work[rows[i]];
        }
    }

    private void scatter(int[] rows, int from) {
        for (int i = from; i < rows.length; i++) {
            work[rows[i]] = dense[i];
        }
    }
}
