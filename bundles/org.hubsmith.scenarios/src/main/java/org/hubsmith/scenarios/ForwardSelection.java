package org.hubsmith.scenarios;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/** Fast forward selection (Heitsch and Römisch, 2003): always keep the point that shortens the distance most. */
final class ForwardSelection {
    private final WeightedPoints weighted;
    private final double[] nearest;

    private ForwardSelection(WeightedPoints weighted) {
        this.weighted = weighted;
        nearest = new double[weighted.size()];
        Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    }

    /** The best {@code count} points, best first. */
    static List<Pick> rank(WeightedPoints weighted, int count) {
        return new ForwardSelection(weighted).rank(count);
    }

    private List<Pick> rank(int count) {
        Comparator<Pick> bestFirst =
                Comparator.comparingDouble(Pick::gain).reversed().thenComparingInt(Pick::point);
        PriorityQueue<Pick> candidates = new PriorityQueue<>(bestFirst);
        List<Pick> picks = new ArrayList<>();
        int first = median();
        keep(first);
        picks.add(new Pick(first, Double.POSITIVE_INFINITY));
        IntStream.range(0, weighted.size())
                .filter(i -> i != first)
                .forEach(i -> candidates.add(new Pick(i, Double.POSITIVE_INFINITY)));
        // Gains only shrink, so a fresh gain that beats every stale one is the best.
        while (picks.size() < count && !candidates.isEmpty()) {
            Pick fresh = gain(candidates.poll().point());
            if (candidates.isEmpty() || bestFirst.compare(fresh, candidates.peek()) < 0) {
                keep(fresh.point());
                picks.add(fresh);
            } else {
                candidates.add(fresh);
            }
        }
        return picks;
    }

    private int median() {
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int point = 0; point < weighted.size(); point++) {
            double sum = 0;
            for (int other = 0; other < weighted.size(); other++) {
                sum += weighted.weight(other) * weighted.distance(point, other);
            }
            if (sum < least) {
                best = point;
                least = sum;
            }
        }
        return best;
    }

    private Pick gain(int point) {
        double gain = 0;
        for (int other = 0; other < weighted.size(); other++) {
            gain += weighted.weight(other) * Math.max(0, nearest[other] - weighted.distance(point, other));
        }
        return new Pick(point, gain);
    }

    private void keep(int point) {
        Arrays.setAll(nearest, other -> Math.min(nearest[other], weighted.distance(point, other)));
    }
}
