package org.hubsmith.lang.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hubsmith.lang.resolve.Case;
import org.hubsmith.system.Affine;
import org.hubsmith.system.Profile;
import org.hubsmith.system.UncertaintySet;
import org.hubsmith.system.study.MovingSet;
import org.hubsmith.system.study.UncertainAttribute;

/** Decides which of a study's sets operation adapts to: those that cannot be replaced by an end of their box. */
public final class MovingSets {

    private MovingSets() {}

    /** In the order of their names. */
    public static List<MovingSet> of(Case problem) {
        if (problem.uncertainAttributes().isEmpty() || problem.study().isSimulation()) {
            return List.of();
        }
        WorstEndCheck ends = new WorstEndCheck(problem);
        Map<String, UncertaintySet> moving = new TreeMap<>();
        // A set that shares an attribute with a moving one moves too.
        for (int known = -1; known < moving.size(); ) {
            known = moving.size();
            for (UncertainAttribute use : problem.uncertainAttributes()) {
                if (ends.whyItMoves(use).isPresent() || moving.keySet().stream().anyMatch(use::depends)) {
                    use.sets().forEach(set -> moving.putIfAbsent(set.name(), set));
                }
            }
        }
        return moving.values().stream()
                .map(set -> withDirections(set, problem, ends))
                .toList();
    }

    private static MovingSet withDirections(UncertaintySet set, Case problem, WorstEndCheck ends) {
        Set<Double> harmful = new HashSet<>();
        for (UncertainAttribute use : problem.uncertainAttributes()) {
            Optional<Affine> value =
                    use.value().filter(any -> ends.objection(use).isEmpty());
            if (use.depends(set.name()) && value.isEmpty()) {
                harmful.addAll(List.of(1.0, -1.0));
            } else if (use.depends(set.name())) {
                Profile towardsAdverse = use.adverse()
                        .combine(use.favourable(), (adverse, other) -> adverse - other)
                        .combine(value.get().sets().get(set.name()), (way, slope) -> Math.signum(way * slope));
                IntStream.range(0, problem.study().forecast().horizon().steps())
                        .forEach(step -> harmful.add(towardsAdverse.at(step)));
            }
        }
        return new MovingSet(set, harmful.contains(1.0) || !harmful.contains(-1.0), harmful.contains(-1.0));
    }
}
