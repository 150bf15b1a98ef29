package org.hubsmith.ui.pages;

import com.google.common.html.HtmlEscapers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.URIUtil;
import org.hubsmith.ui.Activator;

/** Makes a web page of Markdown. KaTeX, which is in this bundle, typesets the formulas between double dollars. */
final class Markdown {
    private static final List<Extension> EXTENSIONS =
            List.of(TablesExtension.create(), HeadingAnchorExtension.create());
    private static final Pattern FORMULA = Pattern.compile("(?ms)^\\$\\$\\R(.*?)^\\$\\$$");
    private static final String PAGE =
            """
            <!DOCTYPE html>
            <html lang="en"><head><meta charset="utf-8"><meta name="color-scheme" content="light dark">
            <link rel="stylesheet" href="%1$skatex.min.css"><script src="%1$skatex.min.js"></script>
            <style>
              body { font: 14px/1.5 system-ui, sans-serif; margin: 1em auto; padding: 0 1em; max-width: 60em; }
              table { border-collapse: collapse; display: block; overflow-x: auto; }
              th, td { border-bottom: 1px solid #8884; padding: 0.3em 0.6em; text-align: left; vertical-align: top; }
              pre { background: #8882; padding: 0.6em; }
              pre, .katex-display { overflow: auto hidden; }
              img { max-width: 100%%; }
            </style></head><body>
            %2$s
            <script>
              for (const code of document.querySelectorAll('code.language-math')) {
                const formula = document.createElement('div');
                katex.render(code.textContent, formula, {displayMode: true, fleqn: true, throwOnError: false, strict: false});
                code.parentNode.replaceWith(formula);
              }
            </script></body></html>
            """;

    private Markdown() {}

    static String toHtml(String markdown) {
        String fenced = FORMULA.matcher(markdown).replaceAll("```math\n$1```");
        String body = HtmlRenderer.builder()
                .extensions(EXTENSIONS)
                .escapeHtml(true)
                .build()
                .render(Parser.builder().extensions(EXTENSIONS).build().parse(fenced));
        return PAGE.formatted(
                HtmlEscapers.htmlEscaper().escape(bundled("katex").toUri().toString()), body);
    }

    /** A folder of this bundle, unpacked if need be. */
    static Path bundled(String folder) {
        try {
            return URIUtil.toFile(URIUtil.toURI(FileLocator.toFileURL(Markdown.class.getResource("/" + folder + "/"))))
                    .toPath();
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        } catch (URISyntaxException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** Where pages are written. A browser may load local scripts and pictures only into a local file. */
    static Path pages() {
        IPath state = Platform.getStateLocation(Platform.getBundle(Activator.ID));
        return state.append("pages").toPath();
    }
}
