package org.hubsmith.formulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.hubsmith.formulation.algebra.Algebra;
import org.hubsmith.formulation.algebra.Domain;
import org.hubsmith.formulation.algebra.Equation;
import org.hubsmith.formulation.algebra.Expr;
import org.hubsmith.formulation.algebra.Part;
import org.hubsmith.formulation.algebra.Situation;
import org.hubsmith.formulation.algebra.Sum;
import org.hubsmith.formulation.algebra.Variable;
import org.hubsmith.system.study.Scenario;
import org.junit.jupiter.api.Test;

/** A program keeps what a system's kinds of elements need, and nothing else. */
class ProgramTest {
    private final Algebra algebra = new Algebra();
    private final Part devices = algebra.addPart("Devices", "", Part.Level.LEADER);
    private final Part accounts = algebra.addPart("Accounts", "", Part.Level.LEADER);
    private final Domain<String> units =
            devices.table("unit", "units", any -> List.of("coal", "gas"), name -> name, name -> null);
    private final Variable output = units.variable("output", "");

    private Program program() {
        return new Program(algebra, List.of(new Situation(null, new Scenario("forecast", 1, null))));
    }

    @Test
    void aFamilyWithoutRowsIsLeftOutWithItsTermsAndColumns() {
        Domain<String> nuclear = units.where("isNuclear", "nuclear"::equals);
        Variable waste = nuclear.variable("waste", "");
        Equation limit = units.require("limit", "", output.plus(waste).atMost(Expr.of(1)));
        nuclear.require("disposal", "", waste.atMost(nuclear.number("room", unit -> 5)));

        Program program = program();

        assertThat(program.variables(devices)).containsExactly(output);
        assertThat(program.statements(devices)).containsExactly(limit);
        assertThat(program.terms(units, limit.comparison().left())).isEqualTo(output.terms());
        assertThat(program.columns(units.table())).isEmpty();
    }

    @Test
    void onlyAConditionThatSomeRowFailsIsKept() {
        Domain<String> all = units.where("burns", unit -> true);
        Domain<String> coal = all.where("isCoal", "coal"::equals);

        assertThat(program().conditions(coal)).containsExactly(coal.conditions().get(1));
    }

    @Test
    void aPartNeedsThePartsThatItUsesAndDropsSumsThatNothingUses() {
        Sum cost = accounts.whole().sum("cost", "").once().add(units, output.overHorizon());
        accounts.whole().sum("unused", "").once().add(cost);
        accounts.whole().optimise("objective", "", false, cost);

        assertThat(program().sums(accounts)).containsExactly(cost);
        assertThat(program().needs(accounts)).containsExactly(devices);
    }

    @Test
    void anotherTablesRowsNeedALink() {
        Domain<String> hubs = devices.table("hub", "hubs", any -> List.of("works"), name -> name, name -> null);

        assertThatThrownBy(() -> hubs.require("limit", "", output.atMost(Expr.ZERO)))
                .hasMessageContaining("without a link");
    }
}
