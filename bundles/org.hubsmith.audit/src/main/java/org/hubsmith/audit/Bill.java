package org.hubsmith.audit;

import java.time.ZonedDateTime;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import org.hubsmith.system.Affine;
import org.hubsmith.system.Tariff;

/** What one meter pays, from its net import in each step. */
record Bill(Dispatch dispatch, Tariff tariff, IntToDoubleFunction imported) {
    /** {@code valueOf} gives a price's value in a step. */
    Sum energy(ToDoubleBiFunction<Affine, Integer> valueOf) {
        return dispatch.overTime(
                step -> valueOf.applyAsDouble(
                        imported.applyAsDouble(step) < 0 ? tariff.sellPrice() : tariff.price(), step),
                imported);
    }

    Sum demand() {
        Sum sum = new Sum();
        if (tariff.demandCharge() != 0) {
            Map<Long, Double> peaks = new TreeMap<>();
            for (int step = 0; step < dispatch.steps(); step++) {
                peaks.merge(tariff.monthly() ? monthOf(step) : 0, Math.max(0, imported.applyAsDouble(step)), Math::max);
            }
            peaks.values().forEach(peak -> sum.add(tariff.demandCharge(), peak));
        }
        return sum;
    }

    private long monthOf(int step) {
        ZonedDateTime start = dispatch.system().horizon().start().orElseThrow();
        return start.plus(Math.round(3.6e6 * dispatch.stepHours() * step), ChronoUnit.MILLIS)
                .getLong(ChronoField.PROLEPTIC_MONTH);
    }
}
