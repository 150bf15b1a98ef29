package org.hubsmith.lang.validation;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.resource.Resource;
import org.hubsmith.lang.faults.Fault;
import org.hubsmith.lang.faults.Place;
import org.hubsmith.lang.faults.Rule;
import org.hubsmith.lang.source.ModelFiles;
import org.hubsmith.lang.source.Sources;
import org.hubsmith.model.Horizon;
import org.hubsmith.model.Study;

/** A fault as one file of a model shows it: at its own place, or else at the import that leads to its file. */
public record ShownFault(Fault fault, Place place) {
    private static final Set<Rule> LEFT_TO_IMPORTER = EnumSet.of(
            Rule.MISSING_HORIZON,
            Rule.MISSING_STUDY,
            Rule.UNUSED,
            Rule.NO_SOURCE,
            Rule.NO_SINK,
            Rule.UNCONNECTED,
            Rule.ISLAND,
            Rule.NO_EFFECT);

    /** A model with neither a horizon nor a study is taken for one that others will import. */
    public static List<ShownFault> in(Resource file, Analysis analysis) {
        boolean library = analysis.sources().all(Horizon.class).isEmpty()
                && analysis.sources().all(Study.class).isEmpty();
        Sources own = file == analysis.sources().root() ? analysis.sources() : new Sources(file);
        List<ShownFault> shown = new ArrayList<>();
        for (Fault fault : analysis.faults()) {
            Resource home = fault.place().element().eResource();
            if (!library || !LEFT_TO_IMPORTER.contains(fault.rule())) {
                Optional<Place> place = home == file
                        ? Optional.of(fault.place())
                        : own.importOf(home).map(analysis.vocabulary().locator()::of);
                place.ifPresent(found -> shown.add(new ShownFault(fault, found)));
            }
        }
        return shown;
    }

    public boolean isInImport() {
        return !place.equals(fault.place());
    }

    public String message() {
        if (!isInImport()) {
            return fault.message();
        }
        return ModelFiles.file(fault.place().element().eResource()).getFileName() + ":"
                + fault.place().position().line() + ": " + fault.message();
    }
}
