package org.hubsmith.files.matpower;

import java.util.Map;

/** A row of one of the matrices of a case. Columns that it lacks count as 0. */
record Entry(Matrix matrix, int row, Map<String, Integer> columns) {
    double get(String column) {
        return at(columns.get(column));
    }

    /** Columns count from 1. */
    double at(int column) {
        return column <= matrix.columns() ? matrix.at(row, column - 1) : 0;
    }

    /** Of a column that holds the number or the type of a bus. */
    int whole(String column) {
        return (int) get(column);
    }

    int number() {
        return row + 1;
    }

    int line() {
        return matrix.lines()[row];
    }
}
