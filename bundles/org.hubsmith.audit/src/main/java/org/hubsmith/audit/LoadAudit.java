package org.hubsmith.audit;

import org.hubsmith.system.Profile;
import org.hubsmith.system.device.Load;
import org.hubsmith.system.study.Goal;

/** The range, shifting, shedding and the power factor. */
record LoadAudit(Dispatch dispatch, Load load) {
    void check() {
        Tolerance power = dispatch.power();
        boolean sheddable = load.lostLoad().isPresent() || dispatch.study().hasGoal(Goal.Total.UNSERVED);
        double shifted = 0;
        for (int step = 0; step < dispatch.steps(); step++) {
            Probe probe = dispatch.probe(load, step);
            double demand = load.demand().at(step);
            double served = dispatch.value(load, "demand", step);
            double shift = dispatch.value(load, "shift", step);
            double shed = dispatch.value(load, "shed", step);
            double movable = load.shiftable().orElse(Profile.ZERO).at(step) * Math.max(0, demand);
            double full = load.fullDemand().at(step);
            if (load.mostDemand().isPresent()) {
                probe.between("demand", "demand", served + shed, demand, shed > power.amount() ? demand : full, power);
            } else {
                probe.equal("demand", served, demand + shift - shed, power);
            }
            probe.between("shiftable", "shift", shift, -movable, movable, power);
            probe.between("lostLoad", "shed", shed, 0, sheddable ? Math.max(0, demand + shift) : 0, power);
            if (load.reactive().isPresent()) {
                double expected = load.reactive().get().at(step) * (full == 0 ? 1 : served / full);
                probe.equal("reactive", dispatch.value(load, "reactive", step), expected, power.in("Mvar"));
            }
            shifted += shift * dispatch.stepHours();
        }
        dispatch.probe(load, Probe.HORIZON)
                .equal(
                        "shiftable",
                        "the net shift",
                        shifted,
                        0,
                        power.times(dispatch.stepHours()).in("MWh"));
    }
}
