package org.hubsmith.report;

import java.io.IOException;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hubsmith.report.energy.EnergyBalance;
import org.hubsmith.report.energy.Flow;
import org.hubsmith.report.folder.Content;
import org.hubsmith.runtime.outcome.Answer;
import org.hubsmith.runtime.outcome.Outcome;
import org.hubsmith.runtime.outcome.ScenarioValues;
import org.hubsmith.runtime.outcome.Values;
import org.hubsmith.system.ResultName;
import org.hubsmith.system.study.Sweep;

/** The CSV tables of a study, and of several side by side. */
final class CsvTables {
    private final StudyResult result;
    private final List<ResultName> scalars;
    private final List<ResultName> series;

    private CsvTables(StudyResult result) {
        this.result = result;
        List<ResultName> names =
                result.namesIn(result.hasValues() ? result.answer().values() : solvedSoFar());
        scalars = names.stream().filter(name -> !name.perStep()).toList();
        series = names.stream().filter(ResultName::perStep).toList();
    }

    private interface Rows {
        void writeTo(CsvWriter csv) throws IOException;
    }

    /** By file name. */
    static Map<String, Content> of(StudyResult result) {
        CsvTables tables = new CsvTables(result);
        Map<String, Content> files = new LinkedHashMap<>();
        if (!result.hasValues()) {
            if (!tables.series.isEmpty()) {
                files.put("partial-schedule.csv", content(tables::partialSchedule));
            }
            return files;
        }
        files.put("totals.csv", content(tables::totals));
        files.put("schedule.csv", content(tables::schedule));
        files.put("energy.csv", content(tables::energy));
        if (result.study().scenarios().isPresent()) {
            files.put("scenarios.csv", content(tables::scenarios));
            files.put("scenario-schedules.csv", content(tables::scenarioSchedules));
        }
        if (!result.outcome().points().isEmpty()) {
            files.put("points.csv", content(tables::points));
        }
        return files;
    }

    static Content comparison(List<StudyResult> results) {
        Map<String, ResultName> names = new LinkedHashMap<>();
        results.forEach(result -> new CsvTables(result).scalars.forEach(name -> names.putIfAbsent(name.name(), name)));
        List<ResultName> columns = List.copyOf(names.values());
        return content(csv -> {
            headings(csv.text("study").text("status").text("objective").text("bound"), columns);
            for (StudyResult result : results) {
                csv.text(result.study().name());
                answer(csv, result, result.answer(), columns);
            }
        });
    }

    private static Content content(Rows rows) {
        return Content.written(out -> rows.writeTo(new CsvWriter(out)));
    }

    private void totals(CsvWriter csv) throws IOException {
        csv.text("name").text("unit").text("value").text("deviation").endRow();
        Map<String, Double> deviation = result.answer().deviation().scalars();
        for (ResultName name : scalars) {
            csv.text(name.name()).text(name.unit()).number(result.value(name.name()));
            csv.number(deviation.getOrDefault(name.name(), Double.NaN)).endRow();
        }
    }

    private void schedule(CsvWriter csv) throws IOException {
        stepHeadings(csv);
        for (int step = 0; step < result.system().horizon().steps(); step++) {
            step(csv, result.answer().values(), step);
        }
    }

    /** The steps that a rolling horizon had kept when it ended early. */
    private Values solvedSoFar() {
        return new Values(Map.of(), result.answer().horizon().solvedSoFar(), List.of());
    }

    private void partialSchedule(CsvWriter csv) throws IOException {
        Values solved = solvedSoFar();
        stepHeadings(csv);
        for (int step = 0; step < solved.series().get(series.get(0).name()).length; step++) {
            step(csv, solved, step);
        }
    }

    private void energy(CsvWriter csv) throws IOException {
        csv.text("name").text("carrier").text("given").text("taken").endRow();
        EnergyBalance balance = EnergyBalance.of(result);
        for (Flow flow : balance.flows()) {
            csv.text(flow.name()).text(flow.carrier());
            csv.number(balance.energy(flow.given()))
                    .number(balance.energy(flow.taken()))
                    .endRow();
        }
    }

    private void scenarios(CsvWriter csv) throws IOException {
        headings(csv.text("scenario").text("weight"), scalars);
        for (ScenarioValues scenario : result.answer().scenarios()) {
            scalars(csv.text(scenario.name()).number(scenario.weight()), scenario.values(), scalars);
        }
    }

    private void scenarioSchedules(CsvWriter csv) throws IOException {
        stepHeadings(csv.text("scenario"));
        for (ScenarioValues scenario : result.answer().scenarios()) {
            for (int step = 0; step < result.system().horizon().steps(); step++) {
                step(csv.text(scenario.name()), scenario.values(), step);
            }
        }
    }

    private void points(CsvWriter csv) throws IOException {
        Optional<Sweep> sweep = result.study().sweep();
        csv.text("point")
                .text(sweep.map(swept -> Numbers.heading(swept.name(), swept.unit()))
                        .orElse("membership"));
        headings(csv.text("status").text("objective").text("bound"), scalars);
        List<Outcome.Point> points = result.outcome().points();
        for (int index = 0; index < points.size(); index++) {
            csv.integer(index + 1);
            csv.number(
                    sweep.isPresent()
                            ? sweep.get().points().get(index).value()
                            : points.get(index).membership());
            answer(csv, result, points.get(index).answer(), scalars);
        }
    }

    private void stepHeadings(CsvWriter csv) throws IOException {
        csv.text("step");
        if (result.system().horizon().start().isPresent()) {
            csv.text("start");
        }
        headings(csv, series);
    }

    private void step(CsvWriter csv, Values values, int step) throws IOException {
        csv.integer(step + 1);
        Optional<ZonedDateTime> start = Steps.start(result.system().horizon(), step);
        if (start.isPresent()) {
            csv.text(DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(start.get()));
        }
        for (ResultName name : series) {
            double[] column = values.series().get(name.name());
            csv.number(column == null ? Double.NaN : column[step]);
        }
        csv.endRow();
    }

    private static void headings(CsvWriter csv, List<ResultName> names) throws IOException {
        for (ResultName name : names) {
            csv.text(Numbers.heading(name.name(), name.unit()));
        }
        csv.endRow();
    }

    private static void answer(CsvWriter csv, StudyResult result, Answer answer, List<ResultName> names)
            throws IOException {
        csv.text(result.statusOf(answer).word()).number(answer.objective()).number(answer.bound());
        scalars(csv, answer.values(), names);
    }

    private static void scalars(CsvWriter csv, Values values, List<ResultName> names) throws IOException {
        for (ResultName name : names) {
            csv.number(values.scalars().getOrDefault(name.name(), Double.NaN));
        }
        csv.endRow();
    }
}
