package org.hubsmith.lang.resolve;

import java.util.List;
import java.util.Optional;
import org.hubsmith.lang.faults.Rule;
import org.hubsmith.lang.source.AttributeSpec;
import org.hubsmith.lang.source.Bounds;
import org.hubsmith.lang.units.Dimension;
import org.hubsmith.lang.values.Environment;
import org.hubsmith.lang.values.Evaluator;
import org.hubsmith.lang.values.Expect;
import org.hubsmith.lang.values.Quantity;
import org.hubsmith.lang.values.Value;
import org.hubsmith.model.Expression;
import org.hubsmith.model.Link;
import org.hubsmith.system.Amount;
import org.hubsmith.system.Carriers;
import org.hubsmith.system.Profile;
import org.hubsmith.system.Range;
import org.hubsmith.system.device.Device;
import org.hubsmith.system.device.HubLink;
import org.hubsmith.system.device.Inverter;
import org.hubsmith.system.device.Load;
import org.hubsmith.system.device.Renewable;
import org.hubsmith.system.device.Store;

/** Resolves loads, renewables and stores, and what all devices share. */
final class Devices {
    /** One value, or a range. */
    private record Demand(Profile least, Optional<Profile> most) {
        static final Demand FAULTY = new Demand(Attributes.FAULTY, Optional.empty());
    }

    private final DevicePlan plan;
    private final Attributes attributes;
    private final Amounts amounts;

    private Devices(DevicePlan plan, Environment environment) {
        this.plan = plan;
        this.attributes = new Attributes(plan.device(), plan.name(), new Evaluator(environment, plan.scope()));
        this.amounts = new Amounts(attributes);
    }

    static Device resolve(DevicePlan plan, Environment environment) {
        return environment.once(
                plan,
                Device.class,
                () -> DeviceKind.of(plan.device().eClass()).resolver().apply(new Devices(plan, environment)));
    }

    GeneratingUnits unit() {
        return new GeneratingUnits(plan, attributes, inverter());
    }

    Load load() {
        refuseUnlessElectrical("reactive");
        if (!attributes.has("shiftable")) {
            attributes.refuse(Rule.NO_EFFECT, "has no effect without 'shiftable'", "shiftCost");
        }
        Demand demand = attributes.read("demand", Demand.FAULTY, this::demand).orElse(Demand.FAULTY);
        if (demand.most().isPresent()) {
            attributes.refuse(
                    Rule.CONFLICT,
                    "moves a given demand, but the study already chooses this one from its range; remove it, and ask for a total with a constraint",
                    "shiftable");
        }
        if (demand.most().filter(Profile.UNLIMITED::equals).isPresent()) {
            attributes.refuse(
                    Rule.CONFLICT,
                    "is the reactive power at the upper end of 'demand', so that end cannot be unlimited",
                    "reactive");
        }
        Profile worth = attributes.profile("worth");
        Optional<Profile> reactive = attributes.optionalProfile("reactive");
        Optional<Profile> shiftable = attributes.optionalProfile("shiftable");
        Profile shiftCost = attributes.profile("shiftCost");
        Optional<Profile> lostLoad = attributes.optionalProfile("lostLoad");
        return new Load(
                plan.name(),
                attributes.origin(),
                plan.site(),
                plan.carrier(),
                demand.least(),
                reactive,
                shiftable,
                shiftCost,
                lostLoad,
                demand.most(),
                worth);
    }

    private Demand demand(AttributeSpec spec, Expression place) {
        Conversion conversion = attributes.conversion();
        Value value = conversion.evaluator().value(place);
        if (value instanceof Value.Span span) {
            Range range = conversion.range(spec, span.low(), span.high(), place);
            return new Demand(
                    Expect.within(Bounds.SOLVABLE, range.low(), spec.unit(), place, "the lower end of 'demand'"),
                    Optional.of(range.high()));
        }
        Quantity given = conversion.inUnit(spec, Expect.quantity(value, place), place);
        return new Demand(conversion.profile(spec, given, spec.bounds(), place), Optional.empty());
    }

