package org.hubsmith.report;

import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.hubsmith.runtime.outcome.Answer;
import org.hubsmith.runtime.outcome.Outcome;
import org.hubsmith.runtime.outcome.ScenarioValues;
import org.hubsmith.runtime.outcome.Status;
import org.hubsmith.runtime.outcome.Values;
import org.hubsmith.system.Amount;
import org.hubsmith.system.Diagnostic;
import org.hubsmith.system.EnergySystem;
import org.hubsmith.system.Horizon;
import org.hubsmith.system.Origin;
import org.hubsmith.system.OwnAlgebra;
import org.hubsmith.system.Position;
import org.hubsmith.system.Profile;
import org.hubsmith.system.device.Device;
import org.hubsmith.system.device.Generator;
import org.hubsmith.system.device.Inverter;
import org.hubsmith.system.device.Load;
import org.hubsmith.system.device.Operation;
import org.hubsmith.system.device.Site;
import org.hubsmith.system.study.Goal;
import org.hubsmith.system.study.Physics;
import org.hubsmith.system.study.Study;

/** Small results, made by hand. */
public final class Samples {
    public static final Origin ORIGIN = new Origin(new Position("town.hub", 3, 1), Map.of());

    private Samples() {}

    /** A generator that meets 1 MW and then 2 MW at 30 USD/MWh. */
    public static StudyResult solved(String study, String generator) {
        Values values = Values.empty();
        values.series().put(generator + ".output", new double[] {1, 2});
        values.series().put("Town.demand", new double[] {1, 2});
        values.series().put("Town.shed", new double[] {-0.0, Double.NaN});
        values.scalars().put("cost.running", 90.0);
        values.scalars().put("cost", 90.0);
        List<ScenarioValues> scenarios = List.of(new ScenarioValues("forecast", 1, values));
        Answer answer = new Answer(
                Status.OPTIMAL,
                90,
                Double.NaN,
                values,
                Values.empty(),
                scenarios,
                List.of(),
                List.of(),
                Double.NaN,
                List.of());
        return result(study, generator, answer);
    }

    public static StudyResult infeasible() {
        return result("Main", "Diesel", Answer.without(Status.INFEASIBLE, List.of(), List.of(), List.of()));
    }

    public static StudyResult failingItsAudit() {
        StudyResult solved = solved("Main", "Diesel");
        Diagnostic fault =
                new Diagnostic(Diagnostic.Severity.ERROR, ORIGIN.position(), 0, "the balance is off", "audit-failed");
        AuditSummary audit = new AuditSummary(1, Optional.empty(), List.of(), List.of(fault), List.of());
        return new StudyResult(solved.study(), List.of(), solved.outcome(), audit, List.of(), List.of(), false);
    }

    private static StudyResult result(String name, String generator, Answer answer) {
        Site site = new Site(Optional.empty(), Map.of());
        List<Device> devices = List.of(
                new Load(
                        "Town",
                        ORIGIN,
                        site,
                        "electricity",
                        Profile.of(1, 2),
                        Optional.empty(),
                        Optional.empty(),
                        Profile.ZERO,
                        Optional.empty(),
                        Optional.empty(),
                        Profile.ZERO),
                new Generator(
                        generator,
                        ORIGIN,
                        site,
                        "electricity",
                        Amount.of(3),
                        Operation.at(Profile.of(30)),
                        Inverter.NONE,
                        Optional.empty()));
        // The clocks go forward between its two steps.
        Horizon horizon = new Horizon(
                2, 1, Optional.of(ZonedDateTime.of(2024, 3, 31, 1, 0, 0, 0, ZoneId.of("Europe/Berlin"))), 1);
        EnergySystem system = new EnergySystem(
                horizon,
                "USD",
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                devices,
                List.of(),
                List.of(),
                List.of(),
                Set.of(),
                OwnAlgebra.NONE);
        Study study = new Study(
                name,
                ORIGIN,
                List.of(new Goal(Goal.Total.COST)),
                Optional.empty(),
                Physics.EXACT,
                Optional.empty(),
                true,
                Optional.empty(),
                Optional.empty(),
                OptionalDouble.empty(),
                OptionalDouble.empty(),
                system,
                List.of(),
                null,
                List.of(),
                List.of(),
                Optional.empty());
        Outcome outcome = new Outcome("HiGHS 1.12.0", "one problem", answer, List.of(), List.of(), -1, false);
        return new StudyResult(
                study,
                List.of(),
                outcome,
                new AuditSummary(1, Optional.empty(), List.of(), List.of(), List.of()),
                List.of(),
                List.of(),
                false);
    }
}
