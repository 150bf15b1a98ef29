package org.hubsmith.runtime.nonlinear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ilog.concert.IloException;
import java.util.Optional;
import org.hubsmith.runtime.curve.Square;
import org.hubsmith.runtime.curve.Weymouth;
import org.hubsmith.runtime.outcome.RunControl;
import org.hubsmith.runtime.problem.Budget;
import org.hubsmith.runtime.problem.Circle;
import org.hubsmith.runtime.problem.Column;
import org.hubsmith.runtime.problem.Label;
import org.hubsmith.runtime.problem.Law;
import org.hubsmith.runtime.problem.Linear;
import org.hubsmith.runtime.problem.Point;
import org.hubsmith.runtime.problem.SolverProblem;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class NonlinearProblemTest {
    private final Point start = Point.zero();
    private SolverProblem problem;

    @BeforeEach
    void open() throws IloException {
        problem = new SolverProblem(
                new Budget(new RunControl(RunControl.Overrides.NONE, line -> {}), 1e-6, Double.POSITIVE_INFINITY, 1));
    }

    @AfterEach
    void close() {
        problem.close();
    }

    private Optional<Point> minimise(Linear objective) throws IloException {
        return new NonlinearProblem(problem, objective, start).minimiseFrom(start);
    }

    private Column squareOf(Column x) throws IloException {
        Column square = problem.addFree();
        problem.laws().add(new Law(Label.AUXILIARY, new Square(1), Linear.of(square), x));
        return square;
    }

    @Test
    void findsTheBottomOfRosenbrocksValley() throws IloException {
        Column x = problem.addFree();
        Column across = problem.addFree();
        Column y = problem.addFree();
        Column square = squareOf(x);
        problem.addZero(Linear.of(y).plus(-1, square).plus(-1, across));
        start.set(x, -1.2);
        start.set(y, 1);

        // 100·(y − x²)² + (1 − x)², less 1.
        Point optimum = minimise(Linear.of(square).plus(-2, x).plus(100, squareOf(across)))
                .orElseThrow();

        assertThat(optimum.value(x)).isCloseTo(1, within(1e-6));
        assertThat(optimum.value(y)).isCloseTo(1, within(1e-6));
    }

    @Test
    void leavesAMaximumThatNewtonsMethodWouldGoTo() throws IloException {
        Column x = problem.addFree();
        Column square = squareOf(x);
        start.set(x, 0.01);

        // x⁴ − 2·x² has its maximum at 0.
        Point optimum = minimise(Linear.of(squareOf(square)).plus(-2, square)).orElseThrow();

        assertThat(Math.abs(optimum.value(x))).isCloseTo(1, within(1e-6));
    }

    @Test
    void passesWhereALineSearchAloneGetsStuck() throws IloException {
        // The example of Wächter and Biegler, Mathematical Programming 88, 2000: x² ≥ 1 and x ≥ 0.5, from the left.
        Column x = problem.addFree();
        Column above = problem.addNonNegative();
        Column beyond = problem.addNonNegative();
        problem.addRange(1, Linear.of(squareOf(x)).plus(-1, above), 1);
        problem.addRange(0.5, Linear.of(x).plus(-1, beyond), 0.5);
        start.set(x, -2);
        start.set(above, 1);
        start.set(beyond, 1);

        assertThat(minimise(Linear.of(x)).orElseThrow().value(x)).isCloseTo(1, within(1e-6));
    }

    @Test
    void solvesALoopOfPipesFromNoFlow() throws IloException {
        // Parallel pipes share 6 MW as their constants do. At no flow their two laws have the same gradient.
        Linear drop = Linear.of(problem.addFree());
        Column narrow = problem.addFree();
        Column wide = problem.addFree();
        problem.laws().add(new Law(Label.AUXILIARY, new Weymouth(1), drop, narrow));
        problem.laws().add(new Law(Label.AUXILIARY, new Weymouth(2), drop, wide));
        problem.addRange(6, Linear.of(narrow).plus(1, wide), 6);

        assertThat(minimise(Linear.ZERO).orElseThrow().value(narrow)).isCloseTo(2, within(1e-6));
    }

    @Test
    void keepsAUnitOffAndStaysWithinARating() throws IloException {
        Column on = problem.addBinary();
        Linear cheap = Linear.of(problem.addNonNegative());
        Linear active = Linear.of(problem.addFree());
        Linear reactive = Linear.of(problem.addFree());
        problem.addAtMost(cheap.plus(-5, on), 0);
        problem.circles().add(new Circle(Label.AUXILIARY, active, reactive, Linear.ZERO.plus(2), Optional.empty()));
        Linear objective = active.times(3).plus(4, reactive).plus(-1, cheap);

        assertThat(objective.at(minimise(objective).orElseThrow())).isCloseTo(-10, within(1e-6));
    }

    @Test
    void findsNothingWhereTheEquationsHaveNoSolution() throws IloException {
        Column x = problem.addFree();
        problem.addRange(-1, Linear.of(squareOf(x)).plus(-1, x), -1);

        assertThat(minimise(Linear.of(x))).isEmpty();
    }
}
