package org.hubsmith.files;

import java.util.Set;

/** One call of {@code csv(…)}, with the table that it reads and the warnings that it has drawn so far. */
record Request(String file, String column, TableOptions options, Table table, Set<String> warnings) {
    /** The call as it would be with one more option. */
    String with(String option, String value) {
        String before = options.values().isEmpty() ? "" : "…, ";
        return "csv(" + file + ", " + Wording.quoted(column) + ", " + before + option + " = " + Wording.quoted(value)
                + ")";
    }

    Request on(Table other) {
        return new Request(file, column, options, other, warnings);
    }

    FileFault fault(String code, Row row, String message) {
        return table.sheet().fault(code, row, message);
    }

    void warn(String warning) {
        warnings.add(warning);
    }
}
