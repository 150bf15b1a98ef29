package org.hubsmith.highs;

import com.sun.jna.Callback;
import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import ilog.concert.IloException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** HiGHS's C API. Each native method is the C function of the same name after {@code Highs_}. */
final class HighsApi {
    static final int ERROR = -1;

    /** JNA closes a library that nothing refers to. */
    private static final List<NativeLibrary> LOADED = new ArrayList<>();

    private static boolean bound;

    private HighsApi() {}

    /** What HiGHS calls to log a line or to ask whether to stop. */
    public interface Listener extends Callback {
        void invoke(int kind, Pointer message, Pointer dataOut, Pointer dataIn, Pointer userData);
    }

    static synchronized void load() throws IloException {
        if (bound) {
            return;
        }
        try {
            loadSystemLibraries();
            if (Platform.isWindows()) {
                WindowsRuntime.requireRecent(
                        Path.of(System.getProperty("java.home"), "bin"),
                        Path.of(Objects.requireNonNullElse(System.getenv("SystemRoot"), "C:\\Windows"), "System32"));
            }
            FunctionMapper prefix = (library, method) -> "Highs_" + method.getName();
            NativeLibrary highs = NativeLibrary.getInstance(
                    NativeFile.locate().toString(), Map.of(Library.OPTION_FUNCTION_MAPPER, prefix));
            LOADED.add(highs);
            Native.register(HighsApi.class, highs);
            bound = true;
        } catch (IOException | LinkageError e) {
            String advice =
                    Platform.isWindows() && e instanceof LinkageError ? " " + WindowsRuntime.adviceIfMissing() : "";
            IloException failure = new IloException("HiGHS could not be loaded: " + e.getMessage() + advice);
            failure.initCause(e);
            throw failure;
        }
    }

    /** The Linux library's run path names the working folder, where its dependencies must not be looked for. */
    private static void loadSystemLibraries() {
        if (Platform.isLinux()) {
            for (String name : List.of("libpthread.so.0", "libm.so.6", "libgcc_s.so.1", "libstdc++.so.6")) {
                LOADED.add(NativeLibrary.getInstance(name));
            }
        }
    }

    static void check(int status, String action) throws IloException {
        if (status == ERROR) {
            throw new IloException("HiGHS failed to " + action);
        }
    }

    static native String version();

    static native Pointer create();

    static native void destroy(Pointer highs);

    static native int run(Pointer highs);

    static native int clearSolver(Pointer highs);

    static native int zeroAllClocks(Pointer highs);

    static native void resetGlobalScheduler(int blocking);

    static native int setBoolOptionValue(Pointer highs, String option, int value);

    static native int setIntOptionValue(Pointer highs, String option, int value);

    static native int setDoubleOptionValue(Pointer highs, String option, double value);

    static native int setStringOptionValue(Pointer highs, String option, String value);

    static native int getIntInfoValue(Pointer highs, String info, int[] value);

    static native int getDoubleInfoValue(Pointer highs, String info, double[] value);

    static native int clearModel(Pointer highs);

    static native int addVars(Pointer highs, int count, double[] lower, double[] upper);

    static native int addRows(
            Pointer highs,
            int count,
            double[] lower,
            double[] upper,
            int nonzeros,
            int[] starts,
            int[] columns,
            double[] values);

    static native int deleteRowsBySet(Pointer highs, int count, int[] rows);

    static native int changeCoeff(Pointer highs, int row, int column, double value);

    static native int changeColsBoundsBySet(Pointer highs, int count, int[] columns, double[] lower, double[] upper);

    static native int changeRowsBoundsBySet(Pointer highs, int count, int[] rows, double[] lower, double[] upper);

    static native int changeColsCostByRange(Pointer highs, int first, int last, double[] costs);

    static native int changeColsIntegralityByRange(Pointer highs, int first, int last, int[] integrality);

    static native int changeObjectiveSense(Pointer highs, int sense);

    static native int changeObjectiveOffset(Pointer highs, double offset);

    static native int getModelStatus(Pointer highs);

    static native double getObjectiveValue(Pointer highs);

    static native int getSolution(
            Pointer highs, double[] values, double[] reducedCosts, double[] activities, double[] duals);

    static native int setSparseSolution(Pointer highs, int count, int[] columns, double[] values);

    static native int getBasis(Pointer highs, int[] columns, int[] rows);

    static native int setBasis(Pointer highs, int[] columns, int[] rows);

    static native int setCallback(Pointer highs, Listener listener, Pointer userData);

    static native int startCallback(Pointer highs, int kind);
}
