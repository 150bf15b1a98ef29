package org.hubsmith.files;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Locale;
import java.util.Objects;

/** What a number in a workbook stands for, which only its display format tells. */
enum CellFormat {
    NUMBER,
    PERCENT,
    DATE,
    CLOCK;

    private static final long SECONDS_PER_DAY = 86_400;
    private static final double LAST_DAY = 2_958_465;

    /** Formats with an {@code id} below 164 are built in (ECMA-376 part 1, 18.8.30), and need have no {@code code}. */
    static CellFormat of(Integer id, String code) {
        int builtIn = id == null ? 0 : id;
        if (builtIn >= 14 && builtIn <= 17 || builtIn == 22 || isRegionalDate(builtIn)) {
            return DATE;
        }
        if (builtIn >= 18 && builtIn <= 21 || builtIn >= 45 && builtIn <= 47) {
            return CLOCK;
        }
        String letters = Objects.toString(code, "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("\"[^\"]*\"|[\\\\_*].|\\[(?!h+])[^]]*]", "");
        if (builtIn == 9 || builtIn == 10 || letters.contains("%")) {
            return PERCENT;
        }
        if (letters.matches(".*[#?].*|[^a-z]*0.*")) {
            return NUMBER;
        }
        return letters.matches(".*[dy年日].*") ? DATE : letters.contains("h") ? CLOCK : NUMBER;
    }

    /** Those of Chinese, Japanese, Korean and Thai. Some are times of day, which a value below one day shows. */
    private static boolean isRegionalDate(int id) {
        return id >= 27 && id <= 36 || id >= 50 && id <= 58 || id >= 71 && id <= 81;
    }

    static LocalDateTime dateOf(double days, boolean from1904) {
        LocalDate zero = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
        return zero.atStartOfDay().plusSeconds(Math.round(days * SECONDS_PER_DAY));
    }

    String text(BigDecimal number, boolean from1904) {
        double value = number.doubleValue();
        if (this == PERCENT) {
            return number.scaleByPowerOfTen(2) + "%";
        }
        if (this == NUMBER || value < 0 || value > LAST_DAY) {
            return number.toString();
        }
        long seconds = Math.round(value * SECONDS_PER_DAY);
        if (seconds < SECONDS_PER_DAY || this == CLOCK && seconds == SECONDS_PER_DAY) {
            return String.format(Locale.ROOT, "%02d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
        }
        return dateOf(value, from1904).toString();
    }
}
