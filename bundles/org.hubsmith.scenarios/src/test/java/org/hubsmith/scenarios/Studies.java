package org.hubsmith.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.Horizon;
import org.hubsmith.system.Origin;
import org.hubsmith.system.OwnAlgebra;
import org.hubsmith.system.Position;
import org.hubsmith.system.Profile;
import org.hubsmith.system.device.Device;
import org.hubsmith.system.device.Load;
import org.hubsmith.system.device.Site;
import org.hubsmith.system.network.GasNetwork;
import org.hubsmith.system.network.Network;
import org.hubsmith.system.study.Futures;
import org.hubsmith.system.study.Goal;
import org.hubsmith.system.study.Physics;
import org.hubsmith.system.study.RandomInput;
import org.hubsmith.system.study.Scenario;
import org.hubsmith.system.study.ScenarioPlan;
import org.hubsmith.system.study.ScenarioSet;
import org.hubsmith.system.study.Study;

/** Studies whose systems show each drawn value as the demand of a load with the input's name. */
final class Studies {
    static final Origin HERE = new Origin(new Position("test.hub", 1, 1), Map.of());

    final AtomicInteger realised = new AtomicInteger();
    private final List<RandomInput> inputs = new ArrayList<>();
    private final List<GasNetwork.Pipe> pipes = new ArrayList<>();
    private final Map<String, ScenarioPlan.Entry> entries = new LinkedHashMap<>();
    private final int steps;

    Studies(int steps) {
        this.steps = steps;
    }

    Studies input(String name, RandomInput.Distribution distribution, boolean perStep, double... parameters) {
        return input(
                name,
                distribution,
                perStep,
                Arrays.stream(parameters).mapToObj(Profile::of).toList());
    }

    Studies input(String name, RandomInput.Distribution distribution, boolean perStep, List<Profile> parameters) {
        inputs.add(new RandomInput(name, HERE, distribution, parameters, perStep));
        return this;
    }

    Studies pipe(String name, double outage) {
        pipes.add(new GasNetwork.Pipe(name, HERE, "a", "b", 1, Optional.empty(), Optional.empty(), outage));
        return this;
    }

    Studies entry(String name, double probability, double need) {
        return entry(name, probability, Map.of("need", Profile.of(need)));
    }

    Studies entry(String name, double probability, Map<String, Profile> values) {
        entries.put(name, new ScenarioPlan.Entry(name, probability, values));
        return this;
    }

    ScenarioPlan.Listed list() {
        return new ScenarioPlan.Listed("History", List.copyOf(entries.values()));
    }

    /** Also checks what holds for every set. */
    ScenarioSet scenarios(ScenarioPlan plan) {
        Study study = study(Optional.of(plan));
        ScenarioSet set = Scenarios.of(study);
        assertThat(set.scenarios()).extracting(Scenario::name).doesNotHaveDuplicates();
        assertThat(mean(set, scenario -> 1)).isCloseTo(1, within(1e-9));
        assertThat(Scenarios.count(study))
                .isGreaterThanOrEqualTo(set.scenarios().size());
        return set;
    }

    Study study(Optional<ScenarioPlan> plan) {
        Futures futures = new Futures() {
            @Override
            public EnergySystem listed(String list, String scenario) {
                return system(entries.get(scenario).values());
            }

            @Override
            public Realisation drawn(Map<String, Profile> draws) {
                realised.incrementAndGet();
                Set<String> negative = draws.keySet().stream()
                        .filter(name -> draws.get(name).min() < 0)
                        .collect(Collectors.toSet());
                return new Realisation(system(draws), negative);
            }
        };
        return new Study(
                "Test",
                HERE,
                List.of(new Goal(Goal.Total.COST)),
                Optional.empty(),
                Physics.EXACT,
                plan,
                true,
                Optional.empty(),
                Optional.empty(),
                OptionalDouble.empty(),
                OptionalDouble.empty(),
                system(Map.of()),
                inputs,
                futures,
                List.of(),
                List.of(),
                Optional.empty());
    }

    static Optional<Profile> drawn(Scenario scenario, String name) {
        return scenario.system().devices(Load.class).stream()
                .filter(load -> load.name().equals(name))
                .map(Load::demand)
                .findFirst();
    }

    static double value(Scenario scenario, String name, double otherwise) {
        return drawn(scenario, name).map(profile -> profile.at(0)).orElse(otherwise);
    }

    static double mean(ScenarioSet set, ToDoubleFunction<Scenario> quantity) {
        return set.scenarios().stream()
                .mapToDouble(s -> s.weight() * quantity.applyAsDouble(s))
                .sum();
    }

    private EnergySystem system(Map<String, Profile> values) {
        List<Device> loads = new ArrayList<>();
        values.forEach((name, demand) -> loads.add(new Load(
                name,
                HERE,
                new Site(Optional.empty(), Map.of()),
                "heat",
                demand,
                Optional.empty(),
                Optional.empty(),
                Profile.ZERO,
                Optional.empty(),
                Optional.empty(),
                Profile.ZERO)));
        Network network = new GasNetwork("Town", HERE, List.of(), pipes, List.of(), List.of());
        return new EnergySystem(
                new Horizon(steps, 1, Optional.empty(), 1),
                "USD",
                List.of(),
                List.of(),
                List.of(network),
                List.of(),
                loads,
                List.of(),
                List.of(),
                List.of(),
                Set.of(),
                OwnAlgebra.NONE);
    }
}
