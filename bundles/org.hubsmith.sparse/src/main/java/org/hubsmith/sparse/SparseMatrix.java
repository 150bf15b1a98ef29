package org.hubsmith.sparse;

import org.ejml.data.DMatrixSparseTriplet;

/** A square matrix that is filled entry by entry. Entries at one place add up. */
public final class SparseMatrix {
    private final DMatrixSparseTriplet entries;

    public SparseMatrix(int size) {
        entries = new DMatrixSparseTriplet(size, size, 4 * size);
    }

    public void add(int row, int column, double value) {
        entries.addItem(row, column, value);
    }

    DMatrixSparseTriplet entries() {
        return entries;
    }
}
