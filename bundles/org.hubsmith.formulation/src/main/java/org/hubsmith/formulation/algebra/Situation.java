package org.hubsmith.formulation.algebra;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.Horizon;
import org.hubsmith.system.study.Scenario;
import org.hubsmith.system.study.Study;

/** One scenario of one study, from which the tables take their rows. */
public final class Situation {
    private final Study study;
    private final Scenario scenario;
    private final Optional<Situation> expected;
    private final Map<Class<?>, Object> derived = new HashMap<>();

    public Situation(Study study, Scenario scenario) {
        this.study = study;
        this.scenario = scenario;
        this.expected = scenario.expected()
                .map(system -> new Situation(study, new Scenario(scenario.name(), scenario.weight(), system)));
    }

    public Study study() {
        return study;
    }

    public Scenario scenario() {
        return scenario;
    }

    /** The same with the expected values of {@code forecast(…)}, in a study that rolls with any. */
    public Optional<Situation> expected() {
        return expected;
    }

    public EnergySystem system() {
        return scenario.system();
    }

    public Horizon horizon() {
        return system().horizon();
    }

    /** Something that several columns need, worked out once. */
    public <T> T derived(Class<T> type, Function<Situation, T> derivation) {
        if (!derived.containsKey(type)) {
            derived.put(type, derivation.apply(this));
        }
        return type.cast(derived.get(type));
    }
}
