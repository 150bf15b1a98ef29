package org.hubsmith.engine.evaluation;

import java.io.IOException;
import java.nio.file.Files;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hubsmith.engine.Failure;
import org.hubsmith.engine.Session;
import org.hubsmith.engine.solver.SolverBackend;
import org.hubsmith.engine.work.Code;
import org.hubsmith.engine.work.Workers;
import org.hubsmith.report.StudyResult;
import org.hubsmith.report.evaluation.Comparison;
import org.hubsmith.report.evaluation.Evaluation;
import org.hubsmith.report.evaluation.Plan;
import org.hubsmith.report.evaluation.PlanResult;
import org.hubsmith.report.table.Headline;
import org.hubsmith.runtime.outcome.RunControl;
import org.hubsmith.system.Diagnostic;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.Expression;
import org.hubsmith.system.ResultName;
import org.hubsmith.system.study.Study;

/** Fixes each study's plan and tries it in fresh futures, until it is cancelled. */
public final class Evaluator {
    private final Request request;
    private final Workers workers;
    private final Listener listener;
    private final Session session;
    private final Map<String, String> identity;
    private final Map<Map<String, String>, Code> compiled = new ConcurrentHashMap<>();
    private final RunControl cancellation = new RunControl(RunControl.Overrides.NONE, line -> {});
    private final String solverName;

    /** Hears how an evaluation goes. */
    public interface Listener extends Session.Listener {
        /** Once for each study that has a plan; {@code done} futures come from its checkpoint. */
        void trying(Study study, long futures, long done);
    }

    /** {@code planner} solves the studies themselves. */
    public Evaluator(Request request, SolverBackend planner, Workers workers, Listener listener) {
        this.request = request;
        this.workers = workers;
        this.listener = listener;
        session = new Session(planner, request.overrides(), listener);
        solverName = workers.solver();
        // The files may be edited while the first study is evaluated.
        identity = request.identity(solverName);
    }

    /** For any thread. What is done stays in the checkpoints. */
    public void cancel() {
        cancellation.stop();
        session.cancel();
    }

    /** Fails now if a study's plan or checkpoint would be refused later, perhaps after hours. */
    public void check(Study study) {
        refuseMeans(study);
        request.plans().ifPresent(file -> file.plansFor(study));
        if (Files.exists(Checkpoint.fileOf(request.folder(), study))) {
            try {
                open(study).close();
            } catch (IOException problem) {
                throw Failure.cannotWrite(request.folder(), problem);
            }
        }
    }

    public Evaluation evaluate(Study study) {
        refuseMeans(study);
        try (Checkpoint checkpoint = open(study)) {
            if (checkpoint.header().isEmpty()) {
                Optional<StudyResult> solved =
                        request.plans().isPresent() ? Optional.empty() : Optional.of(session.run(study));
                List<Plan> plans = solved.map(Plans::of)
                        .orElseGet(() -> request.plans().orElseThrow().plansFor(study));
                List<Diagnostic> explanations = solved.stream()
                        .flatMap(result ->
                                Stream.concat(result.explanations().stream(), result.audit().faults().stream()))
                        .toList();
                // A search that was stopped by hand has not found the study's plan.
                if (cancellation.isStopRequested()
                        || plans.stream().noneMatch(plan -> plan.status().hasSolution())) {
                    return evaluation(study, tallies(study, plans), explanations, cancellation.isStopRequested());
                }
                checkpoint.begin(identity, plans, names(study), explanations);
            }
            return goOn(study, checkpoint);
        } catch (IOException problem) {
            throw Failure.cannotWrite(request.folder(), problem);
        }
    }

    public Comparison compare(List<Evaluation> evaluations) {
        return Comparisons.of(evaluations, request::futuresOf);
    }

