package org.hubsmith.lang.ide.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hubsmith.lang.faults.Fault;
import org.hubsmith.lang.ide.answers.EditorProblem;
import org.hubsmith.lang.ide.answers.Location;
import org.hubsmith.lang.ide.answers.Span;
import org.hubsmith.lang.validation.ShownFault;

/** The faults of a model as one of its files shows them. */
public final class Problems {
    private Problems() {}

    public static List<EditorProblem> of(Path file, CheckedModel model) {
        if (model.analysis().isEmpty()) {
            Location start = new Location(file, new Span(0, 0), 1);
            return model.diagnostics().stream()
                    .map(one -> new EditorProblem(start, one.severity(), one.code(), one.message(), Optional.empty()))
                    .toList();
        }
        return model.resource(file).stream()
                .flatMap(resource -> ShownFault.in(resource, model.analysis().orElseThrow()).stream())
                .map(shown -> of(shown, model))
                .toList();
    }

    public static EditorProblem of(Fault fault, CheckedModel model) {
        return new EditorProblem(
                model.texts().location(fault.place()),
                fault.rule().severity(),
                fault.rule().code(),
                fault.message(),
                Optional.empty());
    }

    private static EditorProblem of(ShownFault shown, CheckedModel model) {
        EditorProblem own = of(shown.fault(), model);
        return shown.isInImport()
                ? new EditorProblem(
                        model.texts().location(shown.place()),
                        own.severity(),
                        own.code(),
                        shown.message(),
                        Optional.of(own.location()))
                : own;
    }
}
