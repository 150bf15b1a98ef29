package org.hubsmith.runtime.solve;

import ilog.concert.IloException;
import ilog.concert.IloRange;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.hubsmith.runtime.bounds.BigMs;
import org.hubsmith.runtime.bounds.Magnitude;
import org.hubsmith.runtime.problem.Column;
import org.hubsmith.runtime.problem.Label;
import org.hubsmith.runtime.problem.Linear;
import org.hubsmith.runtime.problem.Pair;
import org.hubsmith.runtime.problem.Point;
import org.hubsmith.runtime.problem.SolverProblem;

/** The discrete side of a problem: its integers, and which variable of each exclusive pair is zero. */
final class Choices {
    static final double OVERLAP = 1e-7;

    /** After this many rounds, an element that overlaps gets binaries in the steps around too. */
    private static final int PATIENT_ROUNDS = 3;

    /** Up to this many steps, that means all of them. */
    private static final int SHORT_HORIZON = 200;

    private static final double HUGE_MULTIPLIER = 1e8;

    /** In the problem's magnitudes. */
    private static final double HUGE_SLACK = 1e5;

    private final SolverProblem problem;
    private final Set<Pair> withBinary = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<Column> branchedToZero = new HashSet<>();
    private final List<Column> held = new ArrayList<>();
    private final BigMs bigMs;
    private int rounds;

    Choices(SolverProblem problem) throws IloException {
        this.problem = problem;
        double magnitude = Magnitude.of(problem);
        if (problem.laws().isEmpty()) {
            problem.solver().suitTolerancesTo(magnitude);
        }
        bigMs = new BigMs(problem, magnitude);
        dropHugeBounds(magnitude);
    }

    /** A follower's bounds are derived already. Where one is huge all the same, its pair is left to be branched on. */
    private void dropHugeBounds(double magnitude) throws IloException {
        for (Pair pair : problem.pairs()) {
            if (pair.label() == Label.AUXILIARY
                    && (pair.first().upper() > HUGE_MULTIPLIER || pair.second().upper() > HUGE_SLACK * magnitude)) {
                pair.second().setBounds(0, Double.POSITIVE_INFINITY);
            }
        }
    }

    BigMs bigMs() {
        return bigMs;
    }

    /** Adds binaries for the pairs that overlap, sets them in the point, and tells whether there were any. */
    boolean separate(Point point) throws IloException {
        List<Pair> open = problem.pairs().stream()
                .filter(pair -> pair.isBounded() && !withBinary.contains(pair))
                .toList();
        List<Pair> overlapping =
                open.stream().filter(pair -> pair.overlap(point) > OVERLAP).toList();
        if (overlapping.isEmpty()) {
            return false;
        }
        rounds++;
        addBinaries(rounds > PATIENT_ROUNDS ? near(overlapping, open) : overlapping, point);
        return true;
    }

    /** The open pairs of the same elements in nearby steps, to which an overlap would move next. */
    private List<Pair> near(List<Pair> overlapping, List<Pair> open) {
        boolean isShort = open.stream().allMatch(pair -> pair.label().step() < SHORT_HORIZON);
        int reach = isShort ? SHORT_HORIZON : (rounds - PATIENT_ROUNDS) * (rounds - PATIENT_ROUNDS);
        Map<String, NavigableSet<Integer>> steps = new HashMap<>();
        for (Pair pair : overlapping) {
            steps.computeIfAbsent(pair.label().element().name(), any -> new TreeSet<>())
                    .add(pair.label().step());
        }
        return open.stream()
                .filter(pair -> !steps.getOrDefault(pair.label().element().name(), Collections.emptyNavigableSet())
                        .subSet(pair.label().step() - reach, true, pair.label().step() + reach, true)
                        .isEmpty())
                .toList();
    }

    /** Gives each pair a binary, unless it has one, and sets that in the point. */
    void addBinaries(Collection<Pair> pairs, Point point) throws IloException {
        for (Pair pair : pairs) {
            if (!withBinary.contains(pair)) {
                point.set(addBinary(pair), pair.smaller(point) == pair.second() ? 1 : 0);
            }
        }
    }

    /** Adds the binaries of the pairs that a method added, nearly all of which a solution would need. */
    void addAuxiliaryBinaries() throws IloException {
        for (Pair pair : problem.pairs()) {
            if (pair.label() == Label.AUXILIARY && pair.isBounded()) {
                addBinary(pair);
            }
        }
    }

    private Column addBinary(Pair pair) throws IloException {
        Column firstIsFree = problem.addBinary();
        if (pair.label() == Label.AUXILIARY) {
            // A multiplier is money, which the problem's magnitude says nothing about.
            problem.addAtMost(Linear.of(pair.first()).plus(-pair.first().upper(), firstIsFree), 0);
            problem.addAtMost(
                    Linear.of(pair.second()).plus(pair.second().upper(), firstIsFree),
                    pair.second().upper());
        } else {
            Linear state = Linear.of(firstIsFree);
            problem.addIndicator(Linear.of(pair.first()), state, pair.first().upper());
            problem.addIndicator(
                    Linear.of(pair.second()),
                    state.times(-1).plus(1),
                    pair.second().upper());
        }
        withBinary.add(pair);
        return firstIsFree;
    }

    /** The pair that overlaps most among those with no bound that a binary could use. */
    Optional<Pair> pairToBranchOn(Point point) {
        return openUnbounded()
                .filter(pair -> pair.overlap(point) > OVERLAP)
                .max(Comparator.comparingDouble(pair -> pair.overlap(point)));
    }

    Stream<Pair> openUnbounded() {
        return problem.pairs().stream()
                .filter(pair -> !pair.isBounded()
                        && !branchedToZero.contains(pair.first())
                        && !branchedToZero.contains(pair.second()));
    }

    void branchTo(List<Column> zeros) throws IloException {
        for (Column column : branchedToZero) {
            column.release();
        }
        branchedToZero.clear();
        for (Column column : zeros) {
            column.hold(0, 0);
            branchedToZero.add(column);
        }
    }

    /** Holds the integers at a point's values, which leaves a linear programme. */
    void fixIntegers(Point point) throws IloException {
        problem.solver().relaxIntegers(problem.integers());
        bigMs.fixAt(point);
        for (Column column : problem.integers()) {
            hold(column, Math.rint(point.value(column)));
        }
    }

    /** Holds each pair that can have no binary on the side that a point took. */
    void fixBranches(Point point) throws IloException {
        for (Pair pair : openUnbounded().toList()) {
            hold(pair.smaller(point), 0);
        }
    }

    private void hold(Column column, double value) throws IloException {
        column.hold(value, value);
        held.add(column);
    }

    void release() throws IloException {
        for (Column column : held) {
            column.release();
        }
        held.clear();
        bigMs.release();
        problem.solver().restoreIntegers();
    }

    /** Adds a row that rules out a point's combination of binaries; there is none for other integers. */
    Optional<IloRange> exclude(Point point) throws IloException {
        if (problem.integers().stream().anyMatch(column -> column.lower() < 0 || column.upper() > 1)) {
            return Optional.empty();
        }
        Linear.Builder agreement = new Linear.Builder();
        for (Column binary : problem.integers()) {
            boolean one = point.value(binary) > 0.5;
            agreement.add(one ? 1 : -1, binary).add(one ? 0 : 1);
        }
        return Optional.of(
                problem.addAtMost(agreement.build(), problem.integers().size() - 1));
    }
}
