package org.hubsmith.system;

/**
 * The terms of trade at a meter.
 *
 * @param price of each MWh that is imported
 * @param sellPrice of each MWh that is exported
 * @param demandCharge of each MW of the highest import in a billing period
 * @param monthly whether each calendar month is such a period; otherwise the whole horizon is one
 */
public record Tariff(Affine price, Affine sellPrice, double demandCharge, boolean monthly) {
    public static final Tariff FREE = of(Affine.ZERO);

    /** One price in both directions, and no charge. */
    public static Tariff of(Affine price) {
        return new Tariff(price, price, 0, false);
    }

    public boolean hasSpread() {
        return !price.equals(sellPrice);
    }

    /** Whether the bill is the price times the net import, and nothing else. */
    public boolean isLinear() {
        return !hasSpread() && demandCharge == 0;
    }

    /** How much less an export earns than an import costs. */
    public Affine spread() {
        return price.minus(sellPrice);
    }
}
