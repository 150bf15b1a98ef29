package org.hubsmith.runtime.robust;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hubsmith.runtime.data.Move;
import org.hubsmith.runtime.data.MovingSet;

/**
 * The corners of a scenario's sets. With a budget Γ, at most ⌊Γ⌋ steps move by their whole deviation, and one more by
 * the rest of Γ. The least cost of linear operation is convex in the moves, so some corner is a worst case.
 */
public record Corners(List<MovingSet> sets) {

    private static final double ROUNDING = 1e-9;
    private static final int MOST_MOVES_NAMED = 6;
    private static final MathContext SHOWN = new MathContext(4);
    private static final Comparator<Move> IN_ORDER =
            Comparator.comparingInt(Move::set).thenComparingInt(Move::step);

    /** Every move that some corner holds. */
    List<Move> moves() {
        List<Move> moves = new ArrayList<>();
        for (Move whole : wholeMoves()) {
            if (wholeSteps(whole.set()) > 0) {
                moves.add(whole);
            }
            if (rest(whole.set()) > 0) {
                moves.add(new Move(whole.set(), whole.step(), whole.share() * rest(whole.set())));
            }
        }
        return moves;
    }

    List<Move> wholeMoves() {
        List<Move> moves = new ArrayList<>();
        for (int index = 0; index < sets.size(); index++) {
            MovingSet set = sets.get(index);
            for (int step = 0; step < set.steps() && set.budget() > ROUNDING; step++) {
                for (double share : new double[] {1, -1}) {
                    if (set.moves(step, share)) {
                        moves.add(new Move(index, step, share));
                    }
                }
            }
        }
        return moves;
    }

    int steps() {
        return sets.get(0).steps();
    }

    /** How many moves of this one's set and size a corner may hold. */
    int mostLike(Move move) {
        return move.isWhole() ? wholeSteps(move.set()) : 1;
    }

    private int wholeSteps(int set) {
        return (int) Math.floor(sets.get(set).budget() + ROUNDING);
    }

    private double rest(int set) {
        double rest = sets.get(set).budget() - wholeSteps(set);
        return rest > ROUNDING ? rest : 0;
    }

    /** Spends each budget on the whole moves that gain most, and on none that gains nothing. */
    List<Move> greatest(ToDoubleFunction<Move> gain) {
        List<Move> ranked = wholeMoves().stream()
                .filter(move -> gain.applyAsDouble(move) > 0)
                .sorted(Comparator.comparingDouble(gain).reversed())
                .toList();
        List<Move> corner = new ArrayList<>();
        Set<List<Integer>> taken = new HashSet<>();
        int[] used = new int[sets.size()];
        for (Move move : ranked) {
            if (taken.add(List.of(move.set(), move.step()))) {
                int rank = used[move.set()]++;
                if (rank < wholeSteps(move.set())) {
                    corner.add(move);
                } else if (rank == wholeSteps(move.set()) && rest(move.set()) > 0) {
                    corner.add(new Move(move.set(), move.step(), move.share() * rest(move.set())));
                }
            }
        }
        return inOrder(corner);
    }

    static List<Move> inOrder(List<Move> corner) {
        return corner.stream().sorted(IN_ORDER).toList();
    }

    /** A random corner. In two of three draws a set moves one way only, as it does in most worst cases. */
    public List<Move> sample(Random random) {
        int[] ways = IntStream.range(0, sets.size())
                .map(set -> random.nextInt(3) - 1)
                .toArray();
        Map<Move, Double> ranks = new HashMap<>();
        wholeMoves()
                .forEach(move -> ranks.put(move, 1 + random.nextDouble() + (move.share() == ways[move.set()] ? 1 : 0)));
        return greatest(ranks::get);
    }

    /** A set's value in each step of a corner. */
    public double[] values(int set, List<Move> corner) {
        double[] values = sets.get(set).nominal().clone();
        corner.stream()
                .filter(move -> move.set() == set)
                .forEach(move -> values[move.step()] = sets.get(set).valueAt(move.step(), move.share()));
        return values;
    }

    /** Such as "wind rises from 0.5 to 0.6 in step 1". */
    public String describe(List<Move> corner) {
        if (corner.isEmpty()) {
            return "every set is at its forecast";
        }
        List<String> named = new ArrayList<>();
        for (Move move : corner.subList(0, Math.min(MOST_MOVES_NAMED, corner.size()))) {
            MovingSet set = sets.get(move.set());
            named.add(set.name() + (move.share() > 0 ? " rises from " : " falls from ")
                    + shown(set.nominal()[move.step()]) + " to "
                    + (shown(set.valueAt(move.step(), move.share())) + " " + set.unit()).strip()
                    + " in step " + (move.step() + 1));
        }
        int more = corner.size() - named.size();
        return String.join(" and ", named) + (more > 0 ? ", with " + more + " more such moves" : "");
    }

    private static String shown(double value) {
        return new BigDecimal(value, SHOWN).stripTrailingZeros().toPlainString();
    }
}
