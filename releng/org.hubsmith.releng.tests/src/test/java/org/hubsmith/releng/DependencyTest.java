package org.hubsmith.releng;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Keeps the dependencies between bundles running one way. */
class DependencyTest {
    private static final Path BUNDLES = Path.of("../../bundles");
    private static final Pattern DEPENDENCY = Pattern.compile(
            "<dependency>\\s*<groupId>[^<]*</groupId>\\s*<artifactId>org\\.hubsmith\\.([\\w.]+)</artifactId>(?!\\s*<scope>test)");
    private static final Map<String, List<String>> MAY_USE = new LinkedHashMap<>();
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.hubsmith", "ilog");

    static {
        allow("system");
        allow("files", "system");
        allow("model");
        allow("lang", "system", "files", "model");
        allow("lang.ide", "system", "files", "model", "lang");
        allow("scenarios", "system");
        allow("formulation", "system");
        allow("generator", "system", "formulation");
        allow("highs");
        allow("sparse");
        allow("runtime", "highs", "sparse");
        allow("audit", "system", "sparse");
        allow("report", "system", "runtime", "audit");
        allowAllAbove("engine");
        allowAllAbove("cli");
        allowAllAbove("ui");
        allowAllAbove("ui.tests");
        allow("spark", "highs", "sparse", "runtime", "engine", "cli");
    }

    /** A bundle can name only those before it, so the table itself holds no cycle. */
    private static void allow(String bundle, String... used) {
        assertThat(MAY_USE.keySet()).containsAll(List.of(used));
        MAY_USE.put(bundle, List.of(used));
    }

    private static void allowAllAbove(String bundle) {
        allow(bundle, MAY_USE.keySet().toArray(String[]::new));
    }

    static List<String> bundles() throws IOException {
        try (var folders = Files.list(BUNDLES)) {
            return folders.filter(folder -> Files.exists(folder.resolve("pom.xml")))
                    .map(folder -> folder.getFileName().toString().replace("org.hubsmith.", ""))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void aPomNamesOnlyWhatItsBundleMayUse(String bundle) throws IOException {
        assertThat(MAY_USE).as("the table in this test").containsKey(bundle);
        String pom = Files.readString(BUNDLES.resolve("org.hubsmith." + bundle).resolve("pom.xml"));
        assertThat(DEPENDENCY.matcher(pom).results().map(match -> match.group(1)))
                .isSubsetOf(MAY_USE.get(bundle));
    }

    @Test
    void noClassReachesABundleThroughAnother() {
        List<String> faults = new ArrayList<>();
        assertThat(CLASSES).isNotEmpty();
        CLASSES.forEach(type -> type.getDirectDependenciesFromSelf().forEach(dependency -> {
            String from = bundleOf(type.getPackageName());
            String to = bundleOf(dependency.getTargetClass().getPackageName());
            if (to != null && !to.equals(from) && !MAY_USE.get(from).contains(to)) {
                faults.add(dependency.getDescription());
            }
        }));
        assertThat(faults).isEmpty();
    }

    @Test
    void theAuditSharesNoCodeWithWhatItChecks() {
        assertThat(MAY_USE.get("audit")).doesNotContain("formulation", "generator", "runtime");
    }

    @Test
    void theRuntimeKnowsTheSolverOnlyAsConcert() {
        noClasses()
                .that()
                .resideInAPackage("org.hubsmith.runtime..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.hubsmith.highs..", "com.sun.jna..")
                .check(CLASSES);
    }

    @Test
    void theReportKnowsOnlyTheRuntimesOutcome() {
        noClasses()
                .that()
                .resideInAPackage("org.hubsmith.report..")
                .should()
                .dependOnClassesThat(
                        resideInAPackage("org.hubsmith.runtime..").and(resideOutsideOfPackage("..outcome..")))
                .check(CLASSES);
    }

    private static String bundleOf(String packageName) {
        if (packageName.startsWith("ilog.")) {
            return "highs";
        }
        String name = packageName.replace("org.hubsmith.api", "org.hubsmith.engine") + ".";
        return MAY_USE.keySet().stream()
                .filter(bundle -> name.startsWith("org.hubsmith." + bundle + "."))
                .reduce((shorter, longer) -> longer)
                .orElse(null);
    }
}
