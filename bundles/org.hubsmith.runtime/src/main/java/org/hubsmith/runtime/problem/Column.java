package org.hubsmith.runtime.problem;

import ilog.concert.IloException;
import ilog.concert.IloNumVar;
import ilog.concert.IloNumVarType;

/** A variable of a problem. Its own bounds stay known while a method holds it within narrower ones. */
public final class Column {
    private final int index;
    private final IloNumVar variable;
    private final Label label;
    private final boolean integer;
    private double lower;
    private double upper;
    private double unit = 1;

    Column(int index, IloNumVar variable, Label label) throws IloException {
        this.index = index;
        this.variable = variable;
        this.label = label;
        this.integer = !IloNumVarType.Float.equals(variable.getType());
        this.lower = Bounds.read(variable.getLB());
        this.upper = Bounds.read(variable.getUB());
    }

    public int index() {
        return index;
    }

    public IloNumVar variable() {
        return variable;
    }

    public Label label() {
        return label;
    }

    public boolean isInteger() {
        return integer;
    }

    public double lower() {
        return lower;
    }

    public double upper() {
        return upper;
    }

    /** How large its values are beside those of the other columns, such as a sum of money beside powers. */
    public double unit() {
        return unit;
    }

    public void setUnit(double newUnit) {
        unit = newUnit;
    }

    public double clamp(double value) {
        return Math.max(lower, Math.min(upper, value));
    }

    public void setBounds(double newLower, double newUpper) throws IloException {
        lower = newLower;
        upper = newUpper;
        release();
    }

    /** Holds the variable in a range until it is released. */
    public void hold(double from, double to) throws IloException {
        variable.setLB(clamp(from));
        variable.setUB(clamp(to));
    }

    public void release() throws IloException {
        hold(lower, upper);
    }
}
