package org.hubsmith.lang.validation;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hubsmith.system.study.Goal;
import org.hubsmith.system.study.Study;

/** The results that steer a study. */
final class Mentioned {
    private Mentioned() {}

    /** The names in its objectives, costs and constraints. */
    static Set<String> by(Study study) {
        return Stream.concat(
                        study.goals().stream().map(Goal::expression),
                        study.forecast().formulas())
                .flatMap(expression -> expression.results().stream())
                .collect(Collectors.toSet());
    }
}
