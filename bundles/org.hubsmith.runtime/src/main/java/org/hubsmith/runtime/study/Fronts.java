package org.hubsmith.runtime.study;

import ilog.concert.IloException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hubsmith.runtime.outcome.Answer;
import org.hubsmith.runtime.outcome.Outcome;
import org.hubsmith.runtime.outcome.Status;
import org.hubsmith.runtime.problem.Budget;

/** Traces a Pareto front, and picks its fuzzy compromise. */
final class Fronts {
    private static final double SAME_MEMBERSHIP = 1e-7;

    private final Task task;
    private final Budget budget;
    private final List<Candidate> candidates = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final List<String> methods = new ArrayList<>();

    /** Solves aims; null stands for one that was not reached. */
    private interface Batch {
        List<Solution> solve(String what, List<FrontGrid.Aim> aims) throws IloException;
    }

    private record Candidate(Solution solution, double[] goals) {}

    /** A front, with goals in their own sense; it has no points if the answer has no solution. */
    record Traced(
            Answer answer, List<Outcome.Point> points, List<double[]> payoff, int compromise, List<String> methods) {}

    private Fronts(Task task, Budget budget) {
        this.task = task;
        this.budget = budget;
    }

    static Traced trace(Task task, Budget budget) throws IloException {
        if (budget.control().remote().isPresent()) {
            return new Fronts(task, budget).traceBy((what, aims) -> Jobs.front(aims, budget));
        }
        try (TradeOff tradeOff = TradeOff.open(task, budget)) {
            return new Fronts(task, budget).traceBy((what, aims) -> {
                List<Solution> solutions = new ArrayList<>();
                for (FrontGrid.Aim aim : aims) {
                    solutions.add(
                            budget.isSpent()
                                    ? null
                                    : tradeOff.minimise(
                                            what + " " + (solutions.size() + 1) + " of " + aims.size(), aim));
                }
                return solutions;
            });
        }
    }

    private Traced traceBy(Batch batch) throws IloException {
        int goals = task.goals().size();
        List<Status> rows = solve(
                batch,
                "payoff table, row",
                IntStream.range(0, goals)
                        .mapToObj(goal -> FrontGrid.lexicographic(goal, goals))
                        .toList());
        for (int goal = 0; goal < goals; goal++) {
            Status status = rows.get(goal);
            if (!status.hasSolution()) {
                return status == Status.STOPPED && goal > 0 ? firstRowAlone() : failed(status, goal);
            }
        }
        Payoff payoff = new Payoff(candidates.stream().map(Candidate::goals).toList(), budget.gap());
        List<FrontGrid.Aim> aims = FrontGrid.of(task.settings().front(), payoff);
        long unsolved = solve(batch, "point", aims).stream()
                .filter(Status.STOPPED::equals)
                .count();
        if (unsolved > 0) {
            notes.add(unsolved + " of the front's " + aims.size()
                    + " problems ended without a solution, so it may lack points.");
        }
        IntStream.range(0, goals)
                .filter(goal -> payoff.range(goal) <= payoff.noise(goal))
                .forEach(goal -> notes.add("The goal " + task.goals().get(goal)
                        + " is the same in every row of the payoff table, so the front leaves it out."));
        return choose(payoff);
    }

    private List<Status> solve(Batch batch, String what, List<FrontGrid.Aim> aims) throws IloException {
        List<Solution> solutions = batch.solve(what, aims);
        List<Status> statuses = new ArrayList<>();
        for (int i = 0; i < aims.size(); i++) {
            statuses.add(solutions.get(i) == null ? Status.STOPPED : keep(solutions.get(i), aims.get(i)));
        }
        return statuses;
    }

    private Status keep(Solution solution, FrontGrid.Aim aim) {
        methods.add(solution.method());
        if (solution.exists()) {
            double[] goals = IntStream.range(0, task.goals().size())
                    .mapToDouble(goal -> solution.minimised(goal))
                    .toArray();
            // The bound is on the first goal, among the solutions that are no worse in the others.
            double weight = aim.weightsInTurn().get(0)[0];
            candidates.add(new Candidate(
                    solution.judged(solution.status(), weight > 0 ? solution.distance() / weight : Double.NaN), goals));
        }
        return solution.status();
    }

    private Traced choose(Payoff payoff) {
        List<Candidate> front = new ArrayList<>();
        for (Candidate candidate : candidates) {
            if (front.stream().noneMatch(kept -> payoff.covers(kept.goals(), candidate.goals()))) {
                front.removeIf(kept -> payoff.covers(candidate.goals(), kept.goals()));
                front.add(candidate);
            }
        }
        front.sort((one, other) -> Arrays.compare(one.goals(), other.goals()));
        List<Outcome.Point> points = front.stream()
                .map(point -> new Outcome.Point(
                        Answers.of(point.solution(), task, budget),
                        inOwnSense(point.goals()),
                        payoff.memberships(point.goals()).min().orElse(1)))
                .toList();
        double best =
                points.stream().mapToDouble(Outcome.Point::membership).max().orElseThrow();
        int compromise = IntStream.range(0, points.size())
                .filter(i -> points.get(i).membership() >= best - SAME_MEMBERSHIP)
                .boxed()
                .max(Comparator.comparingDouble(
                        i -> payoff.memberships(front.get(i).goals()).sum()))
                .orElseThrow();
        Answer answer = points.get(compromise).answer().withNotes(notes);
        return new Traced(
                budget.wasCutShort() ? answer.unproved() : answer,
                points,
                payoff.table().stream().map(this::inOwnSense).toList(),
                compromise,
                methods);
    }

    private Traced firstRowAlone() {
        String note = "The payoff table could not be completed, so this is the best solution for " + task.firstGoal()
                + " and no compromise.";
        return new Traced(
                Answers.of(candidates.get(0).solution(), task, budget)
                        .withNotes(List.of(note))
                        .unproved(),
                List.of(),
                List.of(),
                -1,
                methods);
    }

    private Traced failed(Status status, int goal) throws IloException {
        return new Traced(
                Explanations.of(status, task, task.goals().get(goal), budget), List.of(), List.of(), -1, methods);
    }

    private double[] inOwnSense(double[] minimised) {
        return IntStream.range(0, minimised.length)
                .mapToDouble(goal -> candidates.get(0).solution().signs()[goal] * minimised[goal] + 0.0)
                .toArray();
    }
}
