package org.hubsmith.formulation.algebra;

import java.util.Optional;

/**
 * Gives a quantity a result name: the text of a column, or else the element's name and a suffix.
 *
 * @param root whether the result is the quantity's square root
 */
public record Report(Domain<?> domain, Optional<Parameter> name, String suffix, Quantity quantity, boolean root) {
    /** The result's name in a row of the table, if that row is reported. */
    public Optional<String> nameOf(Table.Entry entry, Situation situation) {
        boolean reported = domain.conditions().stream()
                .allMatch(condition -> !(condition instanceof Condition.Flag flag) || flag.holds(entry, situation));
        if (!reported) {
            return Optional.empty();
        }
        if (name.isPresent()) {
            return name.get().read(entry, situation).map(String.class::cast);
        }
        return Optional.of(
                domain.table().isWhole() ? suffix : entry.element().name() + (suffix.isEmpty() ? "" : "." + suffix));
    }
}
