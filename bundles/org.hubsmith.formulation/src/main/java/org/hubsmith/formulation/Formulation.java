package org.hubsmith.formulation;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.hubsmith.formulation.algebra.Algebra;
import org.hubsmith.formulation.algebra.Condition;
import org.hubsmith.formulation.algebra.Domain;
import org.hubsmith.formulation.algebra.Situation;
import org.hubsmith.formulation.algebra.Table;
import org.hubsmith.system.study.Study;

/** A study's equations, with the scenarios of each point of its sweep. */
public final class Formulation {
    private final Study study;
    private final Program program;
    private final List<List<Situation>> points;
    private final ProblemSize largestPoint;
    private final int scenarios;
    private final int steps;

    Formulation(Study study, Algebra algebra, List<List<Situation>> points) {
        this.study = study;
        this.points = points;
        ProblemSize all =
                new ProblemSize(algebra, points.stream().flatMap(List::stream).toList());
        this.program = new Program(algebra, all);
        List<Situation> largest = Collections.max(
                points,
                Comparator.comparingLong(
                        point -> (long) point.size() * point.get(0).horizon().steps()));
        this.largestPoint = points.size() == 1 ? all : new ProblemSize(algebra, largest);
        this.scenarios = largest.size();
        this.steps = largest.get(0).horizon().steps();
    }

    public Study study() {
        return study;
    }

    public Program program() {
        return program;
    }

    /** The number of variables in the largest point, before a method adds its own. */
    public long variables() {
        return program.parts().stream()
                .flatMap(part -> program.variables(part).stream())
                .mapToLong(variable ->
                        count(variable.domain(), variable.isPerStep()) / (variable.isShared() ? scenarios : 1))
                .sum();
    }

    public long constraints() {
        return program.parts().stream()
                .flatMap(part -> program.statements(part).stream())
                .mapToLong(statement -> count(statement.domain(), statement.isPerStep()))
                .sum();
    }

    private long count(Domain<?> domain, boolean perStep) {
        List<Condition> conditions = domain.conditions();
        boolean once =
                !perStep || conditions.contains(Condition.Step.FIRST) || conditions.contains(Condition.Step.LAST);
        return largestPoint.count(domain) * (once ? 1 : steps - (conditions.contains(Condition.Step.LATER) ? 1 : 0));
    }

    /** The name of the element behind each row of a table. */
    public List<String> elementsOf(Table table) {
        return table.entries(points.get(0).get(0)).stream()
                .map(entry -> entry.element().name())
                .toList();
    }

    /** The data file that the generated code reads. */
    public String dataJson() {
        return DataFileWriter.write(study, program, points, variables());
    }
}
