package org.hubsmith.lang.validation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hubsmith.lang.faults.Phrases;
import org.hubsmith.lang.faults.Rule;
import org.hubsmith.lang.resolve.Case;
import org.hubsmith.system.Affine;
import org.hubsmith.system.Amount;
import org.hubsmith.system.Connection;
import org.hubsmith.system.Element;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.Market;
import org.hubsmith.system.Origin;
import org.hubsmith.system.Profile;
import org.hubsmith.system.Reserve;
import org.hubsmith.system.UncertaintySet;
import org.hubsmith.system.device.Device;
import org.hubsmith.system.device.HubLink;
import org.hubsmith.system.device.Operation;
import org.hubsmith.system.device.PartLoad;
import org.hubsmith.system.device.Port;
import org.hubsmith.system.device.Renewable;
import org.hubsmith.system.device.Store;
import org.hubsmith.system.device.Unit;
import org.hubsmith.system.network.ElectricityNetwork;
import org.hubsmith.system.network.Supply;
import org.hubsmith.system.study.MovingSet;
import org.hubsmith.system.study.ScenarioPlan;
import org.hubsmith.system.study.Study;
import org.hubsmith.system.study.UncertainAttribute;

/**
 * A box in a limit is replaced by one of its ends. That is the worst case only if the other end leaves the study every
 * choice that this one does, at no higher cost. Where that cannot be shown, the set moves and
 * operation adapts to it. This refuses the studies in which that cannot be solved exactly.
 */
final class WorstEndCheck {
    private static final double ROUNDING = 1e-9;

    private final Case problem;
    private final EnergySystem system;
    private final Map<String, Element> elements = new HashMap<>();

    WorstEndCheck(Case problem) {
        this.problem = problem;
        this.system = problem.study().forecast();
        system.elements().forEach(element -> elements.putIfAbsent(element.name(), element));
    }

    static void check(Case problem) {
        WorstEndCheck check = new WorstEndCheck(problem);
        for (MovingSet set : problem.study().movingSets()) {
            List<UncertainAttribute> uses = problem.uncertainAttributes().stream()
                    .filter(use -> use.depends(set.name()) && check.elements.containsKey(use.element()))
                    .toList();
            List<UncertainAttribute> causes = uses.stream()
                    .filter(use -> check.whyItMoves(use).isPresent())
                    .toList();
            uses.stream()
                    .filter(use -> causes.contains(use) || use.value().isEmpty())
                    .forEach(check::check);
        }
    }

    private void check(UncertainAttribute use) {
        Element element = elements.get(use.element());
        obstacle(use).ifPresent(obstacle -> problem.faults()
                .add(
                        Rule.MISPLACED_SET,
                        element.origin().positionOf(use.attribute()),
                        Phrases.oneOf(use.sets().stream()
                                        .map(UncertaintySet::name)
                                        .toList())
                                + " is a within(…), and neither end of it is always the worse for '" + use.attribute()
                                + "' of " + element.name()
                                + whyItMoves(use).map(": "::concat).orElse("")
                                + ". So its worst case must be searched for, but " + obstacle
                                + ". Or use scenarios, or write the value that you want to plan for"));
    }

    /** Why the worst case cannot be found exactly, with a cure. */
    private Optional<String> obstacle(UncertainAttribute use) {
        Study study = problem.study();
        return when(
                        use.value().isEmpty(),
                        "that needs the value to be linear in its sets; only add them to values, or scale them by known ones")
                .or(() -> when(
                        system.uncertaintySets().stream()
                                .map(UncertaintySet::name)
                                .anyMatch(use::depends),
                        "that cannot be done for a set that also moves a price; give the price a set of its own"))
                .or(() -> when(study.follower().isPresent(), "that cannot be done with a follower; remove it"))
                .or(() -> when(
                        study.front().isPresent(),
                        "each goal of a front has its own; keep one goal, and limit the others by constraints"))
                .or(() -> when(study.risk().isPresent(), "that cannot be done together with 'risk'; remove it"))
                .or(() -> when(
                        study.scenarios()
                                .filter(ScenarioPlan.PointEstimate.class::isInstance)
                                .isPresent(),
                        "the weights of point estimates may be negative; sample instead"))
                .or(() -> when(
                        !study.sharedCommitment()
                                && system.devices().stream()
                                        .anyMatch(device -> device.commitment().isPresent()),
                        "on/off states must then be chosen in advance; write 'commitment = shared'"))
                .or(() -> when(
                        study.physics().exact()
                                && !system.networks(ElectricityNetwork.class).isEmpty(),
                        "that needs operation to be linear, which a power flow is not; write 'physics = linear'"));
    }

