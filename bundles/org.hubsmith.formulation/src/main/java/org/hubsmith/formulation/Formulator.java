package org.hubsmith.formulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hubsmith.formulation.algebra.Expr;
import org.hubsmith.formulation.algebra.Quantity;
import org.hubsmith.formulation.algebra.Situation;
import org.hubsmith.formulation.device.Devices;
import org.hubsmith.formulation.frame.Layout;
import org.hubsmith.formulation.frame.Side;
import org.hubsmith.formulation.frame.Totals;
import org.hubsmith.formulation.market.Connections;
import org.hubsmith.formulation.market.Decisions;
import org.hubsmith.formulation.market.Markets;
import org.hubsmith.formulation.market.Reserves;
import org.hubsmith.formulation.network.ElectricityFlows;
import org.hubsmith.formulation.network.GasFlows;
import org.hubsmith.formulation.network.Grids;
import org.hubsmith.formulation.network.HeatConduction;
import org.hubsmith.formulation.network.HeatTransport;
import org.hubsmith.formulation.study.LowerLevel;
import org.hubsmith.formulation.study.Objectives;
import org.hubsmith.formulation.study.OwnCosts;
import org.hubsmith.formulation.study.OwnVariables;
import org.hubsmith.formulation.study.RobustCounterpart;
import org.hubsmith.formulation.study.Subproblem;
import org.hubsmith.formulation.study.UserConstraints;
import org.hubsmith.system.Connection;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.study.Reformulation;
import org.hubsmith.system.study.Scenario;
import org.hubsmith.system.study.ScenarioSet;
import org.hubsmith.system.study.Study;

/** Lists what a study contains. The mathematics of each thing is in a file of its own. */
public final class Formulator {
    private Formulator() {}

    public static Formulation formulate(Study study, List<ScenarioSet> scenariosOfEachPoint) {
        List<List<Situation>> points = new ArrayList<>();
        for (int i = 0; i < scenariosOfEachPoint.size(); i++) {
            points.add(situations(study.points().get(i), scenariosOfEachPoint.get(i)));
        }
        return formulate(study, points, study.follower().orElse(Reformulation.AUTOMATIC));
    }

    static Formulation formulate(Study study, List<List<Situation>> points, Reformulation wanted) {
        List<Situation> situations = points.stream()
                .flatMap(List::stream)
                .flatMap(actual -> Stream.concat(Stream.of(actual), actual.expected().stream()))
                .toList();
        ProblemSize size = new ProblemSize(situations);
        Layout layout = Layout.of(study.points().stream()
                .filter(Study::adaptsToSets)
                .findFirst()
                .orElse(study.points().get(0)));
        if (!study.timing().isAtOnce()) {
            layout.algebra().takeHorizonApart();
        }
        Totals totals = new Totals(layout);
        List<EnergySystem> systems = situations.stream().map(Situation::system).toList();
        writeSystem(layout, totals, systems);
        UserConstraints.write(layout, systems);
        Function<Quantity, Expr> atWorstPrices = RobustCounterpart.write(layout, totals);
        Function<Quantity, Expr> worstCase = total -> atWorstPrices.apply(total).plus(totals.surchargeOn(total));
        Optional<LowerLevel.Optimality> follower = layout.followerObjective()
                .map(part ->
                        new LowerLevel(part, worstCase.apply(totals.profit().total())))
                .map(lower -> lower.stateOptimality(new Program(layout.algebra(), size), wanted));
        new Objectives(layout, totals, worstCase, follower.flatMap(LowerLevel.Optimality::payments)).write(systems);
        if (situations.stream()
                .anyMatch(situation -> situation.scenario().moved().isPresent())) {
            Subproblem.write(layout.algebra(), new Program(layout.algebra(), size), situations);
        }
        return new Formulation(
                study, new Program(layout.algebra(), size), points, follower.map(LowerLevel.Optimality::reformulation));
    }

    /** A schedule is the exchange in the forecast, so that is solved too, with weight 0. */
    private static List<Situation> situations(Study study, ScenarioSet set) {
        List<Scenario> scenarios = new ArrayList<>(set.scenarios());
        boolean scheduled = study.forecast().hubs().stream()
                .flatMap(hub -> hub.connections().stream())
                .anyMatch(Connection::isScheduled);
        if (scheduled && scenarios.stream().noneMatch(scenario -> ScenarioSet.FORECAST.equals(scenario.name()))) {
            scenarios.add(
                    0,
                    new Scenario(ScenarioSet.FORECAST, 0, study.forecast())
                            .expecting(study.asExpected().map(Study::forecast)));
        }
        return scenarios.stream()
                .map(scenario -> new Situation(study, scenario))
                .toList();
    }

    private static void writeSystem(Layout layout, Totals totals, List<EnergySystem> systems) {
        Side hubs = new Side(layout.hubs(), totals);
        Side operator = layout.hubs() == layout.operator() ? hubs : new Side(layout.operator(), totals);
        Decisions decisions = new Decisions(layout.decisions());
        Reserves reserves = new Reserves(hubs);
        Stream.of(hubs, operator).distinct().forEach(side -> Devices.write(side, reserves));
        Connections.write(hubs, operator, decisions);
        Markets.write(operator);
        Grids grids = new Grids(operator);
        ElectricityFlows.write(layout.electricity(), grids);
        GasFlows.write(layout.gas(), grids);
        HeatConduction.write(layout.heat(), grids);
        HeatTransport.write(layout.water(), grids);
        Stream.of(hubs, operator).distinct().forEach(side -> OwnVariables.write(side.level()));
        Stream.of(hubs, operator).distinct().forEach(side -> OwnCosts.write(side, systems));
    }
}
