package org.hubsmith.ui.pages;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.hubsmith.ui.Background;
import org.hubsmith.ui.Ui;

/** The manual that came with this release. */
public final class ManualView extends PageView {
    public static final String ID = "org.hubsmith.ui.manual";

    @Override
    public void createPartControl(Composite parent) {
        super.createPartControl(parent);
        Path site = Markdown.pages().resolve("manual");
        Path home = site.resolve("README.html");
        getViewSite().getActionBars().getToolBarManager().add(Ui.action("Back", "back", this::goBack));
        getViewSite()
                .getActionBars()
                .getToolBarManager()
                .add(Ui.action("First Page", "hubsmith", () -> showPage(home)));
        showSentence("", "Opening the manual…");
        Background.<Runnable>compute(
                "Opening the manual",
                () -> {
                    try {
                        convert(Markdown.bundled("manual"), site);
                        return () -> showPage(home);
                    } catch (IOException problem) {
                        return () -> showSentence("The manual cannot be opened", problem.toString());
                    }
                },
                action -> {
                    if (!control().isDisposed()) {
                        action.run();
                    }
                });
    }

    private static void convert(Path source, Path site) throws IOException {
        try (Stream<Path> files = Files.walk(source)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path target = site.resolve(source.relativize(file).toString().replaceFirst("\\.md$", ".html"));
                Files.createDirectories(target.getParent());
                if (file.toString().endsWith(".md")) {
                    String page = Markdown.toHtml(Files.readString(file));
                    Files.writeString(target, page.replaceAll("(href=\"[^\":]*)\\.md(?=[#\"])", "$1.html"));
                } else {
                    Files.copy(file, target, StandardCopyOption.REPLACE_EXISTING);
                }
            }
        }
    }
}
