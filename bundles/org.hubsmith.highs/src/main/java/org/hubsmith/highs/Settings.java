package org.hubsmith.highs;

import com.sun.jna.Pointer;
import ilog.concert.IloException;
import java.util.EnumMap;
import java.util.Map;

/** The parameters of a solve, and the HiGHS options that they become. */
public final class Settings {
    /** HiGHS keeps one scheduler for each calling thread, and refuses to run if its size is not the one asked for. */
    private static final ThreadLocal<Integer> SCHEDULER_SIZE = new ThreadLocal<>();

    private static final int AUTOMATIC = -1;
    private static final int DEVEX = 1;
    private static final int PRIMAL = 1;
    private static final int BARRIER = 4;

    private final Map<Key, Double> values = new EnumMap<>(Key.class);

    /** A parameter, with its default and CPLEX's range for it. */
    public enum Key {
        TIME_LIMIT(1e75, 0, Double.POSITIVE_INFINITY),
        THREADS(0, 0, 1024),
        RELATIVE_GAP(1e-4, 0, 1),
        ABSOLUTE_GAP(1e-6, 0, Double.POSITIVE_INFINITY),
        INTEGRALITY(1e-6, 0, 0.5),
        FEASIBILITY(1e-7, 1e-9, 0.1),
        OPTIMALITY(1e-7, 1e-9, 0.1),
        ALGORITHM(0, 0, 6),
        PRESOLVE(1, 0, 1),
        SEED(0, 0, Integer.MAX_VALUE);

        private final double initial;
        private final double least;
        private final double most;

        Key(double initial, double least, double most) {
            this.initial = initial;
            this.least = least;
            this.most = most;
        }
    }

    /** The ways to an answer, in the order in which they are tried. */
    enum Route {
        USUAL,
        WITHOUT_PRESOLVE,
        /** Interior point for simplex or the reverse, and no presolve. */
        OTHER_METHOD
    }

    public void set(Key key, double value) throws IloException {
        if (!(value >= key.least && value <= key.most)) {
            throw new IloException(key + " must be from " + key.least + " to " + key.most + ", not " + value);
        }
        values.put(key, value);
    }

    double get(Key key) {
        return values.getOrDefault(key, key.initial);
    }

    void apply(Pointer highs, boolean integer, boolean warm, Route route) throws IloException {
        // From a given basis, steepest-edge weights take a solve for every row: far more than most re-solves need.
        set(highs, "simplex_dual_edge_weight_strategy", warm && !integer ? DEVEX : AUTOMATIC);
        set(highs, "mip_rel_gap", get(Key.RELATIVE_GAP));
        // This one option is also the tolerance on a MIP's rows, so it may be tightened but not loosened.
        set(highs, "mip_feasibility_tolerance", Math.max(1e-10, Math.min(1e-6, get(Key.INTEGRALITY))));
        set(highs, "primal_feasibility_tolerance", get(Key.FEASIBILITY));
        set(highs, "dual_feasibility_tolerance", get(Key.OPTIMALITY));
        set(highs, "random_seed", (int) get(Key.SEED));
        set(highs, "presolve", get(Key.PRESOLVE) == 0 || route != Route.USUAL ? "off" : "choose");
        boolean barrier = get(Key.ALGORITHM) == BARRIER;
        set(highs, "solver", !integer && barrier != (route == Route.OTHER_METHOD) ? "ipx" : "choose");
        set(highs, "mip_lp_solver", barrier ? "ipx" : "choose");
        set(highs, "simplex_strategy", !integer && get(Key.ALGORITHM) == PRIMAL ? 4 : 1);
        Integer threads = (int) get(Key.THREADS);
        if (!threads.equals(SCHEDULER_SIZE.get())) {
            HighsApi.resetGlobalScheduler(1);
            SCHEDULER_SIZE.set(threads);
        }
        set(highs, "threads", threads.intValue());
    }

    static void set(Pointer highs, String option, double value) throws IloException {
        HighsApi.check(HighsApi.setDoubleOptionValue(highs, option, value), "set " + option);
    }

    static void set(Pointer highs, String option, int value) throws IloException {
        HighsApi.check(HighsApi.setIntOptionValue(highs, option, value), "set " + option);
    }

    private static void set(Pointer highs, String option, String value) throws IloException {
        HighsApi.check(HighsApi.setStringOptionValue(highs, option, value), "set " + option);
    }
}
