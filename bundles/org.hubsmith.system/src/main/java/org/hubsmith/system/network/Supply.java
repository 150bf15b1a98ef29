package org.hubsmith.system.network;

import java.util.Optional;
import java.util.stream.Stream;
import org.hubsmith.system.Affine;
import org.hubsmith.system.Amount;
import org.hubsmith.system.Element;
import org.hubsmith.system.Origin;
import org.hubsmith.system.Profile;
import org.hubsmith.system.Size;
import org.hubsmith.system.Tariff;

/**
 * Where a network trades with the outside; its {@code flow} is positive when it imports. A node has at most one supply
 * that holds it. In an electricity network a supply's reactive power is limited only by its rating, and all supplies
 * that hold a voltage are in phase.
 *
 * @param held the voltage, pressure or temperature at which it holds its node
 * @param tariff its own terms, else the market's, else none
 * @param exportLimit by default unlimited for electricity, and 0 for gas and heat
 * @param rating MVA for electricity, else MW, in either direction
 * @param rampUp MW per hour, between the steps of the horizon
 */
public record Supply(
        String name,
        Origin origin,
        String node,
        Optional<Profile> held,
        Tariff tariff,
        Amount importLimit,
        Amount exportLimit,
        Optional<Amount> rating,
        Optional<Profile> rampUp,
        Optional<Profile> rampDown,
        double outage)
        implements Element {
    public Stream<Size> sizes() {
        return Stream.concat(Stream.of(importLimit, exportLimit), rating.stream())
                .flatMap(limit -> limit.size().stream());
    }

    /** The price of buying. */
    public Affine price() {
        return tariff.price();
    }
}
