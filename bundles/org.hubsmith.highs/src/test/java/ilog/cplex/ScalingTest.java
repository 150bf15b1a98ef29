package ilog.cplex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import ilog.concert.IloException;
import ilog.concert.IloNumVar;
import ilog.concert.IloRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A bill is at least the cost of two sources of 1 MW, at 40 and 50, and of what is shed. */
class ScalingTest extends SolverTestBase {
    @ParameterizedTest
    @CsvSource({
        "1, 1e16, 1.5, 65, 50",
        "1e9, 1e3, 1.5, 65, 50",
        "1e9, 1e7, 1.5, 65, 50",
        "1, 1e10, 2.5, 5000000090, 1e10",
        "1e9, 1e3, 2.5, 590, 1e3"
    })
    void aRowOfMoneyGivesTheTrueValuesAndDuals(
            double currency, double penalty, double demand, double bill, double price) throws IloException {
        x = new IloNumVar[] {cplex.numVar(0, 1), cplex.numVar(0, 1), cplex.numVar(0, 3), cplex.numVar(-INF, INF)};
        cplex.addMinimize(sum(0, 0, 0, 1));
        IloRange balance = cplex.addEq(sum(1, 1, 1, 0), demand);
        IloRange money = cplex.addLe(sum(40 * currency, 50 * currency, penalty * currency, -1), 0);

        assertThat(optimum()).isCloseTo(bill * currency, withinPercentage(1e-7));
        assertThat(cplex.getValue(x[3])).isCloseTo(bill * currency, withinPercentage(1e-7));
        assertThat(cplex.getValue(x[0])).isCloseTo(1, CLOSE);
        assertThat(cplex.getDual(balance)).isCloseTo(price * currency, withinPercentage(1e-7));
        assertThat(cplex.getDual(money)).isCloseTo(-1, CLOSE);
    }
}
