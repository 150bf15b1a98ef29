package org.hubsmith.audit;

import static org.hubsmith.audit.Parts.HERE;
import static org.hubsmith.audit.Parts.POWER;
import static org.hubsmith.audit.Parts.TOP;

import java.util.List;
import java.util.Optional;
import org.hubsmith.system.Amount;
import org.hubsmith.system.Constraint;
import org.hubsmith.system.Expression;
import org.hubsmith.system.Profile;
import org.hubsmith.system.device.Inverter;
import org.hubsmith.system.device.Load;
import org.hubsmith.system.device.Renewable;
import org.hubsmith.system.study.Goal;
import org.junit.jupiter.api.Test;

class LoadAuditTest {
    private static Solved town() {
        Solved solved = new Solved(
                2,
                1,
                1,
                new Load(
                        "Town",
                        HERE,
                        TOP,
                        POWER,
                        Profile.of(1, 2),
                        Parts.given(0.5, 1),
                        Parts.given(0.2),
                        Profile.ZERO,
                        Optional.empty(),
                        Optional.empty(),
                        Profile.ZERO),
                new Renewable(
                        "Wind", HERE, TOP, POWER, Amount.of(3), Profile.of(1, 0.5), true, Inverter.NONE, Profile.ZERO));
        solved.goals = List.of(new Goal(Goal.Total.UNSERVED));
        return solved.set("Town.shift", 0.2, -0.2)
                .set("Town.shed", 0, 0.3)
                .set("Town.demand", 1.2, 1.5)
                .set("Town.reactive", 0.6, 0.75)
                .set("Wind.output", 1.2, 1.5)
                .set("Wind.curtailed", 1.8, 0)
                .set("unserved", 0.3);
    }

    private static Constraint constraint(boolean total, Constraint.Sense sense, double bound) {
        Expression twice = new Expression.Scaled(Profile.of(2), new Expression.Result("Wind.output", true));
        return new Constraint(
                "Rule", HERE, total ? new Expression.Total(twice) : twice, sense, Profile.of(bound), "MW");
    }

    @Test
    void shiftingAndShedding() {
        town().assertEveryValueMatters();
        town().set("Town.shift", 0.3, -0.3).assertBroken("Town", "shiftable", 1, 0.1);
        town().set("Town.shift", 0.2, -0.1).assertMismatch("Town", "shiftable", 0);
        Solved unpriced = town();
        unpriced.goals = List.of(new Goal(Goal.Total.COST));
        unpriced.assertBroken("Town", "lostLoad", 2, 0.3);
    }

    @Test
    void renewablesAndTheTopLevel() {
        town().change("Wind.output", 2, 1.6).assertBroken("Wind", "capacity", 2, 0.1);
        town().change("Wind.output", 1, 1.3)
                .change("Wind.curtailed", 1, 1.7)
                .assertMismatch(POWER, "electricity balance", 1);
        town().with(new Renewable(
                        "Wind", HERE, TOP, POWER, Amount.of(3), Profile.of(1, 0.5), false, Inverter.NONE, Profile.ZERO))
                .assertBroken("Wind", "curtailable", 1, 1.8);
    }

    @Test
    void usersConstraints() {
        town().with(constraint(true, Constraint.Sense.EQUAL, 5.4)).assertClean();
        town().with(constraint(true, Constraint.Sense.AT_MOST, 5)).assertBroken("Rule", "constraint", 0, 0.4);
        town().with(constraint(false, Constraint.Sense.AT_MOST, 3)).assertClean();
        town().with(constraint(false, Constraint.Sense.AT_LEAST, 2.5)).assertBroken("Rule", "constraint", 1, 0.1);
    }
}
