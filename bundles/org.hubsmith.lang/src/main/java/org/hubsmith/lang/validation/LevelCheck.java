package org.hubsmith.lang.validation;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hubsmith.lang.faults.Faults;
import org.hubsmith.lang.faults.Limits;
import org.hubsmith.lang.faults.Phrases;
import org.hubsmith.lang.faults.Rule;
import org.hubsmith.system.Amount;
import org.hubsmith.system.Carriers;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.Origin;
import org.hubsmith.system.Position;
import org.hubsmith.system.Size;
import org.hubsmith.system.device.Converter;
import org.hubsmith.system.device.Device;
import org.hubsmith.system.device.Operation;
import org.hubsmith.system.device.PartLoad;
import org.hubsmith.system.device.Store;
import org.hubsmith.system.device.Unit;

/** Levels and outputs lie between a device's minimum and its capacity, and no unit makes energy from nothing. */
final class LevelCheck {
    private static final double ROUNDING = 1e-9;

    /** The higher heating value of natural gas over its lower one. */
    private static final double MOST_FROM_GAS = 1.11;

    private final Device device;
    private final int steps;
    private final Faults faults;

    private LevelCheck(Device device, int steps, Faults faults) {
        this.device = device;
        this.steps = steps;
        this.faults = faults;
    }

    static void check(EnergySystem system, Faults faults) {
        int steps = system.horizon().steps();
        system.devices()
                .forEach(device -> DeviceRules.of(device).levels().accept(new LevelCheck(device, steps, faults)));
    }

    void levels(Store store) {
        firstStep(step -> exceeds(store.minimum(), store.capacity(), step))
                .ifPresent(step ->
                        report(Rule.LEVEL, "minimum", store.minimum(), "above the capacity", store.capacity(), step));
        store.initial()
                .filter(any -> device.origin().states("initial"))
                .ifPresent(initial -> between("initial", initial, store, 0));
        if (store.end() == Store.End.FIXED) {
            between("final", store.finalLevel(), store, steps - 1);
        }
    }

    private void between(String attribute, Amount level, Store store, int step) {
        if (exceeds(level, store.capacity(), step)) {
            report(Rule.LEVEL, attribute, level, "above the capacity", store.capacity(), step);
        } else if (exceeds(store.minimum(), level, step)) {
            report(Rule.LEVEL, attribute, level, "below the minimum", store.minimum(), step);
        }
    }

    void unit(Unit unit) {
        Operation operation = unit.operation();
        Amount capacity = unit.capacity();
        operation.minimum().ifPresent(minimum -> {
            boolean canRun = operation.commitment().isPresent()
                    && firstStep(step -> !exceeds(minimum, capacity, step)).isPresent();
            if (!canRun) {
                firstStep(step -> exceeds(minimum, capacity, step))
                        .ifPresent(
                                step -> report(Rule.LEVEL, "minimum", minimum, "above the capacity", capacity, step));
            }
        });
        operation.commitment().ifPresent(commitment -> operation.leastOutput().ifPresent(minimum -> {
            commitment.startRamp().ifPresent(ramp -> reaches("startRamp", ramp, minimum));
            commitment.stopRamp().ifPresent(ramp -> reaches("stopRamp", ramp, minimum));
        }));
        operation.partLoad().ifPresent(curve -> curve(curve, unit));
        operation.initialOutput().ifPresent(output -> {
            if (output > capacity.largest().max() + ROUNDING) {
                report(
                        Rule.LEVEL,
                        "initially",
                        Amount.of(output),
                        "above the capacity",
                        Amount.of(capacity.largest().max()),
                        0);
            }
        });
        operation.setpoint().map(Amount::of).ifPresent(setpoint -> firstStep(step -> exceeds(setpoint, capacity, step))
                .ifPresent(step ->
                        report(Rule.OUTSIDE_LIMITS, "setpoint", setpoint, "above the capacity", capacity, step)));
    }

    void efficiencies(Converter chp) {
        if (chp.kind().equals("chp")) {
            double total = totalEfficiency(chp);
            if (total > MOST_FROM_GAS) {
                faults.add(
                        Rule.OUT_OF_RANGE,
                        device.origin().positionOf("heatEfficiency"),
                        "the two efficiencies sum to " + Phrases.number(100 * total)
                                + " %, which is more than the gas holds");
            }
        }
    }

