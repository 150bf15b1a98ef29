package org.hubsmith.report.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.hubsmith.report.AuditSummary;
import org.hubsmith.report.Numbers;
import org.hubsmith.report.StudyResult;
import org.hubsmith.report.compare.Case;
import org.hubsmith.runtime.outcome.ScenarioValues;
import org.hubsmith.runtime.outcome.Values;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.ResultCatalogue;
import org.hubsmith.system.ResultName;
import org.hubsmith.system.study.Goal;

/** The tables that describe one study's answer, apart from its schedule. */
public final class StudyTables {
    /** The totals that any study has, in the order of presentation. */
    public static final List<String> TOTALS =
            List.of("cost", "profit", "leaderProfit", "investment", "loss", "unserved", "emissions");

    private static final int MOST_SCENARIOS = 12;
    private static final int MOST_CHOICES = 12;

    private StudyTables() {}

    public static List<Table> of(StudyResult result) {
        List<Table> tables = new ArrayList<>(PointTables.of(result));
        if (result.hasValues()) {
            Breakdown.totalsOf(result.study()).forEach(total -> tables.add(Breakdown.of(result, total)));
            tables.addAll(List.of(
                    totals(result),
                    choices(result),
                    scenarios(result),
                    NetworkTables.of(result),
                    audit(result.audit())));
        }
        return tables.stream().filter(table -> !table.rows().isEmpty()).toList();
    }

    /** The totals that say something: the goals, and those that are not zero. Only hubs make a profit. */
    public static List<ResultName> tellingTotals(StudyResult result, List<Values> solutions) {
        Set<String> goals =
                result.study().goals().stream().map(Goal::resultName).collect(Collectors.toSet());
        return ResultCatalogue.of(result.system()).stream()
                .filter(name ->
                        name.element().isEmpty() && (TOTALS.contains(name.name()) || goals.contains(name.name())))
                .filter(name -> !name.name().equals("leaderProfit")
                        || result.study().follower().isPresent())
                .filter(name -> goals.contains(name.name())
                        || solutions.stream()
                                .anyMatch(values -> Math.abs(values.scalars().getOrDefault(name.name(), 0.0)) > 1e-8))
                .toList();
    }

    private static Table totals(StudyResult result) {
        Values values = result.answer().values();
        List<ResultName> names = new ArrayList<>(tellingTotals(result, List.of(values)));
        if (result.system().hubs().size() > 1) {
            result.namesIn(values).stream()
                    .filter(name -> name.hub().isPresent()
                            && name.name().equals(name.hub().get() + ".profit"))
                    .forEach(names::add);
        }
        result.namesIn(values).stream()
                .filter(name -> !name.perStep() && name.name().equals(name.hub().orElse("") + ".bill"))
                .forEach(names::add);
        boolean spread = result.study().scenarios().isPresent();
        List<List<String>> rows = new ArrayList<>();
        String caption = "";
        for (ResultName name : names) {
            String value = Numbers.total(result.value(name.name()));
            Double deviation = result.answer().deviation().scalars().get(name.name());
            if (deviation != null && deviation.isNaN()) {
                caption = "Where no deviation is shown, the point estimates give a negative variance.";
            }
            rows.add(
                    spread
                            ? List.of(
                                    name.name(), value, deviation == null ? "-" : Numbers.total(deviation), name.unit())
                            : List.of(name.name(), value, name.unit()));
        }
        return new Table("Totals", spread ? List.of("", "mean", "deviation", "") : List.of("", "", ""), rows, caption);
    }

    /** The names of a system's sizes, sites, decisions and variables that hold for the whole horizon. */
    public static List<ResultName> choiceNames(EnergySystem system) {
        Set<String> names = new HashSet<>();
        Case.sizesOf(system).forEach(size -> names.add(size.name()));
        system.decisions().forEach(decision -> names.add(decision.name()));
        system.own().variables().forEach(variable -> names.add(variable.name()));
        return ResultCatalogue.of(system).stream()
                .filter(name -> !name.perStep() && names.contains(name.name()))
                .toList();
    }

    public static String choicesTitle(EnergySystem system) {
        if (system.own().variables().stream().anyMatch(variable -> !variable.perStep())) {
            return "Chosen values";
        }
        return system.decisions().isEmpty() ? "Sizes" : "Sizes and decisions";
    }

    private static Table choices(StudyResult result) {
        List<ResultName> all = choiceNames(result.system());
        List<List<String>> rows = all.stream()
                .filter(name -> all.size() <= MOST_CHOICES
                        || !Numbers.total(result.value(name.name())).equals("0"))
                .map(name -> List.of(name.name(), Numbers.total(result.value(name.name())), name.unit()))
                .toList();
        return new Table(
                choicesTitle(result.system()),
                List.of("", "", ""),
                rows,
                rows.size() < all.size() ? "The other " + (all.size() - rows.size()) + " are 0." : "");
    }

    /** Of many scenarios, those that weigh most. */
    private static Table scenarios(StudyResult result) {
        List<ScenarioValues> all =
                result.study().scenarios().isPresent() ? result.answer().scenarios() : List.of();
        List<ResultName> totals =
                tellingTotals(result, all.stream().map(ScenarioValues::values).toList());
        boolean many = all.size() > MOST_SCENARIOS;
        List<ScenarioValues> shown = many
                ? new Ranking(result)
                        .ranked().stream()
                                .limit(MOST_SCENARIOS)
                                .map(one -> new ScenarioValues(one.name(), one.weight(), one.values()))
                                .toList()
                : all;
        return new Columns<>(shown)
                .text("", ScenarioValues::name)
                .text("weight", scenario -> Numbers.significant(scenario.weight(), 4))
                .results(totals, ScenarioValues::values)
                .table("Scenarios", many ? "These weigh most. All " + all.size() + " are in scenarios.csv." : "");
    }

    private static Table audit(AuditSummary audit) {
        List<List<String>> rows = audit.approximationErrors().stream()
                .filter(mismatch -> mismatch.amount() > 1e-9)
                .map(mismatch -> List.of(
                        mismatch.what(), Numbers.significant(mismatch.amount(), 3), mismatch.unit(), mismatch.place()))
                .toList();
        return new Table("Largest errors of the linear physics", List.of("", "", "", ""), rows, "");
    }
}
