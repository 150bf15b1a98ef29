package org.hubsmith.files;

import java.nio.charset.Charset;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The named arguments of {@code csv(…)}, which settle what a table leaves open. */
public record TableOptions(Map<String, String> values) {
    public static final TableOptions DEFAULT = new TableOptions(Map.of());

    public static final List<String> NAMES = List.of(
            "decimal",
            "dates",
            "sheet",
            "time",
            "zone",
            "stamps",
            "missing",
            "separator",
            "encoding",
            "header",
            "where",
            "year",
            "length",
            "perRow");

    private static final Pattern LENGTH = Pattern.compile("([1-9]\\d{0,3}) ?(s|min|h|d)");

    public TableOptions {
        values = Map.copyOf(values);
    }

    /** These options and one more, which is checked. */
    public TableOptions with(String name, String value) throws FileFault {
        if (!NAMES.contains(name)) {
            throw new FileFault(
                    "table-option",
                    "csv(…) has no option " + Wording.quoted(name) + "; it has " + String.join(", ", NAMES));
        }
        if (values.containsKey(name)) {
            throw new FileFault("table-option", "the option " + name + " is given twice; remove one");
        }
        Map<String, String> more = new HashMap<>(values);
        more.put(name, checked(name, value));
        return new TableOptions(more);
    }

    Optional<String> get(String name) {
        return Optional.ofNullable(values.get(name));
    }

    /** The option {@code length}, in seconds. */
    Optional<Long> length() {
        Map<String, Integer> seconds = Map.of("s", 1, "min", 60, "h", Window.HOUR, "d", Window.DAY);
        return get("length")
                .map(LENGTH::matcher)
                .filter(Matcher::matches)
                .map(length -> Long.parseLong(length.group(1)) * seconds.get(length.group(2)));
    }

    boolean is(String name, String value) {
        return value.equals(values.get(name));
    }

    private static String checked(String name, String value) throws FileFault {
        return switch (name) {
            case "decimal" -> oneOf(name, value, ".", ",");
            case "dates" -> oneOf(name, value, "DMY", "MDY", "YMD");
            case "stamps" -> oneOf(name, value, "start", "middle", "end");
            case "where" -> matching(name, value, "[^=]*[^= ] *=.*", "a column and a text, as in \"Name = EAST\"");
            case "year" -> matching(name, value, "any|[12]\\d{3}", "a year such as \"2019\", or \"any\"");
            case "length" -> matching(name, value, LENGTH.pattern(), "a length such as \"30 min\" or \"1 h\"");
            case "missing" -> oneOf(name, value, "zero", "previous", "interpolate");
            case "separator" ->
                value.equalsIgnoreCase("tab") ? "\t" : matching(name, value, "[^\\p{Alnum}\"\r\n]", "\";\" or \"tab\"");
            case "header" -> matching(name, value, "[1-9]\\d{0,6}", "a line number such as \"3\"");
            case "zone" -> accepted(name, value, ZoneId::of, "a zone such as \"Europe/Berlin\", \"UTC\" or \"+01:00\"");
            case "encoding" -> accepted(name, value, Charset::forName, "an encoding such as \"windows-1250\"");
            default -> matching(name, value, "(?s).*\\S.*", "a name");
        };
    }

    private static String oneOf(String name, String value, String... choices) throws FileFault {
        return Stream.of(choices)
                .filter(value::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> refusal(name, value, "one of " + Wording.list(List.of(choices))));
    }

    private static String matching(String name, String value, String pattern, String wanted) throws FileFault {
        if (!value.matches(pattern)) {
            throw refusal(name, value, wanted);
        }
        return value;
    }

    private static String accepted(String name, String value, Consumer<String> parser, String wanted) throws FileFault {
        try {
            parser.accept(value);
            return value;
        } catch (DateTimeException | IllegalArgumentException unknown) {
            throw refusal(name, value, wanted);
        }
    }

    private static FileFault refusal(String name, String value, String wanted) {
        return new FileFault("table-option", name + " cannot be " + Wording.quoted(value) + "; write " + wanted);
    }
}
