package org.hubsmith.runtime.flow;

import java.util.stream.IntStream;
import org.hubsmith.sparse.Ints;

/** Pairs columns with rows by augmenting paths. A column, given as the rows that it occurs in, stays paired once it is. */
final class Matching {
    private final Ints[] owners;

    /** For each row that a search has reached, the row from which it did, or −1 from the new column. */
    private final int[] previous;

    private final int[] marks;
    private int mark = 1;

    Matching(int rows) {
        owners = new Ints[rows];
        previous = new int[rows];
        marks = new int[rows];
    }

    /** Returns false if the column can have no row without another losing its own. */
    boolean add(Ints column) {
        Ints reached = new Ints();
        int free = reach(column, -1, reached);
        for (int i = 0; free < 0 && i < reached.size(); i++) {
            free = reach(owners[reached.get(i)], reached.get(i), reached);
        }
        if (free < 0) {
            // The marks stay, since these rows lead to no free one.
            return false;
        }
        for (int row = free; row >= 0; row = previous[row]) {
            owners[row] = previous[row] < 0 ? column : owners[previous[row]];
        }
        mark++;
        return true;
    }

    int rowOf(Ints column) {
        return IntStream.range(0, column.size())
                .map(column::get)
                .filter(row -> owners[row] == column)
                .findFirst()
                .orElseThrow();
    }

    /** Returns a free row of the column, or −1. */
    private int reach(Ints column, int from, Ints reached) {
        for (int i = 0; i < column.size(); i++) {
            int row = column.get(i);
            if (marks[row] != mark) {
                marks[row] = mark;
                previous[row] = from;
                if (owners[row] == null) {
                    return row;
                }
                reached.add(row);
            }
        }
        return -1;
    }
}
