package org.hubsmith.cli;

import java.util.Optional;
import java.util.OptionalDouble;
import org.hubsmith.runtime.outcome.RunControl;
import picocli.CommandLine.Option;

/** The flags that limit a search, for {@code run} and {@code evaluate}. */
final class SearchOptions {
    @Option(
            names = "--threads",
            paramLabel = "N",
            converter = Converters.Threads.class,
            description = "Use at most N threads. Default: every core.")
    private int threads;

    @Option(
            names = "--gap",
            paramLabel = "G",
            converter = Converters.Gap.class,
            description = "Accept any solution this close to its bound: 0.001 or 0.1%%.")
    private Double gap;

    @Option(
            names = "--time-limit",
            paramLabel = "T",
            converter = Converters.Seconds.class,
            description = "End the search for each study's plan after 90s, 5min or 2h, with its best solution.")
    private Double timeLimit;

    int threads() {
        return threads;
    }

    RunControl.Overrides overrides(boolean extensive) {
        return new RunControl.Overrides(optional(gap), optional(timeLimit), threads, extensive, Optional.empty());
    }

    private static OptionalDouble optional(Double value) {
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
}
