package org.hubsmith.audit;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hubsmith.system.Expression;

/**
 * The value in one step of a user's expression, from the results.
 *
 * @param totals the totals and peaks that have been worked out, since each is the same in every step
 */
record ExpressionValue(Dispatch dispatch, int step, Map<Expression, Sum> totals) implements Expression.Visitor<Sum> {
    /** The value of a formula without steps. If it names the state of a dead node, which has none, its result is taken. */
    static Sum orReported(Dispatch dispatch, Expression formula, String result) {
        ExpressionValue once = new ExpressionValue(dispatch, 0, new IdentityHashMap<>());
        Sum value = formula.accept(once);
        return Double.isNaN(value.value()) ? once.result(new Expression.Result(result, false)) : value;
    }

    @Override
    public Sum constant(Expression.Constant constant) {
        Sum sum = new Sum();
        sum.add(1, constant.value().at(step));
        return sum;
    }

    @Override
    public Sum result(Expression.Result result) {
        Sum sum = new Sum();
        sum.add(1, dispatch.value(result.name(), step));
        return sum;
    }

    @Override
    public Sum scaled(Expression.Scaled scaled) {
        Sum sum = new Sum();
        sum.add(scaled.factor().at(step), scaled.operand().accept(this));
        return sum;
    }

    @Override
    public Sum sum(Expression.Sum terms) {
        Sum sum = new Sum();
        terms.operands().forEach(term -> sum.add(1, term.accept(this)));
        return sum;
    }

    @Override
    public Sum total(Expression.Total total) {
        if (totals.containsKey(total)) {
            return totals.get(total);
        }
        Sum sum = new Sum();
        for (int summed = 0; summed < dispatch.steps(); summed++) {
            sum.add(dispatch.countedHours(), total.operand().accept(new ExpressionValue(dispatch, summed, totals)));
        }
        totals.put(total, sum);
        return sum;
    }

    @Override
    public Sum previous(Expression.Previous previous) {
        if (step == 0 && previous.first().isPresent()) {
            return previous.first().get().accept(this);
        }
        return previous.operand()
                .accept(new ExpressionValue(dispatch, Math.floorMod(step - 1, dispatch.steps()), totals));
    }

    @Override
    public Sum peak(Expression.Peak peak) {
        if (!totals.containsKey(peak)) {
            totals.put(peak, highest(IntStream.range(0, dispatch.steps()).mapToObj(other -> peak.operand()
                    .accept(new ExpressionValue(dispatch, other, totals)))));
        }
        return totals.get(peak);
    }

    @Override
    public Sum max(Expression.Max max) {
        return highest(max.operands().stream().map(operand -> operand.accept(this)));
    }

    @Override
    public Sum mean(Expression.Mean mean) {
        return dispatch.means().of(mean, dispatch.system(), step);
    }

    private static Sum highest(Stream<Sum> values) {
        return values.reduce(Sum::higher).orElseThrow();
    }
}
