package org.hubsmith.engine.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.hubsmith.report.evaluation.Estimate;
import org.hubsmith.report.evaluation.Spread;
import org.junit.jupiter.api.Test;

class StatisticsTest {
    private static final double[] ONE_TO_THIRTY =
            IntStream.rangeClosed(1, 30).asDoubleStream().toArray();

    @Test
    void theMeansIntervalIsStudents() {
        Estimate mean = Statistics.mean(new double[] {2, 4, 4, 6, 9});

        // The variance is 7, and tables give 2.776 for four degrees of freedom.
        assertThat(mean.value()).isEqualTo(5);
        assertThat(mean.high()).isCloseTo(5 + 2.776 * Math.sqrt(7.0 / 5), within(1e-3));
        assertThat(mean.low()).isCloseTo(5 - 2.776 * Math.sqrt(7.0 / 5), within(1e-3));
        assertThat(Statistics.mean(new double[] {3}).high()).isNaN();
    }

    @Test
    void anEventThatWasNeverSeenIsNotRuledOut() {
        assertThat(Statistics.probability(0, 100).high()).isCloseTo(1 - Math.pow(0.025, 0.01), within(1e-9));
        assertThat(Statistics.probability(100, 100).low()).isCloseTo(Math.pow(0.025, 0.01), within(1e-9));
        assertThat(Statistics.probability(5, 10).low()).isCloseTo(0.1871, within(1e-4));
    }

    @Test
    void theTailIsTheBadOne() {
        Spread cost = Statistics.spread(ONE_TO_THIRTY, false);

        // The worst 5 % of 30 are one value and a half.
        assertThat(cost.cvar()).isCloseTo((30 + 29 / 2.0) / 1.5, within(1e-9));
        assertThat(Statistics.spread(ONE_TO_THIRTY, true).cvar()).isCloseTo((1 + 2 / 2.0) / 1.5, within(1e-9));
        assertThat(cost.quantile(0.5)).isEqualTo(15.5);
        assertThat(cost.quantile(0.25)).isEqualTo(8.25);
    }

    @Test
    void theTimeLeftComesFromThisRunsFuturesAlone() {
        AtomicLong nanoseconds = new AtomicLong();
        TrialSpeed speed = new TrialSpeed(1000, 380, nanoseconds::get);
        nanoseconds.set(10_000_000_000L);
        speed.finished(20, 10);

        assertThat(speed.line()).isEqualTo("400 of 1,000 futures, 2 a second, about 5 min left");
    }
}
