package org.hubsmith.engine.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hubsmith.report.Numbers;
import org.hubsmith.system.study.ScenarioSet;
import org.hubsmith.system.study.Study;

/** Steps and scenarios in words. */
final class Phrases {
    private static final int MOST_RUNS = 4;

    private Phrases() {}

    /** Such as " in step 2 to step 5, step 9"; empty for the whole horizon, which is step 0. */
    static String steps(IntStream all) {
        int[] steps = all.filter(step -> step > 0).distinct().sorted().toArray();
        List<String> runs = new ArrayList<>();
        int next = 0;
        while (next < steps.length && runs.size() < MOST_RUNS) {
            int first = next++;
            while (next < steps.length && steps[next] == steps[next - 1] + 1) {
                next++;
            }
            runs.add("step " + steps[first] + (next - first > 1 ? " to step " + steps[next - 1] : ""));
        }
        String rest = next < steps.length ? " and " + Numbers.count(steps.length - next, "later step") : "";
        return runs.isEmpty() ? "" : " in " + String.join(", ", runs) + rest;
    }

    /** Names one scenario and counts the others; empty in a study that has none. */
    static String scenarios(Study study, String named, Stream<String> all) {
        if (study.scenarios().isEmpty() && named.startsWith(ScenarioSet.WORST_CASE + ",")) {
            // The rest of the name says how the sets have moved.
            return named.substring(ScenarioSet.WORST_CASE.length());
        }
        if (study.scenarios().isEmpty() || named.isEmpty()) {
            return "";
        }
        long others = all.filter(name -> !name.isEmpty() && !name.equals(named))
                .distinct()
                .count();
        return " in scenario " + named
                + (others == 0 ? "" : " (and in " + Numbers.count(others, "other scenario") + ")");
    }
}
