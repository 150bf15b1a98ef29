package org.hubsmith.formulation.device;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hubsmith.formulation.algebra.Domain;
import org.hubsmith.formulation.algebra.Expr;
import org.hubsmith.formulation.algebra.Limit;
import org.hubsmith.formulation.algebra.Parameter;
import org.hubsmith.formulation.algebra.Situation;
import org.hubsmith.formulation.algebra.Variable;
import org.hubsmith.formulation.frame.Sizing;
import org.hubsmith.formulation.market.Reserves;
import org.hubsmith.system.Amount;
import org.hubsmith.system.Profile;
import org.hubsmith.system.device.Operation;
import org.hubsmith.system.device.Unit;

/** Limits on how fast a unit's output moves, with the reserve that it would have to deliver on top of that. */
final class Ramps {
    private final Units units;
    private final Expr beforeHorizon;
    private final Expr previous;
    private final Expr keepsRunning;
    private final Parameter mostBefore;

    private Ramps(Units units) {
        this.units = units;
        Domain<Unit> wrapping = units.wrapping();
        Parameter initial = units.rows().except(wrapping).number("initialOutput", unit -> unit.operation()
                .initialOutput()
                .orElse(0));
        beforeHorizon = initial.plus(units.output().last().in(wrapping));
        previous = units.output().before(beforeHorizon);
        keepsRunning = units.running().minus(units.commitment().start());
        mostBefore = units.rows()
                .number(
                        "mostBefore",
                        unit -> Math.max(
                                Sizing.bigM(unit.capacity().largest().max()),
                                unit.operation().initialOutput().orElse(0)));
    }

    static void write(Units units) {
        Ramps ramps = new Ramps(units);
        ramps.up();
        ramps.down();
        ramps.start();
        ramps.stop();
    }

    private void up() {
        Domain<Unit> ramped = units.rows()
                .where("hasRampUp", unit -> unit.operation().rampUp().isPresent());
        Parameter rise = ramped.seriesIn(
                "mostRise",
                (unit, situation) -> perStep(unit.operation().rampUp().orElseThrow(), situation));
        // An output before the horizon that is not known counts as that of the first step, which limits no rise.
        Domain<Unit> unknown = ramped.except(units.wrapping()).where("startsAnywhere", unit -> unit.operation()
                .initialOutput()
                .isEmpty());
        Expr earlier = units.output().before(beforeHorizon.plus(units.output().in(unknown)));
        Limit limit = Limit.device("rampUp", "MW").exceptAt(units.commitment().start());
        ramped.require(
                        "rampUp",
                        "Between two steps on, output and up reserve together rise by at most one step's ramp.",
                        units.output()
                                .plus(units.raise())
                                .minus(earlier)
                                .atMost(rise.times(keepsRunning)
                                        .plus(units.largestOutput()
                                                .times(units.commitment().start()))))
                .limitedBy(limit);
        ramped.whereIn("rampsReserveUp", Reserves::isOffering)
                .require(
                        "upReserveRamp",
                        "Up reserve can be reached within a step.",
                        units.raise().atMost(rise));
    }

    private void down() {
        Domain<Unit> ramped = units.rows()
                .where("hasRampDown", unit -> unit.operation().rampDown().isPresent());
        Parameter fall = ramped.seriesIn(
                "mostFall",
                (unit, situation) -> perStep(unit.operation().rampDown().orElseThrow(), situation));
        // An output before the horizon that is not known counts as zero, which limits no fall.
        ramped.require(
                        "rampDown",
                        "Between two steps on, output and down reserve together fall by at most one step's ramp.",
                        previous.minus(units.output())
                                .plus(units.lower())
                                .atMost(fall.times(keepsRunning)
                                        .plus(mostBefore.times(
                                                units.commitment().stop()))))
                .limitedBy(Limit.device("rampDown", "MW")
                        .exceptAt(units.commitment().stop()));
        ramped.whereIn("rampsReserveDown", Reserves::isOffering)
                .require(
                        "downReserveRamp",
                        "Down reserve can be reached within a step.",
                        units.lower().atMost(fall));
    }

    private void start() {
        Domain<Amount> limited = units.rows().havingIn("limitsStart", Ramps::mostAtStart);
        limitSwitch(
                "start",
                "In its first step on, output and up reserve are within the start ramp.",
                limited,
                units.output().plus(units.raise()),
                units.commitment().start(),
                units.largestOutput());
    }

    private void stop() {
        Domain<Amount> limited = units.rows().havingIn("limitsStop", Ramps::mostBeforeStop);
        limitSwitch(
                "stop",
                "In its last step on, output is within the stop ramp.",
                limited,
                previous,
                units.commitment().stop(),
                mostBefore);
    }

    /** Keeps an output within a limit in a step with a switch; {@code most} is what it can be in any other. */
    private void limitSwitch(
            String name, String meaning, Domain<Amount> limited, Expr output, Variable switches, Parameter most) {
        Sizing.Capacity ramp = units.side().sizing().ceiling(limited, name + "Ramp", amount -> amount);
        Limit limit = Limit.device(name + "Ramp", "MW").onlyAt(switches);
        limited.require(
                        name + "Ramp",
                        meaning,
                        output.atMost(ramp.bigM().times(switches).plus(most.times(keepsRunning))))
                .limitedBy(limit);
        limited.and(ramp.sized())
                .require(
                        name + "RampOfSize",
                        "The same, for a limit that follows a size.",
                        output.atMost(ramp.value().plus(most.times(keepsRunning))))
                .limitedBy(limit);
    }

    /** Without a {@code startRamp}, a ramped unit starts at its minimum, or at one step's ramp if it has none. */
    private static Optional<Amount> mostAtStart(Unit unit, Situation situation) {
        Operation operation = unit.operation();
        return operation
                .commitment()
                .flatMap(commitment -> commitment.startRamp().or(() -> operation
                        .rampUp()
                        .map(ramp -> operation.leastOutput().orElse(Amount.of(perStep(ramp, situation))))));
    }

    /** Likewise, by the step in which the unit is off again. */
    private static Optional<Amount> mostBeforeStop(Unit unit, Situation situation) {
        Operation operation = unit.operation();
        UnaryOperator<Profile> earlier = profile -> inSteps(
                situation,
                step -> profile.at(
                        Math.max(0, situation.horizon().before(step, operation.wraps(situation.horizon())))));
        return operation.commitment().flatMap(commitment -> commitment
                .stopRamp()
                .or(() -> operation.rampDown().flatMap(ramp -> operation.leastOutput()))
                .map(most -> new Amount(earlier.apply(most.fixed()), most.size(), earlier.apply(most.perSize())))
                .or(() -> operation.rampDown().map(ramp -> Amount.of(perStep(ramp, situation)))));
    }

    private static Profile perStep(Profile ramp, Situation situation) {
        return ramp.times(situation.horizon().stepHours());
    }

    private static Profile inSteps(Situation situation, IntToDoubleFunction value) {
        return Profile.of(IntStream.range(0, situation.horizon().steps())
                .mapToDouble(value)
                .toArray());
    }
}
