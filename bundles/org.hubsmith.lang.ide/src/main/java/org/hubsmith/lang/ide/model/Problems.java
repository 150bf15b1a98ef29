package org.hubsmith.lang.ide.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hubsmith.lang.faults.Fault;
import org.hubsmith.lang.faults.Rule;
import org.hubsmith.lang.ide.answers.EditorProblem;
import org.hubsmith.lang.ide.answers.Location;
import org.hubsmith.lang.ide.answers.Span;
import org.hubsmith.lang.source.Sources;
import org.hubsmith.model.Horizon;
import org.hubsmith.model.Study;

/** The faults of a model as one of its files shows them. */
public final class Problems {
    private static final Set<Rule> LEFT_TO_IMPORTER = EnumSet.of(
            Rule.MISSING_HORIZON,
            Rule.MISSING_STUDY,
            Rule.UNUSED,
            Rule.NO_SOURCE,
            Rule.NO_SINK,
            Rule.UNCONNECTED,
            Rule.ISLAND,
            Rule.NO_EFFECT);

    private Problems() {}

    /** A file with neither a horizon nor a study is taken for one that others will import. */
    public static List<EditorProblem> of(Path file, CheckedModel model) {
        if (model.analysis().isEmpty()) {
            Location start = new Location(file, new Span(0, 0), 1);
            return model.diagnostics().stream()
                    .map(one -> new EditorProblem(start, one.severity(), one.code(), one.message(), Optional.empty()))
                    .toList();
        }
        boolean library =
                model.all(Horizon.class).isEmpty() && model.all(Study.class).isEmpty();
        Optional<Sources> own = model.resource(file).map(Sources::new);
        List<EditorProblem> problems = new ArrayList<>();
        for (Fault fault : model.faults()) {
            if (library && LEFT_TO_IMPORTER.contains(fault.rule())) {
                continue;
            }
            EditorProblem problem = of(fault, model);
            if (problem.location().file().equals(file)) {
                problems.add(problem);
            } else {
                own.flatMap(sources -> sources.importOf(fault.place().element().eResource()))
                        .ifPresent(statement -> problems.add(shownAt(model.location(statement), problem)));
            }
        }
        return problems;
    }

    public static EditorProblem of(Fault fault, CheckedModel model) {
        return new EditorProblem(
                model.texts().location(fault.place()),
                fault.rule().severity(),
                fault.rule().code(),
                fault.message(),
                Optional.empty());
    }

    private static EditorProblem shownAt(Location statement, EditorProblem problem) {
        Location cause = problem.location();
        String message = cause.file().getFileName() + ":" + cause.line() + ": " + problem.message();
        return new EditorProblem(statement, problem.severity(), problem.code(), message, Optional.of(cause));
    }
}
