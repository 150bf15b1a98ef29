package org.hubsmith.formulation.study;

import org.hubsmith.formulation.algebra.Domain;
import org.hubsmith.formulation.algebra.Limit;
import org.hubsmith.formulation.algebra.Parameter;
import org.hubsmith.formulation.algebra.Variable;
import org.hubsmith.formulation.frame.Layout;
import org.hubsmith.system.OwnVariable;

/** The model's own variables. A single one is decided in advance, and one per step adapts to each scenario. */
public final class OwnVariables {
    private OwnVariables() {}

    public static void write(Layout.Level level) {
        Domain<OwnVariable> all = level.devices()
                .table(
                        level.named("ownVariable"),
                        level.named("ownVariables"),
                        situation -> situation.system().own().variables().stream()
                                .filter(variable -> level.owns(variable.hub()))
                                .toList());
        Domain<OwnVariable> varying = all.where("perStep", OwnVariable::perStep);
        Domain<OwnVariable> single = all.except(varying);
        Domain<OwnVariable> whole = all.where("isInteger", OwnVariable::integer);
        Parameter least = varying.series("least", variable -> variable.range().low());
        Parameter most = varying.series("most", variable -> variable.range().high());
        Parameter leastEver =
                single.number("leastEver", variable -> variable.range().low().at(0));
        Parameter mostEver =
                single.number("mostEver", variable -> variable.range().high().at(0));
        declare(varying.and(all.except(whole)), "valueInStep", "in each step").between(least, most);
        declare(varying.and(whole), "wholeNumberInStep", "that is a whole number in each step")
                .between(least, most)
                .integer();
        declare(single.and(all.except(whole)), "chosenValue", "for the whole horizon")
                .between(leastEver, mostEver)
                .once()
                .shared(true);
        declare(single.and(whole), "wholeNumber", "that is one whole number")
                .between(leastEver, mostEver)
                .integer()
                .once()
                .shared(true);
    }

    private static Variable declare(Domain<OwnVariable> rows, String name, String kind) {
        Variable variable =
                rows.variable(name, "A variable of the model's own " + kind).limitedBy(Limit.system("range", ""));
        rows.report("", variable);
        return variable;
    }
}
