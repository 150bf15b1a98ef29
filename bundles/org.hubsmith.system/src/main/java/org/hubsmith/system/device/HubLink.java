package org.hubsmith.system.device;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hubsmith.system.Amount;
import org.hubsmith.system.Horizon;
import org.hubsmith.system.Origin;
import org.hubsmith.system.Profile;
import org.hubsmith.system.Size;
import org.hubsmith.system.device.Contribution.Account;
import org.hubsmith.system.device.DeviceResult.Shown;
import org.hubsmith.system.device.Port.Role;

/**
 * Carries a carrier from the inside of one hub to the inside of another. Its result {@code flow} is what {@code from}
 * sends, or minus what {@code to} sends. It stands in neither hub, so its costs are the system's.
 *
 * @param capacity of what is sent, like {@code cost}
 */
public record HubLink(
        String name,
        Origin origin,
        String carrier,
        String from,
        String to,
        Amount capacity,
        Profile efficiency,
        Profile cost,
        boolean reversible)
        implements Device {

    @Override
    public <R> R accept(Visitor<R> visitor) {
        return visitor.link(this);
    }

    @Override
    public Site site() {
        return new Site(Optional.empty(), Map.of());
    }

    @Override
    public List<Port> ports() {
        Measure flow = Measure.of("flow");
        return reversible
                ? Stream.concat(
                                ends(from, to, Role.OPTIONAL, flow.positivePart()),
                                ends(to, from, Role.OPTIONAL, flow.negativePart()))
                        .toList()
                : ends(from, to, Role.NEEDED, flow).toList();
    }

    private Stream<Port> ends(String sender, String receiver, Role role, Measure sent) {
        return Stream.of(
                Port.takes(Place.inHub(sender, carrier), role, sent),
                Port.gives(Place.inHub(receiver, carrier), role, sent.times(efficiency)));
    }

    @Override
    public List<DeviceResult> results() {
        return List.of(DeviceResult.series("flow", "MW").shown(Shown.ALWAYS), DeviceResult.series("loss", "MW"));
    }

    @Override
    public List<Contribution> contributions() {
        return List.of(
                new Contribution(Account.RUNNING, cost, Measure.of("flow").map(Math::abs)),
                new Contribution(Account.LOSS, Profile.ONE, Measure.of("loss")));
    }

    @Override
    public Optional<Amount> nominalCapacity() {
        return Optional.of(capacity);
    }

    @Override
    public Optional<Profile> simulatedFeed(String flow, Horizon horizon) {
        return Optional.empty();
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
        return false;
    }

    @Override
    public List<Size> sizes() {
        return capacity.size().stream().toList();
    }
}
