package org.hubsmith.scenarios;

/** Weighted points and the distances between them, which are stored while they take little memory. */
final class WeightedPoints {
    private static final int LARGEST_STORED = 3000;

    private final double[][] points;
    private final double[] weights;
    private final double[][] stored;

    WeightedPoints(double[][] points, double[] weights) {
        this.points = points;
        this.weights = weights;
        int size = points.length <= LARGEST_STORED ? points.length : 0;
        stored = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < i; j++) {
                stored[i][j] = measure(i, j);
                stored[j][i] = stored[i][j];
            }
        }
    }

    int size() {
        return points.length;
    }

    double weight(int point) {
        return weights[point];
    }

    double distance(int from, int to) {
        return stored.length > 0 ? stored[from][to] : measure(from, to);
    }

    private double measure(int from, int to) {
        double[] a = points[from];
        double[] b = points[to];
        double sum = 0;
        for (int axis = 0; axis < a.length; axis++) {
            sum += (a[axis] - b[axis]) * (a[axis] - b[axis]);
        }
        return Math.sqrt(sum);
    }
}
