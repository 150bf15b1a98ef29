package org.hubsmith.lang.resolve;

import java.util.List;
import java.util.Optional;
import org.hubsmith.lang.faults.Rule;
import org.hubsmith.lang.units.Dimension;
import org.hubsmith.lang.values.Environment;
import org.hubsmith.lang.values.Evaluator;
import org.hubsmith.system.Amount;
import org.hubsmith.system.Carriers;
import org.hubsmith.system.Profile;
import org.hubsmith.system.device.Device;
import org.hubsmith.system.device.Inverter;
import org.hubsmith.system.device.Load;
import org.hubsmith.system.device.Renewable;
import org.hubsmith.system.device.Store;

/** Resolves loads, renewables and stores, and what all devices share. */
final class Devices {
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
        Profile demand = attributes.profile("demand");
        Optional<Profile> reactive = attributes.optionalProfile("reactive");
        Optional<Profile> shiftable = attributes.optionalProfile("shiftable");
        Profile shiftCost = attributes.profile("shiftCost");
        Optional<Profile> lostLoad = attributes.optionalProfile("lostLoad");
        return new Load(
                plan.name(),
                attributes.origin(),
                plan.site(),
                plan.carrier(),
                demand,
                reactive,
                shiftable,
                shiftCost,
                lostLoad);
    }

    Renewable renewable() {
        boolean curtailable = ((org.hubsmith.model.Renewable) plan.device()).isCurtailable();
        Amount capacity = amounts.capacity("capacity");
        Profile availability = attributes.profile("availability");
        Inverter inverter = inverter();
        return new Renewable(
                plan.name(),
                attributes.origin(),
                plan.site(),
                plan.carrier(),
                capacity,
                availability,
                curtailable,
                inverter);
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
                inverter);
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
