package org.hubsmith.formulation.frame;

import java.util.ArrayList;
import java.util.List;
import org.hubsmith.formulation.algebra.Domain;
import org.hubsmith.formulation.algebra.Expr;
import org.hubsmith.formulation.algebra.Limit;
import org.hubsmith.formulation.algebra.Link;
import org.hubsmith.formulation.algebra.Parameter;
import org.hubsmith.formulation.algebra.Sum;

/** A rating as ordinary rows: a polygon inside its circle, with corners on both axes. A linear programme needs that. */
public final class RatingPolygon {
    private static final int QUADRANTS = 4;

    private RatingPolygon() {}

    /** A side, by the direction of its outward normal and the angle between its corners. */
    private record Edge(double angle, double span) {}

    public static void require(Domain<?> rated, String name, Expr active, Expr reactive, Expr rating) {
        Domain.Children<Edge> children = rated.children(
                name + "Side",
                name + "Sides",
                (row, situation) -> edges(situation.study().physics().sides()));
        Domain<Edge> sides = children.rows();
        Link device = children.parent();
        Sum p = rated.sum(name + "Active", "The active power within a rating, in MW")
                .add(active);
        Sum q = rated.sum(name + "Reactive", "The reactive power within a rating, in Mvar")
                .add(reactive);
        Sum radius = rated.sum(name + "Radius", "The rating, in MVA").add(rating);
        Parameter cos = sides.number("cos", side -> Math.cos(side.angle()));
        Parameter sin = sides.number("sin", side -> Math.sin(side.angle()));
        Parameter distance = sides.number("distance", side -> Math.cos(side.span() / 2));
        sides.require(
                        name,
                        "Active and reactive power stay inside each side of the rating's polygon.",
                        cos.times(p.at(device)).plus(sin.times(q.at(device))).atMost(distance.times(radius.at(device))))
                .limitedBy(Limit.device("rating", "MVA"));
    }

    private static List<Edge> edges(int count) {
        List<Edge> edges = new ArrayList<>();
        for (int quadrant = 0; quadrant < QUADRANTS; quadrant++) {
            int inQuadrant = count / QUADRANTS + (quadrant < count % QUADRANTS ? 1 : 0);
            double span = Math.PI / 2 / inQuadrant;
            for (int i = 0; i < inQuadrant; i++) {
                edges.add(new Edge(quadrant * Math.PI / 2 + (i + 0.5) * span, span));
            }
        }
        return edges;
    }
}
