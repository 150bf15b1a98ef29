package org.hubsmith.runtime.modelling;

import ilog.concert.IloException;
import ilog.concert.IloLinearNumExpr;
import ilog.concert.IloLinearNumExprIterator;
import ilog.concert.IloNumExpr;
import ilog.concert.IloNumVar;
import ilog.cplex.IloCplex;

/** Shorthands for building linear expressions. */
public final class Terms {
    private Terms() {}

    /** target += factor·source. */
    public static void addScaled(IloLinearNumExpr target, double factor, IloNumExpr source) throws IloException {
        if (source instanceof IloNumVar variable) {
            target.addTerm(factor, variable);
            return;
        }
        IloLinearNumExpr sum = (IloLinearNumExpr) source;
        for (IloLinearNumExprIterator terms = sum.linearIterator(); terms.hasNext(); ) {
            IloNumVar variable = terms.nextNumVar();
            target.addTerm(factor * terms.getValue(), variable);
        }
        addConstant(target, factor * sum.getConstant());
    }

    /** target += constant. */
    public static void addConstant(IloLinearNumExpr target, double constant) throws IloException {
        target.setConstant(target.getConstant() + constant);
    }

    /** An empty expression for each element or step. */
    public static IloLinearNumExpr[] zeros(IloCplex cplex, int count) throws IloException {
        IloLinearNumExpr[] sums = new IloLinearNumExpr[count];
        for (int i = 0; i < count; i++) {
            sums[i] = cplex.linearNumExpr();
        }
        return sums;
    }

    /** An empty expression for each element and step. */
    public static IloLinearNumExpr[][] zeros(IloCplex cplex, int count, int steps) throws IloException {
        IloLinearNumExpr[][] sums = new IloLinearNumExpr[count][];
        for (int i = 0; i < count; i++) {
            sums[i] = zeros(cplex, steps);
        }
        return sums;
    }
}
