package org.hubsmith.runtime.tightening;

import ilog.concert.IloException;
import ilog.concert.IloRange;
import java.util.ArrayList;
import java.util.HashSet;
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
import org.hubsmith.runtime.problem.Column;
import org.hubsmith.runtime.problem.Label;
import org.hubsmith.runtime.problem.Law;
import org.hubsmith.runtime.problem.Linear;
import org.hubsmith.runtime.problem.Point;
import org.hubsmith.runtime.problem.Ranges;
import org.hubsmith.runtime.problem.Row;
import org.hubsmith.runtime.problem.SolverProblem;
import org.hubsmith.runtime.tightening.Subproblem.End;

/**
 * Finds how far flows, voltages and temperatures can really go, since a law's hull is only as tight as its arguments'
 * bounds. Each step is taken alone, with the model's own rows, so the ranges hold for every objective.
 */
public final class BoundTightening {
    /** A relaxation that is this far, in MW, from a law has made use of its hull. */
    private static final double MISMATCH = 1e-5;

    private static final int MOST_ROUNDS = 12;

    /** Another round follows if the last one left some range with less than this share of its width. */
    private static final double SHRINKAGE = 0.8;

    private final SolverProblem problem;
    private final Ranges own;
    private final Ranges ranges;
    private final Map<StepKey, Subproblem> steps = new LinkedHashMap<>();
    private final Set<Law> treated = new HashSet<>();
    private final List<IloRange> imposed = new ArrayList<>();
    private long workLeft;

    private record StepKey(String scenario, int step) {
        static StepKey of(Label label) {
            return new StepKey(label.family().scenario(), label.step());
        }
    }

    /** Some laws of a step, whose arguments are being narrowed. */
    private record Target(Subproblem step, List<Law> laws) {}

    /** {@code work} limits the sum of {@link Subproblem#work}. Unlike a time, that gives one bound on every machine. */
    public BoundTightening(SolverProblem problem, long work) throws IloException {
        this.problem = problem;
        workLeft = work;
        own = new Ranges(problem.columns());
        ranges = new Ranges(problem.columns());
        for (Law law : problem.laws()) {
            steps.computeIfAbsent(StepKey.of(law.label()), key -> new Subproblem())
                    .laws()
                    .add(law);
        }
        for (Row row : problem.rows()) {
            Subproblem step = steps.get(StepKey.of(row.label()));
            if (step != null) {
                step.add(problem.linear(row.range().getExpr()), new Interval(row.lower(), row.upper()));
            }
        }
        for (Circle circle : problem.circles()) {
            Subproblem step = steps.get(StepKey.of(circle.label()));
            if (step != null) {
                step.circles().add(circle);
            }
        }
    }

    /** Treats each carrier in each step in which a relaxation breaks a law, once. Tells whether any was new. */
    public boolean narrowWhereBroken(Point relaxed) throws IloException {
        List<Target> open = new ArrayList<>();
        for (Subproblem step : steps.values()) {
            Set<Curve.Physics> broken = step.laws().stream()
                    .filter(law -> !treated.contains(law) && law.mismatch(relaxed) > MISMATCH)
                    .map(law -> law.curve().physics())
                    .collect(Collectors.toSet());
            if (!broken.isEmpty() && !problem.budget().isSpent()) {
                step.propagate(ranges);
                open.add(new Target(
                        step,
                        step.laws().stream()
                                .filter(law -> broken.contains(law.curve().physics()))
                                .toList()));
            }
        }
        open.forEach(target -> treated.addAll(target.laws()));
        // On a radial grid, interval arithmetic finds all flows once no line can have an absurd loss.
        round(open, this::absurdLoss);
        List<Target> gaining = open;
        for (int round = 0; round < MOST_ROUNDS && !gaining.isEmpty(); round++) {
            gaining = round(gaining, End::ofArguments);
        }
        return !open.isEmpty();
    }

    /** A loss that nothing but the formulation's own generous bound has limited so far. */
    private Stream<End> absurdLoss(Law law) {
        return law.curve().isConvex() && law.curve().physics() == Curve.Physics.ELECTRICITY
                ? law.value()
                        .columns()
                        .filter(column -> ranges.of(column).upper() > 0.01 * column.upper())
                        .map(column -> new End(column, -1))
                : Stream.empty();
    }

    /** Gives the targets that have gained much; none if the work that is left does not suffice for all. */
    private List<Target> round(List<Target> targets, Function<Law, Stream<End>> endsOfLaw) throws IloException {
        List<List<End>> ends = new ArrayList<>();
        long work = 0;
        for (Target target : targets) {
            ends.add(target.laws().stream()
                    .flatMap(endsOfLaw)
                    .distinct()
                    .filter(end -> ranges.of(end.column()).width() > 10 * Subproblem.NARROW)
                    .toList());
            work += target.step().work() * ends.get(ends.size() - 1).size();
        }
        List<Target> gained = new ArrayList<>();
        boolean affordable = work <= workLeft;
        for (int i = 0; affordable && i < targets.size() && !problem.budget().isSpent(); i++) {
            if (!ends.get(i).isEmpty()) {
                problem.budget().report("narrowing the ranges of flows");
                Subproblem step = targets.get(i).step();
                double[] before = step.widths(ranges);
                workLeft -= step.optimise(ends.get(i), ranges, problem.budget());
                step.propagate(ranges);
                if (step.hasShrunk(before, ranges, SHRINKAGE)) {
                    gained.add(targets.get(i));
                }
            }
        }
        return gained;
    }

    /** Gives the problem the narrower bounds and their planes, until {@link #lift}. */
    public void impose() throws IloException {
        Ranges wider = Hull.withRoom(ranges, problem.laws());
        for (Law law : problem.laws()) {
            if (treated.contains(law)) {
                for (Linear cut : Hull.dependingOnBounds(law, wider.boxOf(law))) {
                    imposed.add(problem.addAtMost(cut, 0));
                }
            }
        }
        setBounds(wider);
    }

    /** A narrower bound that binds would take a part of a node's price. */
    public void lift() throws IloException {
        problem.remove(imposed.toArray(IloRange[]::new));
        imposed.clear();
        setBounds(own);
    }

    /** The problem's present ranges, with those of the laws' arguments narrowed. */
    public Ranges ranges() {
        Ranges present = new Ranges(problem.columns());
        problem.laws().forEach(law -> Stream.of(law.arguments())
                .forEach(column -> present.narrow(column, ranges.of(column))));
        return present;
    }

    private void setBounds(Ranges bounds) throws IloException {
        for (Law law : problem.laws()) {
            for (Column column : law.arguments()) {
                column.setBounds(bounds.of(column).lower(), bounds.of(column).upper());
            }
        }
    }
}
