package org.hubsmith.engine.properties;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hubsmith.audit.Audit;
import org.hubsmith.engine.Fixtures;
import org.hubsmith.report.StudyResult;
import org.hubsmith.runtime.outcome.Values;
import org.hubsmith.system.Diagnostic;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.ResultCatalogue;
import org.hubsmith.system.network.Node;
import org.hubsmith.system.study.Study;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * No answer breaks an equation. A simulation may break limits, and linear physics may break them in the true flow, so
 * there the audit must report just that.
 */
class AuditIsCleanTest {
    @ParameterizedTest
    @EnumSource(Family.class)
    void onEverySolvedModel(Family family, @TempDir Path folder) {
        int solved = 0;
        long[] seeds = Seeds.first(5);
        for (long seed : seeds) {
            String text = family.model(seed);
            Study study = Fixtures.study(Fixtures.write(folder, text), "Main");
            StudyResult result = Fixtures.run(study, Fixtures.highs());
            assertThat(result.audit().faults()).as("%s", text).isEmpty();
            if (result.answer().status().hasSolution()) {
                solved++;
                assertThat(result.audit().solutions()).as("%s", text).isPositive();
                checkLimits(result, text);
                if (study.scenarios().isEmpty()) {
                    checkThatAWrongValueIsFound(study, result.answer().values(), text);
                }
            }
        }
        assertThat(solved).as("solved models").isGreaterThan(seeds.length / 3);
    }

    private static void checkLimits(StudyResult result, String text) {
        List<String> broken = result.audit().brokenLimits().stream()
                .filter(found -> found.severity() == Diagnostic.Severity.WARNING)
                .map(Diagnostic::message)
                .toList();
        if (result.study().isSimulation()) {
            List<String> outside = nodesOutsideTheirLimits(result);
            assertThat(broken.stream()
                            .filter(message -> message.endsWith("(limits)."))
                            .map(message -> message.split(":")[0]))
                    .as("%s", text)
                    .isSubsetOf(outside);
            assertThat(outside.isEmpty() || !broken.isEmpty())
                    .as("%s in%n%s", outside, text)
                    .isTrue();
        } else if (result.study().physics().exact()) {
            assertThat(broken).as("%s", text).isEmpty();
        } else {
            assertThat(broken)
                    .as("%s", text)
                    .allMatch(message -> message.contains("true flow") || message.contains("flow calculation"));
        }
    }

    private static List<String> nodesOutsideTheirLimits(StudyResult result) {
        Map<String, double[]> series = result.answer().values().series();
        return result.system().networks().stream()
                .flatMap(network -> network.nodes().stream())
                .filter(node -> Stream.of(".voltage", ".pressure", ".temperature")
                        .map(level -> series.get(node.name() + level))
                        .anyMatch(levels -> levels != null && isOutside(node, levels)))
                .map(Node::name)
                .toList();
    }

    private static boolean isOutside(Node node, double[] levels) {
        for (int step = 0; step < levels.length; step++) {
            double margin = 1e-6 * Math.abs(levels[step]);
            if (levels[step] > node.limits().high().at(step) + margin
                    || levels[step] < node.limits().low().at(step) - margin) {
                return true;
            }
        }
        return false;
    }

    /** An audit that looked at nothing would be clean too. Each supply, and one device, gets a hundredth of the largest power. */
    private static void checkThatAWrongValueIsFound(Study study, Values values, String text) {
        EnergySystem system = study.forecast();
        List<String> names = Stream.concat(
                        system.networks().stream()
                                .flatMap(network -> network.supplies().stream())
                                .map(supply -> supply.name() + ".flow"),
                        system.devices().stream()
                                .limit(1)
                                .map(device -> device.name() + "."
                                        + device.results().get(0).quantity()))
                .toList();
        double largest = ResultCatalogue.of(system).stream()
                .filter(name -> name.unit().equals("MW") && values.series().containsKey(name.name()))
                .flatMapToDouble(name -> Arrays.stream(values.series().get(name.name())))
                .map(Math::abs)
                .max()
                .orElseThrow();
        for (String name : names) {
            Map<String, double[]> series = new HashMap<>(values.series());
            series.put(name, series.get(name).clone());
            series.get(name)[0] += largest / 100;
            assertThat(Audit.check(study, system, values.scalars(), series).hasFault())
                    .as("%s in%n%s", name, text)
                    .isTrue();
        }
    }
}
