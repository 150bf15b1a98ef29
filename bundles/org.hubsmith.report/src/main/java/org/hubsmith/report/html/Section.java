package org.hubsmith.report.html;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hubsmith.report.Scale;
import org.hubsmith.report.chart.Chart;
import org.hubsmith.report.table.Table;
import org.hubsmith.system.Diagnostic;

/** The blocks below one heading. A block with nothing in it is left out, and so is a section with no block. */
public final class Section {
    /** A table with more columns takes the page's width, and on a narrow screen becomes a list. */
    private static final int FEW_COLUMNS = 3;

    private static final int MOST_OPEN_ROWS = 16;

    private final String heading;
    private final ChartData charts;
    private final Markup html = new Markup();

    /** A number in large type. */
    public record Tile(String label, String value) {}

    Section(String heading, ChartData charts) {
        this.heading = heading;
        this.charts = charts;
    }

    public void paragraph(String text) {
        if (!text.isBlank()) {
            html.element("p", " class=\"text\"", text.strip());
        }
    }

    /** A paragraph that begins with a name in bold. */
    public void paragraph(String subject, String text) {
        html.raw("<p class=\"text\">")
                .element("strong", subject + ":")
                .element("span", text.strip())
                .raw("</p>\n");
    }

    /** How to read what follows. */
    public void note(String text) {
        html.element("p", " class=\"note\"", text);
    }

    public void alert(String title, List<Diagnostic> diagnostics) {
        if (diagnostics.isEmpty()) {
            return;
        }
        boolean error = diagnostics.stream().anyMatch(one -> one.severity() == Diagnostic.Severity.ERROR);
        html.raw("<div class=\"alert" + (error ? " error" : "") + "\" role=\"alert\">\n")
                .element("strong", title)
                .raw("<ul>\n");
        for (Diagnostic diagnostic : diagnostics) {
            String file = diagnostic.position().file().replaceFirst(".*[/\\\\]", "");
            html.raw("<li>")
                    .element("span", diagnostic.message())
                    .element("code", file + ":" + diagnostic.position().line())
                    .raw("</li>\n");
        }
        html.raw("</ul>\n</div>\n");
    }

    /** One number alone is left to the sentences. */
    public void tiles(List<Tile> tiles) {
        if (tiles.size() > 1) {
            html.raw("<div class=\"tiles\">\n");
            tiles.forEach(tile -> html.raw("<div class=\"card\">")
                    .element("span", tile.label())
                    .element("strong", tile.value())
                    .raw("</div>\n"));
            html.raw("</div>\n");
        }
    }

    /** Statements by their label. */
    public void facts(Map<String, String> facts) {
        html.raw("<dl>\n");
        facts.forEach((label, fact) -> html.element("dt", label).element("dd", fact));
        html.raw("</dl>\n");
    }

    /** The same in a card with a title. */
    public void facts(String title, Map<String, String> facts) {
        html.raw("<div class=\"card\">\n").element("h4", title);
        facts(facts);
        html.raw("</div>\n");
    }

    /** A long table is folded. */
    public void table(Table table) {
        if (table.rows().isEmpty()) {
            return;
        }
        String classes = table.headings().size() > FEW_COLUMNS ? " class=\"card wide many\"" : " class=\"card\"";
        boolean folded = table.rows().size() > MOST_OPEN_ROWS;
        html.raw("<div" + classes + ">\n").element("h4", table.title()).raw("<table>\n<thead><tr>");
        List<String> alignments = IntStream.range(0, table.headings().size())
                .mapToObj(column -> table.holdsWords(column) ? "" : " class=\"number\"")
                .toList();
        for (int column = 0; column < alignments.size(); column++) {
            html.element("th", alignments.get(column), table.headings().get(column));
        }
        html.raw("</tr></thead>\n<tbody>\n");
        for (int row = 0; row < table.rows().size(); row++) {
            html.raw(row == MOST_OPEN_ROWS ? "</tbody>\n<tbody class=\"more\">\n<tr>" : "<tr>");
            for (int column = 0; column < alignments.size(); column++) {
                html.element(
                        "td",
                        alignments.get(column)
                                + Markup.attribute(
                                        "data-label", table.headings().get(column)),
                        table.rows().get(row).get(column));
            }
            html.raw("</tr>\n");
        }
        html.raw("</tbody>\n</table>\n");
        if (folded) {
            html.raw("<label class=\"unfold\"><input type=\"checkbox\">")
                    .element("span", "Show all " + Scale.count(table.rows().size(), "row"))
                    .raw("</label>\n");
        }
        caption(table.caption());
        html.raw("</div>\n");
    }

    /** A chart that shares a row with another where there is room. */
    public void figure(String title, Chart chart, String caption) {
        figure("card", title, chart, caption);
    }

    public void wideFigure(String title, Chart chart, String caption) {
        figure("card wide", title, chart, caption);
    }

    /** A text in fixed-width type, which the reader unfolds. */
    public void listing(String title, String text) {
        html.raw("<details class=\"wide\">\n")
                .element("summary", title)
                .element("pre", text)
                .raw("</details>\n");
    }

    private void figure(String classes, String title, Chart chart, String caption) {
        if (!chart.isEmpty()) {
            html.raw("<figure class=\"" + classes + "\" data-chart=\"" + charts.add(chart) + "\">\n")
                    .element("figcaption", title)
                    .raw("<div class=\"tools\"></div>\n")
                    .element("div", " class=\"chart\" role=\"img\"" + Markup.attribute("aria-label", title), "");
            caption(caption);
            html.raw("</figure>\n");
        }
    }

    private void caption(String text) {
        if (!text.isBlank()) {
            html.element("p", " class=\"caption\"", text.strip());
        }
    }

    String heading() {
        return heading;
    }

    Markup blocks() {
        return html;
    }
}
