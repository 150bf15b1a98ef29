package org.hubsmith.report.folder;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where results are to go. If they cannot go there they go to another place, so that a solve is never lost.
 *
 * @param inputs the files that the model reads, which are never moved, replaced or removed
 */
public record ResultFolder(Path folder, List<Path> inputs) {
    public static final String UNFINISHED = "unfinished";
    private static final String FINISHED = "finished";
    private static final String SPARE = "results";
    private static final int MOST_SPARES = 9;

    /** Results of different kinds, such as a run's and an evaluation's, keep separate records. */
    public OutputFolder.Written write(Map<String, Content> files, boolean finished, String kind) throws IOException {
        try {
            return writeInto(folder, files, finished, kind);
        } catch (IOException obstacle) {
            String reason = "the results cannot go into " + folder + ", since " + describe(obstacle);
            for (Path spare : spares()) {
                try {
                    return writeInto(spare, files, finished, kind).because(reason);
                } catch (IOException again) {
                    obstacle.addSuppressed(again);
                }
            }
            return writeInto(Files.createTempDirectory("hubsmith-results-"), files, finished, kind)
                    .because(reason);
        }
    }

    /** The folder, and those below it that results may go to. */
    public List<Path> places() {
        return Stream.concat(Stream.of(folder), spares().stream())
                .flatMap(place -> Stream.of(place, place.resolve(UNFINISHED)))
                .toList();
    }

    private List<Path> spares() {
        return IntStream.rangeClosed(1, MOST_SPARES)
                .mapToObj(number -> folder.resolve(number == 1 ? SPARE : SPARE + "-" + number))
                .toList();
    }

    private OutputFolder.Written writeInto(Path place, Map<String, Content> files, boolean finished, String kind)
            throws IOException {
        OutputFolder main = new OutputFolder(place, kind, inputs);
        OutputFolder aside = new OutputFolder(place.resolve(UNFINISHED), kind, inputs);
        if (!finished && main.mark().equals(FINISHED)) {
            return aside.write(files, UNFINISHED).because("the earlier results in " + place + " are kept");
        }
        OutputFolder.Written written = main.write(files, finished ? FINISHED : UNFINISHED);
        try {
            aside.clear();
        } catch (IOException inUse) {
            // The new results are whole, and the next run tries again.
            return written;
        }
        return written;
    }

    private static String describe(IOException obstacle) {
        return obstacle instanceof FileSystemException about
                ? about.getFile() + ": "
                        + Optional.ofNullable(about.getReason()).orElse("it is in use, in the way or protected")
                : obstacle.getMessage();
    }
}
