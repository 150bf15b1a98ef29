package org.hubsmith.system.network;

import java.util.Optional;
import org.hubsmith.system.Amount;
import org.hubsmith.system.Element;

/**
 * Joins two different nodes; its flow is positive from {@code from} to {@code to}. One that the user did not name is
 * called like {@code Grid.b1-b2}, and further ones in parallel {@code Grid.b1-b2#2}.
 */
public interface Branch extends Element {
    String from();

    String to();

    /** The most that it may carry: MVA in an electricity network, else MW. */
    Optional<Amount> rating();

    /** The probability that it fails; 0 by default. */
    double outage();
}
