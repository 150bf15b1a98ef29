package org.hubsmith.system;

import java.util.Optional;

/**
 * A quantity that may follow a chosen size: fixed + perSize·size, both parts at least 0. So {@code charge = 8 h} and
 * {@code initial = 50 %} are the store's capacity, scaled.
 */
public record Amount(Profile fixed, Optional<Size> size, Profile perSize) {
    public static final Amount ZERO = of(Profile.ZERO);
    public static final Amount UNLIMITED = of(Profile.UNLIMITED);

    public static Amount of(Profile fixed) {
        return new Amount(fixed, Optional.empty(), Profile.ZERO);
    }

    public static Amount of(double fixed) {
        return of(Profile.of(fixed));
    }

    public static Amount of(Size size) {
        return new Amount(Profile.ZERO, Optional.of(size), Profile.ONE);
    }

    public Amount times(Profile factor) {
        return new Amount(fixed.combine(factor, (a, b) -> a * b), size, perSize.combine(factor, (a, b) -> a * b));
    }

    public boolean isUnlimited() {
        return Double.isInfinite(fixed.max());
    }

    /** The amount at the largest size, which may be infinite. */
    public Profile largest() {
        return size.map(chosen ->
                        fixed.combine(perSize, (base, slope) -> slope == 0 ? base : base + slope * chosen.max()))
                .orElse(fixed);
    }
}
