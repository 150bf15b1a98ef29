package org.hubsmith.formulation.study;

import java.util.List;
import java.util.function.Function;
import org.hubsmith.formulation.algebra.Domain;
import org.hubsmith.formulation.algebra.Expr;
import org.hubsmith.formulation.algebra.Parameter;
import org.hubsmith.formulation.algebra.Quantity;
import org.hubsmith.formulation.algebra.Sum;
import org.hubsmith.system.Expression;
import org.hubsmith.system.Profile;

/**
 * Writes the user's expression trees into the algebra. The trees go into the data file, with a table of terms for each
 * level of nesting, so that no name or number of the model becomes code.
 *
 * @param counted gives what stands for a quantity of the whole system, such as the worst case for the cost
 */
record Expressions(ResultIndex results, Function<Quantity, Expr> counted) {
    /**
     * Rows that each have an expression.
     *
     * @param name starts the names of the tables and sums that are made
     * @param samples expressions of every shape that occurs, which decide how deep the tables nest
     */
    record Trees<T>(
            Domain<T> rows, String name, boolean perStep, Function<T, Expression> tree, List<Expression> samples) {
        LinearForm form(T row) {
            return LinearForm.of(tree.apply(row));
        }
    }

    /** The value of each row's expression. */
    <T> Sum write(Trees<T> trees, String meaning) {
        Sum value = trees.rows().sum(trees.name() + "Value", meaning);
        if (!trees.perStep()) {
            value.once();
        }
        Domain<T> offset = trees.rows().where(trees.name() + "HasConstant", row -> !trees.form(row)
                .constant()
                .isZero());
        value.add(offset, column(offset, trees.name() + "Constant", trees.perStep(), row -> trees.form(row)
                .constant()));
        addResults(trees, value);
        addTotals(trees, value);
        return value;
    }

    private <T> void addResults(Trees<T> trees, Sum value) {
        String name = trees.name() + "Term";
        Domain.Children<LinearForm.Multiple<String>> terms = trees.rows()
                .children(name, name + "s", (row, situation) -> trees.form(row).results());
        Parameter coefficient = column(terms.rows(), "coefficient", trees.perStep(), LinearForm.Multiple::coefficient);
        value.add(
                terms.rows(),
                terms.parent(),
                coefficient.times(results.valueIn(terms.rows(), LinearForm.Multiple::of, trees.perStep(), counted)));
    }

    private <T> void addTotals(Trees<T> trees, Sum value) {
        List<Expression> samples = trees.samples().stream()
                .flatMap(sample -> LinearForm.of(sample).totals().stream())
                .map(LinearForm.Multiple::of)
                .toList();
        if (samples.isEmpty()) {
            return;
        }
        String name = trees.name() + "Total";
        Domain.Children<LinearForm.Multiple<Expression>> totals = trees.rows()
                .children(name, name + "s", (row, situation) -> trees.form(row).totals());
        Sum rate = write(
                new Trees<>(totals.rows(), name, true, LinearForm.Multiple::of, samples),
                "What a total sums up in each step");
        Sum total = totals.rows()
                .sum(name + "Sum", "A total over the repeated horizon")
                .once()
                .add(trees.rows().part().algebra().total(rate));
        Parameter coefficient = column(totals.rows(), "coefficient", trees.perStep(), LinearForm.Multiple::coefficient);
        value.add(totals.rows(), totals.parent(), coefficient.times(total));
    }

    private static <T> Parameter column(Domain<T> rows, String name, boolean perStep, Function<T, Profile> value) {
        return perStep
                ? rows.series(name, value)
                : rows.number(name, row -> value.apply(row).at(0));
    }
}
