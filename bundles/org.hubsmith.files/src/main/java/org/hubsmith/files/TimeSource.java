package org.hubsmith.files;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hubsmith.files.ColumnRoles.Role;

/**
 * The columns that together give one time for each row.
 *
 * @param name their names, in the order of the table
 */
record TimeSource(String name, Map<Role, Integer> columns) {
    static TimeSource of(ColumnRoles roles, List<Integer> columns) {
        Map<Role, Integer> byRole = new EnumMap<>(Role.class);
        columns.forEach(
                column -> byRole.put(roles.of(column) == Role.OTHER ? Role.DATE_AND_TIME : roles.of(column), column));
        return new TimeSource(columns.stream().sorted().map(roles::title).collect(Collectors.joining(", ")), byRole);
    }

    boolean has(Role... roles) {
        return Stream.of(roles).anyMatch(columns::containsKey);
    }

    /** Empty if no column has the role. */
    String cell(Row row, Role role) {
        Integer column = columns.get(role);
        return column == null ? "" : row.cell(column);
    }

    /** The cell that spells a whole date, with or without a time. */
    String dateCell(Row row) {
        return cell(row, columns.containsKey(Role.DATE) ? Role.DATE : Role.DATE_AND_TIME);
    }

    boolean hasDate() {
        return has(Role.DATE_AND_TIME, Role.DATE, Role.MONTH, Role.DAY_OF_YEAR);
    }

    boolean hasYear() {
        return has(Role.DATE_AND_TIME, Role.DATE, Role.YEAR);
    }

    boolean hasTimeOfDay() {
        return has(Role.DATE_AND_TIME, Role.CLOCK, Role.HOUR, Role.PERIOD);
    }

    boolean isNumbered() {
        return has(Role.HOUR, Role.PERIOD) && !has(Role.MINUTE);
    }

    boolean namesAnEnd() {
        return ColumnRoles.namesAnEnd(name);
    }

    boolean namesLocalTime() {
        return ColumnRoles.words(name).matches(".*(local|lokal|ortszeit).*");
    }

    String text(Row row) {
        return columns.values().stream()
                .sorted()
                .map(row::cell)
                .collect(Collectors.joining(" "))
                .strip();
    }
}
