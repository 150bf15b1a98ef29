package org.hubsmith.releng;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hubsmith.cli.InProcess;

/** Follows a page from top to bottom as a reader would. docs/building.md says what each tag on a block means. */
final class Walkthrough {
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|(\\S+)");
    private static final String OMISSION = "…";

    private final Path folder;
    private final List<String> faults = new ArrayList<>();
    private String model = "";
    private String printed = "";
    private Path output;
    private int commands;

    private Walkthrough(Path folder) {
        this.folder = folder;
    }

    /** Where the page differs from what happens. */
    static List<String> faults(Page page, Path folder) throws IOException {
        Snippet.copyDataFiles(folder);
        Walkthrough reader = new Walkthrough(folder);
        for (Page.Block block : page.blocks()) {
            reader.follow(block);
        }
        return reader.faults;
    }

    private void follow(Page.Block block) throws IOException {
        String text = block.text();
        switch (block.tag()) {
            case "hub" -> model = Snippet.startsModel(text) ? text : model + text;
            case "diff" -> edit(linesAfter("-", text), linesAfter("+", text));
            case "sh" -> {
                for (String command : text.lines().toList()) {
                    run(command);
                }
            }
            case "output" -> compare(text);
            case "java generated" -> findInGeneratedCode(text);
            default -> {}
        }
    }

    private void edit(String before, String after) {
        if (before.isEmpty() || !model.contains(before)) {
            faults.add("The model does not hold:\n" + before);
        }
        model = model.replace(before, after);
    }

    /** The current folder of a Java process is fixed, so paths are made absolute and results get a folder. */
    private void run(String command) throws IOException {
        List<String> words = WORD.matcher(command)
                .results()
                .map(word -> word.group(1) != null ? word.group(1) : word.group(2))
                .skip(1)
                .collect(Collectors.toCollection(ArrayList::new));
        String verb = words.get(0);
        if (List.of("run", "evaluate", "compare").contains(verb) && !words.contains("--out")) {
            words.addAll(List.of("--out", "results" + commands++));
        }
        for (int i = 1; i < words.size(); i++) {
            String word = words.get(i);
            Path path = (word.startsWith("examples/") ? Page.ROOT : folder).resolve(word);
            if (words.get(i - 1).equals("--out")) {
                output = path;
            } else if (word.endsWith(".hub") && !word.startsWith("examples/")) {
                Files.writeString(path, model);
            } else if (!Files.exists(path)) {
                continue;
            }
            words.set(i, path.toString());
        }
        InProcess ended = InProcess.run(words);
        printed = ended.printed().replace(folder + folder.getFileSystem().getSeparator(), "");
        if (ended.exitCode() != 0) {
            faults.add(failure());
        }
    }

    private String failure() {
        return "A command failed, and the page shows no error:\n" + printed;
    }

    /** Each shown line must be printed, and right after the one before it unless an omission stands between them. */
    private void compare(String shown) {
        if (shown.contains(": error: ")) {
            faults.remove(failure());
        }
        String rest = normalised(printed);
        for (String passage : shown.split("(?m)^ *" + OMISSION + "\n")) {
            String expected = normalised(passage);
            int at = rest.indexOf(expected);
            if (at < 0) {
                faults.add("The page shows:\n" + passage + "but the command prints:\n" + printed);
                return;
            }
            rest = rest.substring(at + expected.length() - 1);
        }
    }

    private void findInGeneratedCode(String shown) throws IOException {
        try (Stream<Path> sources = Files.list(output.resolve("src/study"))) {
            for (Path source : sources.toList()) {
                if (withoutSpaces(Files.readString(source)).contains(withoutSpaces(shown))) {
                    return;
                }
            }
        }
        faults.add("The generated code does not hold:\n" + shown);
    }

    private static String linesAfter(String sign, String text) {
        return text.lines()
                .filter(line -> line.startsWith(sign) || line.startsWith(" "))
                .map(line -> line.substring(1) + "\n")
                .collect(Collectors.joining());
    }

    private static String normalised(String text) {
        return text.lines().map(line -> line.stripTrailing() + "\n").collect(Collectors.joining("", "\n", ""));
    }

    private static String withoutSpaces(String text) {
        return text.replaceAll("\\s", "");
    }
}
