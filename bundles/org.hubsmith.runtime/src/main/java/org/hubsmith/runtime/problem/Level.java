package org.hubsmith.runtime.problem;

/** Whose problem a variable or a row belongs to. */
public enum Level {
    /** The upper level, which is the only one in a study without a follower. */
    LEADER,
    FOLLOWER,
    /** The follower's optimality conditions. */
    CONDITIONS
}
