package org.hubsmith.formulation;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hubsmith.formulation.algebra.Call;
import org.hubsmith.formulation.algebra.Condition;
import org.hubsmith.formulation.algebra.Domain;
import org.hubsmith.formulation.algebra.Equation;
import org.hubsmith.formulation.algebra.Part;
import org.hubsmith.formulation.algebra.Situation;
import org.hubsmith.formulation.algebra.Statement;
import org.hubsmith.formulation.algebra.Table;
import org.hubsmith.formulation.algebra.Variable;
import org.hubsmith.formulation.study.Subproblem;
import org.hubsmith.system.Element;
import org.hubsmith.system.study.Reformulation;
import org.hubsmith.system.study.Study;

/** A study's equations, with the scenarios of each point of its sweep. */
public final class Formulation {
    private final Study study;
    private final Program program;
    private final List<List<Situation>> points;
    private final ProblemSize largestPoint;
    private final int scenarios;
    private final int steps;
    private final Optional<Reformulation> follower;

    Formulation(Study study, Program program, List<List<Situation>> points, Optional<Reformulation> follower) {
        this.study = study;
        this.points = points;
        this.program = program;
        this.follower = follower;
        List<Situation> largest = Collections.max(
                points,
                Comparator.comparingLong(
                        point -> (long) point.size() * point.get(0).horizon().steps()));
        this.largestPoint =
                points.size() == 1 && largest.get(0).expected().isEmpty() ? program.size() : new ProblemSize(largest);
        this.scenarios = largest.size();
        this.steps = largest.get(0).horizon().steps();
    }

    public Study study() {
        return study;
    }

    public Program program() {
        return program;
    }

    /** How the program states the follower's optimality; {@code AUTOMATIC} if the follower is solved first instead. */
    public Optional<Reformulation> follower() {
        return follower;
    }

    /** The same study with the follower's optimality conditions written out, also if its method does not need them. */
    public Formulation withOptimalityConditions() {
        return follower.equals(Optional.of(Reformulation.AUTOMATIC))
                ? Formulator.formulate(study, points, Reformulation.KKT)
                : this;
    }

    /** The part that is the dual of operation, in a two-stage robust study. */
    public Optional<Part> subproblem() {
        return program.parts().stream()
                .filter(part -> part.name().equals(Subproblem.NAME))
                .findFirst();
    }

    private Stream<Part> solvedParts() {
        return program.parts().stream().filter(part -> !part.name().equals(Subproblem.NAME));
    }

    /** The number of scenarios in the largest point. */
    public int scenarios() {
        return scenarios;
    }

    /** The number of variables in the largest point, before a method adds its own. */
    public long variables() {
        return count(solvedParts().flatMap(part -> program.variables(part).stream()));
    }

    long count(Stream<Variable> variables) {
        return variables
                .mapToLong(variable ->
                        count(variable.domain(), variable.isPerStep()) / (variable.isShared() ? scenarios : 1))
                .sum();
    }

    public long constraints() {
        return solvedParts()
                .flatMap(part -> program.statements(part).stream())
                .filter(Formulation::constrains)
                .mapToLong(statement -> count(statement.domain(), statement.isPerStep()))
                .sum();
    }

    private static boolean constrains(Statement statement) {
        return statement instanceof Call call ? !call.relation().latex().isEmpty() : statement instanceof Equation;
    }

    private long count(Domain<?> domain, boolean perStep) {
        List<Condition> conditions = domain.conditions();
        for (Condition condition : conditions) {
            if (perStep && condition instanceof Condition.During during) {
                return largestPoint.stepsDuring(during.series());
            }
        }
        boolean once =
                !perStep || conditions.contains(Condition.Step.FIRST) || conditions.contains(Condition.Step.LAST);
        return largestPoint.count(domain) * (once ? 1 : steps - (conditions.contains(Condition.Step.LATER) ? 1 : 0));
    }

    /** The elements that a statement holds for, in the first scenario. */
    public List<Element> elementsOf(Statement statement) {
        Situation situation = points.get(0).get(0);
        Domain<?> domain = statement.domain();
        return domain.table().entries(situation).stream()
                .filter(entry -> !domain.table().isWhole()
                        && domain.conditions().stream()
                                .allMatch(condition ->
                                        !(condition instanceof Condition.Flag flag) || flag.holds(entry, situation)))
                .map(Table.Entry::element)
                .toList();
    }

    /** The name of the element behind each row of a table. */
    public List<String> elementsOf(Table table) {
        return table.entries(points.get(0).get(0)).stream()
                .map(entry -> entry.element().name())
                .toList();
    }

    /** The data file that the generated code reads. */
    public String dataJson(HorizonSettings.Grouping grouping) {
        return DataFileWriter.write(this, points, grouping);
    }

    /** The same for a study that has no typical periods. */
    public String dataJson() {
        return dataJson((point, series) -> {
            throw new IllegalStateException("Typical periods need a grouping");
        });
    }

    /** What the data file says of how its first point is to be solved. */
    public String settingsJson() {
        return DataFileWriter.settings(points.get(0), this, (point, series) -> new int[0])
                .toString();
    }
}
