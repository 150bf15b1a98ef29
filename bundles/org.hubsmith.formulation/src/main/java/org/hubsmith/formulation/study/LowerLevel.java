package org.hubsmith.formulation.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hubsmith.formulation.Program;
import org.hubsmith.formulation.algebra.Algebra;
import org.hubsmith.formulation.algebra.Call;
import org.hubsmith.formulation.algebra.Expr;
import org.hubsmith.formulation.algebra.Part;
import org.hubsmith.formulation.algebra.Relation;
import org.hubsmith.formulation.algebra.Statement;
import org.hubsmith.formulation.algebra.Word;
import org.hubsmith.formulation.dual.Dual;
import org.hubsmith.formulation.dual.Dualiser;
import org.hubsmith.formulation.dual.Primal;
import org.hubsmith.system.ResultCatalogue;
import org.hubsmith.system.study.Goal;
import org.hubsmith.system.study.Reformulation;

/** The follower's objective, and the conditions by which the leader knows that the follower is at its optimum. */
public final class LowerLevel {
    private final Algebra algebra;
    private final Expr profit;

    /**
     * How the follower's optimum enters the leader's problem.
     *
     * @param reformulation {@code AUTOMATIC} if the follower is solved first, which needs no conditions
     * @param payments this scenario's share of what the hubs are expected to earn through decided prices
     */
    public record Optimality(Reformulation reformulation, Optional<Expr> payments) {}

    /** {@code worstProfit} leaves out what the hubs earn through prices that the leader decides. */
    public LowerLevel(Part objective, Expr worstProfit) {
        algebra = objective.algebra();
        profit = algebra.weight().times(worstProfit);
        objective.whole().optimise("maximiseProfit", "The hubs maximise their expected profit.", true, profit);
    }

    /** Writes the conditions. A follower that a decision enters always gets those of Karush, Kuhn and Tucker. */
    public Optimality stateOptimality(Program program, Reformulation wanted) {
        List<Part> parts = program.parts().stream().filter(Part::isFollower).toList();
        boolean steered =
                parts.stream().flatMap(part -> program.needs(part).stream()).anyMatch(part -> !part.isFollower());
        Reformulation reformulation = steered ? Reformulation.KKT : wanted;
        if (reformulation == Reformulation.AUTOMATIC) {
            return new Optimality(reformulation, Optional.empty());
        }
        List<Primal.Charge> charges = charges(program, parts);
        Dual dual = writeDual(program, new Primal(parts, variable -> true, profit.negated(), charges));
        if (reformulation == Reformulation.KKT) {
            writeComplementarity(dual);
        }
        if (!steered) {
            writeEqualObjectives(dual, reformulation);
        }
        return new Optimality(reformulation, charges.isEmpty() ? Optional.empty() : Optional.of(writePayments(dual)));
    }

    /** The result is exact only if no limit is decided, and only in its sum over the scenarios. */
    private Expr writePayments(Dual dual) {
        Part part = algebra.addPart(
                "DecidedPayments",
                "What the hubs earn through decided prices is Σ price·exchange, a product of the two levels' variables. "
                        + "By strong duality, that product plus the rest of their profit equals the negated dual objective. So the product is replaced by the difference, which is linear.",
                Part.Level.LEADER);
        part.whole()
                .where("correctsLeaderProfit", situation -> ResultCatalogue.hasLeaderProfit(situation.system()))
                .relate(
                        "paymentsInLeaderProfit",
                        "The reported total takes the product itself.",
                        Relation.HOLDS_PAYMENTS,
                        new Word(Goal.Total.LEADER_PROFIT.resultName()),
                        Expr.of(-1));
        return part.whole()
                .sum("decidedPayments", "This scenario's share of the expected Σ price·exchange at decided prices")
                .once()
                .add(dual.objective().negated().minus(profit));
    }

    /** What the hubs earn through decided prices is a negative cost to them. */
    private List<Primal.Charge> charges(Program program, List<Part> parts) {
        List<Primal.Charge> charges = new ArrayList<>();
        for (Statement statement : parts.stream()
                .flatMap(part -> program.statements(part).stream())
                .toList()) {
            if (statement instanceof Call call && call.relation() == Relation.PAYMENT) {
                Expr price = algebra.weight().times(call.expressions().get(2)).negated();
                charges.add(new Primal.Charge(
                        call.domain(),
                        call.isPerStep(),
                        price,
                        call.expressions().get(3)));
            }
        }
        return charges;
    }

    private Dual writeDual(Program program, Primal primal) {
        Part part = algebra.addPart(
                "LowerLevelDual",
                "The dual of the lower level, which minimises the negated profit. Each constraint and bound is read as g ≤ 0 or g = 0, "
                        + "and the Lagrangian adds each g times its multiplier.",
                Part.Level.CONDITIONS);
        Dual dual = Dualiser.write(program, primal, part);
        part.whole()
                .relate(
                        "stateDualObjective",
                        "Bounds on the multipliers are derived from it.",
                        Relation.DUAL_OBJECTIVE,
                        dual.objective());
        dual.sensitivities().forEach((decision, sensitivity) -> sensitivity
                .domain()
                .relate(
                        decision.name() + "InDualObjective",
                        "A limit that the leader decides multiplies its multiplier.",
                        Relation.DUAL_PRODUCT,
                        decision,
                        sensitivity));
        return dual;
    }

    private void writeComplementarity(Dual dual) {
        Part part = algebra.addPart(
                "LowerLevelComplementarity",
                "Each inequality of the lower level has a multiplier or slack, but not both.",
                Part.Level.CONDITIONS);
        for (Dual.Inequality inequality : dual.inequalities()) {
            inequality
                    .multiplier()
                    .domain()
                    .in(part)
                    .relate(
                            inequality.name() + "Complementarity",
                            "Complementarity for " + inequality.name() + ".",
                            Relation.COMPLEMENTARY,
                            inequality.multiplier(),
                            inequality.slack());
        }
    }

    /** With a decision in the lower level this row would hold products of variables. */
    private void writeEqualObjectives(Dual dual, Reformulation reformulation) {
        Part part = algebra.addPart(
                "LowerLevelEqualObjectives",
                reformulation == Reformulation.KKT
                        ? "Strong duality. Complementarity implies it, and as a cut it shortens the search."
                        : "Strong duality, which holds exactly at the optima of the lower level.",
                Part.Level.CONDITIONS);
        part.whole()
                .require(
                        "equalObjectives",
                        "The negated profit is never below the dual objective, so this makes them equal.",
                        profit.negated().atMost(dual.objective()))
                .summedOverScenarios(true);
    }
}
