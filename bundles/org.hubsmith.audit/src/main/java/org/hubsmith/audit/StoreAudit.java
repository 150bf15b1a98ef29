package org.hubsmith.audit;

import java.util.stream.IntStream;
import org.hubsmith.system.device.Store;

/** The level and the power of a storage or a fleet. */
record StoreAudit(Dispatch dispatch, Store store) {
    void check() {
        double initial = dispatch.scalar(store.name() + ".initial");
        double highest = IntStream.range(0, dispatch.steps())
                .mapToDouble(step -> dispatch.value(store, "level", step))
                .max()
                .orElse(0);
        Tolerance energy = Tolerance.of(highest, "MWh").plus(dispatch.power().amount() * dispatch.stepHours());
        for (int step = 0; step < dispatch.steps(); step++) {
            checkPower(step);
            checkLevel(step, step == 0 ? initial : dispatch.value(store, "level", step - 1), energy);
        }
        checkEnds(initial, energy);
    }

    private void checkPower(int step) {
        Probe probe = dispatch.probe(store, step);
        Tolerance power = dispatch.power();
        double charge = dispatch.value(store, "charge", step);
        double discharge = dispatch.value(store, "discharge", step);
        probe.between("charge", "charge", charge, 0, dispatch.amount(store.charge(), step), power);
        probe.between("discharge", "discharge", discharge, 0, dispatch.amount(store.discharge(), step), power);
        if (!store.simultaneous()) {
            // A follower is a linear programme, which cannot forbid it. So is operation that adapts to sets.
            boolean follows = dispatch.study().follower().isPresent()
                    && store.site().hub().isPresent();
            probe.enforcedOnlyIf(!follows && !dispatch.study().adaptsToSets())
                    .atMost(
                            "simultaneous",
                            "the power charged and discharged at once",
                            Math.min(charge, discharge),
                            0,
                            power);
        }
        if (dispatch.study().isSimulation()) {
            probe.equal("idle", "its power in a simulation", Math.max(charge, discharge), 0, power);
        }
    }

    private void checkLevel(int step, double before, Tolerance energy) {
        Probe probe = dispatch.probe(store, step);
        double level = dispatch.value(store, "level", step);
        double arrivals =
                store.traffic().map(traffic -> traffic.arrivals().at(step)).orElse(0.0);
        double departures =
                store.traffic().map(traffic -> traffic.departures().at(step)).orElse(0.0);
        double stored = store.chargeEfficiency().at(step) * dispatch.value(store, "charge", step)
                - dispatch.value(store, "discharge", step)
                        / store.dischargeEfficiency().at(step);
        double kept = before * Math.pow(1 - store.standingLoss().at(step), dispatch.stepHours());
        probe.equal("level", level, kept + stored * dispatch.stepHours() + arrivals - departures, energy);
        probe.atMost(
                "capacity",
                departures > 0 ? "the level before departures" : "level",
                level + departures,
                dispatch.amount(store.capacity(), step),
                energy);
        probe.atLeast("minimum", "level", level, dispatch.amount(store.minimum(), step), energy);
    }

    private void checkEnds(double initial, Tolerance energy) {
        int last = dispatch.steps() - 1;
        Probe start = dispatch.probe(store, Probe.HORIZON);
        if (store.initial().isPresent()) {
            start.equal(
                    "initial",
                    "the initial level",
                    initial,
                    dispatch.amount(store.initial().get(), 0),
                    energy);
        } else {
            // The step before the first is the last one of a cycle, so either step's limits will do.
            start.between(
                    "initial",
                    "the initial level",
                    initial,
                    Math.min(dispatch.amount(store.minimum(), 0), dispatch.amount(store.minimum(), last)),
                    Math.max(dispatch.amount(store.capacity(), 0), dispatch.amount(store.capacity(), last)),
                    energy);
        }
        if (store.end() != Store.End.FREE) {
            double target = store.end() == Store.End.FIXED ? dispatch.amount(store.finalLevel(), last) : initial;
            dispatch.probe(store, last)
                    .between("final", "level", dispatch.value(store, "level", last), target, target, energy);
        }
    }
}
