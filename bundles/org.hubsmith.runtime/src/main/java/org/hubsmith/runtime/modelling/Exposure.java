package org.hubsmith.runtime.modelling;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hubsmith.runtime.problem.Linear;
import org.hubsmith.runtime.problem.Point;

/** What an uncertainty set can do to a goal: it spends its budget on the steps where most is at stake. */
final class Exposure {
    private final double budget;
    private final double sign;
    private final List<Stake> stakes = new ArrayList<>();

    private record Stake(int step, Linear harm, double nominal, double deviation) {}

    Exposure(double budget, double sign) {
        this.budget = budget;
        this.sign = sign;
    }

    void add(int step, Linear money, double nominal, double deviation) {
        stakes.add(new Stake(step, money.times(sign), nominal, deviation));
    }

    double[] worstCase(Point point) {
        double[] moves = worstMoves(point);
        return stakes.stream()
                .mapToDouble(stake -> stake.nominal() + moves[stake.step()] * stake.deviation())
                .toArray();
    }

    private double[] worstMoves(Point point) {
        double[] harms =
                stakes.stream().mapToDouble(stake -> stake.harm().at(point)).toArray();
        List<Integer> largestFirst = IntStream.range(0, harms.length)
                .boxed()
                .sorted(Comparator.comparingDouble(step -> -Math.abs(harms[step])))
                .toList();
        double[] moves = new double[harms.length];
        double left = budget;
        for (int step : largestFirst) {
            moves[step] = Math.signum(harms[step]) * Math.min(1, left);
            left = Math.max(0, left - 1);
        }
        return moves;
    }
}
