package org.hubsmith.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.lang.reflect.RecordComponent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hubsmith.runtime.outcome.Answer;
import org.hubsmith.system.Expression;
import org.hubsmith.system.Profile;
import org.hubsmith.system.study.Goal;
import org.hubsmith.system.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The generated sources state the whole problem, so changing them changes the answer. */
class GeneratedCodeTest {
    /** Without a bonus the turbine loses 10 on each MWh, and the leader would like it to run. */
    private static final String TURBINE =
            """
            horizon 1 steps of 1 h
            electricity market { price = 20 EUR/MWh, emissions = 1 t/MWh }
            %s
            hub Works {
              electricity connection { price = 20 EUR/MWh + bonus }
              electricity load Machines { demand = 3 MW }
              generator Turbine { capacity = 2 MW, cost = 30 EUR/MWh }
            }
            study Plain { minimize cost }
            study Auto { minimize emissions, follower maximize profit }
            study Kkt extends Auto { reformulation = kkt }
            """;

    private static final String FIXED =
            TURBINE.formatted("let bonus = 0 EUR/MWh") + "study Duality extends Auto { reformulation = duality }";
    private static final String DECIDED =
            TURBINE.formatted("decision bonus in 0 EUR/MWh .. 5 EUR/MWh").replace("study Plain { minimize cost }", "");

    @TempDir
    private Path folder;

    @Test
    void kktAndDualityShareTheDualAndDifferInComplementarity() {
        GeneratedCode kkt = GeneratedCode.of(folder, FIXED, "Kkt");
        GeneratedCode duality = GeneratedCode.of(folder, FIXED, "Duality");

        assertThat(kkt.source("LowerLevelDual"))
                .contains("outputStationarity")
                .isEqualTo(duality.source("LowerLevelDual"));
        assertThat(kkt.source("LowerLevelComplementarity")).contains("outputLowerComplementarity");
        assertThat(duality.source("LowerLevelComplementarity")).isNull();
        assertThat(duality.run().objective()).isCloseTo(3, within(1e-6));
        assertThat(duality.without("LowerLevelEqualObjectives").run().objective())
                .isCloseTo(1, within(1e-6));
    }

    @Test
    void withoutAFamilyOfComplementarityTheHubRunsAtALoss() {
        GeneratedCode kkt = GeneratedCode.of(folder, DECIDED, "Kkt");
        Answer changed = kkt.replacing("LowerLevelComplementarity", "outputLowerComplementarity\\(\\);", "")
                .run();

        assertThat(kkt.run().objective()).isCloseTo(3, within(1e-6));
        assertThat(changed.objective()).isCloseTo(1, within(1e-6));
        assertThat(changed.followerGap()).isGreaterThan(9.99);
    }

    @Test
    void theDefaultMethodsFirstSolveIsInMain() {
        GeneratedCode code = GeneratedCode.of(folder, FIXED, "Auto");

        assertThat(code.source("LowerLevelDual")).isNull();
        assertThat(code.run().objective()).isCloseTo(3, within(1e-6));
        assertThat(code.replacing("Main", "follower.confineToOptima\\(\\);", "")
                        .run()
                        .objective())
                .isCloseTo(1, within(1e-6));
    }

    @Test
    void theSenseAndTheSolveAreTheGeneratedOnes() {
        GeneratedCode code = GeneratedCode.of(folder, FIXED, "Plain");

        assertThat(code.run().objective()).isCloseTo(60, within(1e-6));
        assertThat(code.replacing("Objective", "addMinimize", "addMaximize")
                        .run()
                        .objective())
                .isCloseTo(80, within(1e-6));
        assertThat(code.replacing("Main", "return cplex.solve\\(\\);", "return false;")
                        .run()
                        .status()
                        .hasSolution())
                .isFalse();
    }

    @Test
    void aRowOutsideAnyFamilyIsRefused() {
        GeneratedCode code = GeneratedCode.of(folder, FIXED, "Plain")
                .replacing("Objective", "block.optimise", "cplex.addLe(objective, 70); block.optimise");

        assertThatThrownBy(code::run).hasStackTraceContaining("block.rows");
    }

    /** With 15 on each tonne the turbine saves 5 on each of its 2 MWh: 3·(20 + 15) − 10, and the constant 7. */
    @Test
    void anObjectiveMayBeAnyLinearExpression() throws ReflectiveOperationException {
        Expression bought = new Expression.Scaled(Profile.of(-15), new Expression.Result("Works.electricity", true));
        Expression tree = new Expression.Sum(List.of(
                new Expression.Result("cost", false),
                new Expression.Total(bought),
                new Expression.Constant(Profile.of(7))));
        Study study = Fixtures.study(Fixtures.write(folder, FIXED), "Plain");

        Answer answer = GeneratedCode.of(withGoal(study, new Goal("objective", false, tree, "money")))
                .run();

        assertThat(answer.objective()).isCloseTo(102, within(1e-6));
    }

    private static Study withGoal(Study study, Goal goal) throws ReflectiveOperationException {
        List<Object> components = new ArrayList<>();
        for (RecordComponent component : Study.class.getRecordComponents()) {
            components.add(
                    component.getName().equals("goals")
                            ? List.of(goal)
                            : component.getAccessor().invoke(study));
        }
        return (Study) Study.class.getConstructors()[0].newInstance(components.toArray());
    }

    @Test
    void theSummaryNamesTheConditionsThatRan() {
        assertThat(methodOf(FIXED, "Auto")).endsWith("follower solved first");
        assertThat(methodOf(FIXED, "Duality")).endsWith("follower by duality");
        assertThat(methodOf(DECIDED, "Auto")).endsWith("follower by KKT conditions");
    }

    private String methodOf(String model, String study) {
        return Fixtures.run(Fixtures.study(Fixtures.write(folder, model), study), Fixtures.highs())
                .outcome()
                .method();
    }
}
