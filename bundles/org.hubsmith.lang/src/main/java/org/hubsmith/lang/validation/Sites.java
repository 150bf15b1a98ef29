package org.hubsmith.lang.validation;

import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.device.Port;
import org.hubsmith.system.device.Port.Role;
import org.hubsmith.system.study.Goal;
import org.hubsmith.system.study.Study;

/** Where a system's devices meet its networks, and what they can give and take there. */
final class Sites {
    private Sites() {}

    /** The nodes that ports of a kind reach, directly or through their hub. */
    static Set<String> nodes(EnergySystem system, Predicate<Port> kind) {
        return system.ports()
                .filter(kind)
                .flatMap(port -> system.nodeOf(port.place()).stream())
                .collect(Collectors.toSet());
    }

    static boolean isSource(Port port) {
        return port.isGiving() && port.role() != Role.BUFFERED;
    }

    static boolean isSink(Port port) {
        return !port.isGiving() && port.role() != Role.BUFFERED;
    }

    static boolean mustBeServed(Port port, Study study) {
        return port.role() == Role.DEMAND && !study.hasGoal(Goal.Total.UNSERVED);
    }
}
