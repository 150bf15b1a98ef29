package org.hubsmith.lang.resolve;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.hubsmith.lang.faults.Faults;
import org.hubsmith.lang.faults.Rule;
import org.hubsmith.lang.source.Bounds;
import org.hubsmith.lang.source.Topology;
import org.hubsmith.lang.syntax.Forms;
import org.hubsmith.lang.units.Dimension;
import org.hubsmith.lang.values.Environment;
import org.hubsmith.lang.values.Evaluator;
import org.hubsmith.lang.values.Expect;
import org.hubsmith.lang.values.InvalidValue;
import org.hubsmith.lang.values.Quantity;
import org.hubsmith.model.ConvertingUnit;
import org.hubsmith.model.Expression;
import org.hubsmith.model.GeneralConverter;
import org.hubsmith.model.Intake;
import org.hubsmith.model.Yield;
import org.hubsmith.system.Amount;
import org.hubsmith.system.Carriers;
import org.hubsmith.system.Profile;
import org.hubsmith.system.device.Commitment;
import org.hubsmith.system.device.Converter;
import org.hubsmith.system.device.Generator;
import org.hubsmith.system.device.Inverter;
import org.hubsmith.system.device.Operation;
import org.hubsmith.system.device.PartLoad;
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

    GeneratingUnits(DevicePlan plan, Attributes attributes, Inverter inverter) {
        this.plan = plan;
        this.attributes = attributes;
        this.amounts = new Amounts(attributes);
        this.inverter = inverter;
        capacity = amounts.capacity("capacity");
    }

    Unit generator() {
        Operation operation = operation(Map.of());
        Optional<Profile> voltage = voltage(operation);
        return new Generator(
                plan.name(), attributes.origin(), plan.site(), plan.carrier(), capacity, operation, inverter, voltage);
    }

    Unit cchp() {
        Operation operation = operation(Map.of());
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
        Map<String, Rate> efficiencies = new LinkedHashMap<>();
        efficiencies.put(Carriers.ELECTRICITY, rate("electricEfficiency"));
        efficiencies.put(Carriers.HEAT, rate("heatEfficiency"));
        Optional<Profile> powerLoss = attributes.optionalProfile("powerLoss");
        if (powerLoss.filter(loss -> loss.max() > 0).isPresent()
                && efficiencies.values().stream().anyMatch(Rate::isCurve)) {
            attributes.refuse(
                    Rule.CURVE,
                    "above 0 lets one output come from different amounts of fuel, so no efficiency can be a curve of the output; give plain efficiencies, or powerLoss = 0",
                    "powerLoss");
        }
        return converter(efficiencies, amounts.optionalCapacity("heatCapacity"), powerLoss);
    }

    /** It gives heat alone, with the efficiency that this attribute holds. */
    Unit heater(String attribute) {
        return converter(Map.of(Carriers.HEAT, rate(attribute)), Optional.empty(), Optional.empty());
    }

    Unit generalConverter() {
        Map<String, Rate> efficiencies = new LinkedHashMap<>();
        for (Yield product : ((GeneralConverter) plan.device()).getYields()) {
            Bounds bounds = efficiencies.isEmpty() ? FIRST_YIELD : YIELD;
            Expression given = product.getEfficiency();
            efficiencies.putIfAbsent(
                    product.getCarrier(),
                    guarded(
                                    given,
                                    () -> Rate.read(
                                            evaluator(),
                                            given,
                                            (value, place) ->
                                                    share("yields " + product.getCarrier(), value, bounds, place)))
                            .orElse(Rate.FAULTY));
        }
        return converter(efficiencies, Optional.empty(), Optional.empty());
    }

    private Unit converter(Map<String, Rate> efficiencies, Optional<Amount> heatCapacity, Optional<Profile> powerLoss) {
        Operation operation = operation(efficiencies);
        List<Converter.Yield> yields = efficiencies.entrySet().stream()
                .map(product -> new Converter.Yield(
                        product.getKey(), product.getValue().atFullLoad(), heatCapacity.filter(any -> product.getKey()
                                .equals(Carriers.HEAT))))
                .toList();
        List<Converter.Intake> intakes = ((ConvertingUnit) plan.device())
                .getIntakes().stream().map(this::intake).toList();
        return new Converter(
                plan.name(),
                attributes.origin(),
                plan.site(),
                Forms.keyword(plan.device().eClass()),
                plan.carrier(),
                yields,
                capacity,
                operation,
                inverter,
                intakes,
                powerLoss);
    }

    private Converter.Intake intake(Intake intake) {
        Expression place = intake.getShare();
        return new Converter.Intake(
                intake.getCarrier(),
                guarded(
                                place,
                                () -> share(
                                        "takes " + intake.getCarrier(),
                                        evaluator().quantity(place),
                                        YIELD,
                                        place))
                        .orElse(Attributes.FAULTY));
    }

    private Profile share(String name, Quantity value, Bounds bounds, Expression place) {
        String what = "'" + name + "'";
        Expect.dimension(value, "", place, what, evaluator().currency());
        return attributes.conversion().bounded(name, "", Expect.known(value, place, what), bounds, place);
    }

    private Rate rate(String attribute) {
        Conversion conversion = attributes.conversion();
        return attributes
                .read(
                        attribute,
                        Rate.FAULTY,
                        (spec, given) -> Rate.read(
                                evaluator(),
                                given,
                                (value, place) -> conversion.profile(
                                        spec, conversion.inUnit(spec, value, place), spec.bounds(), place)))
                .orElseGet(() -> Rate.of(attributes.profile(attribute)));
    }

    private Optional<PartLoad> partLoad(Rate cost, Map<String, Rate> efficiencies) {
        Stream.concat(efficiencies.values().stream(), Stream.of(cost))
                .filter(Rate::isCurve)
                .findFirst()
                .ifPresent(curve -> attributes.note(
                        PartLoad.ATTRIBUTE, curve.points().get(0).place()));
        return guarded(plan.device(), () -> PartLoads.of(capacity, cost, efficiencies))
                .flatMap(Function.identity());
    }

    private <T> Optional<T> guarded(EObject place, Supplier<T> reader) {
        return InvalidValue.guard(evaluator().environment().faults(), place, reader);
    }

    private Evaluator evaluator() {
        return attributes.conversion().evaluator();
    }

    private Optional<Profile> voltage(Operation operation) {
        if (!attributes.has("voltage")) {
            return Optional.empty();
        }
        Optional<org.hubsmith.model.Node> node =
                Optional.ofNullable(plan.nodes().get(Carriers.ELECTRICITY));
        Environment environment = evaluator().environment();
        double nominal = node.map(at -> ElectricityNetworks.nominalVoltage(Topology.network(at), environment))
                .orElse(Double.NaN);
        attributes.conversion().accept("voltage", Dimension.VOLTAGE, 1 / nominal);
        if (operation.commitment().isPresent()) {
            attributes.refuse(Rule.CONFLICT, "cannot be held by a unit that may be off; add mustRun = true", "voltage");
        }
        return attributes.optionalProfile("voltage");
    }

    private Operation operation(Map<String, Rate> efficiencies) {
        Rate cost = rate("cost");
        Optional<PartLoad> partLoad = partLoad(cost, efficiencies);
        boolean mustRun = ((org.hubsmith.model.Unit) plan.device()).isMustRun();
        boolean committed = !mustRun
                && (partLoad.filter(curve -> curve.loads().get(0) > 0).isPresent()
                        || Stream.concat(Stream.of("minimum", "fixedCost"), Stream.of(SWITCHING))
                                .anyMatch(attributes::has));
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
                cost.isCurve() ? Profile.ZERO : cost.atFullLoad(),
                attributes.optionalProfile("quadraticCost"),
                attributes.profile("fixedCost"),
                attributes.profile("emissions"),
                amounts.part("minimum", capacity),
                attributes.optionalProfile("rampUp"),
                attributes.optionalProfile("rampDown"),
                committed ? Optional.of(commitment(initiallyOn, hours, capacity)) : Optional.empty(),
                before,
                attributes.optionalProfile("setpoint"),
                partLoad);
    }

    /** The time after {@code for} in {@code initially}, which counts towards a minimum time. */
    private double initialHours(String minimumTime) {
        Expression duration = ((org.hubsmith.model.Unit) plan.device()).getInitialDuration();
        if (duration == null) {
            return Double.POSITIVE_INFINITY;
        }
        Faults faults = evaluator().environment().faults();
        if (!attributes.has("initially")) {
            faults.add(
                    Rule.MISSING_ATTRIBUTE, duration, "this is how long a state has lasted, so it needs 'initially'");
        } else if (!attributes.has(minimumTime)) {
            faults.add(
                    Rule.NO_EFFECT,
                    duration,
                    "the time after 'for' counts towards '" + minimumTime + "', which this unit does not have");
        }
        return guarded(
                        duration,
                        () -> Expect.number(evaluator(), duration, "h", Bounds.NOT_NEGATIVE, "the time after 'for'"))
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
