package org.hubsmith.runtime.study;

import ilog.concert.IloException;
import org.hubsmith.runtime.problem.Budget;

/** A way to solve a task. {@link Methods} chooses among them. */
interface Method {
    /** In a few words. */
    String name();

    /** The solution names the method that found it, which is another one if this one gave up. */
    Solution solve(Task task, Budget budget) throws IloException;

    /** Prepares to solve the points of a front. */
    default TradeOff tradeOff(Task task, Budget budget) throws IloException {
        return new OneProblemTradeOff(Assembly.open(task, budget));
    }
}
