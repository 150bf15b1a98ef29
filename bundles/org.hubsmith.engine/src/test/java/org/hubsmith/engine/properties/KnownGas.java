package org.hubsmith.engine.properties;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The loads follow from the pressures: by Weymouth's equation, or in a town's mains by Darcy's and Colebrook's. */
final class KnownGas extends KnownState {
    private final boolean town = chance(0.4);
    private final double level = town ? between(1.05, 4) : between(8, 70);
    private final double[] pressures = walk(level, level * spread(1e-4, 0.02));
    private final double[] fed = new double[size];

    KnownGas(long seed) {
        super(seed);
        write("gas network Net { limits = %s", town ? "1 bar .. 5 bar, heatingValue = 36 MJ/m3" : "5 bar .. 80 bar");
        writeNodes();
        double scale = spread(0.1, 100);
        List<int[]> pipes = branches();
        Set<Integer> besideCompressor = new HashSet<>(Set.of(0));
        for (int i = 0; i < pipes.size(); i++) {
            int from = pipes.get(i)[0];
            int to = pipes.get(i)[1];
            double drop = pressures[from] * pressures[from] - pressures[to] * pressures[to];
            double flow;
            if (drop < 0 && chance(0.15) && besideCompressor.add(from) && besideCompressor.add(to)) {
                flow = scale * between(0.1, 1);
                fed[from] += 0.02 * flow;
                write(
                        "compressor P%d n%d -> n%d { ratio = %s .. 2, fuel = 2 %% }",
                        i, from, to, pressures[to] / pressures[from]);
            } else if (town) {
                double length = spread(50, 3000);
                double diameter = between(0.05, 0.3);
                flow = Math.signum(drop) * townFlow(Math.abs(drop), length, diameter);
                write("pipe P%d n%d -> n%d { length = %s m, diameter = %s m }", i, from, to, length, diameter);
            } else {
                double constant = scale * spread(0.2, 5);
                flow = Math.signum(drop) * constant * Math.sqrt(Math.abs(drop));
                write("pipe P%d n%d -> n%d { weymouth = %s MW/bar }", i, from, to, constant);
            }
            fed[from] += flow;
            fed[to] -= flow;
            expect("P" + i, "flow", flow);
        }
        for (int node = 0; node < size; node++) {
            expect("n" + node, "pressure", pressures[node]);
            if (node == 0 || chance(0.08) && !besideCompressor.contains(node)) {
                write("supply at n%d { pressure = %s bar }", node, pressures[node]);
            } else {
                write("load D%d at n%d { demand = %s MW }", node, node, -fed[node]);
            }
        }
    }

    /** In MW. With the mass flow m and the area A, p₁² − p₂² = λ·(L/D)·R·T·(m/A)² in SI units. */
    private static double townFlow(double squaredBar, double length, double diameter) {
        double gasConstant = 287.05 / 0.616;
        double fluxTimesRootOfFriction = Math.sqrt(squaredBar * 1e10 * diameter / (length * gasConstant * 281.15));
        double reynoldsTimesRoot = fluxTimesRootOfFriction * diameter / 1.1e-5;
        double laminar = reynoldsTimesRoot / 64;
        double turbulent = -2 * Math.log10(0.05e-3 / (3.7 * diameter) + 2.51 / reynoldsTimesRoot);
        double flux = fluxTimesRootOfFriction * (reynoldsTimesRoot < 80 ? laminar : Math.min(laminar, turbulent));
        return flux * Math.PI * diameter * diameter / 4 / (101325 / (gasConstant * 273.15)) * 36;
    }
}
