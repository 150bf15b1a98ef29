package org.hubsmith.ui;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.handlers.HandlerUtil;
import org.hubsmith.ui.workspace.Models;
import org.hubsmith.ui.workspace.OpenFiles;

/** Tells a view which model is in the editor on top. Another kind of file leaves the last model in place. */
public final class ActiveModel implements IPartListener2 {
    private final IWorkbenchPage page;
    private final Consumer<Optional<Path>> follower;
    private Optional<Path> current = Optional.empty();

    private ActiveModel(IWorkbenchPage page, Consumer<Optional<Path>> follower) {
        this.page = page;
        this.follower = follower;
    }

    /** Calls the follower at each change, for as long as the control lives. */
    public static void follow(IWorkbenchPage page, Control control, Consumer<Optional<Path>> follower) {
        ActiveModel listener = new ActiveModel(page, model -> {
            if (!control.isDisposed()) {
                follower.accept(model);
            }
        });
        page.addPartListener(listener);
        control.addDisposeListener(event -> page.removePartListener(listener));
        Ui.later(listener::update);
    }

    /** The model that a command is for. If there is none, it tells the user so. */
    public static Optional<Path> chosenFor(String command, ExecutionEvent event) {
        Optional<Path> model = selectedFor(event);
        if (model.isEmpty()) {
            MessageDialog.openInformation(
                    Ui.shell(), command, "First open a model, or select one in the Project Explorer.");
        }
        return model;
    }

    /** The one that is selected in a view, or else the one in the editor. */
    public static Optional<Path> selectedFor(ExecutionEvent event) {
        Optional<Path> selected = HandlerUtil.getActivePart(event) instanceof IEditorPart
                ? Optional.empty()
                : selectedIn(HandlerUtil.getCurrentSelection(event));
        return selected.or(() -> OpenFiles.model(Ui.page().getActiveEditor()));
    }

    public static Optional<Path> selectedIn(ISelection selection) {
        return selection instanceof IStructuredSelection rows
                ? Optional.ofNullable(Adapters.adapt(rows.getFirstElement(), IFile.class))
                        .flatMap(Models::path)
                        .filter(Models::isModel)
                : Optional.empty();
    }

    private void update() {
        IEditorPart editor = page.getActiveEditor();
        Optional<Path> model = OpenFiles.model(editor);
        if ((model.isPresent() || editor == null) && !model.equals(current)) {
            current = model;
            follower.accept(model);
        }
    }

    @Override
    public void partActivated(IWorkbenchPartReference part) {
        update();
    }

    @Override
    public void partBroughtToTop(IWorkbenchPartReference part) {
        update();
    }

    @Override
    public void partInputChanged(IWorkbenchPartReference part) {
        update();
    }

    @Override
    public void partClosed(IWorkbenchPartReference part) {
        Ui.later(this::update);
    }
}
