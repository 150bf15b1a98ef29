package org.hubsmith.engine.evaluation;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hubsmith.report.StudyResult;
import org.hubsmith.report.evaluation.Plan;
import org.hubsmith.runtime.outcome.Answer;
import org.hubsmith.runtime.outcome.Outcome;
import org.hubsmith.runtime.outcome.Status;
import org.hubsmith.runtime.outcome.Values;
import org.hubsmith.system.Connection;
import org.hubsmith.system.Decision;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.Profile;
import org.hubsmith.system.ResultCatalogue;
import org.hubsmith.system.ResultName;
import org.hubsmith.system.Size;
import org.hubsmith.system.device.Device;
import org.hubsmith.system.study.Study;

/** Takes what is decided in advance out of a study's results. */
final class Plans {
    private static final double TOLERANCE = 1e-6;

    private final Study study;
    private final Values results;
    private final Values decided = Values.empty();

    private Plans(Study study, Values results) {
        this.study = study;
        this.results = results;
    }

    /** One for each of the study's points. */
    static List<Plan> of(StudyResult result) {
        List<Study> points = result.study().points();
        List<Outcome.Point> solved = result.outcome().points();
        boolean swept = result.study().sweep().isPresent() && !solved.isEmpty();
        return IntStream.range(0, points.size())
                .mapToObj(index -> {
                    Answer answer = swept ? solved.get(index).answer() : result.answer();
                    return of(
                            points.get(index),
                            result.statusOf(answer),
                            result.outcome().solver(),
                            answer.objective(),
                            answer.values());
                })
                .toList();
    }

    /** Throws IllegalArgumentException for results that the study cannot have given. */
    static Plan of(Study study, Status status, String solver, double objective, Values results) {
        if (!status.hasSolution()) {
            return new Plan(status, solver, Double.NaN, Map.of(), Values.empty());
        }
        Plans plans = new Plans(study, results);
        plans.collect();
        Map<String, Double> expected = new LinkedHashMap<>();
        for (ResultName name : totals(study)) {
            expected.put(name.name(), results.scalars().getOrDefault(name.name(), Double.NaN));
        }
        return new Plan(status, solver, objective, expected, plans.decided);
    }

    /** The single values that can differ from future to future. */
    static List<ResultName> totals(Study study) {
        Set<String> fixed = ranges(study.forecast()).keySet();
        return ResultCatalogue.of(study.forecast()).stream()
                .filter(name -> !name.perStep() && !fixed.contains(name.name()))
                .filter(name -> study.follower().isPresent() || !isBill(name))
                .toList();
    }

    /** Only hubs that follow have one. */
    private static boolean isBill(ResultName name) {
        return !name.linear() && name.name().equals(name.element() + ".bill");
    }

    /** The first decision that a future's values depart from. */
    static Optional<String> departure(Plan plan, Values values) {
        Stream<String> scalars = plan.decided().scalars().entrySet().stream()
                .filter(entry -> differ(entry.getValue(), values.scalars().get(entry.getKey())))
                .map(Map.Entry::getKey);
        Stream<String> series = plan.decided().series().entrySet().stream()
                .filter(entry -> IntStream.range(0, entry.getValue().length)
                        .anyMatch(step ->
                                differ(entry.getValue()[step], values.series().get(entry.getKey())[step])))
                .map(Map.Entry::getKey);
        return Stream.concat(scalars, series).findFirst();
    }

    private static boolean differ(double planned, double found) {
        return Math.abs(planned - found) > 10 * TOLERANCE * (1 + Math.abs(planned));
    }

    private static Map<String, double[]> ranges(EnergySystem system) {
        Map<String, double[]> ranges = new LinkedHashMap<>();
        system.sizes().forEach(size -> ranges.put(size.name(), new double[] {size.min(), size.max()}));
        system.hubs().stream()
                .filter(hub -> hub.siteCost().isPresent())
                .forEach(hub -> ranges.put(hub.name() + ".built", new double[] {0, 1}));
        system.decisions().stream()
                .filter(decision -> !decision.perStep())
                .forEach(decision -> ranges.put(decision.name(), new double[] {
                    decision.range().low().max(), decision.range().high().min()
                }));
        system.own().variables().stream()
                .filter(variable -> !variable.perStep())
                .forEach(variable -> ranges.put(variable.name(), new double[] {
                    variable.range().low().at(0), variable.range().high().at(0)
                }));
        return ranges;
    }

    private void collect() {
        EnergySystem system = study.forecast();
        ranges(system).forEach((name, range) -> {
            Double value = results.scalars().get(name);
            if (value == null) {
                throw new IllegalArgumentException("it has no value of " + name);
            }
            decided.scalars().put(name, within(name, value, range[0], range[1]));
        });
        system.elements().filter(Size.class::isInstance).map(Size.class::cast).forEach(size -> size.step()
                .ifPresent(step -> requireMultiple(size.name(), step)));
        system.hubs().stream()
                .filter(hub -> hub.siteCost().isPresent())
                .forEach(hub -> requireMultiple(hub.name() + ".built", 1));
        system.own().variables().stream()
                .filter(variable -> variable.integer() && !variable.perStep())
                .forEach(variable -> requireMultiple(variable.name(), 1));
        for (Decision decision : system.decisions()) {
            if (decision.perStep()) {
                fix(
                        decision.name(),
                        decision.name(),
                        decision.range().low(),
                        decision.range().high());
            }
        }
        for (Device device : system.devices()) {
            String on = device.name() + ".on";
            if (study.sharedCommitment() && device.commitment().isPresent()) {
                if (Arrays.stream(fix(on, on, Profile.ZERO, Profile.ONE))
                        .anyMatch(state -> Math.abs(state - Math.rint(state)) > TOLERANCE)) {
                    throw new IllegalArgumentException("its " + on + " is neither 0 nor 1 in some step");
                }
            }
        }
        system.hubs().stream()
                .flatMap(hub -> hub.connections().stream())
                .filter(Connection::isScheduled)
                .forEach(this::fixSchedule);
    }

    private void requireMultiple(String name, double step) {
        double value = decided.scalars().get(name);
        double nearest = step * Math.rint(value / step);
        decided.scalars().put(name, within(name, value, nearest, nearest));
    }

    /** A schedule is the exchange in the forecast, which is all that a study without scenarios has. */
    private void fixSchedule(Connection connection) {
        String name = connection.name() + ".schedule";
        String source = results.series().containsKey(name) ? name : connection.name();
        fix(name, source, Profile.UNLIMITED.times(-1), Profile.UNLIMITED);
    }

    private double[] fix(String name, String source, Profile low, Profile high) {
        double[] given = results.series().get(source);
        int steps = study.forecast().horizon().steps();
        if (given == null || given.length != steps) {
            throw new IllegalArgumentException("it has no value of " + name + " for each of the " + steps + " steps");
        }
        double[] fixed = new double[steps];
        Arrays.setAll(fixed, step -> within(name, given[step], low.at(step), high.at(step)));
        decided.series().put(name, fixed);
        return fixed;
    }

    private static double within(String name, double value, double low, double high) {
        double allowed = Math.max(low, Math.min(high, value));
        if (!(Math.abs(allowed - value) <= TOLERANCE * (1 + Math.abs(value)))) {
            throw new IllegalArgumentException("its " + name + " is " + value + ", which the model does not allow");
        }
        return allowed;
    }
}
