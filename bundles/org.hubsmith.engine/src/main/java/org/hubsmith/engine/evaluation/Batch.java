package org.hubsmith.engine.evaluation;

import java.io.StringReader;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hubsmith.engine.Failure;
import org.hubsmith.engine.Program;
import org.hubsmith.engine.work.Code;
import org.hubsmith.engine.work.WorkUnit;
import org.hubsmith.formulation.Formulation;
import org.hubsmith.formulation.Formulator;
import org.hubsmith.lang.DrawException;
import org.hubsmith.report.evaluation.Plan;
import org.hubsmith.runtime.data.DataFile;
import org.hubsmith.scenarios.FreshFutures;
import org.hubsmith.system.study.Goal;
import org.hubsmith.system.study.Scenario;
import org.hubsmith.system.study.ScenarioPlan;
import org.hubsmith.system.study.ScenarioSet;
import org.hubsmith.system.study.Study;
import org.hubsmith.system.study.Timing;

/**
 * Neighbouring futures, formulated together. Generated code depends on all that is formulated with a future, so a batch
 * is always the same ones, however few of them are wanted.
 */
final class Batch {
    static final int SIZE = 16;

    private final Study study;
    private final FreshFutures futures;
    private final Function<Map<String, String>, Code> compiler;
    private final int first;
    private List<FreshFutures.Drawn> drawn;
    private Code code;
    private DataFile data;

    /** Costs nothing until it is used. */
    Batch(Study study, FreshFutures futures, Function<Map<String, String>, Code> compiler, int first) {
        this.study = study;
        this.futures = futures;
        this.compiler = compiler;
        this.first = first;
    }

    /** The study as it is solved in one future, where there is no risk to weigh and no front to trace. */
    static Study inOneFuture(Study study) {
        // As a later goal, unserved energy would let the first goal shed load for nothing.
        List<Goal> goals = study.goals().stream()
                .filter(goal -> goal.equals(study.goals().get(0)) || !goal.is(Goal.Total.UNSERVED))
                .toList();
        return new Study(
                study.name(),
                study.origin(),
                goals,
                study.follower(),
                study.physics(),
                Optional.of(new ScenarioPlan.Sampled(SIZE, 0)),
                study.sharedCommitment(),
                Optional.empty(),
                Optional.empty(),
                study.gap(),
                OptionalDouble.empty(),
                study.forecast(),
                study.randomInputs(),
                study.futures(),
                study.uncertainAttributes(),
                study.tables(),
                Optional.empty(),
                new Timing(Optional.empty(), study.timing().rolling()));
    }

    boolean holds(int index) {
        return index >= first && index < first + SIZE;
    }

    synchronized FreshFutures.Drawn future(int index) {
        return drawn.get(index - first);
    }

    synchronized WorkUnit workUnit(List<Integer> indices, Plan plan, double gap) {
        if (data == null) {
            formulate();
        }
        Set<String> wanted = indices.stream().map(index -> future(index).name()).collect(Collectors.toSet());
        DataFile.Point all = data.points().get(0);
        DataFile.Point some = new DataFile.Point(
                all.label(),
                all.settings(),
                all.scenarios().stream()
                        .filter(one -> wanted.contains(one.name()))
                        .toList());
        return new WorkUnit(
                WorkUnit.Kind.FUTURES,
                code,
                WorkUnit.JSON.toJson(new DataFile(data.study(), false, data.data(), List.of(some))),
                WorkUnit.JSON.toJson(plan.decided()),
                gap,
                false);
    }

    private void formulate() {
        try {
            drawn = IntStream.range(first, first + SIZE).mapToObj(futures::get).toList();
        } catch (DrawException problem) {
            throw Failure.inModel(List.of(problem.diagnostic()));
        }
        List<Scenario> scenarios = drawn.stream()
                .map(future -> new Scenario(future.name(), 1.0 / SIZE, future.system()).expecting(future.expected()))
                .toList();
        Formulation formulation = Formulator.formulate(study, List.of(new ScenarioSet(scenarios, List.of())));
        code = compiler.apply(Program.sourcesOf(formulation));
        data = DataFile.read(new StringReader(Program.dataOf(formulation)));
    }
}
