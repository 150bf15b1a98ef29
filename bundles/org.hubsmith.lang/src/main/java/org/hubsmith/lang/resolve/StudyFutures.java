package org.hubsmith.lang.resolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hubsmith.lang.DrawException;
import org.hubsmith.lang.faults.Fault;
import org.hubsmith.lang.faults.Faults;
import org.hubsmith.lang.faults.Phrases;
import org.hubsmith.lang.faults.Rule;
import org.hubsmith.lang.source.Bounds;
import org.hubsmith.lang.units.Quantities;
import org.hubsmith.lang.values.Environment;
import org.hubsmith.lang.values.Evaluator;
import org.hubsmith.lang.values.Quantity;
import org.hubsmith.lang.values.Scope;
import org.hubsmith.lang.values.Value;
import org.hubsmith.model.Let;
import org.hubsmith.model.Scenario;
import org.hubsmith.model.ScenarioSet;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.Profile;
import org.hubsmith.system.TableReading;
import org.hubsmith.system.study.Futures;
import org.hubsmith.system.study.MovingSet;
import org.hubsmith.system.study.RandomInput;
import org.hubsmith.system.study.ScenarioPlan;
import org.hubsmith.system.study.UncertainAttribute;

/** A study's system in its listed scenarios, which are resolved as the model is checked, and under any draw. */
final class StudyFutures implements Futures {
    private static final double PROBABILITY_TOLERANCE = 1e-4;

    private final Resolution resolution;
    private final Removals removals;
    private final Environment environment;
    private final Systems.Built forecast;
    private final Map<List<String>, EnergySystem> listed = new ConcurrentHashMap<>();
    private final Set<String> listsWithText = new HashSet<>();
    private final Set<String> symbols = new HashSet<>();
    private final Set<TableReading> tables = new LinkedHashSet<>();
    private final Set<UncertainAttribute> uncertainAttributes = new LinkedHashSet<>();
    private final List<Variant> variants = new ArrayList<>();
    private List<MovingSet> movingSets = List.of();

    StudyFutures(Resolution resolution, Removals removals, Environment environment, Systems.Built forecast) {
        this.resolution = resolution;
        this.removals = removals;
        this.environment = environment;
        this.forecast = forecast;
        symbols.addAll(forecast.trace().symbols());
        uncertainAttributes.addAll(forecast.trace().uncertainAttributes());
        tables.addAll(forecast.trace().tables());
    }

    @Override
    public EnergySystem listed(String list, String scenario) {
        return Objects.requireNonNull(
                listed.get(List.of(list, scenario)), () -> "No scenario " + scenario + " in " + list);
    }

    @Override
    public Realisation drawn(Map<String, Profile> draws) {
        return unlessFaulty(faults -> drawn(draws, faults));
    }

