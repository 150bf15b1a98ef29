package org.hubsmith.lang.validation;

import java.util.List;
import org.hubsmith.lang.faults.Rule;
import org.hubsmith.lang.resolve.Case;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.Position;
import org.hubsmith.system.device.Store;
import org.hubsmith.system.study.RollingObstacle;
import org.hubsmith.system.study.ScenarioPlan;
import org.hubsmith.system.study.Study;
import org.hubsmith.system.study.Timing;

/** Refuses what loses its meaning when a horizon is taken apart into typical periods or windows. */
record LongHorizonCheck(Case problem, Study study) {
    static void check(Case problem) {
        LongHorizonCheck check = new LongHorizonCheck(problem, problem.study());
        for (String attribute : List.of("periods", "rolling")) {
            if (problem.states(attribute)) {
                check.question(attribute);
            }
        }
        if (!problem.plan().simulates()) {
            problem.study().timing().rolling().ifPresent(check::windows);
        }
    }

    private void question(String attribute) {
        String reason = "";
        if (problem.plan().simulates()) {
            reason = "'simulate', which chooses nothing and so needs no foresight";
        } else if (study.follower().isPresent()) {
            reason = "a follower, whose optimum is one over the whole horizon";
        } else if (study.front().isPresent()) {
            reason = "a front, which trades off totals of the whole horizon; sweep a price instead";
        } else if (study.scenarios()
                .filter(ScenarioPlan.PointEstimate.class::isInstance)
                .isPresent()) {
            reason = "pointEstimate(), whose points are no futures that could be run; use sample(…)";
        } else if (!study.forecast().uncertaintySets().isEmpty() || study.adaptsToSets()) {
            reason =
                    "a within(…) set, whose worst case is one over the whole horizon; use scenarios, or fix it with 'let'";
        }
        if (!reason.isEmpty()) {
            refuse(problem.positionOf(attribute), "'" + attribute + "' does not go with " + reason);
        }
    }

    private void windows(Timing.Rolling rolling) {
        EnergySystem system = study.forecast();
        String opening = "study " + study.name() + " has 'rolling', but ";
        for (Store store : system.devices(Store.class)) {
            if (store.initial().isEmpty()) {
                refuse(
                        store.origin().position(),
                        opening + store.name()
                                + " has no 'initial', so the first window would fill it for nothing; give one, such as 'initial = 50 %'");
            }
        }
        // One window that is kept whole knows the horizon's end from the start.
        if (rolling.length() < system.horizon().steps()
                || rolling.keep() < rolling.length() && rolling.expected().isPresent()) {
            RollingObstacle.in(system).forEach(obstacle -> refuse(obstacle.position(), opening + obstacle.reason()));
        }
    }

    private void refuse(Position position, String message) {
        problem.faults().add(Rule.LONG_HORIZON, position, message);
    }
}
