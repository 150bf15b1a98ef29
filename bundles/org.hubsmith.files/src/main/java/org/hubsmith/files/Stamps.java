package org.hubsmith.files;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the many spellings of a date, a time of day, and a range of them. */
final class Stamps {
    private static final int LONGEST = 100;
    private static final List<String> MONTHS = List.of(
            "jan|jän|ene|gen",
            "feb|fév",
            "mar|mär|mrz|mrt",
            "apr|avr|abr",
            "may|mai|mei|mag",
            "jun|juin|giu",
            "jul|juil|lug",
            "aug|aoû|ago",
            "sep|set",
            "oct|okt|ott",
            "nov",
            "dec|dez|déc|dic");

    private static final String WEEKDAY = "(?:(?:mo|tu|we|th|fr|sa|su|di|mi|do|so)\\p{L}*\\.?,? )?";
    private static final String YEAR = "(\\d{4}|\\d\\d)(?![\\d:])";
    private static final Pattern YEAR_FIRST =
            Pattern.compile(WEEKDAY + "(\\d{4})[-/.年년] ?(\\d\\d?)[-/.月월] ?(\\d\\d?)[.日일]?(?!\\d)");
    private static final Pattern COMPACT = Pattern.compile("((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)");
    private static final Pattern NUMERIC = Pattern.compile(WEEKDAY + "(\\d\\d?)[-/.] ?(\\d\\d?)[-/.] ?" + YEAR);
    private static final Pattern DAY_FIRST =
            Pattern.compile(WEEKDAY + "(\\d\\d?)(?:st|nd|rd|th|\\.)?[- /]?(\\p{L}{3,9})\\.?,?[- /]?" + YEAR);
    private static final Pattern MONTH_FIRST =
            Pattern.compile(WEEKDAY + "(\\p{L}{3,9})\\.?[- ](\\d\\d?)(?:st|nd|rd|th)?,?[- ]" + YEAR);
    private static final List<Pattern> DATES = List.of(YEAR_FIRST, NUMERIC, COMPACT, DAY_FIRST, MONTH_FIRST);
    private static final Pattern WHOLE_MONTH = Pattern.compile(
            "(?<year>(?:19|20)\\d\\d)[-/年] ?(?<month>\\d\\d?)月?|(?<name>\\p{L}{3,9}|\\d\\d?)[-/ ](?<last>(?:19|20)\\d\\d)");
    private static final Pattern CLOCK = Pattern.compile("(?:(?: at |[t_:]|,? +)?"
            + "(?<hour>\\d\\d?)(?<letter>[ab](?=:))?"
            + "(?:[:.h時时]?(?<minute>\\d\\d)(?:[:.分]?(?<second>\\d\\d)(?<fraction>[.,]\\d+)?)?)?"
            + " ?(?:(?<half>[ap])\\.? ?m\\.?|uhr|[h時时分秒])?)?"
            + "(?: ?\\(?(?<mark>" + Repeat.MARKS + ")\\)?(?![a-z]))?"
            + " ?\\(?(?<zone>[a-z]{1,4}(?:/[a-z]{3,4})?)?(?<offset> ?[-+]\\d\\d?(?::?\\d\\d)?)?\\)?"
            + "(?: ?\\[?(?<region>[a-z]{2,12}/[\\w/+-]{5,}|(?<=\\[)utc)]?)?");
    private static final Pattern RANGE_SIGN = Pattern.compile(" (?:[-–~]|to|bis) (?=\\d{1,4}[-/.:])"
            + "|(?<=^\\d\\d?:\\d\\d|^\\d\\d?[ab]:\\d\\d|[ap]m) ?[-–~] ?(?=\\d)|(?<=t[\\d:+z-]{5,14})/(?=\\d{4}-)");

    /** After a date, "03:00-04:00" may be a period or a time with its offset. Only the other rows tell. */
    private static final Pattern DATED_RANGE = Pattern.compile("(.*\\d \\d\\d?:\\d\\d)[-–](\\d\\d?:\\d\\d)");

    private static final Pattern HOUR_RANGE =
            Pattern.compile("(?:(.*\\d{2}) )?(\\d\\d?)([ab])? ?h? ?[-–] ?(\\d\\d?)[ab]? ?(?:h|uhr)?");
    private static final Pattern UNIX_TIME = Pattern.compile("1\\d{9}(\\d{3}|\\.0+)?");
    private static final Pattern DAY_COUNT = Pattern.compile("[2-7]\\d{4}([.,]\\d+)?");
    private static final Pattern TIME_LIKE = Pattern.compile("\\d:\\d\\d|\\d[-/.]\\d\\d?[-/.]\\d");

    /** A time, or a period with its end. */
    record Range(Stamp start, Optional<Stamp> end) {}

    private Stamps() {}

    /** True also of times that cannot be read, which must not pass for words. */
    static boolean isTimeLike(String cell) {
        if (cell.isEmpty() || cell.length() > LONGEST || Numerals.isNumber(cell)) {
            return false;
        }
        return Character.isDigit(cell.charAt(0)) && TIME_LIKE.matcher(cell).find()
                || parse(cell).filter(Stamp::hasDate).isPresent();
    }

    /** Of a period it gives the start. */
    static Optional<Stamp> parse(String cell) {
        return range(cell).map(Range::start);
    }

