package org.hubsmith.engine.evaluation;

import java.util.Locale;
import java.util.function.LongSupplier;
import org.hubsmith.report.Numbers;

/** How fast futures get done, which gives the time left and the size of the next work unit. */
final class TrialSpeed {
    /** Long enough to hide what a work unit costs, and short enough to lose little when the process is killed. */
    private static final double SECONDS_PER_WORK_UNIT = 1;

    private final LongSupplier nanoseconds;
    private final long start;
    private final long total;
    private final long doneBefore;
    private long done;
    private double latestSecondsEach = SECONDS_PER_WORK_UNIT;

    TrialSpeed(long total, long doneBefore, LongSupplier nanoseconds) {
        this.total = total;
        this.doneBefore = doneBefore;
        this.nanoseconds = nanoseconds;
        start = nanoseconds.getAsLong();
    }

    synchronized void finished(int futures, double seconds) {
        done += futures;
        latestSecondsEach = seconds / futures;
    }

    synchronized int workUnitSize() {
        return (int) Math.max(1, Math.min(Batch.SIZE, SECONDS_PER_WORK_UNIT / latestSecondsEach));
    }

    synchronized String line() {
        String count = String.format(Locale.ROOT, "%,d of %s", doneBefore + done, Numbers.count(total, "future"));
        if (done == 0) {
            return count;
        }
        double perSecond = done / Math.max(1e-9, (nanoseconds.getAsLong() - start) / 1e9);
        return count + ", " + Numbers.significant(perSecond, 3) + " a second, about "
                + duration((total - doneBefore - done) / perSecond) + " left";
    }

    private static String duration(double seconds) {
        if (seconds < 100) {
            return (long) Math.ceil(seconds) + " s";
        }
        return seconds < 6000 ? Math.round(seconds / 60) + " min" : Numbers.fixed(seconds / 3600, 1) + " h";
    }
}
