package org.hubsmith.releng;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hubsmith.api.Model;

/** A model that a page shows in one or more blocks. docs/building.md gives the rules. */
record Snippet(Page page, String text, boolean isComplete) {
    private static final Pattern HORIZON = Pattern.compile("(?m)^horizon ");
    private static final Path CONTEXTS =
            Page.ROOT.resolve("releng/org.hubsmith.releng.tests/src/test/resources/contexts");
    private static final String IN_CONTEXT = "hub context=";

    /** A page that edits its model has none: it may show mistakes, and {@link Walkthrough} checks each stage. */
    static List<Snippet> of(Page page) throws IOException {
        List<Snippet> snippets = new ArrayList<>();
        if (page.blocks().stream().anyMatch(block -> block.tag().equals("diff"))) {
            return snippets;
        }
        List<StringBuilder> models = new ArrayList<>();
        for (Page.Block block : page.blocks()) {
            if (block.tag().equals("hub") && startsModel(block.text())) {
                models.add(new StringBuilder(block.text()));
            } else if (block.tag().equals("hub") && !models.isEmpty()) {
                models.get(models.size() - 1).append(block.text());
            } else if (block.tag().startsWith(IN_CONTEXT)) {
                Path context = CONTEXTS.resolve(block.tag().substring(IN_CONTEXT.length()) + ".hub");
                snippets.add(new Snippet(page, Files.readString(context) + block.text(), true));
            } else if (block.tag().startsWith("hub")) {
                snippets.add(new Snippet(page, block.text(), false));
            }
        }
        models.forEach(model -> snippets.add(new Snippet(page, model.toString(), true)));
        return snippets;
    }

    static boolean startsModel(String text) {
        return HORIZON.matcher(text).find();
    }

    /** Puts the tables that the manual's models read into a folder. */
    static void copyDataFiles(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(Page.ROOT.resolve("docs/data"))) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
    }

    Model load(Path folder) throws IOException {
        copyDataFiles(folder);
        return Model.load(Files.writeString(folder.resolve("snippet.hub"), text));
    }

    @Override
    public String toString() {
        return page + ": " + text.lines().findFirst().orElse("");
    }
}
