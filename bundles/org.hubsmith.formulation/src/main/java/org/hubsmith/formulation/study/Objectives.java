package org.hubsmith.formulation.study;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.hubsmith.formulation.algebra.Algebra;
import org.hubsmith.formulation.algebra.Domain;
import org.hubsmith.formulation.algebra.Expr;
import org.hubsmith.formulation.algebra.Parameter;
import org.hubsmith.formulation.algebra.Part;
import org.hubsmith.formulation.algebra.Quantity;
import org.hubsmith.formulation.algebra.Relation;
import org.hubsmith.formulation.algebra.Situation;
import org.hubsmith.formulation.algebra.Sum;
import org.hubsmith.formulation.algebra.Variable;
import org.hubsmith.formulation.frame.Layout;
import org.hubsmith.formulation.frame.Totals;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.Expression;
import org.hubsmith.system.study.Goal;
import org.hubsmith.system.study.PaymentFactor;
import org.hubsmith.system.study.Risk;
import org.hubsmith.system.study.Study;

/** What the leader optimises: the expectation of each goal, or its blend with the conditional value at risk. */
public final class Objectives {

    private final Study study;
    private final Domain<Situation> whole;
    private final Parameter weight;
    private final Totals totals;
    private final ResultIndex results;
    private final Function<Quantity, Expr> worstCase;
    private final Optional<Expr> payments;
    private final Optional<Tail> tail;

    /** The weights of the mean and of the tail, and the probability of the tail. */
    private record Tail(Parameter meanWeight, Parameter tailWeight, Parameter probability) {}

    /**
     * Starts the last part of the algebra.
     *
     * @param worstCase gives what counts in place of a total, when prices are uncertain
     * @param payments the scenario's share of what the hubs earn through decided prices, which the totals leave out
     */
    public Objectives(Layout layout, Totals totals, Function<Quantity, Expr> worstCase, Optional<Expr> payments) {
        Algebra algebra = layout.algebra();
        this.study = layout.study();
        this.totals = totals;
        this.worstCase = worstCase;
        this.payments = payments;
        results = new ResultIndex(algebra.parts());
        whole = algebra.addPart(
                        "Objective",
                        study.follower().isPresent() ? "What the leader optimises." : "What the study optimises.",
                        Part.Level.LEADER)
                .whole();
        weight = algebra.weight();
        tail = study.risk()
                .map(any -> new Tail(
                        whole.number(
                                "meanWeight", situation -> 1 - riskIn(situation).weight()),
                        whole.number(
                                "tailWeight", situation -> riskIn(situation).weight()),
                        whole.number(
                                "tailProbability",
                                situation -> 1 - riskIn(situation).alpha())));
    }

    private static Risk riskIn(Situation situation) {
        return situation.study().risk().orElseThrow();
    }

    /** {@code systems} are those of every scenario of every point. */
    public void write(List<EnergySystem> systems) {
        if (study.isSimulation()) {
            whole.optimise(
                    "simulation",
                    "A unit without a setpoint runs as little as it can.",
                    false,
                    weight.times(totals.idleOutput()));
        }
        for (int index = 0; index < study.goals().size(); index++) {
            write(index, study.goals().get(index), systems);
        }
    }

    private void write(int index, Goal goal, List<EnergySystem> systems) {
        Optional<Quantity> total =
                goal.expression() instanceof Expression.Result result ? results.total(result.name()) : Optional.empty();
        String name = total.map(Quantity::name).orElse("goal" + (index + 1));
        Expr value = total.map(worstCase).orElseGet(() -> ownExpression(goal, name, systems));
        String family = (goal.maximized() ? "maximise" : "minimise") + Layout.capitalised(name);
        if (payments.isPresent()
                && systems.stream().anyMatch(system -> paymentFactor(goal.expressionIn(system)) != 0)) {
            if (tail.isPresent()) {
                throw new IllegalArgumentException("Only the mean of the payments at decided prices is linear");
            }
            Expr counted = total.isPresent()
                    ? payments.get().times(paymentFactor(goal.expression()))
                    : ownPayments(goal, name);
            whole.optimise(
                    family,
                    "The totals leave out the payments at decided prices. Those come from the follower's strong duality.",
                    goal.maximized(),
                    weight.times(value).plus(counted));
        } else if (tail.isPresent()) {
            whole.optimise(
                    family,
                    "The blend of the mean and the conditional value at risk, in the form of Rockafellar and Uryasev.",
                    goal.maximized(),
                    weight.times(withRisk(name, value, goal.maximized() ? -1 : 1, tail.get())));
        } else {
            whole.optimise(
                    family,
                    "Each scenario counts with its weight; the weights sum to 1.",
                    goal.maximized(),
                    weight.times(value));
        }
        whole.relate(name + "InScenario", "Ties between optima are broken by it.", Relation.OUTCOME, value);
    }

    private Expr ownPayments(Goal goal, String name) {
        Parameter factor =
                whole.number(name + "PaymentFactor", situation -> paymentFactor(goal.expressionIn(situation.system())));
        whole.relate(
                name + "Payments",
                "The reported value takes the product itself.",
                Relation.HOLDS_PAYMENTS,
                whole.text(name + "Result", situation -> goal.resultName()),
                factor);
        return factor.times(payments.orElseThrow());
    }

    private static double paymentFactor(Expression formula) {
        return PaymentFactor.in(formula).orElseThrow();
    }

    /** Its result is at nominal prices and without surcharges, as the totals are. */
    private Expr ownExpression(Goal goal, String name, List<EnergySystem> systems) {
        Function<EnergySystem, Expression> tree = goal::expressionIn;
        Function<String, Expressions.Trees<Situation>> trees = prefix -> new Expressions.Trees<>(
                whole,
                prefix,
                false,
                situation -> tree.apply(situation.system()),
                systems.stream().map(tree).toList());
        Sum plain = new Expressions(results, quantity -> quantity)
                .write(trees.apply(name), "The value of the objective in this scenario");
        whole.report(goal.resultName(), plain);
        boolean countsAsItIs = goal.expression().results().stream()
                .flatMap(used -> results.total(used).stream())
                .allMatch(total -> worstCase.apply(total).terms().equals(total.terms()));
        return countsAsItIs
                ? plain
                : new Expressions(results, worstCase)
                        .write(trees.apply(name + "Counted"), "The objective with its totals as they count");
    }

    /** {@code sign} turns the value into a loss. */
    private Expr withRisk(String name, Expr value, double sign, Tail risk) {
        Expr loss = value.times(sign);
        Variable threshold = whole.variable(
                        name + "ValueAtRisk", "The loss at which the tail of the worst scenarios begins")
                .once()
                .shared(true);
        Variable excess = whole.variable(name + "TailExcess", "How far a scenario's loss is beyond the value at risk")
                .nonNegative()
                .once();
        whole.require(
                name + "Tail",
                "The excess covers the loss beyond the value at risk.",
                threshold.plus(excess).atLeast(loss));
        whole.relate(
                name + "LeastTail",
                "An answer has no more excess than it needs.",
                Relation.EXCESS,
                threshold,
                excess,
                loss,
                weight,
                risk.probability());
        Expr conditionalValue = threshold.plus(excess.over(risk.probability()));
        return risk.meanWeight()
                .times(value)
                .plus(risk.tailWeight().times(conditionalValue).times(sign));
    }
}
