package org.hubsmith.report.chart;

import java.util.List;

/** Flows between boxes. No flow may lead back to where it came from. */
public record Sankey(Axis axis, List<Box> boxes, List<Band> bands) implements Chart {
    public record Box(String name, Paint paint) {}

    /** From one box to another, by their indices. */
    public record Band(int from, int to, double value, Paint paint) {}

    @Override
    public String kind() {
        return "sankey";
    }

    @Override
    public boolean isEmpty() {
        return bands.isEmpty();
    }
}
