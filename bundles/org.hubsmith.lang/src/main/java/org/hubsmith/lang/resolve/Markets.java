package org.hubsmith.lang.resolve;

import org.hubsmith.lang.faults.Rule;
import org.hubsmith.lang.values.Evaluator;
import org.hubsmith.system.Affine;
import org.hubsmith.system.Carriers;
import org.hubsmith.system.Market;
import org.hubsmith.system.Profile;
import org.hubsmith.system.Reserve;
import org.hubsmith.system.Tariff;

/** Resolves markets and reserve products. A carrier that is left out is electricity. */
public final class Markets {
    private Markets() {}

    public static String carrier(String stated) {
        return stated == null ? Carriers.ELECTRICITY : stated;
    }

    static Market market(org.hubsmith.model.Market market, Evaluator evaluator) {
        return evaluator.environment().once(market, Market.class, () -> {
            String carrier = carrier(market.getCarrier());
            Attributes given = new Attributes(market, carrier + " market", evaluator);
            if (!carrier.equals(Carriers.ELECTRICITY)) {
                given.refuse(Rule.INAPPLICABLE, "is only for the electricity market", "reactiveShare");
            }
            Tariff tariff = Tariffs.resolve(market, given, false, Tariff.of(Affine.of(Attributes.FAULTY)));
            Profile reactiveShare = given.profile("reactiveShare");
            Profile emissions = given.profile("emissions");
            return new Market(given.name(), given.origin(), carrier, tariff, reactiveShare, emissions);
        });
    }

    static Reserve reserve(org.hubsmith.model.Reserve reserve, Evaluator evaluator) {
        return evaluator.environment().once(reserve, Reserve.class, () -> {
            Attributes given = new Attributes(reserve, reserve.getName(), evaluator);
            given.require("kind", "");
            Affine price = given.price("price", false).orElse(Affine.ZERO);
            Profile requirement = given.profile("requirement");
            Profile limit = given.profile("limit");
            Reserve.Kind kind = Reserve.Kind.valueOf(reserve.getKind().name());
            return new Reserve(
                    given.name(), given.origin(), carrier(reserve.getCarrier()), kind, price, requirement, limit);
        });
    }
}
