package org.hubsmith.spark;

import java.util.Timer;
import java.util.TimerTask;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.Function;
import org.hubsmith.engine.work.WorkUnit;
import org.hubsmith.runtime.outcome.RunControl;

/** What an executor does. */
final class Solve implements Function<WorkUnit, String> {
    private static final long serialVersionUID = 1L;
    private static final long MILLISECONDS_BETWEEN_LOOKS = 200;

    @Override
    public String call(WorkUnit workUnit) {
        TaskContext task = TaskContext.get();
        RunControl control = workUnit.newControl();
        // Spark ends a task by raising a flag, which the solver cannot see.
        Timer watch = new Timer("hubsmith-task-watch", true);
        watch.schedule(
                new TimerTask() {
                    @Override
                    public void run() {
                        if (task.isInterrupted()) {
                            control.stop();
                        }
                    }
                },
                MILLISECONDS_BETWEEN_LOOKS,
                MILLISECONDS_BETWEEN_LOOKS);
        try {
            String reply = workUnit.work(control);
            // What was cut short must not pass for an answer.
            task.killTaskIfInterrupted();
            return reply;
        } finally {
            watch.cancel();
        }
    }
}
