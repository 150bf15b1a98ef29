package org.hubsmith.report.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.hubsmith.report.Notation;
import org.hubsmith.report.Numbers;
import org.hubsmith.report.table.Table;

/** The facts and tables that the summary and the report share. */
public final class EvaluationTables {
    private static final List<String> TOTALS = List.of("cost", "profit", "unserved", "loss", "emissions");
    private static final double DUST = 1e-7;

    private EvaluationTables() {}

    /** Statements by their label, in order. */
    public static Map<String, String> facts(Evaluation evaluation, PlanResult result, Notation notation) {
        Map<String, String> facts = new LinkedHashMap<>();
        if (result.trials().isEmpty()) {
            facts.put("Futures", result.plan().status().hasSolution() ? "none tried yet" : "none: there is no plan");
            return facts;
        }
        String asked = result.isComplete() ? "" : String.format(Locale.ROOT, " of the %,d asked for", result.samples());
        facts.put(
                "Futures",
                String.format(Locale.ROOT, "%,d%s, seed %d", result.trials().size(), asked, evaluation.seed()));
        facts.put(
                "Plan",
                result.failed() == 0
                        ? "kept in every future"
                        : "NOT KEPT in " + Numbers.count(result.failed(), "future") + ": " + percent(result.failure()));
        if (result.kept() > 0 && !result.study().isSimulation()) {
            String unit = result.unitOf(result.goal());
            String measure = (result.study().risk().isPresent() ? "risk-weighted " : "mean ") + result.goalText();
            String only = result.failed() == 0 ? "" : ", only where the plan is kept";
            facts.put("Objective", notation.amount(result.objective(), unit) + " (" + measure + only + ")");
            facts.put(
                    "In sample",
                    notation.amount(result.plan().objective(), unit) + "; " + distance(result, unit, notation));
        }
        facts.put(
                "Lost load",
                "probability " + percent(result.lostLoad())
                        + (result.failed() == 0 ? "" : ", counting the futures in which the plan is not kept"));
        facts.put("Audit", result.audit().verdict());
        facts.put("Solver", evaluation.solver());
        return facts;
    }

    /** The totals that are not zero throughout, with the goal first. */
    public static List<String> shownTotals(PlanResult result) {
        if (result.kept() == 0) {
            return List.of();
        }
        Stream<String> used = TOTALS.stream().filter(name -> {
            Spread spread = result.spreads().get(name);
            return Math.max(-spread.min(), spread.max()) > DUST;
        });
        return Stream.concat(Stream.of(result.goal()), used).distinct().toList();
    }

    public static Table totals(PlanResult result, Notation notation) {
        List<List<String>> rows = new ArrayList<>();
        for (String name : shownTotals(result)) {
            Spread spread = result.spreads().get(name);
            double[] numbers = {
                result.plan().expected(name),
                spread.mean().value(),
                spread.mean().high() - spread.mean().value(),
                spread.quantile(0.05),
                spread.quantile(0.5),
                spread.quantile(0.95),
                spread.cvar()
            };
            Notation.Column column = notation.estimates(result.unitOf(name), numbers);
            rows.add(Stream.concat(
                            Stream.of(Numbers.heading(name, column.unit())),
                            Arrays.stream(numbers).mapToObj(column.number()))
                    .toList());
        }
        return new Table(
                result.failed() == 0
                        ? "Totals"
                        : "Totals in the " + Numbers.count(result.kept(), "future") + " in which the plan is kept",
                List.of("", "in sample", "mean", "±", "5 %", "median", "95 %", "CVaR"),
                rows,
                "± is the mean's 95 % confidence interval, and CVaR the mean of the worst 5 %.");
    }

    /** A table for each goal, since only a like total can be compared. */
    public static List<Table> sideBySide(Comparison comparison, Notation notation) {
        return comparedTotals(comparison).stream()
                .map(total -> sideBySide(comparison, total, notation))
                .toList();
    }

    public static List<String> comparedTotals(Comparison comparison) {
        return PlanResult.comparedGoals(
                comparison.plans().stream().filter(plan -> plan.kept() > 0).toList());
    }

    private static Table sideBySide(Comparison comparison, String total, Notation notation) {
        double[] means = comparison.plans().stream()
                .map(plan -> plan.spreads().get(total))
                .filter(Objects::nonNull)
                .mapToDouble(spread -> spread.mean().value())
                .toArray();
        Notation.Column column = notation.estimates(comparison.plans().get(0).unitOf(total), means);
        List<List<String>> rows = new ArrayList<>();
        for (PlanResult plan : comparison.plans()) {
            Optional<Spread> spread = Optional.ofNullable(plan.spreads().get(total));
            Estimate difference = comparison.differences().stream()
                    .filter(one ->
                            one.plan().equals(plan.label()) && one.total().equals(total))
                    .map(Comparison.Difference::mean)
                    .findFirst()
                    .orElse(Estimate.UNKNOWN);
            rows.add(List.of(
                    plan.label(),
                    column.number().apply(plan.plan().expected(total)),
                    withMargin(spread.map(Spread::mean).orElse(Estimate.UNKNOWN), column),
                    withMargin(difference, column),
                    column.number().apply(spread.map(Spread::cvar).orElse(Double.NaN)),
                    Numbers.significant(100 * plan.lostLoad().value(), 3),
                    plan.trials().isEmpty()
                            ? "-"
                            : plan.failed() + " of " + plan.trials().size()));
        }
        String unlike = comparison.unlike().isEmpty()
                ? ""
                : " The plans do not all draw " + String.join(", ", comparison.unlike()) + " alike.";
        return new Table(
                "Plans side by side: " + Numbers.heading(total, column.unit()),
                List.of("plan", "in sample", "mean", "minus first plan", "CVaR", "lost load [%]", "not kept"),
                rows,
                "A difference is taken future by future, where both plans are kept." + unlike);
    }

    private static String distance(PlanResult result, String unit, Notation notation) {
        double distance = result.distance();
        double size = Math.abs(result.plan().objective());
        if (result.failed() > 0) {
            return "not comparable, as the futures in which the plan is not kept are missing";
        }
        if (!Double.isFinite(distance)) {
            return result.study().front().isPresent()
                    ? "a compromise between goals, so not comparable"
                    : "the distance is not known";
        }
        if (Math.abs(distance) <= DUST * Math.max(1, size)) {
            return "the futures give the same";
        }
        boolean worse = distance > 0 != result.study().goals().get(0).maximized();
        String share = size > DUST ? " (" + Numbers.significant(100 * Math.abs(distance) / size, 3) + " %)" : "";
        Estimate mean = result.spreads().get(result.goal()).mean();
        boolean byChance = result.study().risk().isEmpty() && !(Math.abs(distance) > mean.high() - mean.value());
        return "the futures are " + notation.amount(Math.abs(distance), unit) + share + (worse ? " worse" : " better")
                + (byChance ? ", which may be chance" : "");
    }

    private static String withMargin(Estimate estimate, Notation.Column column) {
        double margin = estimate.high() - estimate.value();
        return column.number().apply(estimate.value())
                + (Double.isFinite(margin) ? " ± " + column.number().apply(margin) : "");
    }

    private static String percent(Estimate estimate) {
        return Numbers.significant(100 * estimate.value(), 3) + " % (between "
                + Numbers.significant(100 * estimate.low(), 3) + " and "
                + Numbers.significant(100 * estimate.high(), 3) + " %)";
    }
}
