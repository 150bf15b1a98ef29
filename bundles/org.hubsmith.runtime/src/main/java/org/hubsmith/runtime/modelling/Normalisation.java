package org.hubsmith.runtime.modelling;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hubsmith.runtime.problem.Column;
import org.hubsmith.runtime.problem.Linear;
import org.hubsmith.runtime.problem.Pair;
import org.hubsmith.runtime.problem.Point;

/**
 * Some variables can take several values at no cost, and the solver returns any of them. This gives each the one value
 * that has a meaning, which keeps the solution feasible and makes it no worse.
 */
final class Normalisation {
    private static final double UNUSED = 1e-9;

    private final List<Pair> netted = new ArrayList<>();
    private final Map<Column, Linear> uses = new LinkedHashMap<>();
    private final DerivedValues derived = new DerivedValues();
    private final Map<Column, Tail> tails = new LinkedHashMap<>();

    /** The least of allowance·threshold + Σ weight·max(0, loss − threshold), as in CVaR and in a budget of uncertainty. */
    private record Tail(double allowance, List<Excess> excesses) {}

    /** A variable that must be at least loss − threshold. It may have several losses. */
    record Excess(Column column, Linear loss, double weight) {}

    /** Of two opposite flows, such as shifting up and down, only the difference is kept. */
    void net(Pair pair) {
        netted.add(pair);
    }

    void dropIfUnused(Column binary, Linear use) {
        uses.put(binary, use);
    }

    DerivedValues derived() {
        return derived;
    }

    void addExcess(Column threshold, double allowance, Excess excess) {
        // A loss may hold other tails of its scenario, so the tail that was mentioned last is worked out last.
        Tail tail =
                Objects.requireNonNullElseGet(tails.remove(threshold), () -> new Tail(allowance, new ArrayList<>()));
        tail.excesses().add(excess);
        tails.put(threshold, tail);
    }

    boolean isThreshold(Column column) {
        return tails.containsKey(column);
    }

    void apply(Point point) {
        for (Pair pair : netted) {
            double overlap = pair.overlap(point);
            point.set(pair.first(), point.value(pair.first()) - overlap);
            point.set(pair.second(), point.value(pair.second()) - overlap);
        }
        uses.forEach((binary, use) -> {
            if (use.at(point) <= UNUSED) {
                point.set(binary, 0);
            }
        });
        derived.apply(point);
        tails.forEach((threshold, tail) -> minimise(threshold, tail, point));
    }

    /** The best threshold is the loss at which the weights, counted from the largest loss, pass the allowance. */
    private static void minimise(Column threshold, Tail tail, Point point) {
        Map<Column, Double> losses = new LinkedHashMap<>();
        Map<Column, Double> weights = new HashMap<>();
        for (Excess excess : tail.excesses()) {
            losses.merge(excess.column(), excess.loss().at(point), Math::max);
            weights.put(excess.column(), excess.weight());
        }
        List<Column> largestFirst = new ArrayList<>(losses.keySet());
        largestFirst.sort(Comparator.comparingDouble(column -> -losses.get(column)));
        double best = Double.isFinite(threshold.lower()) ? threshold.lower() : Collections.min(losses.values());
        double counted = 0;
        for (Column column : largestFirst) {
            counted += weights.get(column);
            if (counted > tail.allowance()) {
                best = threshold.clamp(losses.get(column));
                break;
            }
        }
        point.set(threshold, best);
        for (Column column : largestFirst) {
            point.set(column, Math.max(0, losses.get(column) - best));
        }
    }
}
