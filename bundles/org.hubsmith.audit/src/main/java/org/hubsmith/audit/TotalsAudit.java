package org.hubsmith.audit;

import org.hubsmith.system.Element;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.Market;
import org.hubsmith.system.Profile;
import org.hubsmith.system.device.Contribution;
import org.hubsmith.system.device.Contribution.Account;
import org.hubsmith.system.device.Device;
import org.hubsmith.system.device.Place;
import org.hubsmith.system.network.GasNetwork;
import org.hubsmith.system.network.Network;

/** Loss, unserved energy and emissions. */
record TotalsAudit(Dispatch dispatch, Injections injections) {
    void check() {
        checkLoss();
        compare("unserved", ofDevices(Account.UNSERVED), "MWh");
        checkEmissions();
    }

    private void checkLoss() {
        Sum all = ofDevices(Account.LOSS);
        for (Network network : dispatch.system().networks()) {
            Sum loss = new Sum();
            network.branches().stream()
                    .filter(branch -> !(branch instanceof GasNetwork.Pipe))
                    .forEach(branch -> loss.add(1, total(Profile.ONE, branch, "loss")));
            dispatch.probe(network, Probe.HORIZON)
                    .equal("loss", dispatch.scalar(network.name() + ".loss"), loss.value(), loss.tolerance("MWh"));
            all.add(1, loss);
        }
        compare("loss", all, "MWh");
        dispatch.findings().addLoss(0, dispatch.result().weight() * dispatch.scalar("loss"));
    }

    private void checkEmissions() {
        EnergySystem system = dispatch.system();
        Sum emissions = ofDevices(Account.EMISSIONS);
        for (Market market : system.markets()) {
            system.networks().stream()
                    .filter(network -> network.carrier().equals(market.carrier()))
                    .flatMap(network -> network.supplies().stream())
                    .forEach(supply -> emissions.add(1, total(market.emissions(), supply, "flow")));
            if (!system.hasNetwork(market.carrier())) {
                emissions.add(
                        -1,
                        dispatch.overTime(
                                market.emissions()::at,
                                step -> injections.active(Place.atTopLevel(market.carrier()), step)));
            }
        }
        compare("emissions", emissions, "t");
    }

    static Sum total(Dispatch dispatch, Device device, Contribution contribution) {
        return dispatch.overTime(
                contribution.rate()::at,
                step -> contribution.quantity().at((quantity, at) -> dispatch.value(device, quantity, at), step));
    }

    private Sum ofDevices(Account account) {
        Sum sum = new Sum();
        for (Device device : dispatch.system().devices()) {
            device.contributions().stream()
                    .filter(contribution -> contribution.account() == account)
                    .forEach(contribution -> sum.add(1, total(dispatch, device, contribution)));
        }
        return sum;
    }

    private Sum total(Profile rate, Element element, String quantity) {
        return dispatch.overTime(rate::at, step -> dispatch.value(element, quantity, step));
    }

    private void compare(String name, Sum sum, String unit) {
        dispatch.probe(name, Probe.HORIZON)
                .equal(name, "the total", dispatch.scalar(name), sum.value(), sum.tolerance(unit));
    }
}
