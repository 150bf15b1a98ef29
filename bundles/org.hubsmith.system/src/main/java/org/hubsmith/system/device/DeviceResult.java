package org.hubsmith.system.device;

/** A result of a device, named {@code <device>.<quantity>}, in a base unit. */
public record DeviceResult(String quantity, String unit, boolean perStep, Shown shown) {
    /** When a summary of the schedule has a column for it. The result files always hold it. */
    public enum Shown {
        ALWAYS,
        IF_USED,
        NEVER
    }

    public static DeviceResult series(String quantity, String unit) {
        return new DeviceResult(quantity, unit, true, Shown.NEVER);
    }

    public static DeviceResult single(String quantity, String unit) {
        return new DeviceResult(quantity, unit, false, Shown.NEVER);
    }

    public DeviceResult shown(Shown when) {
        return new DeviceResult(quantity, unit, perStep, when);
    }
}
