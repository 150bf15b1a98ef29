package org.hubsmith.formulation.study;

import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import org.hubsmith.formulation.algebra.Comparison;
import org.hubsmith.formulation.algebra.Domain;
import org.hubsmith.formulation.algebra.Expr;
import org.hubsmith.formulation.algebra.Limit;
import org.hubsmith.formulation.algebra.Parameter;
import org.hubsmith.formulation.algebra.Part;
import org.hubsmith.formulation.algebra.Situation;
import org.hubsmith.formulation.algebra.Sum;
import org.hubsmith.formulation.frame.Layout;
import org.hubsmith.system.Constraint;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.Expression;
import org.hubsmith.system.ResultCatalogue;
import org.hubsmith.system.ResultName;
import org.hubsmith.system.study.Goal;

/** The model's own constraints. Those on the hubs' results alone are the follower's, and so is a hub's own that also names a decision. */
public final class UserConstraints {
    private UserConstraints() {}

    /** The names of the results that belong to the hubs. */
    private record HubResults(Set<String> names) {
        static boolean cover(Constraint constraint, Situation situation) {
            Set<String> names =
                    situation.derived(HubResults.class, HubResults::of).names();
            List<String> used = constraint.left().results();
            return constraint.isInHub() ? used.stream().anyMatch(names::contains) : names.containsAll(used);
        }

        private static HubResults of(Situation situation) {
            return new HubResults(ResultCatalogue.of(situation.system()).stream()
                    .filter(result -> result.hub().isPresent()
                            || Goal.Total.PROFIT.resultName().equals(result.name()))
                    .map(ResultName::name)
                    .collect(Collectors.toSet()));
        }
    }

    /** {@code systems} are those of every scenario of every point. */
    public static void write(Layout layout, List<EnergySystem> systems) {
        List<Expression> samples = systems.stream()
                .flatMap(system -> system.constraints().stream())
                .map(Constraint::left)
                .toList();
        if (layout.study().isSimulation()) {
            return;
        }
        List<Part> parts = layout.algebra().parts();
        boolean twoLevels = layout.followerConstraints().isPresent();
        layout.followerConstraints()
                .ifPresent(part -> write(
                        table(part, "hubRule", HubResults::cover),
                        new ResultIndex(parts.stream()
                                .filter(known -> known.isFollower() || known == layout.decisions())
                                .toList()),
                        samples));
        write(
                table(
                        layout.constraints(),
                        "rule",
                        (rule, situation) -> !twoLevels || !HubResults.cover(rule, situation)),
                new ResultIndex(parts),
                samples);
    }

    private static Domain<Constraint> table(Part part, String name, BiPredicate<Constraint, Situation> belongs) {
        return part.table(name, name + "s", situation -> situation.system().constraints().stream()
                .filter(constraint -> belongs.test(constraint, situation))
                .toList());
    }

    private static void write(Domain<Constraint> rules, ResultIndex results, List<Expression> samples) {
        Expressions expressions = new Expressions(results, quantity -> quantity);
        String table = Layout.capitalised(rules.table().singular());
        Domain<Constraint> stepwise =
                rules.where("everyStep", rule -> rule.left().isPerStep());
        Domain<Constraint> single = rules.except(stepwise);
        Sum inStep = expressions.write(
                new Expressions.Trees<>(stepwise, "step" + table, true, Constraint::left, samples),
                "The left side of a constraint that holds in each step");
        Sum once = expressions.write(
                new Expressions.Trees<>(single, "single" + table, false, Constraint::left, samples),
                "The left side of a constraint that holds once");
        Parameter stepBound = stepwise.series("stepBound", Constraint::bound);
        Parameter bound = single.number("bound", rule -> rule.bound().at(0));
        for (Constraint.Sense sense : Constraint.Sense.values()) {
            String word = List.of("atMost", "equal", "atLeast").get(sense.ordinal());
            Domain<Constraint> ofSense = rules.where(word, rule -> rule.sense() == sense);
            require(stepwise.and(ofSense), word + "EachStep", compare(inStep, sense, stepBound));
            require(single.and(ofSense), word + "Once", compare(once, sense, bound));
        }
    }

    private static Comparison compare(Expr left, Constraint.Sense sense, Expr bound) {
        return switch (sense) {
            case AT_MOST -> left.atMost(bound);
            case EQUAL -> left.equalTo(bound);
            case AT_LEAST -> left.atLeast(bound);
        };
    }

    private static void require(Domain<Constraint> rules, String name, Comparison comparison) {
        rules.require(name, "The model's own constraints of this form.", comparison)
                .limitedBy(Limit.system("constraint", ""));
    }
}
