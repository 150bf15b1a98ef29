package org.hubsmith.engine.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hubsmith.api.Model;
import org.hubsmith.api.RunOptions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reports in a real browser. The large examples are made quick by fewer scenarios or fewer devices. */
class BrowserTest {
    private static final Path EXAMPLES = Path.of("../../examples");
    private static final String READY = "document.body.dataset.ready === 'true'";
    private static final String MARKUP = "</script><b id=x>{a}";

    /** Of the charts over the steps: the elements, and the first and last step that each shows. */
    private static final String TIME_CHARTS =
            "[...document.querySelectorAll('.chart')].filter(host => echarts.getInstanceByDom(host).group)";

    private static final String SHOWN = TIME_CHARTS
            + ".map(host => echarts.getInstanceByDom(host).getOption().dataZoom[0]).map(zoom => zoom.startValue + '-' + zoom.endValue)";

    /** Text that reaches out of the window, or out of its chart. */
    private static final String CUT_OFF =
            """
            [...document.querySelectorAll('h1, h2, h3, h4, p, td, dd, a, button, select, svg text')].filter(element => {
              const box = element.getBoundingClientRect();
              const frame = (element.closest('svg, .card') || document.documentElement).getBoundingClientRect();
              return box.width > 0 && (box.left < frame.left - 1 || box.right > Math.min(frame.right, innerWidth) + 1
                || box.top < frame.top - 1 || box.bottom > frame.bottom + 1);
            }).map(element => element.textContent)""";

    @TempDir
    private static Path folder;

    private static Chromium browser;

    @BeforeAll
    static void start() throws IOException, InterruptedException {
        browser = new Chromium(folder);
    }

    @AfterAll
    static void stop() {
        browser.close();
    }

    @Test
    void firstHubSavesItsChartsAndPrints() throws IOException, InterruptedException {
        open(report("first", EXAMPLES.resolve("first-hub.hub"), "Main", Map.of()));

        assertThat(texts("[...document.querySelectorAll('h1, h2')].map(heading => heading.textContent)"))
                .startsWith("A small works on a winter day", "What is the answer?")
                .endsWith("How was it solved?")
                .doesNotContain("What does it save?", "Where is the network tight?", "What could go wrong?");
        assertThat(saved("Forecast market prices", "CSV").lines())
                .hasSize(25)
                .startsWith("step,electricity market [EUR/MWh],gas market [EUR/MWh]", "1,62,48")
                .contains("17,164,48");
        assertThat(saved("Energy flows", "CSV")).contains("heat,Works.Process,13.55\r\n");
        assertThat(saved("Energy flows", "SVG"))
                .contains("xmlns=\"http://www.w3.org/2000/svg\"", ">Works.Engine</text>");
        assertThat(browser.send("Page.printToPDF", Map.of()).get("data").getAsString())
                .isNotEmpty();
        zoomsAndFitsAPhone();
    }

    @Test
    void aYearOpensOnOneWeekAndShowsDailyMeansForTheWhole() throws IOException, InterruptedException {
        Path site = Path.of("src/test/resources/models/site-year.hub").toAbsolutePath();
        Path model = Files.writeString(
                folder.resolve("year.hub"),
                "import \"" + site.toString().replace('\\', '/')
                        + "\"\nstudy Quick { minimize cost, without [Planned, chp, storage] }");
        open(report("year", model, "Quick", Map.of()));

        assertThat(text())
                .contains("Monthly sums of heat", "Duration curves of heat", "Days by hours", "\"price\" of year.csv");
        String[] week = texts(SHOWN).get(0).split("-");
        assertThat(Integer.parseInt(week[1]) - Integer.parseInt(week[0])).isEqualTo(167);
        browser.evaluate("{ const choice = " + TIME_CHARTS
                + "[0].parentElement.querySelector('select'); choice.selectedIndex = 0; choice.onchange(); }");
        browser.await(READY);
        assertThat(texts(SHOWN)).containsOnly("0-8759");
        assertThat(text()).contains("daily means");
        zoomsAndFitsAPhone();
    }

    @ParameterizedTest
    @CsvSource({"reliability, 20, 4", "hub-planning, 4, 2"})
    void anExampleWithNetworksAndScenarios(String example, String samples, String kept)
            throws IOException, InterruptedException {
        Path model = EXAMPLES.resolve(example).resolve("model.hub");
        open(report(example, model, "Main", Map.of("samples", samples, "kept", kept)));

        assertThat(text()).contains("Grid: voltage and flows", "Gas: pressure and flows", "Distribution of the cost");
        zoomsAndFitsAPhone();
    }

    @Test
    void aFrontWithNamesThatLookLikeMarkup() throws IOException, InterruptedException {
        Files.writeString(folder.resolve("need.csv"), MARKUP + "\n" + "1\n2\n".repeat(12));
        Path model = Files.writeString(
                folder.resolve("front.hub"),
                """
                // %s
                horizon 24 steps of 1 h
                electricity market { price = 30 EUR/MWh, emissions = 0.5 t/MWh }
                electricity load AVeryLongNameThatNoNarrowScreenCouldHoldInOneLineOfItsOwn { demand = csv("need.csv", "%s") MW }
                generator Clean { capacity = 2 MW, cost = 50 EUR/MWh }
                study Main { minimize cost, minimize emissions, front = epsilon(points = 3) }
                """
                        .formatted(MARKUP, MARKUP));
        open(report("front", model, "Main", Map.of()));

        assertThat(text()).startsWith(MARKUP).contains("Front of cost and emissions", "Column \"" + MARKUP + "\"");
        assertThat(browser.evaluate("document.querySelectorAll('#x').length").getAsInt())
                .isZero();
        zoomsAndFitsAPhone();
    }

