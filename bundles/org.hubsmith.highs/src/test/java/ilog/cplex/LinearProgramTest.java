package ilog.cplex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ilog.concert.IloException;
import ilog.concert.IloLinearNumExpr;
import ilog.concert.IloLinearNumExprIterator;
import ilog.concert.IloNumVar;
import ilog.concert.IloObjectiveSense;
import ilog.concert.IloRange;
import ilog.cplex.IloCplex.Algorithm;
import ilog.cplex.IloCplex.BasisStatus;
import ilog.cplex.IloCplex.Param;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinearProgramTest extends SolverTestBase {
    @ParameterizedTest
    @ValueSource(ints = {Algorithm.Auto, Algorithm.Primal, Algorithm.Dual, Algorithm.Barrier})
    void everyAlgorithmGivesTheTutorialsValuesAndDuals(int algorithm) throws IloException {
        tutorial();
        cplex.setParam(Param.RootAlgorithm, algorithm);
        cplex.setParam(Param.Preprocessing.Presolve, false);
        assertThat(optimum()).isCloseTo(202.5, CLOSE);
        assertThat(cplex.getBestObjValue()).isCloseTo(202.5, CLOSE);
        assertThat(cplex.getValues(x)).containsExactly(new double[] {40, 17.5, 42.5}, CLOSE);
        assertThat(cplex.getDuals(rows)).containsExactly(new double[] {2.75, 0.25}, CLOSE);
        assertThat(cplex.getReducedCosts(x)).containsExactly(new double[] {3.5, 0, 0}, CLOSE);
        assertThat(cplex.getValue(sum(1, 1, 1))).isCloseTo(100, CLOSE);
    }

    @Test
    void minimisingTheNegativeTurnsTheDuals() throws IloException {
        tutorial();
        optimum();
        objective.setSense(IloObjectiveSense.Minimize);
        objective.setExpr(sum(-1, -2, -3));
        assertThat(optimum()).isCloseTo(-202.5, CLOSE);
        assertThat(cplex.getDual(rows[0])).isCloseTo(-2.75, CLOSE);
        assertThat(cplex.getReducedCost(x[0])).isCloseTo(-3.5, CLOSE);
    }

    @Test
    void duplicateTermsAndConstantsCount() throws IloException {
        IloNumVar y = cplex.numVar(0, INF);
        IloLinearNumExpr expression = cplex.linearNumExpr(4);
        expression.addTerm(2, y);
        expression.addTerm(y, 1);
        IloRange row = cplex.addGe(expression, 10);
        expression.clear();
        expression.addTerm(6, y);
        expression.setConstant(100);
        cplex.addMinimize(expression);
        // 3 y + 4 >= 10
        assertThat(optimum()).isCloseTo(112, CLOSE);
        assertThat(cplex.getDual(row)).isCloseTo(2, CLOSE);
        IloLinearNumExprIterator terms = ((IloLinearNumExpr) row.getExpr()).linearIterator();
        assertThat(terms.nextNumVar()).isSameAs(y);
        assertThat(terms.getValue()).isEqualTo(3);
        assertThat(terms.hasNext()).isFalse();
    }

    @Test
    void editsApplyAtTheNextSolve() throws IloException {
        tutorial();
        optimum();
        rows[0].setUB(24);
        assertThat(optimum()).isCloseTo(202.5 + 4 * 2.75, CLOSE);
        x[0].setUB(42);
        assertThat(optimum()).isCloseTo(213.5 + 2 * 3.5, CLOSE);
        cplex.setLinearCoef(objective, x[0], 2);
        assertThat(optimum()).isCloseTo(220.5 + 42, CLOSE);
        IloRange cut = cplex.addLe(x[2], 0);
        assertThat(optimum()).isCloseTo(2 * 42 + 2 * 66, CLOSE);
        cplex.setLinearCoef(rows[0], 2, x[1]);
        assertThat(optimum()).isCloseTo(2 * 42 + 2 * 33, CLOSE);
        rows[0].setExpr(sum(-1, 1, 1));
        cplex.remove(cut);
        assertThat(optimum()).isCloseTo(262.5, CLOSE);
        assertThat(cplex.getNrows()).isEqualTo(2);
    }

    @Test
    void anEditLosesTheSolution() throws IloException {
        tutorial();
        optimum();
        x[0].setLB(1);
        assertThat(cplex.getStatus()).isSameAs(IloCplex.Status.Unknown);
        assertThatThrownBy(() -> cplex.getValue(x[0]))
                .isInstanceOfSatisfying(
                        CpxException.class, e -> assertThat(e.getStatus()).isEqualTo(1217));
    }

    @Test
    void onlyWhatIsInTheModelIsKnown() throws IloException {
        tutorial();
        IloNumVar unused = cplex.numVar(1, 1);
        IloNumVar removed = (IloNumVar) cplex.add(cplex.numVar(2, 2));
        optimum();
        assertThat(cplex.getValue(removed)).isEqualTo(2);
        cplex.remove(new IloNumVar[] {removed, x[0]});
        assertThat(optimum()).isCloseTo(202.5, CLOSE);
        assertThat(cplex.getNcols()).isEqualTo(3);
        assertThatThrownBy(() -> cplex.getValue(unused)).isInstanceOf(IloCplex.UnknownObjectException.class);
        assertThatThrownBy(() -> cplex.getValue(removed)).isInstanceOf(IloCplex.UnknownObjectException.class);
    }

    @Test
    void aBasisCarriesOverToAnotherInstance() throws IloException {
        tutorial();
        optimum();
        BasisStatus[] columns = cplex.getBasisStatuses(x);
        BasisStatus[] slacks = cplex.getBasisStatuses(rows);
        assertThat(columns).containsExactly(BasisStatus.AtUpper, BasisStatus.Basic, BasisStatus.Basic);
        assertThat(slacks).containsExactly(BasisStatus.AtLower, BasisStatus.AtLower);
        cplex.end();
        cplex = new IloCplex();
        tutorial();
        cplex.setParam(Param.Preprocessing.Presolve, false);
        cplex.setBasisStatuses(x, columns, rows, slacks);
        assertThat(optimum()).isCloseTo(202.5, CLOSE);
        assertThat(cplex.getNiterations()).isZero();
    }
}
