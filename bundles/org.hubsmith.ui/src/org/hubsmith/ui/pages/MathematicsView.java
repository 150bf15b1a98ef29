package org.hubsmith.ui.pages;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.swt.widgets.Composite;
import org.hubsmith.engine.Failure;
import org.hubsmith.engine.Program;
import org.hubsmith.lang.LoadedModel;
import org.hubsmith.lang.ModelLoader;
import org.hubsmith.ui.ActiveModel;
import org.hubsmith.ui.Background;
import org.hubsmith.ui.StudyChoice;
import org.hubsmith.ui.Ui;
import org.hubsmith.ui.workspace.Checker;
import org.hubsmith.ui.workspace.OpenFiles;

/** The equations of a study of the model in the editor, typeset. */
public final class MathematicsView extends PageView {
    public static final String ID = "org.hubsmith.ui.mathematics";
    private static final long PAUSE_MS = 1500;

    private final Background writing = new Background("Writing the mathematics") {
        @Override
        protected IStatus run(IProgressMonitor monitor) {
            model.ifPresent(file -> {
                Runnable display = write(file);
                Ui.later(() -> {
                    if (!control().isDisposed() && model.equals(Optional.of(file))) {
                        display.run();
                    }
                });
            });
            return Status.OK_STATUS;
        }
    };

    private volatile Optional<Path> model = Optional.empty();
    private volatile String chosenStudy = "";
    /** Loading an unchanged page again would lose the reader's place. */
    private String shown = "";

    @Override
    public void createPartControl(Composite parent) {
        super.createPartControl(parent);
        getViewSite().getActionBars().getToolBarManager().add(Ui.action("Choose the Study", "run", this::chooseStudy));
        writing.setSystem(true);
        follow(Optional.empty());
        ActiveModel.follow(getSite().getPage(), control(), this::follow);
        Checker.INSTANCE.listen(control(), checked -> {
            if (model.equals(Optional.of(checked))) {
                writing.restart(PAUSE_MS);
            }
        });
    }

    private void chooseStudy() {
        model.ifPresent(file -> StudyChoice.ask("Mathematics", file, study -> {
            chosenStudy = study.name();
            writing.restart(0);
        }));
    }

    private void follow(Optional<Path> active) {
        model = active;
        say(active.isEmpty() ? "Open a model, and the equations of its study appear here." : "Writing the equations…");
        writing.restart(0);
    }

    /** Gives what the view is to do. */
    private Runnable write(Path file) {
        LoadedModel loaded =
                new ModelLoader().load(file, OpenFiles.snapshot(file).texts(), Map.of());
        if (loaded.hasErrors() || loaded.studyNames().isEmpty()) {
            return () -> say("The equations appear when the model has a study and no errors.");
        }
        String study = loaded.studyNames().contains(chosenStudy)
                ? chosenStudy
                : loaded.studyNames().get(0);
        try {
            String html = Markdown.toHtml(Program.of(loaded.study(study)).markdown());
            Path page =
                    Files.writeString(Files.createDirectories(Markdown.pages()).resolve("mathematics.html"), html);
            return () -> {
                if (!html.equals(shown)) {
                    shown = html;
                    showPage(page);
                }
            };
        } catch (Failure | IOException problem) {
            return () -> say(problem.getMessage());
        }
    }

    private void say(String sentence) {
        shown = "";
        showSentence("", sentence);
    }

    @Override
    public void dispose() {
        writing.cancel();
        super.dispose();
    }
}
