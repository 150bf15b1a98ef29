package org.hubsmith.ui.diagram;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.hubsmith.ui.Ui;

/** Shows a picture. The wheel zooms, a drag pans, and a click goes to the declaration. */
final class PictureCanvas {
    private static final double SMALLEST_LABELLED = 0.3;
    private static final int CLICK_SLACK = 4;
    private static final int LEGEND_WIDTH = 400;
    private static final RGB WHITE = new RGB(255, 255, 255);

    private final Canvas canvas;
    private Picture picture = Picture.EMPTY;
    private Readings readings = Readings.NONE;
    private boolean fitted = true;
    private double zoom = 1;
    private double left;
    private double top;
    private Point pressed;
    private boolean dragged;

    PictureCanvas(Composite parent) {
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
        canvas.addPaintListener(event -> paint(event.gc));
        canvas.addListener(SWT.MouseDown, event -> {
            pressed = event.button == 1 ? new Point(event.x, event.y) : null;
            dragged = false;
        });
        canvas.addListener(SWT.MouseMove, this::move);
        canvas.addListener(SWT.MouseUp, event -> {
            if (pressed != null && !dragged) {
                targetAt(event).ifPresent(target -> Ui.open(target.location()));
            }
            pressed = null;
        });
        canvas.addListener(
                SWT.MouseVerticalWheel, event -> zoom(Math.pow(1.15, Math.signum(event.count)), event.x, event.y));
    }

    Control control() {
        return canvas;
    }

    void show(Picture shown) {
        picture = shown;
        canvas.redraw();
    }

    void show(Readings shown) {
        readings = shown;
        canvas.redraw();
    }

    /** All of the picture, on white. */
    String svg() {
        GC gc = new GC(canvas);
        try {
            SvgPen pen = new SvgPen(new ScreenPen(gc));
            Rectangle area =
                    new Rectangle(0, 0, Math.max(picture.width(), LEGEND_WIDTH), picture.height() + Picture.HEADER);
            Painter painter = new Painter(pen, WHITE, picture, readings);
            painter.paint(area, true);
            painter.legend(area);
            return pen.document(area.width, area.height);
        } finally {
            gc.dispose();
        }
    }

    /** Keeps all of the picture in view, until the user zooms or pans. */
    void fit() {
        fitted = true;
        canvas.redraw();
    }

    void zoom(double factor) {
        zoom(factor, canvas.getSize().x / 2, canvas.getSize().y / 2);
    }

    private void zoom(double factor, int x, int y) {
        double next = Math.max(0.005, Math.min(4, zoom * factor));
        left = x - (x - left) * next / zoom;
        top = y - (y - top) * next / zoom;
        zoom = next;
        fitted = false;
        canvas.redraw();
    }

    private void move(Event event) {
        if (pressed == null) {
            Optional<Picture.Target> target = targetAt(event);
            canvas.setCursor(target.isPresent() ? canvas.getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null);
            canvas.setToolTipText(target.map(Picture.Target::description).orElse(null));
        } else if (dragged || Math.hypot(event.x - pressed.x, event.y - pressed.y) > CLICK_SLACK) {
            left += event.x - pressed.x;
            top += event.y - pressed.y;
            pressed = new Point(event.x, event.y);
            dragged = true;
            fitted = false;
            canvas.redraw();
        }
    }

    private Optional<Picture.Target> targetAt(Event event) {
        return picture.at(new Point((int) ((event.x - left) / zoom), (int) ((event.y - top) / zoom)));
    }

    private void paint(GC gc) {
        Rectangle area = canvas.getClientArea();
        if (fitted) {
            double height = Math.max(1, area.height - Picture.HEADER);
            zoom = Math.min(
                    1.25, Math.min((double) Math.max(1, area.width) / picture.width(), height / picture.height()));
            left = (area.width - picture.width() * zoom) / 2;
            top = (height - picture.height() * zoom) / 2;
        }
        Color paper = canvas.getBackground().getGreen() < 128 ? canvas.getBackground() : new Color(WHITE);
        gc.setBackground(paper);
        gc.fillRectangle(area);
        Painter painter = new Painter(new ScreenPen(gc), paper.getRGB(), picture, readings);
        Transform transform =
                new Transform(gc.getDevice(), (float) zoom, 0, 0, (float) zoom, (float) left, (float) top);
        gc.setTransform(transform);
        Rectangle visible = new Rectangle(
                (int) (-left / zoom), (int) (-top / zoom), (int) (area.width / zoom), (int) (area.height / zoom));
        painter.paint(visible, zoom >= SMALLEST_LABELLED);
        gc.setTransform(null);
        transform.dispose();
        painter.legend(area);
    }
}
