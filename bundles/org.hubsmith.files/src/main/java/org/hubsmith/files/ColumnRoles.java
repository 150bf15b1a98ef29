package org.hubsmith.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells from its name and a sample of its cells what each column says about time. */
final class ColumnRoles {
    enum Role {
        DATE_AND_TIME,
        DATE,
        CLOCK,
        YEAR,
        MONTH,
        DAY,
        DAY_OF_YEAR,
        HOUR,
        MINUTE,
        /** A numbered part of a day, or of an hour. */
        PERIOD,
        ZONE,
        SUMMER_TIME_FLAG,
        DURATION,
        OTHER
    }

    private static final int SAMPLE_ROWS = 100;
    private static final Pattern WORD_BREAK = Pattern.compile("(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])|[_\\s]+");
    private static final Pattern TIME = Pattern.compile(
            "(?<![a-z])(date|time|datum|zeit|uhrzeit|mtu|epoch|unix|utc|snapshot|fecha|yyyymmdd|ts\\b|day$)");
    private static final Pattern CALENDAR = anyWord(
            "date|time|timestamp|datum|zeit|year|month|week|weekday|day|season|hour|period|jahr|monat|woche|tag|stunde");
    private static final Pattern END = Pattern.compile(
            "(?<![a-z])(end|ending|ende|bis|until|till|he|tot|fin|slut)(?![a-z])|(?<![a-z])to($| ?[(\\[]| (date|time|hour|utc))|end(time|date)");
    private static final Pattern START = Pattern.compile("start|begin|from|von|(?<![a-z])(van|hb|d[eé]but)(?![a-z])");
    private static final Pattern PUBLICATION =
            Pattern.compile("updat|publi|creat|issue|modifi|chang|receiv|download|(?<![a-z])(run|sent|version)");
    private static final Pattern HOUR = anyWord("hours?|hr|h|he|hb|stunde|heure|hora|ora|uur|godzina|time|zeit");
    private static final Pattern PERIOD = Pattern.compile(
            "period|interval|quarter|viertel|half|(?<![a-z])(sp|isp|ptu|pte|mtu|slot|block|hh|qh|q|ti)(?![a-z])");
    private static final Pattern ZONE = Pattern.compile("time ?zone|zeitzone|(utc|gmt|tz) ?offset|^(tz|offset)$");
    private static final Pattern FLAG = Pattern.compile("(?<![a-z])dst|repeat|summer ?time|sommerzeit|daylight|^fold$");
    private static final Pattern YES = Pattern.compile("(?i)y|yes|true|t|1|j|ja|x|\\*");
    private static final Pattern NO = Pattern.compile("(?i)n|no|false|f|0|nein|");
    private static final Pattern WHOLE = Pattern.compile("(\\d{1,4})(?:[.,]0{1,2})?");

    private final Table table;
    private final List<String> names;
    private final List<Row> sample = new ArrayList<>();
    private final List<Role> roles = new ArrayList<>();

    /** The column of values has no role. */
    ColumnRoles(Table table, int valueColumn) {
        this.table = table;
        this.names = table.names().stream().map(ColumnRoles::words).toList();
        List<Row> rows = table.rows();
        int stride = Math.max(1, rows.size() / SAMPLE_ROWS) | 1;
        for (int i = 0; i < rows.size(); i += i < SAMPLE_ROWS ? 1 : stride) {
            sample.add(rows.get(i));
        }
        for (int column = 0; column < names.size(); column++) {
            roles.add(column == valueColumn ? Role.OTHER : roleOf(column));
        }
    }

    /** A name in lower case, with spaces between its words: "HourUTC" and "hour_utc" both give "hour utc". */
    static String words(String name) {
        return WORD_BREAK.matcher(name).replaceAll(" ").toLowerCase(Locale.ROOT).strip();
    }

    static boolean isNamedLikeTime(String name) {
        return TIME.matcher(words(name)).find();
    }

