package org.hubsmith.system.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hubsmith.system.Element;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.Origin;
import org.hubsmith.system.TableReading;

/**
 * A question about a system.
 *
 * @param goals empty under {@code simulate}, and more than one only with a front
 * @param follower present if the hubs follow, maximising their profit
 * @param sharedCommitment whether on/off states are the same in every scenario
 * @param timeLimit in seconds
 * @param forecast the system with every uncertain input at its mean
 * @param randomInputs the distributions that the system uses
 * @param uncertainAttributes those of the forecast, other than prices, that depend on uncertainty sets
 * @param tables how the tables were read that its forecast and its listed scenarios use
 * @param sweep if present, its points are what is solved
 */
public record Study(
        String name,
        Origin origin,
        List<Goal> goals,
        Optional<Reformulation> follower,
        Physics physics,
        Optional<ScenarioPlan> scenarios,
        boolean sharedCommitment,
        Optional<Risk> risk,
        Optional<Front> front,
        OptionalDouble gap,
        OptionalDouble timeLimit,
        EnergySystem forecast,
        List<RandomInput> randomInputs,
        Futures futures,
        List<UncertainAttribute> uncertainAttributes,
        List<TableReading> tables,
        Optional<Sweep> sweep,
        Timing timing)
        implements Element {
    public Study {
        goals = List.copyOf(goals);
        randomInputs = List.copyOf(randomInputs);
        uncertainAttributes = List.copyOf(uncertainAttributes);
        tables = List.copyOf(tables);
    }

    /** One that solves its horizon at once. */
    public Study(
            String name,
            Origin origin,
            List<Goal> goals,
            Optional<Reformulation> follower,
            Physics physics,
            Optional<ScenarioPlan> scenarios,
            boolean sharedCommitment,
            Optional<Risk> risk,
            Optional<Front> front,
            OptionalDouble gap,
            OptionalDouble timeLimit,
            EnergySystem forecast,
            List<RandomInput> randomInputs,
            Futures futures,
            List<UncertainAttribute> uncertainAttributes,
            List<TableReading> tables,
            Optional<Sweep> sweep) {
        this(
                name,
                origin,
                goals,
                follower,
                physics,
                scenarios,
                sharedCommitment,
                risk,
                front,
                gap,
                timeLimit,
                forecast,
                randomInputs,
                futures,
                uncertainAttributes,
                tables,
                sweep,
                Timing.AT_ONCE);
    }

    /** If it rolls with a {@code forecast(…)}: the study as its windows expect it, with the same draws. */
    public Optional<Study> asExpected() {
        return timing.rolling()
                .flatMap(Timing.Rolling::expected)
                .map(expected -> new Study(
                        name,
                        origin,
                        goals,
                        follower,
                        physics,
                        scenarios,
                        sharedCommitment,
                        risk,
                        front,
                        gap,
                        timeLimit,
                        expected.drawn(Map.of()).system(),
                        randomInputs,
                        expected,
                        uncertainAttributes,
                        tables,
                        sweep));
    }

    public boolean isSimulation() {
        return goals.isEmpty();
    }

    /** Whether a total is an objective, or a part of one. */
    public boolean hasGoal(Goal.Total total) {
        return goals.stream().anyMatch(goal -> goal.uses(total));
    }

    /** The names of the attributes that are planned for at the adverse end of a box. */
    public List<String> pessimisticAttributes() {
        return uncertainAttributes.stream()
                .filter(use -> use.inBox() && use.isLimit())
                .filter(use -> movingSets().stream().map(MovingSet::name).noneMatch(use::depends))
                .map(UncertainAttribute::name)
                .distinct()
                .toList();
    }

    /** The sets that operation adapts to. With any, the study is a two-stage robust one. */
    public List<MovingSet> movingSets() {
        return futures == null ? List.of() : futures.movingSets();
    }

    public boolean adaptsToSets() {
        return !movingSets().isEmpty();
    }

    /** The studies to solve: a sweep's points, or just this one. */
    public List<Study> points() {
        return sweep.map(s -> s.points().stream().map(Sweep.Point::study).toList())
                .orElse(List.of(this));
    }

    public Study withForecast(EnergySystem system) {
        return new Study(
                name,
                origin,
                goals,
                follower,
                physics,
                scenarios,
                sharedCommitment,
                risk,
                front,
                gap,
                timeLimit,
                system,
                randomInputs,
                futures,
                uncertainAttributes,
                tables,
                sweep,
                timing);
    }
}
