package org.hubsmith.report.compare;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hubsmith.report.CsvWriter;
import org.hubsmith.report.ResultFiles;
import org.hubsmith.report.folder.Content;
import org.hubsmith.report.folder.OutputFolder;
import org.hubsmith.report.folder.ResultFolder;
import org.hubsmith.report.section.CompareReport;

/** The files that a comparison writes. */
public final class CompareFiles {
    private CompareFiles() {}

    public static OutputFolder.Written write(List<StoredRun> runs, List<Differences> all, Path folder)
            throws IOException {
        Map<String, Content> files = new LinkedHashMap<>();
        files.put("differences.csv", Content.written(out -> differences(new CsvWriter(out), all)));
        files.put(ResultFiles.REPORT, Content.of(CompareReport.of(runs, all)));
        List<Path> inputs = runs.stream().map(StoredRun::file).toList();
        return new ResultFolder(folder, inputs).write(files, true, "comparison");
    }

    private static void differences(CsvWriter csv, List<Differences> all) throws IOException {
        for (String heading : List.of("run", "against", "name", "unit", "step", "first", "value", "change", "remark")) {
            csv.text(heading);
        }
        csv.endRow();
        for (Differences pair : all) {
            for (Differences.Difference one : pair.list()) {
                csv.text(pair.other().summary().name())
                        .text(pair.first().summary().name());
                csv.text(one.name()).text(one.otherUnit()).text(one.step() == 0 ? "" : Integer.toString(one.step()));
                csv.number(one.first()).number(one.other()).number(one.change());
                csv.text(one.remark()).endRow();
            }
        }
    }
}
