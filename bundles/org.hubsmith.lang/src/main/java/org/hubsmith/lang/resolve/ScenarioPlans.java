package org.hubsmith.lang.resolve;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hubsmith.lang.faults.Limits;
import org.hubsmith.lang.faults.Phrases;
import org.hubsmith.lang.faults.Rule;
import org.hubsmith.lang.faults.Suggestions;
import org.hubsmith.lang.values.Arguments;
import org.hubsmith.lang.values.Evaluator;
import org.hubsmith.lang.values.Expect;
import org.hubsmith.lang.values.InvalidValue;
import org.hubsmith.model.Call;
import org.hubsmith.model.Expression;
import org.hubsmith.model.Reference;
import org.hubsmith.model.ScenarioSet;
import org.hubsmith.system.study.ScenarioPlan;

/** Resolves a study's {@code scenarios}. */
final class ScenarioPlans {
    private static final List<String> FUNCTIONS = List.of("sample", "reduce", "outages", "pointEstimate");
    private static final long LARGEST_SEED = 1L << 53;

    private final Resolution resolution;
    private final Layout layout;
    private final Evaluator evaluator;
    private final StudyFutures futures;
    private final Map<String, ScenarioSet> lists;

    ScenarioPlans(Resolution resolution, Evaluator evaluator, StudyFutures futures) {
        this.resolution = resolution;
        this.layout = resolution.layout();
        this.evaluator = evaluator;
        this.futures = futures;
        this.lists = layout.scenarioLists();
    }

    ScenarioPlan resolve(Expression value) {
        ScenarioPlan plan = plan(value);
        Horizons.requireRoom(layout, evaluator.environment().horizon().steps(), count(plan), value);
        return plan;
    }

    private ScenarioPlan plan(Expression value) {
        if (value instanceof Reference reference && lists.containsKey(reference.getPath())) {
            return futures.resolve(lists.get(reference.getPath()));
        }
        if (value instanceof Reference reference && !FUNCTIONS.contains(reference.getPath())) {
            if (evaluator.environment().vocabulary().isLost().test(reference.getPath())) {
                throw InvalidValue.reported();
            }
            throw new InvalidValue(
                    Rule.UNKNOWN_NAME,
                    value,
                    "there are no scenarios called " + Phrases.quote(reference.getPath())
                            + Phrases.didYouMean(Suggestions.closest(reference.getPath(), lists.keySet())));
        }
        String function = StudySettings.choice(value, "scenarios", FUNCTIONS);
        Call call = StudySettings.call(value);
        return switch (function) {
            case "sample" -> sample(Arguments.of(call));
            case "reduce" -> reduce(Arguments.of(call));
            case "outages" ->
                new ScenarioPlan.Outages(
                        Arguments.of(call).optional("scenarios").map(this::listed));
            default -> {
                Arguments.of(call);
                yield new ScenarioPlan.PointEstimate();
            }
        };
    }

    private ScenarioPlan sample(Arguments arguments) {
        long count = Expect.count(evaluator, arguments.get("n"), 1, Limits.SAMPLES, "the number of samples");
        long seed = arguments
                .optional("seed")
                .map(value -> Expect.count(evaluator, value, 0, LARGEST_SEED, "'seed'"))
                .orElse(1L);
        return new ScenarioPlan.Sampled((int) count, seed);
    }

    private ScenarioPlan reduce(Arguments arguments) {
        Expression from = arguments.get("source");
        ScenarioPlan source = plan(from);
        if (!(source instanceof ScenarioPlan.Listed) && !(source instanceof ScenarioPlan.Sampled)) {
            throw new InvalidValue(Rule.ARGUMENTS, from, "reduce(…) takes listed scenarios or sample(…)");
        }
        if (source instanceof ScenarioPlan.Listed listed && futures.variesText(listed.name())) {
            throw new InvalidValue(
                    Rule.ARGUMENTS,
                    from,
                    "reduce(…) compares numbers, but these scenarios override text; override the values that are read from the tables");
        }
        long draws = count(source)
                * evaluator.environment().horizon().steps()
                * Math.max(1, futures.randomInputs().size());
        if (count(source) > Limits.SCENARIOS_TO_REDUCE || draws > Limits.VALUES) {
            throw new InvalidValue(
                    Rule.TOO_LARGE,
                    from,
                    "reduce(…) compares every pair, and takes " + Limits.SCENARIOS_TO_REDUCE + " scenarios with "
                            + Limits.VALUES + " values in all at most");
        }
        int keep = (int) Expect.count(evaluator, arguments.get("keep"), 1, Limits.SAMPLES, "'keep'");
        boolean setFromOutside =
                evaluator.environment().trace().symbols().stream().anyMatch(resolution::isSetFromOutside);
        if (keep >= count(source) && !setFromOutside) {
            evaluator
                    .environment()
                    .faults()
                    .add(
                            Rule.NO_EFFECT,
                            arguments.get("keep"),
                            "there are only " + count(source) + " scenarios, so all are kept");
        }
        Optional<String> method = arguments
                .optional("method")
                .map(word -> StudySettings.choice(word, "method", List.of("forward", "backward")));
        return new ScenarioPlan.Reduced(source, keep, method.orElse("forward").equals("forward"));
    }

    private ScenarioPlan.Listed listed(Expression value) {
        if (plan(value) instanceof ScenarioPlan.Listed listed) {
            return listed;
        }
        throw new InvalidValue(
                Rule.ARGUMENTS,
                value,
                "outages(…) takes the name of listed scenarios; sample(…) draws outages by itself");
    }

    private long count(ScenarioPlan plan) {
        if (plan instanceof ScenarioPlan.Listed listed) {
            return listed.entries().size();
        } else if (plan instanceof ScenarioPlan.Sampled sampled) {
            return sampled.count();
        } else if (plan instanceof ScenarioPlan.Reduced reduced) {
            return Math.min(reduced.keep(), count(reduced.source()));
        } else if (plan instanceof ScenarioPlan.Outages outages) {
            return (1L + Outages.of(futures.forecast()).size())
                    * outages.base().map(this::count).orElse(1L);
        }
        long steps = evaluator.environment().horizon().steps();
        return 1
                + 2
                        * futures.randomInputs().stream()
                                .mapToLong(input -> input.perStep() ? steps : 1)
                                .sum();
    }
}
