package org.hubsmith.ui.launch;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.debug.ui.ILaunchShortcut;
import org.eclipse.jface.dialogs.ErrorDialog;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.ui.IEditorPart;
import org.hubsmith.ui.ActiveModel;
import org.hubsmith.ui.Ui;
import org.hubsmith.ui.workspace.OpenFiles;

/** Run As, Hubsmith Evaluation. That may take long, so it first shows the study, the samples and the seed. */
public final class EvaluationShortcut implements ILaunchShortcut {
    @Override
    public void launch(ISelection selection, String mode) {
        ActiveModel.selectedIn(selection).ifPresent(EvaluationShortcut::offer);
    }

    @Override
    public void launch(IEditorPart editor, String mode) {
        OpenFiles.model(editor).ifPresent(EvaluationShortcut::offer);
    }

    private static void offer(Path model) {
        Optional<ILaunchConfiguration> earlier = StoredRuns.of(model).entrySet().stream()
                .filter(stored -> stored.getValue().futures().isPresent())
                .map(Map.Entry::getKey)
                .findFirst();
        try {
            DebugUITools.openLaunchConfigurationDialog(
                    Ui.shell(),
                    earlier.isPresent()
                            ? earlier.get()
                            : StoredRuns.add(model, RunSettings.of(model, "").evaluatedOn(Futures.FIRST)),
                    IDebugUIConstants.ID_RUN_LAUNCH_GROUP,
                    null);
        } catch (CoreException problem) {
            ErrorDialog.openError(Ui.shell(), "Evaluate", "The evaluation cannot be started.", problem.getStatus());
        }
    }
}
