package org.hubsmith.engine.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.hubsmith.engine.work.Code;
import org.hubsmith.engine.work.Dispatcher;
import org.hubsmith.engine.work.WorkUnit;
import org.hubsmith.engine.work.Workers;
import org.hubsmith.runtime.outcome.Answer;
import org.hubsmith.runtime.outcome.RunControl;
import org.hubsmith.scenarios.FreshFutures;

/** Has workers try one plan in the futures that its tally lacks. Only those under way are held in memory. */
final class Trials {
    private final Setting setting;
    private final TrialAuditor auditor;
    private final FreshFutures futures;
    private final Tally tally;
    private int next;
    private Batch batch;

    /**
     * What the plans of one study share.
     *
     * @param gap NaN for the study's own
     */
    record Setting(
            int samples,
            double gap,
            Workers workers,
            Function<Map<String, String>, Code> compiler,
            Checkpoint checkpoint,
            TrialSpeed speed,
            RunControl control) {}

    Trials(Setting setting, TrialAuditor auditor, FreshFutures futures, Tally tally) {
        this.setting = setting;
        this.auditor = auditor;
        this.futures = futures;
        this.tally = tally;
    }

    void run() {
        Dispatcher.run(
                () -> setting.workers().slots() + setting.workers().backlog(), this::nextTask, setting.control());
    }

    private Optional<Runnable> nextTask() {
        while (next < setting.samples() && tally.has(next)) {
            next++;
        }
        if (next == setting.samples()) {
            return Optional.empty();
        }
        if (batch == null || !batch.holds(next)) {
            batch = new Batch(auditor.study(), futures, setting.compiler(), next - next % Batch.SIZE);
        }
        Batch from = batch;
        List<Integer> indices = new ArrayList<>();
        for (int size = setting.workers().startsSlowly()
                        ? Batch.SIZE
                        : setting.speed().workUnitSize();
                indices.size() < size && next < setting.samples() && from.holds(next);
                next++) {
            if (!tally.has(next)) {
                indices.add(next);
            }
        }
        return Optional.of(() -> attempt(from, indices));
    }

    private void attempt(Batch from, List<Integer> indices) {
        WorkUnit workUnit = from.workUnit(indices, auditor.plan(), setting.gap());
        long start = System.nanoTime();
        setting.workers().work(workUnit, setting.control()).ifPresent(reply -> {
            Answer[] answers = WorkUnit.JSON.fromJson(reply, Answer[].class);
            for (int i = 0; i < indices.size(); i++) {
                Entry entry = auditor.entry(indices.get(i), from.future(indices.get(i)), answers[i]);
                setting.checkpoint().add(entry);
                tally.add(entry);
            }
            setting.speed().finished(indices.size(), (System.nanoTime() - start) / 1e9);
            setting.control().report(setting.speed().line());
        });
    }
}
