package org.hubsmith.ui.diagram;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.graphics.Rectangle;
import org.hubsmith.lang.ide.answers.Diagram;
import org.hubsmith.report.CarrierColours;

/** Paints a picture, with what a run found. Each carrier has the colour that it has in the report. */
final class Painter {
    private static final Set<String> CONVERTERS = Set.of("chp", "cchp", "boiler", "heatPump", "converter");

    private final Pen pen;
    private final RGB paper;
    private final RGB ink;
    private final Picture picture;
    private final Readings readings;
    private final List<String> carriers;
    private final CarrierColours colours;

    Painter(Pen pen, RGB paper, Picture picture, Readings readings) {
        this.pen = pen;
        this.paper = paper;
        this.picture = picture;
        this.readings = readings;
        ink = paper.green < 128 ? new RGB(225, 225, 225) : new RGB(32, 36, 40);
        carriers = picture.boxes().stream()
                .flatMap(box -> box.vertex().carriers().stream())
                .distinct()
                .toList();
        colours = new CarrierColours(carriers.stream());
    }

    static String rowText(Diagram.Vertex device) {
        return device.label() + "  " + device.keyword();
    }

    void paint(Rectangle visible, boolean labelled) {
        picture.wires().forEach(this::wire);
        picture.boxes().stream().filter(box -> box.bounds().intersects(visible)).forEach(box -> box(box, labelled));
        if (labelled) {
            picture.wires().forEach(this::flow);
        }
    }

    private RGB colour(String carrier) {
        int rgb = colours.of(carrier);
        return new RGB(rgb >> 16, (rgb >> 8) & 0xff, rgb & 0xff);
    }

    /** A colour thinned with the background. */
    private RGB tint(RGB colour, double share) {
        IntBinaryOperator mix = (front, back) -> (int) (front * share + back * (1 - share));
        return new RGB(
                mix.applyAsInt(colour.red, paper.red),
                mix.applyAsInt(colour.green, paper.green),
                mix.applyAsInt(colour.blue, paper.blue));
    }

    private void wire(Picture.Wire wire) {
        Diagram.Edge edge = wire.edge();
        pen.line(
                wire.points(),
                colour(edge.carrier()),
                Layouts.isBranch(edge) ? 3 : 1,
                edge.keyword().equals("compressor"));
    }

    /** In the middle of the wire's longest stretch. Its arrow points the way that the energy goes. */
    private void flow(Picture.Wire wire) {
        List<Point> points = wire.points();
        readings.along(wire).ifPresent(flow -> IntStream.range(1, points.size())
                .boxed()
                .max(Comparator.comparingInt(i -> Math.abs(points.get(i).y - points.get(i - 1).y)))
                .ifPresent(i -> {
                    String arrow = flow.direction() == 0 ? "" : flow.direction() > 0 == wire.downwards() ? "↓ " : "↑ ";
                    String text = arrow + flow.text();
                    int width = pen.widthOf(text, false);
                    Point start = new Point(points.get(i).x - width / 2, (points.get(i).y + points.get(i - 1).y) / 2);
                    pen.box(
                            new Rectangle(start.x - 3, start.y - 8, width + 6, 16),
                            6,
                            paper,
                            tint(colour(wire.edge().carrier()), 0.5),
                            1);
                    pen.text(text, start, ink, false);
                }));
    }

    private void box(Picture.Box box, boolean labelled) {
        Diagram.Vertex vertex = box.vertex();
        Rectangle bounds = box.bounds();
        boolean hub = vertex.keyword().equals("hub");
        boolean node = vertex.keyword().equals("node");
        boolean source = Layouts.isSource(vertex);
        RGB edge = hub || vertex.carriers().size() != 1
                ? tint(ink, 0.55)
                : colour(vertex.carriers().get(0));
        pen.box(bounds, node ? bounds.height : 6, tint(edge, node || source ? 0.3 : 0.07), edge, source ? 2 : 1);
        if (labelled) {
            String label = hub ? vertex.label() : (vertex.label() + "  " + readings.of(vertex)).strip();
            Point start = new Point(
                    bounds.x + (bounds.width - pen.widthOf(label, hub)) / 2,
                    bounds.y + (hub ? Picture.HEADER : bounds.height) / 2);
            pen.text(label, start, ink, hub);
            if (!box.devices().isEmpty()) {
                devices(box);
            }
        }
    }

    /** A rail for each carrier runs past the rows. A ring on it takes from the carrier, and a dot gives to it. */
    private void devices(Picture.Box hub) {
        Rectangle bounds = hub.bounds();
        List<String> rails = hub.vertex().carriers();
        ToIntFunction<String> railX =
                carrier -> bounds.x + bounds.width - (rails.size() - rails.indexOf(carrier)) * Picture.RAIL;
        for (String carrier : rails) {
            int x = railX.applyAsInt(carrier);
            pen.line(
                    List.of(new Point(x, bounds.y + Picture.HEADER), new Point(x, bounds.y + bounds.height - 4)),
                    colour(carrier),
                    2,
                    false);
        }
        for (int index = 0; index < hub.devices().size(); index++) {
            Diagram.Vertex device = hub.devices().get(index);
            int middle = hub.row(index).y + Picture.ROW / 2;
            int x = write(device.label(), bounds.x + Picture.PADDING, middle, ink);
            x = write(device.keyword(), x, middle, tint(ink, 0.6));
            Point afterText = new Point(write(readings.of(device), x, middle, ink), middle);
            device.carriers().stream()
                    .mapToInt(railX)
                    .max()
                    .ifPresent(end -> pen.line(List.of(afterText, new Point(end, middle)), tint(ink, 0.25), 1, false));
            for (String carrier : device.carriers()) {
                boolean takes = device.keyword().equals("load")
                        || CONVERTERS.contains(device.keyword())
                                && carrier.equals(device.carriers().get(0));
                terminal(railX.applyAsInt(carrier), middle, colour(carrier), takes, device.keyword());
            }
        }
    }

    /** Gives the place for the next word. */
    private int write(String word, int x, int middle, RGB colour) {
        if (word.isEmpty()) {
            return x;
        }
        pen.text(word, new Point(x, middle), colour, false);
        return x + pen.widthOf(word + "  ", false);
    }

    /** A store both takes and gives, and is a square. */
    private void terminal(int x, int y, RGB colour, boolean takes, String keyword) {
        boolean store = keyword.equals("storage") || keyword.equals("fleet");
        pen.box(new Rectangle(x - 4, y - 4, 8, 8), store ? 0 : 8, takes ? paper : colour, colour, 2);
    }

    /** One line along the bottom of an area, which says what the colours mean. */
    void legend(Rectangle area) {
        pen.box(new Rectangle(0, area.height - Picture.HEADER, area.width, Picture.HEADER), 0, paper, paper, 1);
        int x = 2 * Picture.PADDING;
        int y = area.height - Picture.HEADER / 2;
        for (String carrier : carriers) {
            pen.line(List.of(new Point(x, y), new Point(x + 14, y)), colour(carrier), 4, false);
            x = write(carrier, x + 18, y, tint(ink, 0.8)) + Picture.PADDING;
        }
    }
}
