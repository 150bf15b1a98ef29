package org.hubsmith.system.study;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.Profile;
import org.hubsmith.system.UncertaintySet;

/** Gives a study's system under other values than the forecast's. Safe to call from several threads. */
public interface Futures {
    /** A system, and the attributes (like {@code Farm.Wind.availability}) that had to be cut to what they allow. {@code sets} are those that the draw named, by their names. */
    record Realisation(EnergySystem system, Set<String> cutAttributes, Map<String, UncertaintySet> sets) {

        public Realisation(EnergySystem system, Set<String> cutAttributes) {
            this(system, cutAttributes, Map.of());
        }

        public Realisation {
            cutAttributes = Set.copyOf(cutAttributes);
        }
    }

    /** The system in a listed scenario. */
    EnergySystem listed(String list, String scenario);

    /**
     * The system with the named random inputs at these values, and the others at their means. An uncertainty set may be
     * named too, with its symbol z in each step; it is then the known value nominal + deviation·z wherever it is used.
     */
    Realisation drawn(Map<String, Profile> draws);

    /** A listed scenario, with the random inputs that it does not set itself at these values. */
    default Realisation drawn(String list, String scenario, Map<String, Profile> draws) {
        throw new UnsupportedOperationException("These futures have no listed scenarios");
    }

    /** The sets that operation adapts to. */
    default List<MovingSet> movingSets() {
        return List.of();
    }
}
