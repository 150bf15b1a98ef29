package org.hubsmith.lang.resolve;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.hubsmith.lang.source.Topology;
import org.hubsmith.model.ConvertingUnit;
import org.hubsmith.model.GeneralConverter;
import org.hubsmith.model.HubPackage.Literals;
import org.hubsmith.model.Intake;
import org.hubsmith.model.Network;
import org.hubsmith.model.SingleCarrier;
import org.hubsmith.model.Yield;
import org.hubsmith.system.Carriers;
import org.hubsmith.system.device.Device;

/**
 * What one class of the metamodel means. {@code DeviceKindTest} insists on a row for each class of device.
 *
 * @param carriers what it takes, what it gives, and then its further inputs; they are needed before any value is read
 */
record DeviceKind(Function<DevicePlan, List<String>> carriers, Function<Devices, Device> resolver) {
    private static final Map<EClass, DeviceKind> ALL = Map.ofEntries(
            row(Literals.LOAD, DeviceKind::ofItsNode, Devices::load),
            row(Literals.RENEWABLE, DeviceKind::electricityByDefault, Devices::renewable),
            row(Literals.STORAGE, DeviceKind::ofItsNode, devices -> devices.store(false)),
            row(Literals.LINK, DeviceKind::ofItsNode, Devices::link),
            row(Literals.FLEET, DeviceKind::electricityByDefault, devices -> devices.store(true)),
            row(Literals.GENERATOR, DeviceKind::electricityByDefault, devices -> devices.unit()
                    .generator()),
            row(
                    Literals.CHP,
                    plan -> withIntakes(plan, Stream.of(Carriers.GAS, Carriers.ELECTRICITY, Carriers.HEAT)),
                    devices -> devices.unit().chp()),
            row(
                    Literals.CCHP,
                    plan -> List.of(Carriers.GAS, Carriers.ELECTRICITY, Carriers.HEAT, Carriers.COOLING),
                    devices -> devices.unit().cchp()),
            row(
                    Literals.BOILER,
                    plan -> withIntakes(plan, Stream.of(Carriers.GAS, Carriers.HEAT)),
                    devices -> devices.unit().heater("efficiency")),
            row(
                    Literals.HEAT_PUMP,
                    plan -> withIntakes(plan, Stream.of(Carriers.ELECTRICITY, Carriers.HEAT)),
                    devices -> devices.unit().heater("cop")),
            row(Literals.GENERAL_CONVERTER, DeviceKind::inputAndYields, devices -> devices.unit()
                    .generalConverter()));

    static DeviceKind of(EClass type) {
        return Objects.requireNonNull(ALL.get(type), () -> "DeviceKind has no row for " + type.getName());
    }

    private static Map.Entry<EClass, DeviceKind> row(
            EClass type, Function<DevicePlan, List<String>> carriers, Function<Devices, Device> resolver) {
        return Map.entry(type, new DeviceKind(carriers, resolver));
    }

    private static List<String> ofItsNode(DevicePlan plan) {
        return stated(plan)
                .or(() -> DevicePlan.byCarrier(plan.device().getNodes()).keySet().stream()
                        .findFirst())
                .stream()
                .toList();
    }

    private static List<String> electricityByDefault(DevicePlan plan) {
        return List.of(stated(plan).orElse(Carriers.ELECTRICITY));
    }

    /** Before its keyword, or by the network that it is declared in. */
    private static Optional<String> stated(DevicePlan plan) {
        return Optional.ofNullable(((SingleCarrier) plan.device()).getCarrier())
                .or(() -> plan.device().eContainer() instanceof Network network
                        ? Optional.of(Topology.carrier(network))
                        : Optional.empty());
    }

    private static List<String> inputAndYields(DevicePlan plan) {
        GeneralConverter converter = (GeneralConverter) plan.device();
        return withIntakes(
                plan,
                Stream.concat(
                        Stream.of(converter.getInput()),
                        converter.getYields().stream().map(Yield::getCarrier)));
    }

    private static List<String> withIntakes(DevicePlan plan, Stream<String> carriers) {
        return Stream.concat(
                        carriers,
                        ((ConvertingUnit) plan.device()).getIntakes().stream().map(Intake::getCarrier))
                .toList();
    }
}
