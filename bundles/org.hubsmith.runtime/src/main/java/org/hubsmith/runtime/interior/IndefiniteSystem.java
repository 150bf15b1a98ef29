package org.hubsmith.runtime.interior;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.hubsmith.sparse.Ints;

/**
 * A sparse symmetric system [H Aᵀ; A −E] whose H need not be positive definite. The order of the pivots is fixed, so the
 * factors are those of a slightly regularised matrix, and each solve is refined against the true one.
 */
public final class IndefiniteSystem {
    /** Its square must stay well above the rounding error, or the factors lose all their digits. */
    private static final double REGULARISATION = 5e-8;

    private static final double ACCURACY = 1e-10;
    private static final int MOST_REFINEMENTS = 8;

    private final int size;
    private final int variables;
    private final int[] rows;
    private final int[] columns;
    private final BorderedLdl factors;
    private double[] values;
    private double[] diagonal;

    /** The first {@code variables} unknowns belong to H. Each entry stands for its mirror image too, and may repeat. */
    public IndefiniteSystem(int size, int variables, int[] rows, int[] columns) {
        this.size = size;
        this.variables = variables;
        this.rows = rows;
        this.columns = columns;
        Ints[] graph = Stream.generate(Ints::new).limit(size).toArray(Ints[]::new);
        for (int entry = 0; entry < rows.length; entry++) {
            if (rows[entry] != columns[entry]) {
                graph[rows[entry]].add(columns[entry]);
                graph[columns[entry]].add(rows[entry]);
            }
        }
        Arrays.stream(graph).forEach(Ints::sortDistinct);
        factors = new BorderedLdl(graph, size, node -> node >= variables);
    }

    /**
     * Factors the entries plus a diagonal, and tells whether the inertia is that of a minimum: one negative pivot for
     * each row of A.
     */
    public boolean factor(double[] newValues, double[] newDiagonal) {
        values = newValues;
        diagonal = newDiagonal;
        factors.clear();
        for (int node = 0; node < size; node++) {
            factors.add(node, node, diagonal[node] + (node < variables ? REGULARISATION : -REGULARISATION));
        }
        for (int entry = 0; entry < rows.length; entry++) {
            factors.add(rows[entry], columns[entry], values[entry]);
        }
        return factors.factorIndefinite() == size - variables;
    }

    /** Solves by generalised conjugate residuals, with the factors as the preconditioner. */
    public double[] solve(double[] rightSide) {
        double[] solution = solveFactors(rightSide);
        double[] residual = rightSide.clone();
        addTo(residual, -1, times(solution));
        double wanted = ACCURACY * ACCURACY * dot(rightSide, rightSide);
        List<double[]> directions = new ArrayList<>();
        List<double[]> images = new ArrayList<>();
        while (directions.size() < MOST_REFINEMENTS && dot(residual, residual) > wanted) {
            double[] direction = solveFactors(residual);
            double[] image = times(direction);
            for (int i = 0; i < images.size(); i++) {
                double overlap = dot(image, images.get(i)) / dot(images.get(i), images.get(i));
                addTo(image, -overlap, images.get(i));
                addTo(direction, -overlap, directions.get(i));
            }
            double length = dot(residual, image) / dot(image, image);
            if (!Double.isFinite(length)) {
                break;
            }
            addTo(solution, length, direction);
            addTo(residual, -length, image);
            directions.add(direction);
            images.add(image);
        }
        return solution;
    }

    private double[] solveFactors(double[] rightSide) {
        double[] solution = new double[size];
        factors.forward(rightSide);
        factors.backward(new double[0], solution);
        return solution;
    }

    private double[] times(double[] vector) {
        double[] product = new double[size];
        for (int node = 0; node < size; node++) {
            product[node] = diagonal[node] * vector[node];
        }
        for (int entry = 0; entry < rows.length; entry++) {
            product[rows[entry]] += values[entry] * vector[columns[entry]];
            if (rows[entry] != columns[entry]) {
                product[columns[entry]] += values[entry] * vector[rows[entry]];
            }
        }
        return product;
    }

    private static double dot(double[] one, double[] other) {
        return Panel.dot(one, other, one.length);
    }

    private static void addTo(double[] target, double factor, double[] source) {
        Panel.subtract(target, target.length, -factor, source);
    }
}