    /** Why an attribute cannot just be put at the adverse end of its sets. */
    Optional<String> whyItMoves(UncertainAttribute use) {
        return objection(use).or(() -> when(!use.inBox(), "the steps in which its budget is spent depend on the plan"));
    }

    /** Why its adverse end may not be the worse one. */
    Optional<String> objection(UncertainAttribute use) {
        Element element = elements.get(use.element());
        if (!use.isLimit()) {
            return Optional.of("less demand may leave output with no use");
        }
        return element == null || use.adverse().equals(use.favourable())
                ? Optional.empty()
                : inFollower(element).or(() -> objection(element, use));
    }

    private Optional<String> inFollower(Element element) {
        boolean hubs = element instanceof Connection
                || element instanceof Reserve
                || element instanceof Device device && device.site().hub().isPresent();
        return when(
                hubs && problem.study().follower().isPresent(),
                "the hubs follow for their own profit, so more freedom for them may harm the leader");
    }

    private Optional<String> objection(Element element, UncertainAttribute use) {
        return element instanceof Device device
                ? DeviceRules.of(device).worstEnd().apply(this, use.attribute())
                : Optional.empty();
    }

    static Optional<String> ofUnit(Unit unit, String attribute) {
        return switch (attribute) {
            case "capacity" ->
                share(unit, "minimum", unit.operation().minimum()).or(() -> unit.operation()
                        .partLoad()
                        .filter(PartLoad::followsCapacity)
                        .map(curve -> "the points of its curve are shares of the capacity, and move with it"));
            case "minimum" -> switching(unit.operation());
            default -> Optional.empty();
        };
    }

    Optional<String> ofStore(Store store, String attribute) {
        return switch (attribute) {
            case "capacity" ->
                share(store, "minimum", Optional.of(store.minimum()))
                        .or(() -> share(store, "initial", store.initial()))
                        .or(() -> share(store, "final", Optional.of(store.finalLevel())));
            case "arrivals", "departures" -> traffic(store);
            default -> Optional.empty();
        };
    }

    Optional<String> surplus(Renewable renewable) {
        return when(
                        !renewable.curtailable(),
                        "its output cannot be curtailed, and more of it may cost money or find no use")
                .or(() -> when(
                        !renewable.curtailCost().isZero()
                                || Mentioned.by(problem.study()).contains(renewable.name() + ".curtailed"),
                        "the model counts what is curtailed, and that rises with what is available"));
    }

    /** A share is written without a unit. */
    private static Optional<String> share(Device device, String attribute, Optional<Amount> amount) {
        Origin.Written written = device.origin().attributes().get(attribute);
        return when(
                written != null
                        && written.unit().isEmpty()
                        && amount.filter(share -> !share.largest().isZero()).isPresent(),
                "'" + attribute + "' is a share of the capacity, and rises with it");
    }

    private static Optional<String> switching(Operation operation) {
        return operation.commitment().flatMap(commitment -> when(
                        operation.rampUp().isPresent() && commitment.startRamp().isEmpty(),
                        "without a 'startRamp' it starts at its minimum, so a lower one slows its start")
                .or(() -> when(
                        operation.rampDown().isPresent()
                                && commitment.stopRamp().isEmpty(),
                        "without a 'stopRamp' it stops from its minimum, so a lower one slows its stop")));
    }

    /** Energy to spare does a fleet no harm if it can be kept or given away, and nobody counts on the fleet to take it. */
    private Optional<String> traffic(Store fleet) {
        boolean outlet = hasOutlet(fleet);
        return when(
                        problem.systems().stream()
                                .anyMatch(variant -> mayBeNegative(variant.system(), fleet.carrier())),
                        "the price of " + fleet.carrier() + " can be negative, and then a fuller fleet earns less")
                .or(() -> when(
                        !outlet && system.devices().stream().anyMatch(device -> mayNeedSink(device, fleet)),
                        "exports are limited, so a fuller fleet may leave other devices no room for their output"))
                .or(() -> when(!fleet.cost().isZero(), "giving away energy to spare has a 'cost'"))
                .or(() -> when(
                        overflows(fleet, outlet),
                        "at the other end the fleet may have more energy than it can hold or give away"));
    }

