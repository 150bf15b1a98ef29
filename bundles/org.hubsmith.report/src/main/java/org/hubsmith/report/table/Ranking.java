package org.hubsmith.report.table;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hubsmith.report.Scale;
import org.hubsmith.report.SolvedScenario;
import org.hubsmith.report.StudyResult;

/** A study's scenarios by what they add to its expected unserved energy and money. */
public final class Ranking {
    private final List<SolvedScenario> bestFirst;
    private final String money;
    private final double median;

    public Ranking(StudyResult result) {
        money = Breakdown.totalOf(result.study());
        bestFirst = result.scenarios().stream()
                .sorted(Comparator.comparingDouble(this::expense))
                .toList();
        median = expense(quantile(0.5));
    }

    /** "cost" or "profit". */
    public String money() {
        return money;
    }

    /** The first scenario that, together with all better ones, has this probability. */
    public SolvedScenario quantile(double probability) {
        double reached = 0;
        for (SolvedScenario scenario : bestFirst) {
            reached += scenario.weight();
            if (probability < 1 && reached >= probability - 1e-12) {
                return scenario;
            }
        }
        return bestFirst.get(bestFirst.size() - 1);
    }

    public double addedUnserved(SolvedScenario scenario) {
        double unserved = scenario.scalar("unserved");
        return Scale.isNoticeable(unserved) ? scenario.weight() * unserved : 0;
    }

    /** How much worse it is than the median, times its probability. */
    public double addedMoney(SolvedScenario scenario) {
        return scenario.weight() * (expense(scenario) - median);
    }

    /** By unserved energy, and then by money. */
    public List<SolvedScenario> ranked() {
        return bestFirst.stream()
                .sorted(Comparator.comparingDouble(this::addedUnserved)
                        .thenComparingDouble(this::addedMoney)
                        .reversed())
                .toList();
    }

    /** Empty if all demand is served. */
    public Optional<SolvedScenario> worstByUnserved() {
        return Optional.of(ranked().get(0)).filter(scenario -> addedUnserved(scenario) > 0);
    }

    private double expense(SolvedScenario scenario) {
        return (money.equals("cost") ? 1 : -1) * scenario.scalar(money);
    }
}
