package org.hubsmith.formulation.frame;

import java.util.Set;
import java.util.stream.Collectors;
import org.hubsmith.formulation.algebra.Situation;
import org.hubsmith.system.Element;

/** The results that the model's own constraints, costs and objectives use. */
public record Mentions(Set<String> names) {
    public static Mentions of(Situation situation) {
        return situation.derived(
                Mentions.class,
                known -> new Mentions(known.system()
                        .formulas()
                        .flatMap(formula -> formula.results().stream())
                        .collect(Collectors.toSet())));
    }

    public boolean has(Element element, String quantity) {
        return names.contains(element.name() + "." + quantity);
    }
}
