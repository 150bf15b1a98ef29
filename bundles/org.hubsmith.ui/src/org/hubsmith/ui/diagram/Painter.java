package org.hubsmith.ui.diagram;

import java.util.List;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.hubsmith.lang.ide.answers.Diagram;
import org.hubsmith.report.CarrierColours;

/** Paints a picture. Each carrier has the colour that it has in the report. */
final class Painter {
    private static final Set<String> CONVERTERS = Set.of("chp", "cchp", "boiler", "heatPump", "converter");

    private final GC gc;
    private final Color paper;
    private final Color ink;
    private final CarrierColours colours;

    Painter(GC gc, Color paper, Picture picture) {
        this.gc = gc;
        this.paper = paper;
        ink = paper.getGreen() < 128 ? new Color(225, 225, 225) : new Color(32, 36, 40);
        colours = new CarrierColours(picture.boxes().stream().flatMap(box -> box.vertex().carriers().stream()));
        gc.setAntialias(SWT.ON);
    }

    static String rowText(Diagram.Vertex device) {
        return device.label() + "  " + device.keyword();
    }

    private Color colour(String carrier) {
        int rgb = colours.of(carrier);
        return new Color(rgb >> 16, (rgb >> 8) & 0xff, rgb & 0xff);
    }

    /** A colour thinned with the background. */
    private Color tint(Color colour, double share) {
        IntBinaryOperator mix = (front, back) -> (int) (front * share + back * (1 - share));
        return new Color(
                mix.applyAsInt(colour.getRed(), paper.getRed()),
                mix.applyAsInt(colour.getGreen(), paper.getGreen()),
                mix.applyAsInt(colour.getBlue(), paper.getBlue()));
    }

    void wire(Picture.Wire wire) {
        gc.setForeground(colour(wire.edge().carrier()));
        gc.setLineWidth(Layouts.isBranch(wire.edge()) ? 3 : 1);
        gc.setLineStyle(wire.edge().keyword().equals("compressor") ? SWT.LINE_DOT : SWT.LINE_SOLID);
        gc.drawPolyline(wire.points().stream()
                .flatMapToInt(point -> IntStream.of(point.x, point.y))
                .toArray());
        gc.setLineStyle(SWT.LINE_SOLID);
    }

    void box(Picture.Box box, boolean labelled) {
        Diagram.Vertex vertex = box.vertex();
        Rectangle bounds = box.bounds();
        boolean hub = vertex.keyword().equals("hub");
        boolean node = vertex.keyword().equals("node");
        Color edge = hub || vertex.carriers().size() != 1
                ? tint(ink, 0.55)
                : colour(vertex.carriers().get(0));
        int round = node ? bounds.height : 6;
        gc.setLineWidth(Layouts.isSource(vertex) ? 2 : 1);
        gc.setBackground(tint(edge, node || Layouts.isSource(vertex) ? 0.3 : 0.07));
        gc.setForeground(edge);
        gc.fillRoundRectangle(bounds.x, bounds.y, bounds.width, bounds.height, round, round);
        gc.drawRoundRectangle(bounds.x, bounds.y, bounds.width, bounds.height, round, round);
        if (labelled) {
            gc.setFont(hub ? JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT) : font());
            Point size = gc.stringExtent(vertex.label());
            gc.setForeground(ink);
            gc.drawString(
                    vertex.label(),
                    bounds.x + (bounds.width - size.x) / 2,
                    bounds.y + ((hub ? Picture.HEADER : bounds.height) - size.y) / 2,
                    true);
            gc.setFont(font());
            if (!box.devices().isEmpty()) {
                devices(box);
            }
        }
    }

    static Font font() {
        return JFaceResources.getDefaultFont();
    }

    /** A rail for each carrier runs past the rows. A ring on it takes from the carrier, and a dot gives to it. */
    private void devices(Picture.Box hub) {
        Rectangle bounds = hub.bounds();
        List<String> rails = hub.vertex().carriers();
        ToIntFunction<String> railX =
                carrier -> bounds.x + bounds.width - (rails.size() - rails.indexOf(carrier)) * Picture.RAIL;
        gc.setLineWidth(2);
        for (String carrier : rails) {
            gc.setForeground(colour(carrier));
            int x = railX.applyAsInt(carrier);
            gc.drawLine(x, bounds.y + Picture.HEADER, x, bounds.y + bounds.height - 4);
        }
        for (int index = 0; index < hub.devices().size(); index++) {
            Diagram.Vertex device = hub.devices().get(index);
            int middle = hub.row(index).y + Picture.ROW / 2;
            int left = bounds.x + Picture.PADDING;
            Point name = gc.stringExtent(device.label() + "  ");
            gc.setForeground(ink);
            gc.drawString(device.label(), left, middle - name.y / 2, true);
            gc.setForeground(tint(ink, 0.6));
            gc.drawString(device.keyword(), left + name.x, middle - name.y / 2, true);
            gc.setForeground(tint(ink, 0.25));
            gc.setLineWidth(1);
            device.carriers().stream()
                    .mapToInt(railX)
                    .max()
                    .ifPresent(end -> gc.drawLine(left + gc.stringExtent(rowText(device)).x + 4, middle, end, middle));
            gc.setLineWidth(2);
            for (String carrier : device.carriers()) {
                boolean takes = device.keyword().equals("load")
                        || CONVERTERS.contains(device.keyword())
                                && carrier.equals(device.carriers().get(0));
                terminal(railX.applyAsInt(carrier), middle, colour(carrier), takes, device.keyword());
            }
        }
    }

    /** A store both takes and gives, and is a square. */
    private void terminal(int x, int y, Color colour, boolean takes, String keyword) {
        gc.setForeground(colour);
        gc.setBackground(takes ? paper : colour);
        if (keyword.equals("storage") || keyword.equals("fleet")) {
            gc.fillRectangle(x - 5, y - 5, 10, 10);
        } else {
            gc.fillOval(x - 4, y - 4, 8, 8);
            gc.drawOval(x - 4, y - 4, 8, 8);
        }
    }

    /** One line along the bottom of an area, which says what the colours mean. */
    void legend(Rectangle area) {
        gc.setFont(font());
        gc.setBackground(paper);
        gc.fillRectangle(0, area.height - Picture.HEADER, area.width, Picture.HEADER);
        int x = 2 * Picture.PADDING;
        int y = area.height - Picture.HEADER / 2;
        for (String carrier : carriers) {
            Point size = gc.stringExtent(carrier);
            gc.setBackground(colour(carrier));
            gc.fillRectangle(x, y - 2, 14, 4);
            gc.setForeground(tint(ink, 0.8));
            gc.drawString(carrier, x + 18, y - size.y / 2, true);
            x += size.x + 34;
        }
    }
}
