package org.hubsmith.runtime;

import ilog.concert.IloException;
import ilog.cplex.IloCplex;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.hubsmith.runtime.data.DataFile;
import org.hubsmith.runtime.modelling.Model;
import org.hubsmith.runtime.outcome.Answer;
import org.hubsmith.runtime.outcome.Outcome;
import org.hubsmith.runtime.outcome.RunControl;
import org.hubsmith.runtime.outcome.Values;
import org.hubsmith.runtime.problem.Budget;
import org.hubsmith.runtime.study.Evaluation;
import org.hubsmith.runtime.study.Future;
import org.hubsmith.runtime.study.Jobs;
import org.hubsmith.runtime.study.MovingScenario;
import org.hubsmith.runtime.study.Studies;
import org.hubsmith.runtime.study.Sweeps;
import org.hubsmith.runtime.study.Task;

/** Solves the studies in data files with a generated model. */
public final class Runner<D> {
    private static final double DEFAULT_GAP = 1e-4;

    private final Class<D> type;
    private final Model<D> model;

    public Runner(Class<D> type, Model<D> model) {
        this.type = type;
        this.model = model;
    }

    public Outcome run(Reader data, RunControl control) throws IloException {
        DataFile file = DataFile.read(data);
        List<Task> tasks = tasksOf(file);
        Function<Task, Budget> budgetOf = budgets(tasks.get(0), control);
        if (file.sweep()) {
            return Sweeps.solve(tasks, budgetOf, solverName());
        }
        return Studies.solve(tasks.get(0), budgetOf.apply(tasks.get(0)), solverName());
    }

    /** Does one of the jobs that a run on the same data handed to its {@link RunControl#remote}, and gives its reply. */
    public String serve(Reader data, String job, RunControl control) throws IloException {
        List<Task> tasks = tasksOf(DataFile.read(data));
        return Jobs.serve(job, tasks, budgets(tasks.get(0), control), solverName());
    }

    /**
     * Optimises each scenario of weight above 0 alone, with all that is decided in advance fixed at a plan's values.
     * An answer depends only on its scenario and the plan.
     *
     * @param plan the results of an earlier run
     * @throws IllegalArgumentException if the plan lacks something that is decided in advance, or breaks its range
     */
    public List<Answer> evaluate(Reader data, Values plan, RunControl control) throws IloException {
        Task task = tasksOf(DataFile.read(data)).get(0);
        return Evaluation.answers(task, plan, budgets(task, control).apply(task));
    }

    private List<Task> tasksOf(DataFile file) {
        List<Task> tasks = new ArrayList<>();
        for (DataFile.Point point : file.points()) {
            List<Future> futures = point.scenarios().stream()
                    .map(scenario -> new Future(
                            scenario.name(),
                            scenario.weight(),
                            scenario.sets() == null
                                    ? block -> model.build(
                                            block,
                                            block.timeline()
                                                    .sources()
                                                    .map(steps -> file.tablesFor(steps, scenario, type))
                                                    .orElseGet(() -> file.tables(scenario, type)))
                                    : new MovingScenario<>(model, type, file, scenario)))
                    .toList();
            tasks.add(Task.of(point.settings(), model, futures));
        }
        return tasks;
    }

    /** The points of a sweep share one clock. */
    private static Function<Task, Budget> budgets(Task first, RunControl control) {
        RunControl.Overrides overrides = control.overrides();
        double seconds = overrides
                .timeLimit()
                .orElse(Objects.requireNonNullElse(first.settings().timeLimit(), Double.POSITIVE_INFINITY));
        int threads = overrides.threads() > 0
                ? overrides.threads()
                : Runtime.getRuntime().availableProcessors();
        Budget budget = new Budget(control, DEFAULT_GAP, seconds, threads);
        return task -> budget.withGap(overrides
                .gap()
                .orElse(Objects.requireNonNullElse(task.settings().gap(), DEFAULT_GAP)));
    }

    public static String solverName() throws IloException {
        IloCplex cplex = new IloCplex();
        try {
            String version = cplex.getVersion();
            // IBM's jar gives the bare number.
            return Character.isDigit(version.charAt(0)) ? "CPLEX " + version : version;
        } finally {
            cplex.end();
        }
    }
}
