package org.hubsmith.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hubsmith.runtime.outcome.Answer;
import org.hubsmith.runtime.outcome.RunControl;
import org.hubsmith.system.study.Study;

/** A study's generated sources, which a test changes as a researcher would, and then runs. */
public record GeneratedCode(Map<String, String> sources, String data) {
    public static GeneratedCode of(Study study) {
        Program program = Program.of(study);
        return new GeneratedCode(program.sources(), program.data());
    }

    public static GeneratedCode of(Path folder, String model, String study) {
        return of(Fixtures.study(Fixtures.write(folder, model), study));
    }

    public String source(String className) {
        return sources.get("study/" + className + ".java");
    }

    /** Replaces what a regular expression finds in a class, which must be something. */
    public GeneratedCode replacing(String className, String expression, String replacement) {
        String changed = source(className).replaceAll(expression, replacement);
        assertThat(changed).as("%s in %s", expression, className).isNotEqualTo(source(className));
        Map<String, String> all = new HashMap<>(sources);
        all.put("study/" + className + ".java", changed);
        return new GeneratedCode(all, data);
    }

    /** Leaves out a class that no other uses. */
    public GeneratedCode without(String className) {
        return replacing("Main", "new " + className + "\\([^;]*;", "");
    }

    public Answer run() {
        RunControl.Overrides oneThread =
                new RunControl.Overrides(OptionalDouble.empty(), OptionalDouble.empty(), 1, false, Optional.empty());
        return Fixtures.highs()
                .solve(sources, data, new RunControl(oneThread, line -> {}))
                .answer();
    }
}