    private static double totalEfficiency(Converter chp) {
        return chp.curve()
                .map(curve -> IntStream.range(0, curve.loads().size())
                        .mapToDouble(point -> curve.flows()
                                .get(Carriers.HEAT)
                                .get(point)
                                .combine(
                                        curve.flows().get(PartLoad.INPUT).get(point),
                                        (heat, gas) -> gas == 0
                                                ? 0
                                                : (heat + curve.loads().get(point)) / gas)
                                .max())
                        .max()
                        .orElseThrow())
                .orElseGet(() -> chp.yields()
                        .get(0)
                        .efficiency()
                        .combine(chp.yields().get(1).efficiency(), Double::sum)
                        .max());
    }

    private void curve(PartLoad curve, Unit unit) {
        Position position = unit.origin().positionOf(PartLoad.ATTRIBUTE);
        Amount capacity = unit.capacity();
        if (firstStep(step -> !exceeds(curve.leastOutput(), capacity, step)).isEmpty()) {
            faults.add(
                    Rule.CURVE,
                    position,
                    "this curve begins above the capacity, so the unit could never run; begin it lower");
        } else if (!capacity.isUnlimited()
                && capacity.size().filter(any -> !curve.followsCapacity()).isEmpty()
                && firstStep(step -> exceeds(capacity, curve.mostOutput(), step))
                        .isPresent()) {
            faults.add(
                    Rule.NO_EFFECT,
                    position,
                    "this curve ends below the capacity, so the unit never gives more than at its last point; end it at 100 %");
        }
        unit.operation().minimum().ifPresent(minimum -> {
            firstStep(step -> exceeds(curve.leastOutput(), minimum, step))
                    .ifPresent(step -> report(
                            Rule.CURVE,
                            "minimum",
                            minimum,
                            "below its curve's first point",
                            curve.leastOutput(),
                            step));
            if (firstStep(step -> !exceeds(minimum, curve.mostOutput(), step)).isEmpty()
                    && !exceeds(minimum, capacity, 0)) {
                report(Rule.CURVE, "minimum", minimum, "above its curve's last point", curve.mostOutput(), 0);
            }
        });
    }

    /** A unit whose limit at a switch is below its minimum in every step could never make that switch. */
    private void reaches(String attribute, Amount ramp, Amount minimum) {
        if (firstStep(step -> !exceeds(minimum, ramp, step)).isEmpty()) {
            report(Rule.LEVEL, attribute, ramp, "below the minimum", minimum, 0);
        }
    }

    private OptionalInt firstStep(IntPredicate test) {
        return IntStream.range(0, steps).filter(test).findFirst();
    }

    /** Whatever size is chosen. Both amounts follow the same size, if any. */
    private static boolean exceeds(Amount a, Amount b, int step) {
        return at(a, Size::min, step) > at(b, Size::min, step) + ROUNDING
                        && at(a, Size::max, step) > at(b, Size::max, step) + ROUNDING
                || a.size().isPresent()
                        && b.size().isPresent()
                        && a.fixed().at(step) >= b.fixed().at(step)
                        && a.perSize().at(step) > b.perSize().at(step) + ROUNDING;
    }

    private static double at(Amount amount, ToDoubleFunction<Size> chosen, int step) {
        return amount.fixed().at(step)
                + amount.size()
                        .map(size -> Math.min(chosen.applyAsDouble(size), Limits.MAGNITUDE)
                                * amount.perSize().at(step))
                        .orElse(0.0);
    }

    private void report(Rule rule, String attribute, Amount value, String relation, Amount limit, int step) {
        String base = device.results().get(0).unit();
        Origin.Written written = Optional.ofNullable(
                        device.origin().attributes().get(attribute))
                .filter(own -> !own.unit().isEmpty())
                .orElse(new Origin.Written(device.origin().positionOf(attribute), base, 1));
        boolean varies = !value.largest().isConstant() || !limit.largest().isConstant();
        faults.add(
                rule,
                written.position(),
                "'" + attribute + "' is "
                        + Phrases.amount(at(value, Size::max, step) / written.factor(), written.unit()) + ", "
                        + relation + " of "
                        + Phrases.amount(at(limit, Size::max, step) / written.factor(), written.unit())
                        + (varies ? " in step " + (step + 1) : ""));
    }
}
