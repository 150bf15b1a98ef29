package org.hubsmith.report.section;

import java.util.List;

/** Parts of sentences. */
final class Words {
    private static final int MOST_LISTED = 6;

    private Words() {}

    /** Such as "a, b and c", or "a, b and 5 more". */
    static String listed(List<String> items) {
        int named = items.size() > MOST_LISTED ? MOST_LISTED - 1 : items.size() - 1;
        if (named <= 0) {
            return String.join("", items);
        }
        return String.join(", ", items.subList(0, named)) + " and "
                + (items.size() > MOST_LISTED ? items.size() - named + " more" : items.get(named));
    }

    /** A total's name as it stands in a sentence. */
    static String total(String name) {
        return switch (name) {
            case "unserved" -> "unserved energy";
            case "loss" -> "network loss";
            case "leaderProfit" -> "profit of the leader";
            default -> name;
        };
    }

    /** A size's name, in which the usual ending says nothing. */
    static String size(String name) {
        return name.replaceFirst("\\.(capacity|built)$", "");
    }
}
