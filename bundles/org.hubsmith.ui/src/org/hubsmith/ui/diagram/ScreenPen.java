package org.hubsmith.ui.diagram;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.graphics.Rectangle;

/** Draws on the screen. */
record ScreenPen(GC gc) implements Pen {
    ScreenPen {
        gc.setAntialias(SWT.ON);
    }

    static Font font(boolean bold) {
        return bold
                ? JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT)
                : JFaceResources.getDefaultFont();
    }

    @Override
    public void line(List<Point> points, RGB colour, int width, boolean dotted) {
        gc.setForeground(new Color(colour));
        gc.setLineWidth(width);
        gc.setLineStyle(dotted ? SWT.LINE_DOT : SWT.LINE_SOLID);
        gc.drawPolyline(points.stream()
                .flatMapToInt(point -> IntStream.of(point.x, point.y))
                .toArray());
        gc.setLineStyle(SWT.LINE_SOLID);
    }

    @Override
    public void box(Rectangle bounds, int round, RGB fill, RGB edge, int width) {
        gc.setLineWidth(width);
        gc.setBackground(new Color(fill));
        gc.setForeground(new Color(edge));
        gc.fillRoundRectangle(bounds.x, bounds.y, bounds.width, bounds.height, round, round);
        gc.drawRoundRectangle(bounds.x, bounds.y, bounds.width, bounds.height, round, round);
    }

    @Override
    public void text(String text, Point start, RGB colour, boolean bold) {
        gc.setFont(font(bold));
        gc.setForeground(new Color(colour));
        gc.drawString(text, start.x, start.y - gc.stringExtent(text).y / 2, true);
    }

    @Override
    public int widthOf(String text, boolean bold) {
        gc.setFont(font(bold));
        return gc.stringExtent(text).x;
    }
}
