package org.hubsmith.formulation;

import org.hubsmith.system.study.Study;

/** The expected values of a study's {@code forecast(…)} need other tables than the actual ones. */
public final class UnlikeForecast extends RuntimeException {
    private static final long serialVersionUID = 1;

    UnlikeForecast(Study study) {
        super("in study " + study.name()
                + ", a forecast(…) changes the form of the equations, such as the pieces of a curve or whether there"
                + " is a demand charge; use it only for values in each step");
    }
}
