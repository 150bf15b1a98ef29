package org.hubsmith.runtime.problem;

import ilog.concert.IloException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** Copies columns, as they are needed, and rows from other problems into one. */
public final class Copier {
    private final SolverProblem target;
    private final Map<Column, Column> copies = new LinkedHashMap<>();

    public Copier(SolverProblem target) {
        this.target = target;
    }

    /** The copy of an integer column is continuous. */
    public Column of(Column original) throws IloException {
        Column copy = copies.get(original);
        if (copy == null) {
            copy = target.add(target.cplex().numVar(original.lower(), original.upper()), original.label());
            copies.put(original, copy);
        }
        return copy;
    }

    public Linear of(Linear expression) throws IloException {
        Linear.Builder copy = new Linear.Builder().add(expression.constant());
        for (int term = 0; term < expression.size(); term++) {
            copy.add(expression.coefficient(term), of(expression.column(term)));
        }
        return copy.build();
    }

    public void add(Row row, Linear expression) throws IloException {
        target.rows().add(new Row(target.addRange(row.lower(), of(expression), row.upper()), row.label()));
    }

    /** The columns that have been copied. */
    public Set<Column> originals() {
        return copies.keySet();
    }
}
