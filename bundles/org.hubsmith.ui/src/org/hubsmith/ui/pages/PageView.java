package org.hubsmith.ui.pages;

import java.nio.file.Path;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.browser.Browser;
import org.eclipse.swt.browser.LocationListener;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.PageBook;
import org.eclipse.ui.part.ViewPart;
import org.hubsmith.ui.Notice;

/** A view of a web page on the disk. */
public abstract class PageView extends ViewPart {
    private PageBook book;
    private Notice notice;
    /** Made when it is first needed, since that takes a while. */
    private Browser browser;

    @Override
    public void createPartControl(Composite parent) {
        book = new PageBook(parent, SWT.NONE);
        notice = new Notice(book);
    }

    protected final Composite control() {
        return book;
    }

    /** Shows a sentence in place of a page. The caller may add a button. */
    protected final Notice showSentence(String title, String sentence) {
        notice.say(title, sentence);
        book.showPage(notice.control());
        return notice;
    }

    protected final void showPage(Path page) {
        try {
            if (browser == null) {
                browser = new Browser(book, Platform.OS.isWindows() ? SWT.EDGE : SWT.NONE);
                browser.addLocationListener(LocationListener.changingAdapter(event -> {
                    if (event.location.startsWith("http")) {
                        event.doit = false;
                        Program.launch(event.location);
                    }
                }));
            }
            browser.setUrl(page.toUri().toString());
            book.showPage(browser);
        } catch (SWTError noBrowser) {
            showSentence(
                            "The page is ready",
                            "It cannot be shown here without the system's web component, which on Debian and Ubuntu is"
                                    + " the package libwebkit2gtk-4.1-0. The page is " + page)
                    .offer("Open in Your Web Browser", "external", () -> Program.launch(page.toString()));
        }
    }

    protected final void goBack() {
        if (browser != null) {
            browser.back();
        }
    }

    @Override
    public void setFocus() {
        book.setFocus();
    }
}
