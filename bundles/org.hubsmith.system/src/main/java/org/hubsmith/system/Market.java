package org.hubsmith.system;

/**
 * The market of a carrier, named like "electricity market". {@code emissions} (t/MWh, default 0) count on what is
 * bought less what is sold: at the carrier's supplies if it has a network, else in trade with the market.
 */
public record Market(
        String name, Origin origin, String carrier, Tariff tariff, Profile reactiveShare, Profile emissions)
        implements Element {
    /** The price of buying. */
    public Affine price() {
        return tariff.price();
    }
}
