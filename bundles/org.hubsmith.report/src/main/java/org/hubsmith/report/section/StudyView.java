package org.hubsmith.report.section;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hubsmith.report.CarrierColours;
import org.hubsmith.report.Scale;
import org.hubsmith.report.SolvedScenario;
import org.hubsmith.report.Steps;
import org.hubsmith.report.StudyResult;
import org.hubsmith.report.chart.Axis;
import org.hubsmith.report.chart.Clock;
import org.hubsmith.report.chart.Paint;
import org.hubsmith.report.chart.Series;
import org.hubsmith.report.chart.TimeChart;
import org.hubsmith.report.energy.EnergyBalance;
import org.hubsmith.report.energy.Flow;
import org.hubsmith.report.energy.Groups;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.Horizon;

/** A solved study, with what several sections derive from it. */
final class StudyView {
    private final StudyResult result;
    private final List<SolvedScenario> scenarios;
    private final EnergyBalance balance;
    private final List<Flow> groups;
    private final CarrierColours colours;
    private final Clock clock;
    private final int busiestStep;

    StudyView(StudyResult result, CarrierColours colours) {
        this.result = result;
        this.colours = colours;
        scenarios = result.scenarios();
        balance = EnergyBalance.of(result);
        groups = Groups.of(balance).stream()
                .sorted(Comparator.comparing(Flow::kind))
                .toList();
        clock = Clock.of(system().horizon());
        double[] demand = demand(groups);
        busiestStep = IntStream.range(0, demand.length)
                .boxed()
                .max(Comparator.comparingDouble(step -> demand[step]))
                .orElse(0);
    }

    StudyResult result() {
        return result;
    }

    EnergySystem system() {
        return result.system();
    }

    List<SolvedScenario> scenarios() {
        return scenarios;
    }

    boolean hasScenarios() {
        return scenarios.size() > 1;
    }

    EnergyBalance balance() {
        return balance;
    }

    /** The flows that charts show. */
    List<Flow> groups() {
        return groups;
    }

    List<Flow> groupsOf(String carrier) {
        return groups.stream().filter(flow -> flow.carrier().equals(carrier)).toList();
    }

    /** What the loads among some flows take in each step. */
    double[] demand(List<Flow> flows) {
        List<Flow> loads =
                flows.stream().filter(flow -> flow.kind() == Flow.Kind.DEMAND).toList();
        return inEachStep(
                step -> loads.stream().mapToDouble(flow -> flow.taken()[step]).sum());
    }

    double[] inEachStep(IntToDoubleFunction value) {
        return IntStream.range(0, clock.steps()).mapToDouble(value).toArray();
    }

    /** A result in each step, as a mean of the scenarios; null if there is none. */
    double[] series(String name) {
        return result.answer().values().series().get(name);
    }

    Paint paint(String carrier) {
        return Paint.of(colours.of(carrier));
    }

    /** A shade of its carrier, of which the largest flow has the pure one. Stores are striped, trade is dotted, and losses are ruled. */
    Paint paint(Flow flow) {
        List<Flow> rivals = groupsOf(flow.carrier()).stream()
                .filter(other -> (other.kind() == Flow.Kind.DEMAND) == (flow.kind() == Flow.Kind.DEMAND))
                .sorted(Comparator.comparingDouble(other -> -other.turnover()))
                .toList();
        return paint(flow.carrier())
                .shaded(Math.max(0, rivals.indexOf(flow)))
                .with(
                        switch (flow.kind()) {
                            case STORE -> Paint.Pattern.STRIPES;
                            case TRADE -> Paint.Pattern.DOTS;
                            case LOSS, TRANSFER -> Paint.Pattern.GRID;
                            default -> Paint.Pattern.NONE;
                        });
    }

    Clock clock() {
        return clock;
    }

    /** A chart over the steps, which opens on the week with the highest demand. */
    TimeChart overTime(String label, String unit, List<Series> series) {
        return overTime(TimeChart.View.STEPS, label, unit, series);
    }

    TimeChart overTime(TimeChart.View view, String label, String unit, List<Series> series) {
        return new TimeChart(view, clock, busiestStep, Axis.of(label, unit, series), series);
    }

    /** Such as "step 19 (01-15 18:00)". */
    String stepName(int step) {
        return "step " + (step + 1)
                + Steps.shortTime(system().horizon(), step)
                        .map(time -> " (" + time + ")")
                        .orElse("");
    }

    /** What totals are summed over, such as "24 hours, counted 365 times". */
    String period() {
        Horizon horizon = system().horizon();
        return Scale.duration(horizon.steps() * horizon.stepHours())
                + (horizon.repeats() == 1 ? "" : ", counted " + Scale.text(horizon.repeats(), "times"));
    }
}
