package org.hubsmith.formulation.device;

import org.hubsmith.formulation.algebra.Algebra;
import org.hubsmith.formulation.algebra.Domain;
import org.hubsmith.formulation.algebra.Expr;
import org.hubsmith.formulation.algebra.Limit;
import org.hubsmith.formulation.algebra.Link;
import org.hubsmith.formulation.algebra.Parameter;
import org.hubsmith.formulation.algebra.Relation;
import org.hubsmith.formulation.algebra.Sum;
import org.hubsmith.formulation.algebra.Variable;
import org.hubsmith.formulation.frame.Operator;
import org.hubsmith.formulation.frame.Side;
import org.hubsmith.formulation.frame.Sizing;
import org.hubsmith.formulation.market.Reserves;
import org.hubsmith.system.Amount;
import org.hubsmith.system.Profile;
import org.hubsmith.system.Reserve;
import org.hubsmith.system.device.Commitment;
import org.hubsmith.system.device.PartLoad;
import org.hubsmith.system.device.Unit;

/** What generators and converters have in common: an output with limits, costs and reserve. */
public final class Units {
    private final Side side;
    private final Domain<Unit> units;
    private final Domain<Unit> wrapping;
    private final Sizing.Capacity capacity;
    private final Variable output;
    private final Variable on;
    private final Expr running;
    private final Reserves.Offers<Unit> offers;
    private final Sum raise;
    private final Sum lower;
    private final Sum electricPower;
    private final UnitCommitment commitment;
    private final PartLoadCurves curves;

    private Units(Side side, Reserves reserves) {
        this.side = side;
        units = side.devices("unit", "units", Unit.class);
        wrapping = units.whereIn("wraps", (unit, situation) -> unit.operation().wraps(situation.horizon()));
        capacity = side.sizing().ceiling(units, "capacity", Unit::capacity);
        output = units.variable("output", "What a generator or converter gives of its first product, in MW");
        if (isFree()) {
            output.upTo(capacity.bound())
                    .limitedBy(Limit.device("capacity", "MW").upperOnly());
        } else {
            followSetpoints();
        }
        units.report("output", output);
        Domain<Commitment> committed =
                units.having("committed", unit -> unit.operation().commitment());
        on = committed
                .variable("on", "Whether a unit is on")
                .binary()
                .shared(side.study().sharedCommitment());
        committed.report("on", on);
        running = on.plus(Expr.of(1).in(units.except(committed)));
        offers = reserves.offersOf(side, units, "unit", offer -> offer.device()
                .shareOf(offer.reserve().carrier()));
        Parameter share = offers.rows().series("outputPerReserve", offer -> offer.device()
                .outputPer(offer.reserve().carrier()));
        raise = offers.sum(
                "raise", "The rise in output that a unit's up reserve would take, in MW", Reserve.Kind.UP, share);
        lower = offers.sum(
                "lower", "The fall in output that a unit's down reserve would take, in MW", Reserve.Kind.DOWN, share);
        electricPower = units.sum("electricPower", "The electricity that a unit gives or takes, in MW");
        commitment = UnitCommitment.write(this, committed);
        curves = new PartLoadCurves(this);
    }

    public static void write(Side side, Reserves reserves) {
        Units units = new Units(side, reserves);
        units.costs();
        if (units.isFree()) {
            units.limits();
        }
        Generators.write(units);
        Converters.write(units);
        Trigeneration.write(units);
        Inverters<Unit> inverters = new Inverters<>(side, units.units, "unit");
        inverters.rate(units.electricPower);
        inverters.switchWith(units.on);
    }

    private void followSetpoints() {
        Parameter least = units.series(
                "leastOutput",
                unit -> unit.operation().setpoint().orElse(Profile.ZERO).map(setpoint -> Math.min(0, setpoint)));
        output.between(least, units.series("mostOutput", Units::mostSimulated))
                .limitedBy(Limit.device("capacity", "MW").upperOnly());
        Domain<Profile> set =
                units.having("hasSetpoint", unit -> unit.operation().setpoint());
        set.require(
                        "followSetpoint",
                        "A unit gives its setpoint.",
                        output.equalTo(set.series("setpoint", setpoint -> setpoint)))
                .limitedBy(Limit.device("setpoint", "MW"));
        side.totals()
                .idleOutput()
                .add(
                        units.where("idle", unit -> unit.operation().setpoint().isEmpty()),
                        side.algebra().total(output));
    }

