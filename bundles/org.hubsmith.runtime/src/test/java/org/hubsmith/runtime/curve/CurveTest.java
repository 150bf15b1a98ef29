package org.hubsmith.runtime.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CurveTest {
    private static final int TRIALS = 300;

    record Sample(Curve curve, double[] lower, double[] upper) {
        double[] pointIn(Random random, double[] from, double[] to) {
            return IntStream.range(0, from.length)
                    .mapToDouble(i -> from[i] + random.nextDouble() * (to[i] - from[i]))
                    .toArray();
        }

        Box someBox(Random random) {
            double[] one = pointIn(random, lower, upper);
            return new Box(one, pointIn(random, one, upper));
        }
    }

    static Stream<Sample> samples() {
        double[] powerFrom = {-3, -2, 0.8};
        double[] powerTo = {3, 2, 1.2};
        return Stream.of(
                new Sample(new LineLoss(0.02), powerFrom, powerTo),
                new Sample(new PhaseAngle(0.02, 0.05, 1.05), powerFrom, powerTo),
                new Sample(new Square(0.3), new double[] {-4}, new double[] {5}),
                new Sample(new Weymouth(1.5), new double[] {-6}, new double[] {6}),
                new Sample(new Colebrook(1.5, 900, 5e-4), new double[] {-6}, new double[] {6}),
                new Sample(new PipeChords(new Colebrook(1.5, 900, 5e-4), 0.7), new double[] {-6}, new double[] {6}),
                new Sample(new PipeChords(new Weymouth(1.5), 0.7), new double[] {-6}, new double[] {6}),
                new Sample(new WaterHeat(4182e-6, 10, 0.002), new double[] {0, 0}, new double[] {9, 90}),
                new Sample(
                        new WaterHeat(4182e-6, 10, Double.POSITIVE_INFINITY), new double[] {0, 0}, new double[] {9, 90
                        }));
    }

    @ParameterizedTest
    @MethodSource("samples")
    void theGradientIsTheSlopeOfTheValue(Sample sample) {
        Random random = new Random(1);
        for (int trial = 0; trial < TRIALS; trial++) {
            double[] x = sample.pointIn(random, sample.lower(), sample.upper());
            for (int i = 0; i < x.length; i++) {
                double[] moved = x.clone();
                moved[i] += 1e-7;
                double slope = (sample.curve().value(moved) - sample.curve().value(x)) / 1e-7;
                assertThat(sample.curve().gradient(x)[i]).isCloseTo(slope, within(1e-5));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("samples")
    void theHessianIsTheSlopeOfTheGradient(Sample sample) {
        Random random = new Random(3);
        for (int trial = 0; trial < TRIALS; trial++) {
            double[] x = sample.pointIn(random, sample.lower(), sample.upper());
            double[] gradient = sample.curve().gradient(x);
            for (int i = 0; i < x.length; i++) {
                double[] moved = x.clone();
                moved[i] += 1e-7;
                double[] slopes = sample.curve().gradient(moved);
                Arrays.setAll(slopes, j -> (slopes[j] - gradient[j]) / 1e-7);
                assertThat(sample.curve().hessian(x)[i]).containsExactly(slopes, within(1e-4));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("samples")
    void noPlaneCutsOffAPointOfTheCurve(Sample sample) {
        Random random = new Random(2);
        for (int trial = 0; trial < TRIALS; trial++) {
            Box box = sample.someBox(random);
            double[] at = sample.pointIn(random, box.lower(), box.upper());
            for (int other = 0; other < 20; other++) {
                double[] x = sample.pointIn(random, box.lower(), box.upper());
                double value = sample.curve().value(x);
                assertThat(sample.curve().range(box).clamp(value)).isCloseTo(value, within(1e-12));
                sample.curve().under(at, box).ifPresent(plane -> assertThat(plane.at(x))
                        .isLessThan(value + 1e-9));
                sample.curve().over(at, box).ifPresent(plane -> assertThat(plane.at(x))
                        .isGreaterThan(value - 1e-9));
            }
        }
    }

    @Test
    void waterCoolsExponentiallyAlongAPipe() {
        // 2 kg/s at 80 degC through 3 km at 0.6 W/m/K arrive at 10 + 70·exp(−1800/8364) = 66.44616 degC.
        assertThat(new WaterHeat(4182e-6, 10, 1800e-6).value(new double[] {2, 80}))
                .isCloseTo(2 * 4182e-6 * (80 - 66.44616), within(1e-6));
    }

    @Test
    void chordsMeetTheCurveAtTheirEnds() {
        PipeChords chords = new PipeChords(new Weymouth(1), 2);
        assertThat(chords.value(new double[] {-4})).isEqualTo(-16);
        assertThat(chords.value(new double[] {3})).isEqualTo(10);
        assertThat(chords.flowAt(10)).isEqualTo(3);
    }
}
