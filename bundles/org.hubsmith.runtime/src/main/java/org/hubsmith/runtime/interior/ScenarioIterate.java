package org.hubsmith.runtime.interior;

import ilog.concert.IloException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hubsmith.runtime.curve.Plane;
import org.hubsmith.runtime.interior.ScenarioMatrix.SparseRow;
import org.hubsmith.runtime.problem.Circle;
import org.hubsmith.runtime.problem.Column;
import org.hubsmith.runtime.problem.Law;
import org.hubsmith.runtime.problem.Linear;
import org.hubsmith.runtime.problem.Point;
import org.hubsmith.runtime.problem.Row;
import org.hubsmith.runtime.problem.Separator;
import org.hubsmith.runtime.problem.SolverProblem;

/** One scenario's variables, row activities and duals in the interior-point method. */
final class ScenarioIterate {

    private final Separator separator;
    private final ScenarioMatrix matrix;
    private final List<SparseRow> rows = new ArrayList<>();
    private final Barriers columns = new Barriers();
    private final Barriers activities = new Barriers();
    private final Barriers shared;
    private final double[] costs;
    private final double constant;
    private final NewtonSystem system;
    private final int firstConvex;
    private final int firstConvexBound;
    private final List<ConvexRow> convex;
    private final List<Law> otherLaws;
    private final List<Circle> otherCircles;
    private final List<SparseRow> bends = new ArrayList<>();
    private double[] duals;
    private double[] reducedCosts;
    private double[] rowResiduals;
    private double[] stiffness;
    private double[] rowCurvatures;
    private double[] softness;
    private double[] columnSide;
    private double[] rowSide;
    private double[] rowForces;
    private double[] dx;
    private double[] u;

    ScenarioIterate(SolverProblem problem, Linear objective, List<String> keys, Barriers shared, double mu)
            throws IloException {
        this.shared = shared;
        separator = new Separator(problem);
        Map<Row, Linear> linear = new LinkedHashMap<>();
        for (Row row : problem.allRows()) {
            linear.put(row, problem.linear(row.range().getExpr()));
        }
        Stream<Column> inRows =
                Stream.concat(linear.values().stream(), Stream.of(objective)).flatMap(Linear::columns);
        matrix = new ScenarioMatrix(
                problem,
                keys,
                Stream.concat(inRows, ScenarioMatrix.cutPatterns(problem).flatMap(columns -> columns))
                        .collect(Collectors.toSet()));
        costs = matrix.dense(objective);
        constant = matrix.constantOf(objective);
        matrix.own()
                .forEach(column -> columns.start(column.lower() / column.unit(), column.upper() / column.unit(), mu));
        double[] x = x();
        for (Row row : linear.keySet()) {
            matrix.row(row.lower(), linear.get(row), row.upper()).ifPresent(sparse -> add(sparse, x, 1, mu));
        }
        system = new NewtonSystem(
                rows,
                columns.size(),
                matrix.width(),
                ScenarioMatrix.cutPatterns(problem).map(matrix::placesOf).toList());
        firstConvex = rows.size();
        firstConvexBound = activities.bounds();
        convex = Stream.concat(
                        problem.laws().stream()
                                .filter(law -> law.curve().isConvex())
                                .map(law -> ConvexRow.of(law, matrix)),
                        problem.circles().stream().filter(ConvexRow::suits).map(circle -> ConvexRow.of(circle, matrix)))
                .toList();
        otherCircles = problem.circles().stream()
                .filter(circle -> !ConvexRow.suits(circle))
                .toList();
        otherLaws =
                problem.laws().stream().filter(law -> !law.curve().isConvex()).toList();
        convex.forEach(row -> add(row.tangent(x), x, 1, mu));
        for (Linear cut : separator.enclosure(otherLaws)) {
            matrix.row(Double.NEGATIVE_INFINITY, cut, 0).ifPresent(sparse -> add(sparse, x, 1, mu));
        }
        duals = activities.forces();
    }

    private void add(SparseRow row, double[] x, double margin, double mu) {
        rows.add(row);
        activities.add(row.lower(), row.times(x) + row.offset(), row.upper(), margin, mu);
    }

    Point point() {
        return matrix.pointAt(x());
    }

    private double[] x() {
        double[] x = new double[matrix.width()];
        Arrays.setAll(x, i -> i < columns.size() ? columns.value(i) : shared.value(i - columns.size()));
        return x;
    }

    Stream<Barriers> barriers() {
        return Stream.of(columns, activities);
    }

    /** Cuts the iterate off the ratings, and perhaps the laws, that it crosses, and tells how many cuts that took. */
    int cut(double mu, boolean laws) {
        double[] x = x();
        Point point = matrix.pointAt(x);
        List<Linear> cuts = new ArrayList<>(separator.ratingCuts(point, otherCircles));
        if (laws) {
            cuts.addAll(separator.lawCuts(point, otherLaws));
        }
        int before = rows.size();
        for (Linear cut : cuts) {
            matrix.row(Double.NEGATIVE_INFINITY, cut, 0)
                    .ifPresent(
                            row -> add(row, x, Math.max(row.times(x) - row.upper(), Math.min(1, Math.sqrt(mu))), mu));
        }
        double[] forces = activities.forces();
        duals = Arrays.copyOf(duals, rows.size());
        System.arraycopy(forces, before, duals, before, rows.size() - before);
        return rows.size() - before;
    }

