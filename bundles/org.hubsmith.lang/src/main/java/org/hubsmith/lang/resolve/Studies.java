package org.hubsmith.lang.resolve;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.hubsmith.lang.faults.Phrases;
import org.hubsmith.lang.units.Quantities;
import org.hubsmith.lang.units.Units;
import org.hubsmith.lang.values.Environment;
import org.hubsmith.lang.values.Evaluator;
import org.hubsmith.lang.values.InvalidValue;
import org.hubsmith.lang.values.Lists;
import org.hubsmith.lang.values.Overriding;
import org.hubsmith.lang.values.Quantity;
import org.hubsmith.lang.values.Scope;
import org.hubsmith.lang.values.Value;
import org.hubsmith.model.HubPackage.Literals;
import org.hubsmith.model.Let;
import org.hubsmith.system.study.MovingSet;
import org.hubsmith.system.study.ScenarioPlan;
import org.hubsmith.system.study.Study;
import org.hubsmith.system.study.Sweep;

/** Resolves one study, with each point of its sweep. */
final class Studies {
    private static final MathContext AS_WRITTEN = new MathContext(14);

    private final Resolution resolution;
    private final StudyPlan plan;
    private final List<Let> lets;
    private final List<Case> cases = new ArrayList<>();
    private final Environment environment;
    private final Removals removals;
    private final Function<Case, List<MovingSet>> movingSets;

    Studies(
            Resolution resolution,
            StudyPlan plan,
            Environment base,
            boolean alone,
            Function<Case, List<MovingSet>> movingSets) {
        this.movingSets = movingSets;
        this.resolution = resolution;
        this.plan = plan;
        boolean plain = plan.lets().isEmpty() && plan.removals().isEmpty();
        this.environment = base.derive(base.faults()
                .pass(alone && plain ? "" : "study " + plan.declared().getName()));
        this.lets = plan.lets().stream()
                .filter(let -> !resolution.isSetFromOutside(let.getName()))
                .toList();
        this.removals = Removals.of(
                plan.removals(), resolution.layout(), new Removals.Complaints(base.faults(), base.vocabulary()));
    }

    /** The study comes first, before its points. */
    List<Case> resolve() {
        resolution.override(lets, environment);
        Optional<Sweep> sweep = plan.sweep()
                .flatMap(declared -> InvalidValue.guard(environment.faults(), declared, () -> sweep(declared)));
        cases.add(0, resolve(environment, sweep));
        return cases;
    }

    private Sweep sweep(org.hubsmith.model.Sweep declared) {
        String name = declared.getSymbol();
        Value old =
                resolution.declaredValue(name, declared, Literals.SWEEP__SYMBOL).orElseThrow(InvalidValue::reported);
        Evaluator evaluator = new Evaluator(environment, Scope.TOP);
        List<Quantity> values = new Lists(evaluator).points(declared.getValues());
        values.forEach(value -> Overriding.requireAlike(name, old, value, declared.getValues(), evaluator.currency()));
        resolution.spend(values.size(), declared);
        Quantity first = values.get(0);
        String unit =
                first.unit().isEmpty() ? Quantities.usualUnit(first.dimension(), evaluator.currency()) : first.unit();
        List<Sweep.Point> points = new ArrayList<>();
        for (Quantity value : values) {
            double held = value.nominal().at(0);
            double shown = Units.parse(unit).map(own -> own.fromBase(held)).orElse(held);
            double rounded = Double.isFinite(shown) ? new BigDecimal(shown, AS_WRITTEN).doubleValue() : held;
            Environment point =
                    environment.derive(environment.faults().pass("at " + name + " = " + Phrases.amount(rounded, unit)));
            point.fix(name, value);
            Horizons.settle(resolution.layout(), point);
            points.add(new Sweep.Point(rounded, add(resolve(point, Optional.empty()))));
        }
        return new Sweep(name, unit, points);
    }

    private Study add(Case point) {
        cases.add(point);
        return point.study();
    }

    private Case resolve(Environment values, Optional<Sweep> sweep) {
        Systems.Built forecast = new Systems(resolution.layout(), removals, values)
                .build(bare -> new Catalogue(bare, Optional.of(resolution.whole())), plan.objectives());
        StudyFutures futures = new StudyFutures(resolution, removals, values, forecast);
        Environment.Traced<Study> study =
                values.traced(() -> study(new Evaluator(values, Scope.TOP), futures, forecast, sweep));
        Set<String> symbols = new HashSet<>(futures.symbols());
        symbols.addAll(study.trace().symbols());
        symbols.addAll(values.horizonSymbols());
        Function<Study, Case> caseOf = resolved ->
                new Case(plan, resolved, futures.variants(), symbols, futures.uncertainAttributes(), values.faults());
        Case atAdverseEnds = caseOf.apply(study.value());
        List<MovingSet> moving = values.faults().hasErrors() ? List.of() : movingSets.apply(atAdverseEnds);
        return moving.isEmpty() ? atAdverseEnds : caseOf.apply(study.value().withForecast(futures.adaptTo(moving)));
    }

    private Study study(Evaluator evaluator, StudyFutures futures, Systems.Built forecast, Optional<Sweep> sweep) {
        StudySettings settings = new StudySettings(plan, evaluator);
        ScenarioPlans plans = new ScenarioPlans(resolution, evaluator, futures);
        Optional<ScenarioPlan> scenarios = settings.owner("scenarios")
                .read("scenarios", Optional.<ScenarioPlan>empty(), (spec, value) -> Optional.of(plans.resolve(value)))
                .flatMap(Function.identity());
        if (scenarios.filter(Case::draws).isPresent()) {
            futures.probe();
        }
        return new Study(
                plan.declared().getName(),
                settings.origin(),
                settings.goals(forecast.system()),
                settings.follower(),
                settings.physics(),
                scenarios,
                settings.sharedCommitment(),
                settings.risk(),
                settings.front(),
                settings.owner("gap").optionalSingle("gap"),
                settings.owner("timeLimit").optionalSingle("timeLimit"),
                forecast.system(),
                futures.randomInputs(),
                futures,
                List.copyOf(forecast.trace().uncertainAttributes()),
                futures.tables(),
                sweep,
                new Timings(settings, evaluator)
                        .resolve(() ->
                                ExpectedFutures.of(resolution, removals, evaluator.environment(), forecast, futures)));
    }
}
