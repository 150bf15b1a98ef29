package org.hubsmith.formulation.study;

import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.hubsmith.formulation.NotLinearException;
import org.hubsmith.formulation.Program;
import org.hubsmith.formulation.algebra.Algebra;
import org.hubsmith.formulation.algebra.Call;
import org.hubsmith.formulation.algebra.Condition;
import org.hubsmith.formulation.algebra.Domain;
import org.hubsmith.formulation.algebra.Equation;
import org.hubsmith.formulation.algebra.Expr;
import org.hubsmith.formulation.algebra.Objective;
import org.hubsmith.formulation.algebra.Parameter;
import org.hubsmith.formulation.algebra.Part;
import org.hubsmith.formulation.algebra.Relation;
import org.hubsmith.formulation.algebra.Situation;
import org.hubsmith.formulation.algebra.Statement;
import org.hubsmith.formulation.algebra.Table;
import org.hubsmith.formulation.algebra.Variable;
import org.hubsmith.formulation.algebra.Word;
import org.hubsmith.formulation.dual.Dual;
import org.hubsmith.formulation.dual.Dualiser;
import org.hubsmith.formulation.dual.Primal;

/**
 * The subproblem of a two-stage robust study. Under a given plan, operation is a linear programme, and its least cost is
 * the greatest value of its dual. So the worst case, a maximum of a minimum, becomes one maximum.
 */
public final class Subproblem {

    /** The name of its part. */
    public static final String NAME = "Subproblem";

    /** The either/or of a store, which the search leaves out. */
    private static final String LEFT_TO_THE_AUDIT = "chargeOrDischarge";

    private final Program program;
    private final List<Situation> situations;

    private Subproblem(Program program, List<Situation> situations) {
        this.program = program;
        this.situations = situations;
    }

    /**
     * Writes the dual of all that the algebra holds, with the plan as its parameters.
     *
     * @throws NotLinearException if operation is no linear programme
     */
    public static void write(Algebra algebra, Program program, List<Situation> situations) {
        List<Part> parts = program.parts();
        parts.forEach(new Subproblem(program, situations)::requireLinear);
        Objective goal = parts.stream()
                .flatMap(part -> program.statements(part).stream())
                .filter(Objective.class::isInstance)
                .map(Objective.class::cast)
                .findFirst()
                .orElseThrow();
        Expr cost = goal.maximised() ? goal.share().negated() : goal.share();

        Part part = algebra.addPart(
                NAME,
                "The dual of operation under a given plan. Each constraint and bound is read as g ≤ 0 or g = 0, and the "
                        + "Lagrangian adds each g times its multiplier. The plan and the sets enter only the dual objective.",
                Part.Level.CONDITIONS);
        Dual dual = Dualiser.write(program, new Primal(parts, variable -> !variable.isShared(), cost, List.of()), part);
        part.whole()
                .relate(
                        "stateDualObjective",
                        "The worst case is the corner of the sets at which the dual objective can be greatest.",
                        Relation.DUAL_OBJECTIVE,
                        dual.objective());
        dual.sensitivities().forEach((planned, sensitivity) -> sensitivity
                .domain()
                .relate(
                        sensitivity.name() + "TimesPlan",
                        "The plan is given, so this product is linear.",
                        Relation.DUAL_PRODUCT,
                        planned,
                        sensitivity));
    }

    private void requireLinear(Part part) {
        for (Variable variable : program.variables(part)) {
            if (variable.isInteger() && !variable.isShared()) {
                refuse(
                        variable.domain(),
                        (row, situation) -> true,
                        "has a whole number or a yes-or-no choice in operation");
            }
        }
        for (Statement statement : program.statements(part)) {
            if (statement instanceof Equation equation && equation.isSummedOverScenarios()) {
                refuse(equation.domain(), (row, situation) -> true, "ties the operation of all scenarios together");
            } else if (statement instanceof Call call && call.relation().isNonlinear()) {
                refuse(
                        call.domain(),
                        (row, situation) -> true,
                        "has an equation that is not linear, '" + call.name() + "'");
            } else if (statement instanceof Call call
                    && call.relation() == Relation.EXCLUSIVE
                    && !call.name().equals(LEFT_TO_THE_AUDIT)) {
                Expr onlyNetMatters = call.expressions().get(2);
                refuse(
                        call.domain(),
                        (row, situation) -> !holds(onlyNetMatters, row, situation),
                        "has an either/or in operation, '" + call.name() + "'");
            }
        }
    }

    private static boolean holds(Expr flag, Table.Entry row, Situation situation) {
        return flag instanceof Parameter column
                ? column.read(row, situation).equals(Optional.of(true))
                : flag.equals(new Word("true"));
    }

    private void refuse(Domain<?> rows, BiPredicate<Table.Entry, Situation> faulty, String fault) {
        for (Situation situation : situations) {
            for (Table.Entry row : rows.table().entries(situation)) {
                boolean inDomain = rows.conditions().stream()
                        .allMatch(condition -> !(condition instanceof Condition.Flag flag)
                                || holds(flag.flag(), row, situation) == flag.value());
                if (inDomain && situation.scenario().moved().isPresent() && faulty.test(row, situation)) {
                    throw new NotLinearException(
                            row.element().origin().position(),
                            row.element().name() + " " + fault + ", but operation that adapts to '"
                                    + situation.study().movingSets().get(0).name()
                                    + "' must be linear for its worst case to be found exactly; simplify it, or use"
                                    + " scenarios in place of the within(…)");
                }
            }
        }
    }
}
