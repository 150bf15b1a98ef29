package org.hubsmith.audit;

import java.util.List;
import java.util.function.Consumer;
import org.hubsmith.system.Amount;
import org.hubsmith.system.Carriers;
import org.hubsmith.system.Reserve;
import org.hubsmith.system.Reserve.Kind;
import org.hubsmith.system.ResultCatalogue;
import org.hubsmith.system.device.Converter;
import org.hubsmith.system.device.Device;
import org.hubsmith.system.device.Operation;
import org.hubsmith.system.device.PartLoad;
import org.hubsmith.system.device.Store;
import org.hubsmith.system.device.Trigenerator;
import org.hubsmith.system.device.Unit;

/** A device could deliver all its up offers at once, and likewise its down offers. */
record HeadroomAudit(Dispatch dispatch, Device device, List<Reserve> reserves, int step) {
    /** Applies one of the checks below in each step, if the device can hold reserve. */
    static void check(Dispatch dispatch, Device device, Consumer<HeadroomAudit> backing) {
        List<Reserve> reserves = ResultCatalogue.reservesOf(device, dispatch.system());
        for (int step = 0; step < dispatch.steps() && !reserves.isEmpty(); step++) {
            HeadroomAudit audit = new HeadroomAudit(dispatch, device, reserves, step);
            for (Reserve reserve : reserves) {
                audit.probe().notNegative(reserve.name(), audit.value(reserve.name()), dispatch.power());
            }
            backing.accept(audit);
        }
    }

    void checkFirstProduct(Unit unit) {
        String product = unit.products().get(0);
        checkOutput(unit, offered(Kind.UP, product), offered(Kind.DOWN, product));
    }

    void checkStore(Store store) {
        double up = offered(Kind.UP, store.carrier());
        double down = offered(Kind.DOWN, store.carrier());
        double net = value("discharge") - value("charge");
        fits("discharge", "up reserve", up, amount(store.discharge()) - net);
        fits("charge", "down reserve", down, amount(store.charge()) + net);
        fits(
                "minimum",
                "up reserve",
                up,
                (value("level") - amount(store.minimum()))
                        * store.dischargeEfficiency().at(step)
                        / dispatch.stepHours());
        fits(
                "capacity",
                "down reserve",
                down,
                (amount(store.capacity()) - value("level"))
                        / store.chargeEfficiency().at(step)
                        / dispatch.stepHours());
    }

    void checkConverter(Converter converter) {
        if (converter.powerLoss().isPresent()) {
            checkExtraction(converter, converter.powerLoss().get().at(step));
            return;
        }
        double up = asOutput(converter, Kind.UP);
        checkOutput(converter, up, asOutput(converter, Kind.DOWN));
        for (Converter.Yield yield : converter.yields()) {
            checkCapacity(
                    yield,
                    fullYield(converter, yield, value("output") + up) - fullYield(converter, yield, value("output")));
        }
    }

    /** Heat can fall by itself, and can rise by what is forgone before the output has to follow. */
    private void checkExtraction(Converter chp, double powerLoss) {
        Converter.Yield heat = chp.yields().get(1);
        double moreHeat = offered(Kind.UP, Carriers.HEAT);
        double forgone = (dispatch.isOn(chp, step) ? fullYield(chp, heat, value("output")) : 0) - value(Carriers.HEAT);
        double up =
                offered(Kind.UP, Carriers.ELECTRICITY) + divide(Math.max(0, moreHeat - forgone), leastSlope(chp, heat));
        checkOutput(chp, up, offered(Kind.DOWN, Carriers.ELECTRICITY));
        fits(
                "capacity",
                "up reserve, with the electricity that its heat displaces,",
                up + powerLoss * moreHeat,
                amount(chp.capacity()) - value("output") - powerLoss * value(Carriers.HEAT));
        fits("minimum", "down reserve of heat", offered(Kind.DOWN, Carriers.HEAT), value(Carriers.HEAT));
        checkCapacity(heat, moreHeat);
    }

    private void checkCapacity(Converter.Yield yield, double more) {
        yield.capacity()
                .ifPresent(capacity -> fits(
                        "heatCapacity",
                        "the " + yield.carrier() + " that up reserve would bring",
                        more,
                        amount(capacity) - value(yield.carrier())));
    }

