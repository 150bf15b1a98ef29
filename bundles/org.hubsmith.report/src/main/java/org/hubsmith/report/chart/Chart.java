package org.hubsmith.report.chart;

/** A record whose components go into the page as JSON. Values are in base units, and each axis has its scale. */
public interface Chart {
    /** The name under which a script of the page draws it. */
    String kind();

    /** An empty chart is not shown. */
    boolean isEmpty();
}
