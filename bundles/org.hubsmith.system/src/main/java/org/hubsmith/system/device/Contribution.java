package org.hubsmith.system.device;

import java.util.Optional;
import org.hubsmith.system.Profile;

/**
 * What a device adds to a total in each hour: rate · quantity. Money counts in the cost, and against the profit of the
 * hub that the device stands in. The audit reads this, and the formulation states it a second time.
 */
public record Contribution(Account account, Profile rate, Measure quantity) {
    public enum Account {
        RUNNING("running"),
        SHIFTING("shifting"),
        LOST_LOAD("lostLoad"),
        WORTH("worth"),
        EMISSIONS(null),
        UNSERVED(null),
        LOSS(null);

        private final String part;

        Account(String part) {
            this.part = part;
        }

        /** Its name among the parts of {@code cost} and {@code profit}, if it is money. */
        public Optional<String> moneyPart() {
            return Optional.ofNullable(part);
        }
    }
}
