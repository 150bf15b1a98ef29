package org.hubsmith.ui.code;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.ITextEditor;
import org.hubsmith.engine.Failure;
import org.hubsmith.engine.Program;
import org.hubsmith.engine.Program.CodeLink;
import org.hubsmith.lang.LoadedModel;
import org.hubsmith.lang.ModelLoader;
import org.hubsmith.system.Position;
import org.hubsmith.system.study.Study;
import org.hubsmith.ui.Background;
import org.hubsmith.ui.Chooser;
import org.hubsmith.ui.StudyChoice;
import org.hubsmith.ui.Ui;
import org.hubsmith.ui.workspace.GeneratedSources;
import org.hubsmith.ui.workspace.Models;
import org.hubsmith.ui.workspace.OpenFiles;

/** Goes from a declaration in a model to its equations in {@code src-gen}, or from there back. */
public final class EquationsCommand extends AbstractHandler {
    private static final String TITLE = "Go to Equations or Model";
    private static final Pattern METHOD = Pattern.compile("private void (\\w+)\\(");

    @Override
    public Object execute(ExecutionEvent event) {
        if (HandlerUtil.getActiveEditor(event) instanceof ITextEditor editor
                && editor.getSelectionProvider().getSelection() instanceof ITextSelection caret) {
            IFile file = editor.getEditorInput().getAdapter(IFile.class);
            if (file == null) {
                Ui.decline(editor, "Only a model in a Hubsmith project has generated code.");
            } else if (OpenFiles.model(editor).isPresent()) {
                toCode(editor, file, caret.getStartLine() + 1);
            } else {
                toModel(editor, file, caret.getOffset());
            }
        }
        return null;
    }

    /** The declaration is the last one that begins at or above the line. */
    private static void toCode(ITextEditor editor, IFile model, int line) {
        Path path = Models.path(model).orElseThrow();
        StudyChoice.ask(
                TITLE,
                path,
                study -> withLinks(study, links -> {
                    List<CodeLink> above = links.stream()
                            .filter(link -> Path.of(position(link).file()).equals(path)
                                    && position(link).line() <= line)
                            .toList();
                    int declared = above.stream()
                            .mapToInt(link -> position(link).line())
                            .max()
                            .orElse(0);
                    List<CodeLink> found = above.stream()
                            .filter(link -> position(link).line() == declared)
                            .toList();
                    if (found.isEmpty()) {
                        Ui.decline(editor, "Put the cursor into a device, a network or a constraint.");
                    }
                    new Chooser<CodeLink>(
                                    TITLE,
                                    "Which equations?",
                                    "attribute",
                                    link -> link.element().name() + ": " + link.meaning())
                            .oneOf(found)
                            .ifPresent(link ->
                                    open(editor, GeneratedSources.fileOf(model, study.name(), link.className()), link));
                }));
    }

    private static void open(ITextEditor from, IFile code, CodeLink link) {
        if (!code.exists()) {
            Ui.decline(from, "Save the model in a Hubsmith project, so that its code is generated.");
            return;
        }
        Models.path(code).flatMap(Ui::open).ifPresent(editor -> methods(editor).stream()
                .filter(method -> method.group(1).equals(link.method()))
                .findFirst()
                .ifPresent(method ->
                        editor.selectAndReveal(method.start(1), link.method().length())));
    }

    private static void toModel(ITextEditor editor, IFile code, int offset) {
        Optional<IFile> model = GeneratedSources.modelOf(code);
        Optional<String> method = methods(editor).stream()
                .filter(found -> found.start() <= offset)
                .max(Comparator.comparingInt(MatchResult::start))
                .map(found -> found.group(1));
        if (model.isEmpty() || method.isEmpty()) {
            Ui.decline(editor, "Put the cursor into a method of the code in src-gen.");
            return;
        }
        String className = code.getFullPath().removeFileExtension().lastSegment();
        Background.compute(
                TITLE,
                () -> studyOf(model.get(), code, className),
                study -> study.ifPresentOrElse(
                        found -> withLinks(
                                found,
                                links -> reveal(
                                        editor,
                                        links.stream()
                                                .filter(link -> link.className().equals(className)
                                                        && link.method().equals(method.get()))
                                                .toList())),
                        () -> Ui.decline(editor, "The model has errors, or no longer has this study.")));
    }

    private static Optional<Study> studyOf(IFile model, IFile code, String className) {
        LoadedModel loaded = new ModelLoader().load(Models.path(model).orElseThrow(), Map.of());
        return loaded.hasErrors()
                ? Optional.empty()
                : loaded.studyNames().stream()
                        .filter(name ->
                                GeneratedSources.fileOf(model, name, className).equals(code))
                        .findFirst()
                        .map(loaded::study);
    }

    private static void reveal(ITextEditor editor, List<CodeLink> links) {
        if (links.isEmpty()) {
            Ui.decline(editor, "This method belongs to no single declaration of the model.");
        }
        new Chooser<CodeLink>(TITLE, "Which declaration?", "device", link -> link.element()
                        .name())
                .oneOf(links)
                .map(EquationsCommand::position)
                .ifPresent(place -> Ui.open(Path.of(place.file()), place.line(), place.column()));
    }

    private static void withLinks(Study study, Consumer<List<CodeLink>> use) {
        Background.compute(
                TITLE,
                () -> {
                    try {
                        return Program.of(study).codeLinks();
                    } catch (Failure notGenerated) {
                        return List.<CodeLink>of();
                    }
                },
                use);
    }

    private static List<MatchResult> methods(ITextEditor editor) {
        return METHOD.matcher(OpenFiles.document(editor).get()).results().toList();
    }

    private static Position position(CodeLink link) {
        return link.element().origin().position();
    }
}
