package org.hubsmith.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jface.dialogs.MessageDialog;
import org.hubsmith.lang.LoadedModel;
import org.hubsmith.lang.ModelLoader;
import org.hubsmith.system.study.Study;
import org.hubsmith.ui.workspace.OpenFiles;

/** Gets one study of a model as it stands in the editors. It asks only if there is a choice. */
public final class StudyChoice {
    private StudyChoice() {}

    public static void ask(String title, Path model, Consumer<Study> use) {
        Map<Path, String> texts = OpenFiles.snapshot(model).texts();
        Background.compute(title, () -> new ModelLoader().load(model, texts, Map.of()), loaded -> choose(title, loaded)
                .map(loaded::study)
                .ifPresent(use));
    }

    private static Optional<String> choose(String title, LoadedModel model) {
        List<String> names = model.hasErrors() ? List.of() : model.studyNames();
        if (names.isEmpty()) {
            MessageDialog.openInformation(
                    Ui.shell(),
                    title,
                    model.hasErrors() ? "Correct the model's errors first." : "The model has no study.");
            return Optional.empty();
        }
        return new Chooser<String>(title, "Which study?", "run", Function.identity()).oneOf(names);
    }
}
