package org.hubsmith.lang.resolve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.hubsmith.lang.faults.Faults;
import org.hubsmith.lang.faults.Limits;
import org.hubsmith.lang.faults.Phrases;
import org.hubsmith.lang.faults.Rule;
import org.hubsmith.lang.faults.Suggestions;
import org.hubsmith.lang.source.ModelFiles;
import org.hubsmith.lang.source.Sources;
import org.hubsmith.lang.values.Environment;
import org.hubsmith.lang.values.Evaluator;
import org.hubsmith.lang.values.InvalidValue;
import org.hubsmith.lang.values.Scope;
import org.hubsmith.lang.values.Value;
import org.hubsmith.lang.values.Vocabulary;
import org.hubsmith.model.Assembly;
import org.hubsmith.model.HubPackage.Literals;
import org.hubsmith.model.Let;
import org.hubsmith.model.Template;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.study.MovingSet;
import org.hubsmith.system.study.Study;

/** Resolves a whole model: as it is declared, and for each study. */
public final class Resolution {
    private final Layout layout;
    private final Vocabulary vocabulary;
    private final Faults faults;
    private final List<Let> settings;
    private final boolean incomplete;
    private final Map<String, Value> declaredValues = new HashMap<>();
    private final List<Case> cases = new ArrayList<>();
    private final List<Study> studies = new ArrayList<>();
    private Optional<EnergySystem> whole = Optional.empty();
    private long systems;

    /** {@code settings} override names from outside the model; {@code incomplete} says that a part could not be read. */
    public Resolution(Sources sources, Vocabulary vocabulary, List<Let> settings, boolean incomplete, Faults faults) {
        this.layout = new Layout(sources, new Removals.Complaints(faults, vocabulary));
        this.vocabulary = vocabulary;
        this.faults = faults;
        this.settings = settings;
        this.incomplete = incomplete;
    }

    /** {@code movingSets} says which sets of a resolved study its operation adapts to. */
    public void run(Function<Case, List<MovingSet>> movingSets) {
        if (layout.size() > Limits.ELEMENTS) {
            faults.add(
                    Rule.TOO_LARGE,
                    ModelFiles.model(layout.sources().root()),
                    "a model may have " + Limits.ELEMENTS + " elements at most");
            return;
        }
        Environment base = baseValues();
        Systems assembler = new Systems(layout, Removals.NONE, base);
        Systems.Built built = assembler.build(bare -> new Catalogue(bare, Optional.empty()), List.of());
        whole = Optional.of(built.system());
        layout.hubs().forEach(hub -> Hubs.check(hub, assembler.setting()));
        checkTemplates(assembler.setting());
        for (org.hubsmith.model.ScenarioSet list : layout.sources().all(org.hubsmith.model.ScenarioSet.class)) {
            InvalidValue.guard(faults, list, () -> new StudyFutures(this, Removals.NONE, base, built).resolve(list));
        }
        List<org.hubsmith.model.Study> declared = layout.sources().all(org.hubsmith.model.Study.class);
        for (org.hubsmith.model.Study study : declared) {
            if (InvalidValue.guard(faults, study, () -> spend(1, study)).isEmpty()) {
                return;
            }
            List<Case> resolved =
                    new Studies(this, new StudyPlan(study), base, declared.size() == 1, movingSets).resolve();
            cases.addAll(resolved);
            studies.add(resolved.get(0).study());
        }
    }

    /** A fault of a value that is replaced from outside is not reported, so declared values are worked out apart. */
    private Environment baseValues() {
        Environment base = new Environment(vocabulary, faults);
        Environment declared =
                settings.isEmpty() ? base : new Environment(vocabulary, new Faults(vocabulary.locator()));
        Horizons.settle(layout, declared);
        vocabulary
                .symbols()
                .forEach(
                        (name, binding) -> declaredValues.put(name, new Evaluator(declared, Scope.TOP).value(binding)));
        if (!settings.isEmpty()) {
            override(settings, base);
            evaluate(vocabulary.symbols().keySet().stream(), base);
        }
        return base;
    }

    /** A template that no hub takes is checked by itself. */
    private void checkTemplates(Systems.Setting setting) {
        Set<Assembly> taken = new HashSet<>();
        layout.hubs().forEach(hub -> taken.addAll(Inheritance.lineage(hub.assembly(), Assembly::getTemplate)));
        for (Template template : layout.sources().all(Template.class)) {
            if (!taken.contains(template)) {
                HubPlan plan = new HubPlan(template, new Removals.Complaints(faults, vocabulary));
                Layout.devicesOf(plan)
                        .forEach(device ->
                                Devices.resolve(device, setting.evaluator().environment()));
                Hubs.check(plan, setting);
            }
        }
    }

    /** Applies overrides to a fresh environment, settles its horizon, and checks them even if nothing uses them. */
    void override(List<Let> lets, Environment environment) {
        for (Let let : lets) {
            declaredValue(let.getName(), let, Literals.NAMED__NAME).ifPresent(old -> environment.override(let, old));
        }
        Horizons.settle(layout, environment);
        evaluate(lets.stream().map(Let::getName), environment);
    }

    private static void evaluate(Stream<String> names, Environment environment) {
        names.flatMap(name -> environment.binding(name).stream()).forEach(new Evaluator(environment, Scope.TOP)::value);
    }

    Optional<Value> declaredValue(String name, EObject user, EStructuralFeature feature) {
        if (!declaredValues.containsKey(name) && !vocabulary.isLost().test(name)) {
            Optional<String> meant =
                    Suggestions.closest(name, vocabulary.symbols().keySet());
            String message = "there is no 'let " + name + "' at the top level to override" + Phrases.didYouMean(meant);
            faults.add(Rule.UNKNOWN_NAME, vocabulary.locator().of(user, feature), message, meant);
        }
        return Optional.ofNullable(declaredValues.get(name));
    }

    /** Counts systems that are about to be built. */
    long spend(int count, EObject place) {
        systems += count;
        if (systems > Limits.SYSTEMS || systems * layout.size() > Limits.VALUES) {
            throw new InvalidValue(
                    Rule.TOO_LARGE,
                    place,
                    "the studies, sweep points and listed scenarios of a model may come to " + Limits.SYSTEMS
                            + " systems, with " + Limits.VALUES + " elements in all, at most");
        }
        return systems;
    }

    public boolean isSetFromOutside(String name) {
        return settings.stream().anyMatch(let -> let.getName().equals(name));
    }

    public boolean isIncomplete() {
        return incomplete;
    }

    public Layout layout() {
        return layout;
    }

    /** Whether the model was small enough to be resolved. */
    public boolean hasRun() {
        return whole.isPresent();
    }

    /** The forecast with nothing left out, and no study's values. */
    public EnergySystem whole() {
        return whole.orElseThrow();
    }

    /** The value of each top-level name as it is declared. */
    public Map<String, Value> declaredValues() {
        return Collections.unmodifiableMap(declaredValues);
    }

    public List<Case> cases() {
        return cases;
    }

    public List<Study> studies() {
        return studies;
    }
}