    /** What a unit that is on gives of a product at some output, if it forgoes none. */
    private double fullYield(Converter converter, Converter.Yield yield, double output) {
        return converter
                .curve()
                .map(curve -> curve.measure(curve.flows().get(yield.carrier()))
                        .at((quantity, at) -> quantity.equals("output") ? output : value(quantity), step))
                .orElseGet(() -> output * leastSlope(converter, yield));
    }

    /** What one more MW of output brings of a product, wherever on its curve the unit is. */
    private double leastSlope(Converter converter, Converter.Yield yield) {
        return converter
                .curve()
                .map(curve -> curve.slopes(curve.flows().get(yield.carrier())).stream()
                        .mapToDouble(slope -> slope.at(step))
                        .min()
                        .orElseThrow())
                .orElseGet(() -> yield.efficiency().at(step)
                        / converter.yields().get(0).efficiency().at(step));
    }

    private double asOutput(Converter converter, Kind kind) {
        return converter.yields().stream()
                .mapToDouble(yield -> divide(offered(kind, yield.carrier()), leastSlope(converter, yield)))
                .sum();
    }

    private void checkOutput(Unit unit, double up, double down) {
        Operation operation = unit.operation();
        boolean on = dispatch.isOn(unit, step);
        fits("capacity", "up reserve", up, on ? amount(unit.capacity()) - value("output") : 0);
        fits(
                "minimum",
                "down reserve",
                down,
                on ? value("output") - amount(operation.minimum().orElse(Amount.ZERO)) : 0);
        operation.partLoad().filter(curve -> on).ifPresent(curve -> {
            fits(PartLoad.ATTRIBUTE, "up reserve", up, amount(curve.mostOutput()) - value("output"));
            fits(PartLoad.ATTRIBUTE, "down reserve", down, value("output") - amount(curve.leastOutput()));
        });
        operation.rampUp().ifPresent(ramp -> fits("rampUp", "up reserve", up, ramp.at(step) * dispatch.stepHours()));
        operation
                .rampDown()
                .ifPresent(ramp -> fits("rampDown", "down reserve", down, ramp.at(step) * dispatch.stepHours()));
        if (up + down > 0) {
            new SwitchingAudit(dispatch, unit).checkRamps(step, up, down);
        }
    }

    void checkTrigenerator(Trigenerator unit) {
        checkFirstProduct(unit);
        double ratio = unit.coolingRatio().at(step);
        double moreHeat = Math.max(offered(Kind.UP, Carriers.HEAT), divide(offered(Kind.UP, Carriers.COOLING), ratio));
        double moreFuel = divide(
                offered(Kind.UP, Carriers.ELECTRICITY) + moreHeat * (1 + ratio),
                unit.efficiency().at(step));
        fits(
                "fuelCapacity",
                "the fuel for up reserve",
                moreFuel,
                dispatch.isOn(unit, step) ? amount(unit.fuelCapacity()) - value("input") : 0);
        for (String carrier : List.of(Carriers.HEAT, Carriers.COOLING)) {
            fits("minimum", "down reserve of " + carrier, offered(Kind.DOWN, carrier), value(carrier));
        }
    }

    /** An offer of something that the device does not make at all is wrong as it stands. */
    private double divide(double offer, double efficiency) {
        if (efficiency > 0) {
            return offer / efficiency;
        }
        fits("capacity", "reserve of a product that it does not make", offer, 0);
        return 0;
    }

    /** Negative headroom is the device's own finding. */
    private void fits(String limit, String quantity, double offer, double headroom) {
        probe().atMost(limit, quantity, offer, Math.max(0, headroom), dispatch.power());
    }

    private double offered(Kind kind, String carrier) {
        return reserves.stream()
                .filter(reserve -> reserve.kind() == kind && reserve.carrier().equals(carrier))
                .mapToDouble(reserve -> value(reserve.name()))
                .sum();
    }

    private double value(String quantity) {
        return dispatch.value(device, quantity, step);
    }

    private double amount(Amount amount) {
        return dispatch.amount(amount, step);
    }

    private Probe probe() {
        return dispatch.probe(device, step);
    }
}
