package org.hubsmith.runtime.study;

import ilog.concert.IloException;
import org.hubsmith.runtime.problem.Budget;

/** Minimises weighted sums of a task's goals, one after another. */
interface TradeOff extends AutoCloseable {
    static TradeOff open(Task task, Budget budget) throws IloException {
        return Methods.choose(task, budget).method().tradeOff(task, budget);
    }

    /** The best solution for an aim; its distance is that of the aim's first weighted sum. */
    Solution minimise(String name, FrontGrid.Aim aim) throws IloException;

    @Override
    void close();
}
