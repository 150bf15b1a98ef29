package org.hubsmith.engine.properties;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hubsmith.engine.properties.Dice.line;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hubsmith.api.Result;
import org.hubsmith.api.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** No dispatch is cheaper than the bound, and the bound is near the cheapest one. */
class BoundTest {
    private static final int POINTS = 60;

    @TempDir
    Path folder;

    static LongStream seeds() {
        return Arrays.stream(Seeds.first(8));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void onASmallGridAgainstEnumeration(long seed) throws IOException {
        SmallGrid grid = new SmallGrid(seed);
        double cheapest = Double.POSITIVE_INFINITY;
        for (int one = 0; one <= POINTS; one++) {
            for (int other = 0; other <= POINTS; other++) {
                cheapest = Math.min(cheapest, grid.cost(3.0 * one / POINTS, 3.0 * other / POINTS));
            }
        }
        Models model = new Models(folder, grid.text());

        Result result = model.solve("Main");

        assertThat(cheapest).as("%s", model).isFinite();
        assertThat(result.solution().bound()).as("%s", model).isLessThanOrEqualTo(cheapest + 1e-5);
        model.assertNoWorse(result.solution().objective(), cheapest);
        assertThat(result.status()).as("%s", model).isEqualTo(Status.OPTIMAL);
    }

    @Test
    void aLongFeederWithNothingToChooseIsOptimalAtNegativePrices() throws IOException {
        String nodes = IntStream.rangeClosed(1, 30)
                .mapToObj(node -> "nodes b" + node + "\n"
                        + line("line b" + (node - 1) / 2 + " -> b" + node, "resistance = 0.4 ohm, reactance = 0.3 ohm")
                        + line("load L" + node + " at b" + node, "demand = 0.1 MW, reactive = 0.03 Mvar"))
                .collect(Collectors.joining());
        String text = "horizon 12 steps of 1 h\nelectricity market { price = [-20 for 6, 30 for 6] EUR/MWh }\n"
                + "electricity network Grid {\nvoltage = 11 kV\nnodes b0\nsupply at b0 { voltage = 1 pu }\n" + nodes
                + "}\nstudy Main { minimize cost }\n";

        assertThat(new Models(folder, text).solve("Main").status()).isEqualTo(Status.OPTIMAL);
    }

    /** A supply at bus 0, and a load and a generator at each of buses 1 and 2. Odd seeds close the ring. */
    private static final class SmallGrid {
        private static final int[][] ENDS = {{0, 1}, {1, 2}, {0, 2}};
        private static final double BASE_OHMS = 100;

        private final Dice dice;
        private final double[][] impedances;
        private final double[][] loads;
        private final double[] prices;
        private final double rating;

        SmallGrid(long seed) {
            dice = new Dice(seed, Set.of());
            impedances = new double[2 + (int) (seed % 2)][];
            Arrays.setAll(impedances, line -> new double[] {dice.number(0.5, 3), dice.number(0.5, 3)});
            loads = new double[3][];
            Arrays.setAll(loads, bus -> new double[] {dice.number(0.2, 1), dice.number(0, 0.2)});
            prices = new double[] {dice.number(-60, 60), dice.number(-20, 40), dice.number(-20, 40)};
            rating = dice.chance(0.5) ? dice.number(0.8, 2) : Double.POSITIVE_INFINITY;
        }

        String text() {
            StringBuilder text = new StringBuilder("horizon 1 steps of 1 h\nelectricity network Grid {\n")
                    .append("voltage = 10 kV, limits = 0.96 pu .. 1.03 pu\nnodes b0, b1, b2\n")
                    .append(line("supply at b0", "voltage = 1 pu, price = " + prices[0] + " EUR/MWh"));
            for (int i = 0; i < impedances.length; i++) {
                text.append(line(
                        "line b" + ENDS[i][0] + " -> b" + ENDS[i][1],
                        "resistance = " + impedances[i][0] + " ohm, reactance = " + impedances[i][1] + " ohm",
                        Double.isFinite(rating) ? "rating = " + rating + " MVA" : ""));
            }
            for (int bus = 1; bus <= 2; bus++) {
                text.append(line(
                        "load L" + bus + " at b" + bus,
                        "demand = " + loads[bus][0] + " MW, reactive = " + loads[bus][1] + " Mvar"));
                text.append(line(
                        "generator G" + bus + " at b" + bus, "capacity = 3 MW, cost = " + prices[bus] + " EUR/MWh"));
            }
            return text + "}\nstudy Main { minimize cost }\n";
        }

        /** By Gauss and Seidel's power flow; infinite if a limit is broken. */
        double cost(double first, double second) {
            double[] outputs = {0, first, second};
            Phasor[] volts = {new Phasor(1, 0), new Phasor(1, 0), new Phasor(1, 0)};
            for (int sweep = 0; sweep < 300; sweep++) {
                for (int bus = 1; bus <= 2; bus++) {
                    Phasor current = new Phasor(outputs[bus] - loads[bus][0], -loads[bus][1])
                            .over(volts[bus])
                            .conjugate();
                    Phasor admittance = new Phasor(0, 0);
                    for (int i = 0; i < impedances.length; i++) {
                        if (ENDS[i][0] == bus || ENDS[i][1] == bus) {
                            current = current.plus(1, volts[ENDS[i][0] + ENDS[i][1] - bus].over(impedance(i)));
                            admittance = admittance.plus(1, new Phasor(1, 0).over(impedance(i)));
                        }
                    }
                    volts[bus] = current.over(admittance);
                }
            }
            boolean allowed = Arrays.stream(volts).allMatch(volt -> volt.size() >= 0.96 && volt.size() <= 1.03);
            double supplied = 0;
            for (int i = 0; i < impedances.length; i++) {
                Phasor current = volts[ENDS[i][0]].plus(-1, volts[ENDS[i][1]]).over(impedance(i));
                allowed &= current.size() * Math.max(volts[ENDS[i][0]].size(), volts[ENDS[i][1]].size()) <= rating;
                supplied += ENDS[i][0] == 0 ? current.real() : 0;
            }
            return allowed ? prices[0] * supplied + prices[1] * first + prices[2] * second : Double.POSITIVE_INFINITY;
        }

        private Phasor impedance(int line) {
            return new Phasor(impedances[line][0] / BASE_OHMS, impedances[line][1] / BASE_OHMS);
        }
    }

    private record Phasor(double real, double imaginary) {
        Phasor plus(double factor, Phasor other) {
            return new Phasor(real + factor * other.real, imaginary + factor * other.imaginary);
        }

        Phasor over(Phasor other) {
            double square = other.real * other.real + other.imaginary * other.imaginary;
            return new Phasor(
                    (real * other.real + imaginary * other.imaginary) / square,
                    (imaginary * other.real - real * other.imaginary) / square);
        }

        Phasor conjugate() {
            return new Phasor(real, -imaginary);
        }

        double size() {
            return Math.hypot(real, imaginary);
        }
    }
}
