package org.hubsmith.engine.compile;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.hubsmith.runtime.outcome.Outcome;

/** The runtime's own sources, which its jar carries. */
public final class RuntimeSources {
    private RuntimeSources() {}

    /** The text of each by its relative path. */
    public static Map<String, String> all() throws IOException {
        Map<String, String> sources = new TreeMap<>();
        for (String path :
                read("index.txt").lines().filter(line -> !line.isBlank()).toList()) {
            sources.put(path, read(path));
        }
        return sources;
    }

    private static String read(String path) throws IOException {
        try (InputStream in = Objects.requireNonNull(Outcome.class.getResourceAsStream("/sources/" + path), path)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
