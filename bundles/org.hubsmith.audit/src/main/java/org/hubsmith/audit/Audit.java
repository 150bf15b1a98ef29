package org.hubsmith.audit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.Profile;
import org.hubsmith.system.study.Study;

/** Checks results against the system that they describe. */
public final class Audit {
    private Audit() {}

    /** Audits the values of one scenario. */
    public static AuditReport check(
            Study study, EnergySystem system, Map<String, Double> scalars, Map<String, double[]> series) {
        Findings findings = new Findings();
        Dispatch dispatch =
                new Dispatch(study, new ScenarioResult("", 1, system, scalars, series), Optional.empty(), findings);
        if (Completeness.check(dispatch)) {
            recompute(dispatch);
        }
        return findings.report(isApproximate(study, system));
    }

    /** Audits every scenario, what they must share, and the expectation. */
    public static AuditReport checkAll(
            Study study,
            List<ScenarioResult> scenarios,
            Map<String, Double> meanScalars,
            Map<String, double[]> meanSeries) {
        Findings findings = new Findings();
        List<Dispatch> complete = new ArrayList<>();
        for (ScenarioResult scenario : scenarios) {
            Dispatch dispatch = new Dispatch(study, scenario, study.scenarios().map(plan -> scenario.name()), findings);
            if (Completeness.check(dispatch)) {
                complete.add(dispatch);
            }
        }
        Means means = new Means(complete);
        complete.forEach(dispatch -> dispatch.share(means));
        complete.forEach(Audit::recompute);
        Dispatch mean = new Dispatch(
                study,
                new ScenarioResult("", 1, study.forecast(), meanScalars, meanSeries),
                Optional.empty(),
                findings);
        if (complete.size() == scenarios.size() && Completeness.check(mean, alwaysDead(scenarios))) {
            new AcrossScenarios(complete, mean).check();
        }
        return findings.report(isApproximate(study, study.forecast()));
    }

    /**
     * The single values of an audited result, with its money at other prices than the nominal ones.
     *
     * @param moves by the name of each uncertainty set, the share of its deviation by which it has moved in each step
     */
    public static Map<String, Double> settle(Study study, ScenarioResult result, Map<String, Profile> moves) {
        Map<String, Double> settled = new HashMap<>(result.scalars());
        if (!moves.isEmpty()) {
            Dispatch dispatch = new Dispatch(study, result, Optional.empty(), new Findings());
            Injections injections = new Injections(dispatch);
            Map<String, Sum> nominal = new MoneyAudit(dispatch, injections).book();
            new MoneyAudit(dispatch, injections, moves)
                    .book()
                    .forEach((name, sum) -> settled.computeIfPresent(
                            name,
                            (key, solved) ->
                                    solved + (sum.value() - nominal.get(name).value())));
            Dispatch moved = new Dispatch(
                    study,
                    new ScenarioResult(result.name(), 1, result.system(), settled, result.series()),
                    Optional.empty(),
                    new Findings());
            result.system()
                    .own()
                    .objectives()
                    .forEach(objective -> settled.put(
                            objective.name(),
                            ExpressionValue.orReported(moved, objective.expression(), objective.name())
                                    .value()));
        }
        return settled;
    }

    private static Set<String> alwaysDead(List<ScenarioResult> scenarios) {
        return scenarios.stream()
                .filter(scenario -> scenario.weight() != 0)
                .map(scenario -> DeadNodes.of(scenario.system()))
                .reduce((some, others) -> some.stream().filter(others::contains).collect(Collectors.toSet()))
                .orElse(Set.of());
    }

    private static void recompute(Dispatch dispatch) {
        EnergySystem system = dispatch.system();
        Injections injections = new Injections(dispatch);
        new PlanAudit(dispatch).check();
        new OwnAlgebraAudit(dispatch).check();
        new DeviceAudits(dispatch).check();
        new BalanceAudit(dispatch, injections).check();
        new ReserveAudit(dispatch).check();
        system.networks().forEach(network -> new NetworkAudit(new NetworkState(dispatch, network, injections)).check());
        system.constraints().forEach(constraint -> new ConstraintAudit(dispatch, constraint).check());
        new MoneyAudit(dispatch, injections).check();
        new TotalsAudit(dispatch, injections).check();
    }

    private static boolean isApproximate(Study study, EnergySystem system) {
        return !study.physics().exact() && !system.networks().isEmpty();
    }
}
