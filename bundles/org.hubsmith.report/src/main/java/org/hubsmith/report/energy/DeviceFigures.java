package org.hubsmith.report.energy;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hubsmith.report.Scale;
import org.hubsmith.report.SolvedScenario;
import org.hubsmith.report.StudyResult;
import org.hubsmith.system.device.Device;
import org.hubsmith.system.device.Port;

/**
 * How much a device is used over the horizon and its repeats, as a mean over the scenarios. A figure that does not
 * apply to it is NaN.
 *
 * @param taken MWh of all carriers, like {@code given}
 * @param fullLoadHours its output over its capacity
 * @param cycles what a store gives over its capacity
 */
public record DeviceFigures(
        String name,
        double taken,
        double given,
        double fullLoadHours,
        double starts,
        double cycles,
        double curtailed,
        double unserved) {
    public static List<DeviceFigures> of(StudyResult result, EnergyBalance balance) {
        Map<String, List<Flow>> flows = balance.flows().stream().collect(Collectors.groupingBy(Flow::name));
        List<SolvedScenario> scenarios = result.scenarios();
        List<Device> devices = result.system().devices();
        return IntStream.range(0, devices.size())
                .mapToObj(index -> new Means(scenarios, index)
                        .figures(flows.getOrDefault(devices.get(index).name(), List.of()), balance))
                .toList();
    }

    /** Of the device that has this index in every scenario. */
    private record Means(List<SolvedScenario> scenarios, int index) {
        DeviceFigures figures(List<Flow> flows, EnergyBalance balance) {
            Device device = deviceIn(scenarios.get(0));
            double taken = flows.stream()
                    .mapToDouble(flow -> balance.energy(flow.taken()))
                    .sum();
            double given = flows.stream()
                    .mapToDouble(flow -> balance.energy(flow.given()))
                    .sum();
            double capacity = mean(this::capacity);
            double perCapacity = Scale.isNoticeable(capacity) ? 1 / capacity : Double.NaN;
            boolean stores = Flow.Kind.of(device) == Flow.Kind.STORE;
            return new DeviceFigures(
                    device.name(),
                    device.ports().stream().allMatch(Port::isGiving) ? Double.NaN : taken,
                    device.ports().stream().anyMatch(Port::isGiving) ? given : Double.NaN,
                    energy("output") * perCapacity,
                    mean(this::starts),
                    stores ? given * perCapacity : Double.NaN,
                    energy("curtailed"),
                    energy("shed"));
        }

        private Device deviceIn(SolvedScenario scenario) {
            return scenario.system().devices().get(index);
        }

        private double mean(ToDoubleFunction<SolvedScenario> figure) {
            return scenarios.stream()
                    .mapToDouble(scenario -> scenario.weight() * figure.applyAsDouble(scenario))
                    .sum();
        }

        private double energy(String quantity) {
            return mean(scenario -> {
                double[] power =
                        scenario.values().series().get(deviceIn(scenario).name() + "." + quantity);
                return power == null
                        ? Double.NaN
                        : EnergyBalance.energy(scenario.system().horizon(), power);
            });
        }

        /** The highest, where it changes from step to step. */
        private double capacity(SolvedScenario scenario) {
            return deviceIn(scenario)
                    .nominalCapacity()
                    .map(amount -> IntStream.range(
                                    0, scenario.system().horizon().steps())
                            .mapToDouble(step -> scenario.valueOf(amount, step))
                            .max()
                            .orElseThrow())
                    .orElse(Double.NaN);
        }

        private double starts(SolvedScenario scenario) {
            Device device = deviceIn(scenario);
            if (device.commitment().isEmpty()) {
                return Double.NaN;
            }
            double[] on = scenario.series(device.name() + ".on");
            boolean wasOn = device.wraps(scenario.system().horizon())
                    ? on[on.length - 1] > 0.5
                    : device.commitment().get().initiallyOn();
            int starts = 0;
            for (double state : on) {
                starts += state > 0.5 && !wasOn ? 1 : 0;
                wasOn = state > 0.5;
            }
            return starts * scenario.system().horizon().repeats();
        }
    }
}
