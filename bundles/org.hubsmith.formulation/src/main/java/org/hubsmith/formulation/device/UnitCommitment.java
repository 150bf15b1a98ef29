package org.hubsmith.formulation.device;

import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hubsmith.formulation.algebra.Domain;
import org.hubsmith.formulation.algebra.Expr;
import org.hubsmith.formulation.algebra.Limit;
import org.hubsmith.formulation.algebra.Parameter;
import org.hubsmith.formulation.algebra.Situation;
import org.hubsmith.formulation.algebra.Variable;
import org.hubsmith.formulation.frame.Operator;
import org.hubsmith.formulation.frame.Side;
import org.hubsmith.formulation.frame.Sizing;
import org.hubsmith.system.Profile;
import org.hubsmith.system.device.Commitment;
import org.hubsmith.system.device.Unit;

/** Starts, stops and minimum times, by the turn-on and turn-off inequalities of Rajan and Takriti. */
record UnitCommitment(Variable start, Variable stop) {
    /** A duration that is a whole number of steps but for rounding is not rounded up. */
    private static final double ROUNDING = 1e-9;

    static UnitCommitment write(Units units, Domain<Commitment> committed) {
        Side side = units.side();
        Variable on = units.on();
        Variable start = committed
                .variable("start", "1 in a step in which a unit starts")
                .upTo(Expr.of(1))
                .shared(on.isShared());
        Variable stop = committed
                .variable("stop", "1 in the first step in which a unit is off again")
                .upTo(Expr.of(1))
                .shared(on.isShared());
        Domain<Unit> wrapping = units.wrapping();
        Domain<Commitment> open = committed.except(wrapping);
        Parameter initiallyOn = open.number("initiallyOn", commitment -> commitment.initiallyOn() ? 1 : 0);
        committed.require(
                "switching",
                "The state changes by a start or a stop.",
                on.minus(on.before(initiallyOn.plus(on.last().in(wrapping)))).equalTo(start.minus(stop)));
        committed
                .require(
                        "minimumUpTime",
                        "A unit that has lately started is still on.",
                        lately(start, committed, wrapping, true).atMost(on))
                .limitedBy(Limit.device("minUp", "").asDuration());
        committed
                .require(
                        "minimumDownTime",
                        "A unit that has lately stopped is still off.",
                        lately(stop, committed, wrapping, false)
                                .atMost(Expr.of(1).minus(on)))
                .limitedBy(Limit.device("minDown", "").asDuration());

        Domain<Unit> switched = units.rows().and(committed);
        Expr perSwitch = committed
                .series("startCost", Commitment::startCost)
                .times(start)
                .plus(committed.series("stopCost", Commitment::stopCost).times(stop));
        side.ledger()
                .spend(
                        switched,
                        side.ledger().account(switched, "starts", Operator::ownerOf),
                        side.algebra().repeats().times(perSwitch).overHorizon());
        if (!units.isFree()) {
            switched.require(
                    "onWhileGiving",
                    "A unit is on while it gives anything.",
                    units.output()
                            .atMost(switched.series("mostWhileOn", unit -> Units.mostSimulated(unit)
                                            .map(Sizing::bigM))
                                    .times(on)));
            side.totals().idleOutput().add(switched, side.algebra().total(on));
        }
        return new UnitCommitment(start, stop);
    }

    /** The switches into a state that are less than its minimum time ago, with one that was before the horizon. */
    private static Expr lately(Variable switches, Domain<Commitment> committed, Domain<Unit> wrapping, boolean on) {
        String name = on ? "Up" : "Down";
        ToDoubleFunction<Commitment> hours = on ? Commitment::minUp : Commitment::minDown;
        // A longer window would count a switch twice; this one already allows none in a horizon that wraps.
        Parameter window = committed.count(
                "min" + name + "Steps",
                (commitment, situation) -> Math.min(
                        steps(hours.applyAsDouble(commitment), situation),
                        situation.horizon().steps()));
        Domain<Commitment> held = committed.whereIn(
                "startsHeld" + name,
                (commitment, situation) -> !situation.study().isSimulation()
                        && commitment.initiallyOn() == on
                        && commitment.initialHours() < hours.applyAsDouble(commitment));
        Parameter stillHeld = held.seriesIn("stillHeld" + name, (commitment, situation) -> {
            int left = steps(hours.applyAsDouble(commitment) - commitment.initialHours(), situation);
            return Profile.of(IntStream.range(0, situation.horizon().steps())
                    .mapToDouble(step -> step < left ? 1 : 0)
                    .toArray());
        });
        return switches.overLast(window)
                .in(committed.except(wrapping))
                .plus(switches.overLastWrapping(window).in(wrapping))
                .plus(stillHeld);
    }

    private static int steps(double hours, Situation situation) {
        return situation.study().isSimulation()
                ? 1
                : (int) Math.max(1, Math.ceil(hours / situation.horizon().stepHours() - ROUNDING));
    }
}
