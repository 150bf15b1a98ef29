package org.hubsmith.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.List;
import java.util.stream.Stream;
import org.hubsmith.system.Horizon;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PublishedLayoutsTest extends TableFixture {
    static Stream<Export> exports() {
        return Stream.of(EuropeanExports.all(), AmericanExports.all(), WeatherExports.all(), MeterExports.all())
                .flatMap(List::stream);
    }

    @ParameterizedTest
    @MethodSource("exports")
    void isReadOnTheDaysOfBothClockChangesInEveryDialect(Export export) throws Exception {
        ZoneRules rules = export.zone().getRules();
        ZoneOffsetTransition first = rules.nextTransition(Instant.parse("2024-01-01T00:00:00Z"));
        for (ZoneOffsetTransition change : List.of(first, rules.nextTransition(first.getInstant()))) {
            LocalDate day = change.getDateTimeBefore().toLocalDate();
            Horizon horizon = KnownSeries.day(day, export.zone());
            List<List<Object>> cells = export.cells().apply(day.minusDays(1));
            for (Dialect dialect : Dialect.values()) {
                Path file = dialect.write(cells, folder.resolve("export.csv"));
                Column column = Tables.column(
                        file, export.column(), horizon, options(export.options().toArray(String[]::new)));

                assertThat(column.values())
                        .as("%s, %s", day, dialect)
                        .containsExactly(KnownSeries.over(horizon), within(0.03));
                assertThat(column.warnings()).as("%s, %s", day, dialect).isEmpty();
            }
        }
    }
}
