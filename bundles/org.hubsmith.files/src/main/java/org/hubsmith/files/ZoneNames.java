package org.hubsmith.files;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Knows the usual names of time zones. */
final class ZoneNames {
    /**
     * A zone that a text names.
     *
     * @param alternative what else people mean by the name: "EST" is also written on times that follow summer time
     */
    record Named(ZoneId zone, Optional<ZoneId> alternative) {
        static Named exactly(ZoneId zone) {
            return new Named(zone, Optional.empty());
        }
    }

    /** A region with its abbreviations: for standard time, for summer time, and for whichever prevails. */
    private record Region(ZoneId id, ZoneOffset offset, String standard, String summer, List<String> prevailing) {
        static Region of(String line) {
            List<String> words = List.of(line.split(" +"));
            return new Region(
                    ZoneId.of(words.get(0)),
                    ZoneOffset.of(words.get(1)),
                    words.get(2),
                    words.get(3),
                    words.subList(4, words.size()));
        }

        boolean has(String word) {
            return standard.equals(word) || summer.equals(word) || prevailing.contains(word);
        }

        ZoneId literally(String word) {
            if (word.equals(summer)) {
                return ZoneOffset.ofTotalSeconds(offset.getTotalSeconds() + Window.HOUR);
            }
            return word.equals(standard) ? offset : id;
        }
    }

    /** Of regions that share an abbreviation, the usual one comes first. */
    private static final List<Region> REGIONS =
            """
            UTC                 +00:00 UTC  -    Z ZULU UT
            Europe/London       +00:00 GMT  BST
            Europe/Lisbon       +00:00 WET  WEST
            Europe/Berlin       +01:00 CET  CEST
            Europe/Berlin       +01:00 MEZ  MESZ
            Europe/Helsinki     +02:00 EET  EEST
            Europe/Helsinki     +02:00 OEZ  OESZ
            Europe/Moscow       +03:00 MSK  -
            Europe/Istanbul     +03:00 TRT  -
            America/St_Johns    -03:30 NST  NDT
            America/Halifax     -04:00 AST  ADT
            America/New_York    -05:00 EST  EDT  ET EPT
            America/Chicago     -06:00 CST  CDT  CT CPT
            America/Denver      -07:00 MST  MDT  MT MPT
            America/Los_Angeles -08:00 PST  PDT  PT PPT
            America/Anchorage   -09:00 AKST AKDT AKT
            Pacific/Honolulu    -10:00 HST  -
            America/Sao_Paulo   -03:00 BRT  -
            America/Santiago    -04:00 CLT  CLST
            Africa/Lagos        +01:00 WAT  -
            Africa/Maputo       +02:00 CAT  -
            Africa/Johannesburg +02:00 SAST -
            Africa/Nairobi      +03:00 EAT  -
            Asia/Riyadh         +03:00 AST  -
            Asia/Dubai          +04:00 GST  -
            Asia/Karachi        +05:00 PKT  -
            Asia/Kolkata        +05:30 IST  -
            Asia/Jerusalem      +02:00 IST  IDT
            Europe/Dublin       +00:00 GMT  IST
            Asia/Bangkok        +07:00 ICT  -
            Asia/Jakarta        +07:00 WIB  -
            Asia/Shanghai       +08:00 CST  -
            Asia/Hong_Kong      +08:00 HKT  -
            Asia/Singapore      +08:00 SGT  -
            Asia/Manila         +08:00 PHT  -
            Asia/Tokyo          +09:00 JST  -
            Asia/Seoul          +09:00 KST  -
            Australia/Perth     +08:00 AWST -
            Australia/Adelaide  +09:30 ACST ACDT
            Australia/Sydney    +10:00 AEST AEDT AET
            Australia/Sydney    +10:00 EST  EDT
            Pacific/Auckland    +12:00 NZST NZDT NZT
            """
                    .lines()
                    .map(Region::of)
                    .toList();