    /** A future is solved alone. Holding it to the mean would be too strict, and ignoring the mean too lenient. */
    private static void refuseMeans(Study study) {
        EnergySystem system = study.forecast();
        List<Diagnostic> faults = system.formulas()
                .flatMap(Expression::nodes)
                .filter(Expression.Mean.class::isInstance)
                .map(mean -> ((Expression.Mean) mean).position())
                .distinct()
                .map(position -> new Diagnostic(
                        Diagnostic.Severity.ERROR,
                        position,
                        0,
                        "mean(…) ties the scenarios together, but an evaluation solves each future alone; run study "
                                + study.name()
                                + ", and evaluate its result with --plan in a study that leaves this out",
                        "constraint"))
                .toList();
        if (!faults.isEmpty()) {
            throw Failure.inModel(faults);
        }
    }

    private Checkpoint open(Study study) throws IOException {
        return Checkpoint.open(Checkpoint.fileOf(request.folder(), study), identity, names(study), request.restart());
    }

    private Evaluation goOn(Study study, Checkpoint checkpoint) throws IOException {
        Checkpoint.Header header = checkpoint.header().orElseThrow();
        List<Tally> tallies = tallies(study, header.plans());
        checkpoint.replay(entry -> tallies.get(entry.plan()).add(entry));
        int[] planned = IntStream.range(0, tallies.size())
                .filter(index -> header.plans().get(index).status().hasSolution())
                .toArray();
        long total = (long) request.samples() * planned.length;
        TrialSpeed speed = new TrialSpeed(total, done(tallies), System::nanoTime);
        listener.trying(study, total, done(tallies));
        listener.progress(speed.line());
        RunControl control = new RunControl(RunControl.Overrides.NONE, listener::progress);
        Runnable stop = control::stop;
        cancellation.addStopListener(stop);
        Trials.Setting setting = new Trials.Setting(
                request.samples(),
                request.overrides().gap().orElse(Double.NaN),
                workers,
                sources -> compiled.computeIfAbsent(sources, workers::compile),
                checkpoint,
                speed,
                control);
        try {
            for (int index : planned) {
                Study point = study.points().get(index);
                TrialAuditor auditor = new TrialAuditor(
                        Batch.inOneFuture(point), index, header.plans().get(index), Plans.totals(point));
                new Trials(setting, auditor, request.futuresOf(point), tallies.get(index)).run();
            }
        } finally {
            cancellation.removeStopListener(stop);
        }
        if (done(tallies) == total) {
            checkpoint.finish();
        }
        List<Diagnostic> explanations =
                header.explanations().stream().map(Entry.Finding::toDiagnostic).toList();
        return evaluation(study, tallies, explanations, done(tallies) < total);
    }

    private Evaluation evaluation(Study study, List<Tally> tallies, List<Diagnostic> explanations, boolean cancelled) {
        List<PlanResult> results = tallies.stream().map(Tally::result).toList();
        Set<String> notes = new LinkedHashSet<>();
        request.plans()
                .map(file -> file.authorFor(study))
                .filter(author -> !author.equals(study.name()))
                .ifPresent(author -> notes.add("The plan is that of study " + author + "."));
        if (results.stream().anyMatch(result -> !result.trials().isEmpty())) {
            notes.addAll(PlanNotes.of(study, results));
            study.points()
                    .forEach(point -> notes.addAll(request.futuresOf(point).notes()));
            tallies.forEach(tally -> notes.addAll(tally.notesOnCuts()));
        }
        return new Evaluation(study, request.seed(), solverName, results, explanations, List.copyOf(notes), cancelled);
    }

    private List<Tally> tallies(Study study, List<Plan> plans) {
        return IntStream.range(0, plans.size())
                .mapToObj(index -> new Tally(
                        study.points().get(index),
                        study.name() + (study.sweep().isPresent() ? " at " + Headline.pointName(study, index) : ""),
                        plans.get(index),
                        request.samples()))
                .toList();
    }

    private static long done(List<Tally> tallies) {
        return tallies.stream().mapToLong(Tally::done).sum();
    }

    private static List<List<String>> names(Study study) {
        return study.points().stream()
                .map(point -> Plans.totals(point).stream().map(ResultName::name).toList())
                .toList();
    }
}
