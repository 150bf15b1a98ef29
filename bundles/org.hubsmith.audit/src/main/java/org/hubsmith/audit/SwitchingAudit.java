package org.hubsmith.audit;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hubsmith.system.Amount;
import org.hubsmith.system.Profile;
import org.hubsmith.system.device.Commitment;
import org.hubsmith.system.device.Operation;
import org.hubsmith.system.device.Unit;

/** What ties a unit's steps together: ramps, and up and down times. */
record SwitchingAudit(Dispatch dispatch, Unit unit) {
    void check() {
        IntStream.range(0, dispatch.steps()).forEach(step -> checkRamps(step, 0, 0));
        unit.operation().commitment().ifPresent(this::checkTimes);
    }

    /** The way into a step, if reserve were to raise or lower its output by so much. */
    void checkRamps(int step, double up, double down) {
        Operation operation = unit.operation();
        Probe probe = dispatch.probe(unit, step);
        int before = dispatch.before(unit, step);
        boolean on = dispatch.isOn(unit, step);
        boolean wasOn = dispatch.isOn(unit, before);
        double output = dispatch.value(unit, "output", step);
        String reserve = up + down > 0 ? " with its reserve" : "";
        if (on && !wasOn) {
            switchLimit(Commitment::startRamp, operation.rampUp(), step, step)
                    .ifPresent(most -> probe.atMost(
                            "startRamp", "output at the start" + reserve, output + up, most, dispatch.power()));
            return;
        }
        if (!wasOn || before < 0 && operation.initialOutput().isEmpty()) {
            return;
        }
        double last = before < 0 ? operation.initialOutput().orElseThrow() : dispatch.value(unit, "output", before);
        if (on) {
            operation
                    .rampUp()
                    .ifPresent(ramp -> probe.atMost(
                            "rampUp",
                            "the rise in output" + reserve,
                            output + up - last,
                            ramp.at(step) * dispatch.stepHours(),
                            dispatch.power()));
            operation
                    .rampDown()
                    .ifPresent(ramp -> probe.atMost(
                            "rampDown",
                            "the fall in output" + reserve,
                            last - output + down,
                            ramp.at(step) * dispatch.stepHours(),
                            dispatch.power()));
        } else {
            switchLimit(Commitment::stopRamp, operation.rampDown(), step, Math.max(0, before))
                    .ifPresent(
                            most -> probe.atMost("stopRamp", "output before the stop", last, most, dispatch.power()));
        }
    }

    /** The unit's own limit; or if it has a ramp, its minimum, and failing that one step's ramp. */
    private Optional<Double> switchLimit(
            Function<Commitment, Optional<Amount>> own, Optional<Profile> ramp, int step, int stepOn) {
        return unit.operation()
                .commitment()
                .flatMap(own)
                .or(() -> ramp.flatMap(any -> unit.operation().leastOutput()))
                .map(most -> dispatch.amount(most, stepOn))
                .or(() -> ramp.map(perHour -> perHour.at(step) * dispatch.stepHours()));
    }

    private void checkTimes(Commitment commitment) {
        double lasted = hoursBeforeHorizon(commitment);
        for (int step = 0; step < dispatch.steps(); step++) {
            Probe probe = dispatch.probe(unit, step);
            boolean on = dispatch.isOn(unit, step);
            probe.equal("on", dispatch.value(unit, "on", step), on ? 1 : 0, Tolerance.of(1, ""));
            if (on != dispatch.isOn(unit, step - 1)) {
                if (Double.isFinite(lasted)) {
                    probe.atLeast(
                            on ? "minDown" : "minUp",
                            on ? "the time off before the start" : "the time on before the stop",
                            lasted,
                            on ? commitment.minDown() : commitment.minUp(),
                            Tolerance.of(0, "h"));
                }
                lasted = 0;
            }
            lasted += dispatch.stepHours();
        }
    }

    /** How long the state before the first step has lasted. */
    private double hoursBeforeHorizon(Commitment commitment) {
        int last = dispatch.before(unit, 0);
        return last < 0
                ? commitment.initialHours()
                : dispatch.stepHours()
                        * IntStream.rangeClosed(0, last)
                                .takeWhile(back -> dispatch.isOn(unit, last - back) == dispatch.isOn(unit, last))
                                .count();
    }
}
