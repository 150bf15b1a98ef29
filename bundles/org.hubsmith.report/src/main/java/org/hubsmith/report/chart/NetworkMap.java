package org.hubsmith.report.chart;

import java.util.List;

/**
 * A drawing of a network in one of several steps.
 *
 * @param state of the nodes, which are coloured from {@code low} to {@code high}
 * @param steps the steps that can be chosen; nodes and branches have a value for each of them
 * @param first the index in {@code steps} of the one that is shown first
 */
public record NetworkMap(
        Axis state,
        double low,
        double high,
        Axis flow,
        List<Vertex> nodes,
        List<Edge> branches,
        Clock clock,
        int[] steps,
        int first)
        implements Chart {
    /** A node at its place in the drawing. */
    public record Vertex(String name, int column, int row, boolean supplied, double[] state) {}

    /**
     * A branch between two nodes, by their indices.
     *
     * @param loading in per cent of its limit; empty if it has none
     */
    public record Edge(String name, int from, int to, boolean failed, double[] flow, double[] loading) {}

    @Override
    public String kind() {
        return "network";
    }

    @Override
    public boolean isEmpty() {
        return branches.isEmpty();
    }
}
