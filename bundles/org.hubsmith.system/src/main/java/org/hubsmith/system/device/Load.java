package org.hubsmith.system.device;

import java.util.List;
import java.util.Optional;
import org.hubsmith.system.Horizon;
import org.hubsmith.system.Origin;
import org.hubsmith.system.Profile;
import org.hubsmith.system.Size;
import org.hubsmith.system.device.Contribution.Account;
import org.hubsmith.system.device.DeviceResult.Shown;
import org.hubsmith.system.device.Port.Role;

/**
 * A demand. Its result {@code demand} is what is served: demand + shift − shed, or more within a range. Its reactive power is
 * that at {@link #fullDemand}, and scales with what is served
 * (and stays as given in a step with no demand). It may be shed if it has a {@code lostLoad} price, or if {@code
 * unserved} is an objective. A negative demand is neither shifted nor shed.
 *
 * @param shiftable the share, 0..1, by which it may move up or down
 * @param mostDemand present if the study chooses the demand, between {@code demand} and this, which may be infinite
 * @param worth what each MWh that is served earns
 */
public record Load(
        String name,
        Origin origin,
        Site site,
        String carrier,
        Profile demand,
        Optional<Profile> reactive,
        Optional<Profile> shiftable,
        Profile shiftCost,
        Optional<Profile> lostLoad,
        Optional<Profile> mostDemand,
        Profile worth)
        implements Device {
    /** Its demand, or the upper end of its range. */
    public Profile fullDemand() {
        return mostDemand.orElse(demand);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.load(this);
    }

    @Override
    public List<Port> ports() {
        Place place = site.place(carrier);
        Role role = demand.max() <= 0 ? Role.OPTIONAL : lostLoad.isPresent() ? Role.SHEDDABLE_DEMAND : Role.DEMAND;
        Measure served = Measure.of("demand");
        return demand.min() >= 0
                ? List.of(Port.takes(place, role, served))
                : List.of(
                        Port.takes(place, role, served.positivePart()),
                        Port.gives(place, Role.OPTIONAL, served.negativePart()));
    }

    @Override
    public Optional<Port> reactivePort() {
        return reactive.map(drawn -> Port.takes(site.place(carrier), Role.OPTIONAL, Measure.of("reactive")));
    }

    @Override
    public List<DeviceResult> results() {
        return List.of(
                DeviceResult.series("demand", "MW").shown(mostDemand.isPresent() ? Shown.ALWAYS : Shown.NEVER),
                DeviceResult.series("shift", "MW").shown(Shown.IF_USED),
                DeviceResult.series("shed", "MW").shown(Shown.IF_USED));
    }

    @Override
    public List<Contribution> contributions() {
        return List.of(
                new Contribution(
                        Account.SHIFTING, shiftCost, Measure.of("shift").map(Math::abs)),
                new Contribution(Account.LOST_LOAD, lostLoad.orElse(Profile.ZERO), Measure.of("shed")),
                new Contribution(Account.WORTH, worth.times(-1), Measure.of("demand")),
                new Contribution(Account.UNSERVED, Profile.ONE, Measure.of("shed")));
    }

    @Override
    public List<String> reserveCarriers() {
        return List.of();
    }

    @Override
    public Optional<Commitment> commitment() {
        return Optional.empty();
    }

    @Override
    public boolean hasReactivePower() {
        return reactive.isPresent();
    }

    @Override
    public List<Size> sizes() {
        return List.of();
    }

    @Override
    public Optional<Profile> simulatedFeed(String flow, Horizon horizon) {
        return Optional.of(demand.times(-1));
    }
}
