package org.hubsmith.lang.resolve;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.hubsmith.lang.faults.Faults;
import org.hubsmith.lang.faults.Rule;
import org.hubsmith.lang.source.Bounds;
import org.hubsmith.lang.source.Topology;
import org.hubsmith.lang.syntax.Forms;
import org.hubsmith.lang.units.Dimension;
import org.hubsmith.lang.values.Environment;
import org.hubsmith.lang.values.Evaluator;
import org.hubsmith.lang.values.Expect;
import org.hubsmith.lang.values.Unfit;
import org.hubsmith.model.Expression;
import org.hubsmith.model.GeneralConverter;
import org.hubsmith.model.Yield;
import org.hubsmith.system.Amount;
import org.hubsmith.system.Carriers;
import org.hubsmith.system.Profile;
import org.hubsmith.system.device.Commitment;
import org.hubsmith.system.device.Converter;
import org.hubsmith.system.device.Generator;
import org.hubsmith.system.device.Inverter;
import org.hubsmith.system.device.Operation;
import org.hubsmith.system.device.Trigenerator;
import org.hubsmith.system.device.Unit;

/** Resolves generators and converters. */
final class GeneratingUnits {
    private static final String[] SWITCHING = {"minUp", "minDown", "startCost", "stopCost", "startRamp", "stopRamp"};
    private static final Bounds YIELD = Bounds.parse("0..30");
    private static final Bounds FIRST_YIELD = Bounds.parse(">0..30");

    private final DevicePlan plan;
    private final Attributes attributes;
    private final Amounts amounts;
    private final Inverter inverter;
    private final Amount capacity;
    private final Operation operation;

    GeneratingUnits(DevicePlan plan, Attributes attributes, Inverter inverter) {
        this.plan = plan;
        this.attributes = attributes;
        this.amounts = new Amounts(attributes);
        this.inverter = inverter;
        capacity = amounts.capacity("capacity");
        operation = operation(((org.hubsmith.model.Unit) plan.device()).isMustRun());
    }

    Unit generator() {
        Optional<Profile> voltage = voltage();
        return new Generator(
                plan.name(), attributes.origin(), plan.site(), plan.carrier(), capacity, operation, inverter, voltage);
    }

    Unit cchp() {
        Amount fuel = amounts.capacity("fuelCapacity");
        Profile efficiency = attributes.profile("efficiency");
        Profile coolingRatio = attributes.profile("coolingRatio");
        return new Trigenerator(
                plan.name(),
                attributes.origin(),
                plan.site(),
                capacity,
                fuel,
                efficiency,
                coolingRatio,
                operation,
                inverter);
    }

    Unit chp() {
        return converter(List.of(
                new Converter.Yield(Carriers.ELECTRICITY, attributes.profile("electricEfficiency"), Optional.empty()),
                new Converter.Yield(
                        Carriers.HEAT,
                        attributes.profile("heatEfficiency"),
                        amounts.optionalCapacity("heatCapacity"))));
    }

    /** It gives heat alone, with the efficiency that this attribute holds. */
    Unit heater(String attribute) {
        return converter(List.of(new Converter.Yield(Carriers.HEAT, attributes.profile(attribute), Optional.empty())));
    }

    Unit generalConverter() {
        List<Yield> products = ((GeneralConverter) plan.device()).getYields();
        return converter(products.stream()
                .map(product -> new Converter.Yield(
                        product.getCarrier(), efficiency(product, product == products.get(0)), Optional.empty()))
                .toList());
    }

    private Unit converter(List<Converter.Yield> yields) {
        String kind = Forms.keyword(plan.device().eClass());
        return new Converter(
                plan.name(),
                attributes.origin(),
                plan.site(),
                kind,
                plan.carrier(),
                yields,
                capacity,
                operation,
                inverter);
    }

    private Profile efficiency(Yield product, boolean first) {
        Evaluator evaluator = attributes.conversion().evaluator();
        Expression place = product.getEfficiency();
        try {
            Profile values = Expect.profile(evaluator, place, "", Bounds.ANY, "a yield");
            return attributes
                    .conversion()
                    .bounded("yields " + product.getCarrier(), "", values, first ? FIRST_YIELD : YIELD, place);
        } catch (Unfit unfit) {
            unfit.report(evaluator.environment().faults(), place);
            return Attributes.FAULTY;
        }
    }

