package org.hubsmith.formulation.device;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.hubsmith.formulation.algebra.Domain;
import org.hubsmith.formulation.algebra.Expr;
import org.hubsmith.formulation.algebra.Parameter;
import org.hubsmith.formulation.algebra.Relation;
import org.hubsmith.formulation.algebra.Situation;
import org.hubsmith.formulation.algebra.Sum;
import org.hubsmith.formulation.algebra.Variable;
import org.hubsmith.formulation.algebra.Word;
import org.hubsmith.formulation.frame.Layout;
import org.hubsmith.formulation.frame.Side;
import org.hubsmith.formulation.frame.Totals;
import org.hubsmith.system.Connection;
import org.hubsmith.system.Profile;
import org.hubsmith.system.device.Load;
import org.hubsmith.system.study.Goal;
import org.hubsmith.system.study.ScenarioPlan;
import org.hubsmith.system.study.ScenarioSet;
import org.hubsmith.system.study.Study;

/**
 * Puts a price on load that the forecast sheds. The forecast sets the schedules but has no weight, so it could otherwise
 * shed load for nothing, only to move a schedule. In each step, a scenario's objective therefore counts at least the
 * forecast's shedding, even if it sheds less itself. Shedding that every scenario does anyway is not counted twice.
 */
final class ScheduledShedding {
    private final Side side;
    private final Domain<Load> sheddable;
    private final Variable lost;

    private ScheduledShedding(Side side, Domain<Load> sheddable, Variable lost) {
        this.side = side;
        this.sheddable = sheddable;
        this.lost = lost;
    }

    static void write(Side side, Domain<Load> sheddable, Variable lost) {
        Study study = side.study();
        boolean forecastHasNoWeight = (study.adaptsToSets()
                        || study.scenarios()
                                .filter(plan -> !(plan instanceof ScenarioPlan.PointEstimate))
                                .isPresent())
                && study.forecast().hubs().stream()
                        .flatMap(hub -> hub.connections().stream())
                        .anyMatch(Connection::isScheduled);
        if (forecastHasNoWeight) {
            new ScheduledShedding(side, sheddable, lost).write();
        }
    }

    private void write() {
        Study study = side.study();
        Totals totals = side.totals();
        boolean cost = study.hasGoal(Goal.Total.COST);
        Function<Load, Profile> price = load -> load.lostLoad()
                .orElse(Profile.ZERO)
                .combine(load.worth(), (lostLoad, worth) -> Math.max(0, lostLoad + worth));
        Predicate<Load> priced = load -> load.lostLoad().isPresent();
        if (side.level().hasHubs()
                && (cost || study.hasGoal(Goal.Total.PROFIT) || study.follower().isPresent())) {
            Spared spared = spared(
                    "lostLoadInHubs", priced.and(load -> load.site().hub().isPresent()), price);
            totals.surcharge(totals.cost().total()).add(spared.rows(), spared.total());
            totals.surcharge(totals.profit().total())
                    .add(spared.rows(), spared.total().negated());
        }
        if (side.level().hasOperator() && cost) {
            Spared spared = spared(
                    "lostLoadOutsideHubs", priced.and(load -> load.site().hub().isEmpty()), price);
            totals.surcharge(totals.cost().total()).add(spared.rows(), spared.total());
        }
        if (study.hasGoal(Goal.Total.UNSERVED)) {
            Spared spared = spared("shedPower", load -> true, load -> Profile.ONE);
            totals.surcharge(totals.unserved()).add(spared.rows(), spared.total());
        }
    }

    /** What the forecast sheds and a scenario does not, over the horizon, in the one row of a group of loads. */
    private record Spared(Domain<?> rows, Expr total) {}

    private Spared spared(String name, Predicate<Load> member, Function<Load, Profile> price) {
        String table = side.level().named(name);
        String capitalised = Layout.capitalised(name);
        Domain<Study> group = side.level()
                .devices()
                .table(
                        table + "Group",
                        table + "Groups",
                        situation -> situation.system().devices(Load.class).stream()
                                        .filter(side.level()::owns)
                                        .anyMatch(member)
                                ? List.of(situation.study())
                                : List.of(),
                        study -> "",
                        study -> study);
        Domain<Load> members = sheddable.where("in" + capitalised, member);
        // Prices count as shares of the highest, so that the rows are in MW however large a penalty is.
        Function<Situation, Double> highest = situation -> situation.study().forecast().devices(Load.class).stream()
                .filter(member)
                .mapToDouble(load -> price.apply(load).max())
                .reduce(1, Math::max);
        Sum own = group.sum(
                        name, "The shedding of a group of loads in this scenario, each weighted by its price, in MW")
                .add(
                        members,
                        members.link(name + "Group", group, load -> ""),
                        members.seriesIn(name + "Weight", (load, situation) -> price.apply(load)
                                        .times(1 / highest.apply(situation)))
                                .times(lost));
        Variable scheduled = group.variable("scheduled" + capitalised, "That shedding in the forecast")
                .nonNegative()
                .shared(true);
        Parameter room = group.numberIn(
                "room",
                (study, situation) ->
                        ScenarioSet.FORECAST.equals(situation.scenario().name()) ? 0 : Double.POSITIVE_INFINITY);
        Variable further = group.variable("further" + capitalised, "How much more this scenario sheds")
                .upTo(room);
        Variable spared = group.variable(
                        "spared" + capitalised, "How much less it sheds, which its objective still counts")
                .upTo(room);
        group.require(
                name + "AgainstForecast",
                "A scenario sheds what the forecast does, or more, or less.",
                own.equalTo(scheduled.plus(further).minus(spared)));
        group.relate(
                name + "OneWay",
                "It is not both more and less.",
                Relation.EXCLUSIVE,
                further,
                spared,
                new Word("true"));
        return new Spared(
                group,
                side.algebra()
                        .total(group.numberIn("highestPrice", (study, situation) -> highest.apply(situation))
                                .times(spared)));
    }
}
