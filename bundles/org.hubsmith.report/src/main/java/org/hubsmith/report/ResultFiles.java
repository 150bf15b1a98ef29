package org.hubsmith.report;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.hubsmith.report.folder.Content;
import org.hubsmith.report.folder.OutputFolder;
import org.hubsmith.report.folder.ResultFolder;
import org.hubsmith.report.section.HtmlReport;

/** The folder that a run writes. */
public final class ResultFiles {
    public static final String REPORT = "report.html";
    public static final String JSON = "result.json";

    private ResultFiles() {}

    public static OutputFolder.Written write(Inputs inputs, List<StudyResult> results, ResultFolder folder)
            throws IOException {
        boolean finished = results.stream().allMatch(result -> result.status().hasSolution() && !result.cancelled());
        return folder.write(files(inputs, results), finished, "results");
    }

    /** A name that any file system takes for a folder. */
    public static String folderName(String name) {
        String plain = name.replaceAll("[^\\p{L}\\p{M}\\p{N}_-]", "_")
                .replaceFirst("(?i)^(con|prn|aux|nul|com\\d|lpt\\d|" + ResultFolder.UNFINISHED + "|)$", "$1_");
        String cut =
                plain.substring(0, plain.offsetByCodePoints(0, Math.min(60, plain.codePointCount(0, plain.length()))));
        try {
            return Path.of(cut).toString();
        } catch (InvalidPathException notInThisLocale) {
            return cut.replaceAll("\\P{ASCII}", "_");
        }
    }

    private static Map<String, Content> files(Inputs inputs, List<StudyResult> results) {
        Map<String, Content> files = new LinkedHashMap<>();
        if (results.size() == 1) {
            files.putAll(CsvTables.of(results.get(0)));
        } else {
            Set<String> taken = new HashSet<>();
            for (StudyResult result : results) {
                String subfolder = distinct(folderName(result.study().name()), taken) + "/";
                CsvTables.of(result).forEach((name, content) -> files.put(subfolder + name, content));
                files.put(subfolder + JSON, Content.of(ResultJson.of(List.of(result))));
            }
            files.put("comparison.csv", CsvTables.comparison(results));
        }
        files.put(REPORT, Content.of(HtmlReport.of(inputs, results)));
        files.put(JSON, Content.of(ResultJson.of(results)));
        return files;
    }

    /** Some file systems ignore the letter case. */
    private static String distinct(String name, Set<String> taken) {
        String candidate = name;
        for (int number = 2; !taken.add(candidate.toLowerCase(Locale.ROOT)); number++) {
            candidate = name + "-" + number;
        }
        return candidate;
    }
}
