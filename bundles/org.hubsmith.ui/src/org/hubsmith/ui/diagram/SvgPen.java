package org.hubsmith.ui.diagram;

import com.google.common.xml.XmlEscapers;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.graphics.Rectangle;

/** Draws into an SVG document. Each text takes the width that it has on the screen, whatever the reader's fonts. */
final class SvgPen implements Pen {
    private final StringBuilder shapes = new StringBuilder();
    private final Pen screen;

    SvgPen(Pen screen) {
        this.screen = screen;
    }

    String document(int width, int height) {
        return String.format(
                Locale.ROOT,
                "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' font-family='sans-serif' font-size='13'>%n%s</svg>%n",
                width,
                height,
                shapes);
    }

    @Override
    public void line(List<Point> points, RGB colour, int width, boolean dotted) {
        add(
                "<polyline points='%s' fill='none' stroke='%s' stroke-width='%d' stroke-dasharray='%s'/>",
                points.stream().map(point -> point.x + "," + point.y).collect(Collectors.joining(" ")),
                hex(colour),
                width,
                dotted ? "3 3" : "none");
    }

    @Override
    public void box(Rectangle bounds, int round, RGB fill, RGB edge, int width) {
        add(
                "<rect x='%d' y='%d' width='%d' height='%d' rx='%d' fill='%s' stroke='%s' stroke-width='%d'/>",
                bounds.x, bounds.y, bounds.width, bounds.height, round / 2, hex(fill), hex(edge), width);
    }

    @Override
    public void text(String text, Point start, RGB colour, boolean bold) {
        add(
                "<text x='%d' y='%d' dy='0.35em' fill='%s' font-weight='%s' textLength='%d'>%s</text>",
                start.x,
                start.y,
                hex(colour),
                bold ? "bold" : "normal",
                widthOf(text, bold),
                XmlEscapers.xmlContentEscaper().escape(text));
    }

    @Override
    public int widthOf(String text, boolean bold) {
        return screen.widthOf(text, bold);
    }

    private void add(String form, Object... parts) {
        shapes.append(String.format(Locale.ROOT, form, parts)).append('\n');
    }

    private static String hex(RGB colour) {
        return String.format(Locale.ROOT, "#%02x%02x%02x", colour.red, colour.green, colour.blue);
    }
}
