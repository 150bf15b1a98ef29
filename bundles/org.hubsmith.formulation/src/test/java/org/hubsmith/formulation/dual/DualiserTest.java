package org.hubsmith.formulation.dual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hubsmith.formulation.Program;
import org.hubsmith.formulation.algebra.Algebra;
import org.hubsmith.formulation.algebra.Domain;
import org.hubsmith.formulation.algebra.Equation;
import org.hubsmith.formulation.algebra.Expr;
import org.hubsmith.formulation.algebra.Link;
import org.hubsmith.formulation.algebra.Parameter;
import org.hubsmith.formulation.algebra.Part;
import org.hubsmith.formulation.algebra.Quantity;
import org.hubsmith.formulation.algebra.Relation;
import org.hubsmith.formulation.algebra.Situation;
import org.hubsmith.formulation.algebra.Statement;
import org.hubsmith.formulation.algebra.Sum;
import org.hubsmith.formulation.algebra.Variable;
import org.hubsmith.system.Profile;
import org.hubsmith.system.study.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tanks that feed pools, with every form of term that the algebra has. The tanks' size is a parameter. */
class DualiserTest {
    private static final int STEPS = 3;
    private static final double UNLIMITED = Double.POSITIVE_INFINITY;

    private record Tank(String name, String pool, boolean wraps, Profile retention, Profile most) {}

    private final Situation situation = new Situation(null, new Scenario("forecast", 1, null));
    private final Algebra algebra = new Algebra();
    private final Part part = algebra.addPart("Primal", "", Part.Level.FOLLOWER);
    private final Domain<String> pools =
            part.table("pool", "pools", any -> List.of("north", "south"), name -> name, name -> null);
    private final Domain<Tank> tanks = part.table(
            "tank",
            "tanks",
            any -> List.of(
                    new Tank("a", "north", true, Profile.of(0.9, 0.8, 0.7), Profile.of(4, UNLIMITED, 5)),
                    new Tank("b", "south", false, Profile.of(0.6, 0.5, 0.95), Profile.of(3)),
                    new Tank("c", "north", false, Profile.ONE, Profile.UNLIMITED)),
            Tank::name,
            tank -> null);
    private final Parameter retention = tanks.series("retention", Tank::retention);
    private final Parameter most = tanks.series("most", Tank::most);
    private final Variable size = tanks.variable("size", "").once();
    private final Variable level = tanks.variable("level", "").upTo(most);
    private final Variable flow = tanks.variable("flow", "");
    private final Variable initial = tanks.variable("initial", "").once().nonNegative();
    private final Variable spill = pools.variable("spill", "").nonNegative();
    private final Link pool = tanks.link("pool", pools, Tank::pool);
    private final Sum cost = part.whole()
            .sum("cost", "")
            .once()
            .add(tanks, retention.times(flow).plus(Expr.of(2)).overHorizon().plus(initial.times(3)));

    private Dual dualise() {
        part.whole().optimise("objective", "", false, cost);
        Program program = new Program(algebra, List.of(situation));
        return Dualiser.write(
                program,
                new Primal(List.of(part), variable -> variable != size, cost, List.of()),
                algebra.addPart("Dual", "", Part.Level.CONDITIONS));
    }

    private Optional<Quantity> inDual(String name) {
        return algebra.parts().get(1).quantities().stream()
                .filter(quantity -> quantity.name().equals(name))
                .findFirst();
    }

