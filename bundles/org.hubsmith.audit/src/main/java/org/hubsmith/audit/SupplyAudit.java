package org.hubsmith.audit;

import org.hubsmith.audit.flow.Phasor;
import org.hubsmith.system.Horizon;
import org.hubsmith.system.network.ElectricityNetwork;
import org.hubsmith.system.network.Network;
import org.hubsmith.system.network.Supply;

/** The limits of a working supply. */
record SupplyAudit(Dispatch dispatch, Network network, Supply supply) {
    void check(int step) {
        Probe probe = dispatch.probe(supply, step);
        checkLimits(probe, reported(step), dispatch.power());
        Horizon horizon = dispatch.system().horizon();
        int before = horizon.before(step, horizon.wraps());
        if (before >= 0) {
            double rise = reported(step).re() - reported(before).re();
            supply.rampUp()
                    .ifPresent(ramp -> probe.atMost(
                            "rampUp",
                            "the rise in flow",
                            rise,
                            ramp.at(step) * dispatch.stepHours(),
                            dispatch.power()));
            supply.rampDown()
                    .ifPresent(ramp -> probe.atMost(
                            "rampDown",
                            "the fall in flow",
                            -rise,
                            ramp.at(step) * dispatch.stepHours(),
                            dispatch.power()));
        }
    }

    Phasor reported(int step) {
        return new Phasor(
                dispatch.value(supply, "flow", step), isElectric() ? dispatch.value(supply, "reactive", step) : 0);
    }

    void checkLimits(Probe probe, Phasor flow, Tolerance power) {
        int step = probe.step();
        probe.atMost("import", "the import", flow.re(), dispatch.amount(supply.importLimit(), step), power);
        probe.atMost("export", "the export", -flow.re(), dispatch.amount(supply.exportLimit(), step), power);
        supply.rating()
                .ifPresent(rating -> probe.atMost(
                        "rating",
                        isElectric() ? "apparent power" : "flow",
                        flow.magnitude(),
                        dispatch.amount(rating, step),
                        power.in(isElectric() ? "MVA" : "MW")));
    }

    private boolean isElectric() {
        return network instanceof ElectricityNetwork;
    }
}
