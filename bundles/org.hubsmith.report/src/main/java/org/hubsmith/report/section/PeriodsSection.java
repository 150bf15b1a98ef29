package org.hubsmith.report.section;

import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hubsmith.report.Scale;
import org.hubsmith.report.Steps;
import org.hubsmith.report.StudyResult;
import org.hubsmith.report.chart.Axis;
import org.hubsmith.report.chart.Paint;
import org.hubsmith.report.chart.Plot;
import org.hubsmith.report.chart.Series;
import org.hubsmith.report.chart.TimeChart;
import org.hubsmith.report.html.Section;
import org.hubsmith.report.table.Table;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.Horizon;
import org.hubsmith.system.Profile;
import org.hubsmith.system.device.Load;
import org.hubsmith.system.device.Renewable;
import org.hubsmith.system.study.Study;
import org.hubsmith.system.study.Sweep;

/** The estimate beside the true objective, and how well the typical periods stand for the real ones. */
final class PeriodsSection {
    private static final int MOST_CURVES = 8;
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMM", Locale.ENGLISH);
    private static final DateTimeFormatter DAY_AND_TIME = DateTimeFormatter.ofPattern("d MMM HH:mm", Locale.ENGLISH);

    private final StudyView view;
    private final Horizon horizon;
    private final int[] groups;
    private final int length;

    private record Input(String name, String carrier, String unit, Profile values) {}

    private PeriodsSection(StudyView view, int length) {
        this.view = view;
        this.horizon = view.system().horizon();
        this.groups = view.result().answer().horizon().groups();
        this.length = length;
    }

    static void write(StudyView view, Section section) {
        StudyResult result = view.result();
        double estimate = result.answer().horizon().estimate();
        if (Double.isNaN(estimate)) {
            return;
        }
        Study study = result.shownSweepPoint().map(Sweep.Point::study).orElse(result.study());
        String unit = result.unitOf(study.goals().get(0));
        double objective = result.answer().objective();
        section.tiles(List.of(
                new Section.Tile("Estimate, by which the plan was chosen", Scale.text(estimate, unit)),
                new Section.Tile("True value, with the horizon run under the plan", Scale.text(objective, unit)),
                new Section.Tile("Difference", Scale.text(objective - estimate, unit))));
        study.timing().periods().ifPresent(periods -> new PeriodsSection(view, periods.length()).write(section));
    }

    private void write(Section section) {
        int count = Arrays.stream(groups).max().orElseThrow() + 1;
        if (count == groups.length) {
            return;
        }
        double[] numbers =
                IntStream.rangeClosed(1, groups.length).asDoubleStream().toArray();
        Series members = new Series(
                "typical period",
                Series.Style.POINTS,
                Paint.NEUTRAL,
                numbers,
                Arrays.stream(groups).mapToDouble(group -> group + 1).toArray(),
                IntStream.range(0, groups.length).mapToObj(this::nameOf).toList());
        section.wideFigure(
                "The typical period of each real one",
                Plot.against(Axis.named("real period"), "typical period", "", List.of(members)),
                "A period lasts " + Scale.duration(length * horizon.stepHours()) + ".");
        inputs().filter(input -> !input.values().isConstant())
                .limit(MOST_CURVES)
                .forEach(input -> durationCurves(input, section));
        section.table(new Table(
                "What each typical period stands for",
                List.of("typical period", "count", "real periods"),
                IntStream.range(0, count)
                        .mapToObj(group -> List.of(
                                String.valueOf(group + 1),
                                String.valueOf(membersOf(group).length),
                                "from " + runs(membersOf(group))))
                        .toList(),
                "Each real period is named by its beginning."));
    }

    private Stream<Input> inputs() {
        EnergySystem system = view.system();
        return Stream.of(
                        system.markets().stream()
                                .map(market -> new Input(
                                        "Price of " + market.carrier(),
                                        market.carrier(),
                                        system.currency() + "/MWh",
                                        market.price().nominal())),
                        system.devices(Renewable.class).stream()
                                .map(source -> new Input(
                                        "Availability of " + source.name(),
                                        source.carrier(),
                                        "",
                                        source.availability())),
                        system.devices(Load.class).stream()
                                .map(load ->
                                        new Input("Demand of " + load.name(), load.carrier(), "MW", load.demand())))
                .flatMap(inputs -> inputs);
    }

    private void durationCurves(Input input, Section section) {
        double[] typical = view.inEachStep(step -> Arrays.stream(membersOf(groups[step / length]))
                .mapToDouble(period -> input.values().at(period * length + step % length))
                .average()
                .orElseThrow());
        List<Series> curves = List.of(
                new Series(
                        "real",
                        Series.Style.LINE,
                        view.paint(input.carrier()),
                        input.values().toArray()),
                new Series("typical", Series.Style.LINE, Paint.INK, typical));
        section.figure(
                input.name(),
                view.overTime(TimeChart.View.DURATION, "value", input.unit(), curves),
                "Sorted from the highest value down. Both curves have the same total.");
    }

    private int[] membersOf(int group) {
        return IntStream.range(0, groups.length)
                .filter(period -> groups[period] == group)
                .toArray();
    }

    /** Such as "3 Jan to 5 Jan, 9 Jan". */
    private String runs(int[] periods) {
        List<String> runs = new ArrayList<>();
        int first = 0;
        for (int last = 0; last < periods.length; last++) {
            if (last + 1 == periods.length || periods[last + 1] > periods[last] + 1) {
                runs.add(nameOf(periods[first]) + (last > first ? " to " + nameOf(periods[last]) : ""));
                first = last + 1;
            }
        }
        return String.join(", ", runs);
    }

    private String nameOf(int period) {
        boolean days = length * horizon.stepHours() % 24 == 0;
        // After the clocks go back, a day's period begins an hour before midnight.
        return Steps.start(horizon, period * length)
                .map(start -> days ? DAY.format(start.plusHours(1)) : DAY_AND_TIME.format(start))
                .orElse("step " + (period * length + 1));
    }
}
