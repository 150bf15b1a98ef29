package org.hubsmith.runtime.study;

import ilog.concert.IloException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hubsmith.runtime.problem.Budget;

/**
 * Hong's weights may be negative, so they never enter an objective. The forecast is optimised while every other point
 * stays feasible, and then each point is optimised with what the forecast decided in advance.
 */
final class PointEstimates implements Method {
    private static final String NAME = "the forecast, then each point alone";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Solution solve(Task task, Budget budget) throws IloException {
        List<Future> forecastFirst = IntStream.range(0, task.futures().size())
                .mapToObj(i -> task.futures().get(i).withWeight(i == 0 ? 1 : 0))
                .toList();
        Task forecast = task.with(forecastFirst, task.fixed());
        Optional<Decomposed.Planned> planned =
                Methods.splitsForecast(forecast, budget) ? Decomposed.plan(forecast, task, budget) : Optional.empty();
        if (planned.isPresent()) {
            Solution points =
                    planned.get().solution().by(NAME + ", with the plan by an interior-point method split by scenario");
            return points.exists()
                    ? atLeast(
                            points,
                            points.parts().get(0).shares()[0] - planned.get().bound())
                    : Explanations.added(points, forecast, budget);
        }
        Solution schedule = new Extensive().solve(forecast, budget.during("the forecast"));
        if (!schedule.exists() || budget.control().overrides().export().isPresent()) {
            return schedule.by(NAME);
        }
        Solution points = new Separately()
                .solve(task.with(task.futures(), schedule.shared()), budget)
                .by(NAME);
        return points.exists() ? atLeast(points, schedule.distance()) : points;
    }

    /** The answer is no better proved than the forecast's plan. */
    private static Solution atLeast(Solution points, double distance) {
        return points.judged(points.status(), Math.max(points.distance(), distance));
    }
}
