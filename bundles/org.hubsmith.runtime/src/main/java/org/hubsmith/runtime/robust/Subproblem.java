package org.hubsmith.runtime.robust;

import ilog.concert.IloException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.hubsmith.runtime.data.Move;
import org.hubsmith.runtime.problem.Attempt;
import org.hubsmith.runtime.problem.Column;
import org.hubsmith.runtime.problem.Label;
import org.hubsmith.runtime.problem.Linear;
import org.hubsmith.runtime.problem.Point;
import org.hubsmith.runtime.problem.SolverProblem;

/**
 * Asks whether a plan fails, or costs more than a limit, at some corner. By Farkas' lemma that is so if and only if
 * there are multipliers λ and a weight μ ≥ 0 on the costs, which are stationary and make
 *
 * <pre>violation = dual objective(λ, μ) + Σ chosen·effect of the move(λ, μ) − μ·limit</pre>
 *
 * positive; μ = 0 shows a corner with no operation at all. Every multiple of such λ and μ does as well. So μ and each
 * effect may be bounded by 1 without loss, and the products with the binaries are linear with no guessed big M.
 *
 * <p>Those bounds alone give a weak relaxation. So the conditions of the steps near a move are also multiplied by its
 * binary, in the manner of Sherali and Adams. The relaxation then proves all that can be proved by an operation that
 * answers each move linearly within those steps.
 */
final class Subproblem {

    private static final double INTEGRALITY = 1e-8;

    private final SolverProblem problem;
    private final OperationDual dual;
    private final double scale;
    private final Column costWeight;
    private final List<Column> multipliers = new ArrayList<>();
    private final Map<Move, Linear> effects = new HashMap<>();
    private final Map<Move, Choice> choices = new LinkedHashMap<>();

    /**
     * A move's binary, and what that is multiplied by.
     *
     * @param products with the multipliers near the move, by their indices, and with μ
     * @param gain the move's part in the violation
     */
    private record Choice(Column chosen, Map<Integer, Column> products, Linear gain) {}

    /** {@code reach} is the number of steps on each side of a move whose conditions are multiplied by its binary. */
    Subproblem(SolverProblem problem, OperationDual dual, Map<String, Double> plan, double limit, int reach)
            throws IloException {
        this.problem = problem;
        this.dual = dual;
        scale = dual.typicalCost();
        costWeight = problem.addColumn(0, 1);
        for (boolean nonNegative : dual.nonNegative()) {
            multipliers.add(nonNegative ? problem.addNonNegative() : problem.addFree());
        }
        for (OperationDual.Stationarity row : dual.rows()) {
            problem.addZero(linear(row.terms(), this::multiplier));
        }

        Linear.Builder violation = new Linear.Builder()
                .add(1, linear(dual.objective(plan), this::multiplier))
                .add(-limit / scale, costWeight);
        double largest = 0;
        for (Move move : dual.corners().moves()) {
            Map<Integer, Double> effect = dual.effect(move.whole(), plan);
            if (!effect.isEmpty()) {
                effects.put(move.whole(), linear(effect, this::multiplier));
                choices.put(move, choice(move, effect, reach));
                violation.add(1, choices.get(move).gain());
                largest = Math.max(largest, effects.get(move.whole()).largestCoefficient());
            }
        }
        keepToCorners();
        // In shares of the largest deviation, so that a site in kW is searched as finely as one in MW.
        problem.minimise(violation.build().merged().times(-1 / (largest > 0 ? largest : 1)));
    }

    private Column multiplier(int index) {
        return index == OperationDual.CONSTANT ? costWeight : multipliers.get(index);
    }

    private boolean isNonNegative(int index) {
        return index == OperationDual.CONSTANT || dual.nonNegative().get(index);
    }

    private Linear linear(Map<Integer, Double> terms, IntFunction<Column> columns) {
        Linear.Builder sum = new Linear.Builder();
        terms.forEach((index, value) ->
                sum.add(index == OperationDual.CONSTANT ? value / scale : value, columns.apply(index)));
        return sum.build();
    }

    static List<OperationDual.Stationarity> rowsNear(OperationDual dual, int step, int reach) {
        int steps = dual.corners().steps();
        return dual.rows().stream()
                .filter(row -> {
                    int apart = Math.abs(row.step() - step);
                    return row.step() == Label.HORIZON ? reach > 0 : Math.min(apart, steps - apart) <= reach;
                })
                .toList();
    }

