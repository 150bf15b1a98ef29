package ilog.cplex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import ilog.concert.IloException;
import ilog.concert.IloNumVar;
import ilog.concert.IloNumVarType;
import ilog.concert.IloRange;
import ilog.cplex.IloCplex.Status;
import org.junit.jupiter.api.Test;

class EdgeCaseTest extends SolverTestBase {
    /** HiGHS's issue 2585. The optimum is from enumerating the two integers. */
    @Test
    void presolveAloneDoesNotMakeAProblemInfeasible() throws IloException {
        x = new IloNumVar[] {
            cplex.numVar(-100, 100),
            cplex.numVar(-100, 100),
            cplex.numVar(-100, 100, IloNumVarType.Int),
            cplex.numVar(-100, 100, IloNumVarType.Int)
        };
        cplex.addMinimize(sum(-24, 5, 7.4, 9));
        cplex.addLe(sum(96.55, 0, -32.45, 88.78), 1216.06);
        cplex.addLe(sum(-3.14, -78.02, 0, 0), -50.5404);
        cplex.addLe(sum(0, 11.8, -21.94, 0), 3.422);
        cplex.addLe(sum(0, 0, 91.59, -10.58), -35.25);
        cplex.addLe(sum(79.17, 1.73, 0, -73.23), 411.403);
        cplex.addLe(sum(-10.61, -94.66, 0, 76.88), 195.69);

        assertThat(optimum()).isCloseTo(-175.91, CLOSE);
    }

    @Test
    void aModelWithoutVariablesIsJudgedByItsConstants() throws IloException {
        assertThat(optimum()).isZero();
        cplex.addMinimize(cplex.linearNumExpr(7));
        IloRange row = cplex.addEq(cplex.linearNumExpr(3), 3);
        assertThat(optimum()).isEqualTo(7);
        assertThat(cplex.getDual(row)).isZero();
        row.setBounds(4, 5);
        assertInfeasible();
    }

    @Test
    void anEmptyRowMustAdmitZero() throws IloException {
        tutorial();
        IloRange empty = cplex.addRange(-1, 1);
        assertThat(optimum()).isCloseTo(202.5, CLOSE);
        empty.setLB(0.5);
        assertInfeasible();
    }

    @Test
    void crossedBoundsAreInfeasibleUntilMended() throws IloException {
        tutorial();
        x[0].setLB(41);
        assertInfeasible();
        x[0].setLB(0);
        rows[0].setLB(21);
        assertInfeasible();
        rows[0].setBounds(INF, INF);
        assertInfeasible();
        rows[0].setBounds(Double.NEGATIVE_INFINITY, 20);
        assertThat(optimum()).isCloseTo(202.5, CLOSE);
    }

    @Test
    void anUnboundedModelHasNoSolution() throws IloException {
        tutorial();
        cplex.remove(rows);
        assertThat(cplex.solve()).isFalse();
        assertThat(cplex.getStatus()).isSameAs(Status.Unbounded);
    }

    @Test
    void aTinyCoefficientCountsWhenItMatters() throws IloException {
        x = new IloNumVar[] {cplex.numVar(0, 1e12), cplex.numVar(0, 1)};
        cplex.addMaximize(x[0]);
        cplex.addLe(sum(1e-10, 1e-17), 1);
        assertThat(optimum()).isCloseTo(1e10, withinPercentage(1e-6));
    }

    @Test
    void numbersThatMeanNothingAreRefusedAndChangeNothing() throws IloException {
        tutorial();
        assertThatThrownBy(() -> sum(Double.NaN)).isInstanceOf(IloException.class);
        assertThatThrownBy(() -> sum(Double.POSITIVE_INFINITY)).isInstanceOf(IloException.class);
        assertThatThrownBy(() -> cplex.linearNumExpr(Double.NaN)).isInstanceOf(IloException.class);
        assertThatThrownBy(() -> x[0].setUB(Double.NaN)).isInstanceOf(IloException.class);
        assertThatThrownBy(() -> rows[0].setBounds(99, Double.NaN)).isInstanceOf(IloException.class);
        assertThatThrownBy(() -> cplex.setLinearCoef(rows[0], 1e20, x[0])).isInstanceOf(IloException.class);
        assertThatThrownBy(() -> cplex.setParam(IloCplex.Param.TimeLimit, -1)).isInstanceOf(IloException.class);
        assertThat(optimum()).isCloseTo(202.5, CLOSE);
    }

    @Test
    void misuseIsRefused() throws IloException {
        tutorial();
        assertThatThrownBy(() -> cplex.addMinimize(x[0])).hasMessageContaining("already has an objective");
        assertThatThrownBy(() -> cplex.addLe(rows[0], 1)).hasMessageContaining("linear expression");
        try (IloCplex other = new IloCplex()) {
            assertThatThrownBy(() -> other.addLe(x[0], 1)).hasMessageContaining("Not created by this IloCplex");
        }
        cplex.end();
        assertThatThrownBy(cplex::solve).isInstanceOf(IloCplex.CplexEndedException.class);
    }

    @Test
    void theVersionNamesTheRealSolver() throws IloException {
        assertThat(cplex.getVersion()).isEqualTo("HiGHS 1.12.0");
    }

    private void assertInfeasible() throws IloException {
        assertThat(cplex.solve()).isFalse();
        assertThat(cplex.getStatus()).isSameAs(Status.Infeasible);
    }
}
