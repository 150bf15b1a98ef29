package org.hubsmith.lang.units;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Currency;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import org.hubsmith.lang.faults.Suggestions;
import org.hubsmith.lang.syntax.Words;
import org.hubsmith.lang.units.Dimension.Base;

/** The units that a model may use, as people type them. In the metamodel, {@code money} stands for any currency. */
public final class Units {
    private static final Map<String, UnitOfMeasure> SYMBOLS = new LinkedHashMap<>();
    private static final Map<String, UnitOfMeasure> PARSED = new ConcurrentHashMap<>();
    private static final int MOST_PARSED = 1000;
    private static final Map<String, String> SIGNS =
            Map.of("€", "EUR", "$", "USD", "US$", "USD", "£", "GBP", "₹", "INR");
    private static final Map<Character, Double> PREFIXES =
            Map.of('k', 1e3, 'M', 1e6, 'G', 1e9, 'T', 1e12, 'c', 1e2, 'm', 1e3, 'u', 1e6, 'µ', 1e6, 'μ', 1e6);
    private static final UnitOfMeasure MONEY = base(Base.MONEY);

    static {
        // Power has no milli: mW is nearly always a slip for MW, and would be wrong by nine digits.
        UnitOfMeasure watt = base(Base.POWER).scaled(1, 1e6);
        UnitOfMeasure volt = base(Base.VOLTAGE).scaled(1, 1e3);
        UnitOfMeasure voltAmpere = base(Base.APPARENT_POWER).scaled(1, 1e6);
        UnitOfMeasure ohm = base(Base.VOLTAGE).times(base(Base.VOLTAGE)).over(base(Base.POWER));
        UnitOfMeasure hour = base(Base.TIME);
        UnitOfMeasure metre = base(Base.LENGTH);
        UnitOfMeasure kelvin = base(Base.TEMPERATURE_DIFFERENCE);
        define(watt, "kMGT", "W");
        define(watt.times(hour), "kMGT", "Wh");
        define(watt.times(hour).scaled(1, 3600), "kMGT", "J");
        define(base(Base.REACTIVE_POWER).scaled(1, 1e6), "kMG", "var", "VAr", "VAR", "Var");
        define(voltAmpere, "kMG", "VA");
        define(volt, "k", "V");
        define(voltAmpere.over(volt), "k", "A");
        define(ohm, "mk", "ohm", "Ohm", "Ω");
        define(UnitOfMeasure.ONE.over(ohm), "muµμ", "S");
        define(UnitOfMeasure.ONE, "", "pu");
        define(UnitOfMeasure.ONE.scaled(1, 100), "", "%");
        define(base(Base.PRESSURE), "m", "bar");
        define(base(Base.PRESSURE).scaled(1, 1e5), "kM", "Pa");
        define(base(Base.TEMPERATURE), "", "degC", "°C", "ºC", "℃");
        define(kelvin, "", "K");
        define(base(Base.ANGLE), "", "deg");
        define(metre, "kcm", "m");
        define(metre.times(metre), "", "m2", "m²", "m^2");
        define(metre.times(metre).times(metre), "", "m3", "m³", "m^3");
        define(metre.times(kelvin), "", "mK");
        define(base(Base.MASS).scaled(1, 1e6), "k", "g");
        define(base(Base.MASS), "kM", "t");
        define(hour.scaled(1, 3600), "", "s");
        define(hour.scaled(1, 60), "", "min");
        define(hour, "", "h");
        define(hour.scaled(24, 1), "", "d");
        define(MONEY.scaled(1, 100), "", "ct");
    }

    private Units() {}

    public static boolean isSymbol(String word) {
        return symbol(Words.canonical(word)).isPresent();
    }

    /** Nothing is measured per degree, so {@code 5 MW / deg} divides by a value of that name. */
    public static boolean isDivisor(String word) {
        return isSymbol(word) && !word.equals("deg");
    }

    /** The symbols other than currencies. */
    public static Set<String> symbols() {
        return Collections.unmodifiableSet(SYMBOLS.keySet());
    }

