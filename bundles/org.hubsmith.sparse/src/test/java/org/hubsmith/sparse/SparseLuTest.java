package org.hubsmith.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class SparseLuTest {
    @Test
    void solvesAMatrixWithAnEmptyDiagonalAndRepeatedEntries() {
        SparseMatrix matrix = new SparseMatrix(3);
        matrix.add(0, 1, 2);
        matrix.add(0, 2, 1);
        matrix.add(1, 0, 1);
        matrix.add(1, 0, 3);
        matrix.add(2, 0, 1);
        matrix.add(2, 1, -1);
        SparseLu lu = new SparseLu();

        assertThat(lu.factorise(matrix)).isTrue();
        assertThat(lu.solve(new double[] {7, 4, -1})).containsExactly(new double[] {1, 2, 3}, within(1e-12));
    }

    @Test
    void takesMoreEntriesThanItHadRoomFor() {
        SparseMatrix matrix = new SparseMatrix(1);
        for (int entry = 0; entry < 100; entry++) {
            matrix.add(0, 0, 1);
        }
        SparseLu lu = new SparseLu();

        assertThat(lu.factorise(matrix)).isTrue();
        assertThat(lu.solve(new double[] {200})).containsExactly(2);
    }

    @Test
    void refusesASingularMatrix() {
        SparseMatrix matrix = new SparseMatrix(2);
        matrix.add(0, 0, 1);
        matrix.add(0, 1, 2);
        matrix.add(1, 0, 2);
        matrix.add(1, 1, 4);

        assertThat(new SparseLu().factorise(matrix)).isFalse();
    }
}
