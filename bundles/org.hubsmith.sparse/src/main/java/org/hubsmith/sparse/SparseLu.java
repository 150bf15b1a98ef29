package org.hubsmith.sparse;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.interfaces.linsol.LinearSolverSparse;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;

/**
 * EJML's LU factorisation with partial pivoting, for matrices that all have one pattern. EJML brings no order that keeps
 * the factors sparse. The minimum-degree order of AᵀA does, whichever rows become the pivots (George and Ng, SIAM
 * Journal on Scientific and Statistical Computing 6(2), 1985).
 */
public final class SparseLu {
    /** A longer row would make AᵀA dense, and so does not count for the order. */
    private static final int LONGEST_ROW = 200;

    private final LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> solver =
            LinearSolverFactory_DSCC.lu(FillReducing.NONE);
    private int[] positions = {};

    /** A class from each jar that a program needs in order to use this one. */
    public static List<Class<?>> libraries() {
        return List.of(SparseLu.class, DMatrixRMaj.class, CommonOps_DDRM.class, CommonOps_DSCC.class);
    }

    /** Returns false if the matrix is singular. */
    public boolean factorise(SparseMatrix matrix) {
        DMatrixSparseTriplet entries = matrix.entries();
        if (positions.length == 0) {
            positions = MinimumDegree.positions(columnsThatShareARow(entries), entries.numCols);
        }
        DMatrixSparseTriplet ordered = new DMatrixSparseTriplet(entries.numRows, entries.numCols, entries.nz_length);
        for (int entry = 0; entry < entries.nz_length; entry++) {
            ordered.addItem(
                    entries.nz_rowcol.data[2 * entry],
                    positions[entries.nz_rowcol.data[2 * entry + 1]],
                    entries.nz_value.data[entry]);
        }
        DMatrixSparseCSC compressed = DConvertMatrixStruct.convert(ordered, (DMatrixSparseCSC) null);
        CommonOps_DSCC.duplicatesAdd(compressed, null);
        return solver.setA(compressed);
    }

    /** The x for which the last matrix times x is {@code right}. */
    public double[] solve(double[] right) {
        DMatrixRMaj ordered = new DMatrixRMaj(right.length, 1);
        solver.solve(new DMatrixRMaj(right), ordered);
        return Arrays.stream(positions).mapToDouble(ordered::get).toArray();
    }

    private static Ints[] columnsThatShareARow(DMatrixSparseTriplet entries) {
        Ints[] rows = Stream.generate(Ints::new).limit(entries.numRows).toArray(Ints[]::new);
        for (int entry = 0; entry < entries.nz_length; entry++) {
            rows[entries.nz_rowcol.data[2 * entry]].add(entries.nz_rowcol.data[2 * entry + 1]);
        }
        Ints[] graph = Stream.generate(Ints::new).limit(entries.numCols).toArray(Ints[]::new);
        for (Ints row : rows) {
            row.sortDistinct();
            for (int i = 0; i < row.size() && row.size() <= LONGEST_ROW; i++) {
                for (int j = 0; j < i; j++) {
                    graph[row.get(i)].add(row.get(j));
                    graph[row.get(j)].add(row.get(i));
                }
            }
        }
        Arrays.stream(graph).forEach(Ints::sortDistinct);
        return graph;
    }
}
