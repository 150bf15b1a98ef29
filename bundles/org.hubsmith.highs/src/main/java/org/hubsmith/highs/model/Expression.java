package org.hubsmith.highs.model;

import ilog.concert.IloException;
import ilog.concert.IloLinearNumExpr;
import ilog.concert.IloLinearNumExprIterator;
import ilog.concert.IloNumExpr;
import ilog.concert.IloNumVar;
import java.util.Arrays;
import java.util.NoSuchElementException;

/** A growing list of terms. */
public final class Expression implements IloLinearNumExpr {
    private static final int FIRST_CAPACITY = 4;

    private final Model model;
    private Column[] columns = new Column[FIRST_CAPACITY];
    private double[] coefficients = new double[FIRST_CAPACITY];
    private int size;
    private double constant;

    public Expression(Model model, double constant) throws IloException {
        this.model = model;
        this.constant = Numbers.constant(constant);
    }

    /** Views a variable or a linear expression of the given model as an expression. */
    public static Expression of(Model model, IloNumExpr source) throws IloException {
        if (source instanceof Column column) {
            Expression single = new Expression(model, 0);
            single.addTerm(1, column);
            return single;
        }
        if (source instanceof Expression expression && expression.model == model) {
            return expression;
        }
        throw new IloException("Expected a variable or a linear expression of this IloCplex");
    }

    @Override
    public void addTerm(double coefficient, IloNumVar variable) throws IloException {
        Column column = model.own(variable, Column.class);
        if (size == columns.length) {
            columns = Arrays.copyOf(columns, 2 * size);
            coefficients = Arrays.copyOf(coefficients, 2 * size);
        }
        coefficients[size] = Numbers.coefficient(coefficient, column);
        columns[size++] = column;
    }

    @Override
    public void clear() {
        size = 0;
        constant = 0;
    }

    @Override
    public double getConstant() {
        return constant;
    }

    @Override
    public void setConstant(double constant) throws IloException {
        this.constant = Numbers.constant(constant);
    }

    /** A snapshot with one term for each column. */
    Terms merged() throws IloException {
        Column[] distinct = new Column[size];
        double[] sums = new double[size];
        int count = 0;
        for (int i = 0; i < size; i++) {
            Column column = columns[i];
            if (column.slot >= count || distinct[column.slot] != column) {
                column.slot = count;
                distinct[count++] = column;
            }
            sums[column.slot] = Numbers.coefficient(sums[column.slot] + coefficients[i], column);
        }
        return count == size
                ? new Terms(distinct, sums, constant)
                : new Terms(Arrays.copyOf(distinct, count), Arrays.copyOf(sums, count), constant);
    }

    @Override
    public IloLinearNumExprIterator linearIterator() {
        return new TermIterator();
    }

    private final class TermIterator implements IloLinearNumExprIterator {
        private int next;

        @Override
        public boolean hasNext() {
            return next < size;
        }

        @Override
        public Object next() {
            return nextNumVar();
        }

        @Override
        public IloNumVar nextNumVar() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            return columns[next++];
        }

        @Override
        public double getValue() {
            return coefficients[next - 1];
        }
    }
}
