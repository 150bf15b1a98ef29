package org.hubsmith.audit;

import java.util.Map;
import org.hubsmith.system.Expression;

/**
 * The value in one step of a user's expression, from the results.
 *
 * @param totals those that have been worked out, since each is the same in every step
 */
record ExpressionValue(Dispatch dispatch, int step, Map<Expression.Total, Sum> totals)
        implements Expression.Visitor<Sum> {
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
}
