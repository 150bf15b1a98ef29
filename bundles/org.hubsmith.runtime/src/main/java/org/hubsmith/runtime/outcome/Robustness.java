package org.hubsmith.runtime.outcome;

/** The names of the results that a two-stage robust study adds. Each is a value of its objective. */
public final class Robustness {

    /** Under the robust plan, if the sets stay at their forecast. */
    public static final String AT_FORECAST = "robust.atForecast";

    /** Under the plan that is best for the forecast, if the sets stay there. */
    public static final String IGNORING_SETS = "robust.ignoringSets";

    /** Under the robust plan, in the worst of the reported case and of some random corners. */
    public static final String WORST_SAMPLED = "robust.worstSampled";

    private Robustness() {}
}
