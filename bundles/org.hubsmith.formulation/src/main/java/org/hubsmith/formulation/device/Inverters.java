package org.hubsmith.formulation.device;

import org.hubsmith.formulation.algebra.Domain;
import org.hubsmith.formulation.algebra.Expr;
import org.hubsmith.formulation.algebra.Limit;
import org.hubsmith.formulation.algebra.Parameter;
import org.hubsmith.formulation.algebra.Relation;
import org.hubsmith.formulation.algebra.Variable;
import org.hubsmith.formulation.frame.Balances;
import org.hubsmith.formulation.frame.RatingPolygon;
import org.hubsmith.formulation.frame.Side;
import org.hubsmith.system.Amount;
import org.hubsmith.system.Carriers;
import org.hubsmith.system.Profile;
import org.hubsmith.system.Range;
import org.hubsmith.system.device.Device;

/** The reactive power of a kind of device, within a range or a circle of apparent power. */
final class Inverters<D extends Device> {
    private final Side side;
    private final Domain<D> devices;
    private final String kind;
    private final Variable reactive;

    Inverters(Side side, Domain<D> all, String kind) {
        this.side = side;
        this.devices = all.where("hasReactive", Device::hasReactivePower);
        this.kind = kind;
        Parameter least =
                devices.series("leastReactive", device -> bounds(device).low());
        Parameter most = devices.series("mostReactive", device -> bounds(device).high());
        reactive = devices.variable(kind + "Reactive", "The reactive power that a " + kind + " feeds, in Mvar")
                .between(least, most)
                .limitedBy(Limit.device("reactive", "Mvar"));
        side.balances()
                .feedReactive(
                        devices,
                        side.balances()
                                .link(
                                        "reactivePlace",
                                        devices,
                                        device -> Balances.keyOf(device.site(), Carriers.ELECTRICITY)),
                        reactive);
        devices.report("reactive", reactive);
    }

    Domain<D> devices() {
        return devices;
    }

    Variable reactive() {
        return reactive;
    }

    /** Keeps the rated devices' active and reactive power within their circles. */
    void rate(Expr active) {
        Domain<Amount> rated =
                devices.having("rated", device -> device.inverter().rating().filter(rating -> !side.study()
                        .isSimulation()));
        Expr rating = side.sizing().ceiling(rated, "rating", amount -> amount).value();
        if (rated.part().isFollower() || side.study().adaptsToSets()) {
            RatingPolygon.require(rated, kind + "Rating", active, reactive, rating);
        } else {
            rated.relate(
                    kind + "Rating",
                    "Active and reactive power share the rating.",
                    Relation.DEVICE_RATING,
                    active,
                    reactive,
                    rating);
        }
    }

    /** Gives a unit no reactive power while it is off. */
    void switchWith(Variable on) {
        Domain<D> switched = devices.and(on.domain())
                .where("switchesReactive", device -> !side.study().isSimulation());
        Limit limit = Limit.device("reactive", "Mvar").timesState(on);
        switched.require(
                        "reactiveCeiling",
                        "A unit feeds reactive power only while it is on.",
                        reactive.atMost(switched.series("mostReactiveWhileOn", device -> range(device)
                                        .high())
                                .times(on)))
                .limitedBy(limit);
        switched.require(
                        "reactiveFloor",
                        "A unit draws reactive power only while it is on.",
                        reactive.atLeast(switched.series("leastReactiveWhileOn", device -> range(device)
                                        .low())
                                .times(on)))
                .limitedBy(limit);
    }

    Range bounds(D device) {
        Range range = range(device);
        if (side.study().isSimulation()) {
            if (device.voltage().isPresent()) {
                return Range.of(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
            }
            Profile nearestZero = range.low().combine(range.high(), (low, high) -> Math.max(low, Math.min(high, 0)));
            return new Range(nearestZero, nearestZero);
        }
        return device.commitment().isPresent()
                ? new Range(
                        range.low().map(low -> Math.min(low, 0)), range.high().map(high -> Math.max(high, 0)))
                : range;
    }

    private Range range(D device) {
        Profile rating = device.inverter().rating().map(Amount::largest).orElse(Profile.UNLIMITED);
        return device.inverter().reactive().orElse(new Range(rating.times(-1), rating));
    }
}
