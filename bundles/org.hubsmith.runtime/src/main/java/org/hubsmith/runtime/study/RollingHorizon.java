package org.hubsmith.runtime.study;

import ilog.concert.IloException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hubsmith.runtime.data.LongHorizon;
import org.hubsmith.runtime.horizon.Past;
import org.hubsmith.runtime.horizon.Window;
import org.hubsmith.runtime.outcome.Answer;
import org.hubsmith.runtime.outcome.HorizonRun;
import org.hubsmith.runtime.outcome.Shortfall;
import org.hubsmith.runtime.outcome.Status;
import org.hubsmith.runtime.problem.Budget;

/** Solves one window after another, and joins the kept steps. Each scenario goes on from its own state. */
final class RollingHorizon {
    private static final int MOST_INHERITED_SHOWN = 12;

    private final Task task;
    private final Budget budget;
    private final LongHorizon horizon;
    private final LongHorizon.Rolling rolling;
    private final List<Map<String, double[]>> plannedLevels;
    private final List<JoinedSeries> series = new ArrayList<>();
    private final Past[] pasts;
    private final Past[] nextPasts;
    private Solution last;

    private RollingHorizon(
            Task task, Budget budget, LongHorizon.Rolling rolling, List<Map<String, double[]>> plannedLevels) {
        this.task = task;
        this.budget = budget;
        this.horizon = task.settings().horizon();
        this.rolling = rolling;
        this.plannedLevels = plannedLevels;
        task.futures().forEach(future -> series.add(new JoinedSeries()));
        pasts = Collections.nCopies(series.size(), Past.NONE).toArray(Past[]::new);
        nextPasts = pasts.clone();
    }

    /** In the study's own windows. */
    static Answer solve(Task task, Budget budget) throws IloException {
        return new RollingHorizon(task, budget, task.settings().horizon().rolling(), List.of()).roll();
    }

    /**
     * In windows of whole periods. Where it can, each ends with the levels that a plan gives the stores there, so that
     * a seasonal store is not emptied.
     *
     * @param plannedLevels for each scenario and store, the level before each period
     */
    static Answer follow(
            Task task, Budget budget, LongHorizon.Rolling rolling, List<Map<String, double[]>> plannedLevels)
            throws IloException {
        return new RollingHorizon(task, budget, rolling, plannedLevels).roll();
    }

    private Answer roll() throws IloException {
        for (int start = 0; start < horizon.steps(); ) {
            int end = (int) Math.min(horizon.steps(), (long) start + rolling.length());
            // A window that sees the true end leaves nothing for later ones to improve.
            boolean whole = end == horizon.steps() && !rolling.forecasts();
            Window.Span span =
                    new Window.Span(horizon, start, whole ? end : Math.min(end, start + rolling.keep()), end);
            Budget own = budget.during(horizon.describe(start, end));
            own.report("solving");
            Solution solution = own.isSpent() ? Solution.failed(Status.STOPPED) : solve(span, own);
            if (!solution.exists()) {
                return failure(span, solution.failure());
            }
            for (int i = 0; i < series.size(); i++) {
                series.get(i)
                        .add(span, solution.parts().get(i).scenario().values().series());
                pasts[i] = nextPasts[i];
            }
            last = solution;
            start = span.keptEnd();
        }
        return joined(horizon.steps());
    }

    private Solution solve(Window.Span span, Budget own) throws IloException {
        if (!plannedLevels.isEmpty() && span.end() < horizon.steps()) {
            Solution guided = Extensive.solveUnexplained(in(span, true), own);
            if (guided.exists()) {
                return guided;
            }
        }
        return LongHorizons.operate(in(span, false), own);
    }

    private Task in(Window.Span span, boolean endsAsPlanned) {
        return LongHorizons.along(
                task,
                (i, problem) -> new Window(
                        problem, span, pasts[i], targets(i, span, endsAsPlanned), past -> nextPasts[i] = past));
    }

    private Map<String, Window.LevelTarget> targets(int scenario, Window.Span span, boolean endsAsPlanned) {
        Map<String, Window.LevelTarget> targets = new HashMap<>();
        if (!plannedLevels.isEmpty()) {
            int period = span.end() / horizon.periods().length();
            plannedLevels
                    .get(scenario)
                    .forEach((store, levels) -> targets.put(
                            store, new Window.LevelTarget(levels[0], endsAsPlanned ? levels[period] : Double.NaN)));
        }
        return targets;
    }

    private Answer joined(int end) {
        List<Solution.Part> parts = IntStream.range(0, series.size())
                .mapToObj(i -> series.get(i).completing(last.parts().get(i), end))
                .toList();
        return LongHorizons.withoutBound(last.withParts(parts), task, budget);
    }

    private Answer failure(Window.Span span, Answer why) throws IloException {
        String window = horizon.describe(span.start(), span.end());
        List<String> notes = new ArrayList<>(why.notes());
        if (why.status() == Status.INFEASIBLE && span.start() > 0) {
            notes.addAll(inherited(span, why.shortfalls()));
        }
        if (rolling.forecasts() && why.shortfalls().stream().anyMatch(missed -> missed.step() > span.keptEnd())) {
            notes.add("After step " + span.keptEnd() + " this window has the expected values of forecast(…).");
        }
        if (span.start() > 0) {
            notes.add("The windows before it solved " + horizon.describe(0, span.start()) + ".");
        }
        Map<String, double[]> solved =
                span.start() == 0 ? Map.of() : joined(span.start()).values().series();
        return Answer.without(why.status(), why.shortfalls(), why.growth(), notes)
                .with(new HorizonRun(Double.NaN, new int[0], window, solved));
    }

    private List<String> inherited(Window.Span span, List<Shortfall> shortfalls) throws IloException {
        List<String> names = task.futures().stream().map(Future::name).toList();
        int scenario = shortfalls.isEmpty()
                ? 0
                : Math.max(0, names.indexOf(shortfalls.get(0).scenario()));
        List<String> state =
                Assembly.use(Separately.alone(in(span, false), scenario), budget, assembly -> series.get(scenario)
                        .describe(((Window) assembly.blocks().get(0).timeline()).inherited(), span.start() - 1));
        if (state.isEmpty()) {
            return List.of();
        }
        return List.of(
                "The window began with "
                        + String.join(", ", state.subList(0, Math.min(state.size(), MOST_INHERITED_SHOWN)))
                        + (state.size() > MOST_INHERITED_SHOWN ? " and more" : "")
                        + (names.size() > 1 ? " in scenario " + names.get(scenario) : "")
                        + " (levels in MWh, powers in MW). Earlier windows did not see this far, so longer ones may avoid that.");
    }
}
