package org.hubsmith.runtime.interior;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.hubsmith.runtime.curve.Plane;
import org.hubsmith.sparse.Ints;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BorderedLdlTest {
    @ParameterizedTest
    @CsvSource({"1, 0, 0", "0, 3, 0", "40, 0, 60", "40, 5, 90", "300, 30, 500", "60, 20, 1500"})
    void recoversTheVectorThatARightSideWasMadeFrom(int inner, int border, int entries) {
        SplittableRandom random = new SplittableRandom(inner + entries);
        double[][] matrix = quasiDefinite(inner, border, entries, random);
        double[] expected = random.doubles(matrix.length, -1, 1).toArray();
        double[] vector = Arrays.stream(matrix)
                .mapToDouble(row -> new Plane(0, row).at(expected))
                .toArray();

        BorderedLdl factors = factored(matrix, inner);
        factors.forward(vector);
        double[] shared = Arrays.copyOfRange(vector, inner, vector.length);
        new DenseLdl(new double[border], List.of(factors.schur())).solve(shared);
        factors.backward(shared, vector);

        assertThat(vector).containsExactly(expected, within(1e-9));
    }

    /** Every third inner node is a row, with a negative diagonal. The diagonal dominates. */
    private static double[][] quasiDefinite(int inner, int border, int entries, SplittableRandom random) {
        int size = inner + border;
        double[][] matrix = new double[size][size];
        for (int entry = 0; entry < entries; entry++) {
            int one = random.nextInt(size);
            int other = random.nextInt(size);
            matrix[one][other] = random.nextDouble(-1, 1);
            matrix[other][one] = matrix[one][other];
        }
        for (int node = 0; node < size; node++) {
            double weight = 1 + Arrays.stream(matrix[node]).map(Math::abs).sum();
            matrix[node][node] = node < inner && node % 3 == 0 ? -weight : weight;
        }
        return matrix;
    }

    private static BorderedLdl factored(double[][] matrix, int inner) {
        Ints[] graph = Stream.generate(Ints::new).limit(matrix.length).toArray(Ints[]::new);
        for (int node = 0; node < matrix.length; node++) {
            for (int other = 0; other < matrix.length; other++) {
                if (other != node && matrix[node][other] != 0) {
                    graph[node].add(other);
                }
            }
        }
        BorderedLdl factors = new BorderedLdl(graph, inner, node -> node % 3 == 0);
        for (int node = 0; node < matrix.length; node++) {
            for (int other = 0; other <= node; other++) {
                if (matrix[node][other] != 0) {
                    factors.add(node, other, matrix[node][other]);
                }
            }
        }
        factors.factor();
        return factors;
    }
}
