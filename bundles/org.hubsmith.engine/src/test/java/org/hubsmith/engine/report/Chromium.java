package org.hubsmith.engine.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A headless Chromium with one tab, driven through its DevTools protocol on loopback. It is the one that the variable
 * CHROMIUM names, or else the one on the PATH.
 */
final class Chromium implements AutoCloseable {
    private static final int PATIENCE_SECONDS = 120;
    private static final Pattern ADDRESS = Pattern.compile("ws://127\\.0\\.0\\.1:\\S+(?=\\R)");

    private final Process process;
    private final WebSocket socket;
    private final Map<Integer, CompletableFuture<JsonObject>> replies = new ConcurrentHashMap<>();
    private final List<JsonObject> events = new CopyOnWriteArrayList<>();
    private String session;

    Chromium(Path folder) throws IOException, InterruptedException {
        Path log = folder.resolve("chromium.log");
        List<String> command = new ArrayList<>(List.of(
                executable(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--remote-debugging-port=0",
                "--user-data-dir=" + folder.resolve("profile")));
        if (System.getProperty("user.name").equals("root")) {
            command.add("--no-sandbox");
        }
        process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            socket = HttpClient.newHttpClient()
                    .newWebSocketBuilder()
                    .buildAsync(address(log), new Receiver())
                    .join();
            JsonObject tab = send("Target.createTarget", Map.of("url", "about:blank"));
            session = send("Target.attachToTarget", Map.of("targetId", tab.get("targetId"), "flatten", true))
                    .get("sessionId")
                    .getAsString();
            Stream.of("Page", "Runtime", "Network", "Log").forEach(domain -> send(domain + ".enable", Map.of()));
        } catch (RuntimeException | AssertionError problem) {
            process.destroyForcibly();
            throw problem;
        }
    }

    /** Forgets what the last page did. */
    void open(Path file, int width) throws InterruptedException {
        resize(width);
        events.clear();
        send("Page.navigate", Map.of("url", file.toUri().toString()));
        for (int tries = 0; events(Set.of("Page.loadEventFired")).findAny().isEmpty(); tries++) {
            assertThat(tries).as("tries to load " + file).isLessThan(20 * PATIENCE_SECONDS);
            Thread.sleep(50);
        }
    }

    void resize(int width) {
        send(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
    }

    /** Until an expression is true. It fails as soon as the page has an error. */
    void await(String condition) throws InterruptedException {
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (!evaluate("Boolean(" + condition + ")").getAsBoolean()) {
            assertThat(errors()).isEmpty();
            assertThat(System.nanoTime()).as(condition).isLessThan(end);
            Thread.sleep(50);
        }
    }

    JsonElement evaluate(String expression) {
        JsonObject reply =
                send("Runtime.evaluate", Map.of("expression", expression, "returnByValue", true, "awaitPromise", true));
        assertThat(reply.get("exceptionDetails")).as(expression).isNull();
        return reply.getAsJsonObject("result").get("value");
    }

    /** With the left button, between points of the window. */
    void drag(double fromX, double toX, double y) {
        mouse("mouseMoved", fromX, y, "none");
        mouse("mousePressed", fromX, y, "left");
        mouse("mouseMoved", toX, y, "left");
        mouse("mouseReleased", toX, y, "left");
    }

    void mouse(String type, double x, double y, String button) {
        send("Input.dispatchMouseEvent", Map.of("type", type, "x", x, "y", y, "button", button, "clickCount", 1));
    }

    /** Exceptions, console messages, and what the browser refused. */
    List<String> errors() {
        return events(Set.of("Runtime.exceptionThrown", "Runtime.consoleAPICalled", "Log.entryAdded"))
                .map(JsonObject::toString)
                .toList();
    }

    /** Every address that the page asked for, apart from data that it holds. */
    List<String> requests() {
        return events(Set.of("Network.requestWillBeSent"))
                .map(event -> event.getAsJsonObject("request").get("url").getAsString())
                .filter(url -> !url.startsWith("data:"))
                .toList();
    }

    JsonObject send(String method, Map<String, Object> parameters) {
        int id = replies.size() + 1;
        CompletableFuture<JsonObject> reply = new CompletableFuture<>();
        replies.put(id, reply);
        JsonObject message = new Gson()
                .toJsonTree(Map.of("id", id, "method", method, "params", parameters))
                .getAsJsonObject();
        if (session != null) {
            message.addProperty("sessionId", session);
        }
        socket.sendText(message.toString(), true).join();
        JsonObject answer = reply.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
        assertThat(answer.get("error")).as(method).isNull();
        return answer.getAsJsonObject("result");
    }

    /** Its helper processes must end too before their folder can be removed. */
    @Override
    public void close() {
        List<ProcessHandle> all = Stream.concat(Stream.of(process.toHandle()), process.descendants())
                .toList();
        process.destroy();
        process.onExit().completeOnTimeout(process, 10, TimeUnit.SECONDS).join();
        all.forEach(ProcessHandle::destroyForcibly);
        all.forEach(
                one -> one.onExit().completeOnTimeout(one, 1, TimeUnit.SECONDS).join());
    }

    private Stream<JsonObject> events(Set<String> methods) {
        return events.stream()
                .filter(event -> methods.contains(event.get("method").getAsString()))
                .map(event -> event.getAsJsonObject("params"));
    }

    private URI address(Path log) throws IOException, InterruptedException {
        for (int tries = 0; tries < 10 * PATIENCE_SECONDS && process.isAlive(); tries++) {
            Matcher address = ADDRESS.matcher(Files.readString(log));
            if (address.find()) {
                return URI.create(address.group());
            }
            Thread.sleep(100);
        }
        throw new AssertionError("Chromium did not start: " + Files.readString(log));
    }

    private final class Receiver implements WebSocket.Listener {
        private final StringBuilder text = new StringBuilder();

        @Override
        public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
            text.append(part);
            if (last) {
                JsonObject message = JsonParser.parseString(text.toString()).getAsJsonObject();
                text.setLength(0);
                if (message.has("id")) {
                    replies.get(message.get("id").getAsInt()).complete(message);
                } else {
                    events.add(message);
                }
            }
            from.request(1);
            return null;
        }
    }

    private static String executable() {
        return Optional.ofNullable(System.getenv("CHROMIUM"))
                .or(() -> Stream.of("chromium", "chromium-browser", "google-chrome")
                        .flatMap(name -> Stream.of(System.getenv("PATH").split(File.pathSeparator))
                                .map(folder -> Path.of(folder, name)))
                        .filter(Files::isExecutable)
                        .map(Path::toString)
                        .findFirst())
                .orElseThrow(() -> new AssertionError("Install Chromium, or name it in the variable CHROMIUM"));
    }
}
