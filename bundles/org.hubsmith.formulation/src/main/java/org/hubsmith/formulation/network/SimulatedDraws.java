package org.hubsmith.formulation.network;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hubsmith.system.Carriers;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.Profile;
import org.hubsmith.system.Range;
import org.hubsmith.system.device.Converter;
import org.hubsmith.system.device.Device;
import org.hubsmith.system.device.Generator;
import org.hubsmith.system.device.Load;
import org.hubsmith.system.device.Measure;
import org.hubsmith.system.device.PartLoad;
import org.hubsmith.system.device.Place;
import org.hubsmith.system.device.Port;
import org.hubsmith.system.device.Renewable;
import org.hubsmith.system.device.Store;
import org.hubsmith.system.device.Trigenerator;
import org.hubsmith.system.device.Unit;

/** What the forecasts and setpoints of a simulation tell about the heat that each node draws, in MW. */
final class SimulatedDraws {
    private static final Range NOTHING = Range.of(0, 0);

    private final EnergySystem system;
    private final Map<String, Range> ofNodes = new HashMap<>();
    private final Set<String> withStandby = new HashSet<>();

    SimulatedDraws(EnergySystem system) {
        this.system = system;
        for (Device device : system.devices()) {
            device.ports().stream()
                    .filter(port -> Carriers.HEAT.equals(port.carrier()))
                    .findFirst()
                    .ifPresent(port -> system.nodeOf(port.place())
                            .ifPresent(node -> ofNodes.merge(
                                    node, device.accept(new Draw(node, port.isGiving())), MassFlows::sum)));
        }
    }

    /** It is negative where the node feeds. A unit that runs only for want of heat does not count. */
    Range of(String node) {
        return ofNodes.getOrDefault(node, NOTHING);
    }

    /** Whether a node has a unit without a setpoint, which gives heat if nothing else can. */
    boolean hasStandby(String node) {
        return withStandby.contains(node);
    }

    /** Above 0 in the steps in which a unit may have to run for another product, which it alone can provide. */
    private Profile otherDuty(Unit unit) {
        Profile duty = Profile.ZERO;
        for (Port port : unit.ports()) {
            Place place = port.place();
            if (port.isGiving()
                    && system.nodeOf(place).isEmpty()
                    && system.market(place.carrier()).isEmpty()) {
                if (system.ports()
                        .anyMatch(other ->
                                other.place().equals(place) && !other.isGiving() && other.role() == Port.Role.NEEDED)) {
                    return Profile.ONE;
                }
                duty = system.devices(Load.class).stream()
                        .filter(load -> load.site().place(load.carrier()).equals(place))
                        .map(Load::demand)
                        .reduce(duty, (one, other) -> one.combine(other, Math::max));
            }
        }
        return duty;
    }

    /** What a converter gives or takes of heat. */
    private Profile heatOf(Converter converter, Profile output) {
        if (converter.products().contains(Carriers.HEAT)) {
            return flowOf(converter, Carriers.HEAT, converter.shareOf(Carriers.HEAT), output);
        }
        Profile input = flowOf(
                converter,
                PartLoad.INPUT,
                converter.yields().get(0).efficiency().map(efficiency -> 1 / efficiency),
                output);
        return converter.intakes().stream()
                .filter(intake -> Carriers.HEAT.equals(intake.carrier()))
                .findFirst()
                .map(intake -> input.combine(intake.share(), (main, share) -> main * share))
                .orElse(input);
    }

    private Profile flowOf(Converter converter, String flow, Profile perOutput, Profile output) {
        if (converter.curve().isEmpty()) {
            return output.combine(perOutput, (given, share) -> given * share);
        }
        List<Profile> points = converter.curve().get().flows().get(flow);
        Measure measure = converter.curve().get().measure(points);
        return Profile.of(IntStream.range(0, system.horizon().steps())
                .mapToDouble(step -> output.at(step) == 0 ? 0 : measure.at((quantity, at) -> output.at(at), step))
                .toArray());
    }

    private static Range exactly(Profile draw) {
        return new Range(draw, draw);
    }

    private final class Draw implements Device.Visitor<Range> {
        private final String node;
        private final boolean gives;

        Draw(String node, boolean gives) {
            this.node = node;
            this.gives = gives;
        }

        @Override
        public Range load(Load load) {
            return exactly(load.demand());
        }

        @Override
        public Range renewable(Renewable renewable) {
            return exactly(
                    renewable.capacity().times(renewable.availability()).fixed().times(-1));
        }

        @Override
        public Range generator(Generator generator) {
            return unit(generator, setpoint -> setpoint);
        }

        @Override
        public Range converter(Converter converter) {
            return unit(converter, setpoint -> heatOf(converter, setpoint));
        }

        @Override
        public Range trigenerator(Trigenerator trigenerator) {
            withStandby.add(node);
            return anyWhile(otherDuty(trigenerator));
        }

        @Override
        public Range store(Store store) {
            return NOTHING;
        }

        private Range unit(Unit unit, UnaryOperator<Profile> heat) {
            Optional<Profile> setpoint = unit.operation().setpoint();
            if (setpoint.isPresent()) {
                return exactly(heat.apply(setpoint.get()).times(gives ? -1 : 1));
            }
            if (gives) {
                withStandby.add(node);
            }
            return anyWhile(otherDuty(unit));
        }

        private Range anyWhile(Profile duty) {
            Profile most = duty.map(amount -> amount > 0 ? Double.POSITIVE_INFINITY : 0);
            return gives ? new Range(most.times(-1), Profile.ZERO) : new Range(Profile.ZERO, most);
        }
    }
}
