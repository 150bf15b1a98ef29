package org.hubsmith.runtime.interior;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ilog.concert.IloException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.hubsmith.runtime.curve.LineLoss;
import org.hubsmith.runtime.outcome.RunControl;
import org.hubsmith.runtime.problem.Budget;
import org.hubsmith.runtime.problem.Circle;
import org.hubsmith.runtime.problem.Column;
import org.hubsmith.runtime.problem.Label;
import org.hubsmith.runtime.problem.Law;
import org.hubsmith.runtime.problem.Linear;
import org.hubsmith.runtime.problem.SolverProblem;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InteriorPointTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private final Budget budget = new Budget(new RunControl(RunControl.Overrides.NONE, line -> {}), 1e-6, INFINITY, 1);
    private final List<SolverProblem> problems = new ArrayList<>();

    @AfterEach
    void close() {
        problems.forEach(SolverProblem::close);
    }

    private SolverProblem scenario() throws IloException {
        problems.add(new SolverProblem(budget));
        return problems.get(problems.size() - 1);
    }

    private Optional<InteriorPoint.Optimum> minimise(List<Linear> objectives) throws IloException {
        return new InteriorPoint(problems, objectives, budget).solve();
    }

    private static void assertBound(InteriorPoint.Optimum optimum, double expected) {
        double size = Math.max(1, Math.abs(expected));
        assertThat(optimum.bound()).isBetween(expected - 1e-5 * size, expected + 1e-9 * size);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
    void agreesWithTheSimplexMethodOnALinearProgramme(long seed) throws IloException {
        SplittableRandom random = new SplittableRandom(seed);
        SolverProblem problem = scenario();
        Linear.Builder cost = new Linear.Builder().add(7);
        for (int i = 0; i < 30; i++) {
            cost.add(random.nextDouble(-50, 50), problem.addColumn(i % 3 == 0 ? 1 : 0, i % 6 == 0 ? 1 : 5));
        }
        for (int row = 0; row < 20; row++) {
            // Every row holds where all columns are 1.
            Linear.Builder sum = new Linear.Builder();
            for (int term = random.nextInt(2, 9); term > 0; term--) {
                double coefficient = random.nextDouble(-3, 3);
                sum.add(coefficient, problem.columns().get(random.nextInt(30))).add(-coefficient);
            }
            problem.addRange(row % 3 == 0 ? -INFINITY : 1 - row % 3, sum.build().merged(), row % 3 == 1 ? 0 : 2);
        }

        InteriorPoint.Optimum optimum = minimise(List.of(cost.build())).orElseThrow();

        problem.minimise(cost.build());
        double simplex = problem.solve().objective();
        assertBound(optimum, simplex);
        assertThat(cost.build().at(optimum.points().get(0))).isCloseTo(simplex, within(1e-5 * Math.abs(simplex)));
    }

    @Test
    void scenariosShareASize() throws IloException {
        // A MW costs 4, and saves 10 in each of four equally likely futures that needs it: it pays up to the third.
        List<Linear> objectives = new ArrayList<>();
        for (double demand : List.of(1.0, 2.0, 3.0, 4.0)) {
            SolverProblem problem = scenario();
            Column size = problem.addColumn(0, 10);
            Column unserved = problem.addNonNegative();
            problem.shared().put("size", size);
            problem.addRange(demand, Linear.of(size).plus(1, unserved), INFINITY);
            objectives.add(Linear.of(size).plus(10 / 4.0, unserved));
        }

        InteriorPoint.Optimum optimum = minimise(objectives).orElseThrow();

        assertThat(optimum.shared().get("size")).isCloseTo(3, within(1e-5));
        assertBound(optimum, 4 * 3 + 10 / 4.0);
    }

    @Test
    void followsALineLossWithoutCuts() throws IloException {
        // P − 0.05·P² = 1.
        SolverProblem problem = scenario();
        Column sent = problem.addColumn(-10, 10);
        Column loss = problem.addNonNegative();
        problem.addRange(1, Linear.of(sent).plus(-1, loss), 1);
        problem.laws()
                .add(new Law(
                        Label.AUXILIARY,
                        new LineLoss(0.05),
                        Linear.of(loss),
                        sent,
                        problem.addColumn(0, 0),
                        problem.addColumn(1, 1)));

        assertBound(minimise(List.of(Linear.of(sent))).orElseThrow(), (1 - Math.sqrt(0.8)) / 0.1);
    }

    @Test
    void followsARating() throws IloException {
        SolverProblem problem = scenario();
        Linear active = Linear.of(problem.addColumn(-9, 9));
        Linear reactive = Linear.of(problem.addColumn(-9, 9));
        problem.circles().add(new Circle(Label.AUXILIARY, active, reactive, Linear.ZERO.plus(2), Optional.empty()));

        assertBound(minimise(List.of(active.times(3).plus(4, reactive))).orElseThrow(), -10);
    }

    @Test
    void givesNoOptimumOfAnInfeasibleProblem() throws IloException {
        SolverProblem problem = scenario();
        Linear sum = Linear.of(problem.addColumn(0, 1)).plus(1, problem.addColumn(0, 1));
        problem.addRange(2.01, sum, 3);

        assertThat(minimise(List.of(sum))).isEmpty();
    }

    @Test
    void givesNoOptimumOfAnUnboundedProblem() throws IloException {
        SolverProblem problem = scenario();
        Linear one = Linear.of(problem.addNonNegative());
        problem.addAtMost(one.plus(-1, problem.addNonNegative()), 1);

        assertThat(minimise(List.of(one.times(-1)))).isEmpty();
    }
}