    /** Europe writes these on its local time all year. */
    private static final Set<String> ALL_YEAR = Set.of("WET", "CET", "MEZ", "EET", "OEZ");

    /** These have no usual meaning, so only a horizon in that part of the world settles them. */
    private static final Set<String> AMBIGUOUS = Set.of("CST", "IST", "AST");

    private static final int NEARBY_SECONDS = 3 * Window.HOUR;
    private static final String LOCAL_STANDARD = "LST";
    private static final Map<String, String> IDS = ZoneId.getAvailableZoneIds().stream()
            .filter(id -> id.contains("/"))
            .collect(Collectors.toMap(id -> id.toUpperCase(Locale.ROOT), id -> id));
    private static final Pattern ID = Pattern.compile("[A-Za-z]+/[A-Za-z][\\w/+-]*");
    private static final Pattern OFFSET = Pattern.compile(" ?([-+−]) ?(\\d\\d?)(?::?(\\d\\d)|[.,](\\d\\d?))?");
    private static final Pattern FROM_UTC =
            Pattern.compile("(?i)(?:utc|gmt)(" + OFFSET.pattern() + ")(?!\\d)|[(\\[]([-+]\\d\\d:\\d\\d)[])]");
    private static final Pattern WORD = Pattern.compile("(?<![\\p{L}\\d])[A-Z]{2,4}(?![\\p{L}\\d])");
    private static final Pattern LONG_NAME = Pattern.compile("(?i)\\b(australian |new (?=zealand))?"
            + "(eastern|central|western|mountain|pacific|atlantic|greenwich|british|japan|korea|zealand|local(?= st))"
            + "( european?)?( (standard|daylight|summer|prevailing|mean))?(?: savings?)? time\\b");

    private ZoneNames() {}

    /** Whether a word, in any letter case, is an abbreviation, two of them as in "CET/CEST", or a zone's id. */
    static boolean isName(String word) {
        String name = word.toUpperCase(Locale.ROOT);
        return IDS.containsKey(name)
                || Stream.of(name.split("/", -1))
                        .allMatch(part -> !regions(part).isEmpty());
    }

    /** Reads "+1", "-05:00", "+0530" or "+5.5". */
    static Optional<ZoneOffset> offset(String text) {
        Matcher parts = OFFSET.matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        int minutes = parts.group(4) == null
                ? Integer.parseInt(Objects.toString(parts.group(3), "0"))
                : (int) Math.round(Double.parseDouble("." + parts.group(4)) * 60);
        int seconds = Integer.parseInt(parts.group(2)) * Window.HOUR + minutes * 60;
        return minutes < 60 && seconds <= 14 * Window.HOUR
                ? Optional.of(ZoneOffset.ofTotalSeconds(parts.group(1).equals("+") ? seconds : -seconds))
                : Optional.empty();
    }

    /** The zone of one time, where "CET" is winter time whatever the date. Empty if it is unknown or ambiguous. */
    static Optional<ZoneId> literally(String text, ZoneOffset near) {
        String name = text.toUpperCase(Locale.ROOT);
        return region(name, near).map(region -> region.literally(name)).or(() -> alone(name, near)
                .map(Named::zone));
    }

    /** The zone that a whole cell gives, which may also be a bare number of hours, minutes or seconds. */
    static Optional<Named> alone(String cell, ZoneOffset near) {
        if (cell.matches("[-+]?\\d{2,5}")
                && !cell.matches("[-+]0\\d{3}|[-+]1[0-4][034][05]")
                && Math.abs(Integer.parseInt(cell)) > 14) {
            int number = Integer.parseInt(cell);
            int seconds = Math.abs(number) <= 14 * 60 ? number * 60 : number;
            return seconds % 900 == 0 && Math.abs(seconds) <= 14 * Window.HOUR
                    ? Optional.of(Named.exactly(ZoneOffset.ofTotalSeconds(seconds)))
                    : Optional.empty();
        }
        return offset(cell.matches("\\d.*") ? "+" + cell : cell)
                .map(Named::exactly)
                .or(() -> Optional.of(in(cell.toUpperCase(Locale.ROOT), near))
                        .filter(found -> found.size() == 1)
                        .map(found -> found.get(0)));
    }

