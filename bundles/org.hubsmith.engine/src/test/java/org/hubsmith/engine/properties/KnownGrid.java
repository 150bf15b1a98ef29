package org.hubsmith.engine.properties;

import java.util.List;

/** The loads follow from the voltages by the textbook's equations of a line in polar form. At 1 kV an ohm is 1 pu. */
final class KnownGrid extends KnownState {
    private final double[] voltages = walk(1.02, 0.005);
    private final double[] angles = walk(0, 0.01);
    private final double[] active = new double[size];
    private final double[] reactive = new double[size];

    KnownGrid(long seed) {
        super(seed);
        write("electricity network Net { voltage = 1 kV");
        double scale = spread(1e-4, 1);
        List<int[]> lines = branches();
        for (int i = 0; i < lines.size(); i++) {
            line("L" + i, lines.get(i)[0], lines.get(i)[1], scale * spread(0.3, 3));
        }
        for (int node = 0; node < size; node++) {
            expect("n" + node, "voltage", voltages[node]);
            if (node == 0 || chance(0.05)) {
                write("node n%d { angle = %s deg }", node, Math.toDegrees(angles[node]));
                write("supply at n%d { voltage = %s pu }", node, voltages[node]);
                continue;
            }
            write("node n%d", node);
            boolean regulated = chance(0.15);
            if (regulated) {
                write("generator G%d at n%d { capacity = 0 MW, voltage = %s pu }", node, node, voltages[node]);
            }
            write(
                    "load D%d at n%d { demand = %s MW, reactive = %s Mvar }",
                    node, node, -active[node], regulated ? 0.0 : -reactive[node]);
        }
    }

    private void line(String name, int from, int to, double impedance) {
        double phase = between(0.3, 1.57);
        double ratio = chance(0.15) ? between(0.98, 1.02) : 1;
        double shift = chance(0.1) ? between(-0.03, 0.03) : 0;
        double charging = chance(0.3) ? between(0, 0.002) / impedance : 0;
        write(
                "line %s n%d -> n%d { resistance = %s ohm, reactance = %s ohm, susceptance = %s S, ratio = %s, shift = %s deg }",
                name,
                from,
                to,
                impedance * Math.cos(phase),
                impedance * Math.sin(phase),
                charging,
                ratio,
                Math.toDegrees(shift));
        double[] sides = {voltages[from] / ratio, voltages[to]};
        for (int end = 0; end < 2; end++) {
            double lead = (end == 0 ? 1 : -1) * (angles[from] - angles[to] - shift);
            double own = sides[end] * sides[end];
            double mutual = sides[0] * sides[1];
            double power = (own * Math.cos(phase) - mutual * Math.cos(phase + lead)) / impedance;
            active[end == 0 ? from : to] += power;
            reactive[end == 0 ? from : to] +=
                    (own * Math.sin(phase) - mutual * Math.sin(phase + lead)) / impedance - own * charging / 2;
            if (end == 0) {
                expect(name, "flow", power);
            }
        }
    }
}
