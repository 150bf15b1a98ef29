package org.hubsmith.report.energy;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hubsmith.report.Scale;

/**
 * Joins flows until a chart can tell them apart. Devices with the same name in several hubs are joined first, and
 * then the smallest of those that do the same work.
 */
public final class Groups {
    private static final int MOST_NAMES = 16;
    private static final int LARGEST_KEPT = 10;

    private Groups() {}

    /** The flows that are not zero, under their groups' names. */
    public static List<Flow> of(EnergyBalance balance) {
        List<List<Flow>> members = List.copyOf(grouped(balance.flows().stream().filter(Flow::isUsed), Flow::name));
        List<Group> groups = members.stream()
                .map(flows -> new Group(flows.get(0).name(), 1, flows))
                .toList();
        if (groups.size() > MOST_NAMES) {
            groups = joined(groups, group -> List.of(group.localName(), group.work()), Groups::namesakes);
        }
        if (groups.size() > MOST_NAMES) {
            Set<Group> largest = groups.stream()
                    .sorted(Comparator.comparingDouble(group -> -group.turnover()))
                    .limit(LARGEST_KEPT)
                    .collect(Collectors.toSet());
            groups = joined(groups, group -> largest.contains(group) ? group : group.work(), Groups::others);
        }
        Set<String> names = new HashSet<>();
        return groups.stream().flatMap(group -> group.summed(names)).toList();
    }

    private record Group(String name, int count, List<Flow> flows) {
        Flow.Kind kind() {
            return flows.get(0).kind();
        }

        String localName() {
            return kind() == Flow.Kind.TRADE || kind() == Flow.Kind.LOSS ? name : name.substring(name.indexOf('.') + 1);
        }

        List<String> carriers(Function<Flow, double[]> side) {
            return flows.stream()
                    .filter(flow -> Scale.isUsed(side.apply(flow)))
                    .map(Flow::carrier)
                    .distinct()
                    .toList();
        }

        /** Equal for groups whose flows can be added without mixing up inputs and outputs. */
        List<Object> work() {
            return kind() == Flow.Kind.CONVERSION
                    ? List.of(kind(), carriers(Flow::taken), carriers(Flow::given))
                    : List.of(kind(), flows.get(0).carrier());
        }

        double turnover() {
            return flows.stream().mapToDouble(Flow::turnover).sum();
        }

        /** A flow for each carrier, under a name that no earlier group has. */
        Stream<Flow> summed(Set<String> taken) {
            String unique = name;
            for (int number = 2; !taken.add(unique); number++) {
                unique = name + " #" + number;
            }
            List<Flow> sums = new ArrayList<>();
            for (List<Flow> parts : grouped(flows.stream(), Flow::carrier)) {
                Flow sum = Flow.empty(
                        unique, parts.get(0).carrier(), kind(), parts.get(0).given().length);
                parts.forEach(sum::add);
                sums.add(sum);
            }
            return sums.stream();
        }
    }

    private static List<Group> joined(
            List<Group> groups, Function<Group, Object> key, BiFunction<Group, Integer, String> naming) {
        List<Group> joined = new ArrayList<>();
        for (List<Group> alike : grouped(groups.stream(), key)) {
            int count = alike.stream().mapToInt(Group::count).sum();
            List<Flow> flows =
                    alike.stream().flatMap(group -> group.flows().stream()).toList();
            joined.add(alike.size() == 1 ? alike.get(0) : new Group(naming.apply(alike.get(0), count), count, flows));
        }
        return joined;
    }

    private static String namesakes(Group first, int count) {
        return count + " × " + first.localName();
    }

    private static String others(Group first, int count) {
        String carrier = first.flows().get(0).carrier();
        return count + " other "
                + switch (first.kind()) {
                    case SOURCE -> carrier + " sources";
                    case CONVERSION -> "converters to " + String.join(" and ", first.carriers(Flow::given));
                    case TRANSFER -> carrier + " links";
                    case STORE -> carrier + " stores";
                    case TRADE -> carrier + " supplies";
                    case DEMAND -> carrier + " loads";
                    case LOSS -> carrier + " losses";
                };
    }

    private static <T> Collection<List<T>> grouped(Stream<T> items, Function<T, ?> key) {
        return items.collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values();
    }
}
