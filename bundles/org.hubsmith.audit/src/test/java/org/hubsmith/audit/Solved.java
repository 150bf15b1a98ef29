package org.hubsmith.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.hubsmith.system.Constraint;
import org.hubsmith.system.Decision;
import org.hubsmith.system.Element;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.Horizon;
import org.hubsmith.system.Hub;
import org.hubsmith.system.Market;
import org.hubsmith.system.OwnAlgebra;
import org.hubsmith.system.OwnCost;
import org.hubsmith.system.OwnObjective;
import org.hubsmith.system.OwnVariable;
import org.hubsmith.system.Profile;
import org.hubsmith.system.Reserve;
import org.hubsmith.system.ResultCatalogue;
import org.hubsmith.system.ResultName;
import org.hubsmith.system.device.Device;
import org.hubsmith.system.network.Network;
import org.hubsmith.system.study.Goal;
import org.hubsmith.system.study.Physics;
import org.hubsmith.system.study.Reformulation;
import org.hubsmith.system.study.ScenarioPlan;
import org.hubsmith.system.study.Study;

/** A system and a solution worked out by hand. Results that are not set are zero. */
final class Solved {
    final List<Element> elements = new ArrayList<>();
    final Map<String, Double> scalars = new HashMap<>();
    final Map<String, double[]> series = new HashMap<>();
    Set<String> failed = Set.of();
    Physics physics = Physics.EXACT;
    List<Goal> goals = List.of(new Goal(Goal.Total.COST));
    Optional<ScenarioPlan> plan = Optional.empty();
    Optional<Reformulation> follower = Optional.empty();
    boolean sharedCommitment = true;
    private final Horizon horizon;

    Solved(int steps, double stepHours, double repeats, Element... declared) {
        horizon = new Horizon(steps, stepHours, Optional.empty(), repeats);
        elements.addAll(List.of(declared));
        for (ResultName name : ResultCatalogue.of(system())) {
            if (name.perStep() && name.linear()) {
                series.put(name.name(), new double[steps]);
            } else if (!name.perStep() && !name.name().endsWith(".bill")) {
                scalars.put(name.name(), 0.0);
            }
        }
    }

    Solved set(String name, double... values) {
        if (scalars.containsKey(name)) {
            scalars.put(name, values[0]);
            if (name.equals("cost") || name.equals("profit")) {
                scalars.put("leaderProfit", -scalars.get("cost") - scalars.get("profit"));
            }
        } else {
            series.put(
                    name,
                    IntStream.range(0, horizon.steps())
                            .mapToDouble(Profile.of(values)::at)
                            .toArray());
        }
        return this;
    }

    /** The step counts from 1. */
    Solved change(String name, int step, double value) {
        series.get(name)[step - 1] = value;
        return this;
    }

    /** Replaces the element of the same name, if there is one. */
    Solved with(Element element) {
        elements.removeIf(other -> other.name().equals(element.name()));
        elements.add(element);
        return this;
    }

    Solved simulated() {
        goals = List.of();
        return this;
    }

    Solved linear() {
        physics = Physics.LINEAR;
        return this;
    }

    Solved failing(String name) {
        failed = Set.of(name);
        return this;
    }

    EnergySystem system() {
        return new EnergySystem(
                horizon,
                "USD",
                all(Market.class),
                all(Reserve.class),
                all(Network.class),
                all(Hub.class),
                all(Device.class),
                all(Constraint.class),
                all(Decision.class),
                List.of(),
                failed,
                new OwnAlgebra(all(OwnVariable.class), all(OwnCost.class), all(OwnObjective.class)));
    }

    Study study() {
        return new Study(
                "Test",
                Parts.HERE,
                goals,
                follower,
                physics,
                plan,
                sharedCommitment,
                Optional.empty(),
                Optional.empty(),
                OptionalDouble.empty(),
                OptionalDouble.empty(),
                system(),
                List.of(),
                null,
                List.of(),
                List.of(),
                Optional.empty());
    }

    AuditReport audit() {
        return Audit.check(study(), system(), scalars, series);
    }

    void assertClean() {
        assertThat(audit().findings()).isEmpty();
    }

    Finding assertMismatch(String element, String equation, int step) {
        return find(audit(), Finding.Kind.MISMATCH, element, equation, step);
    }

    Finding assertBroken(String element, String limit, int step, double amount) {
        Finding finding = find(audit(), Finding.Kind.BROKEN_LIMIT, element, limit, step);
        assertThat(finding.amount()).isCloseTo(amount, within(1e-5));
        return finding;
    }

    /** The solution is clean, and no longer so when any one of its numbers is moved either way. */
    void assertEveryValueMatters() {
        assertClean();
        for (double nudge : new double[] {0.1, -0.1}) {
            for (String name : List.copyOf(scalars.keySet())) {
                double good = scalars.get(name);
                scalars.put(name, good + nudge);
                assertThat(audit().hasFault()).as(name).isTrue();
                scalars.put(name, good);
            }
            series.forEach((name, values) -> IntStream.range(0, values.length).forEach(step -> {
                double good = values[step];
                values[step] = good + nudge;
                assertThat(audit().hasFault())
                        .as("%s in step %d", name, step + 1)
                        .isTrue();
                values[step] = good;
            }));
        }
    }

    static Finding find(AuditReport report, Finding.Kind kind, String element, String limit, int step) {
        assertThat(report.clean()).isFalse();
        return report.findings().stream()
                .filter(f -> f.kind() == kind
                        && f.element().equals(element)
                        && f.limit().equals(limit)
                        && f.step() == step)
                .findFirst()
                .orElseThrow(() ->
                        new AssertionError("No " + kind + " of " + element + " " + limit + " in " + report.findings()));
    }

    private <E extends Element> List<E> all(Class<E> kind) {
        return elements.stream().filter(kind::isInstance).map(kind::cast).toList();
    }
}
