package org.hubsmith.ui;

import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.dialogs.TrayDialog;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextService;
import org.hubsmith.ui.editor.EditorKeys;
import org.hubsmith.ui.workspace.Checker;

/** Checks the workspace's models at once, which also readies the language before the first keystroke. */
public final class Startup implements IStartup {
    @Override
    public void earlyStartup() {
        if (Platform.getBundle("org.eclipse.help.ui") == null) {
            // The question mark in each dialog would lead nowhere.
            TrayDialog.setDialogHelpAvailable(false);
            Ui.later(Startup::replaceHelp);
        }
        Ui.later(EditorKeys::install);
        if (System.getProperty("eclipse.vm") == null) {
            // It needs a native launcher.
            Ui.later(() -> removeFromMenus("openWorkspace"));
        }
        Checker.INSTANCE.checkWorkspace();
    }

    /** Without Eclipse's help system its menu items do nothing, and F1 is free for the manual. */
    private static void replaceHelp() {
        removeFromMenus("helpContents", "helpSearch", "dynamicHelp", "tipsAndTricks");
        PlatformUI.getWorkbench().getService(IContextService.class).activateContext("org.hubsmith.ui.withoutHelp");
    }

    /** A perspective cannot hide these. */
    private static void removeFromMenus(String... ids) {
        for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
            for (MenuItem menu : window.getShell().getMenuBar().getItems()) {
                if (menu.getData() instanceof IMenuManager items) {
                    Stream.of(ids).forEach(items::remove);
                }
            }
        }
    }
}
