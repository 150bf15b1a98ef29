package org.hubsmith.scenarios;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/** Simultaneous backward reduction (Heitsch and Römisch, 2003): always drop the point that is missed least. */
final class BackwardSelection {
    private final WeightedPoints weighted;
    private final BitSet kept = new BitSet();
    private final int[] nearest;
    private final int[] second;
    private final double[] detour;

    private BackwardSelection(WeightedPoints weighted) {
        this.weighted = weighted;
        kept.set(0, weighted.size());
        nearest = new int[weighted.size()];
        second = new int[weighted.size()];
        detour = new double[weighted.size()];
    }

    /** The {@code count} points that last longest, the very last first. */
    static List<Pick> rank(WeightedPoints weighted, int count) {
        List<Pick> picks = new BackwardSelection(weighted).dropAll();
        Collections.reverse(picks);
        return picks.subList(0, Math.min(count, picks.size()));
    }

    private List<Pick> dropAll() {
        List<Pick> dropped = new ArrayList<>();
        int last = -1;
        for (int left = weighted.size(); left > 1; left--) {
            double[] loss = new double[weighted.size()];
            for (int point = 0; point < weighted.size(); point++) {
                if (last < 0 || nearest[point] == last || second[point] == last) {
                    findNeighbours(point);
                }
                loss[nearest[point]] += weighted.weight(point) * detour[point];
            }
            // Of equals the later goes: it is the nearest to fewer points, so fewer need a new search.
            last = kept.stream().reduce((a, b) -> loss[b] <= loss[a] ? b : a).orElseThrow();
            kept.clear(last);
            dropped.add(new Pick(last, loss[last]));
        }
        dropped.add(new Pick(kept.nextSetBit(0), Double.POSITIVE_INFINITY));
        return dropped;
    }

    private void findNeighbours(int point) {
        double least = Double.POSITIVE_INFINITY;
        double next = Double.POSITIVE_INFINITY;
        for (int other = kept.nextSetBit(0); other >= 0; other = kept.nextSetBit(other + 1)) {
            double distance = weighted.distance(point, other);
            if (distance < least) {
                next = least;
                second[point] = nearest[point];
                least = distance;
                nearest[point] = other;
            } else if (distance < next) {
                next = distance;
                second[point] = other;
            }
        }
        detour[point] = next - least;
    }
}
