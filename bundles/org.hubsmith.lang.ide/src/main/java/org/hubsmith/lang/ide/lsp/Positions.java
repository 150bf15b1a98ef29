package org.hubsmith.lang.ide.lsp;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.hubsmith.lang.ide.answers.Edit;
import org.hubsmith.lang.ide.answers.EditorProblem;
import org.hubsmith.lang.ide.answers.Location;
import org.hubsmith.lang.ide.answers.Span;
import org.hubsmith.lang.ide.model.Texts;
import org.hubsmith.lang.ide.text.Lines;

/** Converts between offsets and the protocol's positions, in the texts as they are now. */
final class Positions {
    private final Session session;
    private final Texts texts;
    private final Map<Path, Lines> lines = new HashMap<>();

    Positions(Session session) {
        this.session = session;
        texts = new Texts(session.unsaved());
    }

    String text(Path file) {
        return texts.text(file);
    }

    Lines lines(Path file) {
        return lines.computeIfAbsent(file, key -> new Lines(text(key)));
    }

    static Span span(Lines lines, Range range) {
        int start = lines.offset(range.getStart().getLine(), range.getStart().getCharacter());
        int end = lines.offset(range.getEnd().getLine(), range.getEnd().getCharacter());
        return new Span(Math.min(start, end), Math.max(start, end));
    }

    Range range(Path file, Span span) {
        return new Range(position(lines(file), span.start()), position(lines(file), span.end()));
    }

    org.eclipse.lsp4j.Location location(Location location) {
        return new org.eclipse.lsp4j.Location(session.uri(location.file()), range(location.file(), location.span()));
    }

    TextEdit edit(Edit edit) {
        return new TextEdit(range(edit.file(), edit.span()), edit.text());
    }

    WorkspaceEdit edits(List<Edit> edits) {
        return new WorkspaceEdit(edits.stream()
                .collect(Collectors.groupingBy(
                        edit -> session.uri(edit.file()), Collectors.mapping(this::edit, Collectors.toList()))));
    }

    Diagnostic diagnostic(EditorProblem problem) {
        DiagnosticSeverity severity =
                switch (problem.severity()) {
                    case ERROR -> DiagnosticSeverity.Error;
                    case WARNING -> DiagnosticSeverity.Warning;
                    case NOTE -> DiagnosticSeverity.Information;
                };
        Range range = range(problem.location().file(), problem.location().span());
        Diagnostic diagnostic = new Diagnostic(range, problem.message(), severity, "hubsmith", problem.code());
        problem.cause()
                .ifPresent(cause -> diagnostic.setRelatedInformation(
                        List.of(new DiagnosticRelatedInformation(location(cause), "in the imported file"))));
        return diagnostic;
    }

    private static Position position(Lines lines, int offset) {
        int line = lines.lineOf(offset);
        return new Position(line, offset - lines.start(line));
    }
}
