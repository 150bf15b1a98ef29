package org.hubsmith.engine.properties;

import java.util.Arrays;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A seeded site over many hours, whose sunny middays may have negative prices. */
final class LongSite {
    private final Dice dice;
    private final int hours;

    LongSite(long seed, int hours) {
        dice = new Dice(seed, Set.of());
        this.hours = hours;
    }

    /** Its engine, solar panels and stores are sized. */
    String sized(double middayFall) {
        return text(
                middayFall,
                "capacity = size(0 MW .. 2 MW, " + dice.value(60, 120, "EUR/kW") + ")",
                "size(0 MW .. 4 MW, " + dice.value(30, 60, "EUR/kW") + ")",
                "size(0 MWh .. 8 MWh, " + dice.value(10, 25, "EUR/kWh") + ")");
    }

    /** Its engine has on/off states. */
    String committed(double middayFall) {
        return text(
                middayFall,
                "capacity = 0.7 MW, minimum = " + dice.value(30, 60, "%") + ", minUp = " + dice.whole(2, 5)
                        + " h, minDown = " + dice.whole(1, 3) + " h, startCost = " + dice.value(10, 50, "EUR"),
                "1 MW",
                "1 MWh");
    }

    private String text(double middayFall, String engine, String solar, String battery) {
        return """
                horizon %d steps of 1 h repeats %s
                electricity market { price = %s EUR/MWh }
                gas market { price = 42 EUR/MWh }
                hub Site {
                  electricity connection { import = 1.2 MW, export = 0.6 MW }
                  electricity load Machines { demand = %s MW }
                  heat load Rooms { demand = %s MW }
                  boiler Boiler { capacity = 2.5 MW, efficiency = 0.92 }
                  chp Engine { %s, electricEfficiency = 0.39, heatEfficiency = 0.46, cost = 14 EUR/MWh }
                  renewable Solar { capacity = %s, availability = %s }
                  electricity storage Battery {
                    capacity = %s, charge = 2 h, discharge = 2 h, chargeEfficiency = 0.95, dischargeEfficiency = 0.95
                  }
                  heat storage Tank { capacity = 3 MWh, charge = 4 h, discharge = 4 h, standingLoss = 0.003 }
                }
                """
                .formatted(
                        hours,
                        8760.0 / hours,
                        series(hour -> dice.number(90, 130) - middayFall * daylight(hour)),
                        series(hour -> dice.number(0.3, 0.5) + 0.3 * daylight(hour)),
                        series(hour -> dice.number(0.3, 1.2)),
                        engine,
                        solar,
                        series(hour -> dice.number(0.3, 0.9) * daylight(hour)),
                        battery);
    }

    private static double daylight(int hour) {
        return Math.max(0, Math.sin(Math.PI * (hour % 24 - 6) / 12));
    }

    private String series(IntToDoubleFunction value) {
        return Arrays.toString(IntStream.range(0, hours)
                .mapToDouble(hour -> Math.round(1000 * value.applyAsDouble(hour)) / 1000.0)
                .toArray());
    }
}
