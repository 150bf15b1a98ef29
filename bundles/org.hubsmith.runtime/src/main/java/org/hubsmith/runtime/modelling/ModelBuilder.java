package org.hubsmith.runtime.modelling;

import ilog.concert.IloException;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.hubsmith.runtime.data.Settings;
import org.hubsmith.runtime.level.FollowerConditions;
import org.hubsmith.runtime.problem.Column;
import org.hubsmith.runtime.problem.Point;
import org.hubsmith.runtime.problem.SolverProblem;

/** Lets generated code write scenarios into one problem, and joins what they state together. */
public final class ModelBuilder {
    private final SolverProblem problem;
    private final Settings settings;
    private final SummedRows summedRows;
    private final FollowerConditions conditions;
    private final Normalisation normalisation = new Normalisation();
    private final Map<String, Double> plan;
    private final double tolerance;

    /**
     * Starts on an empty problem.
     *
     * @param plan values for variables that are decided in advance, by their keys
     * @param tolerance how far a continuous variable may be from its value in the plan
     */
    public ModelBuilder(SolverProblem problem, Settings settings, Map<String, Double> plan, double tolerance) {
        this.problem = problem;
        this.settings = settings;
        this.plan = plan;
        this.tolerance = tolerance;
        summedRows = new SummedRows(problem);
        conditions = new FollowerConditions(problem);
    }

    public Block newScenario(String name, double weight) {
        return new Block(this, name, weight);
    }

    /** To be called after the last scenario. */
    public void finish() throws IloException {
        summedRows.addToProblem(conditions);
        if (problem.cplex().getNrows() > problem.rows().size()) {
            throw new IllegalStateException(
                    "A row is in no family, so the solution methods would overlook it. Write block.rows(\"name\").add(cplex.addLe(...))");
        }
    }

    public FollowerConditions conditions() {
        return conditions;
    }

    /** Gives the variables that the objective left free the values that a real system would have. */
    public void normalise(Point point) {
        normalisation.apply(point);
    }

    /** The keys of the shared variables that only measure a risk, and so are no part of a plan. */
    public Set<String> thresholds() {
        return problem.shared().keySet().stream()
                .filter(key -> normalisation.isThreshold(problem.shared().get(key)))
                .collect(Collectors.toSet());
    }

    SolverProblem problem() {
        return problem;
    }

    Settings settings() {
        return settings;
    }

    SummedRows summedRows() {
        return summedRows;
    }

    Normalisation normalisation() {
        return normalisation;
    }

    /** Holds a variable that is decided in advance at the plan's value, if the plan has one. */
    void applyPlan(String key, Column column) throws IloException {
        Double value = plan.get(key);
        if (value != null) {
            double room = column.isInteger() ? 0 : tolerance;
            column.setBounds(column.clamp(value - room), column.clamp(value + room));
        }
    }
}
