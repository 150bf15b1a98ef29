package org.hubsmith.ui.diagram;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.ui.part.PageBook;
import org.eclipse.ui.part.ViewPart;
import org.hubsmith.lang.ide.answers.Diagram;
import org.hubsmith.report.folder.Content;
import org.hubsmith.report.folder.Scratch;
import org.hubsmith.ui.ActiveModel;
import org.hubsmith.ui.Background;
import org.hubsmith.ui.Notice;
import org.hubsmith.ui.Ui;
import org.hubsmith.ui.results.RunFolders;
import org.hubsmith.ui.workspace.Checker;
import org.hubsmith.ui.workspace.Models;
import org.hubsmith.ui.workspace.OpenFiles;

/** The networks and hubs of the model in the editor, with the results of its last run. */
public final class DiagramView extends ViewPart {
    public static final String ID = "org.hubsmith.ui.diagram";

    private final Background drawing = new Background("Laying out the diagram") {
        @Override
        protected IStatus run(IProgressMonitor monitor) {
            model.ifPresent(file -> layOut(file, monitor));
            return Status.OK_STATUS;
        }
    };
    private volatile Optional<Path> model = Optional.empty();
    private PageBook book;
    private Notice notice;
    private PictureCanvas canvas;
    private Scale steps;
    private Readings readings = Readings.NONE;
    private ToIntFunction<String> widths;

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        book = new PageBook(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(book);
        steps = new Scale(parent, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().applyTo(steps);
        steps.setToolTipText("The step whose results are shown");
        steps.addListener(SWT.Selection, event -> showStep());
        notice = new Notice(book);
        canvas = new PictureCanvas(book);
        widths = measureLetters();
        IToolBarManager tools = getViewSite().getActionBars().getToolBarManager();
        tools.add(Ui.action("Zoom In", "zoom-in", () -> canvas.zoom(1.4)));
        tools.add(Ui.action("Zoom Out", "zoom-out", () -> canvas.zoom(1 / 1.4)));
        tools.add(Ui.action("Show All", "fit", canvas::fit));
        tools.add(Ui.action("Save as SVG", "save", this::chooseFile));
        drawing.setSystem(true);
        drawing.setPriority(Job.DECORATE);
        follow(Optional.empty());
        ActiveModel.follow(getSite().getPage(), book, this::follow);
        Checker.INSTANCE.listen(book, checked -> {
            if (model.equals(Optional.of(checked))) {
                drawing.restart(300);
            }
        });
    }

    /** Only the UI thread can measure text, so the layout works from a table. A letter beyond it counts as wide. */
    private ToIntFunction<String> measureLetters() {
        GC gc = new GC(book);
        gc.setFont(ScreenPen.font(false));
        int[] letters = IntStream.range(0, 256)
                .map(letter -> letter < ' ' ? 0 : gc.stringExtent(Character.toString(letter)).x)
                .toArray();
        gc.dispose();
        return text -> text.codePoints()
                .map(letter -> letters[letter < letters.length ? letter : 'W'])
                .sum();
    }

    private void follow(Optional<Path> active) {
        model = active;
        canvas.fit();
        if (active.isEmpty()) {
            say("No model is open", "Open a model, and its networks and hubs are drawn here.");
        } else {
            say("", "Drawing " + active.get().getFileName() + "…");
            drawing.restart(0);
        }
    }

    private void layOut(Path file, IProgressMonitor monitor) {
        Diagram diagram = OpenFiles.snapshot(file).services().diagram();
        Readings run = RunFolders.currentResult(file).map(Readings::in).orElse(Readings.NONE);
        Layouts.of(diagram, widths, run, monitor)
                .ifPresent(picture -> Ui.later(() -> {
                    if (!book.isDisposed() && model.equals(Optional.of(file))) {
                        show(picture);
                        offer(run);
                    }
                }));
    }

    private void show(Picture picture) {
        if (picture.boxes().isEmpty()) {
            say("Nothing to draw", "Networks, hubs and devices appear here once they are written without errors.");
        } else {
            canvas.show(picture);
            book.showPage(canvas.control());
        }
    }

    /** A run has ended, and may have left new results. */
    public static void update() {
        if (Ui.page().findView(ID) instanceof DiagramView view) {
            view.drawing.restart(0);
        }
    }

    private void offer(Readings run) {
        readings = run;
        boolean several = run.steps() > 1;
        steps.setMaximum(Math.max(1, run.steps() - 1));
        steps.setVisible(several);
        ((GridData) steps.getLayoutData()).exclude = !several;
        steps.requestLayout();
        showStep();
    }

    private void showStep() {
        Readings shown = readings.at(Math.max(0, Math.min(steps.getSelection(), readings.steps() - 1)));
        canvas.show(shown);
        setContentDescription(shown.steps() == 0 ? "" : shown.caption());
    }

    private void chooseFile() {
        FileDialog dialog = new FileDialog(getSite().getShell(), SWT.SAVE);
        dialog.setOverwrite(true);
        dialog.setFileName(model.map(Models::title).orElse("diagram") + ".svg");
        model.ifPresent(file -> dialog.setFilterPath(file.getParent().toString()));
        Optional.ofNullable(dialog.open()).map(Path::of).ifPresent(this::saveAs);
    }

    public void saveAs(Path file) {
        try {
            Scratch.replace(file, Content.of(canvas.svg()));
            Models.refresh(file.getParent());
        } catch (IOException | CoreException problem) {
            MessageDialog.openError(
                    getSite().getShell(), "Save as SVG", "The file cannot be written: " + problem.getMessage());
        }
    }

    private void say(String title, String sentence) {
        canvas.show(Picture.EMPTY);
        offer(Readings.NONE);
        notice.say(title, sentence);
        book.showPage(notice.control());
    }

    @Override
    public void setFocus() {
        book.setFocus();
    }

    @Override
    public void dispose() {
        drawing.cancel();
        super.dispose();
    }
}
