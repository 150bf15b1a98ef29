package org.hubsmith.lang.validation;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.xtext.EcoreUtil2;
import org.hubsmith.lang.faults.Faults;
import org.hubsmith.lang.faults.Rule;
import org.hubsmith.lang.source.Locator;
import org.hubsmith.model.Assembly;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.Investment;
import org.hubsmith.system.Position;
import org.hubsmith.system.Size;

/** One {@code size(…)} serves one attribute: two would be chosen and paid for apart, which its author cannot mean. */
final class SizeCheck {
    private record Use(Position size, Optional<String> hub) {}

    private SizeCheck() {}

    static void check(EnergySystem system, Locator locator, Faults faults) {
        Map<Use, Size> first = new HashMap<>();
        for (Investment investment : system.investments()) {
            Size size = investment.size();
            Position position = size.origin().position();
            boolean perHub = EcoreUtil2.getContainerOfType(locator.at(position).element(), Assembly.class) != null;
            Size other = first.putIfAbsent(new Use(position, investment.hub().filter(any -> perHub)), size);
            if (other != null && !faults.has(Rule.MISPLACED_SIZE, position)) {
                faults.add(
                        Rule.MISPLACED_SIZE,
                        position,
                        "this size serves both " + other.name() + " and " + size.name()
                                + "; give each its own, or tie a store's power to its capacity with a duration");
            }
        }
    }
}
