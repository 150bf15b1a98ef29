package org.hubsmith.runtime.problem;

import static org.assertj.core.api.Assertions.assertThat;

import ilog.concert.IloException;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CopyOnWriteArrayList;
import org.hubsmith.runtime.outcome.RunControl;
import org.junit.jupiter.api.Test;

class GapLogTest {
    @Test
    void aSearchReportsItsGapAsItCloses() throws IloException {
        List<String> lines = new CopyOnWriteArrayList<>();
        Budget budget =
                new Budget(new RunControl(RunControl.Overrides.NONE, lines::add), 0, Double.POSITIVE_INFINITY, 1);
        try (SolverProblem knapsack = new SolverProblem(budget)) {
            SplittableRandom random = new SplittableRandom(1);
            Linear.Builder weight = new Linear.Builder();
            Linear.Builder loss = new Linear.Builder();
            for (int item = 0; item < 30; item++) {
                Column taken = knapsack.addBinary();
                weight.add(random.nextDouble(1, 10), taken);
                loss.add(-random.nextDouble(1, 10), taken);
            }
            knapsack.addAtMost(weight.build(), 50);
            knapsack.minimise(loss.build());

            knapsack.solve();
        }

        assertThat(lines).hasSizeGreaterThan(1).allMatch(line -> line.matches("searching 30 binaries, gap [\\d.]+ %"));
        assertThat(lines.get(0)).doesNotEndWith(" 0.00 %");
        assertThat(lines).last().asString().endsWith(" 0.00 %");
    }
}
