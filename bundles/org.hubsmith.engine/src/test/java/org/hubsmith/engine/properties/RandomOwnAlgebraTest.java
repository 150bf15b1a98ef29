package org.hubsmith.engine.properties;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hubsmith.api.Result;
import org.hubsmith.api.RunOptions;
import org.hubsmith.api.Status;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The user's own algebra works with sizes, networks, scenarios and followers, under both methods. */
class RandomOwnAlgebraTest {
    /** A workshop of a carrier of its own, tied to the rest of a model by the emissions. */
    private static final String WORKSHOP =
            """
            carrier parts
            hub Workshop {
              parts load Orders { demand = %s }
              parts generator Old { capacity = 3 MW, cost = %s, emissions = 0.5 t/MWh }
              parts generator New { capacity = 3 MW, cost = 60 USD/MWh }
              variable stock in 0 MW .. 3 MW
              constraint Ready { New.output <= stock }
              cost Stock = %s * stock
            %s}
            """;

    /** Each function beside the same thing in plain variables and constraints. */
    private record Wording(String withFunctions, String withVariables) {}

    private static Wording wording(Dice dice) {
        String change = "Old.output - previous(Old.output" + dice.maybe(0.5, ", " + dice.value(0, 2, "MW")) + ")";
        String wear = dice.value(1, 30, "USD/MWh");
        String charge = dice.value(1, 60, "USD/MW");
        String free = dice.value(0, 1, "MW");
        return new Wording(
                "cost Wear = total(%s * max(abs(%s) - %s, 0 MW))%ncost Charge = %s * peak(Old.output)%n"
                        .formatted(wear, change, free, charge),
                """
                variable excess in 0 MW .. 9 MW per step
                variable top in 0 MW .. 9 MW per step
                constraint Rules {
                  excess >= %1$s - %2$s
                  excess >= -(%1$s) - %2$s
                  top >= Old.output
                  top == previous(top)
                }
                cost Wear = total(%3$s * excess)
                cost Charge = %4$s * total(top) / total(1)
                """
                        .formatted(change, free, wear, charge));
    }

    @ParameterizedTest
    @EnumSource(names = {"DEVICES", "COUPLED", "SCENARIOS", "TWO_LEVELS"})
    void functionsAgreeWithPlainVariablesUnderBothMethods(Family family, @TempDir Path folder) throws IOException {
        int compared = 0;
        for (long seed : Seeds.first(2)) {
            Dice dice = new Dice(seed, Set.of());
            String base = family.model(seed);
            int steps = Integer.parseInt(base.replaceFirst("(?s).*?horizon (\\d+) steps.*", "$1"));
            String demand = Stream.generate(() -> dice.value(0.5, 3, ""))
                    .limit(steps)
                    .collect(Collectors.joining(", ", "[", "] MW"));
            String price = dice.value(10, 50, "USD/MWh");
            String stock = dice.value(1, 20, "USD/MW");
            String rest = "cost Carbon = %s * max(emissions - %s, 0 t)%n"
                            .formatted(dice.value(5, 60, "USD/t"), dice.value(0, 5, "t"))
                    + dice.maybe(
                            0.4,
                            "constraint Share { mean(total(Workshop.New.output)) >= 0.2 * total(Workshop.Orders.demand) }\n");
            Function<String, String> model = algebra -> base + WORKSHOP.formatted(demand, price, stock, algebra) + rest;
            Wording wording = wording(dice);
            Models functions = new Models(folder, model.apply(wording.withFunctions()));
            List<Result> results = List.of(
                    functions.run("Main"),
                    functions.run("Main", RunOptions.defaults().withThreads(1).withExtensiveForm()),
                    new Models(folder, model.apply(wording.withVariables())).run("Main"));
            for (Result other : results.subList(1, results.size())) {
                assertThat(other.status().hasSolution())
                        .as("%s", functions)
                        .isEqualTo(results.get(0).status().hasSolution());
                if (other.status() == Status.OPTIMAL && results.get(0).status() == Status.OPTIMAL) {
                    functions.assertSame(
                            other.solution().objective(),
                            results.get(0).solution().objective());
                    compared++;
                }
            }
        }
        assertThat(compared).as("compared optima").isPositive();
    }
}
