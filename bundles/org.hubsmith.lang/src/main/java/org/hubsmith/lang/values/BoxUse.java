package org.hubsmith.lang.values;

import java.util.List;
import org.hubsmith.system.Profile;

/**
 * An attribute that took one end of an uncertainty set's box.
 *
 * @param sets the names of the sets in it
 * @param taken the end that it took, in the attribute's unit or as a share
 * @param other the opposite end
 */
public record BoxUse(String element, String attribute, List<String> sets, Profile taken, Profile other) {
    public String name() {
        return element + "." + attribute;
    }
}