    @Test
    void energyThatComesBackToItsCarrierIsDrawnWithoutALoop() throws IOException, InterruptedException {
        Path model = Files.writeString(
                folder.resolve("loop.hub"),
                """
                horizon 2 steps of 1 h
                carrier hydrogen
                hub Island {
                  electricity load Town { demand = 1 MW }
                  renewable Sun { capacity = 6 MW, availability = [1, 0] }
                  converter Electrolyser from electricity { yields hydrogen = 50 %, capacity = 3 MW }
                  converter FuelCell from hydrogen { yields electricity = 50 %, capacity = 1 MW, cost = 1 EUR/MWh }
                  hydrogen storage Tank { capacity = 2 MWh, charge = 2 MW, discharge = 2 MW }
                }
                study Main { minimize cost }
                """);
        open(report("loop", model, "Main", Map.of()));

        assertThat(saved("Energy flows", "CSV").lines())
                .contains(
                        "electricity,Island.Electrolyser,4",
                        "hydrogen,Island.FuelCell (in),2",
                        "Island.FuelCell (out),electricity,1");
    }

    @Test
    void anErrorAndARequestWouldBeSeen() throws IOException, InterruptedException {
        Path page = Files.createDirectories(folder.resolve("faulty")).resolve("page.html");
        browser.open(Files.writeString(page, "<script src='other.js'></script><script>missing()</script>"), 800);

        assertThat(browser.errors()).anyMatch(error -> error.contains("missing is not defined"));
        assertThat(browser.requests()).anyMatch(url -> url.endsWith("other.js"));
    }

    private static Path report(String name, Path model, String study, Map<String, String> overrides)
            throws IOException {
        return Model.load(model, overrides)
                .run(study, RunOptions.defaults().withGap(0.05))
                .writeTo(folder.resolve(name))
                .resolve("report.html");
    }

    private static void open(Path report) throws InterruptedException {
        browser.open(report, 1280);
        browser.await(READY);
        assertThat(browser.errors()).isEmpty();
        assertThat(
                        texts(
                                "[...document.querySelectorAll('figure')].filter(figure => !figure.querySelector('path, canvas')).map(figure => figure.innerText)"))
                .as("charts that are not drawn")
                .isEmpty();
    }

    /** Drags the left end of the first chart's slider to the middle. Every other chart must follow. */
    private static void zoomsAndFitsAPhone() throws InterruptedException {
        String whole = texts(SHOWN).get(0);
        JsonObject box = browser.evaluate("{ const host = " + TIME_CHARTS
                        + "[0]; host.scrollIntoView(); host.getBoundingClientRect().toJSON() }")
                .getAsJsonObject();
        double left = box.get("left").getAsDouble() + 48;
        double middle = (left + box.get("right").getAsDouble() - 22) / 2;
        browser.mouse("mouseMoved", middle, box.get("bottom").getAsDouble() - 130, "none");
        browser.drag(left + 2, middle, box.get("bottom").getAsDouble() - 12);
        browser.await(READY);
        int last = Integer.parseInt(whole.split("-")[1]);
        List<String> zoomed = texts(SHOWN);
        assertThat(zoomed).containsOnly(zoomed.get(0));
        assertThat(zoomed.get(0)).endsWith("-" + last);
        assertThat(Double.parseDouble(zoomed.get(0).split("-")[0])).isBetween(0.4 * last, 0.6 * last);
        assertThat(texts(CUT_OFF)).isEmpty();

        browser.resize(390);
        browser.await(
                "[...document.querySelectorAll('.chart')].every(host => echarts.getInstanceByDom(host).getWidth() < 390) && "
                        + READY);
        assertThat(texts(CUT_OFF)).isEmpty();
        assertThat(browser.errors()).isEmpty();
        assertThat(browser.requests())
                .singleElement()
                .asString()
                .startsWith("file:")
                .endsWith("/report.html");
    }

    /** The file that a click on one of a figure's buttons saves. */
    private static String saved(String title, String button) throws IOException, InterruptedException {
        Path downloads = Files.createTempDirectory(folder, "saved");
        browser.send("Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", downloads.toString()));
        browser.evaluate("[...[...document.querySelectorAll('figure')].find(figure => figure.innerText.startsWith('"
                + title + "')).querySelectorAll('button')].find(button => button.innerText === '" + button
                + "').click()");
        Path file = downloads.resolve(title.replace(' ', '-') + "." + button.toLowerCase(Locale.ROOT));
        for (int tries = 0; tries < 600 && file.toFile().length() == 0; tries++) {
            Thread.sleep(100);
        }
        return Files.readString(file);
    }

    private static String text() {
        return browser.evaluate("document.body.innerText").getAsString();
    }

    private static List<String> texts(String expression) {
        return browser.evaluate(expression).getAsJsonArray().asList().stream()
                .map(JsonElement::getAsString)
                .toList();
    }
}
