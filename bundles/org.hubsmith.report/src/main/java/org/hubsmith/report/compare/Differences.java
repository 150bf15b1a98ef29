package org.hubsmith.report.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hubsmith.report.Numbers;
import org.hubsmith.report.Scale;
import org.hubsmith.report.html.Grid;
import org.hubsmith.report.table.Table;

/**
 * The results in which a study differs from its counterpart in the first run.
 *
 * @param compared how many results either of them has
 */
public record Differences(StoredStudy first, StoredStudy other, List<Difference> list, int compared) {
    /** Two numbers are alike within this share of the larger, since solvers round. */
    private static final double ALIKE = 1e-6;

    private static final Pattern MONEY_PART = Pattern.compile("(point \\d+: )?(cost|profit)\\..+");

    /**
     * Two values; NaN where a study has none.
     *
     * @param step of a series, that in which they differ most, counted from 1; else 0
     * @param remark empty for a single value that both have
     */
    public record Difference(
            String name, String firstUnit, String otherUnit, double first, double other, int step, String remark) {
        public double change() {
            return firstUnit.equals(otherUnit) ? other - first : Double.NaN;
        }
    }

    /** A study's counterpart is the first run's study of the same name, or else that run's first study. */
    public static List<Differences> of(List<StoredRun> runs) {
        List<StoredStudy> firsts = runs.get(0).studies();
        return runs.stream()
                .skip(1)
                .flatMap(run -> run.studies().stream())
                .map(other -> of(
                        firsts.stream()
                                .filter(first -> first.study().equals(other.study()))
                                .findFirst()
                                .orElse(firsts.get(0)),
                        other))
                .toList();
    }

    private static Differences of(StoredStudy first, StoredStudy other) {
        Set<String> names = new LinkedHashSet<>(first.results().keySet());
        names.addAll(other.results().keySet());
        List<Difference> list = new ArrayList<>();
        for (String name : names) {
            StoredStudy.Stored before = first.results().get(name);
            StoredStudy.Stored after = other.results().get(name);
            if (before == null || after == null) {
                StoredStudy.Stored only = before == null ? after : before;
                // A later release may know further parts of the money, which change nothing while they are zero.
                if (!MONEY_PART.matcher(name).matches() || Scale.isUsed(only.values())) {
                    String remark = "only in "
                            + (before == null ? other : first).summary().name();
                    list.add(new Difference(name, only.unit(), only.unit(), single(before), single(after), 0, remark));
                }
            } else {
                between(name, before, after).ifPresent(list::add);
            }
        }
        return new Differences(first, other, list, names.size());
    }

    private static double single(StoredStudy.Stored stored) {
        return stored == null || stored.perStep() ? Double.NaN : stored.values()[0];
    }

    private static Optional<Difference> between(String name, StoredStudy.Stored first, StoredStudy.Stored other) {
        double[] before = first.values();
        double[] after = other.values();
        if (before.length != after.length || !first.unit().equals(other.unit())) {
            String remark = before.length == after.length
                    ? "in another unit"
                    : Numbers.count(before.length, "step") + " against " + after.length;
            return Optional.of(
                    new Difference(name, first.unit(), other.unit(), single(first), single(other), 0, remark));
        }
        List<Integer> differing = IntStream.range(0, before.length)
                .filter(step -> differ(before[step], after[step]))
                .boxed()
                .toList();
        return differing.stream()
                .max(Comparator.comparingDouble(step -> Math.abs(after[step] - before[step])))
                .map(step -> new Difference(
                        name,
                        first.unit(),
                        other.unit(),
                        before[step],
                        after[step],
                        first.perStep() ? step + 1 : 0,
                        first.perStep()
                                ? "in " + Numbers.count(differing.size(), "step") + ", most in step " + (step + 1)
                                : ""));
    }

    private static boolean differ(double first, double other) {
        return Double.isNaN(first) != Double.isNaN(other)
                || Math.abs(other - first) > Scale.NEGLIGIBLE + ALIKE * Math.max(Math.abs(first), Math.abs(other));
    }

    public String sentence() {
        Case before = first.summary();
        Case after = other.summary();
        String status = before.status().equals(after.status())
                ? ""
                : " Its status is " + after.status() + ", against " + before.status() + ".";
        return (list.isEmpty()
                        ? after.name() + " agrees with " + before.name() + " in all " + Scale.count(compared, "result")
                        : after.name() + " differs from " + before.name() + " in " + Scale.text(list.size(), "")
                                + " of " + Scale.count(compared, "result"))
                + "." + status;
    }

    public Table table(int mostRows) {
        return new Grid<>(list.subList(0, Math.min(mostRows, list.size())))
                .text("result", Difference::name)
                .text(first.summary().name(), one -> Scale.text(one.first(), one.firstUnit()))
                .text(other.summary().name(), one -> Scale.text(one.other(), one.otherUnit()))
                .text("change", one -> Scale.change(one.change(), one.firstUnit()))
                .text("", Difference::remark)
                .table(
                        other.summary().name() + " against " + first.summary().name(),
                        list.size() > mostRows ? "All " + list.size() + " are in differences.csv." : "");
    }
}