    private static boolean mayBeNegative(EnergySystem system, String carrier) {
        return Stream.of(
                        system.market(carrier).stream().map(Market::tariff),
                        system.hubs().stream()
                                .flatMap(hub -> hub.connection(carrier).stream())
                                .map(Connection::tariff),
                        system.networks().stream()
                                .filter(network -> network.carrier().equals(carrier))
                                .flatMap(network -> network.supplies().stream())
                                .map(Supply::tariff))
                .flatMap(tariffs -> tariffs)
                .flatMap(tariff -> Stream.of(tariff.price(), tariff.sellPrice()))
                .anyMatch(price -> price.sets().values().stream()
                                .reduce(
                                        price.nominal(),
                                        (least, deviation) -> least.combine(deviation, (a, b) -> a - Math.abs(b)))
                                .min()
                        < 0);
    }

    private boolean hasOutlet(Store fleet) {
        String carrier = fleet.carrier();
        boolean leavesHub = system.hubs().stream()
                .filter(hub -> fleet.site().hub().equals(Optional.of(hub.name())))
                .allMatch(hub -> hub.connection(carrier)
                        .filter(connection -> connection.exportLimit().equals(Affine.UNLIMITED)
                                && connection.sizedExport().isEmpty())
                        .isPresent());
        return leavesHub
                && (system.hasNetwork(carrier)
                        ? system.networks().stream()
                                .filter(network -> network.carrier().equals(carrier))
                                .flatMap(network -> network.supplies().stream())
                                .anyMatch(supply -> supply.exportLimit().equals(Amount.UNLIMITED))
                        : system.market(carrier).isPresent());
    }

    private boolean mayNeedSink(Device device, Store fleet) {
        boolean near = device.site().hub().equals(fleet.site().hub())
                || system.hasNetwork(fleet.carrier())
                || system.devices(HubLink.class).stream()
                        .anyMatch(link -> link.carrier().equals(fleet.carrier()));
        boolean harmless =
                device == fleet || DeviceRules.of(device).curtailsFreely().test(this);
        return near
                && !harmless
                && device.ports().stream()
                        .anyMatch(port -> port.isGiving()
                                && port.role() != Port.Role.BUFFERED
                                && port.carrier().equals(fleet.carrier()));
    }

    /** Follows the lowest level that the fleet can keep when most arrives and least leaves. */
    private boolean overflows(Store fleet, boolean outlet) {
        Store.Traffic traffic = fleet.traffic().orElseThrow();
        Profile arrivals = otherEnd(fleet, "arrivals").orElse(traffic.arrivals());
        Profile departures = otherEnd(fleet, "departures").orElse(traffic.departures());
        double hours = system.horizon().stepHours();
        double level = fleet.initial().orElse(fleet.capacity()).largest().at(0);
        int last = system.horizon().steps() - 1;
        for (int step = 0; step <= last; step++) {
            double drawn = outlet
                    ? hours
                            * smallest(fleet.discharge(), step)
                            / fleet.dischargeEfficiency().at(step)
                    : 0;
            level = Math.max(
                    fleet.minimum().largest().at(step),
                    level * Math.pow(1 - fleet.standingLoss().at(step), hours)
                            + arrivals.at(step)
                            - departures.at(step)
                            - drawn);
            if (level + departures.at(step) > smallest(fleet.capacity(), step) + ROUNDING) {
                return true;
            }
        }
        return fleet.end() == Store.End.FIXED && level > smallest(fleet.finalLevel(), last) + ROUNDING;
    }

    private Optional<Profile> otherEnd(Element element, String attribute) {
        return problem.uncertainAttributes().stream()
                .filter(use ->
                        use.element().equals(element.name()) && use.attribute().equals(attribute))
                .map(UncertainAttribute::favourable)
                .findFirst();
    }

    private static double smallest(Amount amount, int step) {
        return amount.fixed().at(step)
                + amount.size()
                        .map(size -> size.min() * amount.perSize().at(step))
                        .orElse(0.0);
    }

    private static Optional<String> when(boolean condition, String reason) {
        return condition ? Optional.of(reason) : Optional.empty();
    }
}
