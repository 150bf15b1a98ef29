package org.hubsmith.lang.resolve;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.hubsmith.lang.faults.Faults;
import org.hubsmith.system.Position;
import org.hubsmith.system.study.ScenarioPlan;
import org.hubsmith.system.study.Study;
import org.hubsmith.system.study.UncertainAttribute;

/**
 * One problem that would be solved: a study, or a point of its sweep.
 *
 * @param faults the pass that reports on it
 * @param symbols the top-level names that it depends on
 * @param uncertainAttributes the attributes that took one end of a box, in the forecast or a listed scenario
 */
public record Case(
        StudyPlan plan,
        Study study,
        List<Variant> variants,
        Set<String> symbols,
        Set<UncertainAttribute> uncertainAttributes,
        Faults faults) {
    /** The forecast and each listed scenario. */
    public List<Variant> systems() {
        return Stream.concat(
                        Stream.of(new Variant(study.forecast(), faults, true)),
                        variants.stream().filter(Variant::listed))
                .toList();
    }

    /** Whether a plan takes values from distributions. */
    public static boolean draws(ScenarioPlan plan) {
        return plan instanceof ScenarioPlan.Sampled
                || plan instanceof ScenarioPlan.PointEstimate
                || plan instanceof ScenarioPlan.Reduced reduced && draws(reduced.source());
    }

    public Position positionOf(String attribute) {
        return study.origin().positionOf(attribute);
    }

    /** Whether the study, or one that it extends, gives the attribute. */
    public boolean states(String attribute) {
        return study.origin().states(attribute);
    }
}
