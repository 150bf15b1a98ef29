package org.hubsmith.engine.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hubsmith.report.AuditSummary;
import org.hubsmith.report.Numbers;
import org.hubsmith.report.evaluation.Plan;
import org.hubsmith.report.evaluation.PlanResult;
import org.hubsmith.report.evaluation.Spread;
import org.hubsmith.report.evaluation.Trial;
import org.hubsmith.scenarios.FreshFutures;
import org.hubsmith.system.Diagnostic;
import org.hubsmith.system.ResultName;
import org.hubsmith.system.study.Goal;
import org.hubsmith.system.study.Study;

/** What is known of one plan so far. Its result does not depend on the order in which futures come in. */
final class Tally {
    private static final int MOST_CAUSES = 8;
    private static final double SHED_MWH = 1e-6;
    private static final Comparator<Entry.Residual> BY_SIZE =
            Comparator.comparingDouble(Entry.Residual::amount).thenComparing(Entry.Residual::toString);

    private final Study study;
    private final String label;
    private final Plan plan;
    private final List<ResultName> names;
    private final Trial[] trials;
    private final Map<String, Integer> cuts = new TreeMap<>();
    private final Map<String, Entry.Residual> approximationErrors = new TreeMap<>();
    private Entry.Residual mismatch;
    private int done;

    Tally(Study study, String label, Plan plan, int samples) {
        this.study = study;
        this.label = label;
        this.plan = plan;
        names = Plans.totals(study);
        trials = new Trial[samples];
    }

    /** Leaves out a future that is known already, or is beyond those asked for. */
    synchronized void add(Entry entry) {
        if (entry.index() >= trials.length || has(entry.index())) {
            return;
        }
        trials[entry.index()] = entry.toTrial();
        done++;
        entry.cut().forEach(attribute -> cuts.merge(attribute, 1, Integer::sum));
        entry.approximationErrors()
                .forEach(error -> approximationErrors.merge(error.what() + error.unit(), error, Tally::larger));
        if (entry.mismatch() != null) {
            mismatch = mismatch == null ? entry.mismatch() : larger(mismatch, entry.mismatch());
        }
    }

    synchronized boolean has(int index) {
        return trials[index] != null;
    }

    synchronized int done() {
        return done;
    }

    synchronized List<String> notesOnCuts() {
        return FreshFutures.notesOnCuts(cuts, done);
    }

    /** Futures after a gap are left out: the quick ones end first, and would bias the statistics. */
    synchronized PlanResult result() {
        List<Trial> tried = Arrays.stream(trials).takeWhile(Objects::nonNull).toList();
        List<Trial> kept = tried.stream().filter(Trial::kept).toList();
        Map<String, Spread> spreads = new LinkedHashMap<>();
        for (ResultName name : kept.isEmpty() ? List.<ResultName>of() : names) {
            boolean isProfit = name.element().isEmpty()
                    ? name.name().startsWith("profit") || name.name().equals("leaderProfit")
                    : name.name().endsWith(".profit");
            boolean maximized = study.goals().stream()
                    .anyMatch(goal -> goal.maximized() && goal.resultName().equals(name.name()));
            spreads.put(name.name(), Statistics.spread(column(kept, name.name()), isProfit || maximized));
        }
        long failed = tried.size() - kept.size();
        long shedding = Arrays.stream(column(kept, "unserved"))
                .filter(energy -> energy > SHED_MWH * study.forecast().horizon().repeats())
                .count();
        List<Diagnostic> diagnostics = Stream.concat(causes(tried, trial -> !trial.kept()), causes(tried, Trial::kept))
                .toList();
        return new PlanResult(
                study,
                label,
                plan,
                trials.length,
                names,
                tried,
                spreads,
                objective(kept),
                Statistics.probability(failed, tried.size()),
                Statistics.probability(failed + shedding, tried.size()),
                new AuditSummary(
                        (int) tried.stream()
                                .filter(trial -> trial.kept() || trial.verdict() == Trial.Verdict.REJECTED)
                                .count(),
                        Optional.ofNullable(mismatch).map(Entry.Residual::toMismatch),
                        approximationErrors.values().stream()
                                .map(Entry.Residual::toMismatch)
                                .toList(),
                        diagnostics.stream()
                                .filter(one -> one.code().equals("audit-failed"))
                                .toList(),
                        diagnostics.stream()
                                .filter(one -> one.code().equals("limit-broken"))
                                .toList()),
                diagnostics);
    }