    /** Reads a unit such as {@code USD/MWh} or {@code W/(m*K)}. */
    public static Optional<UnitOfMeasure> parse(String text) {
        UnitOfMeasure known = PARSED.get(text);
        if (known != null) {
            return Optional.of(known);
        }
        Optional<UnitOfMeasure> unit = quotient(Words.canonical(text).replaceAll("°\\h+", "°"));
        if (unit.isPresent() && PARSED.size() < MOST_PARSED) {
            PARSED.put(text, unit.get());
        }
        return unit;
    }

    /** A unit as the metamodel and the result catalogue write it, where the empty text is a plain number. */
    public static UnitOfMeasure of(String text) {
        if (text.isEmpty()) {
            return UnitOfMeasure.ONE;
        }
        return parse(text.contains("money") ? text.replace("money", "¤") : text).orElseThrow();
    }

    /** The unit that was probably meant by one that is unknown. */
    public static Optional<String> suggest(String text) {
        List<String> known = new ArrayList<>(SYMBOLS.keySet());
        known.addAll(List.of("EUR", "USD"));
        StringJoiner mended = new StringJoiner("/");
        for (String part : text.split("/")) {
            String word = part.strip();
            Optional<String> meant = isSymbol(word) ? Optional.of(word) : suggestSymbol(word, known);
            if (meant.isEmpty()) {
                return meant;
            }
            mended.add(meant.get());
        }
        return Optional.of(mended.toString());
    }

    private static Optional<String> suggestSymbol(String word, List<String> known) {
        return switch (word.toLowerCase(Locale.ROOT)) {
            case "hour", "hours", "hr", "hrs" -> Optional.of("h");
            case "minute", "minutes" -> Optional.of("min");
            case "day", "days" -> Optional.of("d");
            case "c", "°" -> Optional.of("degC");
            default -> Suggestions.closestSpelling(word, known);
        };
    }

    private static Optional<UnitOfMeasure> quotient(String text) {
        String[] parts = text.split("/", -1);
        Optional<UnitOfMeasure> unit = symbol(parts[0].strip());
        for (int i = 1; i < parts.length; i++) {
            for (String factor : parts[i].replaceAll("[()*·×\\h]+", " ").strip().split(" ")) {
                unit = unit.flatMap(above -> symbol(factor).map(above::over));
            }
        }
        return unit;
    }

    private static Optional<UnitOfMeasure> symbol(String word) {
        UnitOfMeasure unit = SYMBOLS.get(word);
        if (unit != null) {
            return Optional.of(unit);
        }
        return currency(word)
                .or(() -> word.startsWith("k") || word.startsWith("M")
                        ? currency(word.substring(1)).map(money -> money.scaled(PREFIXES.get(word.charAt(0)), 1))
                        : Optional.empty());
    }

    private static Optional<UnitOfMeasure> currency(String word) {
        if (word.equals("¤")) {
            return Optional.of(MONEY);
        }
        String code = SIGNS.getOrDefault(word, word);
        if (code.length() != 3 || !code.chars().allMatch(c -> c >= 'A' && c <= 'Z')) {
            return Optional.empty();
        }
        try {
            return Optional.of(new UnitOfMeasure(
                    MONEY.dimension(), 1, 1, Set.of(Currency.getInstance(code).getCurrencyCode())));
        } catch (IllegalArgumentException notIso) {
            return Optional.empty();
        }
    }

    private static UnitOfMeasure base(Base base) {
        return new UnitOfMeasure(Dimension.of(base), 1, 1, Set.of());
    }

    private static void define(UnitOfMeasure unit, String prefixes, String... symbols) {
        for (String symbol : symbols) {
            SYMBOLS.put(symbol, unit);
            for (char prefix : prefixes.toCharArray()) {
                double factor = PREFIXES.get(prefix);
                UnitOfMeasure scaled = "kMGT".indexOf(prefix) >= 0 ? unit.scaled(factor, 1) : unit.scaled(1, factor);
                SYMBOLS.put(prefix + symbol, scaled.reduced());
            }
        }
    }
}
