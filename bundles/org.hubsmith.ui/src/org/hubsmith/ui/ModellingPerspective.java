package org.hubsmith.ui;

import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.console.IConsoleConstants;
import org.hubsmith.ui.diagram.DiagramView;
import org.hubsmith.ui.editor.ReferencesView;
import org.hubsmith.ui.pages.ManualView;
import org.hubsmith.ui.pages.MathematicsView;
import org.hubsmith.ui.results.ResultsView;
import org.hubsmith.ui.workspace.ProblemsView;

/** Files and the outline on the left, problems and the console under the editor, and the pictures on the right. */
public final class ModellingPerspective implements IPerspectiveFactory {
    public static final String ID = "org.hubsmith.ui.perspective";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        layout.createFolder("left", IPageLayout.LEFT, 0.17f, editors).addView(IPageLayout.ID_PROJECT_EXPLORER);
        layout.createFolder("outline", IPageLayout.BOTTOM, 0.5f, "left").addView(IPageLayout.ID_OUTLINE);
        IFolderLayout right = layout.createFolder("right", IPageLayout.RIGHT, 0.57f, editors);
        right.addView(DiagramView.ID);
        right.addView(ResultsView.ID);
        right.addView(MathematicsView.ID);
        right.addPlaceholder(ManualView.ID);
        IFolderLayout bottom = layout.createFolder("bottom", IPageLayout.BOTTOM, 0.7f, editors);
        bottom.addView(ProblemsView.ID);
        bottom.addView(IConsoleConstants.ID_CONSOLE_VIEW);
        bottom.addPlaceholder(ReferencesView.ID);
        bottom.addPlaceholder("org.eclipse.search.ui.views.SearchView");
        bottom.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
        bottom.addPlaceholder("org.eclipse.pde.runtime.LogView");
    }
}
