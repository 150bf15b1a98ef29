package org.hubsmith.lang.ide.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;

/** Serves one client over a pair of streams. */
public final class HubServer implements LanguageServer, WorkspaceService {
    private final Session session = new Session();
    private final Validation validation = new Validation(session);
    private final Documents documents = new Documents(session, validation);
    private final CompletableFuture<Void> ended = new CompletableFuture<>();

    private HubServer() {}

    /** Returns when the client says {@code exit} or closes the stream; true if it had asked for a shutdown first. */
    public static boolean serve(InputStream in, OutputStream out) {
        HubServer server = new HubServer();
        ExecutorService threads = Executors.newCachedThreadPool(Session::daemon);
        Launcher<LanguageClient> launcher = LSPLauncher.createServerLauncher(server, in, out, threads, null);
        server.session.connect(launcher.getRemoteProxy());
        server.validation.start();
        Future<Void> listening = launcher.startListening();
        CompletableFuture<?> closed = CompletableFuture.runAsync(() -> await(listening), threads);
        CompletableFuture.anyOf(closed, server.ended).join();
        server.session.close();
        threads.shutdownNow();
        return server.session.isShutDown();
    }

    private static void await(Future<Void> listening) {
        try {
            listening.get();
        } catch (InterruptedException ended) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException broken) {
            throw new IllegalStateException(broken.getCause());
        }
    }

    @Override
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        return session.answer(() -> {
            session.begin(ClientTraits.of(params));
            return new InitializeResult(Capabilities.of(session.traits()), new ServerInfo("hubsmith"));
        });
    }

    @Override
    public CompletableFuture<Object> shutdown() {
        CompletableFuture<Object> answer = session.answer(() -> null);
        session.shutDown();
        return answer;
    }

    /** It waits its turn, so that the requests before it are answered. */
    @Override
    public void exit() {
        session.finish(() -> ended.complete(null));
    }

    @Override
    public TextDocumentService getTextDocumentService() {
        return documents;
    }

    @Override
    public WorkspaceService getWorkspaceService() {
        return this;
    }

    @Override
    public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
        session.run(validation::lookAtDisk);
    }

    @Override
    public void didChangeConfiguration(DidChangeConfigurationParams params) {
        // There are no settings.
    }

    @Override
    public void setTrace(SetTraceParams params) {
        // Nothing is traced.
    }
}