    static Profile mostSimulated(Unit unit) {
        return unit.operation()
                .setpoint()
                .orElse(Profile.ZERO)
                .combine(unit.capacity().largest(), Math::max);
    }

    private void costs() {
        Algebra algebra = side.algebra();
        Link account = side.ledger().account(units, "running", Operator::ownerOf);
        Domain<Unit> withFixedCost = units.where(
                "hasFixedCost", unit -> !unit.operation().fixedCost().isZero());
        Domain<Profile> curved =
                units.having("hasQuadraticCost", unit -> unit.operation().quadraticCost());
        Variable squared = curved.variable("squaredOutput", "The square of the output, in MW²")
                .nonNegative();
        curved.relate(
                "outputSquare",
                "A quadratic cost needs the output's square.",
                Relation.SQUARE,
                squared,
                Expr.of(1),
                output);
        Domain<PartLoadCurves.Along> alongCurve = units.having("hasCostCurve", unit -> unit.operation()
                .partLoad()
                .flatMap(PartLoad::hourlyCost)
                .map(values -> new PartLoadCurves.Along(unit, values)));
        Sum curvedCost = alongCurve.sum("hourlyCost", "The cost of an hour along a part-load curve");
        curves.add(curvedCost, alongCurve);
        Expr perHour = units.series("cost", unit -> unit.operation().cost())
                .times(output)
                .plus(curvedCost)
                .plus(curved.series("quadraticCost", cost -> cost).times(squared))
                .plus(withFixedCost
                        .series("fixedCost", unit -> unit.operation().fixedCost())
                        .times(running));
        side.ledger().spend(units, account, algebra.total(perHour));
        side.totals()
                .emissions()
                .add(
                        units,
                        algebra.total(units.series(
                                        "emissions", unit -> unit.operation().emissions())
                                .times(output)));
    }

    private void limits() {
        Limit limit = Limit.device("capacity", "MW");
        units.and(on.domain())
                .require(
                        "outputOnlyWhileOn",
                        "A unit that is off gives nothing, and holds no reserve.",
                        output.plus(raise).atMost(capacity.bigM().times(on)))
                .limitedBy(limit.timesState(on));
        units.whereIn(
                        "sharesCapacity",
                        (unit, situation) -> unit.capacity().size().isPresent() || Reserves.isOffering(unit, situation))
                .require(
                        "headroom",
                        "Output and up reserve share the capacity.",
                        output.plus(raise).atMost(capacity.value()))
                .limitedBy(limit);
        units.whereIn("offersReserve", Reserves::isOffering)
                .require("footroom", "Down reserve is output that could be given up.", lower.atMost(output));

        Domain<Amount> floored =
                units.having("hasMinimum", unit -> unit.operation().minimum());
        Sizing.Capacity minimum = side.sizing().floor(floored, "minimum", amount -> amount);
        Domain<Amount> sized = floored.and(minimum.sized());
        // A sized minimum times the on/off state would not be linear, so being off lifts it by the most that it can be.
        Parameter largest =
                sized.series("largestMinimum", amount -> amount.largest().map(Sizing::bigM));
        Expr whileOn = minimum.bound()
                .times(running)
                .in(floored.except(sized))
                .plus(minimum.value()
                        .minus(largest)
                        .plus(largest.times(running))
                        .in(sized));
        floored.require(
                        "minimumOutput",
                        "A unit that is on gives at least its minimum, even after its down reserve.",
                        output.minus(lower).atLeast(whileOn))
                .limitedBy(Limit.device("minimum", "MW"));
        Ramps.write(this);
    }

    /** Whether the study chooses the outputs, and so enforces their limits. */
    boolean isFree() {
        return !side.study().isSimulation();
    }

    Side side() {
        return side;
    }

    Domain<Unit> rows() {
        return units;
    }

    /** The units whose last step comes before their first. */
    Domain<Unit> wrapping() {
        return wrapping;
    }

    /** A finite bound on the output, for a row that the on/off state switches. */
    Parameter largestOutput() {
        return capacity.bigM();
    }

    Variable output() {
        return output;
    }

    Variable on() {
        return on;
    }

    /** 1 while a unit is on, which one without commitment always is. */
    Expr running() {
        return running;
    }

    PartLoadCurves curves() {
        return curves;
    }

    UnitCommitment commitment() {
        return commitment;
    }

    Reserves.Offers<Unit> offers() {
        return offers;
    }

    Sum raise() {
        return raise;
    }

    Sum lower() {
        return lower;
    }

    Sum electricPower() {
        return electricPower;
    }
}
