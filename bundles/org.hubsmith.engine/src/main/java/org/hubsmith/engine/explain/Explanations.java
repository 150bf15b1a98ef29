package org.hubsmith.engine.explain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hubsmith.report.Numbers;
import org.hubsmith.report.table.Headline;
import org.hubsmith.runtime.outcome.Answer;
import org.hubsmith.runtime.outcome.Growth;
import org.hubsmith.runtime.outcome.Outcome;
import org.hubsmith.runtime.outcome.Shortfall;
import org.hubsmith.runtime.outcome.Status;
import org.hubsmith.system.Diagnostic;
import org.hubsmith.system.Origin;
import org.hubsmith.system.Position;
import org.hubsmith.system.study.Study;
import org.hubsmith.system.study.Sweep;

/** Says in a short list why a study, or a point of its sweep, has no solution. */
public final class Explanations {
    private static final int MOST_REASONS = 8;
    private static final int MOST_REASONS_OF_A_POINT = 2;

    private final Study study;
    private final Places places;

    private record Reason(Position position, String message) {}

    private Explanations(Study study) {
        this.study = study;
        places = new Places(study);
    }

    public static List<Diagnostic> of(Study study, Outcome outcome) {
        if (study.sweep().isEmpty() || outcome.points().isEmpty()) {
            return new Explanations(study).explain(outcome.answer(), "", Diagnostic.Severity.ERROR, MOST_REASONS);
        }
        Sweep sweep = study.sweep().get();
        Diagnostic.Severity severity =
                outcome.answer().status().hasSolution() ? Diagnostic.Severity.WARNING : Diagnostic.Severity.ERROR;
        return IntStream.range(0, outcome.points().size())
                .filter(index -> !outcome.points().get(index).answer().status().hasSolution())
                .limit(MOST_REASONS)
                .mapToObj(index -> {
                    Sweep.Point point = sweep.points().get(index);
                    return new Explanations(point.study())
                            .explain(
                                    outcome.points().get(index).answer(),
                                    " at " + Headline.pointName(study, index),
                                    severity,
                                    MOST_REASONS_OF_A_POINT);
                })
                .flatMap(List::stream)
                .toList();
    }

    private List<Diagnostic> explain(Answer answer, String point, Diagnostic.Severity severity, int most) {
        if (answer.status().hasSolution()) {
            return List.of();
        }
        String code = answer.status().word();
        String opening = "study " + study.name()
                + (answer.status() == Status.STOPPED ? " stopped with no solution" : " is " + code) + point
                + (answer.horizon().failedWindow().isEmpty()
                        ? ""
                        : " in the window of " + answer.horizon().failedWindow());
        List<Reason> reasons = Stream.concat(
                        grouped(
                                        answer.shortfalls(),
                                        limit -> List.of(limit.element(), limit.limit(), limit.amount() > 0))
                                .map(this::shortfall),
                        grouped(answer.growth(), growth -> List.of(growth.element(), growth.quantity()))
                                .map(this::growth))
                .toList();
        if (reasons.isEmpty()) {
            String notes = answer.notes().isEmpty() ? "" : ": " + String.join(" ", answer.notes());
            return List.of(new Diagnostic(severity, study.origin().position(), 0, opening + notes, code));
        }
        List<Diagnostic> diagnostics = new ArrayList<>();
        reasons.stream()
                .limit(most)
                .forEach(reason -> diagnostics.add(
                        new Diagnostic(severity, reason.position(), 0, opening + ": " + reason.message(), code)));
        List<String> remarks = new ArrayList<>();
        if (reasons.size() > 1 && !answer.shortfalls().isEmpty()) {
            remarks.add("these " + reasons.size() + " limits must change together");
        }
        if (reasons.size() > most) {
            remarks.add(Numbers.count(reasons.size() - most, "smaller reason") + " not shown");
        }
        if (!remarks.isEmpty()) {
            diagnostics.add(new Diagnostic(
                    Diagnostic.Severity.NOTE, study.origin().position(), 0, String.join("; ", remarks) + point, code));
        }
        return diagnostics;
    }

    static <T> Stream<List<T>> grouped(List<T> items, Function<T, List<Object>> key) {
        return items.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream();
    }

    private Reason shortfall(List<Shortfall> group) {
        Shortfall worst = Collections.max(group, Comparator.comparingDouble(one -> Math.abs(one.amount())));
        List<Shortfall> there = group.stream()
                .filter(one -> one.scenario().equals(worst.scenario()))
                .toList();
        boolean varies = there.stream()
                .anyMatch(one -> Math.abs(one.amount() - worst.amount()) > 1e-4 * Math.abs(worst.amount()));
        Optional<Origin.Written> written =
                places.written(worst.element(), worst.limit()).or(() -> places.demand(worst.element(), worst.limit()));
        String amount = (varies ? "up to " : "")
                + WrittenUnits.format(
                        Math.abs(worst.amount()),
                        places.ownUnit(worst.element()).orElse(worst.unit()),
                        written);
        boolean once = worst.limit().equals("constraint") && places.holdsOnce(worst.element());
        String when = (once ? "" : Phrases.steps(there.stream().mapToInt(Shortfall::step)))
                + (varies && worst.step() > 0 ? " (most in step " + worst.step() + ")" : "")
                + Phrases.scenarios(study, worst.scenario(), group.stream().map(Shortfall::scenario));
        return new Reason(
                places.of(worst.element(), worst.limit()),
                Cures.statement(worst, amount) + when + new Cures(study, places).proviso(group));
    }

    private Reason growth(List<Growth> group) {
        Growth first = group.get(0);
        String when = Phrases.steps(group.stream()
                        .filter(one -> one.scenario().equals(first.scenario()))
                        .mapToInt(Growth::step))
                + Phrases.scenarios(study, first.scenario(), group.stream().map(Growth::scenario));
        return new Reason(
                places.of(first.element(), first.quantity()),
                "the " + first.quantity() + " of " + first.element() + " grows without limit" + when
                        + "; limit it, or check the prices");
    }
}
