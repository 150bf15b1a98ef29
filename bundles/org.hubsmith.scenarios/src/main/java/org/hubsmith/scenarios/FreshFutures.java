package org.hubsmith.scenarios;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.Profile;
import org.hubsmith.system.UncertaintySet;
import org.hubsmith.system.study.Futures;
import org.hubsmith.system.study.MovingSet;
import org.hubsmith.system.study.RandomInput;
import org.hubsmith.system.study.ScenarioPlan;
import org.hubsmith.system.study.Study;
import org.hubsmith.system.study.Timing;

/**
 * Futures that no study was solved on. Each is a pure function of the seed and its index, whatever the study's own
 * scenarios are. Safe to use from several threads.
 */
public final class FreshFutures {

    private final Study study;
    private final Optional<ScenarioPlan.Listed> list;
    private final long seed;

    /** Of each set that operation adapts to: the largest in any study of the file, so that all see the same futures. */
    private final Map<String, Double> budgets = new TreeMap<>();

    /**
     * One future.
     *
     * @param moves where each uncertain price lies in each step, from −1 to 1, by the name of its set
     */
    public record Drawn(
            String name,
            EnergySystem system,
            Map<String, Profile> moves,
            Set<String> cutAttributes,
            Optional<EnergySystem> expected) {}

    /** Takes all the studies of the study's file, since they are to see the same futures. */
    public FreshFutures(Study study, List<Study> ofItsFile, long seed) {
        this.study = study;
        this.seed = seed;
        Stream.concat(Stream.of(study), ofItsFile.stream())
                .flatMap(other -> other.points().stream())
                .flatMap(point -> point.movingSets().stream())
                .filter(set -> study.movingSets().stream().map(MovingSet::name).anyMatch(set.name()::equals))
                .forEach(set -> budgets.merge(set.name(), set.set().budget(), Math::max));
        List<ScenarioPlan.Listed> lists =
                ofItsFile.stream().flatMap(other -> listOf(other).stream()).toList();
        boolean shared =
                lists.stream().map(ScenarioPlan.Listed::name).distinct().count() == 1;
        list = listOf(study)
                .or(() -> shared ? Optional.of(lists.get(0)) : Optional.empty())
                .filter(found -> !standsForDistributions(found));
    }

    /** Counts from 0. */
    public Drawn get(int index) {
        // Samples count upwards from 0, so no seed makes a future equal to one of them.
        long key = -1L - index;
        int steps = study.forecast().horizon().steps();
        Map<String, Profile> draws = new LinkedHashMap<>();
        study.randomInputs()
                .forEach(input ->
                        draws.put(input.name(), Sampler.draw(input, Quantiles.of(seed, key, input.name()), steps)));
        budgets.forEach((set, budget) -> draws.put(set, withinBudget(evenly(set, key, steps), budget)));
        Optional<String> listed = list.map(found -> pick(found, key));
        Function<Futures, Futures.Realisation> realiser = futures ->
                listed.isPresent() ? futures.drawn(list.get().name(), listed.get(), draws) : futures.drawn(draws);
        Futures.Realisation realisation = realiser.apply(study.futures());
        Set<String> failed = Sampler.failed(SingleOutages.probabilities(realisation.system()), seed, key);
        Map<String, Profile> moves = new LinkedHashMap<>();
        for (UncertaintySet set : realisation.system().uncertaintySets()) {
            moves.put(set.name(), Profile.of(evenly(set.name(), key, steps)));
        }
        String name = "future " + (index + 1) + listed.map(", "::concat).orElse("");
        return new Drawn(
                Sampler.name(name, failed),
                realisation.system().withFailed(failed),
                moves,
                realisation.cutAttributes(),
                study.timing().rolling().flatMap(Timing.Rolling::expected).map(expected -> realiser.apply(expected)
                        .system()
                        .withFailed(failed)));
    }

    private double[] evenly(String set, long key, int steps) {
        Quantiles quantiles = Quantiles.of(seed, key, set);
        double[] move = new double[steps];
        Arrays.setAll(move, step -> 2 * quantiles.at(step) - 1);
        return move;
    }

