package org.hubsmith.runtime.interior;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.hubsmith.runtime.interior.ScenarioMatrix.SparseRow;
import org.hubsmith.sparse.Ints;

/**
 * A scenario's part of the system [H Aᵀ; A −E]·(dx, u) = (r₁, r₂), bordered by the shared columns. Short inequalities
 * and all cuts are folded into H, so that adding a cut leaves the pattern of the factors as it is.
 */
final class NewtonSystem {
    private static final int LONGEST_FOLDED = 5;

    private final List<SparseRow> rows;
    private final int own;
    private final int[] nodeOfRow;
    private final int inner;
    private final BorderedLdl factors;
    private final double[] vector;
    private double[] softness = new double[0];
    private double[] rowSide = new double[0];

    /** Cuts may be appended to {@code rows} later, each within one of the patterns. */
    NewtonSystem(List<SparseRow> rows, int own, int width, List<int[]> cutPatterns) {
        this.rows = rows;
        this.own = own;
        nodeOfRow = new int[rows.size()];
        int nodes = own;
        for (int i = 0; i < nodeOfRow.length; i++) {
            boolean folded =
                    rows.get(i).lower() < rows.get(i).upper() && rows.get(i).columns().length <= LONGEST_FOLDED;
            nodeOfRow[i] = folded ? -1 : nodes++;
        }
        inner = nodes;
        vector = new double[inner + width - own];
        Ints[] graph = Stream.generate(Ints::new).limit(vector.length).toArray(Ints[]::new);
        cutPatterns.forEach(pattern -> joinAll(graph, pattern));
        for (int i = 0; i < nodeOfRow.length; i++) {
            if (nodeOfRow[i] < 0) {
                joinAll(graph, rows.get(i).columns());
            } else {
                for (int column : rows.get(i).columns()) {
                    graph[nodeOfRow[i]].add(nodeOf(column));
                    graph[nodeOf(column)].add(nodeOfRow[i]);
                }
            }
        }
        Arrays.stream(graph).forEach(Ints::sortDistinct);
        factors = new BorderedLdl(graph, inner, node -> node >= own);
    }

    private void joinAll(Ints[] graph, int[] columns) {
        for (int one : columns) {
            for (int other : columns) {
                if (one != other) {
                    graph[nodeOf(one)].add(nodeOf(other));
                }
            }
        }
    }

    private int nodeOf(int column) {
        return column < own ? column : column - own + inner;
    }

    private boolean isFolded(int row) {
        return row >= nodeOfRow.length || nodeOfRow[row] < 0;
    }

    /** Factors with H = diag(stiffness) + Σ bend·bendᵀ and E = diag(softness), and gives the Schur complement. */
    Panel factor(double[] stiffness, List<SparseRow> bends, double[] newSoftness) {
        softness = newSoftness;
        factors.clear();
        for (int column = 0; column < own; column++) {
            factors.add(column, column, stiffness[column]);
        }
        bends.forEach(bend -> fold(bend, 1));
        for (int i = 0; i < rows.size(); i++) {
            SparseRow row = rows.get(i);
            if (isFolded(i)) {
                fold(row, 1 / softness[i]);
            } else {
                factors.add(nodeOfRow[i], nodeOfRow[i], -softness[i]);
                for (int a = 0; a < row.columns().length; a++) {
                    factors.add(nodeOf(row.columns()[a]), nodeOfRow[i], row.coefficients()[a]);
                }
            }
        }
        factors.factor();
        return factors.schur();
    }

    private void fold(SparseRow row, double weight) {
        for (int a = 0; a < row.columns().length; a++) {
            for (int b = 0; b <= a; b++) {
                factors.add(
                        nodeOf(row.columns()[a]),
                        nodeOf(row.columns()[b]),
                        weight * row.coefficients()[a] * row.coefficients()[b]);
            }
        }
    }

    /** Starts a solve, and gives this scenario's part of the border's right side. */
    double[] begin(double[] columnSide, double[] newRowSide) {
        rowSide = newRowSide;
        double[] folded = columnSide.clone();
        for (int i = 0; i < rows.size(); i++) {
            if (isFolded(i)) {
                rows.get(i).addTo(folded, rowSide[i] / softness[i]);
            } else {
                vector[nodeOfRow[i]] = rowSide[i];
            }
        }
        System.arraycopy(folded, 0, vector, 0, own);
        System.arraycopy(folded, own, vector, inner, folded.length - own);
        factors.forward(vector);
        return Arrays.copyOfRange(vector, inner, vector.length);
    }

    /** Ends the solve, and adds its solution to dx and u. */
    void end(double[] border, double[] dx, double[] u) {
        factors.backward(border, vector);
        double[] change = new double[dx.length];
        for (int column = 0; column < dx.length; column++) {
            change[column] = vector[nodeOf(column)];
            dx[column] += change[column];
        }
        for (int i = 0; i < rows.size(); i++) {
            u[i] += isFolded(i) ? (rows.get(i).times(change) - rowSide[i]) / softness[i] : vector[nodeOfRow[i]];
        }
    }
}
