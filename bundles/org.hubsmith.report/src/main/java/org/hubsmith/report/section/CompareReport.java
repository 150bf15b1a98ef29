package org.hubsmith.report.section;

import java.util.List;
import org.hubsmith.report.compare.Differences;
import org.hubsmith.report.compare.StoredRun;
import org.hubsmith.report.compare.StoredStudy;
import org.hubsmith.report.html.Chapter;
import org.hubsmith.report.html.Grid;
import org.hubsmith.report.html.Page;
import org.hubsmith.report.html.Section;

/** The page on several finished runs. */
public final class CompareReport {
    private static final int MOST_ROWS = 300;

    private CompareReport() {}

    public static String of(List<StoredRun> runs, List<Differences> all) {
        Page page = new Page(
                "Comparison of "
                        + Words.listed(runs.stream().map(StoredRun::name).toList()),
                "Each run is set against the first.");
        Chapter chapter = page.chapter();
        List<StoredStudy> studies =
                runs.stream().flatMap(run -> run.studies().stream()).toList();
        Savings.write(
                "run", studies.stream().map(StoredStudy::summary).toList(), chapter.section("What does it save?"));
        Section differences = chapter.section("How do the results differ?");
        for (Differences pair : all) {
            differences.paragraph(pair.sentence());
            differences.table(pair.table(MOST_ROWS));
        }
        Section inputs = chapter.section("What went in?");
        inputs.table(new Grid<>(studies)
                .text("run", study -> study.summary().name())
                .text("study", StoredStudy::study)
                .text("status", study -> study.summary().status())
                .text("audit", study -> study.clean() ? "clean" : "NOT CLEAN")
                .text("solver", StoredStudy::solver)
                .text("release", study -> study.release().orElse("not recorded"))
                .table("Runs", ""));
        return page.html();
    }
}
