package org.hubsmith.runtime.modelling;

import java.lang.ref.Reference;
import java.lang.ref.WeakReference;

/**
 * Ends the building of a problem that will not fit into memory. Java itself gives up only after a dozen full
 * collections that free almost nothing, which takes minutes on a large heap.
 */
final class HeapGuard {
    private static final double FULL_SHARE = 0.9;

    /** Each garbage collection clears it. */
    private static volatile Reference<Object> sinceLastCollection = new WeakReference<>(new Object());

    private HeapGuard() {}

    /** Cheap enough to call for each variable and row. */
    static void check() {
        if (sinceLastCollection.refersTo(null)) {
            if (isFull()) {
                // The last collection may have been a partial one.
                System.gc();
                if (isFull()) {
                    throw new OutOfMemoryError("the problem fills nine tenths of the heap before it is solved");
                }
            }
            sinceLastCollection = new WeakReference<>(new Object());
        }
    }

    private static boolean isFull() {
        Runtime java = Runtime.getRuntime();
        return java.totalMemory() - java.freeMemory() > FULL_SHARE * java.maxMemory();
    }
}
