package org.hubsmith.lang.resolve;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.hubsmith.lang.values.Scope;
import org.hubsmith.system.Carriers;
import org.hubsmith.system.Element;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.ResultCatalogue;
import org.hubsmith.system.ResultName;

/** The results that a study's formulas may name: its own, and those of the elements that it leaves out. */
final class Catalogue implements Scope.Results {
    private final Map<String, ResultName> present = new LinkedHashMap<>();
    private final Map<String, ResultName> removed = new HashMap<>();

    /** {@code whole} is the model's system with nothing left out. */
    Catalogue(EnergySystem system, Optional<EnergySystem> whole) {
        ResultCatalogue.of(system).forEach(result -> present.putIfAbsent(result.name(), result));
        whole.ifPresent(full -> {
            Set<String> gone = full.elements().map(Element::name).collect(Collectors.toCollection(HashSet::new));
            system.elements().map(Element::name).forEach(gone::remove);
            // A system learns its decisions from their uses, constraints among them, so it cannot have left one out.
            full.decisions().forEach(decision -> gone.remove(decision.name()));
            full.investments().stream()
                    .filter(sized -> !gone.contains(sized.element().name()))
                    .forEach(sized -> gone.remove(sized.size().name()));
            for (ResultName result : ResultCatalogue.of(full)) {
                String quantity = result.name().substring(result.name().lastIndexOf('.') + 1);
                boolean lostExchange = result.name().equals(result.element() + ".reactive")
                        && gone.contains(result.element() + "." + Carriers.ELECTRICITY);
                if (!present.containsKey(result.name())
                        && (gone.contains(result.element())
                                || gone.contains(result.name())
                                || gone.contains(quantity)
                                || lostExchange
                                || full.own().costs().stream()
                                        .anyMatch(cost -> gone.contains(cost.name())
                                                && cost.resultName().equals(result.name())))) {
                    removed.put(result.name(), result);
                }
            }
        });
    }

    @Override
    public Optional<ResultName> find(String name) {
        return Optional.ofNullable(present.getOrDefault(name, removed.get(name)));
    }

    @Override
    public Collection<String> names() {
        return present.keySet();
    }

    @Override
    public boolean isRemoved(String name) {
        return removed.containsKey(name);
    }
}
