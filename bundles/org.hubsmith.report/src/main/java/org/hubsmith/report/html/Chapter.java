package org.hubsmith.report.html;

import java.util.ArrayList;
import java.util.List;

/** Sections that belong together, such as those of one study. A chapter with a name can be folded. */
public final class Chapter {
    private final String id;
    private final String name;
    private final String badge;
    private final boolean open;
    private final ChartData charts;
    private final List<Section> sections = new ArrayList<>();

    Chapter(String id, String name, String badge, boolean open, ChartData charts) {
        this.id = id;
        this.name = name;
        this.badge = badge;
        this.open = open;
        this.charts = charts;
    }

    public Section section(String heading) {
        Section section = new Section(heading, charts);
        sections.add(section);
        return section;
    }

    /** Links to the chapter, or to its sections if it has no name. */
    void writeLinks(Markup html) {
        if (name.isEmpty()) {
            writeSectionLinks(html);
        } else {
            html.element("a", " href=\"#" + id + "\"", name);
        }
    }

    void writeTo(Markup html) {
        if (!name.isEmpty()) {
            html.raw("<details class=\"chapter\" id=\"" + id + "\"" + (open ? " open" : "") + ">\n<summary>")
                    .element("h2", name)
                    .element("span", Markup.attribute("class", "status " + badge), badge)
                    .raw("</summary>\n<nav>\n");
            writeSectionLinks(html);
            html.raw("</nav>\n");
        }
        for (Section section : shown()) {
            html.raw("<section id=\"" + idOf(section) + "\">\n");
            if (!section.heading().isEmpty()) {
                html.element(name.isEmpty() ? "h2" : "h3", section.heading());
            }
            html.raw("<div class=\"blocks\">\n" + section.blocks() + "</div>\n</section>\n");
        }
        html.raw(name.isEmpty() ? "" : "</details>\n");
    }

    private void writeSectionLinks(Markup html) {
        shown().stream()
                .filter(section -> !section.heading().isEmpty())
                .forEach(section -> html.element("a", " href=\"#" + idOf(section) + "\"", section.heading()));
    }

    private String idOf(Section section) {
        return id + "-" + sections.indexOf(section);
    }

    private List<Section> shown() {
        return sections.stream().filter(section -> !section.blocks().isEmpty()).toList();
    }
}
