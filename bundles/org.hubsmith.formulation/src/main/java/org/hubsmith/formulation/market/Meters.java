package org.hubsmith.formulation.market;

import java.time.Duration;
import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.hubsmith.formulation.algebra.Domain;
import org.hubsmith.formulation.algebra.Expr;
import org.hubsmith.formulation.algebra.Quantity;
import org.hubsmith.formulation.algebra.Relation;
import org.hubsmith.formulation.algebra.Situation;
import org.hubsmith.formulation.algebra.Variable;
import org.hubsmith.formulation.algebra.Word;
import org.hubsmith.formulation.frame.Layout;
import org.hubsmith.formulation.frame.Ledger;
import org.hubsmith.formulation.frame.Side;
import org.hubsmith.system.Horizon;
import org.hubsmith.system.Profile;
import org.hubsmith.system.Tariff;

/**
 * What a meter reads beside the net import: the export by itself, and the peak of each billing period. The bill is
 * price·import + (price − sellPrice)·export + demandCharge·Σ peaks, so a meter with one price needs neither.
 */
final class Meters<T> {
    private static final double ROUNDING = 1e-9;

    private final Side side;
    private final Quantity power;
    private final double sign;
    private final Variable exported;

    /** The steps whose highest import is charged for: {@code steps} is 1 in those, and else 0. */
    private record Period<T>(T meter, String name, Profile steps, double charge) {}

    /**
     * Each row imports sign·power.
     *
     * @param tariffs all under which a row is billed
     */
    Meters(
            Side side,
            String name,
            Domain<T> rows,
            Quantity power,
            double sign,
            BiFunction<T, Situation, List<Tariff>> tariffs) {
        this.side = side;
        this.power = power;
        this.sign = sign;
        Domain<T> twoPrices =
                rows.whereIn(name + "HasTwoPrices", (row, situation) -> tariffs.apply(row, situation).stream()
                        .anyMatch(Tariff::hasSpread));
        exported = twoPrices
                .variable(name + "Export", "What a meter with two prices exports, in MW")
                .nonNegative();
        Expr imported = power.times(sign);
        cover(
                twoPrices,
                name + "ExportCovered",
                "The export is at least the negated import.",
                exported,
                imported.negated());
        if (side.study().isSimulation()) {
            return;
        }

        BiFunction<T, Situation, Profile> premium =
                (row, situation) -> premium(tariffs.apply(row, situation), situation);
        Domain<T> tempted = twoPrices
                .whereIn(
                        name + "EverSellsHigher",
                        (row, situation) -> premium.apply(row, situation).max() > 0)
                .during(name + "SellsHigher", premium);
        Variable bought = tempted.variable(name + "Import", "What a meter imports while selling pays more, in MW")
                .nonNegative();
        tempted.require(
                name + "Direction",
                "The net import is the import less the export.",
                imported.equalTo(bought.minus(exported)));
        tempted.relate(
                name + "BuysOrSells",
                "A meter does not buy and sell at once. In other steps that would gain nothing.",
                Relation.EXCLUSIVE,
                bought,
                exported,
                new Word("false"));
    }

    /** In MW; it exists in the rows whose tariff has a spread. */
    Variable exported() {
        return exported;
    }

    /** Books the demand charges of some of the rows. */
    void chargeDemand(
            String name,
            String purpose,
            Domain<T> rows,
            Function<T, String> owner,
            BiFunction<T, Situation, Tariff> tariff) {
        String period = name + "BillingPeriod";
        Domain.Children<Period<T>> children = rows.children(
                period,
                period + "s",
                (row, situation) -> periods(row, tariff.apply(row, situation), situation.horizon()));
        Domain<Period<T>> periods = children.rows();
        periods.label(Period::name);
        Variable peak = periods.variable(
                        name + "Peak", "The highest import in a billing period, " + purpose + ", in MW")
                .nonNegative()
                .once();
        cover(
                periods.during("billed", (row, situation) -> row.steps()),
                "below" + Layout.capitalised(name) + "Peak",
                "The peak is at least the import in each step of its period.",
                peak,
                power.at(children.parent()).times(sign));
        side.ledger()
                .spend(
                        periods,
                        side.ledger().account(periods, Ledger.DEMAND, row -> owner.apply(row.meter())),
                        periods.number("demandCharge", Period::charge).times(peak));
    }

    /** A simulation chooses nothing by money, so there the reading is only taken from the answer. */
    private void cover(Domain<?> rows, String name, String meaning, Variable reading, Expr value) {
        if (!side.study().isSimulation()) {
            rows.require(name, meaning, reading.atLeast(value));
        }
        rows.relate(name + "Exactly", "An answer reads no more than that.", Relation.HIGHEST, reading, value);
    }

    /** 1 in the steps in which selling may pay more than buying costs, and else 0. */
    private static Profile premium(List<Tariff> tariffs, Situation situation) {
        return tariffs.stream()
                .map(tariff -> tariff.spread().least(situation.system()))
                .reduce(Profile.ZERO, (some, more) -> some.combine(more, Math::min))
                .map(spread -> spread < -ROUNDING ? 1 : 0);
    }

    private static <T> List<Period<T>> periods(T meter, Tariff tariff, Horizon horizon) {
        if (tariff.demandCharge() == 0) {
            return List.of();
        }
        if (!tariff.monthly()) {
            return List.of(new Period<>(meter, "year", Profile.ONE, tariff.demandCharge()));
        }
        Map<YearMonth, double[]> months = new LinkedHashMap<>();
        for (int step = 0; step < horizon.steps(); step++) {
            Duration elapsed = Duration.ofMillis(Math.round(step * horizon.stepHours() * 3_600_000));
            YearMonth month = YearMonth.from(horizon.start().orElseThrow().plus(elapsed));
            months.computeIfAbsent(month, any -> new double[horizon.steps()])[step] = 1;
        }
        return months.entrySet().stream()
                .map(month -> new Period<>(
                        meter, month.getKey().toString(), Profile.of(month.getValue()), tariff.demandCharge()))
                .toList();
    }
}
