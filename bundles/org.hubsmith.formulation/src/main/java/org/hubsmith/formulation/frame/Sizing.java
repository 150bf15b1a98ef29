package org.hubsmith.formulation.frame;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hubsmith.formulation.algebra.Domain;
import org.hubsmith.formulation.algebra.Expr;
import org.hubsmith.formulation.algebra.Link;
import org.hubsmith.formulation.algebra.Parameter;
import org.hubsmith.formulation.algebra.Relation;
import org.hubsmith.formulation.algebra.Sum;
import org.hubsmith.formulation.algebra.Variable;
import org.hubsmith.system.Amount;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.Hub;
import org.hubsmith.system.Profile;
import org.hubsmith.system.Size;

/** The capacities that a study chooses, and the sites that must be built for them. */
public final class Sizing {
    /** The same number as in the runtime's {@code BigMs}. */
    private static final double UNLIMITED = 1e9;

    private final Domain<Choice> choices;
    private final Variable size;

    private record Choice(Size size, String owner, boolean needsSite) {}

    /**
     * An amount that is either given or follows a size.
     *
     * @param bound the amount at the size that leaves most freedom, for a variable's bound
     * @param bigM the same, but finite, for a row that a binary switches
     * @param value the amount itself
     * @param sized the rows in which the bound is not the whole truth
     */
    public record Capacity(Parameter bound, Parameter bigM, Expr value, Domain<?> sized) {}

    /** A bound as the factor of a binary. The runtime replaces the stand-in for an infinite one by what the model implies. */
    public static double bigM(double bound) {
        return Double.isFinite(bound) ? bound : Math.copySign(UNLIMITED, bound);
    }

    Sizing(Layout.Level level, Ledger ledger) {
        choices = level.sizes()
                .table(
                        level.named("choice"),
                        level.named("choices"),
                        situation -> choices(level, situation.system()),
                        choice -> choice.size().name(),
                        Choice::size);
        Parameter largest = choices.number("largest", choice -> choice.size().max());
        size = choices.variable("size", "A capacity that the study chooses")
                .between(choices.number("smallest", choice -> choice.size().min()), largest)
                .once()
                .shared(true);
        choices.report("", size);
        Link account = ledger.account(choices, "investment", Choice::owner);
        ledger.spend(
                choices,
                account,
                choices.number("unitCost", choice -> choice.size().unitCost()).times(size));
        Parameter ifBuilt =
                choices.number("largestIfBuilt", choice -> bigM(choice.size().max()));
        steps();
        fixedCosts(ledger, account, ifBuilt);
        if (level.hasHubs()) {
            sites(level, ledger, ifBuilt);
        }
    }

    private void steps() {
        Domain<Size> stepped = choices.having("hasStep", choice -> Optional.of(choice.size())
                .filter(own -> own.step().isPresent()));
        Variable count = stepped.variable("unitCount", "How many whole units a size has")
                .between(
                        stepped.number(
                                "fewestUnits",
                                own -> Size.multiplesFrom(own.min(), own.step().orElseThrow())),
                        stepped.number(
                                "mostUnits",
                                own -> Size.multiplesUpTo(own.max(), own.step().orElseThrow())))
                .integer()
                .once()
                .shared(true);
        stepped.require(
                "wholeUnits",
                "A size is a whole multiple of its step.",
                size.equalTo(stepped.number("unitSize", own -> own.step().orElseThrow())
                        .times(count)));
    }

    private void fixedCosts(Ledger ledger, Link account, Parameter ifBuilt) {
        Domain<Choice> charged =
                choices.where("hasFixedCost", choice -> choice.size().fixedCost() > 0);
        Domain<Choice> optional =
                charged.where("mayBeZero", choice -> choice.size().hasEntryChoice());
        Variable bought = optional.variable("installedAtAll", "Whether a size with a fixed cost is above zero")
                .binary()
                .once()
                .shared(true);
        optional.require(
                "sizeNeedsFixedCost",
                "A size is zero unless its fixed cost is paid.",
                size.atMost(ifBuilt.times(bought)));
        optional.relate("noFixedCostForNothing", "A size of zero pays none.", Relation.ONLY_IF_USED, bought, size);
        ledger.spend(
                charged,
                account,
                charged.number("fixedCost", choice -> choice.size().fixedCost())
                        .times(bought.plus(Expr.of(1).in(charged.except(optional)))));
    }

    private void sites(Layout.Level level, Ledger ledger, Parameter largest) {
        Domain<Hub> sites = level.devices().table("site", "sites", situation -> situation.system().hubs().stream()
                .filter(hub -> hub.siteCost().isPresent())
                .toList());
        Variable built = sites.variable("built", "Whether a hub's site is built")
                .binary()
                .once()
                .shared(true);
        sites.report("built", built);
        ledger.spend(
                sites,
                ledger.account(sites, "investment", Hub::name),
                sites.number("siteCost", hub -> hub.siteCost().orElseThrow()).times(built));

        Domain<Choice> onSite = choices.where("needsSite", Choice::needsSite);
        Link site = onSite.link("site", sites, Choice::owner);
        onSite.require(
                "sizeNeedsSite",
                "A size is zero unless its hub's site is built.",
                size.atMost(largest.times(built.at(site))));
        Sum installed =
                sites.sum("installed", "All of a hub's sizes together").once().add(onSite, site, size);
        sites.relate("noEmptySite", "An empty site is not built.", Relation.ONLY_IF_USED, built, installed);
    }

    /** An amount that limits something from above. */
    public <T> Capacity ceiling(Domain<T> rows, String name, Function<T, Amount> amount) {
        return capacity(rows, name, amount, Amount::largest);
    }

    /** An amount that limits something from below, or fixes it. */
    public <T> Capacity floor(Domain<T> rows, String name, Function<T, Amount> amount) {
        return capacity(rows, name, amount, Amount::fixed);
    }

    private <T> Capacity capacity(
            Domain<T> rows, String name, Function<T, Amount> amount, Function<Amount, Profile> loosest) {
        Parameter bound = rows.series(name, amount.andThen(loosest));
        Domain<T> sized =
                rows.where(name + "IsSized", row -> amount.apply(row).size().isPresent());
        Link choice = sized.link(
                name + "Choice",
                choices,
                row -> amount.apply(row).size().orElseThrow().name());
        Expr chosen = sized.series(name + "PerSize", row -> amount.apply(row).perSize())
                .times(size.at(choice));
        Domain<T> added =
                sized.where(name + "HasBase", row -> !amount.apply(row).fixed().isZero());
        return new Capacity(
                bound,
                rows.series(
                        name + "IfOn", row -> loosest.apply(amount.apply(row)).map(Sizing::bigM)),
                bound.in(rows.except(sized))
                        .plus(added.series(
                                name + "Base", row -> amount.apply(row).fixed()))
                        .plus(chosen),
                sized);
    }

    private static List<Choice> choices(Layout.Level level, EnergySystem system) {
        Set<String> withSiteCost = system.hubs().stream()
                .filter(hub -> hub.siteCost().isPresent())
                .map(Hub::name)
                .collect(Collectors.toSet());
        return system.investments().stream()
                .filter(investment -> investment.hub().isPresent() ? level.hasHubs() : level.hasOperator())
                .map(investment -> new Choice(
                        investment.size(),
                        investment.hub().orElse(Operator.KEY),
                        investment.hub().filter(withSiteCost::contains).isPresent()))
                .toList();
    }
}
