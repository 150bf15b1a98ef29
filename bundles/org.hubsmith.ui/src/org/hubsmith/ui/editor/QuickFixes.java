package org.hubsmith.ui.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IMarker;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolution2;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.eclipse.ui.PlatformUI;
import org.hubsmith.lang.ide.answers.Edit;
import org.hubsmith.lang.ide.answers.EditorProblem;
import org.hubsmith.ui.Icons;
import org.hubsmith.ui.Ui;
import org.hubsmith.ui.workspace.Models;
import org.hubsmith.ui.workspace.OpenFiles;
import org.hubsmith.ui.workspace.ProblemMarkers;

/** Offers the fixes of a marker, in the Problems view, in its hover and at Ctrl+1. */
public final class QuickFixes implements IMarkerResolutionGenerator2 {
    @Override
    public boolean hasResolutions(IMarker marker) {
        return getResolutions(marker).length > 0;
    }

    @Override
    public IMarkerResolution[] getResolutions(IMarker marker) {
        return Models.path(marker.getResource()).stream()
                .flatMap(model -> ProblemMarkers.fixesIn(model).stream())
                .filter(mending -> isOf(marker, mending.fix().problem()))
                .map(Resolution::new)
                .toArray(IMarkerResolution[]::new);
    }

    private static boolean isOf(IMarker marker, EditorProblem problem) {
        return problem.location().span().start() == marker.getAttribute(IMarker.CHAR_START, -1)
                && problem.message().equals(marker.getAttribute(IMarker.MESSAGE, ""));
    }

    /** Opens each file that the fix changes, and leaves it unsaved. */
    static void apply(ProblemMarkers.Mending mending) {
        Map<Path, List<Edit>> byFile = mending.fix().edits().stream().collect(Collectors.groupingBy(Edit::file));
        if (!byFile.keySet().stream().allMatch(file -> OpenFiles.isAsIn(mending.texts(), file))) {
            Ui.decline(Ui.page().getActiveEditor(), "The text has changed since this fix was offered.");
            return;
        }
        byFile.forEach((file, edits) -> Ui.open(file).ifPresent(editor -> Edits.apply(editor, Edits.of(edits))));
    }

    private record Resolution(ProblemMarkers.Mending mending) implements IMarkerResolution2 {
        @Override
        public String getLabel() {
            return mending.fix().title();
        }

        @Override
        public String getDescription() {
            return null;
        }

        @Override
        public Image getImage() {
            return Icons.image("fix");
        }

        @Override
        public void run(IMarker marker) {
            // The link in a hover calls this from a job.
            PlatformUI.getWorkbench().getDisplay().syncExec(() -> apply(mending));
        }
    }
}
