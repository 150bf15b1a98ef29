package org.hubsmith.system.device;

/**
 * One flow between a device and a place. A device that both gives and takes there has a port for each direction.
 *
 * @param power in MW, in the port's direction
 */
public record Port(Place place, Direction direction, Role role, Measure power) {
    public enum Direction {
        GIVES,
        TAKES
    }

    /** What the flow means to the device. Validators read from it whether the device can work where it stands. */
    public enum Role {
        /** A demand that must be met. */
        DEMAND,
        /** A demand that may go unserved, at a price. */
        SHEDDABLE_DEMAND,
        /** The device cannot run without it, like a boiler's gas and its heat. */
        NEEDED,
        /** The device can run without it. */
        OPTIONAL,
        /** It is made up for within the horizon, so it is no source or sink, like a store that ends where it began. */
        BUFFERED,
        /** The device's own use, which does not pass its inverter. */
        AUXILIARY
    }

    public static Port gives(Place place, Role role, Measure power) {
        return new Port(place, Direction.GIVES, role, power);
    }

    public static Port takes(Place place, Role role, Measure power) {
        return new Port(place, Direction.TAKES, role, power);
    }

    public String carrier() {
        return place.carrier();
    }

    public boolean isGiving() {
        return direction == Direction.GIVES;
    }

    public boolean isDemand() {
        return role == Role.DEMAND || role == Role.SHEDDABLE_DEMAND;
    }

    /** The power that its place receives, which is negative if the port takes. */
    public double fed(Measure.Results results, int step) {
        return isGiving() ? power.at(results, step) : -power.at(results, step);
    }
}
