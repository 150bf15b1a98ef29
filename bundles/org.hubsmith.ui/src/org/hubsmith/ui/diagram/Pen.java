package org.hubsmith.ui.diagram;

import java.util.List;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.graphics.Rectangle;

/** Draws on the screen, or into a file. */
interface Pen {
    void line(List<Point> points, RGB colour, int width, boolean dotted);

    /** {@code round} is the diameter of its corners. */
    void box(Rectangle bounds, int round, RGB fill, RGB edge, int width);

    /** {@code start} is the middle of the text's left edge. */
    void text(String text, Point start, RGB colour, boolean bold);

    int widthOf(String text, boolean bold);
}
