package org.hubsmith.ui.workspace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.AnnotationModel;
import org.hubsmith.lang.ide.answers.EditorProblem;
import org.hubsmith.lang.ide.answers.Fix;
import org.hubsmith.lang.ide.answers.Location;
import org.hubsmith.lang.ide.answers.Span;
import org.hubsmith.system.Diagnostic;

/** Shows a model's problems, and keeps their fixes ready, so that offering one takes no time. */
public final class ProblemMarkers {
    private static final int MOST_WITH_FIXES = 50;
    private static final Map<Path, List<Mending>> FIXES = new ConcurrentHashMap<>();

    /** A fix, and the open texts that it was made for. */
    public record Mending(Fix fix, Map<Path, String> texts) {}

    private ProblemMarkers() {}

    public static List<Mending> fixesIn(Path model) {
        return FIXES.getOrDefault(model, List.of());
    }

    static void show(OpenFiles.Snapshot snapshot, List<EditorProblem> problems) {
        FIXES.put(
                snapshot.file(),
                problems.stream()
                        .limit(MOST_WITH_FIXES)
                        .flatMap(problem ->
                                snapshot.services().fixes(problem.location().span()).stream())
                        .distinct()
                        .map(fix -> new Mending(fix, snapshot.texts()))
                        .toList());
        Models.inWorkspace(snapshot.file())
                .ifPresentOrElse(
                        file -> Markers.replace(
                                file,
                                Markers.PROBLEM,
                                problems.stream().map(ProblemMarkers::marker).toList()),
                        () -> annotate(snapshot.file(), problems));
    }

    private static Map<String, Object> marker(EditorProblem problem) {
        Location place = problem.location();
        Map<String, Object> marker =
                Markers.attributes(problem.severity(), problem.code(), problem.message(), place.line());
        marker.put(IMarker.CHAR_START, place.span().start());
        marker.put(IMarker.CHAR_END, place.span().end());
        return marker;
    }

    /** A file outside the workspace can have no markers, so its editor alone shows the problems. */
    private static void annotate(Path file, List<EditorProblem> problems) {
        ITextFileBuffer buffer = OpenFiles.buffers().get(file);
        if (buffer == null || !(buffer.getAnnotationModel() instanceof AnnotationModel model)) {
            return;
        }
        List<Annotation> old = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(old::add);
        Map<Annotation, Position> fresh = new HashMap<>();
        for (EditorProblem problem : problems) {
            Span span = problem.location().span();
            fresh.put(new Squiggle(problem), new Position(span.start(), span.length()));
        }
        model.replaceAnnotations(old.stream().filter(Squiggle.class::isInstance).toArray(Annotation[]::new), fresh);
    }

    private static final class Squiggle extends Annotation {
        Squiggle(EditorProblem problem) {
            super(
                    "org.eclipse.ui.workbench.texteditor."
                            + (problem.severity() == Diagnostic.Severity.ERROR ? "error" : "warning"),
                    false,
                    problem.message());
        }
    }
}