    private double objective(List<Trial> kept) {
        if (kept.isEmpty() || study.isSimulation()) {
            return Double.NaN;
        }
        Goal goal = study.goals().get(0);
        double[] values = column(kept, goal.resultName());
        double mean = Statistics.mean(values).value();
        return study.risk()
                .map(risk -> mean + risk.weight() * (Statistics.cvar(values, risk.alpha(), goal.maximized()) - mean))
                .orElse(mean);
    }

    private double[] column(List<Trial> kept, String name) {
        int column = names.stream().map(ResultName::name).toList().indexOf(name);
        return kept.stream().mapToDouble(trial -> trial.totals()[column]).toArray();
    }

    /** One diagnostic for each limit that is some futures' main finding: our own faults, then the commonest. */
    private Stream<Diagnostic> causes(List<Trial> tried, Predicate<Trial> wanted) {
        Map<List<Object>, List<Trial>> byLimit = new LinkedHashMap<>();
        for (Trial trial : tried) {
            trial.finding().filter(finding -> wanted.test(trial)).ifPresent(finding -> byLimit.computeIfAbsent(
                            List.of(finding.code(), finding.position()), key -> new ArrayList<>())
                    .add(trial));
        }
        List<List<Trial>> groups = new ArrayList<>(byLimit.values());
        groups.sort(
                Comparator.<List<Trial>, Boolean>comparing(group -> group.get(0).verdict() != Trial.Verdict.REJECTED)
                        .thenComparing(group -> -group.size()));
        Stream<Diagnostic> shown = groups.stream().limit(MOST_CAUSES).map(group -> cause(group, tried.size()));
        long others = groups.stream().skip(MOST_CAUSES).mapToLong(List::size).sum();
        if (others == 0) {
            return shown;
        }
        Diagnostic rest = new Diagnostic(
                Diagnostic.Severity.NOTE,
                study.origin().position(),
                0,
                "rarer causes, in " + Numbers.count(others, "future") + " of " + label + ", are in futures.csv",
                codeOf(groups.get(MOST_CAUSES).get(0)));
        return Stream.concat(shown, Stream.of(rest));
    }

    private Diagnostic cause(List<Trial> group, int tried) {
        Trial example = group.get(0);
        Diagnostic finding = example.finding().orElseThrow();
        String what =
                switch (example.verdict()) {
                    case OPTIMAL, FEASIBLE -> "breaks a limit in the true flow";
                    case INFEASIBLE -> "cannot be kept";
                    case UNBOUNDED -> "leaves the study unbounded";
                    case UNSOLVED -> "leads to no solution that could be found";
                    case REJECTED -> "gives an answer that fails its audit";
                };
        return new Diagnostic(
                example.verdict() == Trial.Verdict.REJECTED ? Diagnostic.Severity.ERROR : Diagnostic.Severity.WARNING,
                finding.position(),
                0,
                String.format(
                        Locale.ROOT,
                        "the plan of %s %s in %,d of %s; in %s: %s",
                        label,
                        what,
                        group.size(),
                        Numbers.count(tried, "future"),
                        example.name(),
                        finding.message()),
                codeOf(example));
    }

    private static String codeOf(Trial trial) {
        if (trial.verdict() == Trial.Verdict.REJECTED) {
            return "audit-failed";
        }
        return trial.kept() ? "limit-broken" : "plan-not-kept";
    }

    private static Entry.Residual larger(Entry.Residual one, Entry.Residual other) {
        return BY_SIZE.compare(one, other) >= 0 ? one : other;
    }
}