    Renewable renewable() {
        boolean curtailable = ((org.hubsmith.model.Renewable) plan.device()).isCurtailable();
        Amount capacity = amounts.capacity("capacity");
        Profile availability = attributes.profile("availability");
        if (!curtailable) {
            attributes.refuse(Rule.NO_EFFECT, "has no effect with curtailable = false", "curtailCost");
        }
        Profile curtailCost = attributes.profile("curtailCost");
        Inverter inverter = inverter();
        return new Renewable(
                plan.name(),
                attributes.origin(),
                plan.site(),
                plan.carrier(),
                capacity,
                availability,
                curtailable,
                inverter,
                curtailCost);
    }

    HubLink link() {
        Link declared = (Link) plan.device();
        Amount capacity = amounts.optionalCapacity("capacity").orElse(Amount.UNLIMITED);
        Profile efficiency = attributes.profile("efficiency");
        Profile cost = attributes.profile("cost");
        return new HubLink(
                plan.name(),
                attributes.origin(),
                plan.carrier(),
                plan.linkedHubs().get(0),
                plan.linkedHubs().get(1),
                capacity,
                efficiency,
                cost,
                declared.isReversible());
    }

    Store store(boolean fleet) {
        attributes.conversion().accept("standingLoss", Dimension.NONE.over(Dimension.TIME), 1);
        Amount capacity = amounts.capacity("capacity");
        Amount minimum = amounts.part("minimum", capacity).orElse(Amount.ZERO);
        Amount charge = amounts.power("charge", capacity);
        Amount discharge = amounts.power("discharge", capacity);
        Profile chargeEfficiency = attributes.profile("chargeEfficiency");
        Profile dischargeEfficiency = attributes.profile("dischargeEfficiency");
        Profile standingLoss = attributes.profile("standingLoss");
        Profile cost = attributes.profile("cost");
        Optional<Amount> initial = attributes.is("initial", "free")
                ? Optional.empty()
                : amounts.part("initial", capacity).or(() -> fleet ? Optional.of(Amount.ZERO) : Optional.empty());
        Optional<Amount> last = attributes.is("final", "free") ? Optional.empty() : amounts.part("final", capacity);
        Store.End end = last.isPresent()
                ? Store.End.FIXED
                : fleet || attributes.has("final") ? Store.End.FREE : Store.End.AS_INITIAL;
        Inverter inverter = inverter();
        Optional<Store.Traffic> traffic = fleet ? Optional.of(traffic(inverter)) : Optional.empty();
        return new Store(
                plan.name(),
                attributes.origin(),
                plan.site(),
                plan.carrier(),
                capacity,
                minimum,
                charge,
                discharge,
                chargeEfficiency,
                dischargeEfficiency,
                standingLoss,
                initial,
                end,
                last.orElse(Amount.ZERO),
                ((org.hubsmith.model.Store) plan.device()).isSimultaneous(),
                traffic,
                inverter,
                cost);
    }

    private Store.Traffic traffic(Inverter inverter) {
        if (!inverter.isPresent()) {
            attributes.refuse(Rule.NO_EFFECT, "has no effect without 'reactive' or 'rating'", "reactiveLoss");
        }
        attributes.conversion().accept("reactiveLoss", Dimension.NONE, 1);
        Optional<Profile> reactiveLoss =
                attributes.optionalProfile("reactiveLoss").filter(any -> inverter.isPresent());
        return new Store.Traffic(attributes.profile("arrivals"), attributes.profile("departures"), reactiveLoss);
    }

    private Inverter inverter() {
        if (refuseUnlessElectrical("reactive", "rating")) {
            return Inverter.NONE;
        }
        return new Inverter(attributes.range("reactive"), amounts.optionalCapacity("rating"));
    }

    private boolean refuseUnlessElectrical(String... names) {
        List<String> carriers = plan.carriers();
        boolean refused = !carriers.isEmpty() && !carriers.contains(Carriers.ELECTRICITY);
        if (refused) {
            attributes.refuse(Rule.INAPPLICABLE, "is only for a device that takes or gives electricity", names);
        }
        return refused;
    }
}
