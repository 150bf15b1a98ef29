package org.hubsmith.ui.code;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.hubsmith.engine.Failure;
import org.hubsmith.engine.solver.CplexInstallation;
import org.hubsmith.report.ResultFiles;
import org.hubsmith.system.study.Study;
import org.hubsmith.ui.ActiveModel;
import org.hubsmith.ui.Background;
import org.hubsmith.ui.StudyChoice;
import org.hubsmith.ui.Ui;
import org.hubsmith.ui.launch.SolverPreferences;
import org.hubsmith.ui.workspace.Models;

/** Generate Java Project. It always makes a new project, so that the user's changes to an earlier one stay. */
public final class GenerateProjectCommand extends AbstractHandler {
    static final String TITLE = "Generate Java Project";

    @Override
    public Object execute(ExecutionEvent event) {
        ActiveModel.chosenFor(TITLE, event).ifPresent(GenerateProjectCommand::generate);
        return null;
    }

    static void generate(Path model) {
        if (!JavaProjects.haveTools()) {
            MessageDialog.openInformation(Ui.shell(), TITLE, "Install Eclipse's Java Development Tools first.");
            return;
        }
        StudyChoice.ask(TITLE, model, study -> Background.compute(TITLE, () -> create(model, study), Runnable::run));
    }

    /** Gives what the user is to see next. */
    private static Runnable create(Path model, Study study) {
        try {
            Optional<CplexInstallation> cplex = SolverPreferences.chosenCplex();
            IProject project = JavaProjects.create(freeName(model, study), study, cplex);
            return () -> Models.path(project.getFile("src/study/Main.java")).ifPresent(Ui::open);
        } catch (Failure | CoreException | IOException problem) {
            return () -> MessageDialog.openError(Ui.shell(), TITLE, problem.getMessage());
        }
    }

    private static String freeName(Path model, Study study) {
        String name = ResultFiles.folderName(Models.title(model) + "-" + study.name());
        Path workspace = Models.path(Models.root()).orElseThrow();
        return Stream.iterate(1, number -> number + 1)
                .map(number -> number == 1 ? name : name + "-" + number)
                .filter(free -> !Models.root().getProject(free).exists() && !Files.exists(workspace.resolve(free)))
                .findFirst()
                .orElseThrow();
    }
}
