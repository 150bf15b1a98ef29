package org.hubsmith.formulation.device;

import java.util.List;
import java.util.stream.IntStream;
import org.hubsmith.formulation.algebra.Domain;
import org.hubsmith.formulation.algebra.Expr;
import org.hubsmith.formulation.algebra.Limit;
import org.hubsmith.formulation.algebra.Link;
import org.hubsmith.formulation.algebra.Parameter;
import org.hubsmith.formulation.algebra.Relation;
import org.hubsmith.formulation.algebra.Sum;
import org.hubsmith.formulation.algebra.Variable;
import org.hubsmith.formulation.frame.Layout;
import org.hubsmith.formulation.frame.Sizing;
import org.hubsmith.system.Profile;
import org.hubsmith.system.device.PartLoad;
import org.hubsmith.system.device.Unit;

/**
 * Quantities that are piecewise linear in a unit's output. Each is a straight line, plus a change of slope times the
 * output above each inner point of the curve. That output and the shortfall below the point exclude each other, which
 * takes a binary only where a solution would leave the curve.
 */
final class PartLoadCurves {
    private final Units units;
    private final Domain<PartLoad> curved;
    private final Sum runningScale;
    private final Domain<Bend> bends;
    private final Link unitOfBend;
    private final Variable above;

    /** An inner point of a unit's curve, by its position among all points. */
    private record Bend(Unit unit, PartLoad curve, int point) {
        double load() {
            return curve.loads().get(point);
        }

        String key() {
            return unit.name() + " " + point;
        }
    }

    /** A unit's quantity, by its values at the points of the unit's curve. */
    record Along(Unit unit, List<Profile> values) {
        private PartLoad curve() {
            return unit.operation().partLoad().orElseThrow();
        }

        private Profile firstSlope() {
            return curve().slopes(values).get(0);
        }

        /** Where the first piece would meet an output of zero. */
        private Profile intercept() {
            return values.get(0)
                    .combine(
                            firstSlope(),
                            (value, slope) -> value - slope * curve().loads().get(0));
        }

        private List<Turn> turns() {
            List<Profile> slopes = curve().slopes(values);
            return bendsOf(unit).stream()
                    .map(bend -> new Turn(
                            bend,
                            slopes.get(bend.point())
                                    .combine(slopes.get(bend.point() - 1), (after, before) -> after - before)))
                    .toList();
        }
    }

    private record Turn(Bend bend, Profile slopeChange) {}

    PartLoadCurves(Units units) {
        this.units = units;
        Layout.Level level = units.side().level();
        curved = units.rows().having("hasCurve", unit -> unit.operation().partLoad());
        runningScale = runningScale();
        bends = level.devices()
                .table(
                        level.named("bend"),
                        level.named("bends"),
                        situation -> situation.system().devices(Unit.class).stream()
                                .filter(level::owns)
                                .flatMap(unit -> bendsOf(unit).stream())
                                .toList(),
                        Bend::key,
                        Bend::unit);
        unitOfBend = bends.link("unit", units.rows(), bend -> bend.unit().name());
        above = bends.variable("aboveBend", "How far the output is above an inner point of its curve, in MW")
                .nonNegative();
        Variable below = bends.variable("belowBend", "How far the output is below that point, in MW")
                .nonNegative();
        Expr output = units.output().at(unitOfBend);
        Expr scale = runningScale.at(unitOfBend);
        bends.require(
                "placeOnCurve",
                "The output is above or below each inner point of its curve.",
                output.equalTo(bends.number("load", Bend::load)
                        .times(scale)
                        .plus(above)
                        .minus(below)));
        bends.relate(
                "oneSideOfBend",
                "It is not both.",
                Relation.EXCLUSIVE,
                above,
                below,
                bends.flag("onlyCostsMore", (bend, situation) -> onlyCostsMore(bend.curve())));
        if (units.isFree()) {
            limits(below);
        }
    }

