package org.hubsmith.sparse;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** A growing list of ints. */
public final class Ints {
    private int[] values = new int[4];
    private int size;

    public int size() {
        return size;
    }

    public int get(int index) {
        return values[index];
    }

    public void add(int value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, 2 * size);
        }
        values[size++] = value;
    }

    public void retain(IntPredicate keep) {
        int kept = 0;
        for (int i = 0; i < size; i++) {
            if (keep.test(values[i])) {
                values[kept++] = values[i];
            }
        }
        size = kept;
    }

    public void sortDistinct() {
        Arrays.sort(values, 0, size);
        int kept = 0;
        for (int i = 0; i < size; i++) {
            if (kept == 0 || values[i] != values[kept - 1]) {
                values[kept++] = values[i];
            }
        }
        size = kept;
    }

    public Ints copy() {
        Ints copy = new Ints();
        copy.values = values.clone();
        copy.size = size;
        return copy;
    }
}
