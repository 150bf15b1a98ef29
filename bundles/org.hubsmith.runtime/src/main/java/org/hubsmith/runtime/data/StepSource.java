package org.hubsmith.runtime.data;

/**
 * Where the numbers of one step of a problem come from.
 *
 * @param steps of the horizon, whose mean is taken
 * @param expected whether each {@code forecast(…)} has its expected value, and not the actual one
 */
public record StepSource(int[] steps, boolean expected) {
    public static StepSource of(int step, boolean expected) {
        return new StepSource(new int[] {step}, expected);
    }
}