    /** cost + Σ λ·g = dual objective + Σ derivative·variable, at any values at all. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void theDualIsTheLagrangianSortedByVariables(long seed) {
        Domain<Tank> wrapping = tanks.where("wraps", Tank::wraps);
        Expr before = level.before(level.last().in(wrapping).plus(initial.in(tanks.except(wrapping))));
        Sum inflow =
                pools.sum("inflow", "").add(tanks, pool, flow.over(retention).plus(retention));
        Map<String, Expr> g = new LinkedHashMap<>();
        g.put("balance", level.minus(retention.times(before)).plus(flow));
        tanks.require("balance", "", g.get("balance").equalTo(Expr.ZERO));
        g.put("demand", Expr.of(2).minus(inflow).plus(spill));
        pools.require("demand", "", inflow.minus(spill).atLeast(Expr.of(2)));
        g.put("fits", level.plus(spill.at(pool)).minus(size));
        tanks.laterSteps().require("fits", "", level.plus(spill.at(pool)).atMost(size));
        g.put("share", flow.minus(retention.times(flow).overHorizon()));
        wrapping.require("share", "", g.get("share").atMost(Expr.ZERO));
        g.put("ending", flow.overHorizon().plus(level.last()).minus(Expr.of(1)));
        tanks.require("ending", "", g.get("ending").atMost(Expr.ZERO));
        tanks.firstStep().require("ramp", "", flow.withinPlusMinus(most));
        g.putAll(Map.of(
                "rampUpper", flow.minus(most), "rampLower", flow.negated().minus(most)));
        g.putAll(Map.of("levelUpper", level.minus(most), "levelLower", level.negated()));
        g.putAll(Map.of("initialLower", initial.negated(), "spillLower", spill.negated()));

        Dual dual = dualise();

        Evaluation at = new Evaluation(situation, STEPS, seed);
        double lagrangian = at.dot(part.whole(), false, cost, Expr.of(1));
        for (Map.Entry<String, Expr> family : g.entrySet()) {
            Quantity multiplier = inDual(family.getKey() + "Multiplier").orElseThrow();
            lagrangian += at.dot(multiplier.domain(), multiplier.isPerStep(), multiplier, family.getValue());
        }
        double sorted = at.dot(part.whole(), false, dual.objective(), Expr.of(1))
                + at.dot(tanks, false, dual.sensitivities().get(size), size);
        for (Variable variable : List.of(level, flow, initial, spill)) {
            sorted += at.dot(
                    variable.domain(),
                    variable.isPerStep(),
                    inDual(variable.name() + "Derivative").orElseThrow(),
                    variable);
        }
        assertThat(lagrangian).isFinite();
        assertThat(sorted).isCloseTo(lagrangian, within(1e-10));
    }

    @Test
    void onlyWhatIsChosenIsStationary() {
        tanks.require("fits", "", level.atMost(size));
        tanks.require("small", "", size.atMost(Expr.of(9)));

        Dual dual = dualise();

        assertThat(algebra.parts().get(1).statements())
                .extracting(Statement::name)
                .containsExactly("levelStationarity", "flowStationarity", "initialStationarity", "spillStationarity");
        assertThat(dual.inequalities())
                .extracting(Dual.Inequality::name)
                .containsExactly("fits", "levelLower", "levelUpper", "initialLower", "spillLower");
        assertThat(dual.sensitivities()).containsOnlyKeys(size);
    }

    @Test
    void aLimitThatIsAlwaysInfiniteHasNoMultiplier() {
        flow.upTo(tanks.series("mostFlow", tank -> Profile.UNLIMITED));

        dualise();

        assertThat(inDual("flowLowerMultiplier")).isPresent();
        assertThat(inDual("flowUpperMultiplier")).isEmpty();
    }

    @Test
    void whatScenariosShareIsStationaryInTheirSum() {
        initial.shared(true);
        tanks.require("onAverage", "", flow.overHorizon().atMost(Expr.of(1))).summedOverScenarios(true);

        dualise();

        assertThat(algebra.parts().get(1).statements())
                .filteredOn(statement -> ((Equation) statement).isSummedOverScenarios())
                .extracting(Statement::name)
                .containsExactly("initialStationarity");
        assertThat(((Variable) inDual("onAverageMultiplier").orElseThrow()).stage())
                .isEqualTo(Variable.Stage.PLAN);
    }

    @Test
    void anIntegerHasNoDual() {
        flow.binary();

        assertThatThrownBy(this::dualise).hasMessageContaining("flow is an integer");
    }

    @Test
    void aCurveHasNoDual() {
        tanks.relate("curve", "", Relation.SQUARE, level, Expr.of(1), flow);

        assertThatThrownBy(this::dualise).hasMessageContaining("curve is not linear");
    }
}
