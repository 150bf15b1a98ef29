package ilog.concert;

/** A constant plus a list of terms. Terms of one variable stay apart, and mean their sum. */
public interface IloLinearNumExpr extends IloNumExpr {
    void addTerm(double coefficient, IloNumVar variable) throws IloException;

    default void addTerm(IloNumVar variable, double coefficient) throws IloException {
        addTerm(coefficient, variable);
    }

    /** Removes the terms and the constant. */
    void clear() throws IloException;

    double getConstant() throws IloException;

    void setConstant(double constant) throws IloException;

    IloLinearNumExprIterator linearIterator();
}
