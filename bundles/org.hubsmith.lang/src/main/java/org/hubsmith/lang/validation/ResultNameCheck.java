package org.hubsmith.lang.validation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hubsmith.lang.faults.Faults;
import org.hubsmith.lang.faults.Rule;
import org.hubsmith.system.Element;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.Reserve;
import org.hubsmith.system.ResultCatalogue;
import org.hubsmith.system.ResultName;

/** Each result, and each element, has a name of its own. */
final class ResultNameCheck {
    private ResultNameCheck() {}

    static void check(EnergySystem system, Faults faults) {
        Map<String, Element> elements = new HashMap<>();
        system.elements().forEach(element -> {
            if (elements.putIfAbsent(element.name(), element) != null) {
                report(element, element.name(), faults);
            }
        });
        system.own().costs().forEach(cost -> List.of("cost.", "profit.")
                .forEach(total -> elements.put(total + cost.name(), cost)));
        system.own().objectives().forEach(objective -> elements.putIfAbsent(objective.name(), objective));
        Set<String> seen = new HashSet<>();
        for (ResultName result : ResultCatalogue.of(system)) {
            if (!seen.add(result.name())) {
                String last = result.name().substring(result.name().lastIndexOf('.') + 1);
                Element culprit = elements.get(last) instanceof Reserve reserve
                        ? reserve
                        : elements.get(result.element().isEmpty() ? result.name() : result.element());
                report(culprit == null ? system.markets().get(0) : culprit, result.name(), faults);
            }
        }
    }

    private static void report(Element element, String name, Faults faults) {
        if (!faults.has(Rule.DUPLICATE_RESULT, element.origin().position())) {
            faults.add(
                    Rule.DUPLICATE_RESULT,
                    element.origin().position(),
                    "two results would be called '" + name
                            + "'; rename this, or the carrier or reserve that it clashes with");
        }
    }
}
