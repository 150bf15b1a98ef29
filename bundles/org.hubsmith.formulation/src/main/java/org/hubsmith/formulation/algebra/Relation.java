package org.hubsmith.formulation.algebra;

/**
 * What the runtime can be told beyond linear constraints. Each has the kinds of its arguments (E an expression, V a
 * variable, N a number, W a word or a flag), and its mathematics as plain text and as LaTeX, with #0, #1… for them. One
 * that only helps the runtime to read or to choose an answer has no LaTeX, and is left out of documents.
 */
public enum Relation {
    LINE_LOSS("ENVVV", "#0 = #1·(#2² + #3²)/#4", "#0 = #1 \\, \\frac{#2^2 + #3^2}{#4}"),
    PHASE_ANGLE(
            "ENNNVVV",
            "#0 = atan2(#2·#4 − #1·#5, #3·#6 − #1·#4 − #2·#5)/|#1 + j·#2|",
            "#0 = \\operatorname{atan2}( #2 \\, #4 - #1 \\, #5 , #3 \\, #6 - #1 \\, #4 - #2 \\, #5 ) / | #1 + j \\, #2 |"),
    SQUARE("ENV", "#0 = #1·#2²", "#0 = #1 \\, #2^2"),
    WEYMOUTH("EVN", "#0 = #1·|#1|/#2²", "#0 = #1 \\, | #1 | / #2^2"),
    WEYMOUTH_CHORDS(
            "EVNN",
            "#0 = #1·|#1|/#2², along chords of width #3",
            "#0 = #1 \\, | #1 | / #2^2 \\text{ along chords of width } #3"),
    COLEBROOK("EVNNN", Colebrook.PLAIN, Colebrook.LATEX),
    COLEBROOK_CHORDS(
            "EVNNNN",
            Colebrook.PLAIN + ", along chords of width #5",
            Colebrook.LATEX + " \\text{ along chords of width } #5"),
    CARRIED_HEAT("ENVVN", "#0 = #1·#2·(#3 − #4)", "#0 = #1 \\, #2 \\, ( #3 - #4 )"),
    LOST_HEAT(
            "ENVVNN",
            "#0 = #1·#2·(#3 − #4)·(1 − exp(−#5/(#1·#2)))",
            "#0 = #1 \\, #2 \\, ( #3 - #4 ) \\, ( 1 - \\exp( - #5 / ( #1 \\, #2 ) ) )"),
    POSITIVE_PART("EV", "#0 = max(0, #1)", "#0 = \\max(0, #1 )"),
    NETWORK_RATING("EEE", Circle.PLAIN, Circle.LATEX),
    DEVICE_RATING("EEE", Circle.PLAIN, Circle.LATEX),
    EXCLUSIVE("VVW", "#0·#1 = 0", "#0 \\, #1 = 0"),
    STORED("VVN", "#0 lasts from period to period; it begins at #1, and keeps the share #2 in each step", ""),
    ONLY_IF_USED("VE", "#0 = 0 if #1 = 0", ""),
    HIGHEST("VE", "#0 is the least value that is at least every #1, in the answer", ""),
    AVERAGE("VE", "#0 is the mean of #1 over the scenarios in the answer", ""),
    UNDEFINED("W", "the result #0 has no value in this scenario", ""),
    OUTCOME("E", "the scenario's own value of the objective is #0", ""),
    EXCESS("VVENN", "#1 = max(0, #2 − #0) in the answer, with the #0 that is best", ""),
    COMPLEMENTARY("VE", "#0·#1 = 0", "#0 \\cdot #1 = 0"),
    DUAL_OBJECTIVE("E", "the dual objective is #0", ""),
    DUAL_PRODUCT("EE", "the dual objective also holds #0·#1", "\\text{the dual objective also holds } #0 \\cdot #1"),
    EXPOSURE(
            "WENNN",
            "#0 changes by #1·z, with |z| ≤ 1 and Σ|z| ≤ #2",
            "#0 \\text{ changes by } #1 \\, z_t, \\quad |z_t| \\le 1, \\quad \\textstyle\\sum_t |z_t| \\le #2"),
    HOLDS_PAYMENTS("WN", "the result #0 also holds #1 times what the hubs earn through decided prices", ""),
    PAYMENT("WWEEW", "the hub earns #2·#3", "\\text{the hub earns } #2 \\cdot #3");

    private final String arguments;
    private final String plain;
    private final String latex;

    private static final class Colebrook {
        static final String PLAIN = "#0 = λ(#3·|#1|, #4)/λ(∞, #4)·#1·|#1|/#2²";
        static final String LATEX =
                "#0 = \\frac{\\lambda( #3 \\, | #1 | , #4 )}{\\lambda( \\infty , #4 )} \\, #1 \\, | #1 | / #2^2";
    }

    private static final class Circle {
        static final String PLAIN = "#0² + #1² ≤ #2²";
        static final String LATEX = "#0^2 + #1^2 \\le #2^2";
    }

    Relation(String arguments, String plain, String latex) {
        this.arguments = arguments;
        this.plain = plain;
        this.latex = latex;
    }

    /** Whether it is an equation or a limit that no linear programme can hold. */
    public boolean isNonlinear() {
        return switch (this) {
            case EXCLUSIVE,
                    STORED,
                    AVERAGE,
                    ONLY_IF_USED,
                    HIGHEST,
                    UNDEFINED,
                    OUTCOME,
                    EXCESS,
                    EXPOSURE,
                    PAYMENT,
                    HOLDS_PAYMENTS,
                    DUAL_OBJECTIVE,
                    DUAL_PRODUCT -> false;
            default -> true;
        };
    }

    public String arguments() {
        return arguments;
    }

    public String plain() {
        return plain;
    }

    public String latex() {
        return latex;
    }
}
