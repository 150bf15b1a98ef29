package org.hubsmith.runtime.outcome;

/**
 * A limit that would have to give way for the model to have a solution.
 *
 * @param element the name of an element of the model, or "system" for the balance that top-level devices share
 * @param limit the attribute's keyword, "constraint" for a user's constraint, or a phrase like "heat balance"
 * @param step counted from 1, or 0 if the limit is on the whole horizon
 * @param amount positive if the value, or its size, must go above an upper limit, and negative if below a lower one; for a balance,
 *     positive if energy is missing, and negative if it is left over
 * @param unit the amount's base unit
 */
public record Shortfall(
        String element, String limit, LimitKind kind, int step, String scenario, double amount, String unit) {}
