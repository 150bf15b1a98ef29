package org.hubsmith.system;

/**
 * An objective that is an expression. It belongs to the system since its numbers may differ between scenarios, and its
 * value is a result.
 *
 * @param text as it is written in the model
 * @param unit its base unit as results print it
 */
public record OwnObjective(
        String name, Origin origin, boolean maximized, Expression expression, String text, String unit)
        implements Element {}
