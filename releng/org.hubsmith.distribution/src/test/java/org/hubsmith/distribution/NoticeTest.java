package org.hubsmith.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Holds NOTICE.md to the POMs of the jars that we ship. */
class NoticeTest {
    /** How POMs spell each licence, by its name in NOTICE.md. */
    private static final Map<String, String> SPELLINGS = Map.of(
            "Apache-2.0", ".*Apache.*2\\.0",
            "EPL-2.0", "(EPL|.*Eclipse Public License).*2\\.0",
            "MIT", "MIT( License)?",
            "BSD-2-Clause", ".*BSD.2-Clause.*",
            "GPL-2.0 with the Classpath exception", "GPL2 w/ CPE",
            "Public domain", "Public Domain");

    /** Their POMs name no licence, so NOTICE.md quotes it from their sources. */
    private static final List<String> SILENT = List.of("org.antlr");

    @Test
    void coversTheCommandLine() throws IOException {
        assertCovered(commandLine());
    }

    @Test
    @EnabledIfSystemProperty(named = "workbench.built", matches = "true")
    void coversTheWorkbenchAndNamesNothingElse() throws IOException {
        List<Pom> workbench = workbench();

        assertCovered(workbench);
        assertThat(licencesByGroup().keySet())
                .isSubsetOf(Stream.concat(workbench.stream(), commandLine().stream())
                        .map(Pom::group)
                        .toList());
    }

    private static void assertCovered(List<Pom> poms) throws IOException {
        Map<String, String> notice = licencesByGroup();
        assertThat(poms).isNotEmpty().allSatisfy(pom -> {
            assertThat(notice).as("the Maven groups in NOTICE.md").containsKey(pom.group());
            if (!SILENT.contains(pom.group())) {
                assertThat(pom.licences()).isNotEmpty().allSatisfy(licence -> assertThat(notice.get(pom.group()))
                        .contains(usualName(licence)));
            }
        });
    }

    private static String usualName(String licence) {
        return SPELLINGS.keySet().stream()
                .filter(name -> licence.matches(SPELLINGS.get(name)))
                .findFirst()
                .orElse(licence);
    }

    private static List<Pom> commandLine() throws IOException {
        return Files.readAllLines(Path.of("target/libraries.txt")).stream()
                .map(Path::of)
                .filter(jar -> !jar.getFileName().toString().startsWith("org.hubsmith."))
                .map(Pom::beside)
                .toList();
    }

    private static List<Pom> workbench() throws IOException {
        Path target = Shell.CHECKOUT.resolve("targetplatform/org.hubsmith.target.target");
        String shipped = "//location[not(.//artifactId = 'junit-jupiter-api')]//dependency/";
        List<String> groups = Pom.texts(target, shipped + "groupId");
        List<String> artifacts = Pom.texts(target, shipped + "artifactId");
        List<String> versions = Pom.texts(target, shipped + "version");
        Pom any = commandLine().get(0);
        return IntStream.range(0, groups.size())
                .mapToObj(i -> any.neighbour(groups.get(i), artifacts.get(i), versions.get(i)))
                .toList();
    }

    /** Reads the rows {@code | software | `group`, `group` | licence |}. */
    private static Map<String, String> licencesByGroup() throws IOException {
        Map<String, String> licences = new HashMap<>();
        Pattern.compile("(?m)^\\|[^|]+\\| (`[^|]+`) \\| ([^|]+) \\|$")
                .matcher(Files.readString(Shell.CHECKOUT.resolve("NOTICE.md")))
                .results()
                .forEach(row -> Stream.of(row.group(1).replace("`", "").split(", "))
                        .forEach(group -> licences.put(group, row.group(2))));
        return licences;
    }
}
