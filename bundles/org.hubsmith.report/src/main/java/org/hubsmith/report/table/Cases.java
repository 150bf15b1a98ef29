package org.hubsmith.report.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hubsmith.report.StudyResult;
import org.hubsmith.runtime.outcome.Values;
import org.hubsmith.system.network.Network;

/** Studies, or the points of one, set side by side in their money and their networks. */
record Cases(String heading, List<Case> cases, List<StudyResult> results) {
    /** It has no values if it has no solution. */
    record Case(String name, Values values) {
        double scalar(String result) {
            return values.scalars().getOrDefault(result, Double.NaN);
        }
    }

    static Cases ofStudies(List<StudyResult> results) {
        return new Cases(
                "",
                results.stream()
                        .filter(result -> result.status().hasSolution())
                        .map(result ->
                                new Case(result.study().name(), result.answer().values()))
                        .toList(),
                results);
    }

    static Cases ofPoints(StudyResult result, String heading, IntFunction<String> name) {
        return new Cases(
                heading,
                IntStream.range(0, result.outcome().points().size())
                        .mapToObj(index -> new Case(
                                name.apply(index),
                                result.outcome().points().get(index).answer().values()))
                        .toList(),
                List.of(result));
    }

    Columns<Case> columns() {
        return new Columns<>(cases).text(heading, Case::name);
    }

    List<Table> tables() {
        Set<String> totals = new LinkedHashSet<>();
        Map<String, Network> networks = new LinkedHashMap<>();
        for (StudyResult result : results) {
            totals.addAll(Breakdown.totalsOf(result.study()));
            result.system().networks().forEach(network -> networks.putIfAbsent(network.name(), network));
        }
        List<Table> tables = new ArrayList<>(totals.stream().map(this::parts).toList());
        tables.add(NetworkTables.of(this, List.copyOf(networks.values())));
        boolean anySolved =
                cases.stream().anyMatch(one -> !one.values().scalars().isEmpty());
        return tables.stream()
                .filter(table -> anySolved && !table.rows().isEmpty())
                .toList();
    }

    private Table parts(String total) {
        Set<String> parts = new LinkedHashSet<>();
        Values largest = Values.empty();
        cases.forEach(one -> one.values().scalars().forEach((name, value) -> largest.scalars()
                .merge(name, Math.abs(value), Math::max)));
        results.forEach(result -> parts.addAll(Breakdown.usedParts(result, largest, total)));
        Columns<Case> columns = columns();
        parts.forEach(part -> columns.number(Breakdown.label(part), one -> one.scalar(part)));
        return parts.size() < 2
                ? Table.NONE
                : columns.table(
                        "Parts of the " + total, "In " + results.get(0).system().currency() + ".");
    }
}
