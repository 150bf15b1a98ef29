package org.hubsmith.audit;

import java.util.List;
import java.util.Optional;
import org.hubsmith.system.Decision;
import org.hubsmith.system.Hub;
import org.hubsmith.system.Investment;
import org.hubsmith.system.Size;

/** Sizes, sites and decisions. */
record PlanAudit(Dispatch dispatch) {
    void check() {
        for (Size size : dispatch.system().sizes().toList()) {
            double chosen = dispatch.scalar(size.name());
            dispatch.probe(size, Probe.HORIZON)
                    .between("size", "the size", chosen, size.min(), size.max(), Tolerance.of(chosen, size.unit()));
            size.step().ifPresent(step -> dispatch.probe(size, Probe.HORIZON)
                    .equal(
                            "step",
                            "the size",
                            chosen,
                            step * Math.rint(chosen / step),
                            Tolerance.of(chosen, size.unit())));
        }
        dispatch.system().hubs().stream()
                .filter(hub -> hub.siteCost().isPresent())
                .forEach(this::checkBuilt);
        for (Decision decision : dispatch.system().decisions()) {
            for (int step = 0; step < (decision.perStep() ? dispatch.steps() : 1); step++) {
                double value = dispatch.value(decision.name(), step);
                dispatch.probe(decision, decision.perStep() ? step : Probe.HORIZON)
                        .inRange(
                                "range", "the decision", value, decision.range(), Tolerance.of(value, decision.unit()));
            }
        }
    }

    private void checkBuilt(Hub hub) {
        List<Size> sizes = dispatch.system().investments().stream()
                .filter(investment -> investment.hub().equals(Optional.of(hub.name())))
                .map(Investment::size)
                .toList();
        double built = dispatch.scalar(hub.name() + ".built");
        boolean surely = sizes.stream()
                .anyMatch(
                        size -> dispatch.scalar(size.name()) > dispatch.power().amount());
        boolean perhaps = sizes.stream().anyMatch(size -> dispatch.scalar(size.name()) > 0);
        dispatch.probe(hub, Probe.HORIZON)
                .equal("siteCost", "built", built, surely || perhaps && built > 0.5 ? 1 : 0, Tolerance.of(1, ""));
    }
}
