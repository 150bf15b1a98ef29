package org.hubsmith.lang.values;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hubsmith.lang.faults.Faults;
import org.hubsmith.lang.faults.Rule;
import org.hubsmith.model.Let;
import org.hubsmith.system.Horizon;
import org.hubsmith.system.Profile;
import org.hubsmith.system.UncertaintySet;

/**
 * The values of a model's names in one study, sweep point, scenario or draw. It reuses what the environment that it
 * derives from has computed, unless that depends on a name that differs. One thread uses it; once that has finished,
 * any number may derive from it.
 */
public final class Environment {
    /** Stands among the names that a value depends on if it holds a {@code forecast(…)}. */
    public static final String FORECAST = "forecast(…)";

    /** A computed thing and what went into it. */
    public record Traced<T>(T value, Trace trace) {}

    private final Vocabulary vocabulary;
    private final Optional<Environment> parent;
    private final Faults faults;
    private final Map<String, Binding> overrides = new HashMap<>();
    private final Map<String, Profile> draws = new HashMap<>();
    private final Set<String> changed = new HashSet<>();
    private final Map<String, UncertaintySet> drawnSets = new HashMap<>();
    private final Set<String> cut = new TreeSet<>();
    private final Map<Object, Traced<?>> computed = new ConcurrentHashMap<>();
    private final Set<Binding> evaluating = new LinkedHashSet<>();
    private Optional<Traced<Optional<Horizon>>> horizon = Optional.empty();
    private Trace trace = new Trace();
    private int depth;

    public Environment(Vocabulary vocabulary, Faults faults) {
        this(vocabulary, Optional.empty(), faults);
    }

    private Environment(Vocabulary vocabulary, Optional<Environment> parent, Faults faults) {
        this.vocabulary = vocabulary;
        this.parent = parent;
        this.faults = faults;
    }

    public Environment derive(Faults ownFaults) {
        return new Environment(vocabulary, Optional.of(this), ownFaults);
    }

    /** Overrides a top-level name that is declared with this value. */
    public void override(Let let, Value declared) {
        rebind(new Binding(let, Optional.empty(), binding(let.getName()), Optional.of(declared)));
    }

    public void fix(String name, Value value) {
        binding(name)
                .ifPresent(old ->
                        rebind(new Binding(old.symbol(), Optional.of(value), Optional.empty(), Optional.empty())));
    }

    public void draw(Map<String, Profile> values) {
        draws.putAll(values);
        changed.addAll(values.keySet());
    }

    /** Gives each {@code forecast(…)} its expected value, here and in all that derives from this. */
    public void expect() {
        changed.add(FORECAST);
    }

    boolean isExpecting() {
        trace.symbols().add(FORECAST);
        return Stream.iterate(this, Objects::nonNull, own -> own.parent.orElse(null))
                .anyMatch(own -> own.changed.contains(FORECAST));
    }

    private void rebind(Binding binding) {
        overrides.put(binding.name(), binding);
        changed.add(binding.name());
    }

    public Optional<Binding> binding(String name) {
        Binding own = overrides.get(name);
        if (own != null) {
            return Optional.of(own);
        }
        return parent.isPresent()
                ? parent.get().binding(name)
                : Optional.ofNullable(vocabulary.symbols().get(name));
    }

    /** Computes a thing once for its key. A key always goes with one type of thing. */
    public <T> T once(Object key, Class<T> type, Supplier<T> computation) {
        Traced<?> known = reusable(key).orElseGet(() -> {
            Traced<T> fresh = traced(computation);
            computed.put(key, fresh);
            return fresh;
        });
        trace.include(known.trace());
        return type.cast(known.value());
    }

    /** Computes a thing with a trace of its own, which is not added to the present one. */
    public <T> Traced<T> traced(Supplier<T> computation) {
        Trace outer = trace;
        trace = new Trace();
        try {
            return new Traced<>(computation.get(), trace);
        } finally {
            trace = outer;
        }
    }

    private Optional<Traced<?>> reusable(Object key) {
        Traced<?> own = computed.get(key);
        if (own != null) {
            return Optional.of(own);
        }
        return parent.flatMap(older -> older.reusable(key))
                .filter(old -> Collections.disjoint(changed, old.trace().symbols()));
    }

    /** Comes after the overrides and before all else. The horizon is empty if it is missing or faulty. */
    public void settleHorizon(Supplier<Optional<Horizon>> computation) {
        horizon = parent.flatMap(older -> older.horizon)
                .filter(old -> Collections.disjoint(changed, old.trace().symbols()))
                .or(() -> Optional.of(traced(computation)));
    }

    public Optional<Horizon> knownHorizon() {
        return horizon.flatMap(Traced::value);
    }

    public Set<String> horizonSymbols() {
        return horizon.map(settled -> settled.trace().symbols()).orElse(Set.of());
    }

    /** The horizon, for a value that cannot be computed without it. */
    public Horizon horizon() {
        Traced<Optional<Horizon>> settled = horizon.orElseThrow(
                () -> new InvalidValue(Rule.CYCLE, "the horizon cannot depend on a value that needs the horizon"));
        trace.include(settled.trace());
        return settled.value().orElseThrow(InvalidValue::reported);
    }

    public Vocabulary vocabulary() {
        return vocabulary;
    }

    public Faults faults() {
        return faults;
    }

    public Trace trace() {
        return trace;
    }

    /** Whether values come from a draw, and are cut to what attributes allow rather than refused. */
    public boolean isDrawn() {
        return !draws.isEmpty();
    }

    public Set<String> cutAttributes() {
        return cut;
    }

    Optional<Profile> drawOf(String name) {
        return Optional.ofNullable(draws.get(name));
    }

    Set<Binding> evaluating() {
        return evaluating;
    }

    int deepen(int levels) {
        depth += levels;
        return depth;
    }

    /** The uncertainty sets that a draw has put at a known point, by their names. */
    public Map<String, UncertaintySet> drawnSets() {
        return drawnSets;
    }
}
