package org.hubsmith.engine.explain;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hubsmith.runtime.outcome.LimitKind;
import org.hubsmith.runtime.outcome.Shortfall;
import org.hubsmith.system.device.Load;
import org.hubsmith.system.device.Renewable;
import org.hubsmith.system.device.Store;
import org.hubsmith.system.study.Study;

/** Puts a shortfall into words: the attribute to change, and what must be changed with it. */
final class Cures {
    private final Study study;
    private final Places places;

    Cures(Study study, Places places) {
        this.study = study;
        this.places = places;
    }

    static String statement(Shortfall shortfall, String amount) {
        boolean above = shortfall.amount() > 0;
        if (isBalance(shortfall)) {
            String owner = shortfall.element().equals("system") ? "the top-level devices" : shortfall.element();
            return "the " + shortfall.limit() + " of " + owner
                    + (above ? " lacks " + amount : " has " + amount + " left over");
        }
        if (shortfall.limit().equals("constraint")) {
            return "constraint " + shortfall.element() + " is missed by " + amount;
        }
        String attribute = "'" + shortfall.limit() + "'";
        if (shortfall.kind() == LimitKind.DURATION) {
            return shortfall.element() + " would need a shorter " + attribute;
        }
        String limit = shortfall.kind() == LimitKind.FACTOR && above
                ? "what its " + attribute + " allows"
                : "its " + attribute;
        return shortfall.element() + " would have to go " + amount + (above ? " above " : " below ") + limit;
    }

    /** What else the cure of an attribute's shortfalls needs, as the end of a sentence; mostly nothing. */
    String proviso(List<Shortfall> shortfalls) {
        Shortfall first = shortfalls.get(0);
        String element = first.element();
        if (isBalance(first)) {
            return loadThatCures(shortfalls)
                    .map(load -> "; " + (first.amount() > 0 ? "lower" : "raise") + " the 'demand' of " + load.name())
                    .orElse("");
        }
        if (first.limit().equals("capacity")) {
            boolean mustFeed = study.forecast().devices(Renewable.class).stream()
                    .anyMatch(renewable -> renewable.name().equals(element) && !renewable.curtailable());
            return mustFeed
                    ? "; make it 'curtailable' too"
                    : keep(
                            Stream.of("minimum", "initial", "final").filter(other -> isShare(element, other)),
                            "capacity");
        }
        if (first.limit().equals("minimum")) {
            return keep(
                    Stream.of(List.of("rampUp", "startRamp"), List.of("rampDown", "stopRamp"))
                            .filter(ramps -> switches(element)
                                    && places.written(element, ramps.get(0)).isPresent()
                                    && places.written(element, ramps.get(1)).isEmpty())
                            .map(ramps -> ramps.get(1)),
                    "minimum");
        }
        return "";
    }

    private static String keep(Stream<String> followers, String changed) {
        List<String> names = followers.map(name -> "'" + name + "'").toList();
        return names.isEmpty()
                ? ""
                : "; state " + String.join(" and ", names) + " as " + (names.size() == 1 ? "an amount" : "amounts")
                        + ", so as not to follow the " + changed;
    }

    private boolean switches(String element) {
        return study.forecast().devices().stream()
                .anyMatch(device ->
                        device.name().equals(element) && device.commitment().isPresent());
    }

    /** A share is noted without a unit, and so is the word "free". */
    private boolean isShare(String element, String attribute) {
        boolean free = study.forecast().devices(Store.class).stream()
                .filter(store -> store.name().equals(element))
                .anyMatch(
                        store -> attribute.equals("initial") && store.initial().isEmpty()
                                || attribute.equals("final") && store.end() != Store.End.FIXED);
        return !free
                && places.written(element, attribute)
                        .filter(written -> written.unit().isEmpty())
                        .isPresent();
    }

    /** A load at the place of a balance that takes at least what is missing. */
    private Optional<Load> loadThatCures(List<Shortfall> shortfalls) {
        Shortfall first = shortfalls.get(0);
        return study.forecast().devices(Load.class).stream()
                .filter(load -> first.limit().equals(load.carrier() + " balance"))
                .filter(load -> first.element()
                        .equals(load.site()
                                .hub()
                                .or(() -> load.site().place(load.carrier()).node())
                                .orElse("system")))
                .filter(load -> shortfalls.stream()
                        .allMatch(lack -> lack.amount() <= load.demand().at(Math.max(0, lack.step() - 1)) + 1e-7))
                .findFirst();
    }

    private static boolean isBalance(Shortfall shortfall) {
        return shortfall.limit().endsWith("balance");
    }
}
