package org.hubsmith.lang.validation;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hubsmith.lang.faults.Rule;
import org.hubsmith.lang.resolve.Case;
import org.hubsmith.model.Objective;
import org.hubsmith.system.Affine;
import org.hubsmith.system.Connection;
import org.hubsmith.system.Constraint;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.Expression;
import org.hubsmith.system.Position;
import org.hubsmith.system.ResultCatalogue;
import org.hubsmith.system.study.Goal;
import org.hubsmith.system.study.PaymentFactor;

/** Wherever a decided price times a hub's exchange counts, strong duality can replace that product exactly. */
final class PaymentCheck {
    private static final String PRODUCT = " holds the leader's price times the hubs' exchange, ";
    private static final String LEADER_PROFIT = Goal.Total.LEADER_PROFIT.resultName();

    private final Case problem;
    private final EnergySystem system;

    private PaymentCheck(Case problem) {
        this.problem = problem;
        this.system = problem.study().forecast();
    }

    static void check(Case problem) {
        PaymentCheck check = new PaymentCheck(problem);
        boolean priceDecided = problem.study().follower().isPresent()
                && check.isDecided(connection ->
                        Stream.of(connection.price(), connection.tariff().sellPrice()));
        for (int index = 0; index < problem.study().goals().size(); index++) {
            Objective objective = problem.plan().objectives().get(index);
            Goal goal = problem.study().goals().get(index);
            check.hasLeader(objective, goal);
            if (priceDecided) {
                check.objective(objective, goal);
            }
        }
        if (priceDecided) {
            check.system.constraints().forEach(check::constraint);
        }
    }

    private boolean isDecided(Function<Connection, Stream<Affine>> values) {
        return system.hubs().stream()
                .flatMap(hub -> hub.connections().stream())
                .flatMap(values)
                .anyMatch(value -> !value.decisions().isEmpty());
    }

    /** A constraint in a hub is the hub's own limit. */
    private boolean isLimitDecided() {
        return isDecided(connection -> Stream.of(connection.importLimit(), connection.exportLimit()))
                || system.constraints().stream()
                        .filter(Constraint::isInHub)
                        .flatMap(constraint -> constraint.left().results().stream())
                        .anyMatch(name -> system.decisions().stream()
                                .anyMatch(decision -> decision.name().equals(name)));
    }

    private void hasLeader(Objective objective, Goal goal) {
        if (goal.uses(Goal.Total.LEADER_PROFIT) && !ResultCatalogue.hasLeaderProfit(system)) {
            problem.faults()
                    .add(
                            Rule.OBJECTIVE,
                            objective,
                            "a decision is named 'leaderProfit' too, which hides the total; rename the decision");
        } else if (goal.uses(Goal.Total.LEADER_PROFIT)
                && problem.study().follower().isEmpty()
                && system.decisions().isEmpty()) {
            problem.faults()
                    .add(
                            Rule.NEEDS_FOLLOWER,
                            objective,
                            "'leaderProfit' is what the hubs pay, so they would buy as much as they can; add 'follower maximize profit'");
        }
    }

    private void objective(Objective objective, Goal goal) {
        Expression formula = goal.expression();
        Optional<String> ofOneHub = hubProfitIn(formula);
        Optional<String> total = totalIn(formula);
        if (ofOneHub.isPresent()) {
            refuse(
                    objective,
                    ofOneHub.get() + PRODUCT
                            + "and only the sum over all hubs has an exact linear form; use 'profit', or fix the price");
        } else if (total.isEmpty()) {
            return;
        } else if (PaymentFactor.in(formula).isEmpty()) {
            refuse(
                    objective,
                    total.get() + PRODUCT
                            + "which has no exact linear form inside a function; only add it or multiply it by a number, or fix the price");
        } else if (problem.systems().stream().anyMatch(variant -> !PaymentFactor.in(goal.expressionIn(variant.system()))
                .equals(PaymentFactor.in(formula)))) {
            refuse(
                    objective,
                    total.get() + PRODUCT
                            + "and only its mean has an exact linear form; multiply it by a number that is certain, or fix the price");
        } else if (isLimitDecided()) {
            refuse(
                    objective,
                    total.get() + PRODUCT
                            + "and with a decided limit as well no linear form of it is exact; decide the price or the limit, not both");
        } else if (problem.states("risk")) {
            refuse(
                    problem.positionOf("risk"),
                    total.get() + PRODUCT
                            + "and only its mean has an exact linear form; remove 'risk', or fix the price");
        }
    }

    private void constraint(Constraint constraint) {
        totalIn(constraint.left())
                .or(() -> hubProfitIn(constraint.left()))
                .ifPresent(name -> refuse(
                        constraint.origin().position(),
                        name + PRODUCT
                                + "so a constraint on it is not linear; constrain the decision or the exchange"));
    }

    private Optional<String> totalIn(Expression formula) {
        return Stream.of(Goal.Total.PROFIT.resultName(), LEADER_PROFIT)
                .filter(name -> !name.equals(LEADER_PROFIT) || ResultCatalogue.hasLeaderProfit(system))
                .filter(formula.results()::contains)
                .findFirst();
    }

    private Optional<String> hubProfitIn(Expression formula) {
        return system.hubs().stream()
                .map(hub -> hub.name() + ".profit")
                .filter(formula.results()::contains)
                .findFirst();
    }

    private void refuse(Objective objective, String message) {
        problem.faults().add(Rule.BILINEAR_PAYMENT, objective, message);
    }

    private void refuse(Position position, String message) {
        problem.faults().add(Rule.BILINEAR_PAYMENT, position, message);
    }
}
