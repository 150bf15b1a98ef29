package org.hubsmith.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.jface.bindings.keys.KeySequence;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.browser.Browser;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.keys.IBindingService;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.hubsmith.ui.Ui;
import org.hubsmith.ui.pages.ManualView;
import org.hubsmith.ui.pages.MathematicsView;
import org.junit.jupiter.api.Test;

class PagesTest extends WorkbenchCase {
    private static Browser untilPage(String ending, String condition) throws Exception {
        return Bench.find(ending, () -> Bench.controls(Browser.class)
                .filter(browser -> browser.isVisible()
                        && browser.getUrl().endsWith(ending)
                        && Boolean.TRUE.equals(
                                browser.evaluate("return document.readyState == 'complete' && " + condition)))
                .findFirst());
    }

    @Test
    void theMathematicsIsTypesetFromLocalFiles() throws Exception {
        Bench.open(Bench.write("model.hub", MODEL));
        IViewPart view = Ui.show(MathematicsView.ID, MathematicsView.class).orElseThrow();

        Browser page = untilPage("mathematics.html", "document.querySelectorAll('.katex').length > 3");

        assertEquals(
                0.0,
                page.evaluate("return document.querySelectorAll('.katex-error, [src^=http], [href^=http]').length"));
        Ui.page().hideView(view);
    }

    @Test
    void f1OpensTheManualWhoseLinksWork() throws Exception {
        IBindingService keys = PlatformUI.getWorkbench().getService(IBindingService.class);
        KeySequence f1 = KeySequence.getInstance("F1");
        Bench.until("the key", () -> keys.isPerfectMatch(f1));
        PlatformUI.getWorkbench()
                .getService(IHandlerService.class)
                .executeCommand(keys.getPerfectMatch(f1).getParameterizedCommand(), null);

        untilPage("README.html", "document.images[0]?.naturalWidth > 0")
                .execute("document.querySelector('a[href=\"docs/language.html\"]').click()");

        untilPage("language.html", "document.querySelector('#devices') != null");
        Ui.page().hideView(Ui.page().findView(ManualView.ID));
    }

    @Test
    void searchOpens() throws Exception {
        Bench.project();
        List<String> opened = new ArrayList<>();
        Bench.answer("Search", dialog -> {
            opened.add(dialog.getText());
            dialog.close();
        });

        Bench.command("org.eclipse.search.ui.openSearchDialog");

        assertEquals(List.of("Search"), opened);
    }

    @Test
    void twoSelectedRunsAreCompared() throws Exception {
        IProcess last = null;
        for (String name : List.of("2", "3")) {
            Bench.open(Bench.write("mill" + name + ".hub", MODEL.replace("2 MW", name + " MW")));
            Bench.command("org.hubsmith.ui.run");
            last = Runs.after(last);
            Runs.result(last, "mill" + name);
        }
        ((ISetSelectionTarget) Ui.page().showView(IPageLayout.ID_PROJECT_EXPLORER))
                .selectReveal(new StructuredSelection(List.of(
                        Bench.project().getFolder("results/mill2"),
                        Bench.project().getFolder("results/mill3"))));

        Bench.command("org.hubsmith.ui.compare");

        untilPage("runs/report.html", "document.body.innerText.includes('mill3')");
        assertTrue(Bench.project()
                .getFile("results/comparison of runs/differences.csv")
                .readString()
                .matches("(?s).*,80(\\.0)?,120(\\.0)?,40(\\.0)?,.*"));
    }
}
