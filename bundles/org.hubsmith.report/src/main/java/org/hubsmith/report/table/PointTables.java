package org.hubsmith.report.table;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hubsmith.report.Numbers;
import org.hubsmith.report.StudyResult;
import org.hubsmith.runtime.outcome.Answer;
import org.hubsmith.runtime.outcome.Outcome;
import org.hubsmith.system.ResultName;
import org.hubsmith.system.study.Goal;
import org.hubsmith.system.study.Sweep;

/** The tables of sweeps and fronts, and of studies side by side. */
public final class PointTables {
    private static final int MOST_CHOICES = 4;

    private PointTables() {}

    static List<Table> of(StudyResult result) {
        if (result.study().sweep().isPresent()) {
            Sweep sweep = result.study().sweep().get();
            Cases points = Cases.ofPoints(
                    result,
                    Numbers.heading(sweep.name(), sweep.unit()),
                    index -> Numbers.significant(sweep.points().get(index).value(), 9));
            return Stream.concat(Stream.of(sweep(result, sweep)), points.tables().stream())
                    .toList();
        }
        if (result.study().front().isPresent()) {
            Cases points = Cases.ofPoints(result, "point", index -> Integer.toString(index + 1));
            return Stream.concat(Stream.of(payoff(result), front(result)), points.tables().stream())
                    .toList();
        }
        return List.of();
    }

    /** The studies' totals, then their money and their networks. */
    public static List<Table> comparisons(List<StudyResult> results) {
        return Stream.concat(Stream.of(comparison(results)), Cases.ofStudies(results).tables().stream())
                .toList();
    }

    private static Table comparison(List<StudyResult> results) {
        Map<String, ResultName> totals = new TreeMap<>(Comparator.comparingInt(StudyTables.TOTALS::indexOf));
        for (StudyResult result : results) {
            StudyTables.tellingTotals(result, List.of(result.answer().values())).stream()
                    .filter(name -> StudyTables.TOTALS.contains(name.name()))
                    .forEach(name -> totals.put(name.name(), name));
        }
        boolean hasPoints =
                results.stream().anyMatch(result -> !result.outcome().points().isEmpty());
        return new Columns<>(results)
                .text("", result -> result.study().name())
                .text("status", result -> result.status().word())
                .text("audit", PointTables::audit)
                .text("objective", result -> Numbers.total(result.answer().objective()))
                .results(totals.values(), result -> result.answer().values())
                .table(
                        "Studies side by side",
                        hasPoints
                                ? "A front is shown by its compromise, and a sweep by its first point with a solution."
                                : "");
    }

    private static String audit(StudyResult result) {
        if (!result.hasValues()) {
            return "-";
        }
        return result.audit().isClean() ? "clean" : "NOT CLEAN";
    }

    private static Table sweep(StudyResult result, Sweep sweep) {
        List<Answer> answers =
                result.outcome().points().stream().map(Outcome.Point::answer).toList();
        return new Columns<>(indices(answers))
                .text(
                        Numbers.heading(sweep.name(), sweep.unit()),
                        index -> Numbers.significant(sweep.points().get(index).value(), 9))
                .text("status", index -> result.statusOf(answers.get(index)).word())
                .number("objective", index -> answers.get(index).objective())
                .number("bound", index -> answers.get(index).bound())
                .results(
                        StudyTables.tellingTotals(
                                result, answers.stream().map(Answer::values).toList()),
                        index -> answers.get(index).values())
                .results(
                        StudyTables.choiceNames(result.system()).stream()
                                .limit(MOST_CHOICES)
                                .toList(),
                        index -> answers.get(index).values())
                .table("Sweep", "");
    }

    private static Table payoff(StudyResult result) {
        List<double[]> payoff = result.outcome().payoff();
        Columns<Integer> columns = new Columns<>(indices(payoff))
                .text("", index -> result.study().goals().get(index).resultName() + " first");
        return withGoals(columns, result, payoff::get).table("Payoff table", "");
    }

    private static Table front(StudyResult result) {
        List<Outcome.Point> points = result.outcome().points();
        Columns<Integer> columns = new Columns<>(indices(points)).text("point", index -> Integer.toString(index + 1));
        return withGoals(columns, result, index -> points.get(index).goals())
                .text("membership", index -> Numbers.fixed(points.get(index).membership(), 3))
                .text(
                        "status",
                        index -> result.statusOf(points.get(index).answer()).word()
                                + (index == result.outcome().compromise() ? ", the compromise" : ""))
                .table("Front", "");
    }

    private static Columns<Integer> withGoals(
            Columns<Integer> columns, StudyResult result, IntFunction<double[]> values) {
        List<Goal> goals = result.study().goals();
        for (int goal : indices(goals)) {
            columns.number(
                    Numbers.heading(goals.get(goal).resultName(), result.unitOf(goals.get(goal))),
                    index -> values.apply(index)[goal]);
        }
        return columns;
    }

    private static List<Integer> indices(List<?> items) {
        return IntStream.range(0, items.size()).boxed().toList();
    }
}
