package org.hubsmith.files.matpower;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Reads generator costs. If one cannot be expressed all are dropped, since a dispatch on the rest would mislead. */
final class CostReader {
    private static final int FIRST = Columns.ALL.get("COST");
    private static final double LARGEST = 1e12;
    private static final double ROUNDING = 1e-9;

    private final Messages messages;
    private boolean complete = true;

    CostReader(Messages messages) {
        this.messages = messages;
    }

    List<Cost> read(List<Entry> rows, List<Entry> generators) {
        if (rows.isEmpty()) {
            return List.of();
        }
        int count = generators.size();
        if (rows.size() != count && rows.size() != 2 * count) {
            refuse(rows.get(0), "there are " + rows.size() + " rows of costs for " + count + " generators");
            return List.of();
        }
        List<Cost> costs = new ArrayList<>();
        for (Entry row : rows) {
            Cost cost = generators.get(row.row() % count).get("GEN_STATUS") > 0 ? cost(row) : Cost.NONE;
            if (row.row() < count) {
                costs.add(cost);
            } else if (!cost.equals(Cost.NONE)) {
                refuse(row, "a cost of reactive power cannot be imported");
            }
        }
        return complete ? costs : List.of();
    }

    private Cost cost(Entry row) {
        boolean polynomial = row.get("MODEL") == 2;
        int terms = row.whole("NCOST");
        double last = FIRST - 1 + row.get("NCOST") * (polynomial ? 1 : 2);
        if (!polynomial && row.get("MODEL") != 1
                || terms != row.get("NCOST")
                || terms < 0
                || last > row.matrix().columns()
                || IntStream.rangeClosed(FIRST, (int) last).anyMatch(column -> !(Math.abs(row.at(column)) < LARGEST))) {
            return refuse(
                    row, "this cost needs the model 1 or 2, a count of its terms or points, and that many numbers");
        }
        return polynomial ? polynomial(row, terms) : piecewise(row, terms);
    }

    private Cost polynomial(Entry row, int terms) {
        double[] byPower = IntStream.range(0, Math.max(terms, 3))
                .mapToDouble(power -> power < terms ? row.at(FIRST + terms - 1 - power) : 0)
                .toArray();
        if (Arrays.stream(byPower).skip(3).anyMatch(coefficient -> coefficient != 0)) {
            return refuse(row, "a cost of third or higher degree cannot be imported");
        }
        return byPower[2] < 0
                ? refuse(row, "a cost with a negative quadratic term cannot be imported")
                : new Cost(byPower[2], byPower[1], byPower[0], List.of());
    }

    /** Beyond the first and the last point the outer pieces go on, as in MATPOWER. */
    private Cost piecewise(Entry row, int points) {
        double[] outputs = IntStream.range(0, points)
                .mapToDouble(point -> row.at(FIRST + 2 * point))
                .toArray();
        if (points < 2 || IntStream.range(1, points).anyMatch(point -> outputs[point] <= outputs[point - 1])) {
            return refuse(row, "a piecewise linear cost needs two or more points, with rising outputs");
        }
        double[] slopes = IntStream.range(1, points)
                .mapToDouble(end ->
                        (row.at(FIRST + 2 * end + 1) - row.at(FIRST + 2 * end - 1)) / (outputs[end] - outputs[end - 1]))
                .toArray();
        List<Cost.Kink> kinks = IntStream.range(1, slopes.length)
                .filter(piece -> Math.abs(slopes[piece] - slopes[piece - 1]) > ROUNDING * Math.abs(slopes[piece]))
                .mapToObj(piece -> new Cost.Kink(outputs[piece], slopes[piece] - slopes[piece - 1]))
                .toList();
        return new Cost(0, slopes[0], row.at(FIRST + 1) - slopes[0] * outputs[0], kinks);
    }

    private Cost refuse(Entry row, String reason) {
        complete = false;
        messages.warning(row.line(), "matpower-cost", reason + ", so the model has no costs and no study Dispatch");
        return Cost.NONE;
    }
}
