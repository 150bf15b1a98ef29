package org.hubsmith.formulation.study;

import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.hubsmith.formulation.algebra.Domain;
import org.hubsmith.formulation.algebra.Expr;
import org.hubsmith.formulation.algebra.Part;
import org.hubsmith.formulation.algebra.Quantity;
import org.hubsmith.formulation.algebra.Report;
import org.hubsmith.formulation.algebra.Situation;
import org.hubsmith.formulation.algebra.Table;
import org.hubsmith.formulation.frame.Layout;

/** Finds the variable or sum behind a result's name, so that the user's expressions become ordinary families. */
final class ResultIndex {
    private final List<Report> reports;
    private final Map<Situation, Map<String, Location>> locations = new IdentityHashMap<>();

    /** A row of a quantity, by the key that links find it by. */
    private record Location(Quantity quantity, String key) {}

    /** Covers what has been reported so far in some parts. */
    ResultIndex(List<Part> parts) {
        reports = parts.stream()
                .flatMap(part -> part.reports().stream())
                .filter(report -> !report.root())
                .toList();
    }

    /**
     * The result that each row names.
     *
     * @param perStep whether the rows may name results that have steps
     * @param counted gives what stands for a quantity of the whole system, such as the worst case for the cost
     */
    <T> Expr valueIn(Domain<T> rows, Function<T, String> name, boolean perStep, Function<Quantity, Expr> counted) {
        Expr value = Expr.ZERO;
        Set<String> columns = new HashSet<>();
        for (Quantity quantity :
                reports.stream().map(Report::quantity).distinct().toList()) {
            if (perStep || !quantity.isPerStep()) {
                Table table = quantity.domain().table();
                String column = table.singular() + Layout.capitalised(quantity.name());
                if (!columns.add(column)) {
                    column += "In" + quantity.domain().part().name();
                }
                Domain<T> naming = rows.whereIn(
                        "is" + Layout.capitalised(column),
                        (row, situation) -> locate(name.apply(row), situation).quantity() == quantity);
                value = value.plus(
                        table.isWhole()
                                ? counted.apply(quantity).in(naming)
                                : quantity.at(naming.linkIn(column, quantity.domain(), (row, situation) -> locate(
                                                name.apply(row), situation)
                                        .key())));
            }
        }
        return value;
    }

    /** The quantity of the whole system that has this result name. */
    Optional<Quantity> total(String name) {
        return reports.stream()
                .filter(report ->
                        report.domain().table().isWhole() && report.suffix().equals(name))
                .map(Report::quantity)
                .findFirst();
    }

    private Location locate(String name, Situation situation) {
        return Objects.requireNonNull(
                locations.computeIfAbsent(situation, this::locateAll).get(name),
                () -> "No linear result is named " + name);
    }

    private Map<String, Location> locateAll(Situation situation) {
        Map<String, Location> found = new HashMap<>();
        Map<Table, List<Table.Entry>> entries = new HashMap<>();
        for (Report report : reports) {
            for (Table.Entry entry :
                    entries.computeIfAbsent(report.domain().table(), table -> table.entries(situation))) {
                report.nameOf(entry, situation)
                        .ifPresent(name -> found.put(name, new Location(report.quantity(), entry.key())));
            }
        }
        return found;
    }
}
