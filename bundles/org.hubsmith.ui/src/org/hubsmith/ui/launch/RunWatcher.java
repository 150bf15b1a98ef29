package org.hubsmith.ui.launch;

import java.io.IOException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.model.IStreamsProxy;
import org.hubsmith.ui.Background;
import org.hubsmith.ui.Ui;
import org.hubsmith.ui.diagram.DiagramView;
import org.hubsmith.ui.results.ResultsView;
import org.hubsmith.ui.results.RunFolders;
import org.hubsmith.ui.workspace.Models;

/** Shows a run's progress, stops it when it is cancelled, and shows its results when it ends. */
final class RunWatcher extends Background {
    private static final Set<Integer> EXPLAINED_EXITS = Set.of(0, 1, 2, 3, 4, 70);
    private static final int WRONG_REQUEST = 2;
    private static final long POLL_MS = 50;

    private final ILaunchConfiguration configuration;
    private final String title;
    private final Path model;
    private final Path results;
    private final Map<Path, FileTime> earlier;
    private final FileTime start = FileTime.from(Instant.now());
    private final StringBuffer output = new StringBuffer();
    private Process child;
    private StudyProcess process;
    private volatile String lastLine = "";

    /** Must be made before the run starts, to tell its results from earlier ones. */
    RunWatcher(ILaunchConfiguration configuration, Path model, Path results) {
        super("Running " + configuration.getName());
        this.configuration = configuration;
        title = configuration.getName();
        this.model = model;
        this.results = results;
        earlier = RunFolders.reportsIn(results);
        setPriority(LONG);
    }

    void watch(Process started, StudyProcess wrapper) {
        child = started;
        process = wrapper;
        IStreamsProxy streams = process.getStreamsProxy();
        if (streams != null) {
            streams.getOutputStreamMonitor().addListener((text, stream) -> {
                output.append(text);
                text.lines().filter(line -> !line.isBlank()).forEach(line -> lastLine = line.strip());
            });
        }
        schedule();
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        monitor.beginTask(getName(), IProgressMonitor.UNKNOWN);
        RunMarkers.clear(model);
        Ui.later(() -> ResultsView.ifOpen(view -> view.showNotice(
                model, "Running " + title + "…", "The console shows its progress. You can go on working.")));
        try {
            boolean stopping = false;
            // The process counts as ended only when all of its output has been read.
            while (!process.isTerminated()) {
                TimeUnit.MILLISECONDS.sleep(POLL_MS);
                monitor.subTask(lastLine);
                if (monitor.isCanceled() && !process.wasStopped()) {
                    process.terminate();
                }
                if (process.wasStopped() && !stopping) {
                    stopping = true;
                    Ui.later(
                            () -> ResultsView.ifOpen(
                                    view -> view.showNotice(
                                            model,
                                            "Stopping " + title + "…",
                                            "It is writing what it has found so far. Press Stop again to end it at once, without results.")));
                }
            }
            finish();
        } catch (InterruptedException closing) {
            process.terminate();
            Thread.currentThread().interrupt();
        } catch (IOException | CoreException problem) {
            return Status.error("The results of " + title + " cannot be read: " + problem.getMessage(), problem);
        }
        return Status.OK_STATUS;
    }

    private void finish() throws IOException, CoreException {
        Optional<Path> report = RunFolders.reportsIn(results).entrySet().stream()
                .filter(now -> !now.getValue().equals(earlier.get(now.getKey())))
                .map(Map.Entry::getKey)
                .findFirst();
        if (report.isEmpty() && child.exitValue() == WRONG_REQUEST && output.indexOf(StudyLauncher.RESTART) >= 0) {
            Ui.later(() -> Ui.show(ResultsView.ID, ResultsView.class).ifPresent(this::offerRestart));
            return;
        }
        if (report.isEmpty()) {
            String reason = whyNoResults();
            Ui.later(() -> Ui.show(ResultsView.ID, ResultsView.class)
                    .ifPresent(view -> view.showNotice(model, title + " gave no results", reason)));
            return;
        }
        RunMarkers.show(model, report.get().resolveSibling("result.json"), process.wasStopped());
        Ui.later(() -> {
            Ui.show(ResultsView.ID, ResultsView.class).ifPresent(view -> view.showRun(model, report.get(), start));
            DiagramView.update();
        });
        Models.refresh(results.getParent());
    }

    private void offerRestart(ResultsView view) {
        view.showNotice(
                        model,
                        "An earlier evaluation is unfinished",
                        "It cannot go on with the present model and settings. The console says why.")
                .offer("Discard It and Start Again", "run", () -> StudyLauncher.restart(configuration));
    }

    private String whyNoResults() {
        if (process.wasStopped()) {
            return "It was stopped.";
        }
        if (!EXPLAINED_EXITS.contains(child.exitValue())) {
            return "The solver's process ended abruptly, with code " + child.exitValue()
                    + ". It may have run out of memory. Your files are untouched.";
        }
        return child.exitValue() == 1
                ? "The model has errors. The console lists them, each with a link to its line."
                : "The console says why.";
    }
}
