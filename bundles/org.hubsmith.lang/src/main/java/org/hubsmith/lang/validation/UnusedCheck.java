package org.hubsmith.lang.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.hubsmith.lang.faults.Rule;
import org.hubsmith.lang.source.Sources;
import org.hubsmith.model.Assembly;
import org.hubsmith.model.Carrier;
import org.hubsmith.model.Model;
import org.hubsmith.model.Named;
import org.hubsmith.model.Reference;
import org.hubsmith.model.ScenarioSet;
import org.hubsmith.model.Symbol;
import org.hubsmith.model.Template;
import org.hubsmith.model.Variable;

/** Warns of what is declared and never named. An imported file may well hold more than one model uses. */
final class UnusedCheck {
    private UnusedCheck() {}

    static void check(Subject subject) {
        Sources sources = subject.sources();
        Set<String> named = sources.everywhere(Reference.class).stream()
                .map(Reference::getPath)
                .collect(Collectors.toSet());
        // A hub's variable may be named only from outside, as in First.inside.
        Set<String> lastParts = named.stream()
                .map(path -> path.substring(path.lastIndexOf('.') + 1))
                .collect(Collectors.toSet());
        Set<String> carriers = new HashSet<>();
        CarrierCheck.forEachMention(sources, (element, feature) -> carriers.add((String) element.eGet(feature)));
        Set<Template> extended =
                sources.all(Assembly.class).stream().map(Assembly::getTemplate).collect(Collectors.toSet());
        boolean misspelt = subject.faults().hasAny(Set.of(Rule.UNKNOWN_NAME, Rule.UNKNOWN_UNIT, Rule.SYNTAX));
        for (Named element : misspelt ? List.<Named>of() : sources.everywhere(Named.class)) {
            boolean value = element instanceof Symbol
                    && (element.eContainer() instanceof Model || element.eContainer() instanceof Assembly);
            boolean unused = (value || element instanceof ScenarioSet)
                            && !(element instanceof Variable ? lastParts : named).contains(element.getName())
                    || element instanceof Carrier && !carriers.contains(element.getName())
                    || element instanceof Template && !extended.contains(element);
            if (unused && element.eResource() == sources.root()) {
                subject.faults().add(Rule.UNUSED, element, "'" + element.getName() + "' is never used");
            }
        }
    }
}
