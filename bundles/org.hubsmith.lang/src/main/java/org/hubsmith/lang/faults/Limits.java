package org.hubsmith.lang.faults;

/** The most that a model may ask for. All are far above real use; docs/language.md lists them. */
public final class Limits {
    public static final int FILE_BYTES = 5_000_000;
    public static final int FILES = 200;
    public static final int NESTING = 40;
    public static final int OPERATORS = 500;
    public static final int DEPTH_THROUGH_NAMES = 300;
    public static final int STEPS = 200_000;
    public static final int ELEMENTS = 100_000;
    public static final int SAMPLES = 100_000;
    public static final int SCENARIOS_TO_REDUCE = 20_000;
    public static final int POINTS = 1_000;
    public static final int PIECES = 1_000;
    public static final int SYSTEMS = 20_000;

    /** Elements and named values, times steps, times scenarios. */
    public static final long VALUES = 20_000_000;

    /** Of an attribute in its base unit. Solvers take larger numbers for infinite, or refuse them. */
    public static final double MAGNITUDE = 1e12;

    /** Of one file. Past this, the rest of it is set aside. */
    public static final int SYNTAX_FAULTS = 200;

    /** Of one model. Past this, checking stops. */
    public static final int ERRORS = 1_000;

    private Limits() {}
}
