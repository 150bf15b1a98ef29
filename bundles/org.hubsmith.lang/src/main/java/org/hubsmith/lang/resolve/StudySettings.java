package org.hubsmith.lang.resolve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hubsmith.lang.faults.Limits;
import org.hubsmith.lang.faults.Phrases;
import org.hubsmith.lang.faults.Rule;
import org.hubsmith.lang.faults.Suggestions;
import org.hubsmith.lang.source.AttributeSpec;
import org.hubsmith.lang.source.Bounds;
import org.hubsmith.lang.values.Arguments;
import org.hubsmith.lang.values.Evaluator;
import org.hubsmith.lang.values.Expect;
import org.hubsmith.lang.values.InvalidValue;
import org.hubsmith.model.Call;
import org.hubsmith.model.CommitmentScope;
import org.hubsmith.model.Damaged;
import org.hubsmith.model.Expression;
import org.hubsmith.model.HubPackage.Literals;
import org.hubsmith.model.Objective;
import org.hubsmith.model.Reference;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.Origin;
import org.hubsmith.system.OwnObjective;
import org.hubsmith.system.study.Front;
import org.hubsmith.system.study.Goal;
import org.hubsmith.system.study.Physics;
import org.hubsmith.system.study.Reformulation;
import org.hubsmith.system.study.Risk;

/** Reads how a study is to be solved. A faulty setting is reported, and reads as a harmless one. */
final class StudySettings {
    private static final Bounds ALPHA = Bounds.parse("0..<1");

    private final StudyPlan plan;
    private final Evaluator evaluator;

    StudySettings(StudyPlan plan, Evaluator evaluator) {
        this.plan = plan;
        this.evaluator = evaluator;
    }

    Attributes owner(String attribute) {
        return new Attributes(plan.owner(attribute), plan.declared().getName(), evaluator);
    }

    Origin origin() {
        Map<String, Origin.Written> written = new HashMap<>();
        for (String attribute : AttributeSpec.of(Literals.STUDY).keySet()) {
            Optional.ofNullable(owner(attribute).origin().attributes().get(attribute))
                    .ifPresent(found -> written.put(attribute, found));
        }
        return new Origin(
                evaluator.environment().vocabulary().locator().position(plan.declared()), written, AttributeSpec.NAMES);
    }

    List<Goal> goals(EnergySystem forecast) {
        Iterator<OwnObjective> own = forecast.own().objectives().iterator();
        List<Goal> goals = new ArrayList<>();
        for (Objective objective : plan.objectives()) {
            goals.add(
                    objective.getValue() == null
                            ? new Goal(Goal.Total.valueOf(objective.getMeasure().name()))
                            : Goal.of(own.next()));
        }
        return goals;
    }

    Optional<Reformulation> follower() {
        org.hubsmith.model.Study owner = plan.owner("reformulation");
        return plan.follower()
                .map(any -> owner.isSetReformulation()
                        ? Reformulation.valueOf(owner.getReformulation().name())
                        : Reformulation.AUTOMATIC);
    }

    boolean sharedCommitment() {
        return plan.owner("commitment").getCommitment() == CommitmentScope.SHARED;
    }

    Physics physics() {
        return owner("physics")
                .read("physics", Physics.EXACT, (spec, value) -> physics(value))
                .orElse(Physics.EXACT);
    }

    private Physics physics(Expression value) {
        String kind = choice(value, "physics", List.of("exact", "linear"));
        Physics plain = kind.equals("exact") ? Physics.EXACT : Physics.LINEAR;
        if (!(value instanceof Call call)) {
            return plain;
        }
        Arguments arguments = Arguments.of(call);
        return new Physics(
                plain.exact(),
                arguments
                        .optional("sides")
                        .map(sides -> count(sides, 4, Limits.PIECES, "sides"))
                        .orElse(plain.sides()),
                arguments
                        .optional("segments")
                        .map(segments -> count(segments, 1, Limits.PIECES, "segments"))
                        .orElse(plain.segments()));
    }

    Optional<Risk> risk() {
        return owner("risk").read("risk", new Risk(0, 0), (spec, value) -> {
            choice(value, "risk", List.of("cvar"));
            Arguments arguments = Arguments.of(call(value));
            return new Risk(
                    Expect.number(evaluator, arguments.get("alpha"), "", ALPHA, "'alpha'"),
                    arguments
                            .optional("weight")
                            .map(weight -> Expect.number(evaluator, weight, "", Bounds.SHARE, "'weight'"))
                            .orElse(1.0));
        });
    }

    Optional<Front> front() {
        return owner("front").read("front", new Front(Front.Method.EPSILON, 2), (spec, value) -> {
            boolean epsilon =
                    choice(value, "front", List.of("epsilon", "weightedSum")).equals("epsilon");
            String parameter = epsilon ? "points" : "divisions";
            int count = count(Arguments.of(call(value)).get(parameter), epsilon ? 2 : 1, Limits.POINTS, parameter);
            return new Front(epsilon ? Front.Method.EPSILON : Front.Method.WEIGHTED_SUM, count);
        });
    }

    private int count(Expression value, int least, int most, String parameter) {
        return (int) Expect.count(evaluator, value, least, most, "'" + parameter + "'");
    }

    /** Which of the words a value is, or calls. */
    static String choice(Expression value, String attribute, List<String> words) {
        if (value instanceof Damaged) {
            throw InvalidValue.reported();
        }
        if (value instanceof Call call && call.getUnit() != null) {
            throw new InvalidValue(
                    Rule.SYNTAX, value, "expected a comma or a new line, but found " + Phrases.quote(call.getUnit()));
        }
        String word = value instanceof Call call
                ? call.getFunction()
                : value instanceof Reference reference ? reference.getPath() : "";
        if (!words.contains(word)) {
            throw new InvalidValue(
                    Rule.UNKNOWN_WORD,
                    value,
                    "'" + attribute + "' takes " + Phrases.oneOf(words)
                            + Phrases.didYouMean(Suggestions.closest(word, words)));
        }
        return word;
    }

    /** A bare word is a call with no arguments. */
    static Call call(Expression value) {
        if (value instanceof Call call) {
            return call;
        }
        throw new InvalidValue(
                Rule.ARGUMENTS,
                value,
                "write " + ((Reference) value).getPath() + "(…), with its arguments in parentheses");
    }
}
