package org.hubsmith.ui.diagram;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.hubsmith.lang.ide.answers.Diagram;
import org.hubsmith.lang.ide.answers.Location;

/** A diagram that has been laid out, in pixels at full size. */
public record Picture(List<Box> boxes, List<Wire> wires, int width, int height) {
    static final Picture EMPTY = new Picture(List.of(), List.of(), 1, 1);
    static final int ROW = 20;
    static final int HEADER = 24;
    static final int RAIL = 14;
    static final int PADDING = 8;

    /** A vertex. A hub's devices are rows in its box. */
    public record Box(Diagram.Vertex vertex, Rectangle bounds, List<Diagram.Vertex> devices) {
        public Rectangle row(int index) {
            return new Rectangle(bounds.x, bounds.y + HEADER + index * ROW, bounds.width, ROW);
        }
    }

    /**
     * An edge, through these points.
     *
     * @param name what results call it, or the empty text
     * @param downwards whether the edge's start is above its end
     */
    public record Wire(Diagram.Edge edge, String name, List<Point> points, boolean downwards) {
        boolean passes(Point point) {
            for (int i = 1; i < points.size(); i++) {
                Point from = points.get(i - 1);
                Point to = points.get(i);
                Rectangle around = new Rectangle(
                        Math.min(from.x, to.x) - 3,
                        Math.min(from.y, to.y) - 3,
                        Math.abs(from.x - to.x) + 7,
                        Math.abs(from.y - to.y) + 7);
                if (around.contains(point)) {
                    return true;
                }
            }
            return false;
        }
    }

    /** Something that can be clicked. */
    public record Target(String description, Location location) {
        static Target of(Diagram.Vertex vertex) {
            return new Target(
                    vertex.keyword() + " " + vertex.id() + " (" + String.join(", ", vertex.carriers()) + ")",
                    vertex.location());
        }
    }

    public Optional<Target> at(Point point) {
        for (Box box : boxes) {
            if (box.bounds().contains(point)) {
                return Optional.of(Target.of(IntStream.range(0, box.devices().size())
                        .filter(index -> box.row(index).contains(point))
                        .mapToObj(box.devices()::get)
                        .findFirst()
                        .orElse(box.vertex())));
            }
        }
        return wires.stream().filter(wire -> wire.passes(point)).findFirst().map(wire -> {
            Diagram.Edge edge = wire.edge();
            String kind = Layouts.isBranch(edge) ? (edge.keyword() + " " + edge.label()).strip() : edge.carrier();
            return new Target(kind + ": " + edge.from() + " – " + edge.to(), edge.location());
        });
    }
}
