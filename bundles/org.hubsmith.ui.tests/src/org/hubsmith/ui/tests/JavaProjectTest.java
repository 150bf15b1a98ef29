package org.hubsmith.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.texteditor.ITextEditor;
import org.hubsmith.ui.Ui;
import org.hubsmith.ui.workspace.Models;
import org.junit.jupiter.api.Test;

class JavaProjectTest extends WorkbenchCase {
    private static final String WITH_BOILER = MODEL.replace(
            "hub Works {\n",
            "gas market { price = 1 EUR/MWh }\nhub Works {\n  heat load Kiln { demand = 1 MW }\n"
                    + "  heat storage Tank { capacity = 1 MWh, charge = 1 MW, discharge = 1 MW }\n"
                    + "  boiler Burner { capacity = 2 MW, efficiency = 50 % }\n");

    private static ITextEditor editorOf(String file) throws Exception {
        return Bench.find(
                file, () -> Optional.ofNullable((ITextEditor) Ui.page().getActiveEditor())
                        .filter(editor -> editor.getTitle().equals(file)));
    }

    private static List<Object> javaErrors(IProject project) throws CoreException {
        project.build(IncrementalProjectBuilder.INCREMENTAL_BUILD, null);
        return Stream.of(project.findMarkers(IMarker.PROBLEM, true, IProject.DEPTH_INFINITE))
                .filter(marker -> marker.getAttribute(IMarker.SEVERITY, 0) == IMarker.SEVERITY_ERROR)
                .<Object>map(marker -> marker.getAttribute(IMarker.MESSAGE, ""))
                .toList();
    }

    @Test
    void aProjectBuildsLeadsIntoTheRuntimeAndRunsWithAChangedObjective() throws Exception {
        Bench.open(Bench.write("model.hub", MODEL));
        Bench.command("org.hubsmith.ui.generateProject");
        editorOf("Main.java");
        IProject project = Models.root().getProject("a_project-Main");
        assertEquals(List.of(), javaErrors(project));
        Bench.command("org.hubsmith.ui.run");
        IProcess first = Runs.first();
        Runs.untilPrinted(first, "80");

        IFile code = project.getFile("src/study/Objective.java");
        ITextEditor objective = Bench.open(code);
        Bench.caretAfter(objective, "block.optim");
        Bench.command("org.eclipse.jdt.ui.edit.text.java.open.editor");
        assertTrue(Bench.text(editorOf("Block.class")).contains("/**"), "the runtime's source, with its comments");

        Ui.page().activate(objective);
        Bench.type(
                objective,
                "block.optimise",
                "addScaled(objective, 2, block.results().get(\"cost\", zero));\nblock.optimise");
        objective.doSave(null);
        assertEquals(List.of("zero cannot be resolved to a variable"), javaErrors(project));
        Bench.type(objective, "zero))", "0))");
        objective.doSave(null);
        assertEquals(List.of(), javaErrors(project));
        Bench.command("org.hubsmith.ui.run");
        Runs.untilPrinted(Runs.after(first), "240");
    }

    @Test
    void aDeviceLeadsToItsEquationsAndBackAndAnEditThereOffersAProject() throws Exception {
        ITextEditor model = Bench.open(Bench.write("model.hub", WITH_BOILER));
        Bench.until("the code", Bench.project().getFile("src-gen/model/Main/study/Main.java")::isDerived);
        assertTrue(Bench.project().getFolder("src-gen").isDerived());

        Bench.caretAfter(model, "storage Ta");
        Bench.answer("Go to Equations", dialog -> Bench.press(dialog, "OK"));
        Bench.command("org.hubsmith.ui.equations");
        ITextEditor storage = editorOf("Devices.java");
        String method = ((ITextSelection) storage.getSelectionProvider().getSelection()).getText();
        assertTrue(Bench.text(storage).contains("private void " + method + "()"), method);

        model.selectAndReveal(0, 0);
        Bench.command("org.hubsmith.ui.equations");
        editorOf("model.hub");
        assertEquals(6, ((ITextSelection) model.getSelectionProvider().getSelection()).getStartLine());

        Bench.answer("This File Is Generated", dialog -> Bench.press(dialog, "Generate Java Project"));
        Bench.type(storage, "package", "// mine\npackage");
        editorOf("Main.java");
        assertTrue(Models.root()
                .getProject("a_project-Main")
                .getFile("src/study/Devices.java")
                .exists());
    }
}
