package org.hubsmith.formulation.market;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.hubsmith.formulation.algebra.Domain;
import org.hubsmith.formulation.algebra.Link;
import org.hubsmith.formulation.algebra.Parameter;
import org.hubsmith.formulation.algebra.Quantity;
import org.hubsmith.formulation.algebra.Situation;
import org.hubsmith.formulation.algebra.Variable;
import org.hubsmith.formulation.frame.Balances;
import org.hubsmith.formulation.frame.Ledger;
import org.hubsmith.formulation.frame.Operator;
import org.hubsmith.formulation.frame.Side;
import org.hubsmith.system.Market;
import org.hubsmith.system.Profile;
import org.hubsmith.system.Tariff;

/** Trade with a carrier's market, which the system as a whole pays for. */
public final class Markets {
    private Markets() {}

    /** The devices outside hubs buy and sell a carrier that has a market and no network without limit. */
    public static void write(Side operator) {
        Domain<Market> markets = operator.level()
                .trade()
                .table("market", "markets", situation -> Balances.topLevelCarriers(situation.system()).stream()
                        .flatMap(carrier -> situation.system().market(carrier).stream())
                        .toList());
        Variable bought = markets.variable("purchased", "What the devices outside hubs and networks buy, in MW");
        operator.balances()
                .give(
                        markets,
                        operator.balances().link("place", markets, market -> Balances.atTopLevel(market.carrier())),
                        bought);
        book(operator, new Trade<>(markets, Market::carrier, bought, 1), (market, situation) -> market.tariff());
    }

    /** Rows that import sign·power of a carrier into the system. */
    public record Trade<T>(Domain<T> rows, Function<T, String> carrier, Quantity power, double sign) {}

    /** Books the cost and the emissions of a trade, with a meter for each row. */
    public static <T> void book(Side operator, Trade<T> trade, BiFunction<T, Situation, Tariff> tariff) {
        Meters<T> meters = new Meters<>(
                operator,
                trade.rows().table().singular(),
                trade.rows(),
                trade.power(),
                trade.sign(),
                tariff.andThen(List::of));
        book(operator, trade, "price", tariff, meters);
    }

    /** The same on meters that are there already. */
    static <T> void book(
            Side operator,
            Trade<T> trade,
            String priceName,
            BiFunction<T, Situation, Tariff> tariff,
            Meters<T> meters) {
        Domain<T> rows = trade.rows();
        Link account = operator.ledger()
                .account(
                        "marketAccount",
                        rows,
                        row -> Operator.KEY,
                        row -> Ledger.energy(trade.carrier().apply(row)));
        operator.ledger()
                .buy(
                        priceName,
                        new Ledger.Purchase<>(rows, account, trade.power(), trade.sign(), Ledger.Counts.IN_COST),
                        tariff.andThen(Tariff::price));
        Domain<T> selling = rows.whereIn(priceName + "HasSpread", tariff.andThen(Tariff::hasSpread)::apply);
        operator.ledger()
                .buy(
                        priceName + "Spread",
                        new Ledger.Purchase<>(selling, account, meters.exported(), 1, Ledger.Counts.IN_COST),
                        tariff.andThen(Tariff::spread));
        meters.chargeDemand(rows.table().singular(), "as it counts in the cost", rows, row -> Operator.KEY, tariff);
        Parameter emissions = rows.seriesIn("emissions", (row, situation) -> situation
                .system()
                .market(trade.carrier().apply(row))
                .map(Market::emissions)
                .orElse(Profile.ZERO));
        operator.totals()
                .emissions()
                .add(
                        rows,
                        operator.algebra().total(emissions.times(trade.power()).times(trade.sign())));
    }
}
