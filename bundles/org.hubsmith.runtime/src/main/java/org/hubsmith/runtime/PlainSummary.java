package org.hubsmith.runtime;

import java.io.PrintStream;
import java.util.Arrays;
import java.util.Locale;
import org.hubsmith.runtime.outcome.Answer;
import org.hubsmith.runtime.outcome.Growth;
import org.hubsmith.runtime.outcome.Outcome;
import org.hubsmith.runtime.outcome.Shortfall;

/** The short answer that a generated project prints. */
final class PlainSummary {
    private PlainSummary() {}

    static void print(Outcome outcome, PrintStream out) {
        Answer answer = outcome.answer();
        out.println("status = " + answer.status().word() + " (" + outcome.solver() + ")");
        if (!Double.isNaN(answer.objective())) {
            out.println("objective = " + answer.objective());
            out.println("bound = " + answer.bound());
        }
        if (!Double.isNaN(answer.horizon().estimate())) {
            out.println("estimate = " + answer.horizon().estimate());
        }
        if (!answer.horizon().failedWindow().isEmpty()) {
            out.println("window = " + answer.horizon().failedWindow());
        }
        answer.values().scalars().forEach((name, value) -> out.println(name + " = " + value));
        for (int i = 0; i < outcome.points().size(); i++) {
            Outcome.Point point = outcome.points().get(i);
            String value = point.goals().length > 0
                    ? Arrays.toString(point.goals())
                    : String.valueOf(point.answer().objective());
            out.println("point " + (i + 1) + ": " + point.answer().status().word() + ", " + value);
        }
        for (Shortfall shortfall : answer.shortfalls()) {
            out.printf(
                    Locale.ROOT,
                    "%s: %s is missed by %.6g %s%s%n",
                    shortfall.element(),
                    shortfall.limit(),
                    Math.abs(shortfall.amount()),
                    shortfall.unit(),
                    where(shortfall.step(), shortfall.scenario()));
        }
        for (Growth growth : answer.growth()) {
            out.println(growth.element() + ": " + growth.quantity() + " grows without limit"
                    + where(growth.step(), growth.scenario()));
        }
        answer.notes().forEach(out::println);
    }

    private static String where(int step, String scenario) {
        return (step > 0 ? " in step " + step : "") + " (" + scenario + ")";
    }
}
