package org.hubsmith.engine.properties;

/** What a random model may contain beyond hubs with continuous devices. */
enum Feature {
    COMMITMENT,
    SIZES,
    RESERVES,
    SCHEDULES,
    /** Things that a linear programme cannot hold: quadratic costs, and stores that are paid to waste energy. */
    NONLINEAR,
    GRID,
    GAS,
    CONDUCTANCE,
    WATER,
    MESHES,
    OUTAGES,
    SETPOINTS,
    /** Curves, further inputs, forgone heat, ranges of demand, whole units, fixed costs and missing limits. */
    PART_LOAD
}