    static boolean namesAnEnd(String name) {
        return END.matcher(words(name)).find() && !namesAStart(name);
    }

    static boolean namesAStart(String name) {
        return START.matcher(words(name)).find();
    }

    /** Such a time tells when a row was made, and not when it holds. */
    static boolean namesAPublication(String name) {
        return PUBLICATION.matcher(words(name)).find();
    }

    static boolean isDuration(String cell) {
        return cell.startsWith("PT") && cell.matches("PT[1-9]\\d{0,3}[HM]");
    }

    static boolean isYes(String cell) {
        return YES.matcher(cell).matches();
    }

    /** A small whole number; -1 for any other cell. */
    static int whole(String cell) {
        Matcher number = WHOLE.matcher(cell);
        return number.matches() ? Integer.parseInt(number.group(1)) : -1;
    }

    Role of(int column) {
        return roles.get(column);
    }

    List<Integer> all(Role... wanted) {
        return IntStream.range(0, roles.size())
                .filter(i -> List.of(wanted).contains(roles.get(i)))
                .boxed()
                .toList();
    }

    Optional<Integer> first(Role wanted) {
        return all(wanted).stream().findFirst();
    }

    List<Row> sample() {
        return sample;
    }

    /** The name of a column, with what the row of units adds to it. */
    String title(int column) {
        return (table.names().get(column)
                        + table.units().map(row -> " " + row.cell(column)).orElse(""))
                .strip();
    }

    /** Whether it is named like a part of the calendar, and changes from row to row. */
    boolean suggestsTime(int column) {
        return CALENDAR.matcher(bare(column)).matches()
                && cells(column).distinct().count() > 1;
    }

    Stream<String> cells(int column) {
        return sample.stream().map(row -> row.cell(column)).filter(cell -> !cell.isEmpty());
    }

    private Role roleOf(int column) {
        String name = names.get(column);
        if (ZONE.matcher(name).find()
                        && !most(column, cell -> Stamps.parse(cell)
                                .filter(Stamp::hasDate)
                                .isPresent())
                        && cells(column).findAny().isPresent()
                || name.equals("zone")
                        && most(
                                column,
                                cell -> ZoneNames.isName(cell)
                                        && cell.length() > 2
                                        && !cell.equalsIgnoreCase("west"))) {
            return Role.ZONE;
        }
        if (FLAG.matcher(name).find()
                && cells(column)
                        .allMatch(cell -> isYes(cell) || NO.matcher(cell).matches())) {
            return Role.SUMMER_TIME_FLAG;
        }
        if (most(column, ColumnRoles::isDuration)) {
            return Role.DURATION;
        }
        Role part = partOfDate(column);
        if (part != Role.OTHER) {
            return part;
        }
        if (holdsTimes(column)) {
            List<Stamps.Range> times =
                    cells(column).flatMap(cell -> Stamps.range(cell).stream()).toList();
            if (!times.isEmpty()
                    && times.stream().noneMatch(time -> time.start().hasDate())) {
                return name.matches(".*(duration|length|dauer|sunrise|sunset).*") ? Role.OTHER : Role.CLOCK;
            }
            return !times.isEmpty()
                            && times.stream()
                                    .allMatch(time -> time.start().second().orElse(0) == 0
                                            && time.end()
                                                    .map(end -> end.second().orElse(0) == 0)
                                                    .orElse(true))
                    ? Role.DATE
                    : Role.DATE_AND_TIME;
        }
        return numbered(column);
    }

