package org.hubsmith.runtime.flow;

import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.hubsmith.runtime.curve.LineLoss;
import org.hubsmith.runtime.problem.Column;

/**
 * A line carries the same power at a small angle and at one beyond a right angle, where no grid is stable. Newton's method
 * can end at the second when an early step overloads the line, as the losses that a flat start leaves out do to a weak
 * line at the supply.
 */
final class WideAngles {
    private WideAngles() {}

    /** Searches again from a solution, with such lines unloaded, and keeps what it finds if that has fewer of them. */
    static void narrow(SquareSystem system, double[] values, BooleanSupplier search) {
        List<Equation> wide = in(system, values);
        if (wide.isEmpty()) {
            return;
        }
        double[] found = values.clone();
        Set<Column> unknowns = Set.copyOf(system.unknowns());
        for (Equation line : wide) {
            Column[] arguments = line.law().orElseThrow().arguments();
            Stream.of(arguments[0], arguments[1])
                    .filter(unknowns::contains)
                    .forEach(power -> values[power.index()] = 0);
        }
        if (!search.getAsBoolean() || in(system, values).size() >= wide.size()) {
            System.arraycopy(found, 0, values, 0, values.length);
        }
    }

    /** The lines with more voltage across their impedance than at their start, which takes about 60°. */
    private static List<Equation> in(SquareSystem system, double[] values) {
        return system.equations().stream()
                .filter(equation -> {
                    if (equation.law().isPresent() && equation.law().get().curve() instanceof LineLoss loss) {
                        double[] x = equation.argumentsAt(values);
                        return loss.scale() * loss.value(x) > x[2];
                    }
                    return false;
                })
                .toList();
    }
}
