package org.hubsmith.ui.workspace;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.Status;
import org.eclipse.swt.widgets.Control;
import org.hubsmith.lang.ide.answers.EditorProblem;
import org.hubsmith.system.Diagnostic;
import org.hubsmith.ui.Background;
import org.hubsmith.ui.Ui;

/** Keeps the problems of every model up to date with what is typed and what is saved. */
public final class Checker extends Background {
    public static final Checker INSTANCE = new Checker();
    private static final long TYPING_PAUSE_MS = 250;

    private final Dependents dependents = new Dependents();
    private final Deque<Path> pending = new ConcurrentLinkedDeque<>();
    private final ListenerList<Consumer<Path>> listeners = new ListenerList<>();

    private Checker() {
        super("Checking models");
        setSystem(true);
    }

    /** The listener hears of each checked model in the checker's thread, for as long as the control lives. */
    public void listen(Control control, Consumer<Path> listener) {
        listeners.add(listener);
        control.addDisposeListener(event -> listeners.remove(listener));
    }

    public void checkWorkspace() {
        changed(Models.in(Models.root()).stream()
                .flatMap(model -> Models.path(model).stream())
                .collect(Collectors.toSet()));
    }

    /** The model, its imports and its tables, as far as they are known. */
    public Set<Path> inputsOf(Path model) {
        return dependents.inputsOf(model);
    }

    void changed(Set<Path> files) {
        Set<Path> models = dependents.of(files);
        // A file that was or is imported is checked as a part of its importer.
        files.forEach(file ->
                dependents.inputsOf(file).stream().filter(Models::isModel).forEach(models::add));
        models.stream().filter(model -> !pending.contains(model)).forEach(pending::add);
        if (!models.isEmpty()) {
            schedule();
        }
    }

    void edited(Path model) {
        for (Path other : dependents.of(Set.of(model))) {
            if (!pending.contains(other)) {
                pending.add(other);
            }
        }
        pending.remove(model);
        pending.addFirst(model);
        restart(TYPING_PAUSE_MS);
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        while (!monitor.isCanceled()) {
            Path model = pending.poll();
            if (model == null) {
                break;
            }
            try {
                check(model);
            } catch (RuntimeException | StackOverflowError fault) {
                // Without this, the old markers would pass for a verdict on the new text.
                Ui.log(fault);
                Models.inWorkspace(model)
                        .ifPresent(file -> Markers.replace(
                                file,
                                Markers.PROBLEM,
                                List.of(Markers.attributes(
                                        Diagnostic.Severity.ERROR,
                                        "internal",
                                        "this text could not be checked, through a fault in Hubsmith: " + fault,
                                        1))));
            }
        }
        return Status.OK_STATUS;
    }

    private void check(Path model) {
        if (!Files.exists(model)) {
            dependents.forget(model);
            return;
        }
        OpenFiles.Snapshot snapshot = OpenFiles.snapshot(model);
        List<EditorProblem> problems = snapshot.services().problems();
        dependents.record(model, snapshot.services().inputFiles());
        if (snapshot.holdsFor(model)) {
            ProblemMarkers.show(snapshot, problems);
            listeners.forEach(listener -> listener.accept(model));
        }
    }
}
