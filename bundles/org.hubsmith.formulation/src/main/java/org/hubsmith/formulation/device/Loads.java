package org.hubsmith.formulation.device;

import org.hubsmith.formulation.algebra.Domain;
import org.hubsmith.formulation.algebra.Expr;
import org.hubsmith.formulation.algebra.Limit;
import org.hubsmith.formulation.algebra.Link;
import org.hubsmith.formulation.algebra.Parameter;
import org.hubsmith.formulation.algebra.Relation;
import org.hubsmith.formulation.algebra.Sum;
import org.hubsmith.formulation.algebra.Variable;
import org.hubsmith.formulation.algebra.Word;
import org.hubsmith.formulation.frame.Balances;
import org.hubsmith.formulation.frame.Operator;
import org.hubsmith.formulation.frame.Side;
import org.hubsmith.system.Profile;
import org.hubsmith.system.device.Load;
import org.hubsmith.system.study.Goal;

/** Demands, which may be chosen from a range, shifted in time or shed. */
public final class Loads {
    private final Side side;
    private final Domain<Load> loads;
    private final Parameter demand;

    private Loads(Side side) {
        this.side = side;
        loads = side.devices("load", "loads", Load.class);
        demand = loads.series("demand", Load::demand);
    }

    public static void write(Side side) {
        new Loads(side).write();
    }

    private void write() {
        boolean free = !side.study().isSimulation();
        Sum shift = shifting(
                loads.where("shiftable", load -> free && load.shiftable().isPresent()));
        Variable chosen = choosing();
        Sum shed = shedding(
                loads.where(
                        "sheddable",
                        load -> free
                                && (load.lostLoad().isPresent() || side.study().hasGoal(Goal.Total.UNSERVED))),
                shift,
                chosen);
        Sum served = loads.sum("served", "The demand that is served, in MW")
                .add(demand.plus(chosen).plus(shift).minus(shed));
        Domain<Load> paying = loads.where("hasWorth", load -> !load.worth().isZero());
        side.ledger()
                .spend(
                        paying,
                        side.ledger().account(paying, "worth", Operator::ownerOf),
                        side.algebra()
                                .total(paying.series("worth", Load::worth).times(served))
                                .negated());
        Link place = side.balances().link("place", loads, load -> Balances.keyOf(load.site(), load.carrier()));
        side.balances().take(loads, place, served);
        loads.report("demand", served);
        loads.report("shift", shift);
        loads.report("shed", shed);

        Domain<Load> inductive = loads.where("hasReactive", Load::hasReactivePower);
        Parameter perMegawatt = inductive.series(
                "reactivePerMegawatt",
                load -> isAlwaysServed(load)
                        ? Profile.ZERO
                        : load.reactive().orElseThrow().combine(load.fullDemand(), (q, p) -> p == 0 ? 0 : q / p));
        Sum reactive = inductive
                .sum("loadReactive", "The reactive power that a load draws at its constant power factor, in Mvar")
                .add(inductive
                        .series("reactive", load -> load.reactive().orElseThrow())
                        .plus(perMegawatt.times(served.minus(inductive.series("fullDemand", Load::fullDemand)))));
        side.balances().feedReactive(inductive, place, reactive.negated());
        inductive.report("reactive", reactive);
    }

    private boolean isAlwaysServed(Load load) {
        return load.shiftable().isEmpty()
                && load.mostDemand().isEmpty()
                && load.lostLoad().isEmpty()
                && !side.study().hasGoal(Goal.Total.UNSERVED);
    }

    private Variable choosing() {
        Domain<Load> ranged = loads.where("hasRange", load -> load.mostDemand().isPresent());
        Variable chosen = ranged.variable("chosenDemand", "What a load takes above the lower end of its range, in MW")
                .upTo(ranged.series(
                        "rangeWidth", load -> load.fullDemand().combine(load.demand(), (most, least) -> most - least)))
                .limitedBy(Limit.device("demand", "MW").upperOnly());
        if (side.study().isSimulation()) {
            side.totals().idleOutput().add(ranged, side.algebra().total(chosen));
        }
        return chosen;
    }

    private Sum shifting(Domain<Load> shiftable) {
        Parameter most = shiftable.series("mostShift", Loads::mostShift);
        // No limit is named, since a share above 100 % would often be asked for.
        Variable up =
                shiftable.variable("shiftUp", "Demand moved into a step, in MW").upTo(most);
        Variable down = shiftable
                .variable("shiftDown", "Demand moved out of a step, in MW")
                .upTo(most);
        shiftable.relate(
                "shiftOneWay",
                "Demand moves into a step or out of it.",
                Relation.EXCLUSIVE,
                up,
                down,
                new Word("true"));
        shiftable.require(
                "shiftNetsToZero",
                "Shifted demand is served within the horizon.",
                up.minus(down).overHorizon().equalTo(Expr.ZERO));
        Link account = side.ledger().account(shiftable, "shifting", Operator::ownerOf);
        side.ledger()
                .spend(
                        shiftable,
                        account,
                        side.algebra()
                                .total(shiftable
                                        .series("shiftCost", Load::shiftCost)
                                        .times(up.plus(down))));
        return loads.sum("shift", "The change in demand by shifting, in MW").add(shiftable, up.minus(down));
    }

    private Sum shedding(Domain<Load> sheddable, Sum shift, Variable chosen) {
        Parameter most = sheddable.series("mostShed", load -> positive(load).combine(mostShift(load), Double::sum));
        Variable lost =
                sheddable.variable("lost", "Demand that is not served, in MW").upTo(most);
        Domain<Load> both =
                sheddable.where("shiftableToo", load -> load.shiftable().isPresent());
        both.require(
                "shedWithinDemand",
                "No more is shed than is demanded after shifting.",
                lost.atMost(both.series("positiveDemand", Loads::positive).plus(shift)));
        sheddable
                .and(chosen.domain())
                .relate(
                        "shedOnlyAtLeast",
                        "A load is shed only below the lower end of its range.",
                        Relation.EXCLUSIVE,
                        chosen,
                        lost,
                        new Word("true"));
        Link account = side.ledger().account(sheddable, "lostLoad", Operator::ownerOf);
        side.ledger()
                .spend(
                        sheddable,
                        account,
                        side.algebra()
                                .total(sheddable
                                        .series("lostLoad", load -> load.lostLoad()
                                                .orElse(Profile.ZERO))
                                        .times(lost)));
        side.totals().unserved().add(sheddable, side.algebra().total(lost));
        ScheduledShedding.write(side, sheddable, lost);
        return loads.sum("shed", "What is shed of each load, in MW").add(sheddable, lost);
    }

    private static Profile positive(Load load) {
        return load.demand().map(demand -> Math.max(0, demand));
    }

    private static Profile mostShift(Load load) {
        return positive(load).combine(load.shiftable().orElse(Profile.ZERO), (demand, share) -> demand * share);
    }
}
