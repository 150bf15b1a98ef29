package org.hubsmith.audit;

import java.util.Arrays;
import java.util.List;
import org.hubsmith.system.Hub;
import org.hubsmith.system.Reserve;
import org.hubsmith.system.ResultCatalogue;
import org.hubsmith.system.device.Device;

/** The hubs' offers are the sums of their devices' offers, and meet the requirement. */
record ReserveAudit(Dispatch dispatch) {
    void check() {
        dispatch.system().reserves().forEach(this::checkProduct);
    }

    private void checkProduct(Reserve reserve) {
        double[] total = new double[dispatch.steps()];
        for (Hub hub : dispatch.system().hubs()) {
            List<Device> holders = dispatch.system().devicesOf(hub).stream()
                    .filter(device -> ResultCatalogue.reservesOf(device, dispatch.system())
                            .contains(reserve))
                    .toList();
            Arrays.setAll(total, step -> total[step] + checkOffer(reserve, hub, holders, step));
        }
        for (int step = 0; step < total.length; step++) {
            dispatch.probe(reserve, step)
                    .atLeast(
                            "requirement",
                            "the sum of the offers",
                            total[step],
                            reserve.requirement().at(step),
                            dispatch.power());
        }
    }

    private double checkOffer(Reserve reserve, Hub hub, List<Device> holders, int step) {
        double offer = dispatch.value(hub, reserve.name(), step);
        dispatch.probe(reserve, step)
                .between(
                        "limit",
                        "the offer of " + hub.name(),
                        offer,
                        0,
                        reserve.limit().at(step),
                        dispatch.power());
        if (reserve.kind() != Reserve.Kind.WITHHELD) {
            double shares = holders.stream()
                    .mapToDouble(device -> dispatch.value(device, reserve.name(), step))
                    .sum();
            dispatch.probe(hub, step).equal(reserve.name(), offer, shares, dispatch.power());
        }
        return offer;
    }
}
