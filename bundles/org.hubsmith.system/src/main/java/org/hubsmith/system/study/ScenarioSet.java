package org.hubsmith.system.study;

import java.util.List;

/**
 * The futures of a study, whose weights sum to 1. A study without scenarios has its forecast alone. Under point
 * estimates the first one is the centre, which is the forecast.
 *
 * @param notes what the user should know, such as how often draws were cut
 */
public record ScenarioSet(List<Scenario> scenarios, List<String> notes) {
    /** The name of the scenario in which every input has its forecast value. */
    public static final String FORECAST = "forecast";

    /** The name of the forecast's scenario when sets move in it. */
    public static final String WORST_CASE = "worst case";

    public ScenarioSet {
        scenarios = List.copyOf(scenarios);
        notes = List.copyOf(notes);
    }
}
