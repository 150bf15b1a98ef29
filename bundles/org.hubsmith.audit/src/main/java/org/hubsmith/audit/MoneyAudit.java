package org.hubsmith.audit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.hubsmith.system.Affine;
import org.hubsmith.system.Carriers;
import org.hubsmith.system.Connection;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.Hub;
import org.hubsmith.system.Market;
import org.hubsmith.system.Profile;
import org.hubsmith.system.Reserve;
import org.hubsmith.system.ResultCatalogue;
import org.hubsmith.system.Size;
import org.hubsmith.system.Tariff;
import org.hubsmith.system.device.Commitment;
import org.hubsmith.system.device.Contribution;
import org.hubsmith.system.device.Device;
import org.hubsmith.system.device.Place;
import org.hubsmith.system.network.Network;
import org.hubsmith.system.network.Supply;

/** Every part of the cost and of the profit, at nominal prices unless their sets have moved. */
final class MoneyAudit {
    /** A size up to this is the solver's rounding of zero. */
    private static final double NO_SIZE = 1e-9;

    private final Dispatch dispatch;
    private final Injections injections;
    private final Map<String, Profile> moves;
    private final Map<String, Sum> totals = new HashMap<>();

    MoneyAudit(Dispatch dispatch, Injections injections) {
        this(dispatch, injections, Map.of());
    }

    MoneyAudit(Dispatch dispatch, Injections injections, Map<String, Profile> moves) {
        this.moves = moves;
        this.dispatch = dispatch;
        this.injections = injections;
    }

    /** The totals by their result names. Call it once. */
    Map<String, Sum> book() {
        dispatch.system().devices().forEach(this::bookDevice);
        dispatch.system().investments().forEach(investment -> bookSize(investment.hub(), investment.size()));
        dispatch.system().hubs().forEach(this::bookHub);
        dispatch.system()
                .own()
                .costs()
                .forEach(cost -> pay(
                        cost.hub(),
                        cost.name(),
                        ExpressionValue.orReported(dispatch, cost.amount(), cost.resultName())));
        bookEnergy();
        if (ResultCatalogue.hasLeaderProfit(dispatch.system())) {
            List.of("cost", "profit").forEach(name -> total("leaderProfit").add(-1, total(name)));
        }
        return totals;
    }

    void check() {
        book();
        List<String> names = new ArrayList<>(List.of("cost", "profit", "investment"));
        dispatch.names().stream()
                .filter(name -> name.element().isEmpty()
                        && (name.name().contains(".") || name.name().equals("leaderProfit")))
                .forEach(name -> names.add(name.name()));
        names.forEach(name -> compare(name, name, "the total"));
        dispatch.system().hubs().forEach(hub -> compare(hub.name() + ".profit", hub.name(), "profit"));
        dispatch.system().hubs().stream()
                .map(Hub::name)
                .filter(hub -> dispatch.result().scalars().containsKey(hub + ".bill")
                        && dispatch.study().follower().isPresent())
                .forEach(hub -> compare(hub + ".bill", hub, "bill"));
    }

    private void compare(String name, String element, String quantity) {
        Sum sum = total(name);
        dispatch.probe(element, Probe.HORIZON)
                .equal(
                        "money",
                        quantity,
                        dispatch.scalar(name),
                        sum.value(),
                        sum.tolerance(dispatch.system().currency()));
    }

    private void bookEnergy() {
        EnergySystem system = dispatch.system();
        for (Network network : system.networks()) {
            for (Supply supply : network.supplies()) {
                bookMeter(network.carrier(), supply.tariff(), step -> dispatch.value(supply, "flow", step));
            }
        }
        for (Market market : system.markets()) {
            if (!system.hasNetwork(market.carrier())) {
                bookMarket(market);
            }
        }
    }

    /** Each hub is a meter, and the devices outside hubs are one together. */
    private void bookMarket(Market market) {
        List<Connection> connections = dispatch.system().hubs().stream()
                .flatMap(hub -> hub.connection(market.carrier()).stream())
                .toList();
        for (Connection connection : connections) {
            bookMeter(market.carrier(), market.tariff(), step -> -dispatch.value(connection.name(), step));
        }
        bookMeter(
                market.carrier(),
                market.tariff(),
                step -> connections.stream()
                                .mapToDouble(connection -> dispatch.value(connection.name(), step))
                                .sum()
                        - injections.active(Place.atTopLevel(market.carrier()), step));
    }

