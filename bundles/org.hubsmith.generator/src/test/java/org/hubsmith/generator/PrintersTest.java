package org.hubsmith.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.hubsmith.formulation.Program;
import org.hubsmith.formulation.algebra.Algebra;
import org.hubsmith.formulation.algebra.Domain;
import org.hubsmith.formulation.algebra.Equation;
import org.hubsmith.formulation.algebra.Expr;
import org.hubsmith.formulation.algebra.Part;
import org.hubsmith.formulation.algebra.Situation;
import org.hubsmith.formulation.algebra.Sum;
import org.hubsmith.formulation.algebra.Variable;
import org.hubsmith.formulation.dual.Dualiser;
import org.hubsmith.formulation.dual.Primal;
import org.hubsmith.system.Profile;
import org.hubsmith.system.study.Scenario;
import org.junit.jupiter.api.Test;

/** A store and its dual, as Java and as mathematics. */
class PrintersTest {
    private final Algebra algebra = new Algebra();
    private final Part primal = algebra.addPart("Stores", "Some stores.", Part.Level.FOLLOWER);
    private final Part dual = algebra.addPart("StoresDual", "Their dual.", Part.Level.CONDITIONS);
    private final Domain<String> stores =
            primal.table("store", "stores", any -> List.of("tank", "pit"), name -> name, name -> null);
    private final Variable level = stores.variable("level", "The level")
            .upTo(stores.series("capacity", store -> store.equals("tank") ? Profile.of(4) : Profile.UNLIMITED));
    private final Equation balance = stores.require(
            "balance",
            "What is left stays.",
            level.equalTo(stores.series("retention", store -> Profile.of(0.9)).times(level.before(Expr.of(2)))));
    private final Program program;

    PrintersTest() {
        Sum held = primal.whole().sum("held", "All levels").once().add(stores, level.overHorizon());
        Expr share = algebra.weight().times(held);
        primal.whole().optimise("maximiseHeld", "As much as can be.", true, share);
        List<Situation> situations = List.of(new Situation(null, new Scenario("forecast", 1, null)));
        Dualiser.write(
                new Program(algebra, situations),
                new Primal(List.of(primal), variable -> true, share.negated(), List.of()),
                dual);
        program = new Program(algebra, situations);
    }

    private String java(Part part) {
        return new PartPrinter(program, part).print();
    }

    @Test
    void aConstraintIsAMethodUnderItsFormula() {
        assertThat(java(primal))
                .containsIgnoringWhitespaces(
                        """
                        /** What is left stays. */
                        private void balance() throws IloException {
                            // level[t] = (retention[t]*level[t-1] if t not first) + (2*retention[t] if t first)
                            Rows family = block.rows("balance");
                            for (Store store : data.stores()) {
                                int i = store.index();
                                for (int t = 0; t < steps; t++) {
                                    IloLinearNumExpr row = cplex.linearNumExpr();
                                    row.addTerm(1.0, level[i][t]);
                                    if (t > 0) {
                                        row.addTerm(-store.retention().at(t), level[i][t - 1]);
                                    }
                                    family.add(store, t, cplex.addEq(row, (t == 0 ? 2.0 * store.retention().at(t) : 0.0)));
                        """);
    }

    @Test
    void theObjectiveHasItsSenseAndItsWeight() {
        assertThat(java(primal))
                .containsIgnoringWhitespaces(
                        """
                        // max sum(scenarios: weight*held)
                        IloLinearNumExpr objective = cplex.linearNumExpr();
                        addScaled(objective, block.weight(), held);
                        block.optimise(cplex.addMaximize(objective));
                        """);
    }

    @Test
    void theDualPassesATermBackOneStepAndSkipsInfiniteLimits() {
        assertThat(java(dual))
                .contains("levelDerivative[i][t - 1].addTerm(-store.retention().at(t), balanceMultiplier[i][t]);")
                .containsIgnoringWhitespaces(
                        "if (Double.isFinite(store.capacity().at(t))) { IloNumVar x = cplex.numVar(0.0,");
    }

    @Test
    void sourcesAreAsciiAndHoldNothingOfTheData() {
        assertThat(java(primal) + java(dual)).matches("\\p{ASCII}*").doesNotContain("tank", "0.9");
    }

    @Test
    void theDocumentHasTheSameFormulas() {
        Formulas formulas = new Formulas(program, new LatexNotation());
        Sum derivative = program.sums(dual).stream()
                .filter(sum -> sum.name().equals("levelDerivative"))
                .findFirst()
                .orElseThrow();

        assertThat(String.join(" ", formulas.of(balance)))
                .startsWith("\\mathit{level}_{i,t} = \\mathit{retention}_{i,t} \\cdot \\mathit{level}_{i,t-1}");
        assertThat(String.join(" ", formulas.definition(derivative)))
                .startsWith("\\partial L / \\partial \\mathit{level}_{i,t} =")
                .contains(
                        "- \\mathit{retention}_{i,t+1} \\cdot \\lambda^{\\mathrm{balance}}_{i,t+1} \\, {\\scriptstyle [t < T]}");
    }
}
