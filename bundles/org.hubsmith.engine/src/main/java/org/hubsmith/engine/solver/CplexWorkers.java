package org.hubsmith.engine.solver;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hubsmith.engine.work.Code;
import org.hubsmith.engine.work.WorkUnit;
import org.hubsmith.engine.work.Workers;
import org.hubsmith.report.folder.Scratch;
import org.hubsmith.runtime.outcome.RunControl;

/** Tries futures on an installed CPLEX, in a new process for each work unit. */
final class CplexWorkers implements Workers {
    private static final String LAUNCHER = "Futures";

    private final InstalledCplex cplex;
    private final int slots;

    CplexWorkers(InstalledCplex cplex, int slots) {
        this.cplex = cplex;
        this.slots = slots;
    }

    @Override
    public int slots() {
        return slots;
    }

    @Override
    public String solver() {
        RunControl neverStopped = new RunControl(RunControl.Overrides.NONE, line -> {});
        return reply(compile(Map.of()), List.of(), List.of(), neverStopped).orElseThrow();
    }

    @Override
    public Code compile(Map<String, String> sources) {
        return cplex.compile(sources, LAUNCHER);
    }

    @Override
    public boolean startsSlowly() {
        return true;
    }

    @Override
    public Optional<String> work(WorkUnit workUnit, RunControl run) {
        return reply(
                workUnit.code(),
                List.of(workUnit.data(), workUnit.request()),
                List.of(Double.toString(workUnit.gap())),
                run);
    }

    private Optional<String> reply(Code code, List<String> inputs, List<String> arguments, RunControl run) {
        try (Scratch scratch = Scratch.anywhere()) {
            Path reply = scratch.resolve("reply");
            List<String> command = cplex.command(code, LAUNCHER, scratch);
            command.add(reply.toString());
            for (int i = 0; i < inputs.size(); i++) {
                command.add(Files.writeString(scratch.resolve("input" + i), inputs.get(i))
                        .toString());
            }
            command.addAll(arguments);
            ChildProcess.Ending ending = ChildProcess.run(command, run);
            if (run.isStopRequested()) {
                return Optional.empty();
            }
            if (ending.exitCode() != 0) {
                throw cplex.failure(ending);
            }
            return Optional.of(Files.readString(reply));
        } catch (IOException problem) {
            throw InstalledCplex.cannotRun(problem);
        }
    }

    @Override
    public void close() {
        // Each process has ended with its work unit.
    }
}
