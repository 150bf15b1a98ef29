package org.hubsmith.scenarios;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.clustering.CentroidCluster;
import org.hipparchus.clustering.Clusterable;
import org.hipparchus.clustering.KMeansPlusPlusClusterer;
import org.hipparchus.clustering.distance.EuclideanDistance;
import org.hipparchus.random.MersenneTwister;
import org.hipparchus.util.MathArrays;
import org.hubsmith.system.study.Timing;

/** Groups a horizon's periods by k-means, on all its series. The same series always give the same groups. */
public final class PeriodGroups {
    private static final long SEED = 1;
    private static final int TRIALS = 10;
    private static final int MOST_ITERATIONS = 100;

    /** Scaled values are rounded to this, so that a series and its multiple come out equal. */
    private static final double RESOLUTION = 1e-9;

    private PeriodGroups() {}

    private record Period(int index, double[] values) implements Clusterable {
        @Override
        public double[] getPoint() {
            return values;
        }
    }

    /** For each period the number of its group. A last period that is shorter than the others is alone. */
    public static int[] of(List<double[]> series, int steps, Timing.Periods wanted) {
        int length = wanted.length();
        int[] groups = IntStream.range(0, (steps + length - 1) / length).toArray();
        if (wanted.count() >= steps / length) {
            return groups;
        }
        List<double[]> scaled = distinct(series.stream().map(PeriodGroups::scaled));
        List<Period> periods = IntStream.range(0, steps / length)
                .mapToObj(index -> new Period(
                        index,
                        scaled.stream()
                                .flatMapToDouble(values -> Arrays.stream(values, index * length, (index + 1) * length))
                                .toArray()))
                .toList();
        int kinds = distinct(periods.stream().map(Period::values)).size();
        if (kinds == 1) {
            Arrays.fill(groups, 0, periods.size(), 0);
            return groups;
        }
        for (CentroidCluster<Period> cluster : cluster(periods, Math.min(kinds, wanted.count()))) {
            cluster.getPoints()
                    .forEach(period ->
                            groups[period.index()] = cluster.getPoints().get(0).index());
        }
        return groups;
    }

    private static List<CentroidCluster<Period>> cluster(List<Period> periods, int count) {
        KMeansPlusPlusClusterer<Period> clusterer = new KMeansPlusPlusClusterer<>(
                count, MOST_ITERATIONS, new EuclideanDistance(), new MersenneTwister(SEED));
        List<List<CentroidCluster<Period>>> trials = new ArrayList<>();
        IntStream.range(0, TRIALS).forEach(trial -> trials.add(clusterer.cluster(periods)));
        return trials.stream()
                .min(Comparator.comparingDouble(PeriodGroups::squaredError))
                .orElseThrow();
    }

    private static double squaredError(List<CentroidCluster<Period>> clusters) {
        return clusters.stream()
                .flatMapToDouble(cluster -> cluster.getPoints().stream()
                        .mapToDouble(period -> MathArrays.distance(
                                period.values(), cluster.getCenter().getPoint())))
                .map(distance -> distance * distance)
                .sum();
    }

    /** From 0 at its least to 1 at its most. A missing limit lies as far again beyond. */
    private static double[] scaled(double[] values) {
        DoubleSummaryStatistics finite =
                Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        double width = finite.getMax() > finite.getMin() ? finite.getMax() - finite.getMin() : 1;
        return Arrays.stream(values)
                .map(value -> Double.isFinite(value) ? (value - finite.getMin()) / width : value > 0 ? 2 : -1)
                .map(share -> Math.rint(share / RESOLUTION) * RESOLUTION)
                .toArray();
    }

    private static List<double[]> distinct(Stream<double[]> arrays) {
        return arrays.map(DoubleBuffer::wrap)
                .distinct()
                .map(DoubleBuffer::array)
                .toList();
    }
}
