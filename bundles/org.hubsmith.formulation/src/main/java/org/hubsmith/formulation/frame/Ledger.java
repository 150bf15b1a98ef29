package org.hubsmith.formulation.frame;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hubsmith.formulation.algebra.Algebra;
import org.hubsmith.formulation.algebra.Domain;
import org.hubsmith.formulation.algebra.Expr;
import org.hubsmith.formulation.algebra.Link;
import org.hubsmith.formulation.algebra.Parameter;
import org.hubsmith.formulation.algebra.Quantity;
import org.hubsmith.formulation.algebra.Situation;
import org.hubsmith.formulation.algebra.Sum;
import org.hubsmith.system.Affine;
import org.hubsmith.system.Element;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.Hub;
import org.hubsmith.system.Profile;
import org.hubsmith.system.ResultCatalogue;

/**
 * What each hub, and the operator, spends on each item. The hubs' profit is the negative of their accounts. The cost is
 * the sum of all accounts but the hubs' payments at their connections, which stay inside the system.
 */
public final class Ledger {
    private static final String ENERGY = "energy.";
    public static final String REACTIVE = "reactive";
    public static final String DEMAND = "demand";

    private final Layout.Level level;
    private final Totals totals;
    private final Domain<Entry> accounts;
    private final Sum expense;
    private final Domain<Hub> hubs;
    private final Sum hubProfit;

    private record Entry(Element owner, String ownerKey, String item) {
        boolean isHubs() {
            return !Operator.KEY.equals(ownerKey);
        }

        boolean isCost() {
            return !isHubs() || !item.startsWith(ENERGY) && !REACTIVE.equals(item) && !DEMAND.equals(item);
        }
    }

    /** Whose money a payment is. */
    public enum Counts {
        IN_COST,
        IN_PROFIT,
        IN_BOTH
    }

    /** Rows that buy a quantity, in MW, on an account. */
    public record Purchase<T>(Domain<T> buyers, Link account, Quantity quantity, double sign, Counts counts) {}

    Ledger(Layout.Level level, Totals totals) {
        this.level = level;
        this.totals = totals;
        accounts = level.accounts()
                .table(
                        level.named("account"),
                        level.named("accounts"),
                        this::entries,
                        entry -> key(entry.ownerKey(), entry.item()),
                        Entry::owner);
        accounts.label(Entry::item);
        expense = accounts.sum("expense", "What an owner spends on an item; income is negative")
                .once();

        Domain<Entry> costs = accounts.where("isCost", Entry::isCost);
        totals.cost()
                .byPart()
                .add(
                        costs,
                        costs.linkIn(
                                "costItem",
                                totals.cost().parts(),
                                (entry, situation) -> itemKey(entry, situation, false)),
                        expense);
        totals.investment().add(accounts.where("isInvestment", entry -> "investment".equals(entry.item())), expense);
        hubs = level.accounts()
                .table(
                        level.hasHubs() ? "hub" : "noHub",
                        level.hasHubs() ? "hubs" : "noHubs",
                        situation -> level.hasHubs() ? situation.system().hubs() : List.<Hub>of());
        hubProfit = hubs.sum("hubProfit", "One hub's profit").once();
        if (level.hasHubs()) {
            Domain<Entry> ofHubs = accounts.where("belongsToHub", Entry::isHubs);
            totals.profit()
                    .byPart()
                    .add(
                            ofHubs,
                            ofHubs.linkIn(
                                    "profitItem",
                                    totals.profit().parts(),
                                    (entry, situation) -> itemKey(entry, situation, true)),
                            expense.negated());
            Link owner = ofHubs.link("hub", hubs, Entry::ownerKey);
            hubs.report("profit", hubProfit.add(ofHubs, owner, expense.negated()));
            hubs.whereIn("hasBill", Ledger::hasBill)
                    .report(
                            "bill",
                            hubs.sum("hubBill", "What one hub pays at its connections")
                                    .once()
                                    .add(ofHubs.except(costs), owner, expense));
        }
    }

    /** Whether the results state what a hub pays at its connections. */
    public static boolean hasBill(Hub hub, Situation situation) {
        return situation.study().follower().isPresent() && ResultCatalogue.hasBill(hub, situation.system());
    }

    public static String energy(String carrier) {
        return ENERGY + carrier;
    }

    static List<String> items(EnergySystem system, boolean ofHubs) {
        Stream<String> energy = ResultCatalogue.tradedCarriers(system).stream().map(Ledger::energy);
        return Stream.of(
                        energy,
                        ResultCatalogue.MONEY_PARTS.stream(),
                        Stream.of(REACTIVE).filter(item -> ofHubs))
                .flatMap(items -> items)
                .toList();
    }

    /** A link from each row to an owner's account for an item. */
    public <T> Link account(Domain<T> rows, String item, Function<T, String> owner) {
        return account(item + "Account", rows, owner, row -> item);
    }

    public <T> Link account(String name, Domain<T> rows, Function<T, String> owner, Function<T, String> item) {
        return rows.link(name, accounts, row -> key(owner.apply(row), item.apply(row)));
    }

    /** Adds to the profit of each row's hub alone, and to no total. */
    public <T> void addToHubProfit(Domain<T> rows, Function<T, String> hub, Expr money) {
        hubProfit.add(rows, rows.link("hub", hubs, hub), money);
    }

    /** Books money for the whole horizon. */
    public void spend(Domain<?> rows, Link account, Expr money) {
        expense.add(rows, account, money);
    }

    /** Books a purchase at its nominal price, and notes what uncertainty in that price puts at stake. */
    public <T> void buy(String priceName, Purchase<T> purchase, BiFunction<T, Situation, Affine> price) {
        Domain<T> buyers = purchase.buyers();
        Algebra algebra = buyers.part().algebra();
        Parameter nominal = buyers.seriesIn(
                priceName, (row, situation) -> price.apply(row, situation).nominal());
        spend(
                buyers,
                purchase.account(),
                algebra.total(nominal.times(purchase.quantity()).times(purchase.sign())));

        String name = buyers.table().singular() + Layout.capitalised(priceName) + "Risk";
        Domain.Children<Map.Entry<String, Profile>> risks = buyers.children(
                name,
                name + "s",
                (row, situation) ->
                        List.copyOf(price.apply(row, situation).sets().entrySet()));
        Link set = risks.rows().link("set", totals.cost().sets(), Map.Entry::getKey);
        Expr stake = algebra.hours()
                .times(risks.rows().series("deviation", Map.Entry::getValue))
                .times(purchase.quantity().at(risks.parent()))
                .times(purchase.sign());
        if (purchase.counts() != Counts.IN_PROFIT) {
            totals.cost().exposure().add(risks.rows(), set, stake);
        }
        if (purchase.counts() != Counts.IN_COST) {
            totals.profit().exposure().add(risks.rows(), set, stake.negated());
        }
    }

    private static String key(String owner, String item) {
        return owner + " " + item;
    }

    /** A child table's keys are its rows' positions. */
    private static String itemKey(Entry entry, Situation situation, boolean ofHubs) {
        return String.valueOf(items(situation.system(), ofHubs).indexOf(entry.item()));
    }

    private List<Entry> entries(Situation situation) {
        List<Entry> entries = new ArrayList<>();
        for (Hub hub : level.hasHubs() ? situation.system().hubs() : List.<Hub>of()) {
            items(situation.system(), true).forEach(item -> entries.add(new Entry(hub, hub.name(), item)));
        }
        if (level.hasOperator()) {
            items(situation.system(), false)
                    .forEach(item -> entries.add(new Entry(Operator.of(situation), Operator.KEY, item)));
        }
        return entries;
    }
}