    static Optional<Range> range(String cell) {
        if (cell.length() > LONGEST) {
            return Optional.empty();
        }
        String text = cell.toLowerCase(Locale.ROOT);
        Matcher sign = RANGE_SIGN.matcher(text);
        if (sign.find()) {
            return between(text.substring(0, sign.start()), text.substring(sign.end()));
        }
        Matcher hours = HOUR_RANGE.matcher(text);
        if (hours.matches()
                && (hours.group(1) == null
                        || single(hours.group(1))
                                .filter(day -> day.second().isEmpty())
                                .isPresent())) {
            String day = hours.group(1) == null ? "" : hours.group(1) + " ";
            return between(day + hours.group(2) + Objects.toString(hours.group(3), "") + ":00", hours.group(4) + ":00");
        }
        return single(text).map(stamp -> new Range(stamp, Optional.empty()));
    }

    /** Reads "2024-06-14 13:00-14:00" as a period, where {@link #range} sees a time and its offset. */
    static Optional<Range> datedRange(String cell) {
        Matcher parts = DATED_RANGE.matcher(cell.toLowerCase(Locale.ROOT));
        return parts.matches() ? between(parts.group(1), parts.group(2)) : Optional.empty();
    }

    /** The number of a month, from its digits or its name; -1 if it is neither. */
    static int month(String cell) {
        return cell.matches("\\d\\d?|\\p{L}{3,9}\\.?") ? number(cell.toLowerCase(Locale.ROOT)) : -1;
    }

    private static Optional<Range> between(String start, String end) {
        return single(start).flatMap(first -> single(end).map(last -> new Range(first, Optional.of(last))));
    }

    private static Optional<Stamp> single(String text) {
        for (Pattern spelling : DATES) {
            Matcher date = spelling.matcher(text);
            if (date.lookingAt()) {
                List<Integer> numbers = List.of(number(date.group(1)), number(date.group(2)), number(date.group(3)));
                return numbers.contains(-1)
                        ? Optional.empty()
                        : withClock(numbers, order(date), text.substring(date.end()));
            }
        }
        if (UNIX_TIME.matcher(text).matches()) {
            return parse(
                    Instant.ofEpochSecond(Long.parseLong(text.substring(0, 10))).toString());
        }
        if (DAY_COUNT.matcher(text).matches()) {
            // A spreadsheet's count of days, saved without its format. Few digits leave it seconds off.
            double days = Math.round(Double.parseDouble(text.replace(',', '.')) * 1440) / 1440.0;
            return parse(CellFormat.dateOf(days, false).toString());
        }
        Matcher whole = WHOLE_MONTH.matcher(text);
        if (whole.matches()) {
            boolean yearFirst = whole.group("year") != null;
            int month = number(whole.group(yearFirst ? "month" : "name"));
            return month < 1 || month > 12
                    ? Optional.empty()
                    : withClock(List.of(number(whole.group(yearFirst ? "year" : "last")), month, 1), "YMD", "");
        }
        return text.contains(":") || text.matches("\\d\\d? ?[ap]m") ? withClock(List.of(), "", text) : Optional.empty();
    }

    private static String order(Matcher date) {
        if (date.pattern() == NUMERIC) {
            return "";
        }
        return date.pattern() == DAY_FIRST ? "DMY" : date.pattern() == MONTH_FIRST ? "MDY" : "YMD";
    }

    private static int number(String digitsOrMonth) {
        if (Character.isDigit(digitsOrMonth.charAt(0))) {
            return Integer.parseInt(digitsOrMonth);
        }
        return IntStream.rangeClosed(1, MONTHS.size())
                .filter(month -> Stream.of(MONTHS.get(month - 1).split("\\|")).anyMatch(digitsOrMonth::startsWith))
                .findFirst()
                .orElse(-1);
    }

    private static Optional<Stamp> withClock(List<Integer> date, String order, String text) {
        Matcher clock = CLOCK.matcher(text);
        if (!clock.matches()) {
            return Optional.empty();
        }
        Repeat repeat = Repeat.of(clock.group(clock.group("letter") == null ? "mark" : "letter"));
        try {
            return Optional.of(new Stamp(date, order, secondOfDay(clock), zone(clock), repeat));
        } catch (DateTimeException noSuchTime) {
            return Optional.empty();
        }
    }

    private static OptionalInt secondOfDay(Matcher clock) {
        if (clock.group("hour") == null) {
            return OptionalInt.empty();
        }
        int hour = Integer.parseInt(clock.group("hour"));
        int minute = Integer.parseInt(Objects.toString(clock.group("minute"), "0"));
        int second = Integer.parseInt(Objects.toString(clock.group("second"), "0"));
        if (clock.group("half") != null && hour <= 12) {
            hour = hour % 12 + (clock.group("half").equals("p") ? 12 : 0);
        }
        if (hour == 24 && minute == 0 && second == 0) {
            return OptionalInt.of(Window.DAY);
        }
        boolean roundUp =
                clock.group("fraction") != null && clock.group("fraction").charAt(1) >= '5';
        return OptionalInt.of(LocalTime.of(hour, minute, second).toSecondOfDay() + (roundUp ? 1 : 0));
    }

    private static String zone(Matcher clock) {
        String name = clock.group("zone");
        String offset = clock.group("offset");
        if (offset != null && (name == null || name.matches("z|utc|gmt"))) {
            return ZoneNames.offset(offset)
                    .orElseThrow(() -> new DateTimeException(offset))
                    .getId();
        }
        String zone = name == null ? Objects.toString(clock.group("region"), "") : name;
        if (offset != null || !zone.isEmpty() && !ZoneNames.isName(zone)) {
            throw new DateTimeException(zone);
        }
        return zone;
    }
}
