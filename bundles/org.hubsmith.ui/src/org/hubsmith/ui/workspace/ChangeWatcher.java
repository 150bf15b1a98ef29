package org.hubsmith.ui.workspace;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.IFileBufferListener;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocumentListener;
import org.hubsmith.ui.Ui;
import org.hubsmith.ui.code.EditWarning;

/** Tells the checker of every change to a text in an editor or to a file in the workspace. */
public final class ChangeWatcher implements IFileBufferListener, IDocumentListener, IResourceChangeListener {
    public void start() {
        FileBuffers.getTextFileBufferManager().addFileBufferListener(this);
        OpenFiles.buffers().values().forEach(this::bufferCreated);
        ResourcesPlugin.getWorkspace().addResourceChangeListener(this, IResourceChangeEvent.POST_CHANGE);
    }

    public void stop() {
        FileBuffers.getTextFileBufferManager().removeFileBufferListener(this);
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(this);
    }

    /** The files that were added, removed or rewritten. */
    static Set<Path> changedFiles(IResourceDelta delta) throws CoreException {
        Set<Path> files = new LinkedHashSet<>();
        delta.accept(change -> {
            if (change.getResource() instanceof IFile file
                    && (change.getKind() != IResourceDelta.CHANGED
                            || (change.getFlags() & (IResourceDelta.CONTENT | IResourceDelta.REPLACED)) != 0)) {
                Models.path(file).ifPresent(files::add);
            }
            return true;
        });
        return files;
    }

    @Override
    public void resourceChanged(IResourceChangeEvent event) {
        try {
            Set<Path> files = changedFiles(event.getDelta());
            if (!files.isEmpty()) {
                OpenFiles.forget();
                Checker.INSTANCE.changed(files);
            }
        } catch (CoreException problem) {
            Ui.log(problem);
        }
    }

    @Override
    public void bufferCreated(IFileBuffer buffer) {
        OpenFiles.model(buffer).ifPresent(model -> {
            ((ITextFileBuffer) buffer).getDocument().addDocumentListener(this);
            Checker.INSTANCE.changed(Set.of(model));
        });
    }

    /** Closing an editor without saving brings the saved text back. */
    @Override
    public void bufferDisposed(IFileBuffer buffer) {
        OpenFiles.model(buffer).ifPresent(model -> Checker.INSTANCE.changed(Set.of(model)));
    }

    @Override
    public void documentChanged(DocumentEvent event) {
        OpenFiles.model(event.getDocument()).ifPresent(Checker.INSTANCE::edited);
    }

    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {}

    @Override
    public void bufferContentAboutToBeReplaced(IFileBuffer buffer) {}

    @Override
    public void bufferContentReplaced(IFileBuffer buffer) {}

    @Override
    public void stateChanging(IFileBuffer buffer) {}

    @Override
    public void dirtyStateChanged(IFileBuffer buffer, boolean dirty) {
        if (dirty) {
            EditWarning.firstChangeIn(buffer);
        }
    }

    @Override
    public void stateValidationChanged(IFileBuffer buffer, boolean validated) {}

    @Override
    public void underlyingFileMoved(IFileBuffer buffer, IPath path) {}

    @Override
    public void underlyingFileDeleted(IFileBuffer buffer) {}

    @Override
    public void stateChangeFailed(IFileBuffer buffer) {}
}