    /** What the points are multiples of while a unit is on, and 0 while it is off. */
    private Sum runningScale() {
        Sizing.Capacity scale = units.side().sizing().ceiling(curved, "curveScale", PartLoad::scale);
        Domain<PartLoad> sized = curved.and(scale.sized());
        Domain<PartLoad> switched = sized.and(units.on().domain());
        Variable ifOn = switched.variable(
                        "capacityIfOn", "A capacity that the study chooses while its unit is on, and else 0, in MW")
                .nonNegative();
        switched.require(
                "noCapacityWhileOff",
                "It is zero while the unit is off.",
                ifOn.atMost(scale.bigM().times(units.on())));
        switched.require("atMostTheCapacity", "It is never more than the capacity.", ifOn.atMost(scale.value()));
        switched.require(
                "wholeCapacityWhileOn",
                "It is all of that while the unit is on.",
                scale.value().minus(ifOn).atMost(scale.bigM().times(Expr.of(1).minus(units.on()))));
        return curved.sum("runningScale", "What the points of a curve are multiples of while the unit is on, in MW")
                .add(scale.bound()
                        .times(units.running())
                        .in(curved.except(scale.sized()))
                        .plus(scale.value().in(sized.except(units.on().domain())))
                        .plus(ifOn));
    }

    private void limits(Variable below) {
        Limit limit = Limit.device(PartLoad.ATTRIBUTE, "MW");
        Domain<PartLoad> floored =
                curved.where("curveBeginsAboveZero", curve -> curve.loads().get(0) > 0);
        floored.require(
                        "firstPointOfCurve",
                        "A unit that is on gives at least the first point of its curve, even after its down reserve.",
                        units.output()
                                .minus(units.lower())
                                .atLeast(floored.number("firstLoad", curve -> curve.loads()
                                                .get(0))
                                        .times(runningScale)))
                .limitedBy(limit);
        Domain<PartLoad> capped =
                curved.where("curveMayEndEarly", curve -> !curve.followsCapacity() || last(curve) < 1);
        capped.require(
                        "lastPointOfCurve",
                        "Output and up reserve are within the last point of its curve.",
                        units.output()
                                .plus(units.raise())
                                .atMost(capped.number("lastLoad", PartLoadCurves::last)
                                        .times(runningScale)))
                .limitedBy(limit.timesState(units.on()));

        Parameter toLast = bends.number("toLast", bend -> last(bend.curve()) - bend.load());
        Parameter toFirst = bends.number(
                "toFirst", bend -> bend.load() - bend.curve().loads().get(0));
        bends.require(
                        "withinChord",
                        "The two share the length of the curve, which is the tightest linear form of that.",
                        above.over(toLast).plus(below.over(toFirst)).atMost(runningScale.at(unitOfBend)))
                .limitedBy(Limit.IMPLIED);
    }

    /** Adds a quantity to a sum of units. */
    void add(Sum sum, Domain<Along> rows) {
        add(sum, rows, units.output(), runningScale);
    }

    /** Adds a quantity to a sum whose rows link to units. */
    void add(Sum sum, Domain<Along> rows, Link unit) {
        add(sum, rows, units.output().at(unit), runningScale.at(unit));
    }

    private void add(Sum sum, Domain<Along> rows, Expr output, Expr scale) {
        String name = sum.name();
        sum.add(
                rows,
                rows.series(name + "AtNoLoad", Along::intercept)
                        .times(scale)
                        .plus(rows.series(name + "Slope", Along::firstSlope).times(output)));
        String table = units.side().level().named(name + "Bend");
        Domain.Children<Turn> turns = rows.children(table, table + "s", (along, situation) -> along.turns());
        Link bend = turns.rows().link("bend", bends, turn -> turn.bend().key());
        sum.add(
                turns.rows(),
                turns.parent(),
                turns.rows().series("slopeChange", Turn::slopeChange).times(above.at(bend)));
    }

    /** Then what is both above and below a point can be taken off a solution, which only makes it cheaper. */
    private static boolean onlyCostsMore(PartLoad curve) {
        return curve.flows().isEmpty() && curve.isConvex(curve.hourlyCost().orElseThrow());
    }

    private static double last(PartLoad curve) {
        return curve.loads().get(curve.loads().size() - 1);
    }

    private static List<Bend> bendsOf(Unit unit) {
        return unit.operation().partLoad().stream()
                .flatMap(curve ->
                        IntStream.range(1, curve.loads().size() - 1).mapToObj(point -> new Bend(unit, curve, point)))
                .toList();
    }
}
