package org.hubsmith.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hubsmith.runtime.outcome.Robustness;
import org.hubsmith.system.ResultName;
import org.hubsmith.system.study.MovingSet;

/** The results that a two-stage robust study has beside those of its system. */
final class RobustResults {

    private RobustResults() {}

    static Stream<ResultName> names(StudyResult result) {
        List<MovingSet> sets = result.study().points().stream()
                .flatMap(point -> point.movingSets().stream())
                .toList();
        if (sets.isEmpty()) {
            return Stream.empty();
        }
        String unit = result.unitOf(result.study().goals().get(0));
        return Stream.concat(
                        sets.stream()
                                .map(set -> new ResultName(
                                        set.worstCaseName(),
                                        set.set().unit(),
                                        true,
                                        set.name(),
                                        Optional.empty(),
                                        false)),
                        Stream.of(Robustness.AT_FORECAST, Robustness.IGNORING_SETS, Robustness.WORST_SAMPLED)
                                .map(name -> new ResultName(name, unit, false, "", Optional.empty(), false)))
                .distinct();
    }
}
