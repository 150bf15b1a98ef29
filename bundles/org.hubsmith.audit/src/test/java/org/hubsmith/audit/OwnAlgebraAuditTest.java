package org.hubsmith.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.hubsmith.system.Constraint;
import org.hubsmith.system.Expression;
import org.hubsmith.system.OwnCost;
import org.hubsmith.system.OwnObjective;
import org.hubsmith.system.OwnVariable;
import org.hubsmith.system.Profile;
import org.hubsmith.system.Range;
import org.junit.jupiter.api.Test;

class OwnAlgebraAuditTest {
    private static final Expression STOCK = new Expression.Result("stock", true);
    private static final Expression CREWS = new Expression.Result("crews", false);

    /** stock − previous(stock, 1) == 1, a cost of 10·max(peak(stock), crews), and an objective of cost + crews. */
    private static Solved yard() {
        Expression before = new Expression.Previous(STOCK, Optional.of(new Expression.Constant(Profile.ONE)));
        Expression highest = new Expression.Max(List.of(new Expression.Peak(STOCK), CREWS));
        return new Solved(
                        2,
                        1,
                        1,
                        new OwnVariable("stock", Parts.HERE, Optional.empty(), Range.of(0, 9), true, false, ""),
                        new OwnVariable("crews", Parts.HERE, Optional.empty(), Range.of(0, 2), false, true, ""),
                        new Constraint(
                                "Growth",
                                Parts.HERE,
                                new Expression.Sum(List.of(STOCK, new Expression.Scaled(Profile.of(-1), before))),
                                Constraint.Sense.EQUAL,
                                Profile.ONE,
                                ""),
                        new OwnCost(
                                "Rent", Parts.HERE, Optional.empty(), new Expression.Scaled(Profile.of(10), highest)),
                        new OwnObjective(
                                "goal",
                                Parts.HERE,
                                false,
                                new Expression.Sum(List.of(new Expression.Result("cost", false), CREWS)),
                                "",
                                "USD"))
                .set("stock", 2, 3)
                .set("crews", 2)
                .set("cost", 30)
                .set("cost.Rent", 30)
                .set("goal", 32);
    }

    @Test
    void everyValueIsChecked() {
        yard().assertEveryValueMatters();
    }

    @Test
    void aVariableIsWholeAndInItsRange() {
        yard().set("crews", 1.5).assertMismatch("crews", "integer", 0);
        yard().set("crews", 3).assertBroken("crews", "range", 0, 1);
    }

    @Test
    void aMeanWeighsEachScenariosOwnFormula() {
        assertThat(meanAudit(1.75).findings()).isEmpty();
        assertThat(meanAudit(1.7).findings()).isNotEmpty().allMatch(finding -> finding.element()
                .equals("Cap"));
    }

    /** mean(factor·stock) is 0.25·1·1 + 0.75·2·1. */
    private static AuditReport meanAudit(double cap) {
        Solved low = capped(1, cap);
        Solved high = capped(2, cap);
        return Audit.checkAll(
                low.study(),
                List.of(
                        new ScenarioResult("Low", 0.25, low.system(), low.scalars, low.series),
                        new ScenarioResult("High", 0.75, high.system(), high.scalars, high.series)),
                low.scalars,
                low.series);
    }

    private static Solved capped(double factor, double cap) {
        Expression mean = new Expression.Mean(Parts.HERE.position(), new Expression.Scaled(Profile.of(factor), STOCK));
        return new Solved(
                        1,
                        1,
                        1,
                        new OwnVariable("stock", Parts.HERE, Optional.empty(), Range.of(0, 9), true, false, ""),
                        new Constraint("Cap", Parts.HERE, mean, Constraint.Sense.AT_MOST, Profile.of(cap), ""))
                .set("stock", 1);
    }
}
