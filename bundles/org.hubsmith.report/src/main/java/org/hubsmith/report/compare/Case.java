package org.hubsmith.report.compare;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hubsmith.report.Scale;
import org.hubsmith.report.StudyResult;
import org.hubsmith.report.table.Breakdown;
import org.hubsmith.report.table.Headline;
import org.hubsmith.runtime.outcome.Answer;
import org.hubsmith.runtime.outcome.Status;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.Horizon;
import org.hubsmith.system.ResultCatalogue;
import org.hubsmith.system.ResultName;
import org.hubsmith.system.Size;
import org.hubsmith.system.study.Study;

/**
 * The single values of a study, of a point or of a stored run, to be set beside others.
 *
 * @param money "profit" if that is what it seeks, else "cost"
 * @param years that its horizon and repeats cover; NaN if a stored run does not say
 * @param values empty if it has no solution
 * @param sizes the names of the sizes that it chose
 */
public record Case(
        String name,
        String status,
        String currency,
        String money,
        double years,
        Map<String, Double> values,
        Map<String, String> units,
        List<String> sizes,
        Annuities annuities) {
    /** The part of its investment that the model writes with an annuity: its yearly cost, and its price. */
    public record Annuities(double yearly, double price) {
        static final Annuities NONE = new Annuities(0, 0);

        static Annuities of(EnergySystem system, Map<String, Double> values) {
            double yearly = 0;
            double price = 0;
            for (Size size :
                    sizesIn(system).filter(one -> one.annuity().isPresent()).toList()) {
                double chosen = values.getOrDefault(size.name(), 0.0);
                double cost = chosen * size.unitCost() + (Scale.isNoticeable(chosen) ? size.fixedCost() : 0);
                yearly += cost;
                price += cost / size.annuity().orElseThrow();
            }
            return new Annuities(yearly, price);
        }
    }

    static final double HOURS_IN_A_YEAR = 8760;

    public static Case of(StudyResult result) {
        return of(result.study().name(), result, result.system(), result.answer());
    }

    /** A point of a sweep or a front. */
    public static Case of(StudyResult result, int point) {
        Study study = result.study();
        return of(
                Headline.pointName(study, point) + (point == result.outcome().compromise() ? " (compromise)" : ""),
                result,
                study.points().get(study.sweep().isPresent() ? point : 0).forecast(),
                result.outcome().points().get(point).answer());
    }

    private static Case of(String name, StudyResult result, EnergySystem system, Answer answer) {
        Map<String, Double> values = new LinkedHashMap<>();
        Map<String, String> units = new HashMap<>();
        Status status = result.statusOf(answer);
        for (ResultName known : ResultCatalogue.of(system)) {
            if (status.hasSolution() && answer.values().scalars().containsKey(known.name())) {
                values.put(known.name(), answer.values().scalars().get(known.name()));
                units.put(known.name(), known.unit());
            }
        }
        Horizon horizon = system.horizon();
        return new Case(
                name,
                status.word() + (result.audit().brokenLimits().isEmpty() ? "" : ", breaks limits"),
                system.currency(),
                Breakdown.totalOf(result.study()),
                horizon.steps() * horizon.stepHours() * horizon.repeats() / HOURS_IN_A_YEAR,
                values,
                units,
                sizesOf(system).stream().map(ResultName::name).toList(),
                Annuities.of(system, values));
    }

    /** The sizes and sites that a study may build. */
    public static List<ResultName> sizesOf(EnergySystem system) {
        Set<String> names = sizesIn(system).map(Size::name).collect(Collectors.toCollection(HashSet::new));
        system.hubs().stream()
                .filter(hub -> hub.siteCost().isPresent())
                .forEach(hub -> names.add(hub.name() + ".built"));
        return ResultCatalogue.of(system).stream()
                .filter(name -> names.contains(name.name()))
                .toList();
    }

    private static Stream<Size> sizesIn(EnergySystem system) {
        return system.elements().filter(Size.class::isInstance).map(Size.class::cast);
    }

    public boolean isSolved() {
        return !values.isEmpty();
    }

    /** NaN if it has no such value. */
    public double value(String result) {
        return values.getOrDefault(result, Double.NaN);
    }

    /** Totals can be subtracted only in one currency and over the same time. A leap year counts as a year. */
    public boolean isComparableTo(Case other) {
        return currency.equals(other.currency) && !(Math.abs(years - other.years) > 0.005 * years);
    }
}
