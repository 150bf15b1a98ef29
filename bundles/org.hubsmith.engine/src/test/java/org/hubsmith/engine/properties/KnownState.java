package org.hubsmith.engine.properties;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** A random network's state, and the model that was worked out backwards from it. */
abstract class KnownState {
    final Random random;
    final int size;
    final boolean meshed;

    /** Each node but the first hangs on an earlier one. */
    final int[] parents;

    private final StringBuilder text = new StringBuilder();
    private final Map<String, Double> expected = new LinkedHashMap<>();

    KnownState(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
        size = 2 + random.nextInt(40);
        meshed = seed % 2 == 1;
        int reach = 1 + random.nextInt(size);
        parents = IntStream.range(0, size)
                .map(node -> node == 0 ? -1 : node - 1 - random.nextInt(Math.min(node, reach)))
                .toArray();
    }

    String model() {
        return "horizon 1 steps of 1 h\n" + text + "}\nstudy Main { simulate }\n";
    }

    /** By the names of results. */
    Map<String, Double> expected() {
        return expected;
    }

    void write(String format, Object... values) {
        text.append(String.format(Locale.ROOT, format, values)).append('\n');
    }

    void expect(String part, String quantity, double value) {
        expected.put("Net." + part + "." + quantity, value);
    }

    void writeNodes() {
        IntStream.range(0, size).forEach(node -> write("node n%d", node));
    }

    /** The tree's branches, and in a meshed network further ones between nodes that are near in the order. Any may be turned round. */
    List<int[]> branches() {
        List<int[]> branches = new ArrayList<>();
        for (int node = 1; node < size; node++) {
            branches.add(chance(0.3) ? new int[] {node, parents[node]} : new int[] {parents[node], node});
            if (meshed && chance(0.4)) {
                branches.add(new int[] {node, node - 1 - random.nextInt(Math.min(node, 6))});
            }
        }
        return branches;
    }

    /** Values that change by up to {@code step} from a node's parent, and now and then not at all. */
    double[] walk(double first, double step) {
        double[] values = new double[size];
        Arrays.setAll(
                values,
                node -> node == 0 ? first : values[parents[node]] + (chance(0.15) ? 0 : between(-step, 0.6 * step)));
        return values;
    }

    boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    double between(double low, double high) {
        return low + (high - low) * random.nextDouble();
    }

    /** Each order of magnitude is as likely as any other. */
    double spread(double low, double high) {
        return Math.exp(between(Math.log(low), Math.log(high)));
    }
}
