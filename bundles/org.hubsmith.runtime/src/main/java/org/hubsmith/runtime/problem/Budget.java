package org.hubsmith.runtime.problem;

import java.util.Locale;
import org.hubsmith.runtime.outcome.RunControl;
import org.hubsmith.runtime.outcome.Status;

/** The gap that a run must reach, the time and threads that it may use, and where its progress goes. */
public final class Budget {
    private static final double ABSOLUTE_GAP = 1e-6;
    private static final double GRACE_SECONDS = 10;
    private static final double OVERTIME_SECONDS = 30;
    private static final double OVERTIME_GAP = 0.01;
    private static final double NANOSECONDS = 1e9;

    private final Clock clock;
    private final double gap;
    private final int threads;
    private final String activity;

    private static final class Clock {
        private final RunControl control;
        private final long start = System.nanoTime();
        private volatile double limit;
        private volatile boolean cutShort;

        Clock(RunControl control, double limit) {
            this.control = control;
            this.limit = limit;
        }

        double secondsLeft() {
            double elapsed = (System.nanoTime() - start) / NANOSECONDS;
            if (control.isStopRequested() && limit > elapsed) {
                limit = elapsed;
            }
            return limit - elapsed;
        }
    }

    public Budget(RunControl control, double gap, double seconds, int threads) {
        this(new Clock(control, seconds), gap, threads, "");
    }

    private Budget(Clock clock, double gap, int threads, String activity) {
        this.clock = clock;
        this.gap = gap;
        this.threads = threads;
        this.activity = activity;
    }

    /** The same budget for a part of the work, which its progress lines then name. */
    public Budget during(String part) {
        return new Budget(clock, gap, threads, activity == null ? null : activity + part + ": ");
    }

    /** The same budget for work that is too fine-grained to report. */
    public Budget quiet() {
        return new Budget(clock, gap, threads, null);
    }

    public Budget withGap(double newGap) {
        return new Budget(clock, newGap, threads, activity);
    }

    public Budget withThreads(int newThreads) {
        return new Budget(clock, gap, newThreads, activity);
    }

    /** A new clock, deaf to requests to stop, for working out what the plan of a stopped search costs. */
    public Budget overtime() {
        RunControl control = new RunControl(control().overrides(), control()::report);
        return new Budget(new Clock(control, OVERTIME_SECONDS), Math.max(gap, OVERTIME_GAP), threads, activity);
    }

    public RunControl control() {
        return clock.control;
    }

    public int threads() {
        return threads;
    }

    public double gap() {
        return gap;
    }

    /** The distance from its bound at which an objective counts as proved. */
    public double allowance(double objective) {
        return gap * Math.abs(objective) + ABSOLUTE_GAP;
    }

    /** The change in an objective that is too small to work for. */
    public double precision(double objective) {
        return Math.max(allowance(objective) / 100, 1e-9 * Math.abs(objective));
    }

    public Status verdict(double objective, double bound) {
        return objective - bound <= allowance(objective) ? Status.OPTIMAL : Status.FEASIBLE;
    }

    /** Making a found solution physical may go on for a little while after the search has had to end. */
    public double secondsLeft(boolean finishing) {
        return clock.secondsLeft() + (finishing ? GRACE_SECONDS : 0);
    }

    /** Whether the search must end now. Asking, and being told so, marks the run as interrupted. */
    public boolean isSpent() {
        if (secondsLeft(false) <= 0) {
            markCutShort();
            return true;
        }
        return false;
    }

    void markCutShort() {
        clock.cutShort = true;
    }

    public boolean wasCutShort() {
        return clock.cutShort;
    }

    public void report(String format, Object... arguments) {
        if (activity != null) {
            clock.control.report(activity + String.format(Locale.ROOT, format, arguments));
        }
    }

    /** Reports the state of a minimisation. */
    public void reportGap(String stage, double objective, double bound) {
        if (Double.isFinite(objective - bound)) {
            report(
                    "%s, gap %.3g %%",
                    stage, 100 * Math.max(0, objective - bound) / Math.max(Math.abs(objective), ABSOLUTE_GAP));
        } else {
            report("%s", stage);
        }
    }
}
