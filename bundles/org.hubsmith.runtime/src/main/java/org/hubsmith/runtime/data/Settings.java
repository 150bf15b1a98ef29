package org.hubsmith.runtime.data;

import com.google.gson.Gson;
import java.util.List;

/**
 * How a study is to be solved. An option that it does not use is null.
 *
 * @param goals result names, in the order of the generated objectives; empty for a simulation
 * @param variables in all scenarios together
 * @param polygonSides of the polygon that replaces a circle under linear physics
 * @param timeLimit in seconds
 * @param movingSets whether operation adapts to uncertainty sets
 */
public record Settings(
        List<String> goals,
        Follower follower,
        Weighting weighting,
        Coupling coupling,
        long variables,
        boolean exactPhysics,
        int polygonSides,
        Risk risk,
        Front front,
        LongHorizon horizon,
        Double gap,
        Double timeLimit,
        boolean movingSets) {
    public static final String COST = "cost";
    public static final String PROFIT = "profit";
    public static final String LEADER_PROFIT = "leaderProfit";

    /** How the generated code states the follower's optimality. */
    public enum Follower {
        /** It does not: the follower is solved first. */
        AUTOMATIC,
        DUALITY,
        KKT
    }

    /** What the scenarios' weights are. */
    public enum Weighting {
        CERTAIN,
        PROBABILITIES,
        POINT_ESTIMATES
    }

    /**
     * What ties the scenarios together.
     *
     * @param variables how many are decided in advance
     * @param integers whether any of those is an integer
     * @param byLeader whether any of those is the leader's
     * @param rows whether a constraint sums over the scenarios
     */
    public record Coupling(long variables, boolean integers, boolean byLeader, boolean rows) {
        public boolean exists() {
            return variables > 0 || rows;
        }
    }

    /** The objective is (1 − weight)·mean + weight·(mean of the worst 1 − alpha). */
    public record Risk(double alpha, double weight) {}

    /** {@code count} is the number of points of ε-constraints, or else the divisions of a weighted sum. */
    public record Front(boolean epsilon, int count) {}

    public static Settings fromJson(String json) {
        return new Gson().fromJson(json, Settings.class);
    }

    public boolean isSimulation() {
        return goals.isEmpty();
    }
}
