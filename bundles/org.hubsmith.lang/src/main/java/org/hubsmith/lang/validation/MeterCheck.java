package org.hubsmith.lang.validation;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.hubsmith.lang.faults.Rule;
import org.hubsmith.lang.resolve.Case;
import org.hubsmith.lang.resolve.Variant;
import org.hubsmith.system.Amount;
import org.hubsmith.system.Connection;
import org.hubsmith.system.Element;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.Horizon;
import org.hubsmith.system.Position;
import org.hubsmith.system.Profile;
import org.hubsmith.system.Tariff;
import org.hubsmith.system.network.Supply;

/** Selling prices and demand charges can be billed, and leave a follower linear. */
final class MeterCheck {
    private static final double ROUNDING = 1e-9;

    private MeterCheck() {}

    /** Those of markets, supplies and connections. */
    static Map<Element, Tariff> tariffs(EnergySystem system) {
        Map<Element, Tariff> tariffs = new LinkedHashMap<>();
        system.markets().forEach(market -> tariffs.put(market, market.tariff()));
        system.networks()
                .forEach(network -> network.supplies().forEach(supply -> tariffs.put(supply, supply.tariff())));
        system.hubs().forEach(hub -> hub.connections().forEach(own -> tariffs.put(own, own.tariff())));
        return tariffs;
    }

    static void check(Case problem) {
        for (Variant variant : problem.systems()) {
            tariffs(variant.system()).forEach((owner, tariff) -> {
                if (tariff.monthly() && owner.origin().states("demandCharge")) {
                    months(owner.origin().positionOf("billing"), variant);
                }
                if (owner instanceof Connection connection
                        && tariff.hasSpread()
                        && problem.study().follower().isPresent()) {
                    followersSpread(connection, variant);
                }
            });
        }
    }

    private static void months(Position billing, Variant variant) {
        Horizon horizon = variant.system().horizon();
        if (variant.faults().has(Rule.CONFLICT, billing)) {
            return;
        }
        if (horizon.repeats() != 1) {
            variant.faults()
                    .add(
                            Rule.CONFLICT,
                            billing,
                            "'billing = month' charges each calendar month of the horizon, and one that 'repeats' has no calendar; "
                                    + "remove 'repeats', or leave 'billing' out and give the charge for a year");
        } else if (horizon.start().isEmpty()) {
            variant.faults()
                    .add(
                            Rule.CONFLICT,
                            billing,
                            "'billing = month' needs the horizon's start; add one to it, such as: from \"2024-01-01 00:00 Europe/Berlin\"");
        }
    }

    private static void followersSpread(Connection connection, Variant variant) {
        EnergySystem system = variant.system();
        Set<String> decisions = connection.tariff().spread().decisions().keySet();
        // The leader's own constraint may keep the two prices in order. If it does not, the audit finds that.
        if (!decisions.isEmpty()
                && system.constraints().stream()
                        .anyMatch(constraint -> constraint.left().results().containsAll(decisions))) {
            return;
        }
        Profile spread = connection.tariff().spread().least(system);
        Position position = statingSellPrice(connection, system).origin().positionOf("sellPrice");
        IntStream.range(0, system.horizon().steps())
                .filter(step -> spread.at(step) < -ROUNDING && !variant.faults().has(Rule.NONLINEAR_FOLLOWER, position))
                .findFirst()
                .ifPresent(step -> variant.faults()
                        .add(
                                Rule.NONLINEAR_FOLLOWER,
                                position,
                                "in step " + (step + 1) + " 'sellPrice' can be above the price of " + connection.name()
                                        + ", which makes buying or selling a yes-or-no choice, but a follower must be linear; "
                                        + "keep it at or below the price"
                                        + (decisions.isEmpty()
                                                ? ""
                                                : ", by the decisions' ranges or a constraint on them")));
    }

    private static Element statingSellPrice(Connection connection, EnergySystem system) {
        return connection.origin().states("sellPrice")
                ? connection
                : system.market(connection.carrier()).orElseThrow();
    }

    static void checkEffects(Subject subject) {
        tariffs(subject.resolution().whole()).keySet().forEach(owner -> {
            if (!owner.origin().states("demandCharge")) {
                warn(owner, "billing", "belongs to a 'demandCharge' beside it, and there is none", subject);
            }
            if (owner instanceof Supply supply
                    && !supply.origin().states("export")
                    && supply.exportLimit().equals(Amount.ZERO)) {
                warn(owner, "sellPrice", "is paid for exports, and this supply has none; give it an 'export'", subject);
            }
        });
    }

    private static void warn(Element owner, String attribute, String reason, Subject subject) {
        Position position = owner.origin().positionOf(attribute);
        if (owner.origin().states(attribute) && !subject.faults().has(Rule.NO_EFFECT, position)) {
            subject.faults().add(Rule.NO_EFFECT, position, "'" + attribute + "' " + reason);
        }
    }
}
