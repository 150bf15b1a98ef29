package org.hubsmith.files.matpower;

import java.util.ArrayList;
import java.util.List;

/** What ties a generator's reactive power to its output: its capability curve, or a dispatchable load's power factor. */
final class ReactiveLimits {
    private ReactiveLimits() {}

    /** The relations of a constraint on the generator of this name, whose output is counted from {@code origin}. */
    static List<String> of(Entry generator, String name, double origin) {
        List<String> relations = new ArrayList<>();
        double span = generator.get("PC2") - generator.get("PC1");
        for (String side : span == 0 ? List.<String>of() : List.of("MIN", "MAX")) {
            double slope = (generator.get("QC2" + side) - generator.get("QC1" + side)) / span;
            double atOrigin = generator.get("QC1" + side) + slope * (origin - generator.get("PC1"));
            relations.add(relation(name, "MIN".equals(side) ? ">=" : "<=", atOrigin, slope));
        }
        if (Grid.isDispatchableLoad(generator)
                && !Grid.hasTwoReactiveLimits(generator)
                && generator.get("QMIN") != generator.get("QMAX")) {
            double slope =
                    (Grid.limit(generator, "QMIN") + Grid.limit(generator, "QMAX")) / Grid.limit(generator, "PMIN");
            relations.add(relation(name, "==", slope * origin, slope));
        }
        return relations;
    }

    private static String relation(String name, String comparison, double atOrigin, double slope) {
        return name + ".reactive " + comparison + " " + HubText.number(atOrigin) + " Mvar"
                + (slope == 0
                        ? ""
                        : (slope < 0 ? " - " : " + ") + HubText.number(Math.abs(slope)) + " Mvar/MW * " + name
                                + ".output");
    }
}
