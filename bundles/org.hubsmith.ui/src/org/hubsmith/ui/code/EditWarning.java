package org.hubsmith.ui.code;

import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.dialogs.MessageDialog;
import org.hubsmith.ui.Ui;
import org.hubsmith.ui.workspace.GeneratedSources;
import org.hubsmith.ui.workspace.Models;

/** Says at the first keystroke in {@code src-gen} that the change will have no effect, and offers a project. */
public final class EditWarning {
    private EditWarning() {}

    public static void firstChangeIn(IFileBuffer buffer) {
        if (buffer.getLocation() != null && Models.root().findMember(buffer.getLocation()) instanceof IFile file) {
            GeneratedSources.modelOf(file)
                    .flatMap(Models::path)
                    .ifPresent(model -> Ui.later(() -> {
                        int answer = MessageDialog.open(
                                MessageDialog.WARNING,
                                Ui.shell(),
                                "This File Is Generated",
                                "Run does not use your change, and the next save of " + model.getFileName()
                                        + " replaces " + file.getName()
                                        + ". To change the code and run it, make a Java project of your own.",
                                0,
                                GenerateProjectCommand.TITLE,
                                "Edit Anyway");
                        if (answer == 0) {
                            GenerateProjectCommand.generate(model);
                        }
                    }));
        }
    }
}
