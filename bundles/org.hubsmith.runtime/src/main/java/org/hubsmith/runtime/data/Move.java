package org.hubsmith.runtime.data;

/**
 * One set leaves its forecast in one step. A point of the sets is a list of moves.
 *
 * @param set its index among the scenario's moving sets
 * @param step counted from 0
 * @param share of the deviation, from −1 to 1
 */
public record Move(int set, int step, double share) {

    /** The move by the whole deviation in the same direction. */
    public Move whole() {
        return new Move(set, step, Math.signum(share));
    }

    public boolean isWhole() {
        return Math.abs(share) == 1;
    }
}
