package org.hubsmith.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ltk.core.refactoring.RefactoringCore;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorActionDefinitionIds;
import org.hubsmith.ui.Ui;
import org.hubsmith.ui.editor.Hovers;
import org.hubsmith.ui.editor.ReferencesView;
import org.hubsmith.ui.workspace.Markers;
import org.hubsmith.ui.workspace.ProblemsView;
import org.junit.jupiter.api.Test;

class EditorTest extends WorkbenchCase {
    private static ITextEditor edit(String text) throws CoreException {
        return Bench.open(Bench.write("model.hub", text));
    }

    private static StyleRange styleOf(ITextEditor editor, String word) {
        StyledText widget = editor.getAdapter(ITextViewer.class).getTextWidget();
        return Objects.requireNonNullElse(
                widget.getStyleRangeAtOffset(widget.getText().indexOf(word)), new StyleRange());
    }

    private static void untilColoured(ITextEditor editor, String word, String style) throws Exception {
        Color colour = PlatformUI.getWorkbench()
                .getThemeManager()
                .getCurrentTheme()
                .getColorRegistry()
                .get("org.hubsmith.ui.colour." + style);
        Bench.until(word + " as " + style, () -> colour.equals(styleOf(editor, word).foreground));
    }

    /** From the list of proposals. */
    private static void choose(String label) throws Exception {
        TableItem proposal = Bench.find("the proposal", () -> Bench.controls(Table.class)
                .flatMap(table -> Stream.of(table.getItems()))
                .filter(item -> item.getText().startsWith(label))
                .findFirst());
        Table list = proposal.getParent();
        list.setSelection(proposal);
        list.notifyListeners(SWT.DefaultSelection, new Event());
    }

    @Test
    void aMarkerAppearsWhileTypingAndGoesWithItsQuickFix() throws Exception {
        ITextEditor editor = edit(MODEL);
        Bench.type(editor, "price = tariff", "price = tarif");
        // Each check makes its markers anew.
        Bench.settle();
        IMarker marker = Bench.find("a marker", () -> Bench.markers(Bench.project(), Markers.PROBLEM).stream()
                .filter(found -> found.getAttribute(IMarker.SEVERITY, 0) == IMarker.SEVERITY_ERROR)
                .findFirst());
        assertEquals(3, marker.getAttribute(IMarker.LINE_NUMBER, 0));
        assertEquals(MODEL.indexOf("tariff }"), marker.getAttribute(IMarker.CHAR_START, 0));

        // As the link in a hover does it.
        IMarkerResolution fix = IDE.getMarkerHelpRegistry().getResolutions(marker)[0];
        CompletableFuture<Void> fixing = CompletableFuture.runAsync(() -> fix.run(marker));
        Bench.until("the fix", fixing::isDone);
        fixing.get();
        assertEquals(MODEL, Bench.text(editor));
        Bench.until("the marker to go", () -> Bench.markers(Bench.project(), Markers.PROBLEM)
                .isEmpty());
    }

    @Test
    void aProblemIsFixedFromTheProblemsView() throws Exception {
        Bench.write("model.hub", MODEL.replace("price = tariff", "price = tarif"));
        IViewPart view = Ui.page().showView(ProblemsView.ID);
        Bench.settle();
        TreeItem row = Bench.find("the problem", () -> Bench.controls(Tree.class)
                .flatMap(tree -> Stream.of(tree.getItems()))
                .filter(item -> item.getText().contains("'tarif'")
                        && Adapters.adapt(item.getData(), IMarker.class).exists())
                .findFirst());
        view.getSite().getSelectionProvider().setSelection(new StructuredSelection(row.getData()));
        Bench.answer("Quick Fix", dialog -> Bench.press(dialog, "OK"));
        Bench.command(ITextEditorActionDefinitionIds.QUICK_ASSIST);
        assertEquals(MODEL, Bench.text((ITextEditor) Ui.page().getActiveEditor()));
    }

    @Test
    void closingWithoutSavingTakesTheMarkersOfTheUnsavedTextAway() throws Exception {
        ITextEditor editor = edit(MODEL);
        Bench.type(editor, "2 MW", "2 bar");
        Bench.until("a marker", () -> !Bench.markers(Bench.project(), Markers.PROBLEM)
                .isEmpty());
        Ui.page().closeEditor(editor, false);
        Bench.until("the marker to go", () -> Bench.markers(Bench.project(), Markers.PROBLEM)
                .isEmpty());
    }

    @Test
    void aModelIsCheckedAgainWhenItsTableChanges() throws Exception {
        Bench.write("prices.csv", "spot\n10\n30\n");
        IFile model = Bench.write("model.hub", MODEL.replace("[10, 30]", "csv(\"prices.csv\", \"spot\")"));
        Bench.settle();
        assertEquals(List.of(), Bench.markers(model, Markers.PROBLEM));
        Bench.write("prices.csv", "other\n10\n30\n");
        Bench.until("a marker", () -> !Bench.markers(model, Markers.PROBLEM).isEmpty());
    }

    @Test
    void completionInsertsAnAttributeThatTheDeviceLacks() throws Exception {
        ITextEditor editor = edit(MODEL.replace("2 MW }", "2 MW, shift }"));
        Bench.caretAfter(editor, "shift");
        editor.getAdapter(ITextOperationTarget.class).doOperation(ISourceViewer.CONTENTASSIST_PROPOSALS);
        choose("shiftable");
        Bench.until("the insertion", () -> Bench.text(editor).contains("2 MW, shiftable ="));
    }