    private static Profile withinBudget(double[] move, double budget) {
        double spent = Arrays.stream(move).map(Math::abs).sum();
        return Profile.of(move).times(spent > budget ? budget / spent : 1);
    }

    /** What is drawn, by name. Two studies see the same futures where their entries are equal. */
    public Map<String, Object> sources() {
        Map<String, Object> sources = new TreeMap<>(SingleOutages.probabilities(study.forecast()));
        study.randomInputs()
                .forEach(input ->
                        sources.put(input.name(), List.of(input.distribution(), input.parameters(), input.perStep())));
        study.forecast()
                .uncertaintySets()
                .forEach(set -> sources.put(set.name(), List.of(set.nominal(), set.deviation())));
        study.movingSets()
                .forEach(moving -> sources.put(
                        moving.name(),
                        List.of(moving.set().nominal(), moving.set().deviation(), budgets.get(moving.name()))));
        list.ifPresent(found -> sources.put(
                found.name(),
                found.entries().stream().map(ScenarioPlan.Entry::probability).toList()));
        return sources;
    }

    /** How to read the futures. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        list.ifPresent(found -> notes.add("Each future is one of the scenarios of " + found.name()
                + ", drawn by its probability. A list has no unseen scenarios: only distributions, sets and outages"
                + " make a future new."));
        listOf(study)
                .filter(this::standsForDistributions)
                .ifPresent(found -> notes.add("The list " + found.name()
                        + " sets only inputs that have distributions, so the futures are drawn from those."));
        List<String> sets = study.forecast().uncertaintySets().stream()
                .map(UncertaintySet::name)
                .toList();
        if (!sets.isEmpty()) {
            notes.add("A set has no distribution, so " + String.join(", ", sets)
                    + " is drawn evenly from its range in each step, whatever the budget. Operation is decided as in"
                    + " the study, before these prices are known, and then paid for at the drawn ones.");
        }
        if (!budgets.isEmpty()) {
            notes.add("Operation adapts to " + String.join(", ", budgets.keySet())
                    + ". Each is drawn evenly from its range in each step, and its"
                    + " moves are then scaled down to the largest budget that a study of the file gives it.");
        }
        if (!study.pessimisticAttributes().isEmpty()) {
            notes.add("A box outside a price is not drawn: every future has the adverse end of "
                    + String.join(", ", study.pessimisticAttributes()) + ".");
        }
        if (sources().isEmpty()) {
            notes.add("Nothing is drawn for this study, so every future is the forecast.");
        }
        return notes;
    }

    /** Says how often attributes had to be cut to what they allow. */
    public static List<String> notesOnCuts(Map<String, Integer> cuts, int futures) {
        return Notes.onCuts(cuts, futures);
    }

    private boolean standsForDistributions(ScenarioPlan.Listed found) {
        Set<String> random =
                study.randomInputs().stream().map(RandomInput::name).collect(Collectors.toSet());
        Set<String> names = found.entries().get(0).values().keySet();
        return !names.isEmpty() && random.containsAll(names);
    }

    private String pick(ScenarioPlan.Listed found, long key) {
        double left = Quantiles.of(seed, key, "list " + found.name()).at(0);
        String picked = "";
        for (ScenarioPlan.Entry entry : found.entries()) {
            if (entry.probability() > 0 && left > 0) {
                picked = entry.name();
                left -= entry.probability();
            }
        }
        return picked;
    }

    private static Optional<ScenarioPlan.Listed> listOf(Study study) {
        return study.scenarios().flatMap(FreshFutures::listOf);
    }

    private static Optional<ScenarioPlan.Listed> listOf(ScenarioPlan plan) {
        if (plan instanceof ScenarioPlan.Reduced reduced) {
            return listOf(reduced.source());
        }
        if (plan instanceof ScenarioPlan.Outages outages) {
            return outages.base();
        }
        return plan instanceof ScenarioPlan.Listed listed ? Optional.of(listed) : Optional.empty();
    }
}