    private Optional<Profile> voltage() {
        if (!attributes.has("voltage")) {
            return Optional.empty();
        }
        Optional<org.hubsmith.model.Node> node =
                Optional.ofNullable(plan.nodes().get(Carriers.ELECTRICITY));
        Environment environment = attributes.conversion().evaluator().environment();
        double nominal = node.map(at -> ElectricityNetworks.nominalVoltage(Topology.network(at), environment))
                .orElse(Double.NaN);
        attributes.conversion().accept("voltage", Dimension.VOLTAGE, 1 / nominal);
        if (operation.commitment().isPresent()) {
            attributes.refuse(Rule.CONFLICT, "cannot be held by a unit that may be off; add mustRun = true", "voltage");
        }
        return attributes.optionalProfile("voltage");
    }

    private Operation operation(boolean mustRun) {
        boolean committed = !mustRun
                && Stream.concat(Stream.of("minimum", "fixedCost"), Stream.of(SWITCHING))
                        .anyMatch(attributes::has);
        boolean on = attributes.is("initially", "on");
        OptionalDouble before = on
                ? OptionalDouble.empty()
                : attributes.is("initially", "off") ? OptionalDouble.of(0) : attributes.optionalSingle("initially");
        if (mustRun) {
            attributes.refuse(
                    Rule.CONFLICT,
                    "is about switching on and off, which a unit with mustRun = true never does",
                    SWITCHING);
        }
        if (!committed && (on || !attributes.has("rampUp") && !attributes.has("rampDown"))) {
            String reason = on
                    ? "= on has no effect on a unit without on/off states; give its output, as in initially = 1 MW"
                    : "has no effect on a unit without ramps or on/off states";
            attributes.refuse(Rule.NO_EFFECT, reason, "initially");
        }
        boolean initiallyOn = on || before.orElse(0) > 0;
        double hours = initialHours(initiallyOn ? "minUp" : "minDown");
        return new Operation(
                attributes.profile("cost"),
                attributes.optionalProfile("quadraticCost"),
                attributes.profile("fixedCost"),
                attributes.profile("emissions"),
                amounts.part("minimum", capacity),
                attributes.optionalProfile("rampUp"),
                attributes.optionalProfile("rampDown"),
                committed ? Optional.of(commitment(initiallyOn, hours, capacity)) : Optional.empty(),
                before,
                attributes.optionalProfile("setpoint"));
    }

    /** The time after {@code for} in {@code initially}, which counts towards a minimum time. */
    private double initialHours(String minimumTime) {
        Expression duration = ((org.hubsmith.model.Unit) plan.device()).getInitialDuration();
        if (duration == null) {
            return Double.POSITIVE_INFINITY;
        }
        Evaluator evaluator = attributes.conversion().evaluator();
        Faults faults = evaluator.environment().faults();
        if (!attributes.has("initially")) {
            faults.add(
                    Rule.MISSING_ATTRIBUTE, duration, "this is how long a state has lasted, so it needs 'initially'");
        } else if (!attributes.has(minimumTime)) {
            faults.add(
                    Rule.NO_EFFECT,
                    duration,
                    "the time after 'for' counts towards '" + minimumTime + "', which this unit does not have");
        }
        return Unfit.guard(
                        faults,
                        duration,
                        () -> Expect.number(evaluator, duration, "h", Bounds.NOT_NEGATIVE, "the time after 'for'"))
                .orElse(Double.NaN);
    }

    private Commitment commitment(boolean initiallyOn, double initialHours, Amount capacity) {
        return new Commitment(
                attributes.single("minUp"),
                attributes.single("minDown"),
                attributes.profile("startCost"),
                attributes.profile("stopCost"),
                initiallyOn,
                initialHours,
                amounts.part("startRamp", capacity),
                amounts.part("stopRamp", capacity));
    }
}
