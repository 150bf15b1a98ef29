package org.hubsmith.lang.validation;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.hubsmith.lang.faults.Faults;
import org.hubsmith.lang.faults.Rule;
import org.hubsmith.lang.resolve.Case;
import org.hubsmith.system.Constraint;
import org.hubsmith.system.Element;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.Expression;
import org.hubsmith.system.OwnCost;
import org.hubsmith.system.OwnObjective;
import org.hubsmith.system.OwnVariable;
import org.hubsmith.system.ResultCatalogue;
import org.hubsmith.system.ResultName;
import org.hubsmith.system.study.ScenarioPlan;

/** The user's variables, costs and objectives fit what the study does with them. */
final class OwnAlgebraCheck {
    private final Case problem;
    private final EnergySystem system;
    private final Faults faults;

    private OwnAlgebraCheck(Case problem) {
        this.problem = problem;
        this.system = problem.study().forecast();
        this.faults = problem.faults();
    }

    static void check(Case problem) {
        OwnAlgebraCheck check = new OwnAlgebraCheck(problem);
        if (problem.plan().simulates()) {
            check.simulation();
            return;
        }
        check.pointEstimates();
        if (problem.study().follower().isPresent()) {
            check.follower();
        }
        if (!check.system.uncertaintySets().isEmpty()) {
            check.system.own().objectives().forEach(check::worstPrices);
        }
    }

    private void simulation() {
        for (OwnVariable variable : system.own().variables()) {
            report(
                    Rule.SIMULATION,
                    variable,
                    "'simulate' calculates flows from forecasts and setpoints, so it cannot choose a variable; "
                            + (variable.hub().isEmpty()
                                    ? "fix it in the study with 'let " + variable.name() + " = …', or "
                                    : "")
                            + "write 'without [variable, constraint]' in the study");
        }
    }

    private void pointEstimates() {
        if (problem.study()
                .scenarios()
                .filter(ScenarioPlan.PointEstimate.class::isInstance)
                .isPresent()) {
            system.formulas()
                    .flatMap(Expression::nodes)
                    .filter(Expression.Mean.class::isInstance)
                    .map(mean -> ((Expression.Mean) mean).position())
                    .distinct()
                    .forEach(position -> faults.add(
                            Rule.RISK,
                            position,
                            "mean(…) needs probabilities, and pointEstimate() solves each point alone; use sample(…)"));
        }
    }

    private void follower() {
        system.own().variables().stream()
                .filter(variable -> variable.integer() && variable.hub().isPresent())
                .forEach(
                        variable -> report(
                                Rule.NONLINEAR_FOLLOWER,
                                variable,
                                "'integer' makes this a whole number, but a follower must be linear and without integers for its optimality to be stated; remove it, or declare the variable at the top level, where it is the leader's"));
        Set<String> ofHubs = ResultCatalogue.of(system).stream()
                .filter(result -> result.hub().isPresent())
                .map(ResultName::name)
                .collect(Collectors.toCollection(HashSet::new));
        for (OwnCost cost : system.own().costs()) {
            if (cost.hub().isPresent()) {
                requireKnownToHubs(cost, cost.amount(), ofHubs, "their own results");
            }
        }
        system.decisions().forEach(decision -> ofHubs.add(decision.name()));
        system.constraints().stream()
                .filter(Constraint::isInHub)
                .forEach(constraint -> requireKnownToHubs(
                        constraint, constraint.left(), ofHubs, "their own results and the leader's decisions"));
    }

    private void requireKnownToHubs(Element element, Expression formula, Set<String> known, String what) {
        formula.results().stream()
                .filter(name -> !known.contains(name))
                .findFirst()
                .ifPresent(name -> report(
                        Rule.FOLLOWER,
                        element,
                        "the hubs follow, and know only " + what + ", but '" + name
                                + "' is the leader's; move this to the top level"));
    }

    /** The worst case is found for one total of money, and only in the direction in which it does harm. */
    private void worstPrices(OwnObjective objective) {
        Set<String> totals = objective.expression().results().stream()
                .filter(name -> name.equals("cost") || isProfit(name))
                .collect(Collectors.toSet());
        int sign = (objective.maximized() ? -1 : 1) * (totals.contains("cost") ? 1 : -1);
        if (totals.size() > 1
                || !Set.of("cost", "profit").containsAll(totals)
                || rises(objective.expression(), totals, -sign)) {
            report(
                    Rule.MISPLACED_SET,
                    objective,
                    "a price is a within(…), whose worst case is found for a 'cost' that is to be low or a 'profit' that is to be high; let the objective hold just one of these, or fix the price with 'let'");
        }
    }

    /** Whether sign·expression rises with one of the totals anywhere. */
    private static boolean rises(Expression expression, Set<String> totals, int sign) {
        if (expression instanceof Expression.Scaled scaled) {
            return scaled.factor().max() > 0 && rises(scaled.operand(), totals, sign)
                    || scaled.factor().min() < 0 && rises(scaled.operand(), totals, -sign);
        }
        return expression instanceof Expression.Result result
                ? sign > 0 && totals.contains(result.name())
                : expression.operands().stream().anyMatch(operand -> rises(operand, totals, sign));
    }

    private boolean isProfit(String name) {
        return name.equals("profit")
                || name.equals("leaderProfit")
                || system.hubs().stream().anyMatch(hub -> name.equals(hub.name() + ".profit"));
    }

    private void report(Rule rule, Element element, String message) {
        faults.add(rule, element.origin().position(), message);
    }
}
