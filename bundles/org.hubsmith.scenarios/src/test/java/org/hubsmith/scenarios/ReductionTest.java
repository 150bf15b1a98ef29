package org.hubsmith.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hubsmith.system.study.RandomInput.Distribution;
import org.hubsmith.system.study.Scenario;
import org.hubsmith.system.study.ScenarioPlan;
import org.hubsmith.system.study.ScenarioSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReductionTest {
    @ParameterizedTest
    @CsvSource({"true, S3, 1.625", "false, S2, 1.365"})
    void droppedScenariosGoToTheNearest(boolean forward, String first, double mean) {
        Studies studies = new Studies(1)
                .entry("S1", 0.1, 0.4)
                .entry("S2", 0.25, 0.7)
                .entry("S3", 0.3, 1.1)
                .entry("S4", 0.15, 1.9)
                .entry("S5", 0.2, 2.6);
        ScenarioSet set = studies.scenarios(new ScenarioPlan.Reduced(studies.list(), 2, forward));
        assertThat(set.scenarios()).extracting(Scenario::name).containsExactly(first, "S5");
        assertThat(Studies.mean(set, s -> Studies.value(s, "need", 0))).isCloseTo(mean, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void selectionAgreesWithItsDefinition(boolean forward) {
        for (int seed = 0; seed < 20; seed++) {
            Random random = new Random(seed);
            double[][] points =
                    Stream.generate(() -> random.doubles(3).toArray()).limit(25).toArray(double[][]::new);
            WeightedPoints weighted =
                    new WeightedPoints(points, random.doubles(25).toArray());
            Set<Integer> kept = IntStream.range(0, forward ? 0 : 25).boxed().collect(Collectors.toSet());
            while (kept.size() != 6) {
                int best = IntStream.range(0, 25)
                        .filter(i -> kept.contains(i) != forward)
                        .boxed()
                        .min(Comparator.comparingDouble(i -> distanceAfterToggling(weighted, kept, i)))
                        .orElseThrow();
                if (!kept.remove(best)) {
                    kept.add(best);
                }
            }
            assertThat(forward ? ForwardSelection.rank(weighted, 6) : BackwardSelection.rank(weighted, 6))
                    .extracting(Pick::point)
                    .containsExactlyInAnyOrderElementsOf(kept);
        }
    }

    @Test
    void unitsDoNotChangeTheChoice() {
        List<List<String>> choices = DoubleStream.of(1, 1024)
                .mapToObj(scale -> new Studies(4)
                                .input("a", Distribution.NORMAL, true, 0, scale)
                                .input("b", Distribution.UNIFORM, false, 0, 1)
                                .scenarios(new ScenarioPlan.Reduced(new ScenarioPlan.Sampled(100, 1), 5, true))
                                .scenarios()
                                .stream()
                                .map(Scenario::name)
                                .toList())
                .toList();
        assertThat(choices.get(0)).hasSize(5).isEqualTo(choices.get(1));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void rareOutagesKeepTheirProbabilityAndOnlyTheKeptAreBuilt(boolean forward) {
        Studies studies = new Studies(24).pipe("P", 0.002).pipe("Q", 0.05);
        IntStream.range(0, 10).forEach(i -> studies.input("x" + i, Distribution.NORMAL, true, 10, 1));
        ScenarioPlan sampled = new ScenarioPlan.Sampled(2000, 3);
        ScenarioSet reduced = studies.scenarios(new ScenarioPlan.Reduced(sampled, 50, forward));
        assertThat(reduced.scenarios()).hasSize(50);
        assertThat(studies.realised).hasValue(50);
        assertSameOutageStates(reduced, studies.scenarios(sampled));
    }

    @Test
    void tooManyOutageStatesArePooledByHowManyComponentsFail() {
        Studies studies =
                new Studies(1).input("x", Distribution.UNIFORM, false, 0, 1).pipe("Weak", 0.2);
        IntStream.range(0, 60).forEach(i -> studies.pipe("P" + i, 0.01));
        ScenarioPlan sampled = new ScenarioPlan.Sampled(2000, 3);
        ScenarioSet full = studies.scenarios(sampled);
        ScenarioSet reduced = studies.scenarios(new ScenarioPlan.Reduced(sampled, 50, true));
        assertThat(reduced.scenarios()).hasSize(50);
        for (int count = 0; count < 6; count++) {
            int failures = count;
            ToDoubleFunction<Scenario> has = s -> s.system().failed().size() == failures ? 1 : 0;
            assertThat(Studies.mean(reduced, has)).isCloseTo(Studies.mean(full, has), within(1e-12));
        }
        Set<String> failing = reduced.scenarios().stream()
                .flatMap(s -> s.system().failed().stream())
                .collect(Collectors.toSet());
        assertThat(failing).hasSizeGreaterThan(40).allSatisfy(name -> assertThat(
                        Studies.mean(reduced, s -> s.system().failed().contains(name) ? 1 : 0))
                .isCloseTo(name.equals("Weak") ? 0.2 : 0.01, within(name.equals("Weak") ? 0.1 : 0.04)));
        assertThat(reduced.notes()).anyMatch(note -> note.contains((61 - failing.size()) + " of the 61 components"));
    }

    @Test
    void aFailureIsKeptBesideTheIntactSystemEvenIfKeepIsOne() {
        ScenarioSet set = new Studies(1)
                .pipe("P", 0.01)
                .pipe("Q", 0.02)
                .scenarios(new ScenarioPlan.Reduced(new ScenarioPlan.Outages(Optional.empty()), 1, true));
        assertThat(set.scenarios()).extracting(Scenario::name).containsExactly("intact", "Q out");
        assertThat(set.scenarios().get(1).weight()).isCloseTo(0.03, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void twinsAreMerged(boolean forward) {
        ScenarioSet set = new Studies(1)
                .input("x", Distribution.BERNOULLI, false, 0.5)
                .scenarios(new ScenarioPlan.Reduced(new ScenarioPlan.Sampled(200, 3), 10, forward));
        assertThat(set.scenarios()).extracting(s -> Studies.value(s, "x", -1)).containsExactlyInAnyOrder(0.0, 1.0);
    }

    private static void assertSameOutageStates(ScenarioSet reduced, ScenarioSet full) {
        Set<Set<String>> states =
                full.scenarios().stream().map(s -> s.system().failed()).collect(Collectors.toSet());
        assertThat(states).hasSizeGreaterThan(2);
        for (Set<String> state : states) {
            ToDoubleFunction<Scenario> isIn = s -> s.system().failed().equals(state) ? 1 : 0;
            assertThat(Studies.mean(reduced, isIn)).isCloseTo(Studies.mean(full, isIn), within(1e-12));
        }
    }

    private static double distanceAfterToggling(WeightedPoints weighted, Set<Integer> kept, int toggled) {
        return IntStream.range(0, weighted.size())
                .mapToDouble(from -> weighted.weight(from)
                        * IntStream.range(0, weighted.size())
                                .filter(to -> kept.contains(to) != (to == toggled))
                                .mapToDouble(to -> weighted.distance(from, to))
                                .min()
                                .orElseThrow())
                .sum();
    }
}