    /** The zones that a text names. Abbreviations count only in capitals, and ambiguous ones are left out. */
    static List<Named> in(String text, ZoneOffset near) {
        List<Named> ids = ID.matcher(text.replaceAll("(?i)\\bchina (standard )?time", "Asia/Shanghai")
                        .replaceAll("(?i)\\bindian? (standard )?time", "Asia/Kolkata"))
                .results()
                .map(id -> IDS.get(id.group().toUpperCase(Locale.ROOT)))
                .filter(Objects::nonNull)
                .map(id -> Named.exactly(ZoneId.of(id)))
                .distinct()
                .toList();
        if (!ids.isEmpty()) {
            return ids;
        }
        List<String> words = abbreviations(text);
        for (Region region : REGIONS) {
            if (words.contains(region.standard()) && words.contains(region.summer())) {
                return List.of(Named.exactly(region.id()));
            }
        }
        List<Named> offsets = FROM_UTC.matcher(text)
                .results()
                .flatMap(found -> offset(found.group(found.group(1) == null ? found.groupCount() : 1)).stream())
                .map(Named::exactly)
                .distinct()
                .toList();
        return offsets.isEmpty()
                ? words.stream()
                        .flatMap(word -> named(word, near).stream())
                        .distinct()
                        .toList()
                : offsets;
    }

    /** The known abbreviations in a text, and those of the zones that it spells out. */
    static List<String> abbreviations(String text) {
        String shortened = LONG_NAME
                .matcher(text.replaceAll("(?i)\\b(coordinated )?universal time\\b", "UTC"))
                .replaceAll(name -> Stream.of(
                                name.group().replaceFirst("(?i) savings?", "").split(" "))
                        .map(word -> word.substring(0, 1).toUpperCase(Locale.ROOT))
                        .collect(Collectors.joining()));
        return WORD.matcher(shortened)
                .results()
                .map(MatchResult::group)
                .filter(word -> word.equals(LOCAL_STANDARD) || !regions(word).isEmpty())
                .toList();
    }

    private static Optional<Named> named(String word, ZoneOffset near) {
        if (word.equals(LOCAL_STANDARD)) {
            return Optional.of(Named.exactly(near));
        }
        return region(word, near).map(region -> {
            if (region.summer().equals("-")) {
                return Named.exactly(region.offset());
            }
            if (region.prevailing().contains(word)) {
                return Named.exactly(region.id());
            }
            return word.equals(region.summer()) || ALL_YEAR.contains(word)
                    ? new Named(region.id(), Optional.of(region.literally(word)))
                    : new Named(region.offset(), Optional.of(region.id()));
        });
    }

    private static Optional<Region> region(String word, ZoneOffset near) {
        List<Region> regions = regions(word);
        int reach = word.equals("IST") ? 0 : NEARBY_SECONDS;
        return regions.stream()
                // A horizon in UTC says nothing of where it is.
                .filter(region -> near.getTotalSeconds() != 0
                        && Math.abs(region.offset().getTotalSeconds() - near.getTotalSeconds()) <= reach)
                .findFirst()
                .or(() -> regions.stream()
                        .filter(region -> !AMBIGUOUS.contains(word))
                        .findFirst())
                // Near Sydney, "EST" may be its own time or New York's.
                .filter(region -> AMBIGUOUS.contains(word) || region.equals(regions.get(0)));
    }

    private static List<Region> regions(String word) {
        return word.equals("-")
                ? List.of()
                : REGIONS.stream().filter(region -> region.has(word)).toList();
    }
}
