package org.hubsmith.engine;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.hubsmith.engine.explain.Auditor;
import org.hubsmith.engine.explain.Explanations;
import org.hubsmith.engine.explain.WorstCases;
import org.hubsmith.engine.solver.SolverBackend;
import org.hubsmith.report.AuditSummary;
import org.hubsmith.report.StudyResult;
import org.hubsmith.report.table.Headline;
import org.hubsmith.runtime.outcome.Answer;
import org.hubsmith.runtime.outcome.Outcome;
import org.hubsmith.runtime.outcome.RunControl;
import org.hubsmith.runtime.outcome.Status;
import org.hubsmith.system.Diagnostic;
import org.hubsmith.system.study.ScenarioSet;
import org.hubsmith.system.study.Study;

/** Solves, audits and explains studies with one solver and one set of settings, until it is cancelled. */
public final class Session {
    private final SolverBackend solver;
    private final RunControl.Overrides overrides;
    private final Listener listener;
    private final List<RunControl> running = new CopyOnWriteArrayList<>();
    private volatile boolean cancelled;

    /** Hears how a run goes. */
    public interface Listener {
        /** Once for each study, before its problem is built. */
        void sized(Study study, String size);

        /** Often, and from any thread. */
        void progress(String line);
    }

    public Session(SolverBackend solver, RunControl.Overrides overrides, Listener listener) {
        this.solver = solver;
        this.overrides = overrides;
        this.listener = listener;
    }

    /** Ends the current run soon, with its best solution so far, and starts no other. For any thread. */
    public void cancel() {
        cancelled = true;
        running.forEach(RunControl::stop);
    }

    public StudyResult run(Study study) {
        if (cancelled) {
            return unsolved(study, List.of());
        }
        try {
            Program program = Program.of(study);
            listener.sized(study, program.size());
            Outcome outcome = solve(program);
            boolean cutShort = cancelled && outcome.interrupted();
            List<ScenarioSet> solved = WorstCases.scenarios(study, program.scenarios(), outcome);
            return new StudyResult(
                    study,
                    solved,
                    outcome,
                    Auditor.audit(study, solved, outcome),
                    Explanations.of(study, outcome),
                    notes(program, outcome),
                    cutShort);
        } catch (OutOfMemoryError exhausted) {
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            long twiceInGigabytes = 2 * megabytes / 1024 + 1;
            throw Failure.inModel(
                    study.origin().position(),
                    "study " + study.name() + " does not fit into Java's " + megabytes
                            + " MB; use fewer steps or scenarios, or allow more with HUBSMITH_JAVA_OPTS=-Xmx"
                            + twiceInGigabytes + "g",
                    "too-large");
        }
    }

    /** The result of a study that did not get as far as an answer. */
    public StudyResult unsolved(Study study, List<Diagnostic> reasons) {
        Answer none = Answer.without(Status.STOPPED, List.of(), List.of(), List.of());
        Outcome outcome = new Outcome("none", "", none, List.of(), List.of(), -1, cancelled);
        return new StudyResult(study, List.of(), outcome, AuditSummary.NONE, reasons, List.of(), cancelled);
    }

    private Outcome solve(Program program) {
        RunControl control = new RunControl(overrides, listener::progress);
        running.add(control);
        try {
            if (cancelled) {
                control.stop();
            }
            return solver.solve(program.sources(), program.data(), control);
        } finally {
            running.remove(control);
        }
    }

    private static List<String> notes(Program program, Outcome outcome) {
        Set<String> notes = new LinkedHashSet<>(outcome.answer().notes());
        Study study = program.study();
        for (int index = 0; index < outcome.points().size(); index++) {
            String where = Headline.pointName(study, index);
            outcome.points().get(index).answer().notes().stream()
                    .filter(note -> !outcome.answer().notes().contains(note))
                    .forEach(note -> notes.add("At " + where + ": " + note));
        }
        program.scenarios().forEach(set -> notes.addAll(set.notes()));
        List<String> pessimistic = study.points().stream()
                .flatMap(point -> point.pessimisticAttributes().stream())
                .distinct()
                .toList();
        if (!pessimistic.isEmpty()) {
            notes.add("This is the pessimistic case, not a guarantee for the whole box: the adverse end was taken for "
                    + String.join(", ", pessimistic) + ".");
        }
        return List.copyOf(notes);
    }
}
