package org.hubsmith.system;

import java.util.Optional;
import java.util.stream.Stream;

/**
 * A hub's exchange of one carrier, named like {@code Works.electricity}, whether the user declared it or not. There is
 * one for each node that the hub is attached to, and one for each carrier of its devices that has a market and no
 * network.
 *
 * @param origin the connection's if it is declared, else the hub's
 * @param node the qualified node, or empty where the hub trades with the market
 * @param tariff the connection's own terms, else the market's, else none; they count in the hub's profit
 * @param tolerance the farthest that a scenario's exchange may be from the schedule, in MW
 * @param penalty the price of each MWh of that distance
 * @param sizedImport the limit itself if it follows a size, like {@code sizedExport}; {@code importLimit} is then its largest value
 */
public record Connection(
        String name,
        Origin origin,
        String carrier,
        Optional<String> node,
        Affine importLimit,
        Affine exportLimit,
        Tariff tariff,
        Optional<Profile> tolerance,
        Optional<Profile> penalty,
        Optional<Amount> sizedImport,
        Optional<Amount> sizedExport)
        implements Element {
    /** The price of buying. */
    public Affine price() {
        return tariff.price();
    }

    public Stream<Size> sizes() {
        return Stream.concat(sizedImport.stream(), sizedExport.stream()).flatMap(limit -> limit.size().stream());
    }

    public boolean isScheduled() {
        return tolerance.isPresent() || penalty.isPresent();
    }
}
