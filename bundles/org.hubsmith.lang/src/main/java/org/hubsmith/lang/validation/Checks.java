package org.hubsmith.lang.validation;

import org.hubsmith.lang.faults.Faults;
import org.hubsmith.lang.resolve.Case;
import org.hubsmith.lang.resolve.Resolution;
import org.hubsmith.lang.resolve.Variant;
import org.hubsmith.lang.values.Value;
import org.hubsmith.system.EnergySystem;

/** Runs the checks, each only when what it builds on is sound. So a fault is reported once, and not by its effects. */
final class Checks {
    private Checks() {}

    static void run(Subject subject) {
        Faults faults = subject.faults();
        Resolution resolution = subject.resolution();
        if (!resolution.hasRun()) {
            return;
        }
        int before = faults.errorCount();
        NameCheck.check(subject);
        boolean linked = ReferenceCheck.check(subject);
        CarrierCheck.check(subject);
        if (linked && !resolution.isIncomplete()) {
            PlacementCheck.check(subject);
        }
        boolean wellFormed = linked
                && faults.errorCount() == before
                && !resolution.isIncomplete()
                && resolution.whole().networks().stream()
                        .noneMatch(network -> network.nodes().isEmpty());
        CompletenessCheck.check(subject);
        LevelCheck.check(resolution.whole(), faults);
        for (Case problem : resolution.cases()) {
            problem.systems().forEach(variant -> LevelCheck.check(variant.system(), variant.faults()));
        }
        if (wellFormed) {
            systems(subject);
        }
        if (!resolution.isIncomplete()) {
            studies(subject, wellFormed);
            UnusedCheck.check(subject);
        }
        if (!faults.hasErrors()) {
            AttributeEffectCheck.check(subject);
            OverrideEffectCheck.check(subject);
            UnusedPriceCheck.check(subject);
            MeterCheck.checkEffects(subject);
            resolution.cases().forEach(RepeatCheck::check);
        }
    }

    private static void systems(Subject subject) {
        EnergySystem whole = subject.resolution().whole();
        ResultNameCheck.check(whole, subject.faults());
        SizeCheck.check(whole, subject.locator(), subject.faults());
        BranchCheck.check(whole, subject.faults());
        BranchCheck.checkLosses(whole, subject.faults());
        BranchCheck.checkSizes(whole, subject.faults());
        LinkCheck.checkEnds(whole, subject.faults());
        ReachCheck.checkDeclared(whole, subject.faults());
        BalanceCheck.checkDeclared(whole, subject.faults());
        for (Case problem : subject.resolution().cases()) {
            EnergySystem forecast = problem.study().forecast();
            if (!forecast.equals(whole)) {
                ResultNameCheck.check(forecast, problem.faults());
                SizeCheck.check(forecast, subject.locator(), problem.faults());
                ReachCheck.checkRemains(problem);
                BalanceCheck.checkRemains(problem);
            }
            for (Variant variant : problem.systems()) {
                BranchCheck.check(variant.system(), variant.faults());
                HeldValueCheck.check(variant.system(), !problem.study().isSimulation(), variant.faults());
            }
        }
    }

    private static void studies(Subject subject, boolean wellFormed) {
        boolean valuesKnown =
                subject.resolution().declaredValues().values().stream().noneMatch(Value.Faulty.class::isInstance);
        for (Case problem : subject.resolution().cases()) {
            if (!problem.plan().isWhole()) {
                continue;
            }
            ObjectiveCheck.check(problem, subject.locator());
            FrontCheck.check(problem);
            SimulationCheck.check(problem);
            LongHorizonCheck.check(problem);
            ScenarioCheck.check(problem, valuesKnown);
            if (wellFormed) {
                FollowerCheck.check(problem);
                CurveCheck.check(problem);
                OwnAlgebraCheck.check(problem);
                PriceCheck.check(problem);
                MeterCheck.check(problem);
                LinkCheck.check(problem);
                ArbitrageCheck.check(problem);
                DeterminacyCheck.check(problem);
            }
            if (!subject.faults().hasErrors()) {
                CertaintyCheck.check(problem);
                WorstEndCheck.check(problem);
            }
        }
    }
}
