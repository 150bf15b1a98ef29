package org.hubsmith.ui.results;

import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Composite;
import org.hubsmith.ui.ActiveModel;
import org.hubsmith.ui.Background;
import org.hubsmith.ui.Notice;
import org.hubsmith.ui.Ui;
import org.hubsmith.ui.launch.RunShortcut;
import org.hubsmith.ui.pages.PageView;
import org.hubsmith.ui.workspace.Checker;

/** The report of the latest run of the model in the editor. */
public final class ResultsView extends PageView {
    public static final String ID = "org.hubsmith.ui.results";

    private final Action external = Ui.action("Open in Your Web Browser", "external", this::openOutside);

    private Optional<Path> model = Optional.empty();
    private Optional<Path> report = Optional.empty();
    private long requests;

    public static void ifOpen(Consumer<ResultsView> action) {
        if (Ui.page().findView(ID) instanceof ResultsView view) {
            action.accept(view);
        }
    }

    @Override
    public void createPartControl(Composite parent) {
        super.createPartControl(parent);
        getViewSite().getActionBars().getToolBarManager().add(external);
        sayNothingYet();
        ActiveModel.follow(getSite().getPage(), control(), this::follow);
        Checker.INSTANCE.listen(control(), checked -> Ui.later(this::describe));
    }

    private void follow(Optional<Path> active) {
        if (active.isEmpty() || active.equals(model)) {
            return;
        }
        // A file that the model imports has no results of its own.
        boolean part = model.filter(shown -> Checker.INSTANCE.inputsOf(shown).contains(active.get()))
                .isPresent();
        long request = requests;
        Background.compute("Looking for results", () -> RunFolders.latestReport(active.get()), latest -> {
            if (control().isDisposed() || request != requests || part && latest.isEmpty()) {
                return;
            }
            model = active;
            latest.ifPresentOrElse(this::load, this::sayNothingYet);
        });
    }

    private void sayNothingYet() {
        if (model.isEmpty()) {
            say("No results yet", "Open a model and run it, and its charts appear here.");
        } else {
            Path file = model.get();
            say("No results yet", "Run " + file.getFileName() + ", and its charts appear here.")
                    .offer("Run", "run", () -> RunShortcut.run(file));
        }
    }

    /** Shows a sentence in place of a report. The caller may add a button. */
    public Notice showNotice(Path concerned, String title, String sentence) {
        requests++;
        model = Optional.of(concerned);
        return say(title, sentence);
    }

    public void showRun(Path finished, Path file, FileTime start) {
        RunFolders.STARTS.put(file, start);
        requests++;
        model = Optional.of(finished);
        load(file);
    }

    void showReport(Path file) {
        requests++;
        model = Optional.empty();
        load(file);
    }

    private Notice say(String title, String sentence) {
        report = Optional.empty();
        describe();
        return showSentence(title, sentence);
    }

    private void load(Path file) {
        showPage(file);
        report = Optional.of(file);
        describe();
    }

    /** Results of an earlier text must not pass for those of the present one. */
    private void describe() {
        if (control().isDisposed()) {
            return;
        }
        external.setEnabled(report.isPresent());
        Optional<FileTime> written = report.flatMap(RunFolders::modified);
        if (written.isEmpty()) {
            setContentDescription("");
            return;
        }
        String time = DateTimeFormatter.ofLocalizedDateTime(FormatStyle.SHORT)
                .format(written.get().toInstant().atZone(ZoneId.systemDefault()));
        FileTime read = RunFolders.STARTS.getOrDefault(report.get(), written.get());
        boolean outdated =
                model.filter(file -> RunFolders.hasChanged(file, read)).isPresent();
        setContentDescription((outdated ? "The model has changed since this run of " : "Run of ") + time);
    }

    private void openOutside() {
        report.ifPresent(file -> {
            if (!org.eclipse.swt.program.Program.launch(file.toString())) {
                MessageDialog.openInformation(
                        getSite().getShell(), "Results", "No web browser could be started. The report is " + file);
            }
        });
    }
}
