package org.hubsmith.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LspTest {
    private static final String MODEL =
            """
            import "part.hub"
            horizon 2 steps of 1 h
            electricity market { price = csv("prices.csv", "spot") EUR/MWh }
            hub Süd {
              /* 😀 */ electricity load L { demand = peek }
              generator G { capacity=1 MW }

            }
            study Main { minimize cost }
            """
                    .replace("\n", "\r\n");
    private static final String CAPABILITIES =
            """
            {capabilities: {textDocument: {completion: {completionItem: {snippetSupport: true}},
              hover: {contentFormat: ['markdown']}, rename: {prepareSupport: true},
              documentSymbol: {hierarchicalDocumentSymbolSupport: true}}}}
            """;

    @TempDir
    Path folder;

    private LspClient client;
    private String model;
    private String part;

    @BeforeEach
    void start() throws IOException {
        client = new LspClient(folder.resolve("errors.txt"));
        model = folder.resolve("my model.hub").toUri().toString();
        part = folder.resolve("part.hub").toUri().toString();
    }

    @AfterEach
    void stop() {
        client.close();
    }

    @Test
    void servesAnEditingSession() throws IOException, InterruptedException {
        Files.writeString(folder.resolve("prices.csv"), "spot,other\n10,1\n20,2\n");
        JsonObject offer =
                client.ask("initialize", CAPABILITIES).getAsJsonObject("result").getAsJsonObject("capabilities");
        client.tell("initialized", "{}");
        open(part, "\nlet peak = 2 MW\n");
        open(model, MODEL);
        mendsAMisspeltName();
        explainsAndCompletes();
        navigatesAndRenames();
        showsStructure(offer);
        followsImportsAndTables();
        assertThat(client.ask("shutdown", "").get("result").isJsonNull()).isTrue();
        client.tell("exit", "");
        assertThat(client.exitCode()).isZero();
        assertThat(folder.resolve("errors.txt")).isEmptyFile();
    }

    @Test
    void findsTheImportsOfAFileOnLocalhost() throws IOException, InterruptedException {
        Files.writeString(folder.resolve("part.hub"), "let peak = 2 MW\n");
        Files.writeString(folder.resolve("prices.csv"), "spot,other\n10,1\n20,2\n");
        client.ask("initialize", CAPABILITIES);
        model = model.replace("file:///", "file://localhost/");
        open(model, MODEL);

        assertThat(client.diagnostics(model, 1).toString()).contains("did you mean", "peak");
    }

    @Test
    void refusesRequestsAfterAShutdown() throws IOException, InterruptedException {
        client.ask("initialize", CAPABILITIES);
        open(model, MODEL);
        client.ask("shutdown", "");

        for (JsonObject response : List.of(ask("hover", at(1, 2)), client.ask("shutdown", ""))) {
            assertThat(response.getAsJsonObject("error").get("code").getAsInt()).isEqualTo(-32600);
        }
        client.tell("exit", "");
        assertThat(client.exitCode()).isZero();
    }

    @Test
    void servesAPlainClientAndSurvivesItsMistakes() throws IOException, InterruptedException {
        client.ask("initialize", "{capabilities: {}}");
        client.send("{ not JSON");
        assertThat(client.ask("no/such/method", "{}")
                        .getAsJsonObject("error")
                        .get("code")
                        .getAsInt())
                .isEqualTo(-32601);
        assertThat(result("hover", at(99, 99)).isJsonNull()).isTrue();
        model = "untitled:Untitled-1";
        open(model, "hub H {\n  boi");
        assertThat(client.diagnostics(model, 2).toString()).contains("has no closing");
        assertThat(result("completion", at(1, 5)).toString())
                .contains("boiler Name { capacity = 1 MW")
                .doesNotContain("${");
        assertThat(result("documentSymbol", "")
                        .getAsJsonArray()
                        .get(0)
                        .getAsJsonObject()
                        .has("location"))
                .isTrue();
        assertThat(ask("formatting", ", options: {tabSize: 4, insertSpaces: true}")
                        .get("error")
                        .toString())
                .contains("before formatting");
        client.hangUp();
        assertThat(client.exitCode()).isOne();
    }

    /** The emoji before the name counts as two columns. */
    private void mendsAMisspeltName() throws IOException, InterruptedException {
        JsonObject unknown = client.diagnostics(model, 1).asList().stream()
                .map(JsonElement::getAsJsonObject)
                .filter(one -> one.get("code").getAsString().equals("unknown-name"))
                .findFirst()
                .orElseThrow();
        assertThat(unknown.get("range")).isEqualTo(range(4, 41, 45));
        JsonObject fix = result("codeAction", ", context: {diagnostics: []}, range: " + range(4, 42, 42))
                .getAsJsonArray()
                .get(0)
                .getAsJsonObject();
        assertThat(fix.get("edit"))
                .isEqualTo(json("{changes: {'%s': [{range: %s, newText: 'peak'}]}}", model, range(4, 41, 45)));
        change(model, "{range: %s, text: 'a'}".formatted(range(4, 43, 44)));
        client.diagnostics(model, 0);
    }

    private void explainsAndCompletes() throws IOException, InterruptedException {
        assertThat(result("hover", at(4, 42)).getAsJsonObject().get("contents"))
                .isEqualTo(json("{kind: 'markdown', value: '`let peak`\\n\\n- Value: `2 MW`'}"));
        assertThat(labels(result("completion", at(2, 48)))).containsExactly("spot", "other");
        assertThat(result("completion", at(6, 0)).toString())
                .contains("boiler ${1:Name} { capacity = ${2:1} MW, efficiency = ${3:90} % }");
    }

    private void navigatesAndRenames() throws IOException, InterruptedException {
        assertThat(result("definition", at(4, 42))).isEqualTo(json("[{uri: '%s', range: %s}]", part, range(1, 4, 8)));
        assertThat(result("references", at(4, 42) + ", context: {includeDeclaration: false}"))
                .isEqualTo(json("[{uri: '%s', range: %s}]", model, range(4, 41, 45)));
        assertThat(result("prepareRename", at(4, 42))).isEqualTo(range(4, 41, 45));
        assertThat(result("rename", at(4, 42) + ", newName: 'top'"))
                .isEqualTo(json(
                        "{changes: {'%s': [{range: %s, newText: 'top'}], '%s': [{range: %s, newText: 'top'}]}}",
                        model, range(4, 41, 45), part, range(1, 4, 8)));
        assertThat(ask("rename", at(5, 12) + ", newName: 'L'").get("error").toString())
                .contains("would cause an error");
    }

    private void showsStructure(JsonObject offer) throws IOException, InterruptedException {
        assertThat(result("foldingRange", "")).isEqualTo(json("[{startLine: 3, endLine: 6}]"));
        JsonObject hub = result("documentSymbol", "").getAsJsonArray().get(3).getAsJsonObject();
        assertThat(hub.get("name").getAsString()).isEqualTo("Süd");
        assertThat(hub.getAsJsonArray("children")).hasSize(2);
        assertThat(result("formatting", ", options: {tabSize: 4, insertSpaces: true}"))
                .isEqualTo(json(
                        "[{range: %s, newText: ' '}, {range: %s, newText: ' '}, {range: {start: {line: 5, character: 31}, end: {line: 7, character: 0}}, newText: '\\r\\n'}]",
                        range(5, 24, 24), range(5, 25, 25)));
        List<JsonElement> types = offer.getAsJsonObject("semanticTokensProvider")
                .getAsJsonObject("legend")
                .getAsJsonArray("tokenTypes")
                .asList();
        Function<String, Integer> type = name -> types.indexOf(new JsonPrimitive(name));
        assertThat(result("semanticTokens/full", "")
                        .getAsJsonObject()
                        .getAsJsonArray("data")
                        .asList())
                .map(JsonElement::getAsInt)
                .startsWith(0, 0, 6, type.apply("keyword"), 0, 0, 7, 10, type.apply("string"), 0)
                .containsSequence(1, 2, 8, type.apply("comment"), 0, 0, 9, 11, type.apply("namespace"), 0);
    }

    private void followsImportsAndTables() throws IOException, InterruptedException {
        change(part, "{text: 'let peak = 2 MWh'}");
        assertThat(client.diagnostics(model, 1).toString()).contains("must be a power");
        change(part, "{text: 'let peak = 2 MW'}");
        client.diagnostics(model, 0);
        Files.writeString(folder.resolve("prices.csv"), "else\n10\n20\n");
        assertThat(client.diagnostics(model, 1).toString()).contains("prices.csv");
        client.tell("textDocument/didClose", "{textDocument: {uri: '" + model + "'}}");
        client.diagnostics(model, 0);
    }

    private void open(String uri, String text) throws IOException {
        client.tell(
                "textDocument/didOpen",
                "{textDocument: {uri: '%s', languageId: 'hub', version: 1, text: %s}}"
                        .formatted(uri, new JsonPrimitive(text)));
    }

    private void change(String uri, String change) throws IOException {
        client.tell(
                "textDocument/didChange",
                "{textDocument: {uri: '%s', version: 2}, contentChanges: [%s]}".formatted(uri, change));
    }

    private JsonObject ask(String method, String more) throws IOException, InterruptedException {
        return client.ask("textDocument/" + method, "{textDocument: {uri: '" + model + "'}" + more + "}");
    }

    private JsonElement result(String method, String more) throws IOException, InterruptedException {
        JsonObject response = ask(method, more);
        assertThat(response.get("error")).isNull();
        return response.get("result");
    }

    private static List<String> labels(JsonElement list) {
        return list.getAsJsonObject().getAsJsonArray("items").asList().stream()
                .map(item -> item.getAsJsonObject().get("label").getAsString())
                .toList();
    }

    private static String at(int line, int column) {
        return ", position: {line: " + line + ", character: " + column + "}";
    }

    private static JsonElement range(int line, int start, int end) {
        return json("{start: {line: %s, character: %s}, end: {line: %s, character: %s}}", line, start, line, end);
    }

    private static JsonElement json(String pattern, Object... values) {
        return JsonParser.parseString(pattern.formatted(values));
    }
}
