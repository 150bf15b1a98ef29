package org.hubsmith.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.Strictness;
import java.util.List;
import org.hubsmith.report.section.HtmlReport;
import org.junit.jupiter.api.Test;

class ResultJsonTest {
    private static JsonObject strictly(StudyResult... results) {
        return new GsonBuilder()
                .setStrictness(Strictness.STRICT)
                .create()
                .fromJson(ResultJson.of(List.of(results)), JsonObject.class);
    }

    @Test
    void isStrictJsonWithNullForWhatIsNotKnown() {
        JsonObject json = strictly(Samples.solved("Main", "Diesel"));

        assertThat(json.keySet())
                .startsWith("formatVersion", "study", "status", "solver", "objective", "bound", "values")
                .doesNotContain("deviation", "points");
        assertThat(json.get("bound").isJsonNull()).isTrue();
        assertThat(json.getAsJsonObject("values").get("Town.shed")).hasToString("[0.0,null]");
    }

    @Test
    void listsValuesInTheOrderOfTheCatalogue() {
        assertThat(strictly(Samples.solved("Main", "Diesel"))
                        .getAsJsonObject("values")
                        .keySet())
                .containsExactly("cost", "cost.running", "Town.demand", "Town.shed", "Diesel.output");
    }

    @Test
    void leavesTextThatLooksLikeASeriesAlone() {
        assertThat(strictly(Samples.solved("[\n1,  2]", "Diesel")).get("study").getAsString())
                .isEqualTo("[\n1,  2]");
    }

    @Test
    void listsSeveralStudies() {
        assertThat(strictly(Samples.solved("A", "Diesel"), Samples.infeasible()).getAsJsonArray("studies"))
                .extracting(study -> study.getAsJsonObject().get("status").getAsString())
                .containsExactly("optimal", "infeasible");
    }

    @Test
    void valuesThatFailTheAuditAreNeverCalledOptimal() {
        StudyResult result = Samples.failingItsAudit();

        assertThat(strictly(result).get("status").getAsString()).isEqualTo("stopped");
        assertThat(Summary.of(result)).doesNotContain("optimal").contains("FAILED");
        assertThat(HtmlReport.of(Inputs.named("town"), List.of(result)))
                .contains("role=\"alert\"", "the balance is off");
    }
}
