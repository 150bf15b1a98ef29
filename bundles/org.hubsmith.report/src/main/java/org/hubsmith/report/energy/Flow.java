package org.hubsmith.report.energy;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hubsmith.report.Scale;
import org.hubsmith.system.device.Device;
import org.hubsmith.system.device.DeviceResult;
import org.hubsmith.system.device.Port;

/**
 * What something gives to one carrier and takes from it: a row of energy.csv. Under scenarios both are means, taken
 * apart, so that an import in one scenario does not cancel an export in another.
 *
 * @param given MW in each step, like {@code taken}
 */
public record Flow(String name, String carrier, Kind kind, double[] given, double[] taken) {
    /** In the order in which charts stack them. */
    public enum Kind {
        SOURCE,
        CONVERSION,
        /** Takes a carrier in one place, and gives it in another. */
        TRANSFER,
        STORE,
        /** A market or a supply. */
        TRADE,
        DEMAND,
        LOSS;

        /** A device's kind follows from its ports and its results. */
        public static Kind of(Device device) {
            List<Port> ports = device.ports();
            if (device.results().stream().anyMatch(Kind::isLevel)) {
                return STORE;
            }
            if (device.carriers().size() > 1) {
                return CONVERSION;
            }
            if (ports.stream().map(Port::place).distinct().count() > 1) {
                return TRANSFER;
            }
            return ports.stream().allMatch(Port::isGiving) ? SOURCE : DEMAND;
        }

        /** Whether a result is the energy that a device holds. */
        public static boolean isLevel(DeviceResult result) {
            return result.perStep() && result.unit().equals("MWh");
        }
    }

    public static Flow empty(String name, String carrier, Kind kind, int steps) {
        return new Flow(name, carrier, kind, new double[steps], new double[steps]);
    }

    /** What it gives less what it takes. */
    public double[] net() {
        return IntStream.range(0, given.length)
                .mapToDouble(step -> given[step] - taken[step])
                .toArray();
    }

    /** How large it is, for putting flows in order. */
    public double turnover() {
        return Arrays.stream(given).sum() + Arrays.stream(taken).sum();
    }

    public boolean isUsed() {
        return Scale.isUsed(given) || Scale.isUsed(taken);
    }

    void add(Flow other) {
        Arrays.setAll(given, step -> given[step] + other.given[step]);
        Arrays.setAll(taken, step -> taken[step] + other.taken[step]);
    }
}