    private Choice choice(Move move, Map<Integer, Double> effect, int reach) throws IloException {
        Column chosen = problem.addBinary();
        Map<Integer, Column> products = new LinkedHashMap<>();
        addProducts(Map.of(OperationDual.CONSTANT, 1.0), products);
        addProducts(effect, products);
        for (OperationDual.Stationarity row : rowsNear(dual, move.step(), reach)) {
            addProducts(row.terms(), products);
            problem.addZero(linear(row.terms(), products::get));
        }

        Linear whole = effects.get(move.whole());
        Linear ifChosen = linear(effect, products::get);
        double size = whole.largestCoefficient();
        requireProduct(ifChosen.times(1 / size), chosen, whole.times(1 / size));
        requireProduct(Linear.of(products.get(OperationDual.CONSTANT)), chosen, Linear.of(costWeight));
        return new Choice(chosen, products, ifChosen.times(Math.abs(move.share())));
    }

    private void addProducts(Map<Integer, Double> terms, Map<Integer, Column> products) throws IloException {
        for (int index : terms.keySet()) {
            if (!products.containsKey(index)) {
                products.put(index, isNonNegative(index) ? problem.addNonNegative() : problem.addFree());
            }
        }
    }

    /** product = binary·factor, which also keeps the factor within ±1. */
    private void requireProduct(Linear product, Column binary, Linear factor) throws IloException {
        for (double sign : new double[] {1, -1}) {
            problem.addAtMost(product.times(sign).plus(-1, binary), 0);
            problem.addAtMost(factor.plus(-1, product).times(sign).plus(1, binary), 1);
        }
    }

    /** A set moves at most once in a step, and keeps to its budget. */
    private void keepToCorners() throws IloException {
        Map<List<Integer>, List<Move>> inStep = new LinkedHashMap<>();
        Map<List<Object>, List<Move>> ofSize = new LinkedHashMap<>();
        for (Move move : choices.keySet()) {
            inStep.computeIfAbsent(List.of(move.set(), move.step()), key -> new ArrayList<>())
                    .add(move);
            ofSize.computeIfAbsent(List.of(move.set(), move.isWhole()), key -> new ArrayList<>())
                    .add(move);
        }
        for (List<Move> moves : inStep.values()) {
            chooseAtMost(1, moves, 0);
        }
        for (List<Move> moves : ofSize.values()) {
            int most = dual.corners().mostLike(moves.get(0));
            chooseAtMost(most, moves, most);
        }
    }

    /** The limit, and its product with each multiplier that is near moves of more than {@code implied} steps. */
    private void chooseAtMost(int most, List<Move> moves, int implied) throws IloException {
        Linear.Builder count = new Linear.Builder();
        Map<Integer, List<Move>> near = new LinkedHashMap<>();
        for (Move move : moves) {
            count.add(1, choices.get(move).chosen());
            choices.get(move).products().keySet().stream()
                    .filter(this::isNonNegative)
                    .forEach(index -> near.computeIfAbsent(index, key -> new ArrayList<>())
                            .add(move));
        }
        problem.addAtMost(count.build(), most);
        for (Map.Entry<Integer, List<Move>> entry : near.entrySet()) {
            if (entry.getValue().stream().map(Move::step).distinct().count() > implied) {
                Linear.Builder sum = new Linear.Builder().add(-most, multiplier(entry.getKey()));
                entry.getValue()
                        .forEach(move -> sum.add(1, choices.get(move).products().get(entry.getKey())));
                problem.addAtMost(sum.build(), 0);
            }
        }
    }

    /** The objective of an attempt is the negated violation. */
    Attempt solveRelaxed() throws IloException {
        problem.solver().relaxIntegers(problem.integers());
        return problem.solve();
    }

    Attempt solve() throws IloException {
        problem.solver().restoreIntegers();
        problem.solver().tightenIntegrality(INTEGRALITY);
        return problem.solve();
    }

    /** Corners that a solution of the relaxation points to: by its multipliers, and by what it gains from each move. */
    List<List<Move>> rounded(Point point) {
        Map<Move, Double> gains = new HashMap<>();
        choices.forEach(
                (move, choice) -> gains.merge(move.whole(), choice.gain().at(point), Double::sum));
        return List.of(
                dual.corners().greatest(move -> effects.getOrDefault(move, Linear.ZERO)
                        .at(point)),
                dual.corners().greatest(move -> gains.getOrDefault(move, 0.0)));
    }

    List<Move> cornerAt(Point point) {
        return Corners.inOrder(choices.keySet().stream()
                .filter(move -> point.value(choices.get(move).chosen()) > 0.5)
                .toList());
    }

    void exclude(List<Move> corner) throws IloException {
        Linear.Builder agreement = new Linear.Builder();
        choices.forEach((move, choice) -> agreement.add(corner.contains(move) ? 1 : -1, choice.chosen()));
        problem.addAtMost(agreement.build(), corner.size() - 1);
    }
}
