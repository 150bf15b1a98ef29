package org.hubsmith.formulation.study;

import java.util.List;
import java.util.function.Function;
import org.hubsmith.formulation.algebra.Domain;
import org.hubsmith.formulation.algebra.Expr;
import org.hubsmith.formulation.algebra.Parameter;
import org.hubsmith.formulation.algebra.Quantity;
import org.hubsmith.formulation.algebra.Relation;
import org.hubsmith.formulation.algebra.Sum;
import org.hubsmith.formulation.algebra.Variable;
import org.hubsmith.formulation.study.LinearForm.Multiple;
import org.hubsmith.system.Expression;
import org.hubsmith.system.Profile;

/**
 * Writes the user's expression trees into the algebra. The trees go into the data file, with a table of terms for each
 * level of nesting, so that no name or number of the model becomes code.
 *
 * @param counted gives what stands for a quantity of the whole system, such as the worst case for the cost
 * @param optimised false in a simulation, whose maxima and means are only worked out in the answer
 */
record Expressions(ResultIndex results, Function<Quantity, Expr> counted, boolean optimised) {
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

    /** The terms of one kind in some trees. */
    private record Nodes<N>(Domain<Multiple<N>> rows, String name, boolean perStep, List<N> samples) {
        Trees<Multiple<N>> operands(boolean inEachStep, Function<N, Expression> operand) {
            return new Trees<>(
                    rows,
                    name + "Of",
                    inEachStep,
                    row -> operand.apply(row.of()),
                    samples.stream().map(operand).toList());
        }
    }

    Expressions(ResultIndex results, Function<Quantity, Expr> counted) {
        this(results, counted, true);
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
        add(
                trees,
                value,
                "Term",
                Expression.Result.class,
                terms -> results.valueIn(terms.rows(), term -> term.of().name(), terms.perStep(), counted));
        add(trees, value, "Total", Expression.Total.class, this::total);
        if (trees.perStep()) {
            add(trees, value, "Lag", Expression.Previous.class, this::previous);
        }
        add(trees, value, "Peak", Expression.Peak.class, this::peak);
        add(trees, value, "Maximum", Expression.Max.class, this::max);
        add(trees, value, "Mean", Expression.Mean.class, this::mean);
        return value;
    }

    private <T, N extends Expression> void add(
            Trees<T> trees, Sum value, String word, Class<N> kind, Function<Nodes<N>, Expr> valueOfEach) {
        List<N> samples = trees.samples().stream()
                .flatMap(sample -> LinearForm.of(sample).terms(kind).stream())
                .map(Multiple::of)
                .toList();
        if (samples.isEmpty()) {
            return;
        }
        String name = trees.name() + word;
        Domain.Children<Multiple<N>> terms = trees.rows()
                .children(name, name + "s", (row, situation) -> trees.form(row).terms(kind));
        Parameter coefficient = column(terms.rows(), "coefficient", trees.perStep(), Multiple::coefficient);
        Expr amount = coefficient.times(valueOfEach.apply(new Nodes<>(terms.rows(), name, trees.perStep(), samples)));
        if (trees.rows().table().isWhole()) {
            value.add(terms.rows(), amount);
        } else {
            value.add(terms.rows(), terms.parent(), amount);
        }
    }

    private Expr total(Nodes<Expression.Total> totals) {
        Sum rate = write(totals.operands(true, Expression.Total::operand), "What a total sums up in each step");
        return totals.rows()
                .sum(totals.name() + "Sum", "A total over the repeated horizon")
                .once()
                .add(totals.rows().part().algebra().total(rate));
    }

    private Expr previous(Nodes<Expression.Previous> nodes) {
        Sum now = write(nodes.operands(true, Expression.Previous::operand), "What is taken from the step before");
        Domain<Expression> started =
                nodes.rows().having("hasFirst", row -> row.of().first());
        List<Expression> samples = nodes.samples().stream()
                .flatMap(sample -> sample.first().stream())
                .toList();
        Sum first = write(
                new Trees<>(started, nodes.name() + "First", false, tree -> tree, samples), "What comes before step 1");
        return now.before(first.plus(now.last().in(nodes.rows().except(started))));
    }

    private Expr peak(Nodes<Expression.Peak> peaks) {
        Sum value = write(peaks.operands(true, Expression.Peak::operand), "What a peak is taken of");
        Variable peak = derived(peaks, false, "The highest of a value over the steps");
        cover(peaks.rows(), peaks.name(), peak, value, "A peak is at least the value in each step.");
        return peak;
    }

    private Expr max(Nodes<Expression.Max> maxima) {
        String name = maxima.name() + "Argument";
        Domain.Children<Expression> arguments = maxima.rows()
                .children(name, name + "s", (row, situation) -> row.of().operands());
        List<Expression> samples = maxima.samples().stream()
                .flatMap(sample -> sample.operands().stream())
                .toList();
        Sum value = write(
                new Trees<>(arguments.rows(), name, maxima.perStep(), tree -> tree, samples),
                "An argument of a maximum");
        Variable max = derived(maxima, maxima.perStep(), "The highest of several values");
        cover(
                arguments.rows(),
                maxima.name(),
                max.at(arguments.parent()),
                value,
                "A maximum is at least each of its arguments.");
        return max;
    }

    /** The language lets a maximum stand only where a higher one never helps, so these rows are all that it needs. */
    private void cover(Domain<?> rows, String name, Expr highest, Expr value, String meaning) {
        if (optimised) {
            rows.require(name + "Covers", meaning, highest.atLeast(value));
        }
        rows.relate(name + "IsReached", "In an answer it is no higher than that.", Relation.HIGHEST, highest, value);
    }

    private Expr mean(Nodes<Expression.Mean> means) {
        Domain<Multiple<Expression.Mean>> rows = means.rows();
        rows.label(row -> row.of().position().line() + ":" + row.of().position().column());
        Sum value = write(means.operands(means.perStep(), Expression.Mean::operand), "What a mean is taken of");
        Variable mean = derived(means, means.perStep(), "The expectation of a value, which all scenarios share")
                .shared(optimised);
        Parameter weight = rows.part().algebra().weight();
        if (optimised) {
            rows.require(
                            means.name() + "IsExpected",
                            "A mean is the sum of each scenario's value times its weight.",
                            weight.times(mean).equalTo(weight.times(value)))
                    .summedOverScenarios(true);
        }
        rows.relate(
                means.name() + "Follows",
                "In an answer it follows the maxima that it holds.",
                Relation.AVERAGE,
                mean,
                value);
        return mean;
    }

    private Variable derived(Nodes<?> nodes, boolean perStep, String meaning) {
        Variable variable = nodes.rows().variable(nodes.name() + "Result", meaning);
        return perStep ? variable : variable.once();
    }

    private static <T> Parameter column(Domain<T> rows, String name, boolean perStep, Function<T, Profile> value) {
        return perStep
                ? rows.series(name, value)
                : rows.number(name, row -> value.apply(row).at(0));
    }
}
