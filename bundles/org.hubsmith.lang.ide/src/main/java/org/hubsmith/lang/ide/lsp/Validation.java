package org.hubsmith.lang.ide.lsp;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ScheduledFuture;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.hubsmith.lang.ide.HubDocument;
import org.hubsmith.lang.ide.answers.EditorProblem;
import org.hubsmith.lang.ide.model.Imports;
import org.hubsmith.lang.ide.model.Texts;

/** Checks open files after a pause in typing, and again when a file that they read changes on the disk. */
final class Validation {
    private static final long PAUSE_MILLIS = 40;
    private static final long DISK_MILLIS = 1000;
    private static final String WARM_UP =
            """
            horizon 1 steps of 1 h
            electricity market { price = 1 EUR/MWh }
            electricity load Lamp { demand = 1 kW }
            study First { minimize cost }
            """;

    private final Session session;
    private final Set<Path> due = new LinkedHashSet<>();
    private final Map<Path, Map<Path, String>> inputStamps = new HashMap<>();
    private Optional<ScheduledFuture<?>> waiting = Optional.empty();

    Validation(Session session) {
        this.session = session;
    }

    /** Loads the language while the client is still starting. */
    void start() {
        Path file = Session.path("untitled:warm-up");
        Session.daemon(() -> new HubDocument(file, Map.of(file, WARM_UP), List.of()).problems())
                .start();
        session.later(DISK_MILLIS, this::watch);
    }

    /** The file itself is checked first, and then the others that it may concern. */
    void changed(Path file) {
        List<Path> earlier = List.copyOf(due);
        due.clear();
        due.add(file);
        due.addAll(earlier);
        Imports imports = new Imports(new Texts(session.unsaved()), List.of());
        Set<Path> imported = imports.closure(file);
        inputStamps.forEach((other, inputs) -> {
            if (inputs.containsKey(file) || imported.contains(other)) {
                due.add(other);
            }
        });
        checkAfter(PAUSE_MILLIS);
    }

    void closed(Path file, String uri) {
        inputStamps.remove(file);
        session.client().publishDiagnostics(new PublishDiagnosticsParams(uri, List.of()));
        changed(file);
    }

    void lookAtDisk() {
        inputStamps.forEach((file, inputs) -> {
            if (!inputs.equals(stamps(inputs.keySet())) && due.add(file)) {
                checkAfter(PAUSE_MILLIS);
            }
        });
    }

    /** Not every client reports changes of files, and none knows which tables a model reads. */
    private void watch() {
        session.later(DISK_MILLIS, this::watch);
        lookAtDisk();
    }

    private void checkAfter(long millis) {
        waiting.ifPresent(check -> check.cancel(false));
        waiting = Optional.of(session.later(millis, this::checkNext));
    }

    /** One file at a time, so that requests need not wait for all of them. */
    private void checkNext() {
        due.retainAll(session.open().keySet());
        if (due.isEmpty()) {
            return;
        }
        Path file = due.iterator().next();
        due.remove(file);
        try {
            check(file);
        } finally {
            checkAfter(0);
        }
    }

    private void check(Path file) {
        Map<Path, String> before =
                stamps(inputStamps.getOrDefault(file, Map.of()).keySet());
        HubDocument document = session.document(file);
        Positions positions = new Positions(session);
        Session.Open open = session.open().get(file);
        List<EditorProblem> problems = document.problems();
        // A file that changes while it is read must look changed afterwards.
        Map<Path, String> stamps = stamps(document.inputFiles());
        stamps.replaceAll(before::getOrDefault);
        inputStamps.put(file, stamps);
        session.client()
                .publishDiagnostics(new PublishDiagnosticsParams(
                        open.uri(), problems.stream().map(positions::diagnostic).toList(), open.version()));
    }

    private static Map<Path, String> stamps(Set<Path> files) {
        Map<Path, String> stamps = new HashMap<>();
        files.forEach(file -> stamps.put(
                file, file.toFile().lastModified() + " " + file.toFile().length()));
        return stamps;
    }
}
