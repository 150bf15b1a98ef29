package org.hubsmith.report;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hubsmith.system.Diagnostic;

/**
 * What went into a run, as it was when the model was loaded.
 *
 * @param name the model's short name
 * @param files the model's own file first, and then its imports
 * @param overrides the values that were set from outside, by the name of their {@code let}
 * @param warnings what the checks of the model found
 */
public record Inputs(String name, List<ModelText> files, Map<String, String> overrides, List<Diagnostic> warnings) {
    /** A file by its path from the model's folder. The text of an XMI file is left empty. */
    public record ModelText(String path, String text) {}

    public Inputs {
        files = List.copyOf(files);
        overrides = Collections.unmodifiableMap(new TreeMap<>(overrides));
        warnings = List.copyOf(warnings);
    }

    /** Of a model of which only the name is known. */
    public static Inputs named(String name) {
        return new Inputs(name, List.of(), Map.of(), List.of());
    }
}
