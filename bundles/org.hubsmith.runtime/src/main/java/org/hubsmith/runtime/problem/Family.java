package org.hubsmith.runtime.problem;

import java.util.Optional;
import org.hubsmith.runtime.outcome.LimitKind;

/** What the variables or rows of one kind in one scenario have in common. */
public final class Family {
    private final String name;
    private final String scenario;
    private final Level level;
    private Limit limit;
    private Scope scope;

    /**
     * The attributes behind a lower and an upper bound; a bound with none is a law of physics, and bounds with empty ones follow from other limits.
     */
    public record Limit(Tier tier, LimitKind kind, String lower, String upper, String unit) {}

    /** When its rows state their limit, by the name of a variable of the same element and step. */
    public record Scope(LimitScope when, String variable) {}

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

    public Optional<Scope> scope() {
        return Optional.ofNullable(scope);
    }

    public void setScope(Scope scope) {
        this.scope = scope;
    }

    public void setLimit(Limit limit) {
        this.limit = limit;
    }
}
