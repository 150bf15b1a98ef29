package org.hubsmith.lang.resolve;

import java.util.Optional;
import java.util.OptionalDouble;
import org.hubsmith.model.Billing;
import org.hubsmith.system.Affine;
import org.hubsmith.system.Tariff;

/** Resolves the terms of a market, a supply or a connection. */
final class Tariffs {
    private Tariffs() {}

    /** What is not stated comes from {@code market}. A price stands for both directions, and a charge has its own billing. */
    static Tariff resolve(
            org.hubsmith.model.Tariff declared, Attributes given, boolean decisionsAllowed, Tariff market) {
        Optional<Affine> price = given.price("price", decisionsAllowed);
        Optional<Affine> sellPrice = given.price("sellPrice", decisionsAllowed);
        OptionalDouble charge = given.optionalSingle("demandCharge");
        return new Tariff(
                price.orElse(market.price()),
                sellPrice.or(() -> price).orElse(market.sellPrice()),
                charge.orElse(market.demandCharge()),
                charge.isPresent() ? declared.getBilling() == Billing.MONTH : market.monthly());
    }
}
