package org.hubsmith.report.html;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.hubsmith.report.Release;

/** One page that holds its own styles, scripts and data, and may load nothing else. */
public final class Page {
    private static final String POLICY =
            "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:";

    /** They share one scope, and each may use those before it. */
    private static final List<String> SCRIPTS =
            List.of("format.js", "theme.js", "plots.js", "clock.js", "time.js", "sankey.js", "network.js", "page.js");

    private final String title;
    private final String description;
    private final ChartData charts = new ChartData();
    private final List<Chapter> chapters = new ArrayList<>();

    public Page(String title, String description) {
        this.title = title;
        this.description = description;
    }

    /** Sections that stand on the page itself. */
    public Chapter chapter() {
        return chapter("", "", true);
    }

    /** Sections under a name and a status word, which the reader can fold. */
    public Chapter chapter(String name, String status, boolean open) {
        Chapter chapter = new Chapter("part" + chapters.size(), name, status, open, charts);
        chapters.add(chapter);
        return chapter;
    }

    public String html() {
        Markup html = new Markup()
                .raw("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n")
                .raw("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n")
                .raw("<meta http-equiv=\"Content-Security-Policy\" content=\"" + POLICY + "\">\n")
                .element("title", title)
                .raw("<style>\n" + resource("report.css") + "</style>\n</head>\n<body>\n<header>\n")
                .element("h1", title);
        if (!description.isEmpty()) {
            html.element("p", description);
        }
        html.raw("<nav>\n");
        chapters.forEach(chapter -> chapter.writeLinks(html));
        html.raw("</nav>\n</header>\n<main>\n");
        chapters.forEach(chapter -> chapter.writeTo(html));
        html.raw("</main>\n")
                .element(
                        "footer",
                        "Written by Hubsmith " + Release.version()
                                + ". Charts are drawn by Apache ECharts (Apache License 2.0).");
        if (!charts.isEmpty()) {
            html.raw("<script id=\"charts\" type=\"application/gzip\">" + charts.encoded() + "</script>\n")
                    .raw("<script>\n" + resource("echarts.min.js") + "\n</script>\n")
                    .raw("<script>\n(function () {\n\"use strict\";\n");
            SCRIPTS.forEach(script -> html.raw(resource(script)));
            html.raw("})();\n</script>\n");
        }
        return html.raw("</body>\n</html>\n").toString();
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }
}
