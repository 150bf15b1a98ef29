package org.hubsmith.lang.validation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hubsmith.lang.faults.Faults;
import org.hubsmith.lang.faults.Rule;
import org.hubsmith.lang.resolve.Case;
import org.hubsmith.lang.resolve.Variant;
import org.hubsmith.system.Affine;
import org.hubsmith.system.Amount;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.Hub;
import org.hubsmith.system.Market;
import org.hubsmith.system.Position;
import org.hubsmith.system.Profile;
import org.hubsmith.system.Reserve;
import org.hubsmith.system.Tariff;
import org.hubsmith.system.network.Network;
import org.hubsmith.system.network.Supply;
import org.hubsmith.system.study.Goal;
import org.hubsmith.system.study.Study;

/** No trade earns without limit. */
final class ArbitrageCheck {
    private static final double ROUNDING = 1e-9;

    private final EnergySystem system;
    private final Faults faults;

    private ArbitrageCheck(Variant variant) {
        this.system = variant.system();
        this.faults = variant.faults();
    }

    static void check(Case problem) {
        Study study = problem.study();
        boolean cost = study.hasGoal(Goal.Total.COST);
        boolean profit = study.hasGoal(Goal.Total.PROFIT) || study.follower().isPresent();
        for (Variant variant : problem.systems()) {
            ArbitrageCheck check = new ArbitrageCheck(variant);
            if (cost) {
                variant.system().networks().forEach(check::supplies);
            }
            for (Reserve reserve : variant.system().reserves()) {
                if (reserve.kind() == Reserve.Kind.WITHHELD && isUnlimited(reserve.limit())) {
                    check.withheld(reserve, cost && study.follower().isEmpty(), profit);
                }
            }
        }
    }

    /** Between different nodes the network itself sets a limit. */
    private void supplies(Network network) {
        Map<String, List<Supply>> byNode = network.supplies().stream()
                .filter(supply -> supply.rating().isEmpty() && !isConstrained(supply.name()))
                .collect(Collectors.groupingBy(Supply::node));
        for (List<Supply> together : byNode.values()) {
            for (Supply buyer : together) {
                for (Supply seller : buyer.exportLimit().equals(Amount.UNLIMITED) ? together : List.<Supply>of()) {
                    boolean ramped = Stream.of(buyer, seller)
                            .anyMatch(supply -> supply.rampUp().isPresent()
                                    || supply.rampDown().isPresent());
                    if (seller != buyer
                            && seller.importLimit().equals(Amount.UNLIMITED)
                            && seller.tariff().demandCharge() == 0
                            && !ramped) {
                        dearerStep(buyer.tariff().sellPrice(), seller.price())
                                .ifPresent(
                                        step -> faults.add(
                                                Rule.UNBOUNDED,
                                                buyer.origin().position(),
                                                "in step " + (step + 1) + " this supply pays more than " + seller.name()
                                                        + " asks at the same node, so the arbitrage is unbounded; limit this one's 'export' or the other's 'import'"));
                    }
                }
            }
        }
    }

    private void withheld(Reserve reserve, boolean cost, boolean profit) {
        for (Hub hub : system.hubs()) {
            hub.connection(reserve.carrier())
                    .filter(connection -> isUnlimited(connection.importLimit().nominal())
                            && connection.sizedImport().isEmpty()
                            && !isConstrained(hub.name()))
                    .ifPresent(connection -> {
                        Optional<Tariff> market = system.market(reserve.carrier())
                                .map(Market::tariff)
                                .filter(any -> cost && connection.node().isEmpty());
                        Stream.concat(Stream.of(connection.tariff()).filter(any -> profit), market.stream())
                                .filter(tariff -> tariff.demandCharge() == 0)
                                .flatMapToInt(tariff -> dearerStep(reserve.price(), tariff.price()).stream())
                                .findFirst()
                                .ifPresent(step -> report(reserve, hub, step));
                    });
        }
    }

    private void report(Reserve reserve, Hub hub, int step) {
        Position position = reserve.origin().positionOf("price");
        if (!faults.has(Rule.UNBOUNDED, position)) {
            faults.add(
                    Rule.UNBOUNDED,
                    position,
                    "in step " + (step + 1) + " this reserve pays more than energy costs, so " + hub.name()
                            + " could buy and withhold an unbounded amount; give the reserve a 'limit', or the hub's connection an 'import'");
        }
    }

    /** The first step in which selling gains for sure, whatever sets and decisions do. */
    private OptionalInt dearerStep(Affine earned, Affine paid) {
        Profile gain = earned.least(system).combine(Affine.ZERO.minus(paid).least(system), Double::sum);
        return IntStream.range(0, system.horizon().steps())
                .filter(step -> gain.at(step) > ROUNDING)
                .findFirst();
    }

    /** A constraint or a cost of the user's may well be the limit. */
    private boolean isConstrained(String element) {
        return system.formulas()
                .flatMap(formula -> formula.results().stream())
                .anyMatch(result -> result.startsWith(element + ".") && result.indexOf('.', element.length() + 1) < 0);
    }

    private static boolean isUnlimited(Profile limit) {
        return limit.min() == Double.POSITIVE_INFINITY;
    }
}
