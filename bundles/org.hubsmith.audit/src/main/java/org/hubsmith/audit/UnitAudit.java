package org.hubsmith.audit;

import java.util.stream.IntStream;
import org.hubsmith.system.Amount;
import org.hubsmith.system.Carriers;
import org.hubsmith.system.Profile;
import org.hubsmith.system.device.Converter;
import org.hubsmith.system.device.Operation;
import org.hubsmith.system.device.PartLoad;
import org.hubsmith.system.device.Trigenerator;
import org.hubsmith.system.device.Unit;

/** A generator's or converter's conversion and its limits in each step. */
record UnitAudit(Dispatch dispatch, Unit unit) {
    void check() {
        IntStream.range(0, dispatch.steps()).forEach(step -> checkOutput(dispatch.probe(unit, step), step));
        new SwitchingAudit(dispatch, unit).check();
    }

    private void checkOutput(Probe probe, int step) {
        Tolerance power = dispatch.power();
        Operation operation = unit.operation();
        double output = dispatch.value(unit, "output", step);
        if (dispatch.isOn(unit, step)) {
            probe.atMost("capacity", "output", output, dispatch.amount(unit.capacity(), step), power);
            probe.atLeast(
                    operation.minimum().isPresent() ? "minimum" : "sign",
                    "output",
                    output,
                    dispatch.amount(operation.minimum().orElse(Amount.ZERO), step),
                    power);
            operation
                    .partLoad()
                    .ifPresent(curve -> probe.between(
                            PartLoad.ATTRIBUTE,
                            "output",
                            output,
                            dispatch.amount(curve.leastOutput(), step),
                            dispatch.amount(curve.mostOutput(), step),
                            power));
        } else {
            probe.between("on", "output while off", output, 0, 0, power);
        }
        if (dispatch.study().isSimulation() && operation.setpoint().isPresent()) {
            probe.equal("setpoint", "output", output, operation.setpoint().get().at(step), power);
        }
        if (unit.flows().contains(unit.products().get(0))) {
            probe.equal("output", output, dispatch.value(unit, unit.products().get(0), step), power);
        }
    }

    void checkYields(Converter converter, int step) {
        Probe probe = dispatch.probe(unit, step);
        double input = dispatch.value(unit, "input", step);
        for (Converter.Intake intake : converter.intakes()) {
            probe.equal(
                    "takes",
                    intake.carrier(),
                    dispatch.value(unit, intake.carrier(), step),
                    intake.share().at(step) * input,
                    dispatch.power());
        }
        converter
                .curve()
                .ifPresent(curve -> probe.equal(
                        PartLoad.ATTRIBUTE, "input", input, along(curve, PartLoad.INPUT, step), dispatch.power()));
        double forgone = converter.powerLoss().isPresent() ? checkExtraction(converter, input, step) : 0;
        for (Converter.Yield yield : converter.yields()) {
            double given = dispatch.value(unit, yield.carrier(), step);
            double gained = converter.mayForgo(yield.carrier())
                    ? -forgone
                    : converter.powerLoss().orElse(Profile.ZERO).at(step) * forgone;
            probe.equal(
                    "conversion",
                    yield.carrier(),
                    given,
                    fromFuel(converter, yield, input, step) + gained,
                    dispatch.power());
            yield.capacity()
                    .ifPresent(capacity -> probe.atMost(
                            "heatCapacity", yield.carrier(), given, dispatch.amount(capacity, step), dispatch.power()));
        }
    }

    /** Gives the heat that is forgone. */
    private double checkExtraction(Converter chp, double fuel, int step) {
        Probe probe = dispatch.probe(unit, step);
        double heat = dispatch.value(unit, Carriers.HEAT, step);
        double most = fromFuel(chp, chp.yields().get(1), fuel, step);
        probe.notNegative("heat", heat, dispatch.power());
        if (chp.curve().isEmpty()) {
            double condensing = chp.yields().get(0).efficiency().at(step)
                    + chp.powerLoss().orElseThrow().at(step)
                            * chp.yields().get(1).efficiency().at(step);
            probe.atMost(
                    "capacity", "input", fuel, dispatch.amount(chp.capacity(), step) / condensing, dispatch.power());
        }
        // Heat beyond what the fuel allows is a wrong conversion.
        return Math.max(0, most - heat);
    }

    private double fromFuel(Converter converter, Converter.Yield yield, double input, int step) {
        return converter
                .curve()
                .map(curve -> along(curve, yield.carrier(), step))
                .orElse(yield.efficiency().at(step) * input);
    }

    private double along(PartLoad curve, String flow, int step) {
        return dispatch.isOn(unit, step)
                ? curve.measure(curve.flows().get(flow)).at((quantity, at) -> dispatch.value(unit, quantity, at), step)
                : 0;
    }

    void checkTrigeneration(Trigenerator trigenerator, int step) {
        Probe probe = dispatch.probe(unit, step);
        Tolerance power = dispatch.power();
        double fuel = dispatch.value(unit, "input", step);
        double heat = dispatch.value(unit, Carriers.HEAT, step);
        double cooling = dispatch.value(unit, Carriers.COOLING, step);
        double products = dispatch.value(unit, Carriers.ELECTRICITY, step) + heat + cooling;
        probe.equal(
                "conversion",
                "the sum of its products",
                products,
                trigenerator.efficiency().at(step) * fuel,
                power);
        probe.equal(
                "coolingRatio", "cooling", cooling, trigenerator.coolingRatio().at(step) * heat, power);
        probe.notNegative("heat", heat, power);
        probe.atMost(
                "fuelCapacity",
                "input",
                fuel,
                dispatch.isOn(unit, step) ? dispatch.amount(trigenerator.fuelCapacity(), step) : 0,
                power);
    }
}
