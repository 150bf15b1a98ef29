package org.hubsmith.lang.values;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hubsmith.files.TableOptions;

/**
 * A function of the language, and where it may stand. Calls are matched against this table, and the editors offer it.
 *
 * @param parameters those that a call usually has; the first {@code required} of them must be given
 * @param options those that may follow
 */
public record Signature(
        String name, Use use, List<String> parameters, int required, List<String> options, String meaning) {
    /** In any value; in a constraint, a cost or an objective; after {@code uncertain}, or as the study's attribute of the same name. */
    public enum Use {
        VALUE,
        CONSTRAINT,
        UNCERTAIN,
        SCENARIOS,
        RISK,
        FRONT,
        PERIODS,
        ROLLING,
        PHYSICS
    }

    public static final List<Signature> ALL = List.of(
            of("csv", Use.VALUE, "file column", "A column of a CSV, TSV or xlsx file, with a value for each step.")
                    .with(List.copyOf(TableOptions.NAMES)),
            of(
                            "size",
                            Use.VALUE,
                            "range cost",
                            "A capacity that the study chooses, at a yearly cost for each unit. It may come in whole steps, and have a fixed yearly cost.")
                    .with(List.of("step", "fixed")),
            of(
                    "annuity",
                    Use.VALUE,
                    "years rate",
                    "The yearly share of an investment that is paid off over these years at this rate of interest."),
            new Signature(
                    "curve",
                    Use.VALUE,
                    List.of("30 % -> 70 %", "100 % -> 90 %"),
                    2,
                    List.of(),
                    "An efficiency or a cost at part load. Each point is an output and the value there, and the first is the least output."),
            of(
                    "forecast",
                    Use.VALUE,
                    "actual expected",
                    "The expected value in the steps of a rolling window that are not kept, and the actual one elsewhere."),
            of("min", Use.VALUE, "a b", "The least of its arguments, step by step."),
            of("max", Use.VALUE, "a b", "The greatest of its arguments, step by step."),
            of(
                    "windCurve",
                    Use.VALUE,
                    "speed cutIn rated cutOut",
                    "An availability: 0 at cutIn, 1 from rated, and 0 from cutOut."),
            of(
                    "total",
                    Use.CONSTRAINT,
                    "value",
                    "The sum over the horizon of a value times the step's length, times repeats."),
            of(
                            "previous",
                            Use.VALUE,
                            "value",
                            "The value in the step before. Before step 1 it is first, or without that the last step's.")
                    .with(List.of("first")),
            of("peak", Use.VALUE, "value", "The highest value over the steps."),
            of("abs", Use.VALUE, "value", "The distance from zero, step by step."),
            of("mean", Use.CONSTRAINT, "value", "The expectation over the scenarios."),
            of("normal", Use.UNCERTAIN, "mean sd", "A normal distribution."),
            of("uniform", Use.UNCERTAIN, "low high", "Any value between two ends, each as likely."),
            of("weibull", Use.UNCERTAIN, "shape scale", "A Weibull distribution, as for wind speeds."),
            of("beta", Use.UNCERTAIN, "alpha beta", "A beta distribution between 0 and 1, as for clearness."),
            of("rayleigh", Use.UNCERTAIN, "scale", "A Rayleigh distribution."),
            of("bernoulli", Use.UNCERTAIN, "probability", "1 with the given probability, and otherwise 0."),
            of(
                            "within",
                            Use.UNCERTAIN,
                            "nominal deviation",
                            "A set that moves against the objective. A budget limits how far.")
                    .with(List.of("budget")),
            of("sample", Use.SCENARIOS, "n", "n scenarios drawn from the uncertain values. It also takes a seed.")
                    .with(List.of("seed")),
            of("reduce", Use.SCENARIOS, "source keep", "A few scenarios that stand for a list or a sample.")
                    .with(List.of("method")),
            of("outages", Use.SCENARIOS, "", "The intact system, and each single outage.")
                    .with(List.of("scenarios")),
            of(
                    "pointEstimate",
                    Use.SCENARIOS,
                    "",
                    "A few points for each uncertain value, which give means and deviations."),
            of(
                            "cvar",
                            Use.RISK,
                            "alpha",
                            "The mean of the worst 1 − alpha of outcomes. A weight blends it with the mean.")
                    .with(List.of("weight")),
            of(
                    "typical",
                    Use.PERIODS,
                    "count length",
                    "Groups the horizon's periods into this many typical ones, and plans on those."),
            of(
                    "window",
                    Use.ROLLING,
                    "length keep",
                    "Solves windows of this length one after another, and keeps the first part of each."),
            of("epsilon", Use.FRONT, "points", "A front found by bounding all objectives but one."),
            of("weightedSum", Use.FRONT, "divisions", "A front found by weighting the objectives."),
            of(
                            "linear",
                            Use.PHYSICS,
                            "sides segments",
                            "Linear flows, with a polygon for a rating and segments for a gas pipe.")
                    .needingNone(),
            of("exact", Use.PHYSICS, "sides", "Exact flows. In a follower, a rating is a polygon of this many sides.")
                    .needingNone());

    private static Signature of(String name, Use use, String parameters, String meaning) {
        List<String> names = parameters.isEmpty() ? List.of() : List.of(parameters.split(" "));
        return new Signature(name, use, names, names.size(), List.of(), meaning);
    }

    private Signature with(List<String> further) {
        return new Signature(name, use, parameters, required, further, meaning);
    }

    private Signature needingNone() {
        return new Signature(name, use, parameters, 0, options, meaning);
    }

    public static Optional<Signature> named(String name) {
        return ALL.stream().filter(signature -> signature.name.equals(name)).findFirst();
    }

    public static List<String> namesFor(Use... uses) {
        return ALL.stream()
                .filter(signature -> List.of(uses).contains(signature.use))
                .map(Signature::name)
                .toList();
    }

    /** In the order in which arguments without a name are taken. */
    List<String> allParameters() {
        return Stream.concat(parameters.stream(), options.stream()).toList();
    }

    public String shape() {
        return name + "(" + String.join(", ", parameters) + ")";
    }
}
