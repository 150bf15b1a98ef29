package org.hubsmith.runtime.explain;

import ilog.concert.IloException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hubsmith.runtime.outcome.Shortfall;
import org.hubsmith.runtime.problem.Attempt;
import org.hubsmith.runtime.problem.Linear;
import org.hubsmith.runtime.problem.Point;
import org.hubsmith.runtime.problem.SolverProblem;
import org.hubsmith.runtime.solve.Optimiser;

/** Finds the cheapest breaches of an elastic problem, and then does without each attribute that it can. */
final class CureSearch {
    private static final double NOTICEABLE = 1e-7;
    private static final int MOST_SHORTFALLS = 500;

    /** Each attempt to do without an attribute is a solve, which is kept for short lists and small linear problems. */
    private static final int MOST_CHANGES_TO_THIN = 6;

    private static final int MOST_COLUMNS_TO_THIN = 20_000;

    private final SolverProblem problem;
    private final List<Breach> breaches;
    private final Optimiser optimiser;
    private final Linear price;

    CureSearch(SolverProblem problem, Optimiser optimiser, List<Breach> breaches) {
        this.problem = problem;
        this.breaches = breaches;
        this.optimiser = optimiser;
        Linear.Builder sum = new Linear.Builder();
        breaches.forEach(breach -> sum.add(breach.weight(), breach.slack()));
        price = sum.build();
    }

    Optional<List<Shortfall>> run() throws IloException {
        Attempt cheapest = optimiser.minimise(price);
        return cheapest.hasSolution() ? Optional.of(shortfalls(thinned(cheapest.point()))) : Optional.empty();
    }

    /** Chinneck's deletion filter, over attributes. */
    private Point thinned(Point cheapest) throws IloException {
        List<List<Object>> changes = changesAt(cheapest);
        if (changes.size() > MOST_CHANGES_TO_THIN
                || !problem.laws().isEmpty()
                || problem.columns().size() > MOST_COLUMNS_TO_THIN) {
            return cheapest;
        }
        Point point = cheapest;
        for (int i = changes.size() - 1; i >= 0 && !problem.budget().isSpent(); i--) {
            List<List<Object>> others = new ArrayList<>(changesAt(point));
            if (others.remove(changes.get(i)) && !others.isEmpty()) {
                for (Breach breach : breaches) {
                    breach.slack().setBounds(0, others.contains(breach.change()) ? Double.POSITIVE_INFINITY : 0);
                }
                Attempt without = optimiser.minimise(price);
                point = without.hasSolution() ? without.point() : point;
            }
        }
        return point;
    }

    private List<List<Object>> changesAt(Point point) {
        return broken(point).map(Breach::change).distinct().toList();
    }

    private Stream<Breach> broken(Point point) {
        return breaches.stream()
                .filter(breach -> point.value(breach.slack()) > NOTICEABLE)
                .sorted(Comparator.comparingDouble(breach -> -breach.weight() * point.value(breach.slack())));
    }

    /** A long list is cut short, but keeps the largest breach of every attribute. */
    private List<Shortfall> shortfalls(Point point) {
        Set<List<Object>> named = new HashSet<>();
        Map<List<Object>, Shortfall> largest = new LinkedHashMap<>();
        for (Breach breach : broken(point).toList()) {
            if (named.add(breach.change()) || largest.size() < MOST_SHORTFALLS) {
                Shortfall found = breach.at(point);
                largest.putIfAbsent(List.of(breach.change(), found.step(), found.scenario()), found);
            }
        }
        return List.copyOf(largest.values());
    }
}
