package org.hubsmith.runtime.problem;

import java.util.Optional;

/** What the variables or rows of one kind in one scenario have in common. */
public final class Family {
    private final String name;
    private final String scenario;
    private final Level level;
    private Limit limit;

    /**
     * The attributes behind a lower and an upper bound; a bound with none is a law of physics, and bounds with empty ones follow from other limits.
     *
     * @param squared whether the bounded quantity is the square of what the user wrote
     */
    public record Limit(Tier tier, String lower, String upper, String unit, boolean squared) {}

    public Family(String name, String scenario, Level level) {
        this.name = name;
        this.scenario = scenario;
        this.level = level;
    }

    public String name() {
        return name;
    }

    public String scenario() {
        return scenario;
    }

    public Level level() {
        return level;
    }

    public boolean isFollower() {
        return level == Level.FOLLOWER;
    }

    public Optional<Limit> limit() {
        return Optional.ofNullable(limit);
    }

    public void setLimit(Limit limit) {
        this.limit = limit;
    }
}
