package org.hubsmith.lang.validation;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.hubsmith.system.device.Converter;
import org.hubsmith.system.device.Device;
import org.hubsmith.system.device.Generator;
import org.hubsmith.system.device.HubLink;
import org.hubsmith.system.device.Load;
import org.hubsmith.system.device.Renewable;
import org.hubsmith.system.device.Store;
import org.hubsmith.system.device.Trigenerator;
import org.hubsmith.system.device.Unit;

/**
 * The rules of one device that depend on its class.
 *
 * @param levels checks that its limits agree with each other
 * @param repeats warns if it gains something for nothing in each repeat of the horizon
 * @param curves checks that a follower can keep it on its part-load curve
 * @param worstEnd says why neither end of a box is always the worse for an attribute, if that is so
 * @param curtailsFreely whether it can give less at no cost
 */
record DeviceRules(
        Consumer<LevelCheck> levels,
        Consumer<RepeatCheck> repeats,
        Consumer<CurveCheck> curves,
        BiFunction<WorstEndCheck, String, Optional<String>> worstEnd,
        Predicate<WorstEndCheck> curtailsFreely) {
    static DeviceRules of(Device device) {
        return device.accept(new Chooser());
    }

    private static final class Chooser implements Device.Visitor<DeviceRules> {
        @Override
        public DeviceRules load(Load load) {
            return new DeviceRules(
                    check -> {}, check -> {}, check -> {}, (check, attribute) -> Optional.empty(), check -> false);
        }

        @Override
        public DeviceRules renewable(Renewable renewable) {
            return new DeviceRules(
                    check -> {},
                    check -> {},
                    check -> {},
                    (check, attribute) -> check.surplus(renewable).filter(reason -> !attribute.equals("rating")),
                    check -> check.surplus(renewable).isEmpty());
        }

        @Override
        public DeviceRules generator(Generator generator) {
            return unit(generator, check -> {}, check -> check.unit(generator));
        }

        @Override
        public DeviceRules converter(Converter converter) {
            return unit(converter, check -> check.efficiencies(converter), check -> check.converter(converter));
        }

        @Override
        public DeviceRules trigenerator(Trigenerator trigenerator) {
            return unit(trigenerator, check -> {}, check -> check.unit(trigenerator));
        }

        @Override
        public DeviceRules store(Store store) {
            return new DeviceRules(
                    check -> check.levels(store),
                    check -> check.refill(store),
                    check -> {},
                    (check, attribute) -> check.ofStore(store, attribute),
                    check -> false);
        }

        @Override
        public DeviceRules link(HubLink link) {
            return new DeviceRules(
                    check -> {}, check -> {}, check -> {}, (check, attribute) -> Optional.empty(), check -> true);
        }

        private static DeviceRules unit(Unit unit, Consumer<LevelCheck> further, Consumer<CurveCheck> curves) {
            return new DeviceRules(
                    further.andThen(check -> check.unit(unit)),
                    check -> check.reset(unit),
                    curves,
                    (check, attribute) -> WorstEndCheck.ofUnit(unit, attribute),
                    check -> false);
        }
    }
}
