package org.hubsmith.ui.results;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.handlers.HandlerUtil;
import org.hubsmith.report.ResultFiles;
import org.hubsmith.report.compare.CompareFiles;
import org.hubsmith.report.compare.Differences;
import org.hubsmith.report.compare.StoredRun;
import org.hubsmith.ui.Background;
import org.hubsmith.ui.Ui;
import org.hubsmith.ui.workspace.Models;

/** Compares the runs whose folders are selected, as {@code hubsmith compare} does. */
public final class CompareCommand extends AbstractHandler {
    private static final String TITLE = "Compare Results";

    @Override
    public Object execute(ExecutionEvent event) {
        List<Path> folders = HandlerUtil.getCurrentStructuredSelection(event).stream()
                .map(row -> Adapters.adapt(row, IResource.class))
                .filter(Objects::nonNull)
                .map(resource -> resource.getType() == IResource.FILE ? resource.getParent() : resource)
                .distinct()
                .flatMap(folder -> Models.path(folder).stream())
                .toList();
        if (folders.size() < 2) {
            MessageDialog.openInformation(
                    Ui.shell(), TITLE, "Select the folders of two or more runs in the Project Explorer.");
        } else {
            Background.compute(TITLE, () -> compare(folders), Runnable::run);
        }
        return null;
    }

    /** Gives what the user is to see next. */
    private static Runnable compare(List<Path> folders) {
        try {
            List<StoredRun> runs = StoredRun.read(folders);
            // No run's folder has a space in its name.
            Path asked = folders.get(0).resolveSibling("comparison of runs");
            Path written = CompareFiles.write(runs, Differences.of(runs), asked).folder();
            Models.refresh(asked.getParent());
            return () -> Ui.show(ResultsView.ID, ResultsView.class)
                    .ifPresent(view -> view.showReport(written.resolve(ResultFiles.REPORT)));
        } catch (StoredRun.Unreadable | IOException | CoreException problem) {
            return () -> MessageDialog.openError(Ui.shell(), TITLE, problem.getMessage());
        }
    }
}