    private Role partOfDate(int column) {
        String name = bare(column);
        if (name.matches("year|yr|yyyy|yy|y|jahr|année|año|anno|jaar|år|年") && most(column, cell -> whole(cell) >= 0)) {
            return Role.YEAR;
        }
        if (name.matches("month|mo|mon|mm|m|monat|mois|mes|mese|maand|月")
                && most(column, cell -> inRange(Stamps.month(cell), 1, 12) || inRange(whole(cell), 1, 12))) {
            return name.length() > 2 || hasColumn("day|dy|dd|d|日") ? Role.MONTH : Role.OTHER;
        }
        if (name.matches("day|dy|dd|d|date|day of month|tag|jour|d[ií]a|giorno|dag|日")
                && most(column, cell -> inRange(whole(cell), 1, 31))) {
            return Role.DAY;
        }
        if (name.matches("doy|day of (the )?year|julian day|day")
                && most(column, cell -> inRange(whole(cell), 1, 366))) {
            return Role.DAY_OF_YEAR;
        }
        return name.matches("minutes?|min|mi|mn|minuto|分") && most(column, cell -> inRange(whole(cell), 0, 60))
                ? Role.MINUTE
                : Role.OTHER;
    }

    private Role numbered(int column) {
        String name = names.get(column);
        boolean period = PERIOD.matcher(name).find();
        boolean hour = HOUR.matcher(name).find() || name.matches("[時时]");
        boolean bound = namesAStart(name) || namesAnEnd(name);
        if (most(column, cell -> Stamps.range(cell)
                        .filter(range -> range.end().isPresent())
                        .isPresent())
                && (hour || period || name.isEmpty() || cells(column).distinct().count() > 1)) {
            return Role.CLOCK;
        }
        if (hour
                && !period
                && most(column, cell -> inRange(whole(cell), 0, 2400) && whole(cell) % 100 < 60 && whole(cell) % 5 == 0)
                && cells(column).anyMatch(cell -> whole(cell) >= 100)) {
            return Role.CLOCK;
        }
        if (!most(column, cell -> PeriodNumbers.label(cell).isPresent())) {
            return Role.OTHER;
        }
        if (bound
                && (hour || name.matches("\\p{L}+"))
                && hasColumn(namesAStart(name) ? ColumnRoles::namesAnEnd : ColumnRoles::namesAStart)
                && most(column, cell -> inRange(whole(cell), 0, 24))) {
            return hour || cells(column).anyMatch(cell -> whole(cell) == 0 || whole(cell) == 24)
                    ? Role.CLOCK
                    : Role.OTHER;
        }
        return period && !name.matches(".*(length|duration|type).*") ? Role.PERIOD : hour ? Role.HOUR : Role.OTHER;
    }

    /** A column that is named like a time counts even if it cannot be read, unless it only numbers the rows. */
    private boolean holdsTimes(int column) {
        if (most(column, Stamps::isTimeLike)
                || most(
                        column,
                        cell -> cell.matches("(19|20)\\d{6}(\\d\\d){0,3}")
                                && Stamps.parse(cell)
                                        .flatMap(stamp -> stamp.day(""))
                                        .isPresent())) {
            return true;
        }
        return isNamedLikeTime(table.names().get(column))
                && cells(column)
                        .limit(1)
                        .anyMatch(cell -> Stamps.parse(cell).isPresent()
                                || Stamps.isTimeLike(cell)
                                || !Numerals.isNumber(cell)
                                        && PeriodNumbers.label(cell).isEmpty()
                                        && cell.matches(".*\\d.*\\D.*\\d.*"));
    }

    private boolean most(int column, Predicate<String> test) {
        long all = cells(column).count();
        return all > 0 && cells(column).filter(test.negate()).limit(all / 2 + 1).count() <= all / 2;
    }

    private boolean hasColumn(String pattern) {
        return hasColumn(name -> name.matches(pattern));
    }

    private boolean hasColumn(Predicate<String> test) {
        return names.stream().anyMatch(test);
    }

    private String bare(int column) {
        return names.get(column).replaceFirst(" ?([(\\[].*|utc$|local$)", "");
    }

    private static boolean inRange(int number, int least, int most) {
        return number >= least && number <= most;
    }

    private static Pattern anyWord(String words) {
        return Pattern.compile("(?<![a-z])(" + words + ")(?![a-z])");
    }
}