    @Test
    void renameReachesAClosedFileAndUndoTakesItBack() throws Exception {
        String prices = "let tariff = [10, 30] EUR/MWh\n";
        IFile imported = Bench.write("prices.hub", prices);
        ITextEditor editor = edit(MODEL.replace(prices, "import \"prices.hub\"\n"));
        Bench.caretAfter(editor, "price = tar");
        Bench.answer("Rename", dialog -> {
            Bench.controls(dialog, Text.class)
                    .filter(Text::getEditable)
                    .findFirst()
                    .orElseThrow()
                    .setText("spot");
            Bench.press(dialog, "OK");
        });
        Bench.command("org.eclipse.ui.edit.rename");
        Bench.until("the new name", () -> Bench.text(editor).contains("price = spot }"));
        assertEquals("let spot = [10, 30] EUR/MWh\n", imported.readString());

        // The platform asks first, since the step reaches beyond this editor.
        Bench.answer("Undo", dialog -> dialog.getDefaultButton().notifyListeners(SWT.Selection, new Event()));
        RefactoringCore.getUndoManager().performUndo(null, new NullProgressMonitor());
        assertEquals(prices, imported.readString());
        assertTrue(Bench.text(editor).contains("price = tariff }"));
    }

    @Test
    void aNameLeadsToItsDeclarationAndItsUses() throws Exception {
        ITextEditor editor = edit(MODEL);
        Bench.caretAfter(editor, "price = tar");
        Bench.command("org.eclipse.ui.genericeditor.findReferences");
        Bench.until(
                "the references",
                () -> Ui.page().findView(ReferencesView.ID) instanceof ReferencesView view
                        && view.getContentDescription().equals("'tariff' is in 2 places"));
        Bench.command("org.eclipse.ui.edit.text.open.hyperlink");
        Bench.until(
                "the declaration",
                () -> ((ITextSelection) editor.getSelectionProvider().getSelection()).getOffset()
                        == MODEL.indexOf("tariff"));
    }

    @Test
    void aHoverGivesAValue() throws Exception {
        ITextEditor editor = edit(MODEL);
        String hover = new Hovers()
                .getHoverInfo2(editor.getAdapter(ITextViewer.class), new Region(MODEL.indexOf("tariff }") + 1, 0))
                .toString();
        assertTrue(hover.contains("30") && hover.contains("EUR/MWh"), hover);
    }

    @Test
    void formattingAndCommentingAreCommands() throws Exception {
        ITextEditor editor = edit(MODEL.replace("demand = 2", "demand=2"));
        Bench.command("org.hubsmith.ui.format");
        Bench.until("the format", () -> Bench.text(editor).contains("demand = 2"));
        String formatted = Bench.text(editor);
        Bench.caretAfter(editor, "Mill");
        Bench.command("org.hubsmith.ui.toggleComment");
        assertEquals(formatted.replace("electricity load", "// electricity load"), Bench.text(editor));
        Bench.command("org.hubsmith.ui.toggleComment");
        assertEquals(formatted, Bench.text(editor));
    }

    @Test
    void coloursFollowAChangeFarFromTheCaret() throws Exception {
        ITextEditor editor = edit(MODEL + "// */\n");
        untilColoured(editor, "study", "keyword");
        Bench.type(editor, "hub", "/* hub");
        untilColoured(editor, "study", "comment");
        Bench.type(editor, "/* ", "");
        untilColoured(editor, "study", "keyword");
        Bench.type(editor, "MW }", "MW }");
        untilColoured(editor, "MW }", "unit");
    }

    @Test
    void bracketsAndQuotesCloseThemselvesAndAreSteppedOver() throws Exception {
        ITextEditor editor = edit(MODEL);
        editor.selectAndReveal(MODEL.length(), 0);
        StyledText widget = editor.getAdapter(ITextViewer.class).getTextWidget();
        for (String[] step : new String[][] {{"let a = csv(\"p(", "\")"}, {".csv\", [1]) MW\nhub H {\nx", "\n}"}}) {
            for (char typed : step[0].toCharArray()) {
                Event key = new Event();
                key.character = typed;
                key.keyCode = typed;
                widget.notifyListeners(SWT.KeyDown, key);
            }
            assertEquals(step[1], widget.getText().substring(widget.getCaretOffset()));
        }
        assertEquals(MODEL + "let a = csv(\"p(.csv\", [1]) MW\nhub H {\n  x\n}", Bench.text(editor));
    }

    @Test
    void aBlockFoldsAndIsInTheOutline() throws Exception {
        ITextEditor editor = edit(MODEL);
        ProjectionViewer viewer = (ProjectionViewer) editor.getAdapter(ITextViewer.class);
        Bench.until("a fold", () -> viewer.getProjectionAnnotationModel()
                .getAnnotationIterator()
                .hasNext());
        viewer.doOperation(ProjectionViewer.COLLAPSE_ALL);
        assertEquals(
                MODEL.replaceFirst("(?s)  electricity load.*\n}\n", ""),
                viewer.getTextWidget().getText());
        Bench.until("the outline", () -> Bench.controls(Tree.class)
                .flatMap(tree -> Stream.of(tree.getItems()))
                .anyMatch(item -> item.getText().startsWith("Works")
                        && item.getItem(0).getText().startsWith("Mill")));
    }
}
