package org.hubsmith.files;

import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Puts text from a file into a message, where it must stay short and on one line. */
final class Wording {
    private static final int LONGEST_TEXT = 80;
    private static final int LONGEST_LIST = 12;

    private Wording() {}

    static String quoted(String text) {
        String start = text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "…" : text;
        return '"' + start.replaceAll("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]", " ") + '"';
    }

    static String list(List<String> texts) {
        String shown = texts.stream().limit(LONGEST_LIST).map(Wording::quoted).collect(Collectors.joining(", "));
        return texts.size() > LONGEST_LIST ? shown + " and " + (texts.size() - LONGEST_LIST) + " more" : shown;
    }

    static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    static String duration(long seconds) {
        return seconds % 3600 == 0 ? seconds / 3600 + " h" : seconds % 60 == 0 ? seconds / 60 + " min" : seconds + " s";
    }

    static String nameOf(Path file) {
        return quoted(String.valueOf(file.getFileName() == null ? file : file.getFileName()));
    }

    static String time(long epochSecond, ZoneId zone) {
        return DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm xxx", Locale.ROOT)
                .format(Instant.ofEpochSecond(epochSecond).atZone(zone));
    }
}
