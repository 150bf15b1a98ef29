package org.hubsmith.lang.resolve;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.hubsmith.lang.values.Environment;
import org.hubsmith.lang.values.Evaluator;
import org.hubsmith.lang.values.Scope;
import org.hubsmith.lang.values.Trace;
import org.hubsmith.lang.values.Unknown;
import org.hubsmith.model.Named;
import org.hubsmith.model.Objective;
import org.hubsmith.system.Decision;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.Horizon;
import org.hubsmith.system.Hub;
import org.hubsmith.system.Tariff;
import org.hubsmith.system.UncertaintySet;
import org.hubsmith.system.network.Network;

/** Assembles a model's system under one set of values and removals. */
final class Systems {
    /** What the resolvers of elements share. */
    record Setting(Layout layout, Removals removals, Evaluator evaluator) {
        Tariff marketTariff(String carrier) {
            return layout.markets().stream()
                    .filter(market -> Markets.carrier(market.getCarrier()).equals(carrier))
                    .findFirst()
                    .map(market -> Markets.market(market, evaluator).tariff())
                    .orElse(Tariff.FREE);
        }
    }

    /** A system, with the catalogue that its scenarios reuse; that is there only if it has formulas. */
    record Built(EnergySystem system, Optional<Catalogue> catalogue, List<Objective> objectives, Trace trace) {}

    private record Key(Object element, Removals removals) {}

    /** Stands in for a faulty one, so that the elements can still be checked. */
    private static final Horizon UNKNOWN_HORIZON = new Horizon(1, Double.NaN, Optional.empty(), 1);

    private final Setting setting;
    private final Environment environment;

    Systems(Layout layout, Removals removals, Environment environment) {
        this.setting = new Setting(layout, removals, new Evaluator(environment, Scope.TOP));
        this.environment = environment;
    }

    Setting setting() {
        return setting;
    }

    /** {@code catalogues} gives the results that formulas may name, for the system before its formulas. */
    Built build(Function<EnergySystem, Catalogue> catalogues, List<Objective> objectives) {
        Environment.Traced<Built> built = environment.traced(() -> {
            EnergySystem bare = elements();
            Formulas formulas = new Formulas(setting, objectives);
            Optional<Catalogue> catalogue = formulas.exist() ? Optional.of(catalogues.apply(bare)) : Optional.empty();
            Formulas.Resolved resolved = catalogue
                    .map(results -> formulas.resolve(bare, results))
                    .orElse(new Formulas.Resolved(List.of(), bare.own()));
            return new Built(complete(bare, resolved), catalogue, objectives, environment.trace());
        });
        return built.value();
    }

    private EnergySystem elements() {
        Layout layout = setting.layout();
        Evaluator evaluator = setting.evaluator();
        Removals removals = setting.removals();
        return new EnergySystem(
                environment.knownHorizon().orElse(UNKNOWN_HORIZON),
                evaluator.currency(),
                layout.markets().stream()
                        .map(market -> Markets.market(market, evaluator))
                        .toList(),
                kept(layout.reserves()).stream()
                        .map(reserve -> Markets.reserve(reserve, evaluator))
                        .toList(),
                layout.networks().stream()
                        .map(network ->
                                environment.once(new Key(network, removals), Network.class, () -> network(network)))
                        .toList(),
                layout.hubs().stream()
                        .filter(hub -> removals.keeps(hub.name()))
                        .map(hub ->
                                environment.once(new Key(hub, removals), Hub.class, () -> Hubs.resolve(hub, setting)))
                        .toList(),
                layout.devices().stream()
                        .filter(removals::keeps)
                        .map(device -> Devices.resolve(device, environment))
                        .toList(),
                List.of(),
                List.of(),
                List.of(),
                Set.of(),
                Formulas.declared(setting));
    }

    /** Adds the formulas, and the decisions and sets that turned out to be in use. */
    private EnergySystem complete(EnergySystem bare, Formulas.Resolved formulas) {
        Map<String, Decision> decisions = new TreeMap<>();
        Map<String, UncertaintySet> sets = new TreeMap<>();
        for (Unknown unknown : environment.trace().unknowns()) {
            if (unknown instanceof Unknown.Chosen chosen) {
                decisions.putIfAbsent(chosen.decision().name(), chosen.decision());
            } else if (unknown instanceof Unknown.Deviation deviation) {
                sets.putIfAbsent(deviation.set().name(), deviation.set());
            }
        }
        return new EnergySystem(
                bare.horizon(),
                bare.currency(),
                bare.markets(),
                bare.reserves(),
                bare.networks(),
                bare.hubs(),
                bare.devices(),
                formulas.constraints(),
                List.copyOf(decisions.values()),
                List.copyOf(sets.values()),
                Set.of(),
                formulas.own());
    }

    private Network network(org.hubsmith.model.Network network) {
        NetworkParts parts = new NetworkParts(network, setting);
        if (network instanceof org.hubsmith.model.ElectricityNetwork electricity) {
            return ElectricityNetworks.resolve(electricity, parts);
        } else if (network instanceof org.hubsmith.model.GasNetwork gas) {
            return GasNetworks.resolve(gas, parts);
        }
        return HeatNetworks.resolve((org.hubsmith.model.HeatNetwork) network, parts);
    }

    private <T extends Named> List<T> kept(List<T> elements) {
        return elements.stream()
                .filter(element -> setting.removals().keeps(element.getName()))
                .toList();
    }
}