    /** A listed scenario under a draw. The list may be one that this study does not use. */
    public Realisation drawn(String list, String scenario, Map<String, Profile> draws) {
        Scenario declared = Optional.ofNullable(
                        resolution.layout().scenarioLists().get(list))
                .stream()
                .flatMap(found -> found.getScenarios().stream())
                .filter(found -> found.getName().equals(scenario))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("No scenario " + scenario + " in " + list));
        return unlessFaulty(faults -> {
            Environment future = environment.derive(faults);
            future.draw(draws);
            enter(declared, future);
            return new Realisation(build(future).system(), future.cutAttributes(), future.drawnSets());
        });
    }

    private Realisation unlessFaulty(Function<Faults, Realisation> realiser) {
        Faults faults = new Faults(environment.vocabulary().locator());
        Realisation realisation = realiser.apply(faults);
        faults.all().stream().filter(Fault::isError).findFirst().ifPresent(fault -> {
            throw new DrawException(fault.toDiagnostic());
        });
        return realisation;
    }

    private Realisation drawn(Map<String, Profile> draws, Faults faults) {
        Environment drawn = environment.derive(faults);
        drawn.draw(draws);
        Horizons.settle(resolution.layout(), drawn);
        return new Realisation(build(drawn).system(), drawn.cutAttributes(), drawn.drawnSets());
    }

    @Override
    public List<MovingSet> movingSets() {
        return movingSets;
    }

    /** Notes the sets that operation adapts to, and gives the system with each of them at its forecast. */
    EnergySystem adaptTo(List<MovingSet> sets) {
        movingSets = sets;
        Map<String, Profile> unmoved = sets.stream().collect(Collectors.toMap(MovingSet::name, set -> Profile.ZERO));
        return drawn(unmoved, environment.faults()).system();
    }

    EnergySystem forecast() {
        return forecast.system();
    }

    List<RandomInput> randomInputs() {
        return List.copyOf(forecast.trace().randomInputs().values());
    }

    /** The names that the forecast or a listed scenario depends on. */
    Set<String> symbols() {
        return symbols;
    }

    /** The tables that the forecast or a listed scenario uses, in the order of the text. */
    List<TableReading> tables() {
        return tables.stream().sorted(TableReading.IN_TEXT_ORDER).toList();
    }

    Set<UncertainAttribute> uncertainAttributes() {
        return uncertainAttributes;
    }

    List<Variant> variants() {
        return variants;
    }

    boolean variesText(String list) {
        return listsWithText.contains(list);
    }

    /** Tries two draws, to find what cannot stand being drawn before any run does. */
    void probe() {
        int steps = forecast().horizon().steps();
        for (int round = 0; round < 2 && !randomInputs().isEmpty(); round++) {
            Map<String, Profile> draws = new HashMap<>();
            for (RandomInput input : randomInputs()) {
                draws.put(input.name(), ProbeDraws.of(input, steps, round));
            }
            Faults faults = environment.faults().pass("a draw");
            variants.add(new Variant(drawn(draws, faults).system(), faults, false));
        }
    }

    ScenarioPlan.Listed resolve(ScenarioSet list) {
        Horizons.requireRoom(
                resolution.layout(),
                forecast().horizon().steps(),
                list.getScenarios().size(),
                list);
        resolution.spend(list.getScenarios().size(), list);
        Set<String> names = list.getScenarios().stream()
                .flatMap(scenario -> scenario.getLets().stream().map(Let::getName))
                .collect(Collectors.toCollection(TreeSet::new));
        Evaluator evaluator = new Evaluator(environment, Scope.TOP);
        double[] probabilities = list.getScenarios().stream()
                .mapToDouble(scenario -> new Attributes(scenario, scenario.getName(), evaluator).single("probability"))
                .toArray();
        double sum = Arrays.stream(probabilities).sum();
        if (Math.abs(sum - 1) > PROBABILITY_TOLERANCE * (1 + 1e-9) && !resolution.isIncomplete()) {
            environment
                    .faults()
                    .add(
                            Rule.PROBABILITY,
                            list,
                            "the probabilities of '" + list.getName() + "' sum to " + Phrases.number(100 * sum)
                                    + " %, not 100 %");
        }
        List<ScenarioPlan.Entry> entries = new ArrayList<>();
        for (Scenario scenario : list.getScenarios()) {
            entries.add(new ScenarioPlan.Entry(
                    scenario.getName(), probabilities[entries.size()] / sum, values(list, scenario, names)));
        }
        return new ScenarioPlan.Listed(list.getName(), entries);
    }

    private Map<String, Profile> values(ScenarioSet list, Scenario scenario, Set<String> names) {
        Environment future = environment.derive(environment.faults().pass("scenario " + scenario.getName()));
        if (!enter(scenario, future)) {
            return Map.of();
        }
        Systems.Built built = build(future);
        symbols.addAll(built.trace().symbols());
        uncertainAttributes.addAll(built.trace().uncertainAttributes());
        tables.addAll(built.trace().tables());
        listed.put(List.of(list.getName(), scenario.getName()), built.system());
        variants.add(new Variant(built.system(), future.faults(), true));
        Map<String, Profile> values = new HashMap<>();
        for (String name : names) {
            Value value = future.binding(name)
                    .map(new Evaluator(future, Scope.TOP)::value)
                    .orElse(Value.Faulty.VALUE);
            if (value instanceof Quantity quantity) {
                values.put(name, usual(quantity));
            } else if (value instanceof Value.Span span) {
                values.put(name + ".low", usual(span.low()));
                values.put(name + ".high", usual(span.high()));
            } else if (value instanceof Value.Curve curve) {
                // The ends and the mean, so that curves with different numbers of points can be compared.
                List<Value.Curve.Point> points = curve.points();
                values.put(name + ".first", usual(points.get(0).value()));
                values.put(name + ".last", usual(points.get(points.size() - 1).value()));
                values.put(
                        name + ".value",
                        points.stream()
                                .map(point -> usual(point.value()).times(1.0 / points.size()))
                                .reduce(Profile.ZERO, (a, b) -> a.combine(b, Double::sum)));
                values.put(
                        name + ".load",
                        Profile.of(points.stream()
                                .mapToDouble(point -> point.load().nominal().at(0))
                                .average()
                                .orElseThrow()));
            } else if (value instanceof Value.Text) {
                listsWithText.add(list.getName());
            }
        }
        return values;
    }

    /** Applies a scenario's values, and tells whether the horizon has stayed the same, as it must. */
    private boolean enter(Scenario scenario, Environment future) {
        resolution.override(scenario.getLets(), future);
        boolean same = future.knownHorizon().equals(environment.knownHorizon());
        if (!same) {
            future.faults().add(Rule.MUST_BE_CERTAIN, scenario, "a scenario cannot change the horizon");
        }
        for (Let let : scenario.getLets()) {
            if (isUnlimited(let.getName(), future) != isUnlimited(let.getName(), environment)) {
                future.faults()
                        .add(
                                Rule.MUST_BE_CERTAIN,
                                let,
                                "'" + let.getName()
                                        + "' must be unlimited in all scenarios or in none; give it a number that does not bind");
            }
        }
        return same;
    }

    private static boolean isUnlimited(String name, Environment values) {
        return values.binding(name)
                .map(new Evaluator(values, Scope.TOP)::value)
                .filter(Value.Unlimited.class::isInstance)
                .isPresent();
    }

    private static Profile usual(Quantity quantity) {
        // An unlimited end counts as far away, but must leave distances finite.
        return quantity.nominal()
                .map(value -> Bounds.SOLVABLE.cut(Quantities.inUsualUnit(value, quantity.dimension())));
    }

    private Systems.Built build(Environment future) {
        return new Systems(resolution.layout(), removals, future)
                .build(bare -> forecast.catalogue().orElseThrow(), forecast.objectives());
    }
}
