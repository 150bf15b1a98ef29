package org.hubsmith.ui.launch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.ILaunchShortcut;
import org.eclipse.jface.dialogs.ErrorDialog;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.ui.IEditorPart;
import org.hubsmith.lang.LoadedModel;
import org.hubsmith.lang.ModelLoader;
import org.hubsmith.ui.ActiveModel;
import org.hubsmith.ui.Background;
import org.hubsmith.ui.Chooser;
import org.hubsmith.ui.Ui;
import org.hubsmith.ui.code.JavaProjects;
import org.hubsmith.ui.workspace.OpenFiles;

/** Run As, and the Run button. It asks which study to run only if there is a choice. */
public final class RunShortcut extends AbstractHandler implements ILaunchShortcut {
    /** A study as the model states it, or a configuration in which the user has changed something. */
    private record Choice(String label, RunSettings settings, Optional<ILaunchConfiguration> stored) {}

    private static final Map<Path, String> LAST_CHOSEN = new HashMap<>();

    @Override
    public Object execute(ExecutionEvent event) {
        IEditorPart editor = Ui.page().getActiveEditor();
        Optional<ILaunchConfiguration> ofJava = Optional.ofNullable(editor)
                .map(open -> open.getEditorInput().getAdapter(IFile.class))
                .filter(file -> ActiveModel.selectedFor(event).isEmpty())
                .flatMap(file -> JavaProjects.launchOf(file.getProject()));
        ofJava.ifPresentOrElse(
                launch -> DebugUITools.launch(launch, ILaunchManager.RUN_MODE),
                () -> ActiveModel.chosenFor("Run", event).ifPresent(RunShortcut::run));
        return null;
    }

    @Override
    public void launch(ISelection selection, String mode) {
        ActiveModel.selectedIn(selection).ifPresent(RunShortcut::run);
    }

    @Override
    public void launch(IEditorPart editor, String mode) {
        OpenFiles.model(editor).ifPresent(RunShortcut::run);
    }

    public static void run(Path model) {
        Map<Path, String> texts = OpenFiles.snapshot(model).texts();
        Background.compute(
                "Reading " + model.getFileName(),
                () -> choices(model, studyNames(model, texts)),
                choices -> choose(model, choices).ifPresent(choice -> start(model, choice)));
    }

    /** None if the model has errors, which the run will then list. */
    static List<String> studyNames(Path model, Map<Path, String> texts) {
        LoadedModel loaded = new ModelLoader().load(model, texts, Map.of());
        return loaded.hasErrors() ? List.of() : loaded.studyNames();
    }

    private static List<Choice> choices(Path model, List<String> studies) {
        Map<RunSettings, Choice> choices = new LinkedHashMap<>();
        RunSettings all = RunSettings.of(model, "");
        if (studies.size() > 1) {
            for (String study : studies) {
                RunSettings one = RunSettings.of(model, study);
                choices.put(one, new Choice(study, one, Optional.empty()));
            }
        }
        String label = studies.size() == 1 ? studies.get(0) : "All studies, side by side";
        choices.put(all, new Choice(label, all, Optional.empty()));
        List<Choice> changed = new ArrayList<>();
        StoredRuns.of(model).forEach((stored, settings) -> {
            if (settings.isPlain()) {
                choices.computeIfPresent(settings, (key, plain) -> new Choice(plain.label(), key, Optional.of(stored)));
            } else {
                changed.add(new Choice(stored.getName() + " (your configuration)", settings, Optional.of(stored)));
            }
        });
        return Stream.concat(choices.values().stream(), changed.stream()).toList();
    }

    private static Optional<Choice> choose(Path model, List<Choice> choices) {
        if (choices.size() == 1) {
            return Optional.of(choices.get(0));
        }
        Choice suggested = choices.stream()
                .filter(choice -> choice.label().equals(LAST_CHOSEN.get(model)))
                .findFirst()
                .orElse(choices.get(0));
        return new Chooser<>("Run " + model.getFileName(), "Which study?", "run", Choice::label)
                .choose(choices, suggested);
    }

    private static void start(Path model, Choice choice) {
        LAST_CHOSEN.put(model, choice.label());
        try {
            DebugUITools.launch(
                    choice.stored().isPresent() ? choice.stored().get() : StoredRuns.add(model, choice.settings()),
                    ILaunchManager.RUN_MODE);
        } catch (CoreException problem) {
            ErrorDialog.openError(Ui.shell(), "Run", "The run cannot be started.", problem.getStatus());
        }
    }
}
