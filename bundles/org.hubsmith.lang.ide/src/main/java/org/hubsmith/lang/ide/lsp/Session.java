package org.hubsmith.lang.ide.lsp;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;
import org.hubsmith.lang.ide.HubDocument;
import org.hubsmith.lang.ide.answers.Refusal;
import org.hubsmith.lang.ide.model.Texts;

/** The client and its open files. One thread does all the work, in the order of the client's messages. */
final class Session {
    /** A file as the client has it. */
    record Open(String uri, int version, String text) {}

    /** Work that may be refused. */
    interface Request<T> {
        T answer() throws Refusal;
    }

    private final ScheduledExecutorService worker = Executors.newSingleThreadScheduledExecutor(Session::daemon);
    private final Map<Path, Open> open = new LinkedHashMap<>();
    private ClientTraits traits = ClientTraits.PLAIN;
    private LanguageClient client;
    private volatile boolean shutDown;

    static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "language server");
        thread.setDaemon(true);
        return thread;
    }

    /** A document that is no file, such as an untitled one, gets a name in the working folder that no file has. */
    static Path path(String uri) {
        try {
            if (uri.regionMatches(true, 0, "file:", 0, "file:".length())) {
                // RFC 8089 gives this machine the name localhost, which Java takes for another.
                String local = uri.replaceFirst("(?i)^file://localhost/", "file:///");
                return Texts.normal(Path.of(new URI(new URI(local.replace(" ", "%20")).toASCIIString())));
            }
        } catch (URISyntaxException | IllegalArgumentException noFile) {
            // It is treated like any other document that is no file.
        }
        return Texts.normal(Path.of(UUID.nameUUIDFromBytes(uri.getBytes(StandardCharsets.UTF_8)) + ".hub"));
    }

    void connect(LanguageClient remote) {
        client = remote;
    }

    void begin(ClientTraits told) {
        traits = told;
    }

    /** From here on the protocol allows nothing but {@code exit}. */
    void shutDown() {
        shutDown = true;
    }

    boolean isShutDown() {
        return shutDown;
    }

    /** Runs after the requests that have already come. */
    void finish(Runnable last) {
        later(0, last);
    }

    void close() {
        worker.shutdownNow();
    }

    LanguageClient client() {
        return client;
    }

    ClientTraits traits() {
        return traits;
    }

    Map<Path, Open> open() {
        return open;
    }

    Map<Path, String> unsaved() {
        return open.entrySet().stream().collect(Collectors.toMap(Map.Entry::getKey, entry -> entry.getValue()
                .text()));
    }

    HubDocument document(Path file) {
        return new HubDocument(file, unsaved(), traits.folders());
    }

    /** In the client's own spelling, if it has the file open. */
    String uri(Path file) {
        return open.containsKey(file) ? open.get(file).uri() : file.toUri().toString();
    }

    void run(Runnable work) {
        if (!shutDown) {
            later(0, work);
        }
    }

    ScheduledFuture<?> later(long millis, Runnable work) {
        return worker.schedule(
                () -> {
                    try {
                        work.run();
                    } catch (RuntimeException | StackOverflowError fault) {
                        client.logMessage(new MessageParams(MessageType.Error, "internal error: " + fault));
                    }
                },
                millis,
                TimeUnit.MILLISECONDS);
    }

    /** A request that is cancelled before its turn is skipped. */
    <T> CompletableFuture<T> answer(Request<T> request) {
        if (shutDown) {
            return CompletableFuture.failedFuture(new ResponseErrorException(
                    new ResponseError(ResponseErrorCode.InvalidRequest, "the server has been shut down", null)));
        }
        return CompletableFuture.supplyAsync(
                () -> {
                    try {
                        return request.answer();
                    } catch (Refusal refusal) {
                        throw new ResponseErrorException(
                                new ResponseError(ResponseErrorCode.RequestFailed, refusal.getMessage(), null));
                    }
                },
                worker);
    }
}
