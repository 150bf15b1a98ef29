package org.hubsmith.engine.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hubsmith.report.evaluation.Comparison;
import org.hubsmith.report.evaluation.Evaluation;
import org.hubsmith.report.evaluation.PlanResult;
import org.hubsmith.report.evaluation.Trial;
import org.hubsmith.scenarios.FreshFutures;
import org.hubsmith.system.study.Study;

/** Sets plans against each other future by future, which removes the chance that they share. */
final class Comparisons {
    private Comparisons() {}

    static Comparison of(List<Evaluation> evaluations, Function<Study, FreshFutures> futuresOf) {
        List<PlanResult> plans = evaluations.stream()
                .flatMap(evaluation -> evaluation.plans().stream())
                .filter(plan -> plan.kept() > 0)
                .toList();
        List<Comparison.Difference> differences = new ArrayList<>();
        for (String total : PlanResult.comparedGoals(plans)) {
            plans.stream().skip(1).forEach(plan -> differences.add(difference(plan, plans.get(0), total)));
        }
        List<Map<String, Object>> sources = plans.stream()
                .map(plan -> futuresOf.apply(plan.study()).sources())
                .toList();
        List<String> unlike = sources.stream()
                .flatMap(source -> source.keySet().stream())
                .distinct()
                .filter(name -> sources.stream()
                                .map(source -> source.get(name))
                                .distinct()
                                .count()
                        > 1)
                .toList();
        return new Comparison(evaluations, differences, unlike);
    }

    private static Comparison.Difference difference(PlanResult plan, PlanResult reference, String total) {
        List<Trial> own = plan.trials();
        List<Trial> other = reference.trials();
        int ownColumn = plan.columnOf(total);
        int otherColumn = reference.columnOf(total);
        double[] differences = IntStream.range(0, Math.min(own.size(), other.size()))
                .filter(index -> own.get(index).kept() && other.get(index).kept())
                .mapToDouble(index ->
                        own.get(index).totals()[ownColumn] - other.get(index).totals()[otherColumn])
                .toArray();
        return new Comparison.Difference(
                plan.label(), reference.label(), total, differences.length, Statistics.mean(differences));
    }
}
