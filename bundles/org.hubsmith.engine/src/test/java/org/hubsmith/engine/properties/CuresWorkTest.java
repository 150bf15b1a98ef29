package org.hubsmith.engine.properties;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.hubsmith.api.Problem;
import org.hubsmith.api.Result;
import org.hubsmith.api.Status;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Does what the messages about a random infeasible model say, and expects a solution. */
class CuresWorkTest {
    @TempDir
    Path folder;

    static long[] seeds() {
        return Seeds.first(6);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void followingTheAdviceGivesASolution(long seed) throws IOException {
        for (long attempt = 100 * seed; ; attempt++) {
            TightSite site = new TightSite(attempt);
            String before = site.text();
            Result result = new Models(folder, before).run("Main");
            if (result.status() == Status.INFEASIBLE) {
                List<String> advice = result.problems().stream()
                        .filter(problem -> problem.code().equals("infeasible"))
                        .map(Problem::message)
                        .filter(message -> message.startsWith("study Main"))
                        .toList();
                advice.forEach(message -> assertThat(site.follow(message))
                        .as("%s names a cure in%n%s", message, before)
                        .isTrue());
                assertThat(new Models(folder, site.text()).run("Main").status())
                        .as("%s%n%s%n%s", before, String.join("\n", advice), site.text())
                        .isEqualTo(Status.OPTIMAL);
                return;
            }
        }
    }
}
