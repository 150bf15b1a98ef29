package org.hubsmith.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hubsmith.runtime.outcome.LimitValue;
import org.hubsmith.system.Amount;
import org.hubsmith.system.ResultCatalogue;
import org.hubsmith.system.device.Device;

/**
 * What the objective gains if a limit is loosened by one base unit in every step and every scenario.
 *
 * @param limit its attribute, as the model has it
 */
public record LimitWorth(String element, String limit, LimitValue.Side side, String unit, double worth) {
    /** Those that are not zero, the most valuable first. There are none unless the study is linear. */
    public static List<LimitWorth> of(StudyResult result) {
        Map<List<Object>, LimitWorth> sums = new LinkedHashMap<>();
        Map<String, String> ownUnits = new HashMap<>();
        result.system().constraints().forEach(constraint -> ownUnits.put(constraint.name(), constraint.unit()));
        ResultCatalogue.of(result.system()).forEach(name -> ownUnits.putIfAbsent(name.name(), name.unit()));
        for (SolvedScenario scenario : result.scenarios()) {
            for (LimitValue value : scenario.values().limits()) {
                String unit = value.unit().isEmpty() ? ownUnits.getOrDefault(value.element(), "") : value.unit();
                LimitWorth one = inTermsOfTheModel(
                        scenario, value, unit.replace("money", result.system().currency()));
                sums.merge(
                        List.of(one.element, one.limit, one.side),
                        one.withWorth(scenario.weight() * one.worth),
                        (sum, next) -> sum.withWorth(sum.worth + next.worth));
            }
        }
        return sums.values().stream()
                .filter(sum -> Scale.isNoticeable(sum.worth))
                .sorted(Comparator.comparingDouble(sum -> -Math.abs(sum.worth)))
                .toList();
    }

    private LimitWorth withWorth(double newWorth) {
        return new LimitWorth(element, limit, side, unit, newWorth);
    }

    /** The solver limits the change in a step and the available output, where a model gives a rate and a capacity. */
    private static LimitWorth inTermsOfTheModel(SolvedScenario scenario, LimitValue value, String unit) {
        double sum = Arrays.stream(value.worth()).sum();
        return switch (value.attribute()) {
            case "rampUp", "rampDown" ->
                new LimitWorth(
                        value.element(),
                        value.attribute(),
                        value.side(),
                        unit + "/h",
                        sum * scenario.system().horizon().stepHours());
            case LimitValue.AVAILABLE ->
                new LimitWorth(value.element(), "capacity", LimitValue.Side.ONLY, unit, perCapacity(scenario, value));
            case "capacity" -> new LimitWorth(value.element(), "capacity", LimitValue.Side.ONLY, unit, sum);
            default -> new LimitWorth(value.element(), value.attribute(), value.side(), unit, sum);
        };
    }

    /** Output that cannot be curtailed has a lower limit too, which a larger capacity tightens. */
    private static double perCapacity(SolvedScenario scenario, LimitValue value) {
        Optional<Amount> capacity = scenario.system().devices().stream()
                .filter(device -> device.name().equals(value.element()))
                .findFirst()
                .flatMap(Device::nominalCapacity);
        double[] output = scenario.series(value.element() + ".output");
        double[] curtailed = scenario.series(value.element() + ".curtailed");
        double worth = 0;
        for (int step = 0; step < value.worth().length && capacity.isPresent(); step++) {
            double installed = scenario.valueOf(capacity.get(), step);
            worth += installed > 0 ? value.worth()[step] * (output[step] + curtailed[step]) / installed : 0;
        }
        return value.side() == LimitValue.Side.LOWER ? -worth : worth;
    }
}
