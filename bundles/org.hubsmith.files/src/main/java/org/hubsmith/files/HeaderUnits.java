package org.hubsmith.files;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds a unit in a column's name. Brackets hold other things too, as in "Italy (North)". */
final class HeaderUnits {
    private static final String CURRENCY = "[€$£¥]|US\\$|Euro?|ct|c|p|[Cc]ents?"
            + "|EUR|USD|GBP|CHF|JPY|CNY|INR|CAD|AUD|NZD|SEK|NOK|DKK|PLN|CZK|HUF|BRL|ZAR";
    private static final String ENERGY = "(?i:[kMGT]W(?:hr?)?|[kM]VAr?h?)(?:_?(?:el|th|p))?";
    private static final String FACTOR = "(?:" + CURRENCY + "|" + ENERGY
            + "|[kMGm]?(?:Wh?|J|V|A|VA|var|Pa|bar|g|t|m|Ω|ohm|S)(?:\\^?[23²³])?|(?:°|deg ?|degree )[CF]|degrees? Celsius|℃|K|s|min|h|%|pu|p\\.u\\.)";

    /** A price may be for anything, and other units must be reported too, so that they are not taken for ours. */
    private static final String FOREIGN = "(?:" + CURRENCY + "|[kM][€$£]|eur|usd) ?/ ?\\p{L}[\\p{L}\\d²³/]{0,15}"
            + "|(?i:(?:MM|k)?Btu|therms?|[kM]?toe|Nm[3³]|mcm|scf|Gcal|kcal)(?:/\\p{L}{1,4})?";

    private static final String UNIT = "(?:(?i:w/m\\^?[2²])|" + FACTOR + "(?: ?/ ?" + FACTOR + "){0,3}|[A-Z]{3} ?/ ?"
            + ENERGY + "|" + FOREIGN + ")";

    private static final Pattern ALONE = Pattern.compile("^[\\[(]? ?(" + UNIT + ") ?[])]?$");
    private static final Pattern BRACKETED = Pattern.compile("[\\[(] ?(?:in )?(" + UNIT + ") ?[])]");
    private static final Pattern AFTER_WORDS = Pattern.compile("(?: in | / |, )(" + UNIT + ")$");
    private static final Pattern SUFFIX =
            Pattern.compile("[ _](?:((?i:" + CURRENCY + "))(?:_per_| per |[_/]))?(" + ENERGY + ")$");

    /** Alone, these more often name a phase, a zone or a variant. */
    private static final Pattern LABEL = Pattern.compile("[A-JL-VX-Za-z]");

    private HeaderUnits() {}

    static Optional<String> alone(String cell) {
        return first(ALONE, cell);
    }

    static Optional<String> in(String name) {
        return first(BRACKETED, name).or(() -> first(AFTER_WORDS, name)).or(() -> suffix(name));
    }

    private static Optional<String> first(Pattern pattern, String text) {
        return pattern.matcher(text)
                .results()
                .filter(unit ->
                        !LABEL.matcher(unit.group(1)).matches() || unit.group().startsWith("["))
                .map(unit -> spelt(unit.group(1)))
                .findFirst();
    }

    private static Optional<String> suffix(String name) {
        Matcher unit = SUFFIX.matcher(name);
        if (!unit.find() || unit.group(1) == null && name.matches("(?i).*(per|price|preis|cost|tariff).*")) {
            return Optional.empty();
        }
        return Optional.of(spelt((unit.group(1) == null ? "" : unit.group(1) + "/") + unit.group(2)));
    }

    /** Headers are often all in one letter case, and no column of ours is in milliwatts. */
    private static String spelt(String unit) {
        return Stream.of(unit.split(" ?/ ?")).map(HeaderUnits::factorSpelt).collect(Collectors.joining("/"));
    }

    private static String factorSpelt(String factor) {
        String bare = factor.matches(ENERGY)
                ? factor.replaceFirst("_?(el|th|p)$|(?<=[Hh])[Rr]$", "")
                : factor.replaceFirst("^degrees? C.*", "°C").replace("^", "");
        return Stream.of(
                        "W", "kW", "MW", "GW", "TW", "kWh", "MWh", "GWh", "TWh", "kVA", "MVA", "kvar", "Mvar", "EUR",
                        "USD", "GBP")
                .filter(bare::equalsIgnoreCase)
                .findFirst()
                .orElse(bare.matches("(?i)euro") ? "EUR" : bare.equals("p.u.") ? "pu" : bare);
    }
}
