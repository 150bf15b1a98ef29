package org.hubsmith.runtime.horizon;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.hubsmith.runtime.data.LongHorizon;
import org.hubsmith.runtime.data.StepSource;

/**
 * The typical periods, laid end to end. Before each come edge steps that repeat its last ones. One more edge step at
 * either end has the data of the horizon's first and last step, where stores read their initial and final levels.
 */
public final class PeriodLayout {
    private final LongHorizon horizon;
    private final int[] groups;
    private final List<Typical> typical = new ArrayList<>();
    private final List<StepSource> sources = new ArrayList<>();
    private final List<Integer> originals = new ArrayList<>();
    private final List<Integer> weights = new ArrayList<>();

    /** Its steps are those from {@code first} up to before {@code end}, and it stands for these real periods. */
    record Typical(int first, int end, int[] members) {}

    /** Takes the group of each real period. */
    public PeriodLayout(LongHorizon horizon, int[] groups) {
        this.horizon = horizon;
        int[] inOrder = Arrays.stream(groups).distinct().toArray();
        int[] numbers = new int[Arrays.stream(groups).max().orElseThrow() + 1];
        IntStream.range(0, inOrder.length).forEach(number -> numbers[inOrder[number]] = number);
        this.groups = Arrays.stream(groups).map(group -> numbers[group]).toArray();
        add(StepSource.of(0, false), 1 + horizon.lookBack(), 0);
        IntStream.range(0, inOrder.length).forEach(this::addGroup);
        add(
                StepSource.of(horizon.steps() - 1, false),
                typicalOf(groups.length - 1).end() - 1,
                0);
    }

    private void addGroup(int group) {
        int length = horizon.periods().length();
        int[] members = IntStream.range(0, groups.length)
                .filter(period -> groups[period] == group)
                .toArray();
        int own = Math.min(length, horizon.steps() - members[0] * length);
        int first = sources.size() + horizon.lookBack();
        for (int step = -horizon.lookBack(); step < own; step++) {
            int offset = Math.floorMod(step, own);
            int[] real = Arrays.stream(members)
                    .map(period -> period * length + offset)
                    .toArray();
            add(new StepSource(real, false), first + offset, step < 0 ? 0 : members.length);
        }
        typical.add(new Typical(first, first + own, members));
    }

    private void add(StepSource source, int original, int weight) {
        sources.add(source);
        originals.add(original);
        weights.add(weight);
    }

    /** The same, with each of some real periods as a typical period of its own. */
    public PeriodLayout separating(Collection<Integer> periods) {
        int[] changed = groups.clone();
        periods.forEach(period -> changed[period] = typical.size() + period);
        return new PeriodLayout(horizon, changed);
    }

    /** For each real period its typical one. They are numbered from 0, in the order in which they first occur. */
    public int[] groups() {
        return groups.clone();
    }

    public int count() {
        return typical.size();
    }

    public boolean isAlone(int period) {
        return typicalOf(period).members().length == 1;
    }

    int realPeriods() {
        return groups.length;
    }

    List<Typical> typical() {
        return typical;
    }

    Typical typicalOf(int period) {
        return typical.get(groups[period]);
    }

    List<StepSource> sources() {
        return sources;
    }

    int steps() {
        return sources.size();
    }

    /** The solved step that a step repeats, or is. */
    int originalOf(int step) {
        return originals.get(step);
    }

    /** How many real steps a step stands for; none if it is an edge. */
    int weightOf(int step) {
        return weights.get(step);
    }
}
