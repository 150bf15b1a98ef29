package org.hubsmith.runtime.tightening;

import ilog.concert.IloException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hubsmith.runtime.curve.Curve;
import org.hubsmith.runtime.curve.Interval;
import org.hubsmith.runtime.problem.Circle;
import org.hubsmith.runtime.problem.Label;
import org.hubsmith.runtime.problem.Law;
import org.hubsmith.runtime.problem.Point;
import org.hubsmith.runtime.problem.Ranges;
import org.hubsmith.runtime.problem.Row;
import org.hubsmith.runtime.problem.SolverProblem;
import org.hubsmith.runtime.tightening.StepProblem.End;

/**
 * Finds how far flows, voltages and temperatures can really go, since a law's hull is only as tight as its arguments'
 * bounds. It uses the model's rows alone, so the ranges hold for every objective.
 */
public final class BoundTightening {
    /** A relaxation that is this far, in MW, from a law has made use of its hull. */
    private static final double MISMATCH = 1e-5;

    private static final double NARROW_ENOUGH = 1e-3;
    private static final int MOST_ROUNDS = 12;

    /** Another round follows if the last one left some range with less than this share of its width. */
    private static final double SHRINKAGE = 0.75;

    private final SolverProblem problem;
    private final Ranges ranges;
    private final Map<StepKey, StepProblem> steps = new LinkedHashMap<>();
    private final Set<Law> treated = Collections.newSetFromMap(new IdentityHashMap<>());
    private long workLeft;

    private record StepKey(String scenario, int step) {
        static StepKey of(Label label) {
            return new StepKey(label.family().scenario(), label.step());
        }
    }

    /** {@code work} limits the sum of {@link StepProblem#work}. Unlike a time, that gives the same bound on every machine. */
    public BoundTightening(SolverProblem problem, long work) throws IloException {
        this.problem = problem;
        workLeft = work;
        ranges = new Ranges(problem.columns());
        for (Law law : problem.laws()) {
            steps.computeIfAbsent(StepKey.of(law.label()), key -> new StepProblem(ranges))
                    .add(law);
        }
        for (Row row : problem.rows()) {
            StepProblem step = steps.get(StepKey.of(row.label()));
            if (step != null) {
                step.add(problem.linear(row.range().getExpr()), new Interval(row.lower(), row.upper()));
            }
        }
        for (Circle circle : problem.circles()) {
            StepProblem step = steps.get(StepKey.of(circle.label()));
            if (step != null) {
                step.add(circle);
            }
        }
    }

    public Ranges ranges() {
        return ranges;
    }

    /** Treats each network in each step in which a relaxation breaks a law, once. Gives the laws of those. */
    public List<Law> narrowWhereBroken(Point relaxed) throws IloException {
        Map<StepProblem, List<Law>> open = new LinkedHashMap<>();
        for (StepProblem step : steps.values()) {
            Set<Curve.Physics> broken = step.laws().stream()
                    .filter(law -> !treated.contains(law) && law.mismatch(relaxed) > MISMATCH)
                    .map(law -> law.curve().physics())
                    .collect(Collectors.toSet());
            if (!broken.isEmpty()) {
                step.propagate();
                open.put(
                        step,
                        step.laws().stream()
                                .filter(law -> broken.contains(law.curve().physics()))
                                .toList());
            }
        }
        List<Law> laws = open.values().stream().flatMap(List::stream).toList();
        treated.addAll(laws);
        // On a radial grid, interval arithmetic finds all flows once no line can have an absurd loss.
        round(open, BoundTightening::largestLoss);
        for (int round = 0; round < MOST_ROUNDS && !open.isEmpty(); round++) {
            open.keySet().retainAll(round(open, BoundTightening::endsOfArguments));
        }
        return laws;
    }

    /** Gives the steps that have gained much; none if the work that is left does not suffice for all. */
    private List<StepProblem> round(Map<StepProblem, List<Law>> open, Function<Law, Stream<End>> endsOfLaw)
            throws IloException {
        Map<StepProblem, List<End>> ends = new LinkedHashMap<>();
        open.forEach((step, laws) -> ends.put(
                step,
                laws.stream()
                        .flatMap(endsOfLaw)
                        .distinct()
                        .filter(end -> ranges.of(end.column()).width() > NARROW_ENOUGH)
                        .toList()));
        ends.values().removeIf(List::isEmpty);
        List<StepProblem> gained = new ArrayList<>();
        if (ends.keySet().stream()
                        .mapToLong(step -> step.work() * ends.get(step).size())
                        .sum()
                > workLeft) {
            return gained;
        }
        for (StepProblem step : ends.keySet()) {
            if (problem.budget().isSpent()) {
                break;
            }
            problem.budget().report("narrowing the ranges of flows");
            double[] before = step.widths();
            workLeft -= step.work() * step.optimise(ends.get(step), problem.budget());
            step.propagate();
            if (step.hasShrunk(before, SHRINKAGE)) {
                gained.add(step);
            }
        }
        return gained;
    }

    private static Stream<End> largestLoss(Law law) {
        return law.curve().isConvex() && law.curve().physics() == Curve.Physics.ELECTRICITY
                ? law.value().columns().map(column -> new End(column, -1))
                : Stream.empty();
    }

    private static Stream<End> endsOfArguments(Law law) {
        return Arrays.stream(law.arguments()).flatMap(column -> Stream.of(new End(column, 1), new End(column, -1)));
    }
}
