package org.hubsmith.audit;

import java.util.List;
import org.hubsmith.system.Carriers;
import org.hubsmith.system.device.Device;
import org.hubsmith.system.device.Inverter;
import org.hubsmith.system.device.Port;

/** A device's reactive power lies within its range and its circle, and is zero while it is off. */
final class InverterAudit {
    private final Dispatch dispatch;
    private final Device device;
    private final Inverter inverter;
    private final List<Port> electrical;

    InverterAudit(Dispatch dispatch, Device device) {
        this.dispatch = dispatch;
        this.device = device;
        inverter = device.inverter();
        electrical = device.ports().stream()
                .filter(port -> port.carrier().equals(Carriers.ELECTRICITY) && port.role() != Port.Role.AUXILIARY)
                .toList();
    }

    void check() {
        for (int step = 0; step < dispatch.steps() && inverter.isPresent(); step++) {
            check(dispatch.probe(device, step), dispatch.value(device, "reactive", step), dispatch.power());
        }
    }

    void check(Probe probe, double reactive, Tolerance power) {
        int step = probe.step();
        if (!dispatch.isOn(device, step)) {
            probe.between("reactive", "reactive power while off", reactive, 0, 0, power.in("Mvar"));
            return;
        }
        inverter.reactive()
                .ifPresent(range -> probe.inRange("reactive", "reactive power", reactive, range, power.in("Mvar")));
        inverter.rating()
                .ifPresent(rating -> probe.atMost(
                        "rating",
                        "apparent power",
                        Math.hypot(active(step), reactive),
                        dispatch.amount(rating, step),
                        power.in("MVA")));
    }

    /** The most reactive power that it can feed (sign 1) or take (sign −1) beside its active power. */
    double reach(int sign, int step) {
        double range = inverter.reactive()
                .map(limits -> sign * (sign > 0 ? limits.high() : limits.low()).at(step))
                .orElse(Double.POSITIVE_INFINITY);
        double circle = inverter.rating()
                .map(rating ->
                        Math.sqrt(Math.max(0, Math.pow(dispatch.amount(rating, step), 2) - Math.pow(active(step), 2))))
                .orElse(Double.POSITIVE_INFINITY);
        return Math.min(range, circle);
    }

    private double active(int step) {
        return electrical.stream()
                .mapToDouble(port -> port.fed((quantity, at) -> dispatch.value(device, quantity, at), step))
                .sum();
    }
}
