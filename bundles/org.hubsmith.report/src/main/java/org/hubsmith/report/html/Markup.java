package org.hubsmith.report.html;

/** HTML under construction. All that comes from a model goes through {@link #element}, and so stays text. */
final class Markup {
    private final StringBuilder html = new StringBuilder();

    /** Takes markup of our own. */
    Markup raw(String markup) {
        html.append(markup);
        return this;
    }

    Markup element(String tag, String text) {
        return element(tag, "", text);
    }

    Markup element(String tag, String attributes, String text) {
        return raw("<" + tag + attributes + ">" + escape(text) + "</" + tag + ">\n");
    }

    static String attribute(String name, String value) {
        return " " + name + "=\"" + escape(value) + "\"";
    }

    boolean isEmpty() {
        return html.isEmpty();
    }

    @Override
    public String toString() {
        return html.toString();
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
