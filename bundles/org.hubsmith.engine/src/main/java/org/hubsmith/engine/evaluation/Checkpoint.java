package org.hubsmith.engine.evaluation;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.hubsmith.engine.Failure;
import org.hubsmith.engine.work.WorkUnit;
import org.hubsmith.report.ResultFiles;
import org.hubsmith.report.evaluation.Plan;
import org.hubsmith.system.Diagnostic;
import org.hubsmith.system.study.Study;

/** A study's plans and the futures done so far, kept so that an evaluation can go on where it stopped. */
final class Checkpoint implements AutoCloseable {
    private static final int FORMAT_VERSION = 1;
    private static final String FINISHED = "{\"finished\":true}";
    private static final String HEADER_START = "{\"formatVersion\":";

    private final Path file;
    private final Journal journal;
    private Header header;
    private boolean finished;

    /**
     * The first line. Its keys, and those of the records in it, are a file format.
     *
     * @param identity all that the results depend on, by the words for it
     * @param names of each plan's totals
     */
    record Header(
            int formatVersion,
            Map<String, String> identity,
            List<Plan> plans,
            List<List<String>> names,
            List<Entry.Finding> explanations) {}

    private Checkpoint(Path file, Journal journal) {
        this.file = file;
        this.journal = journal;
    }

    /** Names that differ only in letter case or in odd characters get different files. */
    static Path fileOf(Path folder, Study study) {
        String mark = HexFormat.of().toHexDigits(study.name().hashCode());
        return folder.resolve("checkpoints").resolve(ResultFiles.folderName(study.name()) + "-" + mark + ".log");
    }

    /** Keeps what belongs to this identity. A finished evaluation of another is dropped, and an unfinished refused. */
    static Checkpoint open(Path file, Map<String, String> identity, List<List<String>> names, boolean restart)
            throws IOException {
        Checkpoint checkpoint = new Checkpoint(file, Journal.open(file));
        try {
            if (!restart) {
                checkpoint.journal.read(checkpoint::survey);
            }
            checkpoint.dropUnless(identity, names);
            return checkpoint;
        } catch (IOException | RuntimeException problem) {
            checkpoint.close();
            throw problem;
        }
    }

    private void survey(String line) {
        finished = line.equals(FINISHED);
        if (line.startsWith(HEADER_START)) {
            if (!line.startsWith(HEADER_START + FORMAT_VERSION + ",")) {
                throw refusal("was written by a later release of Hubsmith");
            }
            header = WorkUnit.JSON.fromJson(line, Header.class);
        }
    }

    private void dropUnless(Map<String, String> identity, List<List<String>> names) throws IOException {
        if (header != null) {
            Optional<String> changed = identity.keySet().stream()
                    .filter(key -> !identity.get(key).equals(header.identity().get(key)))
                    .findFirst()
                    .or(() -> names.equals(header.names()) ? Optional.empty() : Optional.of("build of Hubsmith"));
            if (changed.isEmpty()) {
                return;
            }
            if (!finished) {
                throw refusal("holds an unfinished evaluation, and the " + changed.get()
                        + " has changed since, so its results cannot be mixed with new ones");
            }
        }
        header = null;
        journal.clear();
    }

    private Failure refusal(String reason) {
        return Failure.inRequest(file + " " + reason + ". Add --restart to discard it, or choose another --out");
    }

    Optional<Header> header() {
        return Optional.ofNullable(header);
    }

    void begin(Map<String, String> identity, List<Plan> plans, List<List<String>> names, List<Diagnostic> explanations)
            throws IOException {
        header = new Header(
                FORMAT_VERSION,
                identity,
                plans,
                names,
                explanations.stream()
                        .map(why -> Entry.Finding.of(why, why.message()))
                        .toList());
        finished = false;
        journal.append(WorkUnit.JSON.toJson(header));
    }

    void replay(Consumer<Entry> reader) throws IOException {
        journal.read(line -> {
            if (!line.equals(FINISHED) && !line.startsWith(HEADER_START)) {
                reader.accept(WorkUnit.JSON.fromJson(line, Entry.class));
            }
        });
    }

    synchronized void add(Entry entry) {
        try {
            finished = false;
            journal.append(WorkUnit.JSON.toJson(entry));
        } catch (IOException problem) {
            throw Failure.cannotWrite(file, problem);
        }
    }

    synchronized void finish() throws IOException {
        if (!finished) {
            journal.append(FINISHED);
            finished = true;
        }
    }

    @Override
    public void close() throws IOException {
        journal.close();
    }
}
