package org.hubsmith.files.matpower;

import java.util.List;

/** The hourly cost of an output P in MW: quadratic·P² + linear·P + fixed, and what its kinks add. */
record Cost(double quadratic, double linear, double fixed, List<Kink> kinks) {
    static final Cost NONE = new Cost(0, 0, 0, List.of());

    /** From this output on, the slope is greater by {@code rise}. */
    record Kink(double output, double rise) {}

    double at(double output) {
        return (quadratic * output + linear) * output
                + fixed
                + kinks.stream()
                        .mapToDouble(kink -> kink.rise() * Math.max(0, output - kink.output()))
                        .sum();
    }

    /** The same cost between two outputs, with no kink outside them. */
    Cost between(double least, double most) {
        List<Kink> passed =
                kinks.stream().filter(kink -> kink.output() <= least).toList();
        return new Cost(
                quadratic,
                linear + passed.stream().mapToDouble(Kink::rise).sum(),
                fixed
                        - passed.stream()
                                .mapToDouble(kink -> kink.rise() * kink.output())
                                .sum(),
                kinks.stream()
                        .filter(kink -> kink.output() > least && kink.output() < most)
                        .toList());
    }

    /** The same cost, for an output that is counted from {@code origin}. */
    Cost countedFrom(double origin) {
        return new Cost(
                quadratic,
                linear + 2 * quadratic * origin,
                fixed + (linear + quadratic * origin) * origin,
                kinks.stream()
                        .map(kink -> new Kink(kink.output() - origin, kink.rise()))
                        .toList());
    }

    boolean isProportional() {
        return quadratic == 0 && fixed == 0 && kinks.isEmpty();
    }
}
