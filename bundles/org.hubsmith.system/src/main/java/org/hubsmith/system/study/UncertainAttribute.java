package org.hubsmith.system.study;

import java.util.List;
import java.util.Optional;
import org.hubsmith.system.Affine;
import org.hubsmith.system.Profile;
import org.hubsmith.system.UncertaintySet;

/**
 * An attribute, other than a price, that depends on uncertainty sets. Its element's record holds the adverse end of a
 * box that only narrows what may be chosen, and else the forecast. {@link Futures#drawn} gives the system at
 * any other point of the sets. Values are in the attribute's unit, or shares.
 *
 * @param value the attribute in the sets' symbols, before it is cut to what it allows; empty if that is not linear
 * @param adverse the end of its range that leaves the study least
 * @param inBox whether none of its sets has a budget
 * @param isLimit false for a demand, of which less is not always easier
 */
public record UncertainAttribute(
        String element,
        String attribute,
        List<UncertaintySet> sets,
        Optional<Affine> value,
        Profile adverse,
        Profile favourable,
        boolean inBox,
        boolean isLimit) {
    public UncertainAttribute {
        sets = List.copyOf(sets);
    }

    /** Such as {@code Garage.Cars.charge}. */
    public String name() {
        return element + "." + attribute;
    }

    public boolean depends(String set) {
        return sets.stream().anyMatch(own -> own.name().equals(set));
    }
}