    private void bookMeter(String carrier, Tariff tariff, IntToDoubleFunction imported) {
        Bill bill = new Bill(dispatch, tariff, imported);
        spend("energy." + carrier, bill.energy(this::price));
        spend("demand", bill.demand());
    }

    private double price(Affine price, int step) {
        double value = dispatch.nominal(price, step);
        for (Map.Entry<String, Profile> set : price.sets().entrySet()) {
            value += set.getValue().at(step)
                    * moves.getOrDefault(set.getKey(), Profile.ZERO).at(step);
        }
        return value;
    }

    private void bookDevice(Device device) {
        Optional<String> hub = device.site().hub();

        for (Contribution contribution : device.contributions()) {
            contribution
                    .account()
                    .moneyPart()
                    .ifPresent(part -> pay(hub, part, TotalsAudit.total(dispatch, device, contribution)));
        }
        device.commitment().ifPresent(commitment -> pay(hub, "starts", switchingCost(device, commitment)));
    }

    private void bookSize(Optional<String> hub, Size size) {
        double chosen = dispatch.scalar(size.name());
        invest(hub, size.unitCost(), chosen);
        invest(hub, size.fixedCost(), size.min() > 0 || chosen > NO_SIZE ? 1 : 0);
    }

    private Sum switchingCost(Device device, Commitment commitment) {
        Sum sum = new Sum();
        for (int step = 0; step < dispatch.steps(); step++) {
            boolean on = dispatch.isOn(device, step);
            double cost = (on ? commitment.startCost() : commitment.stopCost()).at(step);
            sum.add(cost * dispatch.system().horizon().repeats(), on == dispatch.isOn(device, step - 1) ? 0 : 1);
        }
        return sum;
    }

    private void bookHub(Hub hub) {
        Optional<String> owner = Optional.of(hub.name());
        hub.siteCost().ifPresent(cost -> invest(owner, cost, dispatch.scalar(hub.name() + ".built")));
        for (Reserve reserve : dispatch.system().reserves()) {
            pay(
                    owner,
                    "reserve",
                    dispatch.overTime(
                            step -> -price(reserve.price(), step), step -> dispatch.value(hub, reserve.name(), step)));
        }
        for (Connection connection : hub.connections()) {
            IntToDoubleFunction price = step -> price(connection.price(), step);
            Bill bill = new Bill(dispatch, connection.tariff(), step -> -dispatch.value(connection.name(), step));
            earnAtMeter(hub.name(), "energy." + connection.carrier(), -1, bill.energy(this::price));
            earnAtMeter(hub.name(), "demand", -1, bill.demand());
            pay(
                    owner,
                    "flexibility",
                    dispatch.overTime(
                            connection.penalty().orElse(Profile.ZERO)::at,
                            step -> dispatch.offSchedule(connection, step)));
            if (connection.carrier().equals(Carriers.ELECTRICITY)) {
                Profile share = dispatch.system()
                        .market(Carriers.ELECTRICITY)
                        .map(Market::reactiveShare)
                        .orElse(Profile.ZERO);
                earnAtMeter(
                        hub.name(),
                        "reactive",
                        1,
                        dispatch.overTime(
                                step -> share.at(step) * price.applyAsDouble(step),
                                step -> dispatch.value(hub, "reactive", step)));
            }
        }
    }

    private void invest(Optional<String> hub, double unitCost, double quantity) {
        Sum sum = new Sum();
        sum.add(unitCost, quantity);
        total("investment").add(1, sum);
        pay(hub, "investment", sum);
    }

    /** A cost to the system, and to the hub that bears it. */
    private void pay(Optional<String> hub, String part, Sum sum) {
        spend(part, sum);
        hub.ifPresent(name -> earn(name, part, -1, sum));
    }

    private void spend(String part, Sum sum) {
        total("cost").add(1, sum);
        total("cost." + part).add(1, sum);
    }

    private void earnAtMeter(String hub, String part, int sign, Sum sum) {
        earn(hub, part, sign, sum);
        total(hub + ".bill").add(-sign, sum);
    }

    private void earn(String hub, String part, int sign, Sum sum) {
        List.of("profit", "profit." + part, hub + ".profit")
                .forEach(name -> total(name).add(sign, sum));
    }

    private Sum total(String name) {
        return totals.computeIfAbsent(name, key -> new Sum());
    }
}