    Residuals measure() {
        double[] x = x();
        double[] forces = activities.forces();
        bends.clear();
        for (int i = 0; i < convex.size(); i++) {
            SparseRow tangent = convex.get(i).tangent(x);
            rows.set(firstConvex + i, tangent);
            activities.follow(firstConvex + i, firstConvexBound + i, tangent.times(x) + tangent.offset());
            convex.get(i).addBends(x, -forces[firstConvex + i], bends);
        }
        reducedCosts = costs.clone();
        rowResiduals = new double[rows.size()];
        double primal = 0;
        double dual = 0;
        double boundError = 0;
        double dualObjective = constant + columns.dualObjective() + activities.dualObjective();
        for (int i = 0; i < rowResiduals.length; i++) {
            SparseRow row = rows.get(i);
            rowResiduals[i] = activities.value(i) - row.times(x) - row.offset();
            dualObjective -= row.offset() * duals[i];
            row.addTo(reducedCosts, -duals[i]);
            primal = Math.max(primal, Math.abs(rowResiduals[i]));
            if (row.lower() == row.upper()) {
                dualObjective += row.lower() * duals[i];
            } else {
                dual = Math.max(dual, Math.abs(duals[i] - forces[i]));
                boundError += Math.abs(duals[i] - forces[i]) * (1 + Math.abs(activities.value(i)));
            }
        }
        forces = columns.forces();
        for (int i = 0; i < forces.length; i++) {
            dual = Math.max(dual, Math.abs(reducedCosts[i] - forces[i]));
            boundError += Math.abs(reducedCosts[i] - forces[i]) * (1 + Math.abs(x[i]));
        }
        double complementarity =
                columns.complementarity(StepLengths.NONE) + activities.complementarity(StepLengths.NONE);
        return new Residuals(
                primal,
                dual,
                new Plane(constant, costs).at(x),
                dualObjective,
                boundError,
                complementarity,
                columns.bounds() + activities.bounds());
    }

    /** Adds this scenario to the bound that the present duals of the rows prove. */
    void addTo(LagrangianBound bound) {
        bound.addScenario(constant, costs, rows, duals, columns);
    }

    /** This scenario's part of a shared column's reduced cost, as last measured. */
    double sharedReducedCost(int index) {
        return reducedCosts[columns.size() + index];
    }

    Panel factor(double regularisation) {
        stiffness = Arrays.stream(columns.curvatures())
                .map(curvature -> curvature + regularisation)
                .toArray();
        rowCurvatures = activities.curvatures();
        softness = Arrays.stream(rowCurvatures)
                .map(curvature -> (curvature > 0 ? 1 / curvature : 0) + regularisation)
                .toArray();
        return system.factor(stiffness, bends, softness);
    }

    /** Starts the solve for a step towards the barriers' targets. */
    double[] beginStep() {
        double[] forces = columns.targetForces();
        rowForces = activities.targetForces();
        columnSide = new double[matrix.width()];
        Arrays.setAll(columnSide, i -> (i < forces.length ? forces[i] : 0) - reducedCosts[i]);
        rowSide = new double[rows.size()];
        Arrays.setAll(
                rowSide,
                i -> rowResiduals[i] + (rowCurvatures[i] > 0 ? (rowForces[i] - duals[i]) / rowCurvatures[i] : 0));
        dx = new double[matrix.width()];
        u = new double[rows.size()];
        return system.begin(columnSide, rowSide);
    }

    /** Starts a solve for what rounding left of the step's equations. */
    double[] beginRefinement() {
        double[] columnRest = columnSide.clone();
        double[] rowRest = new double[rows.size()];
        for (int i = 0; i < stiffness.length; i++) {
            columnRest[i] -= stiffness[i] * dx[i];
        }
        bends.forEach(bend -> bend.addTo(columnRest, -bend.times(dx)));
        for (int i = 0; i < rowRest.length; i++) {
            rows.get(i).addTo(columnRest, -u[i]);
            rowRest[i] = rowSide[i] - rows.get(i).times(dx) + softness[i] * u[i];
        }
        return system.begin(columnRest, rowRest);
    }

    void endSolve(double[] border) {
        system.end(border, dx, u);
    }

    StepLengths completeStep() {
        for (int i = 0; i < columns.size(); i++) {
            columns.setStep(i, dx[i]);
        }
        for (int i = 0; i < u.length; i++) {
            activities.setStep(i, rowCurvatures[i] > 0 ? (rowForces[i] - duals[i] + u[i]) / rowCurvatures[i] : 0);
        }
        return columns.completeStep().atMost(activities.completeStep());
    }

    void move(StepLengths lengths) {
        barriers().forEach(barriers -> barriers.move(lengths));
        for (int i = 0; i < duals.length; i++) {
            duals[i] -= lengths.dual() * u[i];
        }
    }
}
