package org.hubsmith.engine.evaluation;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hubsmith.engine.ModelFile;
import org.hubsmith.engine.compile.CodeSources;
import org.hubsmith.formulation.Formulator;
import org.hubsmith.generator.JavaPrinter;
import org.hubsmith.lang.ModelLoader;
import org.hubsmith.runtime.outcome.RunControl;
import org.hubsmith.scenarios.FreshFutures;
import org.hubsmith.system.study.Study;

/**
 * What to evaluate a model's studies on.
 *
 * @param plans an earlier run's, in place of solving each study
 * @param folder where checkpoints are kept
 * @param restart whether to discard them
 * @param overrides for solving the study; the gap holds in the futures too
 */
public record Request(
        ModelFile model,
        int samples,
        long seed,
        Optional<PlanFile> plans,
        Path folder,
        boolean restart,
        RunControl.Overrides overrides) {
    public static final int MOST_SAMPLES = 10_000_000;

    /** All that a study's results depend on. The number of samples is not part of it. */
    Map<String, String> identity(String solver) {
        Map<String, String> identity = new LinkedHashMap<>();
        identity.put("model", model.digest());

        identity.put("seed", Long.toString(seed));
        identity.put("plan", plans.map(PlanFile::digest).orElse(""));
        identity.put(
                "gap",
                overrides.gap().isPresent() ? Double.toString(overrides.gap().getAsDouble()) : "");
        identity.put(
                "time limit",
                overrides.timeLimit().isPresent()
                        ? Double.toString(overrides.timeLimit().getAsDouble())
                        : "");
        identity.put("solver", solver);
        identity.put(
                "build of Hubsmith",
                CodeSources.digestOfClasses(Stream.of(
                                ModelLoader.class,
                                Study.class,
                                FreshFutures.class,
                                Formulator.class,
                                JavaPrinter.class,
                                RunControl.class,
                                Request.class)
                        .map(CodeSources::of)
                        .toList()));
        return identity;
    }

    FreshFutures futuresOf(Study point) {
        return new FreshFutures(point, model.studies(Optional.empty()), seed);
    }
}
