package org.hubsmith.engine.properties;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.hubsmith.api.Result;
import org.hubsmith.api.Status;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A retailer's optimum, against a search over its two prices in which this test solves each customer by itself. */
class PriceSearchTest {
    private static final double LEAST_PRICE = 40;
    private static final double MOST_PRICE = 110;
    private static final double PRICE_STEP = 0.25;
    private static final double TIE = 1e-5;

    @TempDir
    Path folder;

    /** It needs a demand in each of two hours, can move a share of it, and can generate less than it ever needs. */
    private record Customer(double[] demand, double share, double shiftCost, double capacity, double cost) {
        static Customer of(Dice dice) {
            return new Customer(
                    new double[] {dice.number(1, 2), dice.number(1, 2)},
                    dice.number(0.1, 0.4),
                    dice.whole(1, 15),
                    dice.number(0.2, 0.6),
                    dice.whole(55, 100));
        }

        String text(String name) {
            return "hub %s {\n electricity connection { price = retail }\n".formatted(name)
                    + "electricity load L { demand = %s MW, shiftable = %s, shiftCost = %s EUR/MWh }\n"
                            .formatted(Arrays.toString(demand), share, shiftCost)
                    + "generator G { capacity = %s MW, cost = %s EUR/MWh }\n}\n".formatted(capacity, cost);
        }

        /** The corners of what it can do. A shift is paid for in both of its hours. */
        Stream<Answer> corners() {
            double most = share * Math.min(demand[0], demand[1]);
            return Stream.of(-most, 0.0, most)
                    .flatMap(moved -> Stream.of(0.0, capacity).flatMap(first -> Stream.of(0.0, capacity)
                            .map(second -> new Answer(
                                    demand[0] - moved - first,
                                    demand[1] + moved - second,
                                    2 * shiftCost * Math.abs(moved) + cost * (first + second)))));
        }

        /** What the retailer earns on it. Of its best answers, it takes the retailer's favourite. */
        double margin(double[] prices, double[] wholesale) {
            double least = corners()
                    .mapToDouble(answer -> answer.expense(prices))
                    .min()
                    .orElseThrow();
            return corners()
                    .filter(answer -> answer.expense(prices) <= least + TIE)
                    .mapToDouble(answer -> answer.bill(prices) - answer.bill(wholesale))
                    .max()
                    .orElseThrow();
        }
    }

    private record Answer(double firstImport, double secondImport, double ownCost) {
        double bill(double[] prices) {
            return prices[0] * firstImport + prices[1] * secondImport;
        }

        double expense(double[] prices) {
            return bill(prices) + ownCost;
        }
    }

    static long[] seeds() {
        return Seeds.first(6);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noPricesEarnMoreAndTheChosenOnesEarnWhatIsReported(long seed) throws IOException {
        Dice dice = new Dice(seed, Set.of());
        List<Customer> customers = List.of(Customer.of(dice), Customer.of(dice));
        double[] wholesale = {dice.number(20, 90), dice.number(20, 90)};
        int mostSum = dice.whole(120, 200);
        Models models = new Models(
                folder,
                """
                horizon 2 steps of 1 h
                decision retail in %s EUR/MWh .. %s EUR/MWh per step
                constraint Cap { total(retail) <= %s EUR/MW }
                electricity market { price = %s EUR/MWh }
                study Main { maximize leaderProfit, follower maximize profit }
                """
                                .formatted(LEAST_PRICE, MOST_PRICE, mostSum, Arrays.toString(wholesale))
                        + customers.get(0).text("A")
                        + customers.get(1).text("B"));

        Result result = models.solve("Main");

        double searched = Double.NEGATIVE_INFINITY;
        for (double first = LEAST_PRICE; first <= MOST_PRICE; first += PRICE_STEP) {
            for (double second = LEAST_PRICE; second <= Math.min(MOST_PRICE, mostSum - first); second += PRICE_STEP) {
                searched = Math.max(searched, profit(customers, new double[] {first, second}, wholesale));
            }
        }
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        models.assertNoWorse(-result.solution().objective(), -searched);
        models.assertSame(
                result.solution().objective(), profit(customers, result.values().series("retail"), wholesale));
        models.assertSame(
                result.values().scalar("leaderProfit"), result.solution().objective());
    }

    private static double profit(List<Customer> customers, double[] prices, double[] wholesale) {
        return customers.stream()
                .mapToDouble(customer -> customer.margin(prices, wholesale))
                .sum();
    }
}
